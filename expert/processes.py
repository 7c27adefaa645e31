"""A process that does one kind of work for its parent, a task at a time.

It is a fresh interpreter that runs this module, as on Windows it must be. multiprocessing would import the caller's
main script again, which breaks a script without a `__main__` guard, and one lost worker would break its whole pool.
"""

import os
import pickle
import signal
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from math import ceil
from pathlib import Path
from typing import Any

from expert.garbage_collection import collect_seldom
from expert.pickling import dumped, loaded

_START = "import sys; sys.path[:] = sys.argv[1:]; from expert.processes import serve; serve()"
_NICER = 5  # a quarter of a contested core: more would starve it on a busy machine
_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")


class WorkerLostError(Exception):
    """The process ended before it answered."""


def usable_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with suppress(OSError, ValueError):  # a container sees every core of its host
        quota, period = Path("/sys/fs/cgroup/cpu.max").read_text("ascii").split()
        return min(cores, ceil(int(quota) / int(period)))
    return cores


class Worker:
    """One process, started for its first task, and again if a task brings it down. `work` must pickle.

    In the `background` it gives way to other processes, and so do those that it starts.
    """

    def __init__(self, work: Callable[[Any], Any], background: bool = False) -> None:
        self.work, self.background = work, background
        self.process: subprocess.Popen[bytes] | None = None
        self.dismissed = False

    def answer(self, task: object) -> Any:
        try:
            process = self.process or self._started()
            assert process.stdin and process.stdout
            process.stdin.write(pickle.dumps(task))
            process.stdin.flush()
            return loaded(process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            self.end()
            raise WorkerLostError from None

    def _started(self) -> "subprocess.Popen[bytes]":
        flags = ("CREATE_NEW_PROCESS_GROUP", *["BELOW_NORMAL_PRIORITY_CLASS"] * self.background)
        # In a group of its own, so that Ctrl-C reaches the parent alone, which ends the workers. Not in a session of
        # its own, to which Linux would give a whole share of the processor whatever its priority.
        self.process = process = subprocess.Popen(
            [sys.executable, "-c", _START, *sys.path],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | _ONE_THREAD,
            process_group=0 if hasattr(os, "setpgid") else None,
            creationflags=sum(getattr(subprocess, flag, 0) for flag in flags),
        )
        if self.dismissed:
            raise EOFError
        if self.background and sys.platform != "win32":
            os.setpriority(os.PRIO_PROCESS, process.pid, min(os.getpriority(os.PRIO_PROCESS, 0) + _NICER, 19))
        assert process.stdin
        process.stdin.write(pickle.dumps(self.work))
        return process

    def dismiss(self) -> None:
        """For good, and from any thread."""
        self.dismissed = True
        if process := self.process:
            process.kill()

    def end(self) -> None:
        process, self.process = self.process, None
        if process:
            with suppress(OSError), process:
                process.kill()
            process.wait()


def serve() -> None:
    """Answers tasks until the parent goes away."""
    collect_seldom()
    if hasattr(signal, "SIGPIPE"):
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    if hasattr(signal, "SIGTTOU"):
        signal.signal(signal.SIGTTOU, signal.SIG_IGN)  # or a terminal could stop it for printing
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # a site's rule may print
    with suppress(EOFError, OSError):
        work = pickle.load(sys.stdin.buffer)
        while True:
            answers.write(dumped(work(pickle.load(sys.stdin.buffer))))
            answers.flush()
