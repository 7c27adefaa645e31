"""What is kept between starts must never outlive a change, and never be needed."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from knowledge.start_cache import kept

ROOT = Path(__file__).parents[2]


@pytest.fixture
def file(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "dont_write_bytecode", False)
    monkeypatch.setattr(sys, "pycache_prefix", None)
    (path := tmp_path / "table.toml").write_text("a", "utf-8")
    return path


def test_work_is_done_again_only_after_a_change(file):
    assert [kept(file, lambda: 1), kept(file, lambda: 2)] == [1, 1]
    os.utime(file, ns=(0, file.stat().st_mtime_ns - 10**9))
    assert kept(file, lambda: 3) == 3


def test_a_new_changed_or_removed_file_in_a_folder_counts(file):
    (other := file.parent / "deep" / "er" / "rules.py").parent.mkdir(parents=True)
    changes = (lambda: None, other.touch, lambda: other.write_text("x", "utf-8"), other.unlink)
    for number, change in enumerate(changes):
        change()
        assert [kept(file, lambda n=n: n, [file.parent]) for n in (number, -1)] == [number, number]


@pytest.mark.parametrize("spoilt", [b"", b"\xff\x00rubbish", b"N"])
def test_a_spoilt_store_is_made_again(file, spoilt):
    kept(file, lambda: 1)
    next(file.parent.rglob("*.kept")).write_bytes(spoilt)
    assert [kept(file, lambda: 2), kept(file, lambda: 3)] == [2, 2]


def test_it_works_where_nothing_can_be_written(file):
    (file.parent / "__pycache__").touch()
    assert [kept(file, lambda: 1), kept(file, lambda: 2)] == [1, 2]


def test_nothing_is_written_where_python_is_told_not_to(file, monkeypatch):
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    assert kept(file, lambda: 1) == 1
    assert list(file.parent.iterdir()) == [file]


def test_a_fault_put_into_a_rule_after_a_sound_start_is_refused_at_each_start(tmp_path):
    for package in ("rules", "knowledge"):
        shutil.copytree(ROOT / package, tmp_path / package)
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}

    def complaint():
        command = [sys.executable, "-c", "from rules.stages import standard_rules; standard_rules()"]
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8").stderr

    assert complaint() == ""
    assert list((tmp_path / "rules").rglob("stages*.kept"))
    rules = tmp_path / "rules" / "sizing" / "remedies.py"
    rules.write_text(rules.read_text("utf-8").replace('{"temperature": above', '{"temperatur": above'), "utf-8")
    assert all("did you mean 'temperature'" in complaint() for _ in range(2))
