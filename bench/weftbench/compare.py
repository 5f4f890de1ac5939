"""Takes the figures of Weft and Yosys for one family."""

import argparse
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict
from functools import partial
from statistics import median
from threading import Lock

from weftbench import epfl, route, scramble, weft, yosys
from weftbench.cache import scratch
from weftbench.designs import Design, Sources
from weftbench.families import Family
from weftbench.netlist import Netlist
from weftbench.process import Cost, ToolError, progress
from weftbench.results import PEER, Figures, Results
from weftbench.wrapper import wrap

GOAL_OVER_PEER = 1.25
"""Weft's clock goal, over the Fmax that Yosys's default flow reaches with the first seed."""

Step = Callable[[Design], Figures]


class Comparison:
    """Each step measures some figures of one design with one tool."""

    def __init__(self, options: argparse.Namespace, family: Family, results: Results) -> None:
        self.options = options
        self.weft: weft.Weft = options.weft
        self.family = family
        self.flows = [flow for flow in family.flows if flow in options.flows] or ["default"]
        self.peer = yosys.newest()
        self.results = results
        self.writing = Lock()

    def run(self) -> None:
        designs, figures, jobs = self.options.designs, self.options.figures, self.options.jobs
        compared = [design for design in designs if design not in epfl.CIRCUITS]
        self.results.versions["yosys_quality"] = self.peer.version
        if "area" in figures:
            self.measure_peer(self.yosys_area, compared, jobs)
            self.measure_weft(self.weft_area, designs, jobs)
        # Timed runs have the machine to themselves.
        if "time" in figures:
            self.measure_weft(self.weft_time, compared, 1)
            self.measure_peer(self.yosys_time, compared, 1)
        if "fmax" in figures and self.family.placer:
            placer = self.family.placer
            self.results.versions[placer.program] = route.version(placer)
            fitting = [design for design in designs if design.routed]
            self.measure_peer(self.yosys_fmax, fitting, jobs)
            self.measure_weft(self.weft_fmax, fitting, jobs)
        if "stability" in figures:
            verilog = [design for design in designs if design.is_verilog]
            self.measure_weft(self.weft_stability, verilog, jobs)

    def measure_weft(
        self, step: Callable[[str, Design], Figures], designs: Sequence[Design], jobs: int
    ) -> None:
        if "weft" in self.options.tools:
            self.results.versions["weft"] = self.weft.version()
            for variant in self.options.variants:
                self.measure(variant, partial(step, variant), designs, jobs)

    def measure_peer(self, step: Step, designs: Sequence[Design], jobs: int) -> None:
        if PEER in self.options.tools:
            self.measure(PEER, step, designs, jobs)

    def measure(self, runner: str, step: Step, designs: Sequence[Design], jobs: int) -> None:
        def attempt(design: Design) -> None:
            subject = f"{self.family.name}, {design.name}, {runner}"
            try:
                figures = step(design)
            except ToolError as error:
                self.fail(f"{subject}: {error}")
                return
            with self.writing:
                # A run takes long, so one that is stopped keeps what it has.
                self.results.add(self.family.name, design.name, runner, figures)
                self.results.write(self.options.json)
            shown = ", ".join(f"{name} {value:.5g}" for name, value in figures.items())
            progress(f"{subject}: {shown}")

        with ThreadPoolExecutor(jobs) as pool:
            list(pool.map(attempt, designs))

    def fail(self, message: str) -> None:
        self.results.failures.append(message)
        progress(message)

    def synthesize(self, sources: Sources, name: str, variant: str, *options: str) -> weft.Result:
        options = (*self.family.weft_options(), *weft.VARIANTS[variant], *options)
        return self.weft.synthesize(sources, self.family.label(name), *options)

    def checked(
        self, sources: Sources, name: str, variant: str, *options: str
    ) -> tuple[weft.Result, bool | None]:
        """A netlist, and whether it was proved if that was asked for."""
        if not self.options.prove:
            return self.synthesize(sources, name, variant, *options), None
        try:
            return self.synthesize(sources, name, variant, *options, "--prove"), True
        except ToolError as error:
            unproved = self.synthesize(sources, name, variant, *options)
            self.fail(f"{self.family.name}, {name} is not proved: {error}")
            return unproved, False

    def weft_area(self, variant: str, design: Design) -> Figures:
        result, proved = self.checked(design.sources(), _label(design, variant), variant)
        area = result.netlist.area(self.family.cells)
        return area if proved is None else area | {"proved": int(proved)}

    def weft_time(self, variant: str, design: Design) -> Figures:
        sources, name = design.sources(), _label(design, variant)
        return asdict(self.typical(lambda: self.synthesize(sources, name, variant).cost))

    def weft_fmax(self, variant: str, design: Design) -> Figures:
        sources, name = self.wrapped(design), _label(design, variant)
        reference = self.peer.netlist(sources, self.family, "default")
        reached = route.route(reference, self.family, f"{design.name}-yosys-default", 1).fmax
        goal = round(reached * GOAL_OVER_PEER)
        result, proved = self.checked(sources, f"{name}-registered", variant, "--freq", str(goal))
        figures = self.routed(result.netlist, name) | {"goal": goal}
        if estimate := result.estimated_fmax():
            figures["estimated_fmax"] = estimate
        return figures if proved is None else figures | {"routed_proved": int(proved)}

    def weft_stability(self, variant: str, design: Design) -> Figures:
        name, sources = _label(design, variant), design.sources()

        def luts(of: Sources) -> float:
            result = self.synthesize(of, f"{name}-stability", variant)
            return result.netlist.area(self.family.cells)["luts"]

        plain = luts(sources)
        scrambled = luts(scramble.scramble(sources, scratch(f"{design.name}-scrambled")))
        return {"lut_change": abs(scrambled - plain) / max(plain, 1)}

    def yosys_area(self, design: Design) -> Figures:
        netlists = [self.peer.netlist(design.sources(), self.family, flow) for flow in self.flows]
        areas = [netlist.area(self.family.cells) for netlist in netlists]
        return {figure: min(area[figure] for area in areas) for figure in areas[0]}

    def yosys_time(self, design: Design) -> Figures:
        sources = design.sources()
        builds = [yosys.NATIVE[name]() for name in self.options.time_with]
        self.results.versions["yosys_time"] = " or ".join(build.version for build in builds)
        needs_newer = sources.systemverilog or self.family.synth.startswith("synth_lattice")
        able = [build for build in builds if build.is_recent or not needs_newer]
        folder = scratch(self.family.label(f"{design.name}-yosys"))
        costs = []
        for build in able or [yosys.pyosys()]:
            try:
                run = partial(build.run, sources, self.family, "default", folder)
                costs.append(self.typical(run))
            except ToolError:
                # An old build may not read a design that the other does.
                if build.is_recent or len(able) == 1:
                    raise
        return asdict(min(costs, key=lambda cost: cost.seconds))

    def yosys_fmax(self, design: Design) -> Figures:
        sources = self.wrapped(design)
        flows = [
            self.routed(
                self.peer.netlist(sources, self.family, flow), f"{design.name}-yosys-{flow}"
            )
            for flow in self.flows
        ]
        return {
            "fmax": max(figures["fmax"] for figures in flows),
            "logic_cells": min(figures["logic_cells"] for figures in flows),
            "seeds": self.options.seeds,
            "flows": len(flows),
        }

    def typical(self, run: Callable[[], Cost]) -> Cost:
        costs = sorted((run() for _ in range(self.options.repeats)), key=lambda cost: cost.seconds)
        return costs[len(costs) // 2]

    def wrapped(self, design: Design) -> Sources:
        return wrap(design, self.peer.netlist(design.sources(), self.family, "default").ports())

    def routed(self, netlist: Netlist, name: str) -> Figures:
        seeds = range(1, self.options.seeds + 1)
        runs = [route.route(netlist, self.family, name, seed) for seed in seeds]
        with self.writing:
            self.results.routed[self.family.label(name)] = [str(run.folder) for run in runs]
        fmax = median(run.fmax for run in runs)
        return {"fmax": fmax, "logic_cells": runs[0].logic_cells, "seeds": len(runs)}


def _label(design: Design, variant: str) -> str:
    return f"{design.name}-weft" if variant == "default" else f"{design.name}-weft-{variant}"
