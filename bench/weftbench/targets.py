"""The project's targets, each beside what was measured."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from weftbench import epfl, table
from weftbench.designs import COUNTER, DESIGNS, SET_ASIDE, TUNING
from weftbench.results import PEER, Results, mean_ratio
from weftbench.table import names

AREA_FAMILIES = ("ice40", "ecp5", "xc7")
ROUTED_FAMILIES = ("ice40", "ecp5")
TIMED_FROM_LUTS = 1000
START_UP_SECONDS = 0.5


@dataclass(frozen=True)
class Measured:
    value: float
    text: str


@dataclass(frozen=True)
class Bound:
    limit: float
    is_ceiling: bool

    def holds(self, value: float) -> bool:
        return value <= self.limit if self.is_ceiling else value >= self.limit

    def __str__(self) -> str:
        return f"{'≤' if self.is_ceiling else '≥'} {self.limit:.2f}"


Values = Mapping[str, float]
Reduction = Callable[[Values], Measured | None]


def _mean(ratios: Values) -> Measured | None:
    mean = mean_ratio(ratios)
    return None if mean is None else Measured(mean, f"{mean:.2f} ({len(ratios)})")


def _of(design: str | None, values: Values) -> Measured | None:
    if design is None:
        return None
    value = values[design]
    return Measured(value, f"{'∞' if math.isinf(value) else format(value, '.2f')} ({design})")


def _highest(values: Values) -> Measured | None:
    return _of(max(values, key=values.__getitem__, default=None), values)


def _lowest(values: Values) -> Measured | None:
    return _of(min(values, key=values.__getitem__, default=None), values)


@dataclass(frozen=True)
class Target:
    title: str
    bound: Bound | None
    values: Values
    """A figure for each design, which the reduction makes one of."""
    reduction: Reduction = _mean

    def line(self) -> list[str] | None:
        whole = self.reduction(self.values)
        if whole is None:
            return None
        groups = [self.within(names(group)) for group in (TUNING, SET_ASIDE)]
        verdict = "" if self.bound is None else "yes" if self.bound.holds(whole.value) else "**no**"
        return [self.title, str(self.bound or ""), *groups, whole.text, verdict]

    def within(self, group: Sequence[str]) -> str:
        part = self.reduction({name: self.values[name] for name in group if name in self.values})
        return part.text if part else ""


def _at_most(limit: float) -> Bound:
    return Bound(limit, is_ceiling=True)


def _at_least(limit: float) -> Bound:
    return Bound(limit, is_ceiling=False)


def _quality(results: Results) -> Iterator[Target]:
    rows: list[tuple[str, Sequence[str], str, str, Bound | None, Reduction]] = [
        ("LUTs", AREA_FAMILIES, "default", "luts", _at_most(0.90), _mean),
        ("Packed cells", ROUTED_FAMILIES, "default", "logic_cells", None, _mean),
        ("Routed Fmax", ROUTED_FAMILIES, "default", "fmax", _at_least(1.10), _mean),
        ("Worst LUTs", AREA_FAMILIES, "default", "luts", _at_most(1.05), _highest),
        ("Worst Fmax", ROUTED_FAMILIES, "default", "fmax", _at_least(0.95), _lowest),
        ("LUTs, area variant", AREA_FAMILIES, "area", "luts", _at_most(0.82), _mean),
        ("Fmax, speed variant", ROUTED_FAMILIES, "speed", "fmax", _at_least(1.25), _mean),
    ]
    for title, families, variant, figure, bound, reduction in rows:
        for family in families:
            ratios = results.ratios(family, names(DESIGNS), variant, figure)
            yield Target(f"{title}, `{family}`", bound, ratios, reduction)
    title = f"EPFL LUTs over the original, of {len(epfl.CIRCUITS)} circuits"
    yield Target(title, _at_most(0.70), table.epfl_ratios(results, "area"))


def _cost(results: Results, family: str) -> Iterator[Target]:
    def size(design: str) -> float:
        return results.figure(family, design, PEER, "luts") or 0

    large = [name for name in names(DESIGNS) if size(name) >= TIMED_FROM_LUTS]
    seconds = results.ratios(family, large, "default", "seconds")
    yield Target(f"Cold time from {TIMED_FROM_LUTS:,} LUTs, `{family}`", _at_most(0.33), seconds)

    if start_up := results.figure(family, COUNTER.name, "default", "seconds"):
        allowed = max(START_UP_SECONDS, results.figure(family, COUNTER.name, PEER, "seconds") or 0)
        title = f"Ten lines, seconds, `{family}`"
        yield Target(title, _at_most(allowed), {COUNTER.name: start_up}, _highest)

    memory = results.ratios(family, results.families[family], "default", "megabytes")
    if memory and size(largest := max(memory, key=size)) >= TIMED_FROM_LUTS:
        title = f"Peak memory on the largest, `{family}`"
        yield Target(title, _at_most(2), {largest: memory[largest]}, _highest)


def _assurance(results: Results) -> Iterator[Target]:
    changes: dict[str, float] = {}
    counted: dict[str, list[float]] = {}
    for rows in results.families.values():
        for design, row in rows.items():
            for figures in (figures for runner, figures in row.items() if runner != PEER):
                if "lut_change" in figures:
                    changes[design] = max(changes.get(design, 0), figures["lut_change"] * 100)
                for figure, proof in (("luts", "proved"), ("fmax", "routed_proved")):
                    if figure in figures:
                        counted.setdefault(design, []).append(figures.get(proof, 0))

    def share_proved(values: Values) -> Measured | None:
        proofs = [proof for design in values for proof in counted[design]]
        proved = sum(proofs)
        return Measured(proved / len(proofs), f"{proved:.0f} of {len(proofs)}") if proofs else None

    yield Target("Worst change of LUTs when scrambled, %", _at_most(1), changes, _highest)
    yield Target("Share of netlists proved", _at_least(1), dict.fromkeys(counted, 1), share_proved)


def render(results: Results) -> str:
    """A row for each target that has a figure. Brackets hold the number of designs, or the one."""
    costs = [target for family in results.families for target in _cost(results, family)]
    targets = [*_quality(results), *costs, *_assurance(results)]
    lines = [line for target in targets if (line := target.line())]
    heading = ["Weft over Yosys", "Target", "Tuning group", "Set aside", "All", "Met"]
    return table.align([heading, *lines]) if lines else ""
