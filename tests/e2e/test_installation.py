"""What is installed must work outside the checkout."""
import os
import re
import shutil
import subprocess
import unittest
from pathlib import Path

from harness import PROGRAM, ROOT, ProgramTest

BUILD = Path(PROGRAM).parent
IS_SANITIZED = "CPMTRACE_SANITIZE:BOOL=ON" in (BUILD / "CMakeCache.txt").read_text()


@unittest.skipIf(IS_SANITIZED, "a sanitized library needs flags that users do not pass")
class Installation(ProgramTest):
    def call(self, *arguments):
        done = subprocess.run([*map(str, arguments)], cwd=self.folder, capture_output=True,
                              text=True, env={**os.environ, "MANWIDTH": "100", "LC_ALL": "C"})
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done.stdout + done.stderr

    def install(self):
        self.call("cmake", "--install", BUILD, "--prefix", self.folder / "first")
        return (self.folder / "first").rename(self.folder / "moved")

    def test_the_program_knows_its_examples(self):
        self.assertIn("29/2", self.call(self.install() / "bin/cpmtrace", "solve", "ferry"))

    def test_a_consumer_attaches_its_own_sink(self):
        prefix = self.install()
        shutil.copytree(ROOT / "tests/consumer", self.folder / "consumer")
        shutil.copy(ROOT / "tutorials/examples/ferry.yaml", self.folder)
        self.call("cmake", "-S", "consumer", "-B", "built", f"-DCMAKE_PREFIX_PATH={prefix}")
        self.call("cmake", "--build", "built")
        self.assertEqual(self.call("built/consumer", "ferry.yaml"),
                         "delta 4\ndelta 1\ndelta 4\ndelta 3/2\nduration 29/2\n")

    def test_the_tutorial_adds_a_method_from_outside(self):
        prefix = self.install()
        tutorial = prefix / "share/doc/cpmtrace/tutorials/own-method"
        self.assertLess(len((tutorial / "bellman_ford.cpp").read_text().splitlines()), 100)
        self.call("cmake", "-S", tutorial, "-B", "build", f"-DCMAKE_PREFIX_PATH={prefix}")
        self.call("cmake", "--build", "build")
        commands = re.findall(r"^build/mytrace .*", (tutorial / "README.md").read_text(), re.M)
        texts = [self.call(*command.split()) for command in commands]
        self.assertIn("so it is optimal", texts[0])
        self.assertIn("The network in step 2", (self.folder / "steps.html").read_text())
        self.assertIn("a quiet round", self.call("pdftotext", "steps.pdf", "-"))
        self.assertIn("a quiet round", self.output("render", "run.yaml"))
        self.assertIn("bellman-ford", self.call("build/mytrace", "solve", "--help"))
        self.assertIn("order=backwards", self.call("build/mytrace", "worksheet", "kitchen",
                                                   "--algorithm=bellman-ford", "--order=backwards"))
        self.call("build/mytrace", "check", "kitchen", "mine.yaml", "--order=backwards")

    def test_as_a_subproject_it_leaves_the_build_type_alone(self):
        self.write("parent/CMakeLists.txt",
                   "cmake_minimum_required(VERSION 3.22)\nproject(parent LANGUAGES CXX)\n"
                   f'add_subdirectory("{ROOT}" cpmtrace)\n')
        self.call("cmake", "-S", "parent", "-B", "built")
        cache = (self.folder / "built/CMakeCache.txt").read_text()
        self.assertIn("CMAKE_BUILD_TYPE:STRING=\n", cache)

    def test_the_man_page_has_every_command_and_no_warning(self):
        page = self.install() / "share/man/man1/cpmtrace.1"
        text = self.call("man", "--warnings", "-l", page)
        self.assertNotIn("warning", text)
        # Minimised systems replace man with a stub, so the content is read from the source.
        commands = re.findall(r"^  ([a-z]+) ", self.output("--help"), re.MULTILINE)
        self.assertIn("solve", commands)
        self.assertEqual(re.findall(r"^\.SS (\w+)", page.read_text(), re.MULTILINE), commands)

    @unittest.skipUnless(shutil.which("dpkg-deb"), "needs Debian's tools")
    def test_the_debian_package(self):
        self.call("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        package, = self.folder.glob("cpmtrace_*.deb")
        self.assertIn("libyaml-cpp", self.call("dpkg-deb", "--field", package, "Depends"))
        self.call("dpkg-deb", "--extract", package, "root")
        self.assertIn("29/2", self.call("root/usr/bin/cpmtrace", "solve", "ferry"))
