"""A plant's table, from its columns to each kind of output."""

import csv
import io
import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from openpyxl import load_workbook

import expert
from expert.batches import judging
from expert.batches.judging import Judge, Outcome
from expert.batches.names import key_for
from expert.batches.workers import outcomes
from expert.cli import main
from reports import json_report

PLANT = Path(__file__).parents[2] / "examples" / "plant.csv"
COMMAND = [sys.executable, "-m", "expert", "batch"]
HEAD = "Tag,Bearing,Bore,Fr [kN],Speed"
SOUND, FAILING, NEW, BAD = "A,6308/C3,,2,1450", "B,6206,,6,1450", "C,,40,2,1450", "D,6206,,lots,1450"


@pytest.fixture
def table(tmp_path):
    def table(*lines):
        path = tmp_path / "plant.csv"
        path.write_text("\n".join(lines), encoding="utf-8")
        return path

    return table


@pytest.fixture
def run(capsys):
    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main(["batch", *map(str, arguments)])
        return stop.value.code, *capsys.readouterr()

    return run


def keys(plant):
    return [each.key for each in plant.headings]


@pytest.mark.parametrize(
    ("name", "key"),
    [
        ("RADIAL  Load", "radial_load"),
        ("RadialLoad", "radial_load"),
        ("Radial load Fr", "radial_load"),
        ("Shaft diameter", "bore"),
        ("d", "bore"),
        ("D", None),
        ("Bearing type", "bearing_type"),
        ("bearing.type", "bearing.type"),
        ("Bearing width", None),
        ("duty[2].Fr", "duty.2.radial_load"),
        ("pair_a_bearing", "pair.a.bearing"),
        ("shaft.loads.1.vertical", "shaft.loads.1.vertical"),
        ("Location", None),
    ],
)
def test_column_names(name, key):
    assert key_for(name) == key


@pytest.mark.parametrize("jobs", [1, 2])
def test_json_rows_are_what_select_and_check_give(run, table, jobs):
    status, out, err = run(table(HEAD, SOUND, BAD, NEW), "--format", "json", "--jobs", jobs, "--units", "us")
    checked, refused, selected = json.loads(out)
    duty = {"radial_load": "2 kN", "speed": 1450}
    assert checked == json.loads(json_report.render(expert.check(duty | {"name": "A", "bearing": "6308/C3"}), "us"))
    assert selected == json.loads(json_report.render(expert.select(duty | {"name": "C", "bore": 40}), "us"))
    assert refused["row"] == 3 and "'lots'" in refused["error"] and "Fr [kN]" in refused["error"]
    assert status == 2 and "Row 3 (D)" in err and "Fr [kN] → radial_load" in err


def test_dotted_keys(table):
    sheet = {"type": "deep_groove_ball", "bore": "30", "outside_diameter": "62", "width": "16"}
    sheet |= {"dynamic_rating": "19.5 kN", "static_rating": "11.2 kN"}
    header = "speed,bearing,duty.1.share,duty.1.Fr [N],duty.2.share,duty.2.Fr [N],pair.a.bearing,pair.b.bearing,"
    header += "pair.a.Fr [kN],pair.b.Fr [kN]," + ",".join(f"bearing.{key}" for key in sheet)
    rows = ["900,6206,30,1000,70,2000,,,,," + ",".join(sheet.values()), "900,,,,,,30206,30207,3,4"]
    cycle, pair = expert.batch(table(header, *rows), results=True).positions
    duty = [{"share": 30, "radial_load": "1 kN"}, {"share": 70, "radial_load": "2 kN"}]
    assert cycle.result == expert.check({"speed": 900, "bearing": sheet | {"designation": "6206"}, "duty": duty})
    assert pair.digest.goal == "check" and pair.digest.designation == "30206 + 30207"


@pytest.mark.parametrize(("rows", "status"), [([SOUND, NEW], 0), ([SOUND, FAILING], 1), ([FAILING, BAD], 2), ([], 2)])
def test_exit_status(run, table, rows, status):
    assert run(table(HEAD, *rows))[0] == status


