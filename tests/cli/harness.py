import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("NERODE_BUILD", ROOT / "build"))
NERODE = BUILD / "nerode"
JSON_RULES = ROOT / "examples/json/json.rules"
C_RULES = ROOT / "examples/c/c.rules"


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

    def run_program(self, *words, text="", status=0, **options):
        """Fails unless the exit status is `status`, or that is None."""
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
