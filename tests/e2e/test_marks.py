"""Marks that can be defended: habits that are read, work that earns little, and the review."""
import csv
import io
import re
import zipfile

from harness import ROOT, ProgramTest

EXAMPLES = ROOT / "tutorials/examples"
PASSES = """A,0,2,0,2,0,0
B,0,6,3,9,3,3
C,2,4,3,5,1,1
D,2,5,2,5,0,0
E,5,9,5,9,0,0
F,9,12,9,12,0,0
G,9,11,10,12,1,1
H,12,13,12,13,0,0
"""
HEADER = "Activity,ES,EF,LS,LF,TF,FF\n"
RESULTS = "Project duration,13\nCritical path,A-D-E-F-H\n"
CRASHES = "1,C,,1,11,176\n2,A E,C,1,10,182\n3,A E,,1,9,189\n"
STEPS = "Step,Shorten,Lengthen,By,Duration,Cost\n"


def on_its_side(table):
    rows = [row.split(",") for row in table.splitlines()]
    return "".join(",".join(column) + "\n" for column in zip(*rows))


class MarksTest(ProgramTest):
    def set_exercise(self, example, *options):
        problem = example if "/" in str(example) else EXAMPLES / f"{example}.yaml"
        self.output("exercise", "--problem", problem, *options, "--format", "latex", "-o", "out",
                    env={"PATH": "/nonexistent"})

    def grade(self, *options):
        done = self.run_program("grade", "out", "in", "--plain-csv", "-o", "-", *options)
        self.report = " ".join(done.stderr.split())
        return list(csv.DictReader(io.StringIO(done.stdout)))

    def percents(self, example, papers):
        """Each paper's per cent, by its name, which may end in its format."""
        self.set_exercise(example, "--count", len(papers))
        for number, (name, paper) in enumerate(papers.items(), 1):
            self.write(f"in/s{number:03} {name}{'' if '.' in name else '.csv'}", paper)
        return {name: row["percent"] for name, row in zip(papers, self.grade("--require-steps"))}

    def assert_full_marks(self, example, papers):
        self.assertEqual(self.percents(example, papers), dict.fromkeys(papers, "100"))


