"""Places and routes with nextpnr."""

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from weftbench.cache import cached, digest, install, python_in
from weftbench.families import Family, Placer
from weftbench.netlist import Netlist
from weftbench.process import ToolError, execute, first_line

YOWASP_VERSION = "0.11.1.0.post826"
OPTIONS = ("--freq", "100", "--timing-allow-fail")
OUTPUTS = ("--report", "report.json", "--sdf", "routed.sdf", "--write", "routed.json")


@dataclass(frozen=True)
class Routed:
    """One seed's result. Its folder holds the netlist, the log, the report and the delays."""

    fmax: float
    logic_cells: int
    folder: Path


def placer_of(family: Family) -> Placer:
    if family.placer is None:
        raise ToolError(f"there is no nextpnr for {family.name}")
    return family.placer


def program(placer: Placer, name: str) -> tuple[str, ...]:
    """The command for nextpnr, or for a tool that comes with it."""
    if not placer.from_yowasp:
        return (name,)
    package = install(f"yowasp-{placer.program}=={YOWASP_VERSION}", dependencies=True)
    module, function = f"yowasp_{placer.program}", f"run_{name}"
    code = f"import {module} as tool; sys.exit(tool.{function}(sys.argv[1:]))"
    return python_in(package, code.replace("-", "_"))


@cache
def version(placer: Placer) -> str:
    if placer.from_yowasp:
        return f"yowasp-{placer.program} {YOWASP_VERSION}"
    banner = first_line([placer.program, "--version"])
    return f"{placer.program} " + banner.split("Version ")[-1].rstrip(")")


def place(netlist: Netlist, placer: Placer, folder: Path, *options: str) -> None:
    """Runs nextpnr in a folder, which is all that a WebAssembly build can see."""
    netlist.copy_for_routing(folder / "netlist.json")
    command = [*program(placer, placer.program), *placer.device, *options]
    if placer.pins:
        (folder / "pins.pdc").write_text(_pin_constraints(netlist, placer))
        command += ["--pdc", "pins.pdc"]
    execute([*command, "--json", "netlist.json", "--top", netlist.top], folder, "nextpnr.log")


def _pin_constraints(netlist: Netlist, placer: Placer) -> str:
    bits = [
        port.name if port.width == 1 else f"{port.name}[{bit}]"
        for port in netlist.ports()
        for bit in range(port.width)
    ]
    return "".join(
        f"ldc_set_location -site {{{pin}}} [get_ports {{{bit}}}]\n"
        for bit, pin in zip(bits, placer.pins, strict=False)
    )


def route(netlist: Netlist, family: Family, name: str, seed: int) -> Routed:
    placer = placer_of(family)
    key = digest(version(placer), *placer.device, *OPTIONS, netlist.file)
    folder = cached(
        "routed/" + family.label(f"{name}-{key}-{seed}"),
        lambda draft: place(netlist, placer, draft, *OPTIONS, *OUTPUTS, "--seed", str(seed)),
    )
    report = json.loads((folder / "report.json").read_text())
    if not report["fmax"]:
        raise ToolError(f"no clocked path is left in {folder}")
    fmax = min(clock["achieved"] for clock in report["fmax"].values())
    return Routed(fmax, report["utilization"][placer.logic_cell]["used"], folder)
