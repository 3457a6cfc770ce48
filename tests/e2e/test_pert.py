"""PERT from the command line: answers, tables, traces, marks and exercises."""
import csv
import json
import math
import random
import re
from fractions import Fraction
from statistics import NormalDist

from harness import ProgramTest

PERT = ("--algorithm", "pert")
# The numbers are those of an example in Beasley's OR-Notes.
TIED = """id,after,optimistic,likely,pessimistic
A,,8,10,12
B,,5,8,17
C,,9,10,11
D,B,1,2,3
E,"A, C",8,10,12
F,"D, E",5,6,7
G,"D, E",1,3,5
H,"F, G",2,5,8
I,G,2,4,6
J,H,4,5,8
K,H,2,2,2
"""


class PertTest(ProgramTest):
    def pert(self, table, *options):
        return self.solve(self.write("plan.csv", table), *PERT, *options)

    def words(self, *arguments):
        return " ".join(self.output(*arguments).split())


class Answers(PertTest):
    def test_of_tied_paths_the_most_variable_counts(self):
        answer = self.pert(TIED, "--deadline", 38)
        self.assertEqual((answer["duration"], answer["variance"]), ("109/3", "22/9"))
        self.assertIn("Just as long is C -> E -> F -> H -> J (variance 19/9)",
                      self.words("solve", "plan.csv", *PERT))

    def test_chances_agree_with_pythons_normal_distribution(self):
        chance = random.Random(3)
        for _ in range(12):
            mean, variance = chance.randint(30, 60), Fraction(chance.randint(1, 400), 9)
            date, level = mean + chance.randint(-12, 12), chance.randint(1, 999) / 1000
            answer = self.pert(f"id,duration,variance\nA,{mean},{variance}\n", "--deadline", date,
                               "--confidence", level, "--between", f"{date - 3},{date}")
            normal = NormalDist(mean, math.sqrt(variance))
            for key, value in (("probability", normal.cdf(date)),
                               ("probability_after", 1 - normal.cdf(date)),
                               ("probability_between", normal.cdf(date) - normal.cdf(date - 3)),
                               ("duration_at_confidence", normal.inv_cdf(level))):
                self.assertEqual(answer[key], f"{value:.6f}", key)

    def test_without_variance_the_date_is_met_or_missed(self):
        for date, chance in ((3, "0.000000"), (4, "1.000000")):
            answer = self.pert("id,a,m,b\nA,4,4,4\n", "--deadline", date, "--confidence", "90%")
            self.assertEqual(answer["probability"], chance)
            self.assertEqual(answer["duration_at_confidence"], "4.000000")
        self.output("render", "plan.csv", *PERT, "--deadline", 4, "--runs", 5, "-o", "a.html")

    def test_an_activity_that_a_path_only_touches_adds_no_variance(self):
        answer = self.pert("id,after,duration,variance\nA,,5,100\nB,A SS+2,8,3\n")
        self.assertEqual((answer["duration"], answer["variance"]), ("10", "3"))

    def test_a_riskier_path_is_named(self):
        self.assertIn("greater risk. D -> E -> G", self.words("solve", "kettle", *PERT))
        self.assertNotIn("greater risk", self.words("solve", "kettle", *PERT, "--deadline", 16))

    def test_a_riskier_path_is_found_among_many_longer_ones(self):
        rows = "".join(f"L{k},,{100 - k / 10},1\n" for k in range(20))
        answer = self.pert(f"id,after,duration,variance\n{rows}R,,90,400\n", "--deadline", 103)
        self.assertEqual(answer["near_critical_paths"][-1]["activities"], ["R"])

    def test_bad_options_are_refused_with_a_mend(self):
        for options, mend in ((["--confidence", 95], "95%"), (["--confidence", 1], "0.95"),
                              (["--confidence", 0], "0.95"),
                              (["--between", "9,3"], "earlier first"),
                              (["--runs", "1e8"], "10000000"), (["--runs", 0], "from 1"),
                              (["--seed", 2], "--runs"),
                              (["--runs", 5, "--distribution", "normal"], "triangular")):
            self.assertIn(mend, self.refusal("solve", "kettle", *PERT, *options))
        self.assertIn("optimistic", self.refusal("solve", "kitchen", *PERT))


