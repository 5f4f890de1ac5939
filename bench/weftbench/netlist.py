"""Reads the Yosys-format JSON that both tools write."""

import json
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Port:
    name: str
    direction: str
    width: int


@dataclass(frozen=True)
class Area:
    luts: int
    carries: int
    flip_flops: int
    rams: int


@dataclass(frozen=True)
class Netlist:
    """A synthesized design for the iCE40."""

    file: Path
    top: str

    def _modules(self) -> Any:
        return json.loads(self.file.read_text())["modules"]

    def ports(self) -> list[Port]:
        ports = self._modules()[self.top]["ports"]
        return [Port(name, port["direction"], len(port["bits"])) for name, port in ports.items()]

    def copy_for_routing(self, file: Path) -> None:
        """Leaves out Yosys's records of flattened modules, which older nextpnr tries to place."""
        modules = self._modules()
        cells = modules[self.top]["cells"].items()
        modules[self.top]["cells"] = {n: cell for n, cell in cells if cell["type"] != "$scopeinfo"}
        file.write_text(json.dumps({"modules": modules}))

    def area(self) -> Area:
        cells = _count_cells(self._modules(), self.top)

        def total(prefix: str) -> int:
            return sum(count for kind, count in cells.items() if kind.startswith(prefix))

        return Area(total("SB_LUT4"), total("SB_CARRY"), total("SB_DFF"), total("SB_RAM40"))


def _count_cells(modules: Any, name: str) -> Counter[str]:
    cells: Counter[str] = Counter()
    for cell in modules[name]["cells"].values():
        kind = cell["type"]
        is_hierarchy = kind in modules and not kind.startswith("SB_")
        cells += _count_cells(modules, kind) if is_hierarchy else Counter([kind])
    return cells
