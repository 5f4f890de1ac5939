"""The EPFL combinational suite, which is measured against published counts, not against Yosys."""

from weftbench.designs import LOGIKBENCH, Design

PREFIX = "epfl_"

ORIGINAL_LUTS = {
    "adder": 254,
    "bar": 512,
    "div": 9311,
    "hyp": 44635,
    "log2": 8008,
    "max": 842,
    "multiplier": 5913,
    "sin": 1458,
    "sqrt": 5720,
    "square": 3985,
    "arbiter": 2722,
    "cavlc": 122,
    "dec": 287,
    "i2c": 365,
    "int2float": 49,
    "memctrl": 12096,
    "priority": 210,
    "router": 89,
    "voter": 2691,
}
"""Six-input LUTs of each circuit as the suite first mapped it. The package lacks ctrl."""


def _circuit(name: str) -> Design:
    top = "priority_encoder" if name == "priority" else name
    folder = f"logikbench/benchmarks/epfl/{name}/rtl"
    return Design(PREFIX + name, LOGIKBENCH, folder, ("*.v",), top, clocks=(), routed=False)


CIRCUITS = tuple(_circuit(name) for name in ORIGINAL_LUTS)


def original_luts(design: str) -> int:
    return ORIGINAL_LUTS[design.removeprefix(PREFIX)]