class Tables(PertTest):
    def test_headers_of_a_spread(self):
        for header, variance in (("Variance", "3"), ("σ²", "3"), ("Var (days^2)", "3"), ("SD", "9"),
                                 ("Standard deviation", "9"), ("σ", "9"), ("Std. Dev.", "9")):
            answer = self.pert(f"Task,Mean,{header}\nA,5,3\n")
            self.assertEqual(answer["variance"], variance, header)
        answer = self.pert("id,duration,x\nA,5,3\n", "--columns", "deviation=x")
        self.assertEqual(answer["variance"], "9")

    def test_a_rounded_column_of_means_gives_way_to_the_estimates(self):
        table = "id,optimistic,likely,pessimistic,Expected time,Variance\nA,1,3,6,3.17,0.69\n"
        answer = self.pert(table)
        self.assertEqual((answer["duration"], answer["variance"]), ("19/6", "25/36"))
        self.assertEqual(self.solve("plan.csv")["duration"], "317/100")

    def test_only_pert_minds_a_bad_spread(self):
        for header, good, bad, cause in (
                ("variance", "1", "-2", "negative variance"),
                ("sd", "1", "-2", "negative standard"),
                ("variance", "1", "high", "high"),
                ("optimistic,likely,pessimistic", "1,2,3", "3,2,9", "must rise"),
                ("optimistic,likely,pessimistic", "1,2,3", "3,,9", "lacks one")):
            self.write("plan.csv", f"id,duration,{header}\nA,2,{good}\nB,5,{bad}\n")
            self.assertEqual(self.solve("plan.csv")["duration"], "5")
            self.assertRegex(self.refusal("solve", "plan.csv", *PERT), f"plan.csv:3: .*{cause}")

    def test_a_notice_points_to_pert(self):
        self.assertIn("--algorithm pert", self.run_program("solve", "kettle").stderr)
        self.assertNotIn("pert", self.run_program("solve", "kitchen").stderr)


class Traces(PertTest):
    OPTIONS = (*PERT, "--runs", 500, "--seed", 7, "--confidence", 0.9, "--between", "16,20")

    def test_a_seed_fixes_the_simulation(self):
        found = self.solve("kettle", *self.OPTIONS)["simulation"]
        self.assertEqual(found["probability"], "0.746000")

    def test_a_trace_is_told_like_its_run(self):
        self.write("lags.csv", "id,after,a,m,b\nA,,2,4,9\nB,A SS+1,3,5,8\nC,B FF+2,1,2,3\n")
        self.write("arrows.csv", "from,to,a,m,b\n1,2,2,4,9\n1,3,3,5,8\n2,3,0,0,0\n3,4,1,2,3\n")
        for problem in ("kettle", "lags.csv", "arrows.csv"):
            self.output("trace", problem, *self.OPTIONS, "-o", "run.yaml")
            self.assertIn("The trace is correct", self.output("check", "run.yaml"))
            self.assertEqual(self.output("render", "run.yaml"),
                             self.output("render", problem, *self.OPTIONS))

    def test_an_altered_result_is_found(self):
        trace = self.output("trace", "kettle", *self.OPTIONS)
        for key in ("variance", "probability", "runs_by_deadline", "histogram"):
            self.write("run.yaml", re.sub(rf"(?m)^    {key}: \[", rf"    {key}: [1", trace))
            self.assertIn("Not correct", self.output("check", "run.yaml", status=1), key)