@pytest.mark.parametrize("header", ["temprature", "Temprature [°C]", "temprature_C", "duty.1.sped", "Speed (max)"])
def test_a_column_that_is_nearly_a_key_is_refused_until_the_user_settles_it(run, table, header):
    path = table(f"{HEAD},{header}", f"{SOUND},90")
    status, out, err = run(path)
    assert (status, out) == (2, "") and header in err and "--column" in err
    assert run(path, "--column", f"{header}=keep")[0] == 0


def test_the_user_can_name_a_column_and_its_unit(table):
    plant = expert.batch(
        table("Lager,Last,Drehzahl", "6206,2000,1450"),
        columns={"Lager": "bearing", "Last": "Fr [N]", "Drehzahl": "speed"},
    )
    assert plant.positions[0].digest.life.P_kN == 2


def test_everyday_words_are_keys_only_where_their_values_are(table):
    header = f"{HEAD},Position,Machine,Name,Type,Criticality,Duty,Stock,Oil temperature"
    own = expert.batch(table(header, f"{SOUND},DE,Fan 1,East,Centrifugal,2,Standby,4,60"))
    assert keys(own)[5:] == ["end", "machine", "name", "", "", "", "", ""] and not own.refused
    assert all(any(word in note for note in own.notes) for word in ("Type", "Criticality", "Oil temp"))
    read = expert.batch(table(header, f"{SOUND},locating,,,deep groove ball,A,,,"))
    assert keys(read)[5:10] == ["position", "machine", "name", "bearing_type", "criticality"]
    assert read.positions[0].digest.risk.criticality == "high"


def test_two_columns_for_one_key_must_agree(table):
    header = "Bearing,Designation,Fr [kN],Fr [lbf],n"
    agreed, two, unequal = expert.batch(
        table(header, "6308,,2,450,900", "6308,6306,2,,900", "6308,,2,900,900")
    ).positions
    assert agreed.digest and "another column" in two.error and "another column" in unequal.error


def test_a_grade_is_not_read_as_a_running_viscosity(table):
    assert "viscosity_40" in expert.batch(table(f"{HEAD},viscosity", f"{SOUND},ISO VG 68")).positions[0].error


def test_an_unexpected_exception_costs_one_row(table, monkeypatch):
    explained = judging.explained
    monkeypatch.setattr(
        judging, "explained", lambda *given, **named: explained(*given, **named) if given[1].name == "A" else 1 / 0
    )
    broken, sound = expert.batch(table(HEAD, FAILING, SOUND), jobs=1).positions
    assert "ZeroDivisionError" in broken.error and sound.digest.verdict == "pass"


class _Fatal:
    def __reduce__(self):
        return os._exit, (1,)


@pytest.mark.parametrize("at_once", [1, 3])
def test_a_lost_worker_costs_one_row(at_once):
    case = {"bearing": "6308", "radial_load": "2 kN", "speed": 1450}
    found = list(outcomes(Judge(expert.Site()), [case, {"name": _Fatal()}, case, Outcome(), case], 2, at_once))
    assert [bool(each.digest) for each in found] == [True, False, True, False, True]
    assert [each.faulted for each in found] == [False, True, False, False, False]


def test_rows_share_their_texts(table):
    first, second = (each.digest for each in expert.batch(table(HEAD, FAILING, FAILING), jobs=1).positions)
    assert first.bearing.designation is second.bearing.designation


def test_a_script_without_a_main_guard_can_use_several_cores(table, tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        "import multiprocessing, sys, expert\nmultiprocessing.set_start_method('spawn')\n"
        "print([each.digest.verdict for each in expert.batch(sys.argv[1], jobs=2).positions])",
        "utf-8",
    )
    done = subprocess.run([sys.executable, script, table(HEAD, SOUND, FAILING)], capture_output=True, encoding="utf-8")
    assert (done.stdout, done.stderr) == ("['pass', 'fail']\n", "")


def test_csv_keeps_the_dialect_and_can_be_run_again(table, tmp_path):
    output, again = tmp_path / "out.csv", tmp_path / "again.csv"
    expert.batch(table("Tag;Bearing;Fr [kN];n;Rank", "Küche;6308;2,5;1.450;007"), output)
    assert output.read_bytes().startswith(b"\xef\xbb\xbfTag;")
    (row,) = csv.DictReader(io.StringIO(output.read_text("utf-8-sig")), delimiter=";")
    assert (row["Tag"], row["Rank"], row["Rank (result)"], row["P [kN]"]) == ("Küche", "007", "1", "2,5")
    expert.batch(output, again)
    assert again.read_text("utf-8") == output.read_text("utf-8")


