"""Puts the built JavaScript into the wheel. Everything else is in pyproject.toml."""

import os
import shutil
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

CHECKOUT = Path(__file__).resolve().parent.parent
DIST = CHECKOUT / (os.environ.get("ME_DIST") or "dist")


class BuildWithSolver(build_py):
    def run(self) -> None:
        if not (DIST / "serve.js").is_file():
            raise SystemExit(f"The solver is not built. Run `npm run build` in {CHECKOUT}.")
        super().run()
        target = Path(self.build_lib, "me_toolbox", "js")
        shutil.rmtree(target, ignore_errors=True)
        target.mkdir(parents=True)
        # The folders hold the libraries, which Python does not use.
        for name in (DIST / ".files").read_text().splitlines():
            if Path(name).name == name:
                shutil.copy(DIST / name, target)
        shutil.copy(CHECKOUT / "LICENSE", target)
        (target / "package.json").write_text('{ "type": "module" }\n')


setup(cmdclass={"build_py": BuildWithSolver})
