"""Finds Node and the built solver."""

import os
import re
import shutil
import subprocess
from pathlib import Path
from typing import List

from .errors import NodeError

OLDEST_NODE = 20
ADVICE = (
    f"ME Toolbox needs Node.js {OLDEST_NODE} or later. Get it from https://nodejs.org or with "
    "`conda install -c conda-forge nodejs`, and put it on the PATH or name it in ME_NODE."
)


def find_node() -> str:
    name = os.environ.get("ME_NODE") or "node"
    node = shutil.which(name)
    if node is None:
        raise NodeError(f"There is no program {name}. {ADVICE}")
    try:
        version = subprocess.run([node, "--version"], capture_output=True, text=True).stdout.strip()
    except OSError as error:
        raise NodeError(f"Cannot run {node}: {error}. {ADVICE}") from error
    major = re.match(r"v(\d+)", version)
    if major is None or int(major[1]) < OLDEST_NODE:
        raise NodeError(f"{node} has the version {version or 'unknown'}. {ADVICE}")
    return node


def find_server() -> Path:
    """A wheel has the JavaScript inside the package, and a checkout in its build folder."""
    package = Path(__file__).resolve().parent
    checkout = package.parent.parent
    for folder in (package / "js", checkout / (os.environ.get("ME_DIST") or "dist")):
        if (folder / "serve.js").is_file():
            return folder / "serve.js"
    raise NodeError(f"The solver is not built. Run `npm run build` in {checkout}.")


def server_command() -> List[str]:
    return [find_node(), str(find_server())]
