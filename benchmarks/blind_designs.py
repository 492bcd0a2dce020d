"""Counts the designs, made up without sight of the rules, that meet a finding which an engineer would call noise.

usage: python benchmarks/blind_designs.py [NAME...]

`blind/model-labelled.csv` judges each fail, review and incomplete as right or as noise. A finding that has no label
counts as noise until it is given one. The script exits 1 if one design in ten or more carries noise.
"""

import csv
import sys
from collections import Counter
from pathlib import Path

import common  # noqa: F401 (one thread)

import kokoh

FOLDER = Path(__file__).with_name("blind")
FINDINGS = ("fail", "review", "incomplete")


def labels():
    """Return each label by its design, check and status."""
    with (FOLDER / "model-labelled.csv").open(encoding="utf-8", newline="") as file:
        return {(row["design"], row["check"], row["status"]): row["label"] for row in csv.DictReader(file)}


def findings_of(result):
    """Return the findings, but for a check that only repeats other findings under the placed fill."""
    findings = [check for check in (*result.checks, *result.sections[0].checks) if check.status in FINDINGS]
    stated = {(check.id, check.status) for check in findings}

    def only_repeats(check):
        return check.parts and all((part.id, part.status) in stated for part in check.parts if part.status in FINDINGS)

    return [check for check in findings if not only_repeats(check)]


def main(names):
    """Check each design, print its findings with their labels, and return the exit code."""
    label_of = labels()
    paths = [path for path in sorted(FOLDER.glob("*.yaml")) if not names or path.stem in names]
    if not paths:
        sys.exit(f"No design in {FOLDER} has such a name.")
    verdicts, noisy = Counter(), set()
    for path in paths:
        result = kokoh.check(path, remedies=False)
        verdicts[result.verdict] += 1
        print(f"{path.stem}: {result.verdict}", flush=True)
        for check in findings_of(result):
            label = label_of.get((path.stem, check.id, check.status), "unlabelled")
            print(f"  {check.id}: {check.status}, {label}", flush=True)
            if label != "right":
                noisy.add(path.stem)
    print(f"{dict(verdicts)}: {len(noisy)} of {len(paths)} designs carry noise")
    return int(len(noisy) >= len(paths) / 10)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
