"""Times weft lint beside weft check, and fails if lint misses its goals."""

import argparse
import json
import sys
from dataclasses import dataclass
from pathlib import Path

from weftbench import catalogue, weft
from weftbench.cache import scratch
from weftbench.designs import Sources
from weftbench.process import Cost, ToolError, execute, progress
from weftbench.table import align

MAX_RATIO = 2.0
MAX_SECONDS = 15.0
TIMED_LINES = 20_000
"""Lint may take MAX_SECONDS on a design of up to so many lines, and in proportion on a larger."""

HEADINGS = ["Design", "Lines", "check s", "lint s", "Ratio", "check CPU s", "lint CPU s", "Errors"]


@dataclass(frozen=True)
class Timing:
    name: str
    lines: int
    check: Cost
    lint: Cost
    errors: int
    """How many findings have the severity error or fatal."""

    @property
    def ratio(self) -> float:
        """By processor time, which other work on the machine disturbs least."""
        return self.lint.cpu_seconds / self.check.cpu_seconds

    @property
    def meets_goals(self) -> bool:
        allowed = MAX_SECONDS * max(1, self.lines / TIMED_LINES)
        return self.ratio <= MAX_RATIO and self.lint.seconds <= allowed

    def row(self) -> list[str]:
        wall = (self.check.seconds, self.lint.seconds)
        figures = (*wall, self.ratio, self.check.cpu_seconds, self.lint.cpu_seconds)
        return [self.name, str(self.lines), *(f"{each:.2f}" for each in figures), str(self.errors)]


def quickest(command: list[str], folder: Path, runs: int) -> Cost:
    costs = [execute(command, folder, "weft.log") for _ in range(runs)]
    return min(costs, key=lambda cost: cost.cpu_seconds)


def measure(tool: weft.Weft, name: str, sources: Sources, runs: int) -> Timing:
    progress(name)
    folder = scratch(f"time-lint-{name}")
    design = weft.arguments(sources)
    report = ["--fail-on", "never", "--format", "json", "-o", "lint.json"]
    check = quickest([*tool.command, "check", *design], folder, runs)
    lint = quickest([*tool.command, "lint", *design, *report], folder, runs)
    summary = json.loads((folder / "lint.json").read_text())["summary"]
    lines = sum(file.read_bytes().count(b"\n") for file in sources.files)
    return Timing(name, lines, check, lint, summary["error"] + summary["fatal"])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--designs", type=catalogue.parse_names, default="picorv32,sv,microwatt")
    parser.add_argument("--runs", type=int, default=3, help="the quickest of so many counts")
    parser.add_argument("--top", help="the top of a design of your own")
    parser.add_argument("files", nargs="*", type=Path, help="that design, in place of --designs")
    weft.add_option(parser)
    options = parser.parse_args()
    if bool(options.files) != bool(options.top):
        parser.error("files and --top go together")
    try:
        options.weft.version()
        if options.files:
            files = tuple(file.resolve() for file in options.files)
            designs = {options.top: Sources(options.top, files)}
        else:
            designs = {design.name: design.sources() for design in options.designs}
        timings = [measure(options.weft, *design, options.runs) for design in designs.items()]
    except ToolError as error:
        print(error, file=sys.stderr)
        return 1
    print(align([HEADINGS, *(timing.row() for timing in timings)]))
    return 0 if all(timing.meets_goals for timing in timings) else 1
