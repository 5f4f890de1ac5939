"""Every design that can be measured, by its name or that of its group."""

import argparse

from weftbench import epfl
from weftbench.designs import (
    COUNTER,
    DESIGNS,
    MICROWATT,
    SET_ASIDE,
    SYSTEMVERILOG_DESIGNS,
    TUNING,
    Design,
)

EVERY_DESIGN = (*DESIGNS, *SYSTEMVERILOG_DESIGNS, MICROWATT, COUNTER, *epfl.CIRCUITS)

GROUPS = {
    "all": DESIGNS,
    "tuning": TUNING,
    "aside": SET_ASIDE,
    "sv": SYSTEMVERILOG_DESIGNS,
    "epfl": epfl.CIRCUITS,
}


def parse_names(names: str) -> list[Design]:
    """The designs in a comma-separated list of names. One that starts with ! is taken out again."""
    known = {design.name: (design,) for design in EVERY_DESIGN} | GROUPS
    chosen: list[Design] = []
    for name in names.split(","):
        designs = known.get(name.removeprefix("!"))
        if designs is None:
            raise argparse.ArgumentTypeError(f"no design {name}; try {', '.join(known)}")
        chosen = [design for design in chosen if design not in designs]
        if not name.startswith("!"):
            chosen += designs
    return chosen
