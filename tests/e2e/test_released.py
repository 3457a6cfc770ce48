"""What a release wrote must open in every later one. Each folder of tests/released is one."""
import json

from harness import ROOT, ProgramTest

RELEASES = sorted((ROOT / "tests/released").iterdir())


def stored(pattern):
    paths = [path for release in RELEASES for path in sorted(release.glob(pattern))]
    assert paths, pattern
    return paths


def options_in(path):
    return path.with_name(path.name.split(".")[0] + ".options").read_text().split()


class Released(ProgramTest):
    def test_traces_are_confirmed_and_written_again_byte_for_byte(self):
        for trace in stored("*.trace.yaml"):
            with self.subTest(trace.name):
                self.run_program("check", trace)
                self.run_program("render", trace)
                problem, *options = options_in(trace)
                self.assertEqual(self.output("trace", trace.parent / problem, *options),
                                 trace.read_text())

    def test_worksheets_keep_their_full_marks(self):
        for worksheet in stored("*.worksheet.yaml"):
            with self.subTest(worksheet.name):
                problem, *options = options_in(worksheet)
                report = self.output("check", worksheet.parent / problem, worksheet, *options,
                                     "--format", "json")
                self.assertEqual(json.loads(report)["score"], "1")

    def test_exercises_are_graded_and_their_seeds_give_the_same_problems(self):
        for folder in stored("exercise-*/"):
            if not folder.is_dir():
                continue
            with self.subTest(folder.name):
                self.run_program("grade", folder, folder / "lecturer/solved", "-o", folder.name)
                self.assertIn("100", (self.folder / folder.name / "gradebook.csv").read_text())
                self.run_program("exercise", *options_in(folder), "-o", "again", "--force")
                problem = "lecturer/problems/s001.yaml"
                self.assertEqual((self.folder / "again" / problem).read_text(),
                                 (folder / problem).read_text())
