"""Reads the Yosys-format JSON that both tools write."""

import json
from collections import Counter
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from weftbench.families import Cells, Weights

NOTES = ("$scopeinfo", "$print", "$check")


@dataclass(frozen=True)
class Port:
    name: str
    direction: str
    width: int


@dataclass(frozen=True)
class Netlist:
    """A synthesized design."""

    file: Path
    top: str

    def _modules(self) -> Any:
        return json.loads(self.file.read_text())["modules"]

    def ports(self) -> list[Port]:
        ports = self._modules()[self.top]["ports"]
        return [Port(name, port["direction"], len(port["bits"])) for name, port in ports.items()]

    def copy_for_routing(self, file: Path) -> None:
        """Leaves out the cells of Yosys's that are no hardware, which nextpnr tries to place."""
        modules = self._modules()
        cells = modules[self.top]["cells"].items()
        modules[self.top]["cells"] = {n: cell for n, cell in cells if cell["type"] not in NOTES}
        file.write_text(json.dumps({"modules": modules}))

    def area(self, cells: Cells) -> dict[str, float]:
        counts = _count_cells(self._modules(), self.top)
        return {
            figure: sum(count * _weight(kind, weights) for kind, count in counts.items())
            for figure, weights in vars(cells).items()
        }


def _weight(kind: str, weights: Weights) -> float:
    return next((weight for pattern, weight in weights.items() if fnmatchcase(kind, pattern)), 0)


def _is_box(module: Any) -> bool:
    return not {"blackbox", "whitebox"}.isdisjoint(module.get("attributes", ()))


def _count_cells(modules: Any, name: str) -> Counter[str]:
    cells: Counter[str] = Counter()
    for cell in modules[name]["cells"].values():
        kind = cell["type"]
        is_hierarchy = kind in modules and not _is_box(modules[kind])
        cells += _count_cells(modules, kind) if is_hierarchy else Counter([kind])
    return cells
