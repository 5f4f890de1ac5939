"""The figures of one run or of several, and the JSON file that holds them."""

import json
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from statistics import geometric_mean

from weftbench.process import ToolError

FORMAT = 2
PEER = "yosys"

Figures = dict[str, float]
Row = dict[str, Figures]
"""One design's figures, under PEER and under the name of each variant of Weft."""


@dataclass
class Results:
    families: dict[str, dict[str, Row]] = field(default_factory=dict)
    versions: dict[str, str] = field(default_factory=dict)
    routed: dict[str, list[str]] = field(default_factory=dict)
    """The folders that nextpnr worked in."""
    failures: list[str] = field(default_factory=list)

    def add(self, family: str, design: str, runner: str, figures: Mapping[str, float]) -> None:
        row = self.families.setdefault(family, {}).setdefault(design, {})
        known = row.setdefault(runner, {})
        # A proof holds for the netlist that was counted with it, not for a later one.
        for figure, proof in (("luts", "proved"), ("fmax", "routed_proved")):
            if figure in figures:
                known.pop(proof, None)
        known.update(figures)

    def merge(self, later: "Results") -> None:
        """The later run's figures replace those that both have."""
        for family, rows in later.families.items():
            for design, row in rows.items():
                for runner, figures in row.items():
                    self.add(family, design, runner, figures)
        self.versions |= later.versions

    def figure(self, family: str, design: str, runner: str, figure: str) -> float | None:
        return self.families.get(family, {}).get(design, {}).get(runner, {}).get(figure)

    def ratios(
        self, family: str, designs: Iterable[str], variant: str, figure: str
    ) -> dict[str, float]:
        """Weft's figure over the peer's, for each design that has both and not two zeros."""
        ratios = {}
        for design in designs:
            ours = self.figure(family, design, variant, figure)
            theirs = self.figure(family, design, PEER, figure)
            if ours is not None and theirs is not None and (ours or theirs):
                ratios[design] = ours / theirs if theirs else math.inf
        return ratios

    def write(self, file: Path) -> None:
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(json.dumps({"format": FORMAT, **vars(self)}, indent=1) + "\n")


def read(file: Path) -> Results:
    try:
        content = json.loads(file.read_text())
    except (OSError, ValueError) as error:
        raise ToolError(f"cannot read {file}: {error}") from error
    if not isinstance(content, dict) or content.pop("format", None) != FORMAT:
        raise ToolError(f"{file} does not hold results in format {FORMAT}")
    return Results(**content)


def mean_ratio(ratios: Mapping[str, float]) -> float | None:
    """The geometric mean, without the designs where one side has 0."""
    finite = [ratio for ratio in ratios.values() if 0 < ratio < math.inf]
    return geometric_mean(finite) if finite else None
