"""Draws each design's ratios of Weft over Yosys as an SVG dot plot."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from weftbench.designs import DESIGNS, SET_ASIDE, TUNING
from weftbench.results import Results
from weftbench.table import names

COLOURS = {"ice40": "#0072b2", "ecp5": "#d55e00", "xc7": "#009e73"}
ROW, TOP, LEFT, PANEL, GAP = 15, 64, 120, 240, 28


@dataclass(frozen=True)
class Panel:
    title: str
    figure: str
    ticks: Sequence[float]

    def offset(self, ratio: float) -> float:
        """On a logarithmic scale. A ratio beyond it is drawn at its edge."""
        low, high = self.ticks[0], self.ticks[-1]
        return PANEL * math.log(min(max(ratio, low), high) / low) / math.log(high / low)


PANELS = (
    Panel("LUTs (left is better)", "luts", (0.125, 0.25, 0.5, 1, 2)),
    Panel("Routed Fmax (right is better)", "fmax", (0.5, 0.75, 1, 1.5, 2, 3)),
    Panel("Cold time (left is better)", "seconds", (0.0625, 0.125, 0.25, 0.5, 1, 2)),
)

_LABELS = ["Tuning group", *names(TUNING), "Set aside", *names(SET_ASIDE)]
_BOTTOM = TOP + ROW * len(_LABELS)


def _text(x: float, y: float, content: str, anchor: str, weight: str = "normal") -> str:
    place = f'x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}"'
    return f'<text {place} font-weight="{weight}">{content}</text>'


def _dot(x: float, y: float, family: str) -> str:
    return f'<circle cx="{x:.1f}" cy="{y:.0f}" r="3.5" fill="{COLOURS[family]}" opacity=".8"/>'


def _middle(label: str) -> float:
    return TOP + ROW * (_LABELS.index(label) + 0.5)


def _panel(results: Results, panel: Panel, left: float) -> Iterator[str]:
    yield _text(left + PANEL / 2, TOP - 10, panel.title, "middle", "bold")
    for tick in panel.ticks:
        x = left + panel.offset(tick)
        colour = "#222" if tick == 1 else "#ccc"
        yield f'<path d="M{x:.0f} {TOP}V{_BOTTOM}" stroke="{colour}"/>'
        yield _text(x, _BOTTOM + 14, f"{tick:.3g}", "middle")
    for family in COLOURS:
        for design, ratio in results.ratios(
            family, names(DESIGNS), "default", panel.figure
        ).items():
            yield _dot(left + panel.offset(ratio), _middle(design), family)


def _shapes(results: Results, width: int) -> Iterator[str]:
    yield '<rect width="100%" height="100%" fill="#fff"/>'
    yield _text(LEFT, 22, "Weft over Yosys, default options", "start", "bold")
    for index, family in enumerate(COLOURS):
        x = width - 220 + 70 * index
        yield _dot(x, 18, family)
        yield _text(x + 8, 22, family, "start")
    for index, label in enumerate(_LABELS):
        if index % 2:
            yield f'<rect y="{TOP + ROW * index}" width="{width}" height="{ROW}" fill="#f4f4f4"/>'
        weight = "normal" if label in names(DESIGNS) else "bold"
        yield _text(LEFT - 14, _middle(label) + 4, label, "end", weight)
    for index, panel in enumerate(PANELS):
        yield from _panel(results, panel, LEFT + index * (PANEL + GAP))


def render(results: Results) -> str:
    width = LEFT + len(PANELS) * (PANEL + GAP)
    size = f'width="{width}" height="{_BOTTOM + 26}"'
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="11">'
    )
    return "\n".join([head, *_shapes(results, width), "</svg>"]) + "\n"
