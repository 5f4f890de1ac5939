"""Runs tools and measures what they cost."""

import os
import shlex
import subprocess
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

LOG_LINES_SHOWN = 12


class ToolError(Exception):
    """A tool is missing or has failed."""


@dataclass(frozen=True)
class Cost:
    """Wall time, and the processor time and peak memory of a process and its children."""

    seconds: float
    cpu_seconds: float
    megabytes: float

    def then(self, later: "Cost") -> "Cost":
        """The cost of this step followed by another."""
        return Cost(
            self.seconds + later.seconds,
            self.cpu_seconds + later.cpu_seconds,
            max(self.megabytes, later.megabytes),
        )


def execute(command: Sequence[str], folder: Path, log: str) -> Cost:
    """Runs a command in a folder, with its output in a log file there."""
    with (folder / log).open("wb") as output:
        start = time.perf_counter()
        try:
            child = subprocess.Popen(command, cwd=folder, stdout=output, stderr=output)
        except OSError as error:
            raise ToolError(f"cannot run {command[0]}: {error.strerror}") from error
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode != 0:
        tail = (folder / log).read_text(errors="replace").splitlines()[-LOG_LINES_SHOWN:]
        heading = f"exit {child.returncode} from {shlex.join(command)[:200]}"
        raise ToolError("\n    ".join([heading, *tail]))
    return Cost(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def first_line(command: Sequence[str]) -> str:
    """The first line that a command prints, such as its version."""
    try:
        done = subprocess.run(command, capture_output=True, text=True, check=True)
    except (OSError, subprocess.CalledProcessError) as error:
        raise ToolError(f"cannot run {command[0]}: {error}") from error
    return (done.stdout + done.stderr).strip().splitlines()[0]


def progress(message: str) -> None:
    print(message, file=sys.stderr, flush=True)
