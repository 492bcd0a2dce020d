"""Spoils the formulas and the rule engine, one operator or number at a time, and counts what the tests let through.

It draws a sample of all the mutants, or tries all whose names start with a given file or `file:line`. Each runs the
tests that reach its line, the quickest first. One that lasts through the budget counts as a survivor. It needs `fork`.
"""

import argparse
import ast
import gc
import inspect
import json
import linecache
import os
import random
import signal
import sys
import time
import zlib
from multiprocessing import get_context
from types import CodeType, FunctionType

import pytest
from _pytest.runner import runtestprotocol
from common import EXAMPLES

ROOT = EXAMPLES.parent
SPOILED = (
    "rules",
    *(f"kokoh/calc/{name}" for name in ("treatments", "settlement", "stability", "site", "measured", "mechanics")),
)
TESTS = """features scenarios columns settlement stability sections treatments site rules durable added_scenarios
false_passes plate_fits measurement_files"""
SLOW = "opinion or alternative or fuzz"
REACHED = ROOT / "build" / "reached"
"""The seconds and lines of each test, a file for each. Delete it after a change to how the source runs."""
SWAPS = {ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult, ast.And: ast.Or, ast.Or: ast.And}
SWAPS |= {ast.Lt: ast.GtE, ast.GtE: ast.Lt, ast.Gt: ast.LtE, ast.LtE: ast.Gt, ast.Eq: ast.NotEq, ast.NotEq: ast.Eq}
OPPOSITES = {"min": "max", "max": "min", "any": "all", "all": "any"}
FILES = {str(path.relative_to(ROOT)) for folder in SPOILED for path in (ROOT / folder).rglob("*.py")}
ITEMS = {}


def spoil(node):
    """True where it could."""
    if isinstance(node, ast.BinOp | ast.BoolOp | ast.AugAssign) and type(node.op) in SWAPS:
        node.op = SWAPS[type(node.op)]()
    elif isinstance(node, ast.Compare) and type(node.ops[0]) in SWAPS:
        node.ops[0] = SWAPS[type(node.ops[0])]()
    elif isinstance(node, ast.Call) and getattr(node.func, "id", "") in OPPOSITES:
        node.func.id = OPPOSITES[node.func.id]
    elif isinstance(node, ast.Constant) and type(node.value) in (int, float):
        node.value += 1
    else:
        return False
    return True


def nodes_of(tree):
    bodies = (line for node in ast.walk(tree) if isinstance(node, ast.FunctionDef) for line in node.body)
    return list(dict.fromkeys(node for line in bodies for node in ast.walk(line)))


def mutants():
    for file in sorted(FILES):
        for number, node in enumerate(nodes_of(ast.parse((ROOT / file).read_text(encoding="utf-8")))):
            if spoil(node):
                yield f"{file}:{node.lineno}:{number}"


def file_of(code):
    return code.co_filename.replace("kokoh/rules/", "rules/").removeprefix(f"{ROOT}/")


def codes_in(code):
    return [
        code,
        *(inner for constant in code.co_consts if isinstance(constant, CodeType) for inner in codes_in(constant)),
    ]


def install(name):
    """Into the functions that are already loaded. Gives what it changed."""
    file, _, number = name.split(":")
    tree = ast.parse((ROOT / file).read_text(encoding="utf-8"))
    node, before = nodes_of(tree)[int(number)], codes_in(compile(tree, str(ROOT / file), "exec"))
    was = ast.unparse(node)
    spoil(node)
    swapped = dict(zip(before, codes_in(compile(tree, str(ROOT / file), "exec")), strict=False))
    for candidate in gc.get_objects():
        if type(candidate) is FunctionType and file_of(candidate.__code__) == file:
            candidate.__code__ = swapped.get(candidate.__code__, candidate.__code__)
    return f"{was[:70]}  ->  {ast.unparse(node)[:70]}"