class Marks(PertTest):
    ROWS = {"A": (5, "16/9"), "B": (6, "4/9"), "C": (4, "4/9"), "D": (10, 9), "E": (4, "4/9"),
            "F": (5, 1), "G": (2, "1/9")}
    RIGHT = {"path": "[A, B, C, G]", "duration": 17, "variance": "25/9", "deviation": "5/3",
             "z": 1.2, "probability": 0.8849}

    def marked(self, name, text, *options, problem="kettle", status=0):
        self.write(name, text)
        return json.loads(self.output("check", problem, name, *PERT, *options, "--format", "json",
                                      status=status))

    def mark(self, answer, rows=ROWS, *options, **more):
        steps = "".join(f"  - {{activity: {name}, mean: {mean}, variance: {variance}}}\n"
                        for name, (mean, variance) in rows.items())
        results = "".join(f"  {key}: {value}\n" for key, value in answer.items())
        return self.marked("work.yaml", f"steps:\n{steps}answer:\n{results}", *options, **more)

    def outcome(self, report):
        named = set(re.findall(r'"mistake": "([a-z-]+)"', json.dumps(report)))
        return sum(part["earned"] for part in report["parts"]), named

    def test_right_work_in_any_habit_gets_full_marks(self):
        rounded = {name: (mean, f"{float(Fraction(variance)):.2f}")
                   for name, (mean, variance) in self.ROWS.items()}
        for rows, change in ((self.ROWS, {}), (self.ROWS, {"probability": "88.5%"}),
                             (self.ROWS, {"probability": 88}),
                             (self.ROWS, {"probability": "88,49 %"}),
                             (self.ROWS, {"deviation": 1.7, "z": 1.18, "probability": 0.8810}),
                             (rounded, {"variance": 2.77, "deviation": 1.66, "z": 1.20}),
                             ({}, {})):
            report = self.mark(self.RIGHT | change, rows)
            self.assertEqual(self.outcome(report), (100, set()), change)

    def test_rounded_means_may_be_carried_on(self):
        self.write("plan.csv", "id,after,a,m,b\nA,,1,3,6\nB,A,1,3,6\nC,B,1,3,6\n")
        rows = {name: (3.2, 0.69) for name in "ABC"}
        answer = {"duration": 9.6, "variance": 2.07, "z": 0.97, "probability": 0.8340}
        report = self.mark(answer, rows, "--deadline", 11, problem="plan.csv")
        self.assertEqual(self.outcome(report), (100, set()))

    def test_each_z_for_95_per_cent_is_right(self):
        for duration in (19.73, 19.74, 19.75, 20):
            answer = self.RIGHT | {"confidence": "95%", "duration_at_confidence": duration}
            self.assertEqual(self.outcome(self.mark(answer)), (100, set()))
        answer["duration_at_confidence"] = 14.26
        self.assertEqual(self.outcome(self.mark(answer, status=1))[1], {"wrong-tail"})

    def test_a_usual_mistake_is_named_and_costs_once(self):
        for mistake, marks, change in (
                ("deviations-added", 95, {"deviation": 3, "z": 0.67, "probability": 0.7486}),
                ("all-variances-added", 85, {"variance": 13.22, "deviation": 3.64, "z": 0.55,
                                             "probability": 0.7088}),
                ("variance-for-deviation", 90, {"z": 0.72, "probability": 0.7642}),
                ("wrong-tail", 85, {"probability": 0.1151}),
                ("likely-for-mean", 90, {"duration": 16, "z": 1.8, "probability": 0.9641}),
                ("not-critical", 90, {"path": "[D, E, G]", "duration": 16, "variance": 9.56,
                                      "deviation": 3.09, "z": 0.97, "probability": 0.834})):
            self.assertEqual(self.outcome(self.mark(self.RIGHT | change, status=1)),
                             (marks, {mistake}))

    def test_a_mistake_is_named_from_the_chance_alone(self):
        for mistake, chance in (("deviations-added", 0.7486), ("all-variances-added", 0.7088),
                                ("variance-for-deviation", 0.7642), ("likely-for-mean", 0.9641)):
            self.assertEqual(self.outcome(self.mark({"probability": chance}, {}, status=1)),
                             (0, {mistake}))

    def test_a_copied_column_and_a_guess_earn_nothing(self):
        copied = {name: (likely, 1) for name, likely in zip("ABCDEFG", (4, 6, 4, 8, 4, 5, 2))}
        self.assertEqual(self.outcome(self.mark({}, copied, status=1))[0], 0)
        guess = {"variance": 4, "deviation": 2, "z": 1, "probability": 0.8413}
        self.assertEqual(self.outcome(self.mark(guess, {}, status=1))[0], 0)

    def test_the_lesser_variance_of_a_tie_is_named(self):
        self.write("plan.csv", TIED)
        report = self.mark({"path": "C-E-F-H-J", "duration": 36.33, "variance": 2.11}, {},
                           problem="plan.csv", status=1)
        self.assertEqual(self.outcome(report)[1], {"lesser-variance"})

    def test_the_solved_workbook_gets_full_marks(self):
        options = (*PERT, "--confidence", 0.9, "--between", "16,20")
        self.output("worksheet", "kettle", *options, "--solved", "-o", "work.xlsx")
        report = json.loads(self.output("check", "kettle", "work.xlsx", *options, "--format=json"))
        self.assertEqual(self.outcome(report), (100, set()))

    def test_a_students_own_table(self):
        rows = ("A,3,4,11,5,1.78\nB,4,6,8,6,0.44\nC,2,4,6,4,0.44\nD,5,8,23,10,9\nE,2,4,6,4,0.44\n"
                "F,2,5,8,5,1\nG,1,2,3,2,0.11\n\n")
        for header, results in (
                ("Activity,a,m,b,te,σ²", "Critical path,A-B-C-G\nExpected duration,17 weeks\n"
                 "Project variance,2.78\nσ,1.67\nZ,1.20\nP(T<=19),88.49%\n"),
                ("Task,Optimistic,Most likely,Pessimistic,Expected time,Variance",
                 "Critical path,A B C G\nMean,17\nVariance,2.77\nStandard deviation,1.66\n"
                 "z value,1.2\nProbability of finishing late,0.1151\n"),
                ("Activity,to,tm,tp,t,v", "Duration,17\nProbability,0.885\n")):
            report = self.marked("work.csv", f"{header}\n{rows}{results}")
            self.assertEqual(self.outcome(report), (100, set()), header)


