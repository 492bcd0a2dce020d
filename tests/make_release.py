"""Writes `tests/released/` for this version: what a user would have stored with it. Run it once, on the final code."""

import gzip
import json
import sqlite3
import tempfile
from pathlib import Path

import designs
from servers import Server, ended

import kokoh
from kokoh.intake.source import Source
from kokoh.intake.writing import written
from kokoh.intake.yaml_reader import read_yaml
from kokoh.service import accounts, submissions

folder = Path(__file__).parent / "released" / kokoh.__version__.removesuffix(".0")
folder.mkdir()
design = designs.riverbank("reinforcement = [{level: 12.8, design_strength: 60}]")
lifts = read_yaml((designs.EXAMPLES / "lifts.yaml").read_text(encoding="utf-8")).data
design["sections"] += [other["sections"][0] for other in (lifts, designs.on_capped_piles(), designs.approach())]
design["project"] |= {
    "scope": ["loads", "columns", "stability"],
    "construction_period": 420,
    "repair_cost": "comparable",
}
design["project"].pop("investigation", None)
design = json.loads(json.dumps(design))
for suffix in (".yaml", ".xlsx"):
    (folder / f"submission{suffix}").write_bytes(written(design, suffix, "id"))
content = (folder / "submission.yaml").read_bytes()

with tempfile.TemporaryDirectory() as name:
    data = Path(name) / "kokoh.sqlite3"
    with Server(Path(name), f"sqlite:///{data}") as server:
        firm, reviewer = server.client("submitter", "Kontraktor A"), server.client("reviewer", "Balai")
        location = firm.post("/v1/submissions?reference=DMS-1", content=content).headers["location"]
        key = ended(firm, location)["id"]
        comment = {"check": "sni.slope_stability", "sections": [design["sections"][0]["id"]], "text": "Periksa lagi."}
        reviewer.post(f"{location}/decisions", json={"decision": "return", "comments": [comment]}).raise_for_status()
        (folder / "report.pdf").write_bytes(firm.get(f"{location}/report.pdf").raise_for_status().content)
    # With the server gone, the second revision stays in the queue.
    accounts.create_user(server.database, "test", "Balai", "reviewer", "pemeriksa")
    caller = accounts.by_token(server.database, firm.headers["authorization"].split()[1])
    submissions.accept(
        server.database, caller, submissions.Incoming(Source("b.yaml", content), revises=key), len(design["sections"])
    )
    sqlite3.connect(data).execute("VACUUM INTO ?", [f"{name}/copy"])
    (folder / "kokoh.sqlite3.gz").write_bytes(gzip.compress(Path(name, "copy").read_bytes()))
