"""Takes PicoSoC, unedited, to a bitstream for each of its boards."""

from dataclasses import dataclass

from weftbench.designs import PICORV32, Sources
from weftbench.families import ICE40
from weftbench.process import execute
from weftbench.weft import Weft

SHARED_FILES = ("spimemio.v", "simpleuart.v", "picosoc.v", "../picorv32.v")


@dataclass(frozen=True)
class Board:
    top: str
    own_files: tuple[str, ...]
    part: str
    placement: tuple[str, ...]


BOARDS = (
    Board("hx8kdemo", ("hx8kdemo.v",), "iCE40HX8K", ("--hx8k", "--package", "ct256")),
    Board(
        "icebreaker",
        ("icebreaker.v", "ice40up5k_spram.v"),
        "iCE40UP5K",
        ("--up5k", "--package", "sg48"),
    ),
)


def check(weft: Weft, board: Board) -> str:
    """Routing fails unless the design meets the 12 MHz of the boards' clock."""
    folder = PICORV32.root() / "picosoc"
    files = tuple(folder / name for name in (*board.own_files, *SHARED_FILES))
    result = weft.synthesize(Sources(board.top, files), board.top, "--part", board.part)
    inputs = ["--json", str(result.netlist.file), "--pcf", str(folder / f"{board.top}.pcf")]
    command = ["nextpnr-ice40", *board.placement, *inputs, "--freq", "12", "--asc", "routed.asc"]
    execute(command, result.folder, "nextpnr.log")
    execute(["icepack", "routed.asc", "bitstream.bin"], result.folder, "icepack.log")
    size = (result.folder / "bitstream.bin").stat().st_size
    luts = result.netlist.area(ICE40.cells)["luts"]
    return f"{luts:.0f} LUTs, a bitstream of {size} bytes"
