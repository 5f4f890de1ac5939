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
    macros: tuple[str, ...] = ()

    @property
    def systemverilog(self) -> bool:
        return any(file.suffix == ".sv" for file in self.files)

    @property
    def vhdl(self) -> bool:
        return any(file.suffix == ".vhdl" for file in self.files)

    def under(self, top: str, file: Path) -> "Sources":
        """These sources below a new top module, which sets the parameters itself."""
        return replace(self, top=top, files=(*self.files, file), parameters={})

    def words(self) -> list[str]:
        """The macros, include folders and files, as Weft and the simulators take them."""
        options = [f"-D{macro}" for macro in self.macros] + [f"-I{path}" for path in self.includes]
        return [*options, *map(str, self.files)]

    def digest(self) -> str:
        return digest(self.top, str(self.parameters), *self.macros, *self.files)


@dataclass(frozen=True)
class Design:
    """Files of a PyPI package. Patterns and include folders are relative to the given folder.

    Files come in the order of the patterns. One that starts with ! takes files out again.
    """

    name: str
    package: str
    folder: str
    patterns: tuple[str, ...]
    top: str
    clocks: tuple[str, ...] = ("clk",)
    includes: tuple[str, ...] = ()
    parameters: Mapping[str, int] = field(default_factory=dict)
    macros: tuple[str, ...] = ()
    routed: bool = True
    """False if the design with registered ports is too large for an HX8K."""

    def root(self) -> Path:
        return install(self.package) / self.folder

    def sources(self) -> Sources:
        root = self.root()
        files: list[Path] = []
        for pattern in self.patterns:
            matches = sorted(root.glob(pattern.removeprefix("!")))
            if pattern.startswith("!"):
                files = [file for file in files if file not in matches]
            else:
                files += matches
        includes = tuple(root / folder for folder in self.includes)
        return Sources(
            self.top, tuple(dict.fromkeys(files)), includes, self.parameters, self.macros
        )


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

IBEX = Design(
    "ibex",
    "pythondata-cpu-ibex==0.0.post2937",
    "pythondata_cpu_ibex/system_verilog",
    (
        "vendor/lowrisc_ip/ip/prim/rtl/prim_ram_1p_pkg.sv",
        "vendor/lowrisc_ip/ip/prim/rtl/prim_secded_pkg.sv",
        "vendor/lowrisc_ip/ip/prim/rtl/prim_cipher_pkg.sv",
        "vendor/lowrisc_ip/ip/prim/rtl/prim_count_pkg.sv",
        "vendor/lowrisc_ip/ip/prim/rtl/prim_util_pkg.sv",
        "vendor/lowrisc_ip/ip/prim/rtl/prim_mubi_pkg.sv",
        "vendor/lowrisc_ip/ip/prim_generic/rtl/prim_generic_buf.sv",
        "dv/uvm/core_ibex/common/prim/prim_buf.sv",
        "syn/rtl/prim_clock_gating.v",
        "rtl/ibex_pkg.sv",
        "rtl/*.sv",
        "!rtl/*trac*.sv",
    ),
    "ibex_top",
    clocks=("clk_i",),
    includes=("vendor/lowrisc_ip/ip/prim/rtl", "vendor/lowrisc_ip/dv/sv/dv_utils"),
    routed=False,
)

CV32E40P = Design(
    "cv32e40p",
    "pythondata-cpu-cv32e40p==1.0.1.post1909",
    "pythondata_cpu_cv32e40p/system_verilog",
    (
        "rtl/include/*.sv",
        "rtl/*.sv",
        "!rtl/*_latch.sv",
        "!rtl/*_fp_wrapper.sv",
        "bhv/cv32e40p_sim_clock_gate.sv",
    ),
    "cv32e40p_top",
    clocks=("clk_i",),
    routed=False,
)

_COMMON_CELLS = "cf_math_pkg fifo_v3 lfsr lzc rr_arb_tree shift_reg unread popcount exp_backoff"

CVA6 = Design(
    "cva6",
    "pythondata-cpu-cva6==4.2.0.post435",
    "pythondata_cpu_cva6/system_verilog",
    (
        "core/include/cv32a6_imac_sv32_config_pkg.sv",
        "core/include/riscv_pkg.sv",
        "corev_apu/riscv-dbg/src/dm_pkg.sv",
        "core/include/ariane_pkg.sv",
        "corev_apu/axi/src/axi_pkg.sv",
        "core/include/ariane_*_pkg.sv",
        "core/include/*_cache_pkg.sv",
        "core/include/cvxif_pkg.sv",
        *(f"common/submodules/common_cells/src/{name}.sv" for name in _COMMON_CELLS.split()),
        "common/local/techlib/fpga/rtl/SyncSpRamBeNx64.sv",
        "common/local/util/tc_sram_fpga_wrapper.sv",
        "common/local/util/sram.sv",
        "core/*.sv",
        "!core/ariane.sv",
        "!core/ariane_regfile.sv",
        "!core/dromajo_ram.sv",
        "!core/fpu_wrap.sv",
        "core/frontend/*.sv",
        "core/cache_subsystem/wt_*.sv",
        "!core/cache_subsystem/wt_l15_adapter.sv",
        "core/cache_subsystem/cva6_icache.sv",
        "core/pmp/src/*.sv",
        "core/mmu_sv32/*.sv",
    ),
    "cva6",
    clocks=("clk_i",),
    includes=("common/submodules/common_cells/include",),
    macros=("WT_DCACHE",),
    routed=False,
)

SYSTEMVERILOG_DESIGNS = (IBEX, CV32E40P, CVA6)

_MICROWATT_UNITS = """
    decode_types common wishbone_types fetch1 utils plrufn cache_ram icache predecode decode1
    helpers insn_helpers control decode2 register_file cr_file crhelpers ppc_fx_insns rotator
    logical countbits multiply multiply-32s divider execute1 loadstore1 mmu dcache writeback
    core_debug core fpu pmu nonrandom
"""

MICROWATT = Design(
    "microwatt",
    "pythondata-cpu-microwatt==0.0.post1409",
    "pythondata_cpu_microwatt/vhdl",
    tuple(f"{name}.vhdl" for name in _MICROWATT_UNITS.split()),
    "core",
    routed=False,
)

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
    _block("basic/crossbar", (), DW=8, N=8),
    _block("blocks/dds"),
    _block("blocks/dma", DW=32),
    _block("memory/fifoasync", ("wr_clk", "rd_clk")),
    _block("blocks/firfix", DW=8, ACCW=16),
    _block("epfl/i2c", ()),
    _block("blocks/ialu", DW=32),
    _block("arithmetic/muls", ()),
    _block("arithmetic/sqrt"),
)


def parse_names(names: str) -> list[Design]:
    """The designs in a comma-separated list of names, in which sv stands for the three cores."""
    known = {design.name: [design] for design in (*DESIGNS, *SYSTEMVERILOG_DESIGNS, MICROWATT)}
    known["sv"] = list(SYSTEMVERILOG_DESIGNS)
    try:
        return [design for name in names.split(",") for design in known[name]]
    except KeyError as error:
        raise argparse.ArgumentTypeError(f"no design {error}; try {', '.join(known)}") from error