class Habits(MarksTest):
    def test_layouts_of_the_two_passes(self):
        table = HEADER + PASSES
        self.assert_full_marks("kitchen", {
            "header in two rows": "Activity,Earliest,,Latest,,Float,\n"
                                  ",Start,Finish,Start,Finish,Total,Free\n" + PASSES + RESULTS,
            "no header": PASSES + RESULTS,
            "on its side": on_its_side(table) + RESULTS,
            "results above": RESULTS + "\n" + table,
            "results beside": table.replace("FF\n", "FF,,Duration,13\n")
                                   .replace("\nB,", ",,Critical path,A D E F H\nB,"),
            "sentences": table + "The project takes 13 days.\nThe critical path is A-D-E-F-H.\n",
            "a cell for each activity": table + "Total,13\nCritical path,A,D,E,F,H\n",
            "own first and last rows": f"{HEADER}Start,0,0,0,0,0,0\n{PASSES}"
                                       f"End,13,13,13,13,0,0\n{RESULTS}",
            "ids with names": table.replace("\nD,", "\nD - Rewire,") + RESULTS,
            "blanks for zero": table.replace(",0,0\n", ",,\n") + RESULTS,
            "a list of paths": table + "\nPath,Length\nA-D-E-F-H,13\nB-F-H,10\n\n" + RESULTS,
            "Chinese": "工作,最早开始,最早完成,最迟开始,最迟完成,总时差,自由时差\n" + PASSES
                       + "总工期,13\n关键线路,A-D-E-F-H\n"})

    def test_layouts_of_crashing(self):
        self.assert_full_marks("footbridge", {
            "phrases": 'Action,Cost\nCrash C by 1 week,176\n"Crash A and E by 1, uncrash C",182\n'
                       "Crash A and E by 1,189\n",
            "signs": "Change,Cost\nC-1,176\nA-1 E-1 C+1,182\nA-1 E-1,189\n",
            "state first": "Duration,Cost,Crash,Uncrash,By\n12,175,C,,1\n11,176,A E,C,1\n"
                           "10,182,A E,,1\n9,189,,,\n",
            "a row for each activity":
                STEPS + "1,C,,1,11,176\n2,A,C,1,,\n,E,,1,10,182\n3,A,,1,,\n3,E,,1,9,189\n",
            "two tables": "Step,Shorten,Lengthen,By\n1,C,,1\n2,A E,C,1\n3,A E,,1\n\n"
                          "Step,Duration,Cost\n0,12,175\n1,11,176\n2,10,182\n3,9,189\n",
            "a row for each path": "Path,Start,1,2,3\nA-C-E,12,11,10,8\nA-D,11,11,10,9\n"
                                   "B-E,11,11,10,9\nCrash,,C,A E,A E\nUncrash,,,C,\n"
                                   "Cost,,1,6,7\n\nTotal cost,189\n",
            "a sum of costs": STEPS + "1,C,,1,11,1\n2,A E,C,1,10,6\n3,A E,,1,9,7\nTotal,,,3,,14\n",
            "negative lengths": STEPS + CRASHES.replace(",1,", ",-1,"),
            "steps in words": STEPS + re.sub("(?m)^(?=.)", "Step ", CRASHES) + "Step 4,Stop\n",
            "the problem first": "Activity,Normal,Crash,Slope\nA,4,2,3\nB,7,4,7\nC,4,2,1\n"
                                 "D,7,5,8\nE,4,2,4\n\n" + STEPS + CRASHES,
            "unknown headers": "Q0,Q1,Q2,Q3,Q4,Q5\n" + CRASHES})

    def test_events_numbered_from_zero_in_a_problem_that_numbers_them_from_one(self):
        key = self.output("worksheet", "archive", "--solved")
        self.assertIn("path: [1, 2, 3, 4]", key)

        def lowered(found):
            return re.sub(r"\d", lambda digit: str(int(digit[0]) - 1), found[0])
        work = re.sub(r"\[.*?\]|\d-\d:|\d(?=: )", lowered, key)
        self.assertIn("Score: 100", self.output("check", "archive", self.write("w.yaml", work)))

    def test_a_wrong_length_of_a_path_gets_a_remark_and_costs_nothing(self):
        work = self.write("work.csv", "Crash,By,A-C-E,A-D\nC,1,11,10\n")
        self.assertIn("The path A-D does not take 10, but 11",
                      " ".join(self.output("check", "footbridge", work).split()))

    def test_any_encoding_separator_and_case(self):
        text = "Tâche,DTO,FTO,DTA,FTA,Marge totale,Marge libre\n" + PASSES.replace("9,3,3", "9,3,2")
        text += "Durée,13\nChemin critique,A-D-E-F-H\n"
        papers = {f"{encoding} {number} {case.__name__}":
                  case(text).replace(",", separator).encode(encoding)
                  for encoding in ("utf-8", "utf-8-sig", "utf-16", "cp1252")
                  for number, separator in enumerate(",;\t") for case in (str.upper, str.lower)}
        self.assertEqual(self.percents("kitchen", papers), dict.fromkeys(papers, "98"))

    def test_a_class_list_in_any_encoding_separator_and_case(self):
        text = "Student ID,Prénom,Nom\n20231001.0,Zoé,Un\n20231002.0,René,Deux\n"
        self.write("in/mine.yaml", "student: 20231002.0\nanswer: {duration: 9, cost: 189}")
        for encoding, separator, case in [("utf-8", ",", str), ("utf-16", "\t", str.upper),
                                          ("cp1252", ";", str.lower), ("utf-8-sig", ";", str)]:
            roster = self.write("class.csv", case(text).replace(",", separator).encode(encoding))
            self.set_exercise("footbridge", "--roster", roster, "--force")
            self.assertEqual([(row["id"], row["name"].title(), row["percent"])
                              for row in self.grade()],
                             [("20231001", "Zoé Un", ""), ("20231002", "René Deux", "100")])


class Scheme(MarksTest):
    def test_poor_crashing(self):
        answer = "Duration,9\nCost,189\n"
        self.assertEqual(self.percents("footbridge", {
            "the answer as a step": "Step,Duration,Cost\n1,9,189\n" + answer,
            "the final schedule as a step": STEPS + "1,A E,,2,9,189\n" + answer,
            "a constant": STEPS + "1,A,,1,9,9\n2,A,,1,9,9\n3,A,,1,9,9\n",
            "the greedy rule": STEPS + "1,C,,1,11,176\n2,A E,,1,10,183\n3,A E,,1,9,190\n",
            "the same in one step": STEPS + "1,C,,1,11,176\n2,A E,,2,9,190\n",
            "one wrong cost": STEPS + "1,C,,1,11,176\n2,A E,C,1,10,181\n3,A E,,1,9,188\n"}),
            {"the answer as a step": "30", "the final schedule as a step": "30", "a constant": "0",
             "the greedy rule": "76", "the same in one step": "76", "one wrong cost": "90"})

    def test_no_step_below_a_crash_time_is_right(self):
        problem = self.write("problem.yaml", """activities:
          - {id: A, duration: 5, crash_duration: 4, slope: 1}
          - {id: B, after: [A], duration: 5, crash_duration: 3, slope: 2}""")
        work = self.write("work.csv", "shorten,by\nB,1\nB,2\n")
        report = self.output("check", problem, work, status=1)
        self.assertRegex(report, r"2 +shorten B by 2 +wrong")
        self.assertIn("An activity is shortened too far", report)

    def test_a_runaway_worksheet_is_reported_and_the_rest_are_marked(self):
        runaway = "shorten,by\n" + "".join(f"C,1/{100003 + k}\n" for k in range(2000))
        self.assertEqual(self.percents("footbridge", {"long": runaway, "right": STEPS + CRASHES}),
                         {"long": "", "right": "100"})
        self.assertIn("far more work than a hand computation", self.report)


