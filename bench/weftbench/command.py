"""Measures Weft beside Yosys on the benchmark designs."""

import argparse
import os
from collections.abc import Collection, Sequence
from functools import partial
from pathlib import Path

from weftbench import epfl, report, weft, yosys
from weftbench.cache import ROOT
from weftbench.catalogue import GROUPS, parse_names
from weftbench.compare import Comparison
from weftbench.designs import DESIGNS
from weftbench.families import FAMILIES
from weftbench.process import ToolError, progress
from weftbench.results import PEER, Results


def _some_of(known: Collection[str], text: str) -> Sequence[str]:
    names = text.split(",")
    if unknown := [name for name in names if name not in known]:
        raise argparse.ArgumentTypeError(f"no {unknown[0]}; try {', '.join(known)}")
    return names


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) == 0:
        raise argparse.ArgumentTypeError(f"{text} is not a positive number")
    return int(text)


def _parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, epilog="Lists are comma-separated.")

    def add_list(flag: str, known: Collection[str], default: Collection[str] | None) -> None:
        explanation = f"some of {','.join(known)}"
        parser.add_argument(flag, type=partial(_some_of, known), default=default, help=explanation)

    flows = dict.fromkeys(flow for family in FAMILIES.values() for flow in family.flows)
    groups = f"names, or the groups {','.join(GROUPS)}; !NAME takes out again"
    parser.add_argument("--designs", type=parse_names, default=DESIGNS, help=groups)
    add_list("--family", FAMILIES, None)
    add_list("--variants", weft.VARIANTS, None)
    add_list("--figures", ("area", "time", "fmax", "stability"), ("area", "time", "fmax"))
    add_list("--tools", ("weft", PEER), ("weft", PEER))
    add_list("--flows", flows, flows)
    add_list("--time-with", yosys.NATIVE, yosys.NATIVE)
    parser.add_argument("--prove", action="store_true", help="prove each netlist of Weft's")
    parser.add_argument("--no-route", action="store_true", help="leave out the figure fmax")
    parser.add_argument("--seeds", type=_count, default=3, help="placements of each netlist")
    parser.add_argument("--repeats", type=_count, default=1, help="timed runs of each design")
    parser.add_argument("--jobs", type=_count, default=os.cpu_count(), help="for untimed steps")
    parser.add_argument("--json", type=Path, default=ROOT / "build/bench.json", metavar="FILE")
    weft.add_option(parser)
    options = parser.parse_args()
    only_epfl = all(design in epfl.CIRCUITS for design in options.designs)
    options.family = options.family or ["lut6" if only_epfl else "ice40"]
    options.variants = options.variants or ["area" if only_epfl else "default"]
    if options.no_route:
        options.figures = [figure for figure in options.figures if figure != "fmax"]
    return options


def main() -> int:
    options = _parse_options()
    results = Results()
    try:
        for family in options.family:
            Comparison(options, FAMILIES[family], results).run()
    except ToolError as error:
        progress(str(error))
        return 1
    results.write(options.json)
    print(report.in_full(results))
    for failure in results.failures:
        print(f"failed: {failure.splitlines()[0]}")
    return 1 if results.failures else 0
