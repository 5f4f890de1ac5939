"""Takes a design through the nextpnr of a Lattice family, and for ECP5 on to a bitstream."""

import json
from dataclasses import replace

from weftbench import route
from weftbench.designs import PICORV32, Sources
from weftbench.families import ECP5, MACHXO2, NEXUS, Family
from weftbench.process import ToolError, execute
from weftbench.simulators import HARNESS
from weftbench.weft import Weft

FAMILIES = (ECP5, MACHXO2, NEXUS)
DESIGNS = ("blinker", "soc")


def _sources(family: Family, design: str) -> Sources:
    if design == "blinker":
        return Sources(design, (HARNESS / "blinker.v",))
    processor = PICORV32.sources().under(design, HARNESS / "soc.v")
    return replace(processor, parameters={"MULTIPLIES": int(family is not MACHXO2)})


def check(weft: Weft, family: Family, design: str) -> str:
    """The design must use the part's RAM and DSPs, and routing fails unless it meets 12 MHz."""
    name = family.label(f"{design}-placed")
    result = weft.synthesize(_sources(family, design), name, *family.weft_options())
    area = result.netlist.area(family.cells)
    if not area["rams"] or not (area["dsps"] or family is MACHXO2):
        raise ToolError(f"a RAM or multiplier is built from logic: {area}")
    placer = route.placer_of(family)
    configuration = ("--fasm" if family is NEXUS else "--textcfg", "routed.txt")
    route.place(result.netlist, placer, result.folder, *configuration, "--report", "routed.json")
    clocks = json.loads((result.folder / "routed.json").read_text())["fmax"].values()
    fmax = min(clock["achieved"] for clock in clocks)
    summary = (
        f"{area['luts']:.0f} LUTs, {area['rams']:g} RAMs, {area['dsps']:g} DSPs, "
        f"{fmax:.1f} MHz (estimated {result.estimated_fmax():.1f})"
    )
    if family is not ECP5:
        return summary
    packer = route.program(placer, "ecppack")
    execute([*packer, "routed.txt", "bitstream.bit"], result.folder, "ecppack.log")
    return f"{summary}, a bitstream of {(result.folder / 'bitstream.bit').stat().st_size} bytes"
