"""Measures Weft beside Yosys on the benchmark designs."""

import argparse
import json
import os
from collections.abc import Callable, Collection, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict
from functools import partial
from pathlib import Path
from statistics import median

from weftbench import route, table, weft, yosys
from weftbench.cache import ROOT, scratch
from weftbench.designs import DESIGNS, Design, Sources, parse_names
from weftbench.families import FAMILIES, Family
from weftbench.netlist import Netlist
from weftbench.process import ToolError, progress
from weftbench.table import TOOLS, Figures
from weftbench.wrapper import wrap

FIGURES = ("area", "time", "fmax")

Step = Callable[[Design], Figures]


class Comparison:
    """One run. Each step measures some figures of one design with one tool."""

    def __init__(self, options: argparse.Namespace) -> None:
        self.options = options
        self.weft: weft.Weft = options.weft
        self.family: Family = options.family
        self.peer = yosys.newest()
        self.rows: dict[str, dict[str, Figures]] = {
            design.name: {tool: {} for tool in TOOLS} for design in options.designs
        }
        self.versions = {"yosys_quality": self.peer.version}
        self.routed_folders: dict[str, list[str]] = {}
        self.failures: list[str] = []

    def run(self) -> None:
        designs, figures, jobs = self.options.designs, self.options.figures, self.options.jobs
        if "weft" in self.options.tools:
            self.versions["weft"] = self.weft.version()
        # Timed runs have the machine to themselves.
        if "area" in figures or "time" in figures:
            self.measure("weft", self.weft_synthesis, designs, 1 if "time" in figures else jobs)
        if "time" in figures:
            self.measure("yosys", self.yosys_time, designs, 1)
        if "area" in figures:
            self.measure("yosys", self.yosys_area, designs, jobs)
        if "fmax" in figures:
            self.versions["nextpnr"] = route.version(route.placer_of(self.family))
            fitting = [design for design in designs if design.routed]
            self.measure("weft", self.weft_fmax, fitting, jobs)
            self.measure("yosys", self.yosys_fmax, fitting, jobs)

    def measure(self, tool: str, step: Step, designs: Sequence[Design], jobs: int) -> None:
        def attempt(design: Design) -> None:
            try:
                figures = step(design)
            except ToolError as error:
                self.failures.append(f"{design.name}, {tool}: {error}")
                progress(self.failures[-1])
                return
            self.rows[design.name][tool].update(figures)
            shown = ", ".join(f"{name} {value:.5g}" for name, value in figures.items())
            progress(f"{design.name}, {tool}: {shown}")

        if tool in self.options.tools:
            with ThreadPoolExecutor(jobs) as pool:
                list(pool.map(attempt, designs))

    def synthesize(self, sources: Sources, name: str) -> weft.Result:
        return self.weft.synthesize(sources, self.family.label(name), *self.family.weft_options())

    def peer_netlist(self, sources: Sources, flow: str) -> Netlist:
        return self.peer.netlist(sources, self.family, flow)

    def weft_synthesis(self, design: Design) -> Figures:
        result = self.synthesize(design.sources(), f"{design.name}-weft")
        area = result.netlist.area(self.family.cells) if "area" in self.options.figures else {}
        return area | (asdict(result.cost) if "time" in self.options.figures else {})

    def yosys_time(self, design: Design) -> Figures:
        sources = design.sources()
        builds = [yosys.NATIVE[name]() for name in self.options.time_with]
        self.versions["yosys_time"] = " or ".join(build.version for build in builds)
        needs_newer = sources.systemverilog or self.family.synth.startswith("synth_lattice")
        able = [build for build in builds if build.is_recent or not needs_newer]
        folder = scratch(self.family.label(f"{design.name}-yosys"))
        chosen = able or [yosys.pyosys()]
        costs = [build.run(sources, self.family, "default", folder) for build in chosen]
        return asdict(min(costs, key=lambda cost: cost.seconds))

    def yosys_area(self, design: Design) -> Figures:
        netlists = [self.peer_netlist(design.sources(), flow) for flow in self.options.flows]
        areas = [netlist.area(self.family.cells) for netlist in netlists]
        return {figure: min(area[figure] for area in areas) for figure in areas[0]}

    def weft_fmax(self, design: Design) -> Figures:
        result = self.synthesize(self.wrapped(design), f"{design.name}-weft-registered")
        estimate = result.estimated_fmax()
        figures = self.routed(result.netlist, f"{design.name}-weft")
        return figures if estimate is None else figures | {"estimated_fmax": estimate}

    def yosys_fmax(self, design: Design) -> Figures:
        sources = self.wrapped(design)
        flows = [
            self.routed(self.peer_netlist(sources, flow), f"{design.name}-yosys-{flow}")
            for flow in self.options.flows
        ]
        return {
            "fmax": max(figures["fmax"] for figures in flows),
            "logic_cells": min(figures["logic_cells"] for figures in flows),
        }

    def wrapped(self, design: Design) -> Sources:
        return wrap(design, self.peer_netlist(design.sources(), "default").ports())

    def routed(self, netlist: Netlist, name: str) -> Figures:
        seeds = range(1, self.options.seeds + 1)
        runs = [route.route(netlist, self.family, name, seed) for seed in seeds]
        self.routed_folders[name] = [str(run.folder) for run in runs]
        return {"fmax": median(run.fmax for run in runs), "logic_cells": runs[0].logic_cells}

    def write(self, file: Path) -> None:
        results = {
            "family": self.family.name,
            "versions": self.versions,
            "designs": self.rows,
            "summary": table.summarize(list(self.rows.values())),
            "routed": dict(sorted(self.routed_folders.items())),
            "failures": self.failures,
        }
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(json.dumps(results, indent=2) + "\n")