class Review(MarksTest):
    # The third column is meant as the lengths, but too many of them are wrong to tell.
    ODD = "Step,Shorten,Hmm\n1,C,2\n2,A E,3\n"

    def setUp(self):
        super().setUp()
        self.set_exercise("footbridge", "--count", 3)
        self.write("in/s001.csv", self.ODD)
        self.write("in/s002.csv", self.ODD)
        self.write("in/s003.csv", STEPS + CRASHES.replace("182", "see above"))

    def marks(self, *options):
        return [(row["status"], row["percent"]) for row in self.grade(*options)]

    def test_what_was_not_understood_gets_no_mark_and_is_named(self):
        self.assertEqual(self.marks(), [("review", "")] * 3)
        self.assertIn("2 students have the column 'Hmm'", self.report)
        self.assertIn("'see above' for cost on line 3; what was read earns", self.report)

    def test_a_role_settles_it_for_the_class_and_is_remembered(self):
        settled = self.marks("--column", "hmm=by")
        self.assertEqual([status for status, _ in settled], ["marked", "marked", "review"])
        self.assertEqual(self.marks(), settled)
        self.assertEqual(self.marks("--column", "Hmm="), [("review", "")] * 3)

    def test_an_entered_mark_survives_marking_again(self):
        self.marks("--mark", "s001=55", "--mark", "s003=read")
        self.assertEqual(self.marks(), [("entered", "55"), ("review", ""), ("entered", "99")])
        self.output("grade", "out", "in")
        page = (self.folder / "out/marks/feedback/s001-feedback.html").read_text()
        self.assertIn("has set your mark at 55%", re.sub("<.*?>", "", page))
        self.assertEqual(self.marks("--mark", "s001=")[0], ("review", ""))

    def test_a_bad_ruling_is_refused_and_not_kept(self):
        for option, ruling, words in [("--mark", "s01=5", "did you mean 's001'"),
                                      ("--mark", "s001=101", "from 0 to 100"),
                                      ("--column", "Hmm=durtion", "did you mean 'duration'"),
                                      ("--column", "Hmm", "HEADING=ROLE")]:
            self.assertIn(words, self.refusal("grade", "out", "in", option, ruling))
        self.assertFalse((self.folder / "out/lecturer/decisions.yaml").exists())

    def test_several_guesses_under_unknown_labels_are_not_picked_from(self):
        self.write("in/s001.csv", "Shorten,By\nC,1\n\nFoo,188\nBar,189\nBaz,190\n")
        self.assertEqual(self.marks()[0], ("review", ""))


class Workbook(MarksTest):
    def sheet(self, path, number):
        with zipfile.ZipFile(self.folder / path) as book:
            return book.read(f"xl/worksheets/sheet{number}.xml").decode()

    def test_a_students_workbook_is_blank_until_it_is_filled_in(self):
        self.set_exercise("kitchen", "--count", 2)
        path = "out/students/{0}/{0}-worksheet.xlsx"
        cells = [cell for row in PASSES.split() for cell in row.split(",")[1:]]
        self.write("in/mine.xlsx", self.fill_in(path.format("s001"), [*cells, 13, "A-D-E-F-H"]))
        self.write("in/other.xlsx", self.fill_in(path.format("s002"), []))
        self.assertEqual([(row["status"], row["percent"], row["notes"]) for row in self.grade()],
                         [("marked", "100", ""), ("blank", "0", "")])

    def test_a_solved_workbook_is_right(self):
        for problem in (["kitchen"], ["footbridge"], ["ferry"], ["ferry", "--big-m", 100],
                        ["ferry", "--algorithm", "jewell"]):
            self.output("worksheet", *problem, "--solved", "-o", "key.xlsx")
            self.assertIn("Score: 100 of 100", self.output("check", problem[0], "key.xlsx"))

    def test_the_sheet_to_fill_in_does_not_depend_on_the_solution(self):
        for work in (1, 99):
            self.output("worksheet", "ferry", "--work", work, "-o", f"{work}.xlsx")
        self.assertEqual(self.sheet("1.xlsx", 1), self.sheet("99.xlsx", 1))

    def test_cells_to_fill_in_are_text(self):
        self.output("worksheet", "ferry", "-o", "mine.xlsx")
        with zipfile.ZipFile(self.folder / "mine.xlsx") as book:
            styles = book.read("xl/styles.xml").decode().split("<cellXfs")[1]
        self.assertEqual(re.findall(r'<xf numFmtId="(\d+)"', styles)[5], "49")

    def test_names_stay_text(self):
        problem = self.write("odd.yaml", """activities:
          - {id: "=1+1", name: "<f>&_x0041_", duration: 2}""")
        self.output("worksheet", problem, "-o", "odd.xlsx")
        self.assertIn('t="inlineStr"><is><t xml:space="preserve">=1+1<', self.sheet("odd.xlsx", 1))
        self.assertIn("&lt;f&gt;&amp;_x005F_x0041_", self.sheet("odd.xlsx", 2))
