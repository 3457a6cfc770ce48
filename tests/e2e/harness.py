"""Runs the program named by $CPMTRACE in a scratch folder."""
import csv
import io
import json
import os
import re
import subprocess
import tempfile
import unittest
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("CPMTRACE", str(ROOT / "build" / "cpmtrace"))


class ProgramTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def run_program(self, *arguments, status=0, stdin="", env=None):
        done = subprocess.run([PROGRAM, *map(str, arguments)], input=stdin, capture_output=True,
                              encoding="utf-8", cwd=self.folder, env={**os.environ, **(env or {})},
                              timeout=900)
        self.assertEqual(done.returncode, status, done.stderr or done.stdout)
        return done

    def output(self, *arguments, **options):
        return self.run_program(*arguments, **options).stdout

    def refusal(self, *arguments, **options):
        return self.run_program(*arguments, status=2, **options).stderr

    def solve(self, *arguments, **options):
        return json.loads(self.output("solve", *arguments, "--format", "json", **options))

    def fill_in(self, path, values):
        """A workbook's bytes, with the values typed into its tinted cells in reading order."""
        values = iter(values)
        data = io.BytesIO()
        with zipfile.ZipFile(self.folder / path) as old, zipfile.ZipFile(data, "w") as new:
            for name in old.namelist():
                part = old.read(name).decode()
                if name.endswith("sheet1.xml"):
                    part = re.sub(r'(s="5")/>', lambda cell: f'{cell[1]} t="inlineStr"><is><t>'
                                  f'{next(values, "")}</t></is></c>', part)
                new.writestr(name, part)
        return data.getvalue()

    def graded(self, work, *options):
        """Sets an exercise, and gives the gradebook's row for one student's work: the values for
        the workbook, or None for the lecturer's solved worksheet."""
        self.output("exercise", *options, "--moodle", "--force", "-o", "set")
        submissions = "set/lecturer/solved" if work is None else "in"
        if work is not None:
            self.write("in/s001.xlsx", self.fill_in("set/students/s001/s001-worksheet.xlsx", work))
        self.output("grade", "set", submissions)
        with open(self.folder / "set/marks/gradebook.csv", encoding="utf-8-sig") as book:
            row = next(csv.DictReader(book))
        return row["percent"], row["notes"]

    def quiz(self):
        """The question that graded() wrote for Moodle."""
        text = (self.folder / "set/lecturer/moodle.xml").read_text()
        return text[:text.index("<generalfeedback")]
