"""Programs, files and commands of the last release must give what they gave with it."""

from harness import BUILD, ROOT, Case

RELEASED = ROOT / "tests/released"


class Released(Case):
    def test_the_recorded_session_prints_the_same(self):
        (self.folder / "examples").symlink_to(RELEASED / "examples")
        self.check_session((RELEASED / "session.txt").read_text(), BUILD / "tests/released")

    def test_the_parser_from_bison_prints_the_same(self):
        self.require("bison")
        program = BUILD / "tests/released/released_bison"
        self.assertEqual(self.run_program(program, text="1 + 2 × 3\n-(8 - 4)").out, "7\n-4\n")
