"""Merges the results of several runs, and prints them or publishes them under docs/."""

import argparse
import re
from collections.abc import Sequence
from pathlib import Path

from weftbench import plot, results, table, targets, weft
from weftbench.cache import ROOT
from weftbench.catalogue import EVERY_DESIGN
from weftbench.process import ToolError, progress
from weftbench.results import Results
from weftbench.table import Column

PUBLISHED = ROOT / "bench/results.json"
PAGE = ROOT / "docs/benchmarks.md"
PLOT = ROOT / "docs/benchmarks.svg"

_MARKED = re.compile(r"(<!-- table (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)


def in_full(figures: Results) -> str:
    parts = []
    for family, rows in figures.families.items():
        measured = [name for name in weft.VARIANTS if any(name in row for row in rows.values())]
        for variant in measured or ["default"]:
            tables = [table.of_variant(figures, family, variant)]
            if family == "lut6":
                tables.append(table.of_epfl(figures, variant))
            parts += [f"{family}, {variant}\n\n{text}" for text in tables if text]
    parts += [targets.render(figures), _versions(figures)]
    return "\n\n".join(part for part in parts if part)


def _versions(figures: Results) -> str:
    return "\n".join(f"- {role}: {version}" for role, version in sorted(figures.versions.items()))


def _side_by_side(figures: Results, columns: Sequence[Column]) -> str:
    designs = [name for name in table.names(EVERY_DESIGN) if not name.startswith("epfl_")]
    columns = [each for each in columns if any(each.has(figures, name) for name in designs)]
    designs = [name for name in designs if any(each.has(figures, name) for each in columns)]
    return table.render(figures, columns, designs) if columns else "Not measured."


def _columns(families: Sequence[str], variant: str, *figures: str) -> list[Column]:
    return [
        Column(f"`{family}` {table.FIGURES[figure][0]}", family, variant, figure)
        for family in families
        for figure in figures
    ]


def _page_tables(figures: Results) -> dict[str, str]:
    area, routed = targets.AREA_FAMILIES, targets.ROUTED_FAMILIES
    columns = {
        "luts": _columns((*area, "machxo2", "nexus"), "default", "luts"),
        "blocks": _columns(["ice40"], "default", "flip_flops", "rams")
        + _columns(["ecp5", "xc7"], "default", "rams", "dsps"),
        "fmax": _columns(routed, "default", "fmax", "estimated_fmax", "logic_cells", "flows"),
        "variants": _columns(area, "area", "luts") + _columns(routed, "speed", "fmax"),
        "time": _columns(area, "default", "seconds", "megabytes"),
    }
    return {name: _side_by_side(figures, chosen) for name, chosen in columns.items()} | {
        "targets": targets.render(figures),
        "epfl": table.of_epfl(figures, "area") or "Not measured.",
        "versions": _versions(figures),
    }


def _publish(figures: Results) -> None:
    tables = _page_tables(figures)
    figures.write(PUBLISHED)
    PLOT.write_text(plot.render(figures))
    PAGE.write_text(_MARKED.sub(lambda at: f"{at[1]}{tables[at[2]]}\n{at[3]}", PAGE.read_text()))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="of bench/run; later ones win")
    parser.add_argument(
        "--publish",
        action="store_true",
        help="merge into bench/results.json, and rewrite the tables and the plot of the docs",
    )
    options = parser.parse_args()
    on_top_of_published = PUBLISHED.exists() and (options.publish or not options.files)
    merged = Results()
    try:
        for file in [PUBLISHED, *options.files] if on_top_of_published else options.files:
            merged.merge(results.read(file))
    except ToolError as error:
        progress(str(error))
        return 1
    if options.publish:
        _publish(merged)
    print(targets.render(merged) if options.publish else in_full(merged))
    return 0
