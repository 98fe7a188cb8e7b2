import os
import resource
import signal
import subprocess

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