class Exercises(PertTest):
    def set_exercise(self, *options):
        self.output("exercise", *PERT, "--count", 2, "--force", "-o", "week", *options)
        problems = sorted(self.folder.glob("week/students/*/*-problem.yaml"))
        self.assertEqual(len(problems), 2)
        return problems

    def test_the_numbers_are_pleasant_and_the_sheet_has_a_table(self):
        for problem in self.set_exercise("--seed", 4, "--level", "easy"):
            self.assertNotIn("duration", problem.read_text())
            answer = self.solve(problem, *PERT)
            self.assertTrue(all("/" not in row["duration"] for row in answer["activities"]))
            self.assertTrue(0.25 <= float(answer["z"]) <= 2.5, answer["z"])
        self.assertIn(".9750", (self.folder / "week/students/s001/s001-sheet.html").read_text())

    def test_wishes(self):
        for wish, holds in (("ties", lambda found: found["critical_path_count"] != "1"),
                            ("early-date", lambda found: float(found["z"]) < 0),
                            ("fractional-optimum", lambda found: "/" in found["duration"]),
                            ("riskier-path", lambda found: found["probability"] > min(
                                path["probability"] for path in found["near_critical_paths"]))):
            for problem in self.set_exercise("--with", wish, "--level", "easy"):
                self.assertTrue(holds(self.solve(problem, *PERT)), wish)

    def test_a_pattern_is_varied_and_its_keys_get_full_marks(self):
        first, second = self.set_exercise("--pattern", "kettle", "--confidence", 0.95, "--moodle")
        self.assertNotEqual(first.read_text(), second.read_text())
        self.output("grade", "week", "week/lecturer/solved")
        with open(self.folder / "week/marks/gradebook.csv", encoding="utf-8-sig") as file:
            self.assertEqual([row["result"] for row in csv.DictReader(file)], ["correct"] * 2)

    def test_moodle_takes_a_z_from_the_table_but_not_the_usual_mistakes(self):
        self.set_exercise("--problem", "kettle", "--moodle")
        quiz = next(self.folder.glob("week/**/*.xml")).read_text()
        gap = re.search(r"per cent: \{\d+:NUMERICAL:=([\d.]+):([\d.]+)", quiz)
        key, margin = map(float, gap.groups())
        self.assertLess(abs(88.69 - key), margin)
        self.assertLess(margin, 2)
