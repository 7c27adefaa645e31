"""Rows shared among processes, with their outcomes in order."""

from collections import deque
from collections.abc import Generator, Iterable, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import replace
from functools import partial
from io import BytesIO
from itertools import islice
from queue import SimpleQueue
from typing import Any

from expert.batches.judging import Judge, Outcome, RowCase, unexpected
from expert.pickling import dumped, loaded
from expert.processes import Worker, WorkerLostError, usable_cores

Task = RowCase | Mapping[str, Any] | Outcome  # a case, or the outcome of a row that could not be read

_ROWS_WORTH_A_PROCESS = 20  # which takes as long to start
_MOST_ROWS_AT_ONCE = 8
_ROWS_AHEAD = 48  # for each worker: enough to ride out a slow row, and few enough to hold


def jobs_for(rows: int, asked: int | None) -> int:
    return max(1, min(asked, rows) if asked else min(usable_cores(), rows // _ROWS_WORTH_A_PROCESS))


def _detached(outcome: Outcome) -> Outcome:
    """As from a worker: a sentence that names a candidate would keep the row's whole solution in memory."""
    return replace(outcome, digest=loaded(BytesIO(dumped(outcome.digest))))


def rows_at_once(rows: int, jobs: int) -> int:
    """A message costs a tenth of a row. Each worker still gets twenty, so that all finish together."""
    return max(1, min(_MOST_ROWS_AT_ONCE, rows // (20 * jobs)))


def _each(judge: Judge, rows: Iterable[RowCase]) -> list[Outcome]:
    return [judge(row) for row in rows]


def _answers(worker: Worker, rows: Sequence[Task]) -> list[Outcome]:
    """Where the process is lost, the rows are tried singly, to find the one at fault."""
    try:
        return worker.answer(rows) if rows else []
    except WorkerLostError:
        if len(rows) == 1 or worker.dismissed:
            return [unexpected("its process ended")] * len(rows)
        return [outcome for row in rows for outcome in _answers(worker, [row])]


def outcomes(judge: Judge, tasks: Iterable[Task], jobs: int, at_once: int = 1) -> Generator[Outcome, None, None]:
    """Closing the generator ends the workers."""
    if jobs == 1:
        yield from (task if isinstance(task, Outcome) else _detached(judge(task)) for task in tasks)
        return
    workers = [Worker(partial(_each, judge)) for _ in range(jobs)]
    idle: SimpleQueue[Worker] = SimpleQueue()
    for worker in workers:
        idle.put(worker)

    def on_a_free_worker(some: list[Task]) -> list[Outcome]:
        worker = idle.get()
        try:
            answers = iter(_answers(worker, [task for task in some if not isinstance(task, Outcome)]))
        finally:
            idle.put(worker)
        return [task if isinstance(task, Outcome) else next(answers) for task in some]

    threads = ThreadPoolExecutor(jobs)
    waiting: deque[Future[list[Outcome]]] = deque()
    tasks = iter(tasks)
    try:
        while some := list(islice(tasks, at_once)):
            waiting.append(threads.submit(on_a_free_worker, some))
            if len(waiting) * at_once >= jobs * _ROWS_AHEAD:
                yield from waiting.popleft().result()
        while waiting:
            yield from waiting.popleft().result()
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
        for worker in workers:
            worker.dismiss()
        threads.shutdown()
        for worker in workers:
            worker.end()
