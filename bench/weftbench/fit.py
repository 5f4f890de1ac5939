"""Chooses the wire delays under which estimated periods come nearest to routed ones."""

import argparse
import itertools
import json
import statistics
import sys
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from weftbench.cache import CACHE
from weftbench.paths import Cost, Graph, Wires, constants

CANDIDATES = [
    Wires(*values)
    for values in itertools.product(range(500, 1300, 25), range(0, 310, 10), range(0, 1300, 100))
]
MOST_ROUNDS = 6


@dataclass
class Sample:
    """One netlist, its routed period, and the paths that were slowest under some delays."""

    name: str
    graph: Graph
    routed: float
    paths: set[Cost] = field(default_factory=set)

    def error(self, wires: Wires) -> float:
        """How far the estimated frequency is above the routed one, as a fraction of that."""
        return self.routed / max(path.delay(wires) for path in self.paths) - 1


def read_samples(pattern: str) -> list[Sample]:
    seeds: dict[str, list[Path]] = defaultdict(list)
    for folder in sorted(log.parent for log in (CACHE / "routed").glob(f"{pattern}/routed.sdf")):
        if not folder.name.startswith(".") and frequencies(folder):
            seeds[folder.name.rsplit("-", 1)[0]].append(folder)
    return [
        Sample(name, Graph(folders[0] / "netlist.json"), statistics.median(map(period, folders)))
        for name, folders in seeds.items()
    ]


def frequencies(folder: Path) -> list[float]:
    clocks = json.loads((folder / "report.json").read_text())["fmax"].values()
    return [clock["achieved"] for clock in clocks]


def period(folder: Path) -> float:
    return 1e6 / min(frequencies(folder))


def mean_error(samples: list[Sample], wires: Wires) -> float:
    return statistics.fmean(abs(sample.error(wires)) for sample in samples)


def fit(samples: list[Sample], wires: Wires) -> Wires:
    """Other delays make other paths the slowest, so paths are gathered until none is new."""
    best = wires
    for _ in range(MOST_ROUNDS):
        known = sum(len(sample.paths) for sample in samples)
        for sample in samples:
            sample.paths.add(sample.graph.slowest(best))
        if sum(len(sample.paths) for sample in samples) == known:
            break
        best = min(CANDIDATES, key=lambda candidate: mean_error(samples, candidate))
    return best


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pattern", nargs="?", default="*", help="which routed folders to use")
    samples = read_samples(parser.parse_args().pattern)
    if not samples:
        print("nothing is routed yet: run bench/run first", file=sys.stderr)
        return 1
    present = Wires(*(constants()[name.upper()] for name in Wires._fields))
    fitted = fit(samples, present)
    print(f"{'netlist':50} {'routed MHz':>10} {'present':>8} {'fitted':>8}")
    for sample in samples:
        errors = f"{sample.error(present):+8.1%} {sample.error(fitted):+8.1%}"
        print(f"{sample.name:50} {1e6 / sample.routed:10.1f} {errors}")
    means = f"{mean_error(samples, present):8.1%} {mean_error(samples, fitted):8.1%}"
    print(f"{'mean error':61} {means}\n")
    for name, value in fitted._asdict().items():
        print(f"{name.upper()} = {value}")
    return 0
