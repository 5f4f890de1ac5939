"""Writes Verilog again with other signal names, and with its statements and files reordered."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from random import Random

from weftbench.designs import Sources

_TOKEN = re.compile(
    r"""//[^\n]*|/\*.*?\*/|\s+|"(?:\\.|[^"\\])*"|\\\S+|'[sS]?[bodhBODH]\s*[\w?]+|[`$]?\w[\w$]*|.""",
    re.DOTALL,
)
_IDENTIFIER = re.compile(r"[A-Za-z_][\w$]*")
_DECLARING = {"input", "output", "inout", "wire", "reg"}
_NOT_NAMES = {*_DECLARING, "signed", "integer"}
_OPENING = {"begin", "case", "casez", "casex", "generate", "function", "task", "`ifdef", "`ifndef"}
_CLOSING = {"end", "endcase", "endgenerate", "endfunction", "endtask", "`endif"}


def scramble(sources: Sources, folder: Path) -> Sources:
    random = Random(1)
    headers = [file for include in sources.includes for file in sorted(include.glob("*.v*"))]
    texts = {file: _TOKEN.findall(file.read_text("latin-1")) for file in (*sources.files, *headers)}
    signals = sorted({name for tokens in texts.values() for name in _signals(tokens)})
    numbers = random.sample(range(len(signals)), len(signals))
    renamed = {name: f"s{number}_" for name, number in zip(signals, numbers, strict=True)}
    renamed.pop(sources.top, None)
    for file, tokens in texts.items():
        text = "".join(renamed.get(token, token) for token in _reordered(tokens, random))
        (folder / file.name).write_text(text, "latin-1")
    files = tuple(folder / file.name for file in reversed(sources.files))
    return replace(sources, files=files, includes=(folder,))


def _is_blank(token: str) -> bool:
    return token.isspace() or token.startswith(("//", "/*"))


def _is_name(token: str) -> bool:
    return token not in _NOT_NAMES and _IDENTIFIER.fullmatch(token) is not None


def _signals(tokens: Sequence[str]) -> Iterator[str]:
    """The names that nets and variables are declared with."""
    declaring, brackets = False, 0
    for token in tokens:
        brackets += (token == "[") - (token == "]")
        if token in _DECLARING:
            declaring = True
        elif brackets == 0 and token in (";", "=", ")", "("):
            declaring = False
        elif declaring and brackets == 0 and _is_name(token):
            yield token


def _reordered(tokens: Sequence[str], random: Random) -> Iterator[str]:
    """Moves each module's outermost assign and always statements to its end, shuffled."""
    moved: list[Sequence[str]] = []
    for item in _items(tokens):
        first = next((token for token in item if not _is_blank(token)), None)
        # A comment may switch synthesis off for the statements that follow it.
        if first in ("assign", "always") and not any("translate_" in token for token in item):
            moved.append(item)
            continue
        if first == "endmodule":
            random.shuffle(moved)
            yield from (token for statement in moved for token in ("\n", *statement, "\n"))
            moved = []
        yield from item


def _items(tokens: Sequence[str]) -> Iterator[Sequence[str]]:
    """Cuts the text after each statement or declaration that is not inside another."""
    significant = [index for index, token in enumerate(tokens) if not _is_blank(token)]
    start, depth = 0, 0
    for index, following in pairwise(significant):
        token = tokens[index]
        depth += (token in _OPENING or token == "(") - (token in _CLOSING or token == ")")
        if token == "module":
            depth = 0
        ends = token in (";", "endmodule") or token in _CLOSING
        if depth == 0 and ends and tokens[following] != "else":
            yield tokens[start : index + 1]
            start = index + 1
    yield tokens[start:]
