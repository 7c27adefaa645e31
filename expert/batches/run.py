"""`expert.batch`: reads the table, judges its rows and writes the outcome."""

from collections.abc import Callable, Mapping
from contextlib import closing, nullcontext
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

from expert.batches.columns import PlantTable
from expert.batches.formats import format_for, write
from expert.batches.judging import Judge, Outcome, RowCase, unexpected
from expert.batches.left_out import as_judged, unjudged_spares
from expert.batches.reading import read_plant
from expert.batches.rows import case_of, unread_in, with_headers
from expert.batches.workers import Task, jobs_for, outcomes, rows_at_once
from expert.faults import described
from expert.readers.tables import Row
from expert.site import Site
from expert.writing import drafted, refuse_overwriting
from knowledge.errors import InputError
from knowledge.model.plant import Plant, Position
from knowledge.model.result import Result
from reports.plant.json_rows import JsonRows
from reports.wording import Units


def batch(
    table: Path | str | bytes,
    output: Path | str | BinaryIO | None = None,
    *,
    name: str = "",
    format: str | None = None,
    units: Units = "si",
    sheet: str | None = None,
    columns: Mapping[str, str] | None = None,
    decimal_mark: str | None = None,
    gost: bool = False,
    jobs: int | None = None,
    site: Site | None = None,
    results: bool = False,
    progress: Callable[[int, int], None] | None = None,
) -> Plant:
    """One case a row: `check` where the row names a bearing, else `select`.

    A table that cannot be read raises InputError; a bad row gets `problems` and stops no other. `columns` maps a header
    to a case key or to "keep". With `results`, each position holds its whole result, which takes much memory.
    `progress` is told the rows done and their total, and may raise to stop the work. A `table` may be a file's
    bytes, with its `name`. With `gost`, a number that GOST has is read as GOST's.
    """
    site = site or Site()
    file = Path(output) if isinstance(output, str | Path) else None
    format = format_for(format, file)
    _check_options(units, decimal_mark, jobs)
    if file:
        refuse_overwriting(file, site.files if isinstance(table, bytes) else (Path(table), *site.files))
    reading = read_plant(table, name=name, sheet=sheet, columns=columns, decimal_mark=decimal_mark)
    reading = replace(reading, gost=gost)
    site.procedure()  # a fault in the site's files is not a fault of each row
    judge = Judge(site, units, as_json=format == "json" and output is not None, keeps_results=results)
    target = drafted(Path(output)) if isinstance(output, str | Path) else nullcontext(output)
    with target as stream:
        json_rows = JsonRows(stream) if stream and judge.as_json else None
        plant = _judged(reading, judge, jobs, json_rows, progress)
        if json_rows:
            json_rows.close()
        elif stream:
            write(plant, reading, format, units, stream, for_excel=file is not None)
    return plant


def report_on(reading: PlantTable, index: int, site: Site | None = None) -> Result:
    """The whole result of the row at this place in `plant.positions`, without keeping those of all the others."""
    task = _task(reading, reading.table.rows[index], _keeps_loads(reading))
    outcome = task if isinstance(task, Outcome) else Judge(site or Site(), keeps_results=True)(task)
    if outcome.result is None:
        raise InputError(with_headers(outcome.problems, reading))
    return outcome.result


def _keeps_loads(reading: PlantTable) -> bool:
    return any(heading.key.endswith("radial_load") for heading in reading.headings)


def _check_options(units: str, decimal_mark: str | None, jobs: int | None) -> None:
    if units not in ("si", "us"):
        raise InputError.about("--units", units, "give si or us")
    if decimal_mark not in (None, ".", ","):
        raise InputError.about("--decimal-mark", decimal_mark, "give . or ,")
    if jobs is not None and not 1 <= jobs <= 256:
        raise InputError.about("--jobs", jobs, "give 1 to 256, or leave it out to use every core")


def _task(reading: PlantTable, row: Row, keeps_loads: bool) -> Task:
    try:
        row, left_out = as_judged(reading, row)
        return RowCase(case_of(reading, row), (*unread_in(reading, row), *left_out), keeps_loads)
    except InputError as error:
        return Outcome(error.problems)
    except Exception as error:  # as in judging: one row must not cost the others
        return unexpected(described(error))


def _judged(
    reading: PlantTable,
    judge: Judge,
    jobs: int | None,
    json_rows: JsonRows | None,
    progress: Callable[[int, int], None] | None,
) -> Plant:
    table = reading.table
    keeps_loads = _keeps_loads(reading)
    tasks = (_task(reading, row, keeps_loads) for row in table.rows)
    positions = []
    jobs = jobs_for(len(table.rows), jobs)
    with closing(outcomes(judge, tasks, jobs, rows_at_once(len(table.rows), jobs))) as judged:
        for row, outcome in zip(table.rows, judged, strict=True):
            problems = with_headers(outcome.problems, reading) if outcome.problems else ()
            found = (outcome.digest, outcome.result, outcome.faulted)
            unjudged = unjudged_spares(reading, row, outcome.digest, judge.procedure.catalogue)
            position = Position(row.number, reading.label(row), row.cells, problems, *found, unjudged)
            positions.append(position)
            if json_rows:
                json_rows.add(position, outcome.json)
            if progress:
                progress(len(positions), len(table.rows))
    source = Path(table.source).name + (f", sheet {table.sheet}" if table.sheet else "")
    return Plant(source, reading.headings, (*reading.notes, *judge.site.described()), tuple(positions))
