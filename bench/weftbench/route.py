"""Places and routes with nextpnr."""

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from weftbench.cache import cached, digest
from weftbench.netlist import Netlist
from weftbench.process import ToolError, execute, first_line

NEXTPNR = "nextpnr-ice40"
OPTIONS = ("--hx8k", "--package", "ct256", "--freq", "100", "--timing-allow-fail")
OUTPUTS = ("--report", "report.json", "--sdf", "routed.sdf", "--write", "routed.json")


@dataclass(frozen=True)
class Routed:
    """One seed's result. Its folder holds the netlist, the log, the report and the delays."""

    fmax: float
    logic_cells: int
    folder: Path


@cache
def version() -> str:
    return f"{NEXTPNR} " + first_line([NEXTPNR, "--version"]).split("Version ")[-1].rstrip(")")


def route(netlist: Netlist, name: str, seed: int) -> Routed:
    def fill(folder: Path) -> None:
        netlist.copy_for_routing(folder / "netlist.json")
        command = [NEXTPNR, *OPTIONS, *OUTPUTS, "--json", "netlist.json", "--seed", str(seed)]
        execute([*command, "--top", netlist.top], folder, "nextpnr.log")

    folder = cached(f"routed/{name}-{digest(version(), *OPTIONS, netlist.file)}-{seed}", fill)
    report = json.loads((folder / "report.json").read_text())
    if not report["fmax"]:
        raise ToolError(f"no clocked path is left in {folder}")
    fmax = min(clock["achieved"] for clock in report["fmax"].values())
    return Routed(fmax, report["utilization"]["ICESTORM_LC"]["used"], folder)