def _some_of(known: Collection[str], text: str) -> Sequence[str]:
    names = text.split(",")
    if unknown := [name for name in names if name not in known]:
        raise argparse.ArgumentTypeError(f"no {unknown[0]}; try {', '.join(known)}")
    return names


def _parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, epilog="Lists are comma-separated.")

    def add_list(flag: str, known: Collection[str]) -> None:
        explanation = f"default: {','.join(known)}"
        parser.add_argument(flag, type=partial(_some_of, known), default=known, help=explanation)

    parser.add_argument("--family", choices=FAMILIES, default="ice40")
    parser.add_argument(
        "--designs", type=parse_names, default=DESIGNS, help="default: all but sv and microwatt"
    )
    add_list("--figures", FIGURES)
    add_list("--tools", TOOLS)
    parser.add_argument("--flows", help="default: all that the family has")
    add_list("--time-with", yosys.NATIVE)
    parser.add_argument("--no-route", action="store_true", help="leave out the figure fmax")
    parser.add_argument("--seeds", type=int, default=3, help="placements of each netlist")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="for untimed steps")
    parser.add_argument("--json", type=Path, default=ROOT / "build/bench.json", metavar="FILE")
    weft.add_option(parser)
    options = parser.parse_args()
    options.family = FAMILIES[options.family]
    try:
        flows = options.family.flows
        options.flows = _some_of(flows, options.flows) if options.flows else list(flows)
    except argparse.ArgumentTypeError as error:
        parser.error(str(error))
    if options.no_route or options.family.placer is None:
        options.figures = [figure for figure in options.figures if figure != "fmax"]
    return options


def main() -> int:
    options = _parse_options()
    try:
        comparison = Comparison(options)
        comparison.run()
    except ToolError as error:
        progress(str(error))
        return 1
    comparison.write(options.json)
    print(table.render(comparison.rows) + "\n")
    for role, version in comparison.versions.items():
        print(f"{role}: {version}")
    for failure in comparison.failures:
        print(f"failed: {failure.splitlines()[0]}")
    return 1 if comparison.failures else 0