def passes(test):
    return not any(report.failed for report in runtestprotocol(ITEMS[test], log=False))


def mark_of(file, line):
    """By its text, which stays when other lines come and go."""
    return f"{file}:{linecache.getline(str(ROOT / file), int(line)).strip()}"


def tests_of(name, by_time):
    """For a line that no test is known to reach, all that reach its file."""
    mark, file = mark_of(*name.split(":")[:2]), name.split(":")[0]
    return [(seconds, test) for seconds, test, marks in by_time if mark in marks] or [
        (seconds, test) for seconds, test, marks in by_time if any(mark.startswith(file) for mark in marks)
    ]


def record_of(test):
    return REACHED / f"{zlib.crc32((test + inspect.getsource(ITEMS[test].function)).encode()):08x}.json"


def reach(test):
    lines, started = set(), time.process_time()

    def on_line(frame, *_):
        lines.add((frame.f_code, frame.f_lineno))
        return on_line

    sys.settrace(lambda frame, *_: on_line if file_of(frame.f_code) in FILES else None)
    is_sound = passes(test)
    sys.settrace(None)
    if is_sound:
        reached = sorted({mark_of(file_of(code), line) for code, line in lines if line})
        record_of(test).write_text(json.dumps([time.process_time() - started, reached]))
    else:
        print(f"left out, since it fails as it is: {test}", flush=True)


def survives(name, tests):
    def time_out(*_):
        raise TimeoutError

    change, started = install(name), time.process_time()
    signal.signal(signal.SIGALRM, time_out)
    for seconds, test in tests:
        if time.process_time() - started > given.budget:
            break
        signal.alarm(round(20 + 5 * seconds))
        if not passes(test):
            return False
    signal.alarm(0)
    print(f"{name} ({len(tests)} tests): {change}", flush=True)
    return True


def survives_in_a_copy(name, tests):
    """One that brings its process down is caught too."""
    if child := os.fork():
        return os.waitpid(child, 0)[1] == 0
    code = 1
    try:
        code = int(not survives(name, tests))
    finally:
        os._exit(code)


class Mutating:
    @pytest.hookimpl(tryfirst=True)
    def pytest_runtestloop(self, session):
        ITEMS.update((item.nodeid, item) for item in session.items)
        REACHED.mkdir(parents=True, exist_ok=True)
        every, starts = list(mutants()), tuple(f"{name}:" if ":" in name else name for name in given.names)
        chosen = [name for name in every if f"{name}:".startswith(starts)]
        chosen = chosen if starts else random.Random(given.seed).sample(every, given.count)
        records = {test: record_of(test) for test in ITEMS}
        gc.collect()
        with get_context("fork").Pool(given.jobs, maxtasksperchild=1) as pool:
            pool.map(reach, [test for test, record in records.items() if not record.exists()], chunksize=1)
            known = {test: json.loads(record.read_text()) for test, record in records.items() if record.exists()}
            by_time = sorted((seconds, test, set(lines)) for test, (seconds, lines) in known.items())
            jobs = [(name, tests_of(name, by_time)) for name in chosen]
        with get_context("fork").Pool(given.jobs) as pool:
            left = sum(pool.starmap(survives_in_a_copy, jobs, chunksize=1))
        print(f"{left} of {len(chosen)} survived ({left / len(chosen):.1%}), drawn from {len(every)}")
        return True


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("names", nargs="*")
for option, default in {"count": 400, "seed": 1, "budget": 30.0, "jobs": os.cpu_count()}.items():
    parser.add_argument(f"--{option}", type=type(default), default=default)
given = parser.parse_args()
files = [ROOT / "tests" / "by_hand", *(ROOT / "tests" / f"test_{name}.py" for name in TESTS.split())]
options = ["-qs", "--tb=no", "-k", f"by_hand or not ({SLOW})", "--continue-on-collection-errors"]
pytest.main([*options, *map(str, files)], [Mutating()])
