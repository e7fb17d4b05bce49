"""The life of the Node process."""

import os
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from support import ECOLI, ecoli

import me_toolbox
from me_toolbox import connection


class Process(unittest.TestCase):
    def test_death(self):
        model = ecoli("me")
        growth = model.slim_optimize()
        connection.connect()._process.kill()
        self.assertRaisesRegex(me_toolbox.NodeError, "died", model.slim_optimize)
        self.assertAlmostEqual(model.slim_optimize(), growth, 14)

    def test_interrupt(self):
        model = ecoli("me")
        growth, process = model.slim_optimize(), connection.connect()
        with self.assertRaises(KeyboardInterrupt), mock.patch.object(connection, "STOP_SECONDS", 60):
            vary = {"EX_o2_e.lb": range(-300, 0), "EX_glc__D_e.lb": range(-100, 0)}
            me_toolbox.sweep(ECOLI, vary, progress=lambda _: signal.raise_signal(signal.SIGINT))
        self.assertIs(connection.connect(), process)
        self.assertAlmostEqual(model.slim_optimize(), growth, 14)

    def test_ends_with_a_python_that_is_killed(self):
        """Node shares Python's standard error, so `run` returns only when Node has gone too."""
        script = "import os, me_toolbox; print(me_toolbox.connection.connect().pid, flush=True); os._exit(0)"
        self.assertGreater(int(subprocess.run([sys.executable, "-c", script], capture_output=True).stdout), 0)

    def test_missing_or_old_node(self):
        me_toolbox.shutdown()
        name, first_line = ("node.cmd", "@echo off") if os.name == "nt" else ("node", "#!/bin/sh")
        with tempfile.TemporaryDirectory() as folder, mock.patch.dict(os.environ, ME_NODE=str(Path(folder, name))):
            self.assertRaisesRegex(me_toolbox.NodeError, "no program.*nodejs.org", me_toolbox.fba, ECOLI)
            Path(folder, name).write_text(first_line + "\necho v18.1.0\n")
            Path(folder, name).chmod(0o755)
            self.assertRaisesRegex(me_toolbox.NodeError, "v18.1.0.*20 or later", me_toolbox.fba, ECOLI)
