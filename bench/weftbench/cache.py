"""The git-ignored folder of installed packages and of results that need not be made twice."""

import hashlib
import os
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from weftbench.process import execute

ROOT = Path(__file__).resolve().parents[2]
CACHE = Path(os.environ.get("WEFT_CACHE", ROOT / ".cache")).resolve()
WORK = Path(os.environ.get("WEFT_WORK", CACHE / "work")).resolve()


def digest(*parts: str | Path) -> str:
    """A hash of some strings and of the contents of some files."""
    total = hashlib.sha256()
    for part in parts:
        content = part.read_bytes() if isinstance(part, Path) else part.encode()
        total.update(hashlib.sha256(content).digest())
    return total.hexdigest()[:16]


def cached(name: str, fill: Callable[[Path], object]) -> Path:
    """The folder of that name, filled first if it is missing. It appears whole or not at all."""
    folder = CACHE / name
    if not folder.exists():
        folder.parent.mkdir(parents=True, exist_ok=True)
        draft = Path(tempfile.mkdtemp(dir=folder.parent, prefix=".draft-"))
        try:
            fill(draft)
            if not folder.exists():
                draft.rename(folder)
        finally:
            shutil.rmtree(draft, ignore_errors=True)
    return folder


def scratch(name: str) -> Path:
    """An empty folder that stays for inspection until the next run."""
    folder = WORK / name
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    return folder


def python_in(package: Path, code: str) -> tuple[str, ...]:
    """A command that runs a line of Python against an installed package."""
    return ("env", f"PYTHONPATH={package}", sys.executable, "-c", "import sys; " + code)


def install(requirement: str, *, dependencies: bool = False) -> Path:
    """The folder that holds a PyPI package, given as name==version."""

    def fill(folder: Path) -> None:
        pip = [sys.executable, "-m", "pip", "install", "--no-compile", "--target", "."]
        execute([*pip, *([] if dependencies else ["--no-deps"]), requirement], folder, "pip.log")

    return cached("packages/" + requirement.replace("==", "-"), fill)
