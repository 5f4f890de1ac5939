"""Weft's lint findings on the benchmark designs, beside Verilator's warnings."""

import argparse
import json
import re
import sys
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from weftbench import catalogue, weft
from weftbench.cache import scratch
from weftbench.designs import Sources
from weftbench.process import ToolError, execute, progress
from weftbench.table import align

WIDTH_RULES = ("width-extend", "width-operand", "width-index", "width-condition")

COUNTERPARTS = {
    "ALWCOMBORDER": ("read-before-write",),
    "BLKSEQ": ("blocking-in-ff",),
    "CASEINCOMPLETE": ("case-incomplete",),
    "CASEOVERLAP": ("case-overlap",),
    "CASEX": ("casex",),
    "CMPCONST": ("const-compare",),
    "COMBDLY": ("nonblocking-in-comb",),
    "DECLFILENAME": ("name-file",),
    "IMPLICIT": ("implicit-net",),
    "LATCH": ("latch",),
    "MULTIDRIVEN": ("multi-driven",),
    "PINCONNECTEMPTY": ("port-open-input",),
    "PINMISSING": ("port-open-input",),
    "SELRANGE": ("index-range",),
    "SYNCASYNCNET": ("reset-mixed",),
    "UNDRIVEN": ("undriven",),
    "UNOPTFLAT": ("comb-loop",),
    "UNSIGNED": ("const-compare",),
    "UNUSEDPARAM": ("unused-param",),
    "UNUSEDSIGNAL": ("unused-signal", "unused-input", "unused-bits"),
    "VARHIDDEN": ("shadow",),
    "WIDTH": (*WIDTH_RULES, "width-trunc", "width-port", "literal-overflow", "const-compare"),
    "WIDTHCONCAT": ("unsized-concat",),
}
"""The rules that stand for each of Verilator's warnings."""

OPTIONAL = (*WIDTH_RULES, "name-file", "unused-bits", "unsized-concat")
"""Those of them that are off by default."""

WARNING = re.compile(r"^%Warning-(\w+): (\S+?):(\d+):\d+: (.*)$", re.MULTILINE)


@dataclass(frozen=True, order=True)
class Remark:
    """A finding or a warning. Designs that share a file share its remarks."""

    kind: str
    file: str
    line: int
    message: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.message} [{self.kind}]"


def findings(tool: weft.Weft, sources: Sources, folder: Path) -> set[Remark]:
    report = ["--fail-on", "never", "--format", "json", "-o", "lint.json"]
    report += [word for rule in OPTIONAL for word in ("--enable", rule)]
    execute([*tool.command, "lint", *weft.arguments(sources), *report], folder, "weft.log")
    return {
        Remark(found["rule"], found["file"], found["line"], found["message"])
        for found in json.loads((folder / "lint.json").read_text())["findings"]
    }


def warnings(sources: Sources, folder: Path) -> set[Remark]:
    command = ["verilator", "--lint-only", "-Wall", "-Wno-fatal", "--no-timing", "-DSYNTHESIS"]
    command += [f"-G{name}={value}" for name, value in sources.parameters.items()]
    try:
        execute([*command, "--top-module", sources.top, *sources.words()], folder, "verilator.log")
    except ToolError:
        progress("  Verilator reports an error, so its warnings may be incomplete")
    log = (folder / "verilator.log").read_text(errors="replace")
    return {Remark(kind, file, int(line), text) for kind, file, line, text in WARNING.findall(log)}


def unmatched(theirs: set[Remark], ours: set[Remark]) -> list[Remark]:
    """The warnings with no finding of a like rule on their line."""
    places = {(remark.kind, remark.file, remark.line) for remark in ours}
    return sorted(
        remark
        for remark in theirs
        if not any(
            (rule, remark.file, remark.line) in places for rule in COUNTERPARTS.get(remark.kind, ())
        )
    )


def tables(by_default: set[Remark], theirs: set[Remark], missed: Sequence[Remark]) -> str:
    rules = Counter(remark.kind for remark in by_default)
    kinds = Counter(remark.kind for remark in theirs)
    alone = Counter(remark.kind for remark in missed)
    first = [[rule, str(count)] for rule, count in sorted(rules.items())]
    second = [[kind, str(count), str(count - alone[kind])] for kind, count in sorted(kinds.items())]
    return "\n\n".join(
        [
            align([["Rule", "Findings"], *first]),
            align([["Verilator", "Warnings", "Also in Weft"], *second]),
        ]
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--designs", type=catalogue.parse_names, default="all,sv,microwatt")
    parser.add_argument("--list", action="store_true", help="print each finding and each miss")
    weft.add_option(parser)
    options = parser.parse_args()
    by_default: set[Remark] = set()
    optional: set[Remark] = set()
    theirs: set[Remark] = set()
    try:
        for design in options.designs:
            progress(design.name)
            sources, folder = design.sources(), scratch(f"lint-{design.name}")
            found = findings(options.weft, sources, folder)
            by_default |= {remark for remark in found if remark.kind not in OPTIONAL}
            optional |= found
            theirs |= set() if sources.vhdl else warnings(sources, folder)
    except ToolError as error:
        print(error, file=sys.stderr)
        return 1
    missed = unmatched(theirs, optional)
    if options.list:
        print(*sorted(by_default), "", *missed, "", sep="\n")
    print(tables(by_default, theirs, missed))
    return 0
