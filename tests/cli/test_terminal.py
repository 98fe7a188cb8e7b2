import os
import pty
import re
import subprocess
import time

from harness import NERODE, ROOT, Case


class Terminal(Case):
    def shown(self, *words, delay=0, **environment):
        """What a terminal gets on standard error, if the source takes `delay` seconds to arrive."""
        terminal, stderr = pty.openpty()
        with subprocess.Popen(
            [NERODE, *words, "-f", "-"],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=stderr,
            env={"TERM": "xterm", **environment},
        ) as run:
            run.stdin.write(b"a*" + 70000 * b"\n")  # more than a pipe holds, so it has started
            run.stdin.flush()
            time.sleep(delay)
            run.communicate()
        os.write(stderr, b"end")
        text = os.read(terminal, 10000).decode()
        os.close(terminal)
        os.close(stderr)
        return text

    def test_progress_shows_after_a_second_and_is_erased_before_a_message(self):
        text = self.shown("gen", delay=1.2)
        self.assertRegex(
            text, r"^\r\x1b\[Knerode: simplify\.\.\. \d+ s(.*\r)?\r\x1b\[K\x1b\[1m<stdin>"
        )
        self.assertNotIn("\x1b", self.shown("gen", delay=1.2, TERM="dumb"))

    def test_no_color_is_obeyed(self):
        self.assertNotIn("\x1b[1m", self.shown("gen", NO_COLOR="1"))


class Manuals(Case):
    def commands(self):
        return re.findall(r"^  ([a-z]+)  ", self.nerode("--help").out, re.MULTILINE)

    def completions(self, *words):
        script = (
            'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1));'
            '_nerode "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}"'
        )
        source = ROOT / "packaging/completion.bash"
        return self.run_program("bash", "-c", script, source, NERODE, *words).out.split()

    def test_the_man_page_has_every_command_and_option(self):
        page = (ROOT / "packaging/nerode.1").read_text().replace("\\-", "-")
        self.assertIn("equiv", self.commands())
        for command in self.commands():
            self.assertIn(f".BI {command} ", page)
            for option in re.findall(r"--[a-z-]+", self.nerode(command, "--help").out):
                self.assertIn(option, page)

    def test_completion_offers_commands_options_and_their_values(self):
        self.assertEqual(self.completions("s"), ["scan", "show", "stats"])
        self.assertEqual(self.completions("gen", "--na"), ["--namespace"])
        self.assertEqual(self.completions("scan", "some"), [])
        for words in ["op"], *(
            ["show", x] for x in ["--minimizer", "--stage", "--format", "--from"]
        ):
            known = re.search(
                r"s are (.*)",
                self.nerode(*words, "?", self.write("a.fa", "a\n->*p p"), status=2).err,
            )
            self.assertEqual(sorted(self.completions(*words, "")), sorted(known[1].split(", ")))
