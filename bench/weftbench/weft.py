"""Weft, as the benchmarks run it."""

import argparse
import json
import os
import shlex
from dataclasses import dataclass
from pathlib import Path

from weftbench.cache import ROOT, scratch
from weftbench.designs import Sources
from weftbench.netlist import Netlist
from weftbench.process import Cost, execute, first_line

VARIANTS = {
    "default": (),
    "area": ("--goal", "area", "--effort", "high"),
    "speed": ("--goal", "speed", "--retiming"),
}


def arguments(sources: Sources) -> list[str]:
    """What names a design on Weft's command line."""
    overrides = [f"-G{name}={value}" for name, value in sources.parameters.items()]
    return [*sources.words(), *overrides, "--top", sources.top]


@dataclass(frozen=True)
class Result:
    folder: Path
    top: str
    cost: Cost

    @property
    def netlist(self) -> Netlist:
        return Netlist(self.folder / f"{self.top}.json", self.top)

    @property
    def verilog(self) -> Path:
        return self.folder / f"{self.top}.v"

    def estimated_fmax(self) -> float | None:
        clocks = json.loads((self.folder / "report.json").read_text())["clocks"]
        return min((clock["fmax_mhz"] for clock in clocks if clock["fmax_mhz"]), default=None)


@dataclass(frozen=True)
class Weft:
    command: tuple[str, ...]

    def version(self) -> str:
        """Also makes the launcher build what is stale, which no measured run should pay for."""
        return first_line([*self.command, "--version"])

    def synthesize(self, sources: Sources, name: str, *options: str) -> Result:
        folder = scratch(name)
        command = [*self.command, "synth", *arguments(sources), *options, "-o", "."]
        return Result(folder, sources.top, execute(command, folder, "weft.log"))


def add_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--weft",
        type=lambda text: Weft(tuple(shlex.split(text))),
        default=os.environ.get("WEFT_COMMAND") or shlex.quote(str(ROOT / "weft")),
        metavar="COMMAND",
        help="how to start Weft (default: $WEFT_COMMAND, or this checkout's launcher)",
    )
