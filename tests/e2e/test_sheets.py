"""What a sheet and a blank worksheet ask for is what `grade` reads and counts."""
import csv
import html
import io
import re

from harness import ROOT, ProgramTest

EXAMPLES = ROOT / "tutorials/examples"
TWO_JOBS = "activities: [{id: A, duration: 4}, {id: B, duration: 3}]"


class Sheets(ProgramTest):
    def set_exercise(self, problem, *options):
        self.output("exercise", "--problem", problem, *options, "--force", "-o", "out",
                    env={"PATH": "/nonexistent"})

    def grade(self, name, work):
        self.write(f"in-{name}/s001-{name}", work)
        book = self.output("grade", "out", f"in-{name}", "--plain-csv", "-o", "-")
        return next(csv.DictReader(io.StringIO(book)))

    def sheet_filled_in(self, steps, answer, heading=("Answer",)):
        page = (self.folder / "out/students/s001/s001-sheet.html").read_text()
        headings = [[html.unescape(re.sub("<.*?>", "", cell))
                     for cell in re.findall("<th .*?</th>", row)]
                    for row in re.findall(r'<th scope="col".*</th>', page)]
        text = io.StringIO()
        csv.writer(text).writerows([headings[-2], *steps, heading, headings[-1], answer])
        return text.getvalue()

    def assert_full_marks(self, steps, answer):
        for heading in (["Answer"], []):
            row = self.grade("work.csv", self.sheet_filled_in(steps, answer, heading))
            self.assertEqual((row["percent"], row["result"], row["notes"]), ("100", "correct", ""))

    def test_the_tables_of_a_critical_path_sheet(self):
        self.set_exercise(self.write("two.yaml", TWO_JOBS))
        self.assert_full_marks([["A", 0, 4, 0, 4, 0, 0], ["B", 0, 3, 1, 4, 1, 1]], [4, "A"])

    def test_the_tables_of_a_crashing_sheet(self):
        self.set_exercise(EXAMPLES / "footbridge.yaml")
        self.assert_full_marks([["start", "", "", "", 12, 175], [1, "C", "", 1, 11, 176],
                                [2, "A E", "C", 1, 10, 182], [3, "A E", "", 1, 9, 189], [4], [5]],
                               [9, 189])

    def test_the_tables_of_a_divisible_sheet(self):
        self.set_exercise(EXAMPLES / "archive.yaml")
        steps = [[1, "1-2-3-4", 1, "", "", 1], [2, "{1}", "δ = M-4", "0 4 5 M+5", "M+4", 1],
                 [3, "{1, 2, 3}", "M-4", "0 4 5 9", 8, 1]]
        self.assert_full_marks(steps, [9, 4, 4])
        row = self.grade("work.csv", self.sheet_filled_in(steps, [9, 5, 3]))
        self.assertEqual(row["result"], "mistake in the answer")

    def test_a_column_that_was_read_by_its_content_is_reported(self):
        self.set_exercise(EXAMPLES / "footbridge.yaml")
        row = self.grade("work.csv", "shorten,put back,by\nC,,1\nA E,C,1\n")
        self.assertIn("'put back' was read as 'lengthen'", row["notes"])

    def test_leaving_out_a_result_scores_no_more_than_getting_it_wrong(self):
        times = "early_start: {A: 0, B: 0}, late_start: {A: 0, B: 1}, duration: 4"
        for problem, given, wrong, lacking in [
                (self.write("two.yaml", TWO_JOBS), f"{times}, critical: [A], tf: {{A: 0, B: 1}}",
                 "ff: {A: 2, B: 2}", "every free float"),
                (EXAMPLES / "ferry.yaml", "duration: 29/2", "allocation: {1-2: 25}",
                 "the part at each location"),
                (self.write("total.yaml", self.output("examples", "footbridge")
                            .replace("deadline: 9", "indirect_cost: 6.5")),
                 "duration: 10, cost: 182", "total_cost: 1", "the total cost")]:
            self.set_exercise(problem)
            tried = self.grade("tried.yaml", f"answer: {{{given}, {wrong}}}")
            left = self.grade("left.yaml", f"answer: {{{given}}}")
            self.assertEqual((left["percent"], left["result"]), (tried["percent"], "unfinished"))
            self.output("grade", "out", "in-left.yaml", "--force")
            self.assertIn(f"The task also asks for {lacking}.",
                          (self.folder / "out/marks/feedback/s001-feedback.html").read_text())

    def test_the_lines_of_a_blank_worksheet_can_be_filled_in_where_they_stand(self):
        for problem, options, line, values in [
                ("footbridge", [], "shorten: [ACTIVITY, ...], by", ["[C]", 1, 11, 176]),
                ("ferry", [], "path", ["[1, 2, 3, 4, 5]", 1]),
                ("ferry", ["--algorithm", "jewell"], "cover: LOCATION, lab", ["1-2", "[2, 3]", 4])]:
            work = self.output("worksheet", problem, *options)
            template = next(row for row in work.splitlines() if row.startswith("#  - {" + line))
            filled = template[1:]
            for value in values:
                filled = re.sub(r"\[[A-Z]+, \.\.\.\]|NUMBER|LOCATION", str(value), filled, count=1)
            mine = self.write("mine.yaml", work.replace(template, filled))
            self.assertIn("Right so far", self.output("check", problem, mine))
