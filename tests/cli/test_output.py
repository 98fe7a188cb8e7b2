"""Reading and writing files and streams, with nothing lost."""

import os
import resource
import signal
import socket
import subprocess
import time

from harness import JSON_RULES, NERODE, Case


class Output(Case):
    def test_a_failed_run_leaves_the_old_file_whole(self):
        def small_disk():
            resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

        old = self.write("out.hpp", "old")
        self.assert_refused("gen", "-e", "(", "-o", old, saying="never closed")
        self.assert_refused(
            "gen", "-e", "a", "-o", old, saying="cannot write", preexec_fn=small_disk
        )
        self.assertEqual(old.read_text(), "old")
        self.assertEqual(os.listdir(self.folder), ["out.hpp"])

    def test_a_replaced_file_keeps_its_permissions_and_its_link(self):
        target = self.write("real.hpp", "old")
        target.chmod(0o640)
        (self.folder / "link.hpp").symlink_to("real.hpp")
        self.nerode("gen", JSON_RULES, "-o", "link.hpp")
        self.assertIn("namespace json", target.read_text())
        self.assertEqual(target.stat().st_mode & 0o777, 0o640)

    def test_a_full_disk_or_a_missing_folder_is_an_error(self):
        self.assert_refused("gen", "-e", "a", "-o", "/dev/full", saying="No space left")
        self.assert_refused(
            "gen", "-e", "a", "-o", "absent/x.hpp", saying="cannot write absent/x.hpp"
        )
        with open("/dev/full", "wb") as full:
            self.assert_refused("scan", "-e", "a", text="a", stdout=full, saying="No space left")

    def test_the_source_is_never_overwritten(self):
        source = self.write("a.rules", 'a = "a"')
        (self.folder / "alias").symlink_to("a.rules")
        self.assert_refused("gen", "a.rules", "-o", "alias", saying="overwrite the source")
        self.assertEqual(source.read_text(), 'a = "a"')

    def shell(self, command, **options):
        return self.run_program("bash", "-c", f'nerode="{NERODE}"; {command}', **options)

    def test_a_path_to_a_descriptor_writes_where_that_stands(self):
        (self.folder / "link").symlink_to("/dev/stdout")
        (self.folder / "folder").symlink_to("/dev/fd")
        for output in [
            "/dev/stdout >> log",
            "/dev/stderr 2>> log",
            "/dev/fd/7 7>> log",
            "/proc/self/fd/7 7>> log",
            "/proc/thread-self/fd/1 >> log",
            "/proc/$$/fd/8 8>&-",
            "link >> log",
            "folder/1 >> log",
        ]:
            with self.subTest(output):
                log = self.write("log", "old\n")
                self.shell(f"exec 8>> log; $nerode show -e ab --format regex -o {output}; exit $?")
                self.assertEqual(log.read_text(), "old\nab\n")
        self.shell("(echo 1; $nerode show -e ab --format regex -o /dev/stdout; echo 2) > log")
        self.assertEqual(log.read_text(), "1\nab\n2\n")

    def test_every_output_may_be_a_descriptor(self):
        self.write("a.l", "%%\na ;\n")
        for command, last in [
            ("gen -e a -o /dev/stdout", "namespace"),
            ("op star -e a --format att -o /dev/fd/1 --symbols /dev/stdout", "\n97\t97\n"),
            ("lex -o /dev/stdout --header-file=/dev/stdout a.l", "#undef yyIN_HEADER"),
        ]:
            log = self.write("log", "old\n")
            self.shell(f"$nerode {command} >> log")
            self.assertRegex(log.read_text(), f"(?s)^old\n.*{last}")

    def test_a_socket_can_be_named_as_the_output(self):
        ours, theirs = socket.socketpair()
        with ours, theirs:
            self.nerode("show", "-e", "ab", "--format", "regex", "-o", "/dev/stdout", stdout=theirs)
            self.assertEqual(ours.recv(100), b"ab\n")

    def test_a_file_that_is_input_and_output_is_refused_and_stays_whole(self):
        files = {"text": "ab\n", "a.rules": 'a = "a"\n', "a.l": "%%\na ;\n", "log": "old\n"}
        for name, content in files.items():
            self.write(name, content)
        for command, saying in [
            ("match -e ab text >> text", "text is also the output"),
            ("find -e ab < text >> text", "<stdin> is also the output"),
            ("scan -e ab log text >> text", "text is also the output"),
            ("gen a.rules >> a.rules", "overwrite the source"),
            ("gen - --from rules -o a.rules < a.rules", "overwrite the source"),
            ("gen -f text -o /dev/stdout >> text", "overwrite the source"),
            ("show a.rules --format att --symbols a.rules", "overwrite the source"),
            ("lex -o a.l < a.l", "overwrite the source"),
            ("lex -t --header-file=log a.l >> log", "two outputs would go to log"),
            ("gen -e a -o /dev/stdin < text", "cannot write"),
        ]:
            with self.subTest(command):
                self.assertIn(saying, self.shell(f"$nerode {command}", status=2).err)
                self.assertEqual({name: (self.folder / name).read_text() for name in files}, files)

    def test_an_output_that_cannot_feed_back_is_not_refused(self):
        text = self.write("text", "ab\n")
        self.shell("$nerode match -c -e ab text >> text")
        self.assertEqual(text.read_text(), "ab\n1\n")
        self.shell("$nerode op star -e a > star && $nerode scan -e a < /dev/null > /dev/null")

    def test_a_loop_of_links_is_an_error(self):
        (self.folder / "loop").symlink_to("loop")
        self.assert_refused("gen", "-e", "a", "-o", "loop", saying="levels of symbolic links")

    def read_slowly(self, stream, *words):
        """What nerode writes to a non-blocking pipe that has had the time to fill up."""
        ours, theirs = os.pipe()
        os.set_blocking(theirs, False)
        streams = {"stdout": subprocess.DEVNULL, stream: theirs}
        with subprocess.Popen([NERODE, *words], **streams), open(ours, "rb") as pipe:
            os.close(theirs)
            pipe.peek()
            time.sleep(0.2)
            return pipe.read()

    def test_a_non_blocking_output_gets_everything(self):
        text = self.write("text", "a\n" * 200000)
        self.assertEqual(self.read_slowly("stdout", "match", "-e", "a", text), text.read_bytes())
        rules = self.write("many.rules", 'a = "a"\n' * 2001)
        self.assertEqual(self.read_slowly("stderr", "check", rules).count(b"never win"), 2000)

    def test_a_non_blocking_input_is_waited_for(self):
        theirs, ours = os.pipe()
        os.set_blocking(theirs, False)
        with subprocess.Popen(
            [NERODE, "match", "-e", "a"], stdin=theirs, stdout=subprocess.PIPE
        ) as match, open(ours, "wb", buffering=0) as pipe:
            os.close(theirs)
            for _ in range(2):
                pipe.write(b"a\n")
                self.assertEqual(match.stdout.readline(), b"a\n")
                time.sleep(0.1)
        self.assertEqual(match.returncode, 0)

    def test_a_closed_pipe_ends_quietly(self):
        text = self.write("text", "a" * 500000)
        for handling in signal.SIG_DFL, signal.SIG_IGN:
            with subprocess.Popen(
                [NERODE, "scan", "-e", "a", text],
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                preexec_fn=lambda: signal.signal(signal.SIGPIPE, handling),
            ) as scan:
                scan.stdout.close()
                self.assertEqual(scan.stderr.read(), b"")
