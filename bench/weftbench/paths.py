"""The slowest path of an iCE40 netlist, with its wires counted instead of timed.

This follows the rules of Ice40Delays.java, and reads the cell delays from there.
"""

import json
import math
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from graphlib import TopologicalSorter
from pathlib import Path
from typing import NamedTuple

from weftbench.cache import ROOT

MODEL = ROOT / "synthesis/device/src/main/java/weft/device/ice40/Ice40Delays.java"
CLOCK_PINS = ("C", "RCLK", "RCLKN", "WCLK", "WCLKN")
RAM_READ = 2150


class Wires(NamedTuple):
    """The constants that are fitted, in picoseconds."""

    wire: int
    wire_per_doubling: int
    control_wire: int


class Cost(NamedTuple):
    """A delay as a fixed part, and how often each of the fitted constants counts."""

    fixed: float = 0
    wires: float = 0
    doublings: float = 0
    controls: float = 0

    def plus(self, other: "Cost") -> "Cost":
        return Cost(*(a + b for a, b in zip(self, other, strict=True)))

    def delay(self, wires: Wires) -> float:
        return self.fixed + sum(count * each for count, each in zip(self[1:], wires, strict=True))


@dataclass(frozen=True)
class Cell:
    kind: str
    inputs: list[tuple[str, int]]
    outputs: list[int]

    @property
    def is_logic(self) -> bool:
        return self.kind in ("SB_LUT4", "SB_CARRY")


def constants() -> dict[str, int]:
    found = re.findall(r"static final int (\w+) = (\d+);", MODEL.read_text())
    return {name: int(value) for name, value in found}


def read_cells(file: Path) -> Iterator[Cell]:
    modules = json.loads(file.read_text())["modules"].values()
    for cell in max(modules, key=lambda module: len(module.get("cells", ())))["cells"].values():
        pins = [
            (pin, net, cell["port_directions"][pin])
            for pin, nets in cell["connections"].items()
            for net in nets
            if isinstance(net, int) and pin not in CLOCK_PINS
        ]
        inputs = [(pin, net) for pin, net, direction in pins if direction == "input"]
        yield Cell(cell["type"], inputs, [net for _, net, way in pins if way == "output"])


class Graph:
    """The paths between the registers of one netlist."""

    def __init__(self, file: Path) -> None:
        self.delays = constants()
        cells = list(read_cells(file))
        self.drivers = {net: cell for cell in cells for net in cell.outputs}
        self.fanouts = Counter(net for cell in cells for _, net in cell.inputs)
        self.arcs = {cell.outputs[0]: self.arcs_into(cell) for cell in cells if cell.is_logic}
        self.ends = [arc for cell in cells if self.launch(cell) for arc in self.arcs_into(cell)]
        sources = {net: [source for source, _ in arcs] for net, arcs in self.arcs.items()}
        self.order = [net for net in TopologicalSorter(sources).static_order() if net in self.arcs]

    def launch(self, cell: Cell) -> int:
        if cell.kind.startswith("SB_DFF"):
            return self.delays["CLOCK_TO_OUTPUT"]
        return RAM_READ if cell.kind.startswith("SB_RAM") else 0

    def arcs_into(self, cell: Cell) -> list[tuple[int, Cost]]:
        return [
            (net, self.wire(net, cell, pin).plus(Cost(self.within(cell, pin))))
            for pin, net in cell.inputs
            if net in self.drivers
        ]

    def within(self, cell: Cell, pin: str) -> int:
        if cell.kind == "SB_CARRY":
            return self.delays["CARRY" if pin == "CI" else "OPERAND_TO_CARRY"]
        if cell.kind.startswith("SB_DFF"):
            return self.delays["SETUP" if pin == "D" else "CONTROL_SETUP"]
        return self.delays["LUT" if cell.is_logic else "RAM_SETUP"]

    def wire(self, net: int, load: Cell, pin: str) -> Cost:
        driver, fanout, lut = self.drivers[net].kind, self.fanouts[net], Cost(self.delays["LUT"])
        general = Cost(0, 1, math.log2(fanout))
        is_flip_flop = load.kind.startswith("SB_DFF")
        is_data = is_flip_flop and pin == "D"
        if pin == "CI":
            entry = Cost(self.delays["OPERAND_TO_CARRY"])
            return Cost() if driver == "SB_CARRY" else general.plus(entry)
        if driver == "SB_CARRY":
            tap = Cost(self.delays["CARRY_TO_LUT"])
            if load.kind == "SB_LUT4" and (fanout == 1 or pin == "I3"):
                return tap
            return tap.plus(lut if is_data else lut.plus(general))
        if is_data:
            return Cost() if fanout == 1 and driver == "SB_LUT4" else general.plus(lut)
        return general.plus(Cost(controls=1)) if is_flip_flop else general

    def slowest(self, wires: Wires) -> Cost:
        costs = {
            net: Cost(self.launch(cell)) for net, cell in self.drivers.items() if self.launch(cell)
        }

        def latest(arcs: list[tuple[int, Cost]]) -> Cost | None:
            paths = (costs[source].plus(cost) for source, cost in arcs if source in costs)
            return max(paths, key=lambda path: path.delay(wires), default=None)

        for net in self.order:
            if cost := latest(self.arcs[net]):
                costs[net] = cost
        return latest(self.ends) or Cost()
