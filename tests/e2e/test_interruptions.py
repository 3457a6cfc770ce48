"""A full disk and Ctrl-C."""
import os
import resource
import signal
import subprocess
import time

from harness import PROGRAM, ProgramTest


class Interruptions(ProgramTest):
    def start(self, *arguments, **options):
        (self.folder / "scratch").mkdir()
        environment = {**os.environ, "TMPDIR": str(self.folder / "scratch"),
                       "PATH": f"{self.folder / 'bin'}:{os.environ['PATH']}"}
        run = subprocess.Popen([PROGRAM, *arguments], cwd=self.folder, env=environment, text=True,
                               stderr=subprocess.PIPE, stdout=subprocess.DEVNULL, **options)
        self.addCleanup(run.communicate)
        self.addCleanup(run.kill)
        return run

    def files(self):
        return sorted(str(path.relative_to(self.folder)) for path in self.folder.rglob("*"))

    def interrupt_latex(self, number, *arguments):
        """A stand-in for LaTeX holds the program at a point where it has temporary files."""
        self.write("bin/pdflatex", "#!/bin/sh\necho > page.log\nexec sleep 600\n").chmod(0o755)
        run = self.start(*arguments, preexec_fn=lambda: signal.signal(number, signal.SIG_DFL))
        while run.poll() is None and not any(name.endswith("page.log") for name in self.files()):
            time.sleep(0.02)
        run.send_signal(number)
        self.assertEqual(run.wait(), -number)
        self.assertEqual(self.files(), ["bin", "bin/pdflatex", "scratch"])

    def test_ctrl_c_while_a_file_is_made(self):
        self.interrupt_latex(signal.SIGINT, "render", "footbridge", "-o", "steps.pdf")

    def test_a_request_to_end_while_a_folder_is_made(self):
        self.interrupt_latex(signal.SIGTERM, "exercise", "--kind", "critical-path", "--seed", "1",
                             "--format", "pdf", "-o", "week")

    def test_a_full_device(self):
        self.assertIn("the disk is full", self.refusal("trace", "footbridge", "-o", "/dev/full"))

    def test_no_room_for_temporary_files(self):
        # A limit on the size of files stands in for a full disk.
        run = self.start("figure", "footbridge", "-o", "-",
                         preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (10, 10)))
        self.assertRegex(run.stderr.read(), "scratch: .* the disk is full")
        self.assertEqual(run.wait(), 2)
