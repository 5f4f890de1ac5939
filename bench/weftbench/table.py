"""Lays the results out as Markdown tables, with a row for each design."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import geometric_mean

from weftbench import epfl
from weftbench.catalogue import EVERY_DESIGN
from weftbench.designs import DESIGNS, SET_ASIDE, TUNING, Design
from weftbench.results import PEER, Results, mean_ratio

FIGURES = {
    "luts": ("LUTs", ".0f"),
    "carries": ("Carries", ".0f"),
    "flip_flops": ("Flip-flops", ".0f"),
    "rams": ("RAMs", ".0f"),
    "lut_rams": ("LUT RAMs", ".0f"),
    "dsps": ("DSPs", "g"),
    "seconds": ("Seconds", ".2f"),
    "megabytes": ("Peak MB", ".0f"),
    "logic_cells": ("Packed cells", ".0f"),
    "fmax": ("Routed MHz", ".1f"),
    "estimated_fmax": ("Weft's estimate", ".1f"),
    "goal": ("Goal", ".0f"),
    "seeds": ("Seeds", ".0f"),
    "flows": ("Flows", ".0f"),
    "lut_change": ("Scrambled", ".1%"),
}
_WEFT_ALONE = ("estimated_fmax", "goal", "seeds", "lut_change")
_PEER_ALONE = ("flows",)


def names(designs: Iterable[Design]) -> list[str]:
    return [design.name for design in designs]


@dataclass(frozen=True)
class Column:
    """Each cell is Weft's figure, then that of Yosys."""

    title: str
    family: str
    variant: str
    figure: str

    def has(self, results: Results, design: str) -> bool:
        return results.figure(self.family, design, self.runners()[0], self.figure) is not None

    def runners(self) -> list[str]:
        if self.figure in _PEER_ALONE:
            return [PEER]
        return [self.variant] if self.figure in _WEFT_ALONE else [self.variant, PEER]

    def cell(self, results: Results, design: str) -> str:
        runners = self.runners()
        values = [results.figure(self.family, design, runner, self.figure) for runner in runners]
        style = FIGURES[self.figure][1]
        return " / ".join("-" if value is None else format(value, style) for value in values)

    def mean(self, results: Results, designs: Sequence[str]) -> str:
        ratio = mean_ratio(results.ratios(self.family, designs, self.variant, self.figure))
        return "" if ratio is None or self.figure in _WEFT_ALONE else f"**{ratio:.3f}**"


def render(results: Results, columns: Sequence[Column], designs: Sequence[str]) -> str:
    """Each group of the default list ends with its geometric mean."""
    lines = [["Weft / Yosys", *(column.title for column in columns)]]

    def add_rows(group: Sequence[str]) -> None:
        lines.extend([name, *(column.cell(results, name) for column in columns)] for name in group)

    def add_mean(title: str, group: Sequence[str]) -> None:
        lines.append([f"**{title}**", *(column.mean(results, group) for column in columns)])

    tuning, aside = ([n for n in names(group) if n in designs] for group in (TUNING, SET_ASIDE))
    for title, group in (("Tuning group", tuning), ("Set aside", aside)):
        if group:
            add_rows(group)
            add_mean(title, group)
    if tuning and aside:
        add_mean("Both", tuning + aside)
    add_rows(
        [name for name in names(EVERY_DESIGN) if name in designs and name not in names(DESIGNS)]
    )
    return align(lines)


def of_variant(results: Results, family: str, variant: str) -> str:
    """Every figure that was taken, or nothing."""
    rows = results.families[family].items()
    rows_shown = {name: row for name, row in rows if name not in names(epfl.CIRCUITS)}
    sides = [row.get(runner, {}) for row in rows_shown.values() for runner in (variant, PEER)]
    columns = [
        Column(title, family, variant, figure)
        for figure, (title, _) in FIGURES.items()
        if any(side.get(figure) or (figure in side and figure in _WEFT_ALONE) for side in sides)
    ]
    return render(results, columns, list(rows_shown)) if columns else ""


def epfl_ratios(results: Results, variant: str) -> dict[str, float]:
    counts = {name: results.figure("lut6", name, variant, "luts") for name in names(epfl.CIRCUITS)}
    return {name: luts / epfl.original_luts(name) for name, luts in counts.items() if luts}


def of_epfl(results: Results, variant: str) -> str:
    ratios = epfl_ratios(results, variant)
    if not ratios:
        return ""
    lines = [["Circuit", "Weft", "Original", "Ratio"]]
    for name, ratio in ratios.items():
        original = epfl.original_luts(name)
        short = name.removeprefix(epfl.PREFIX)
        lines.append([short, f"{ratio * original:.0f}", str(original), f"{ratio:.2f}"])
    lines.append(["**Geometric mean**", "", "", f"**{geometric_mean(ratios.values()):.3f}**"])
    return align(lines)


def align(lines: Sequence[Sequence[str]]) -> str:
    widths = [max(2, *map(len, column)) for column in zip(*lines, strict=True)]
    rule = ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])]
    out = []
    for name, *cells in [lines[0], rule, *lines[1:]]:
        padded = [cell.rjust(width) for cell, width in zip(cells, widths[1:], strict=True)]
        out.append("| " + " | ".join([name.ljust(widths[0]), *padded]) + " |")
    return "\n".join(out)
