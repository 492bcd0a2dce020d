import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture
def kokoh(capsys, tmp_path, monkeypatch):
    """Runs the command line in English, in an empty folder. Gives its exit code and its two streams."""
    from kokoh.cli import main

    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("KOKOH_LANG", "en")

    def run(*words):
        return main([str(word) for word in words]), *capsys.readouterr()

    return run