def test_no_text_of_the_user_becomes_a_formula_or_markup(table, tmp_path):
    texts = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "<script>x</script>"]
    path = table(f"{HEAD},=A1", *(f"{text},6308,,2,1450,{text}" for text in texts), "=B2,=C3,,2,1450,-20")
    for name in ("out.csv", "out.xlsx", "out.html"):
        expert.batch(path, tmp_path / name)
    written = [cell for row in csv.reader(io.StringIO((tmp_path / "out.csv").read_text("utf-8-sig"))) for cell in row]
    assert [cell for cell in written if cell.startswith(tuple("=+-@"))] == ["-20"]
    book = load_workbook(tmp_path / "out.xlsx")
    assert not [cell for sheet in book for row in sheet for cell in row if cell.data_type == "f"]
    assert [cell.value for cell in book.active["F"]] == ["=A1", *texts, -20]
    assert "<script" not in (tmp_path / "out.html").read_text("utf-8")


def test_a_workbook_has_real_numbers_in_the_units_asked_for(table, tmp_path):
    expert.batch(table(HEAD, SOUND), tmp_path / "out.xlsx", units="us")
    sheet = load_workbook(tmp_path / "out.xlsx").active
    row = dict(zip(*sheet.values, strict=True))
    assert (row["Fr [kN]"], row["Speed"], row["P [lbf]"]) == (2, 1450, 449.6)  # 2,000 N ÷ 4.44822
    assert sheet.freeze_panes == "B2" and sheet.auto_filter.ref.startswith("A1:")
    assert not expert.batch(tmp_path / "out.xlsx").refused


@pytest.mark.parametrize("name", ["out.html", "out.md", "out.txt"])
def test_a_summary_puts_the_gravest_first(table, tmp_path, name):
    rows = (
        "Tag,Bearing,Fr [kN],n,Criticality",
        "Sound,6308/C3,2,1450,",
        "Cheap,6206,6,1450,low",
        "Vital,6206,6,1450,high",
    )
    expert.batch(table(*rows), tmp_path / name)
    text = (tmp_path / name).read_text("utf-8")
    assert text.index("Vital") < text.index("Cheap") < text.index("Sound")


def test_the_example_plant(run):
    status, out, err = run(PLANT)
    assert (status, err) == (1, "") and "12 positions" in out


def test_the_input_is_never_overwritten(run, table):
    path = table(HEAD, SOUND)
    assert run(path, "-o", path)[0] == 2 and path.read_text("utf-8") == f"{HEAD}\n{SOUND}"


@pytest.mark.skipif(os.name != "posix", reason="sends signals")
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_an_interruption_leaves_the_old_file_and_no_traceback(table, tmp_path, stop):
    path, output = table(HEAD, *[NEW] * 3000), tmp_path / "out.json"
    output.write_text("old", "utf-8")
    with subprocess.Popen(
        [*COMMAND, path, "-o", output, "--jobs", "2"],
        stderr=subprocess.PIPE,
        encoding="utf-8",
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while process.poll() is None and not any(each.stat().st_size for each in tmp_path.glob(".*.tmp")):
            time.sleep(0.05)
        process.send_signal(stop)
        assert process.stderr.read() == "Stopped. Nothing was written.\n"  # the pipe closes when the workers end too
    assert (
        process.returncode == 130 and output.read_text("utf-8") == "old" and set(tmp_path.iterdir()) == {path, output}
    )


@pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
def test_a_terminal_shows_progress(table):
    import pexpect

    assert b"#] 2 of 2 rows" in pexpect.run(" ".join(map(str, (*COMMAND, table(HEAD, SOUND, NEW)))), timeout=120)


def test_a_load_without_a_unit_is_told_where_the_unit_can_go(table):
    bare, wrong = expert.batch(table("bore,radial_load,speed", "30,3,1450", "30,3 kN,-5"), jobs=1).positions
    assert "after the header" in bare.error and "after the header" not in wrong.error
