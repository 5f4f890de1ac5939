"""The benchmark designs, and where their sources come from."""

import argparse
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from weftbench.cache import digest, install


@dataclass(frozen=True)
class Sources:
    """All that a tool needs in order to read a design."""

    top: str
    files: tuple[Path, ...]
    includes: tuple[Path, ...] = ()
    parameters: Mapping[str, int] = field(default_factory=dict)

    @property
    def systemverilog(self) -> bool:
        return any(file.suffix == ".sv" for file in self.files)

    def under(self, top: str, file: Path) -> "Sources":
        """These sources below a new top module, which sets the parameters itself."""
        return replace(self, top=top, files=(*self.files, file), parameters={})

    def digest(self) -> str:
        return digest(self.top, str(self.parameters), *self.files)


@dataclass(frozen=True)
class Design:
    """Files of a PyPI package. Patterns and include folders are relative to the given folder."""

    name: str
    package: str
    folder: str
    patterns: tuple[str, ...]
    top: str
    clocks: tuple[str, ...] = ("clk",)
    includes: tuple[str, ...] = ()
    parameters: Mapping[str, int] = field(default_factory=dict)
    routed: bool = True
    """False if the design with registered ports is too large for an HX8K."""

    def root(self) -> Path:
        return install(self.package) / self.folder

    def sources(self) -> Sources:
        root = self.root()
        files = [file for pattern in self.patterns for file in sorted(root.glob(pattern))]
        includes = tuple(root / folder for folder in self.includes)
        return Sources(self.top, tuple(dict.fromkeys(files)), includes, self.parameters)


def _cpu(name: str, package: str, version: str, top: str, *patterns: str) -> Design:
    requirement = f"pythondata-cpu-{package}=={version}"
    return Design(name, requirement, f"pythondata_cpu_{package}/verilog", patterns, top)


def _vexriscv(variant: str) -> Design:
    name = f"vexriscv_{variant.lower()}"
    return _cpu(name, "vexriscv", "1.0.1.post407", "VexRiscv", f"VexRiscv_{variant}.v")


def _block(path: str, clocks: tuple[str, ...] = ("clk",), **parameters: int) -> Design:
    name = Path(path).name
    folder = f"logikbench/benchmarks/{path}/rtl"
    return Design(name, "logikbench==1.0.0", folder, ("*.v",), name, clocks, (), parameters)


PICORV32 = _cpu("picorv32", "picorv32", "1.0.post218", "picorv32", "picorv32.v")

DESIGNS = (
    PICORV32,
    _cpu("serv", "serv", "1.2.0.post146", "serv_rf_top", "rtl/*.v"),
    _vexriscv("Min"),
    replace(_vexriscv("Full"), routed=False),
    replace(_vexriscv("Linux"), routed=False),
    replace(
        _cpu("mor1kx", "mor1kx", "5.2.post151", "mor1kx", "rtl/verilog/*.v"),
        includes=("rtl/verilog",),
    ),
    _block("blocks/axiram"),
    _block("blocks/codec8b10b"),
    _block("blocks/crc32", W=32),
    _block("blocks/dds"),
    _block("blocks/dma", DW=32),
    _block("memory/fifoasync", ("wr_clk", "rd_clk")),
    _block("blocks/hamming"),
    _block("epfl/i2c", ()),
    _block("blocks/ialu", DW=32),
    _block("blocks/median3x3"),
    _block("arithmetic/muls", ()),
    _block("arithmetic/sqrt"),
)


def parse_names(names: str) -> list[Design]:
    """The designs in a comma-separated list of names."""
    known = {design.name: design for design in DESIGNS}
    try:
        return [known[name] for name in names.split(",")]
    except KeyError as error:
        raise argparse.ArgumentTypeError(f"no design {error}; try {', '.join(known)}") from error
