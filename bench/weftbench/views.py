"""What the schematics cost a synthesis, and how quickly the workbench answers for them."""

import argparse
import json
import os
import subprocess
import time
import urllib.parse
import urllib.request
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from weftbench import table, weft
from weftbench.designs import CVA6, DESIGNS, Design
from weftbench.process import ToolError, progress

TILES = Design("tiles", None, "bench/harness", ("tiles.v",), "tiles")
LEVEL_SIZE = 500
MOST_LEVELS_TRIED = 150
VIEWS = ("rtl", "technology")


@dataclass(frozen=True)
class Server:
    """A running workbench."""

    address: str
    process: int

    def ask(self, path: str, body: object = None, **query: str) -> Any:
        url = f"{self.address}api/{path}?{urllib.parse.urlencode(query)}"
        data = None if body is None else json.dumps(body).encode()
        request = urllib.request.Request(url, data, {"Content-Type": "application/json"})
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as answer:
            return json.load(answer)

    def cpu_seconds(self) -> float:
        fields = Path(f"/proc/{self.process}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def draw(self, view: str, level: str) -> int:
        at = {"view": view, "level": level, "steps": []}
        return int(self.ask("schematic/draw", {"at": at, "force": False, "ticket": ""})["size"])

    def find(self, view: str, patterns: str) -> None:
        question = {
            "patterns": patterns,
            "kinds": ["instances"],
            "level": "",
            "below": True,
            "crossesLevels": False,
            "matchesCase": False,
            "writtenNames": False,
            "filter": "",
        }
        at = {"view": view, "level": "", "steps": []}
        self.ask("design/find", {"at": at, "question": question, "offset": 0})

    def typical_level(self) -> tuple[str, str]:
        """The view and path of a level whose number of parts is nearest to the stated size."""
        sizes: dict[tuple[str, str], int] = {}
        for view in VIEWS:
            levels = [""]
            for level in levels:
                below = self.ask("design/objects", view=view, level=level, folder="instances")
                levels += [entry["id"][2:] for entry in below["entries"]]
                del levels[MOST_LEVELS_TRIED:]
                sizes[view, level] = self.ask("design/level", view=view, level=level)["symbols"]
        # The top levels have been drawn already, and would come from the cache.
        lower = [place for place in sizes if place[1]] or list(sizes)
        return min(lower, key=lambda place: abs(sizes[place] - LEVEL_SIZE))


@contextmanager
def serving(tool: weft.Weft, folder: Path) -> Iterator[Server]:
    command = [*tool.command, "view", str(folder)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as child:
        try:
            address = child.stdout.readline().decode().strip() if child.stdout else ""
            if not address:
                raise ToolError(f"weft view did not start on {folder}")
            yield Server(address, child.pid)
        finally:
            child.terminate()


def timed(server: Server, action: Callable[[], object]) -> str:
    """Wall seconds, and the server's processor seconds."""
    wall, cpu = time.perf_counter(), server.cpu_seconds()
    action()
    return f"{time.perf_counter() - wall:.2f} / {server.cpu_seconds() - cpu:.2f}"


def answers(tool: weft.Weft, folder: Path) -> dict[str, str]:
    start = time.perf_counter()
    with serving(tool, folder) as server:
        server.draw("rtl", "")
        opened = f"{time.perf_counter() - start:.2f} / {server.cpu_seconds():.2f}"
        rows = {"From the command to the top RTL level": opened}
        rows["Then the top technology level"] = timed(server, lambda: server.draw("technology", ""))
        for view in VIEWS:
            for title, patterns in (("First", "u_*.q*"), ("Next", "*a*")):
                rows[f"{title} find, {view}"] = timed(server, partial(server.find, view, patterns))
        view, level = server.typical_level()
        rows["Draw the level nearest 500 objects"] = timed(server, lambda: server.draw(view, level))
        rows["Objects in that level"] = str(server.draw(view, level))
    return rows


def measure(tool: weft.Weft, design: Design, repeats: int) -> dict[str, str]:
    """Synthesis with and without the views takes turns, so that drift falls on both."""
    sources = design.sources()
    options = ("--family", "lut4") if design is TILES else ()
    without: list[float] = []
    runs = []
    for _ in range(repeats):
        plain = tool.synthesize(sources, "views-off", *options, "--set", "write_views=0")
        without.append(plain.cost.cpu_seconds)
        runs.append(tool.synthesize(sources, f"views-{design.name}", *options))
    runs = runs or [tool.synthesize(sources, f"views-{design.name}", *options)]
    folder = runs[-1].folder
    cpu = min(run.cost.cpu_seconds for run in runs)
    cells = json.loads((folder / "report.json").read_text())["cells"]
    return {
        "Cells": str(sum(cells.values())),
        "File of views, MB": f"{next(folder.glob('*.views')).stat().st_size / 1e6:.1f}",
        "Synthesis, processor seconds": f"{cpu:.2f}",
        "Added by the views": f"{cpu / min(without) - 1:+.1%}" if without else "-",
        **answers(tool, folder),
    }


def main() -> int:
    known = {design.name: design for design in (TILES, CVA6, *DESIGNS)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("designs", nargs="*", default=["tiles", "cva6"], metavar="DESIGN")
    parser.add_argument(
        "--repeats", type=int, default=3, help="pairs of syntheses; 0 for one and no comparison"
    )
    weft.add_option(parser)
    arguments = parser.parse_args()
    for name in arguments.designs:
        if name not in known:
            parser.error(f"there is no design '{name}'")
    try:
        arguments.weft.version()
        columns = []
        for name in arguments.designs:
            progress(name)
            columns.append(measure(arguments.weft, known[name], arguments.repeats))
    except ToolError as error:
        progress(str(error))
        return 1
    rows = [[title, *(column[title] for column in columns)] for title in columns[0]]
    print(table.align([["", *arguments.designs], *rows]))
    return 0
