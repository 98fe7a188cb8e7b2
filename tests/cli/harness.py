"""What the tests of the command line share."""

import json
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("NERODE_BUILD", ROOT / "build"))
NERODE = BUILD / "nerode"
JSON_RULES = ROOT / "examples/json/json.rules"
C_RULES = ROOT / "examples/c/c.rules"
OUTSIDE_TOOLS = ["bison", "cmake", "dot", "flex", "fstcompile", r"g\+\+", "gcc", "make", "meson"]


class Case(unittest.TestCase):
    """Each test runs in an empty folder of its own."""

    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def require(self, *tools):
        """Skips the test unless these programs are installed. ctest then says so too."""
        for tool in tools:
            if shutil.which(tool) is None:
                self.skipTest(f"{tool} is not installed")

    def run_program(self, *words, text="", status=0, **options):
        """Fails unless the exit status is `status`, or that is None."""
        if "/" not in str(words[0]):
            self.require(words[0])
        data = text if isinstance(text, bytes) else text.encode()
        options = {"stdout": subprocess.PIPE, "cwd": self.folder, "timeout": 600, **options}
        result = subprocess.run(
            list(map(str, words)), input=data, stderr=subprocess.PIPE, **options
        )
        result.out = (result.stdout or b"").decode(errors="surrogateescape")
        result.err = result.stderr.decode(errors="replace")
        if status is not None:
            self.assertEqual(
                result.returncode, status, f"{words}\n{result.out[-3000:]}{result.err}"
            )
        return result

    def nerode(self, *words, **options):
        return self.run_program(NERODE, *words, **options)

    def objects(self, *words, **options):
        lines = self.nerode(*words, "--json", **options).out.split("\n")[:-1]
        return [json.loads(line) for line in lines]

    def assert_refused(self, *words, saying, status=2, **options):
        result = self.nerode(*words, status=status, **options)
        self.assertIn(saying, result.err)
        return result

    def check_session(self, session, *folders, **environment):
        """Runs each line `$ command` in bash, with `folders` first on the PATH.

        The lines below a command are what it must print, and a line `...` stands for any lines.
        """
        self.require(*re.findall(rf"(?m)(?:^\$|&&|\|) ({'|'.join(OUTSIDE_TOOLS)}) ", session))
        path = os.pathsep.join([*map(str, folders), str(BUILD), os.environ["PATH"]])
        for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", session, re.MULTILINE):
            printed = subprocess.run(
                ["bash", "-c", command],
                cwd=self.folder,
                text=True,
                errors="replace",
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                stdin=subprocess.DEVNULL,
                env={**os.environ, "PATH": path, **environment},
            ).stdout
            pattern = "(?:.*\n)*".join(map(re.escape, re.split(r"(?m)^\.\.\.\n", shown)))
            if not re.fullmatch(pattern, printed):
                self.assertEqual(printed, shown, command)
