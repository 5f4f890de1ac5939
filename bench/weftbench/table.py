"""Lays the results out as a Markdown table."""

from collections.abc import Mapping, Sequence
from statistics import geometric_mean, mean

Figures = dict[str, float]
Row = Mapping[str, Figures]
"""One design's figures, by tool."""

TOOLS = ("weft", "yosys")
COLUMNS = {
    "luts": ("LUTs", ".0f"),
    "carries": ("Carries", ".0f"),
    "flip_flops": ("Flip-flops", ".0f"),
    "rams": ("RAMs", ".0f"),
    "lut_rams": ("LUT RAMs", ".0f"),
    "dsps": ("DSPs", "g"),
    "seconds": ("Seconds", ".2f"),
    "megabytes": ("Peak MB", ".0f"),
    "logic_cells": ("Placed cells", ".0f"),
    "fmax": ("Routed MHz", ".1f"),
}


def summarize(rows: Sequence[Row]) -> Figures:
    """Geometric means of Weft over Yosys, and the mean relative error of Weft's Fmax estimate."""
    summary = {}
    for figure in COLUMNS:
        pairs = [(row["weft"].get(figure), row["yosys"].get(figure)) for row in rows]
        if ratios := [ours / theirs for ours, theirs in pairs if ours and theirs]:
            summary[figure] = geometric_mean(ratios)
    estimated = [row["weft"] for row in rows if {"estimated_fmax", "fmax"} <= row["weft"].keys()]
    if estimated:
        errors = [abs(ours["estimated_fmax"] / ours["fmax"] - 1) for ours in estimated]
        summary["estimate_error"] = mean(errors)
    return summary


def _cell(figures: Figures, figure: str, style: str) -> str:
    return format(figures[figure], style) if figure in figures else "-"


def render(rows: Mapping[str, Row]) -> str:
    """Each cell is Weft's figure, then that of Yosys."""
    measured = [figures for row in rows.values() for figures in row.values()]
    present = {figure for figures in measured for figure, value in figures.items() if value}
    shown = {figure: column for figure, column in COLUMNS.items() if figure in present}
    summary = summarize(list(rows.values()))
    lines = [["Weft / Yosys", *(title for title, _ in shown.values())]]
    for name, row in rows.items():
        lines.append([name])
        for figure, (_, style) in shown.items():
            lines[-1].append(" / ".join(_cell(row[tool], figure, style) for tool in TOOLS))
    lines.append(["Geometric mean", *(_cell(summary, figure, ".3f") for figure in shown)])
    if "estimated_fmax" in present:
        estimates = [_cell(row["weft"], "estimated_fmax", ".1f") for row in rows.values()]
        error = _cell(summary, "estimate_error", ".1%") + " mean error"
        for line, text in zip(lines, ["Weft's estimate", *estimates, error], strict=True):
            line.append(text)
    return _align(lines)


def _align(lines: Sequence[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    rule = ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])]
    out = []
    for name, *cells in [lines[0], rule, *lines[1:]]:
        padded = [cell.rjust(width) for cell, width in zip(cells, widths[1:], strict=True)]
        out.append("| " + " | ".join([name.ljust(widths[0]), *padded]) + " |")
    return "\n".join(out)
