"""Turns VHDL into Verilog for Yosys with `ghdl --synth`, working around the faults of GHDL 2.0."""

import re
from pathlib import Path

from weftbench.designs import Sources
from weftbench.process import Cost, execute

_IS_X = re.compile(r"\bis_x\((?:[^()]|\([^()]*\))*\)", re.IGNORECASE)
_SELECTION = re.compile(r"select (\w+) <=[^;]*\n\s*([^\n]+) when others;")
_CASE_END = re.compile(r"^( +)\d+'b[01]+: (\w+) <= .*\n(?= +endcase)", re.MULTILINE)
_QUOTED_BITS = re.compile(r'"([01XZ]+)"')
_REPEATED_BIT = re.compile(r"\((\d+) downto 0 => '(.)'\)")


def translate(sources: Sources, verilog: Path) -> Cost:
    """Writes a Verilog file and works in its folder. The cost is that of one run of GHDL."""
    folder = verilog.parent
    for file in sources.files:
        # In hardware is_x is false, but GHDL cannot synthesize it on signed and unsigned.
        (folder / file.name).write_text(_IS_X.sub("false", file.read_text()))
    cost = _synthesize(sources, folder, "verilog")
    _synthesize(sources, folder, "vhdl")
    netlist = _with_defaults(
        (folder / "ghdl.verilog").read_text(), (folder / "ghdl.vhdl").read_text()
    )
    verilog.write_text(_with_numbers(netlist))
    return cost


def _synthesize(sources: Sources, folder: Path, language: str) -> Cost:
    options = ["--std=08", "--no-formal", f"--out={language}"]
    options += [f"-g{name}={value}" for name, value in sources.parameters.items()]
    command = ["ghdl", "--synth", *options, *(file.name for file in sources.files)]
    redirect = ["sh", "-c", f'exec "$@" > ghdl.{language}', "sh"]
    return execute([*redirect, *command, "-e", sources.top], folder, "ghdl.log")


def _with_defaults(verilog: str, vhdl: str) -> str:
    """The Verilog netlist lacks the default of each case, which the VHDL netlist has."""
    defaults = dict(_SELECTION.findall(vhdl))

    def complete(last_item: re.Match[str]) -> str:
        indent, target = last_item.groups()
        value = _REPEATED_BIT.sub(lambda run: f'"{run[2] * (int(run[1]) + 1)}"', defaults[target])
        value = value.replace("'", '"')
        return f"{last_item[0]}{indent}default: {target} <= {value};\n"

    return _CASE_END.sub(complete, verilog)


def _with_numbers(verilog: str) -> str:
    """Wide constants are written as in VHDL, where Verilog would read them as text."""
    return _QUOTED_BITS.sub(lambda bits: f"{len(bits[1])}'b{bits[1]}", verilog)
