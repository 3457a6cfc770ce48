"""Resources, from the command line. LEVEL has the numbers of an example in Klastorin's book."""
import json

from harness import ProgramTest

LEVEL = """id,after,duration,Workers needed
A,,3,7
B,,2,3
C,A,9,2
D,A,5,10
E,B,3,4
F,B,2,5
G,"D, E",5,6
"""
PATTERSON = "4 1\n3\n0 0 2 2 3\n4 2 1 4\n5 2 1 4\n0 0 0\n"
METHODS = ["profile", "serial", "parallel", "shortest", "burgess", "least-peak"]


def problem(*activities, resources="{workers: 4}"):
    return f"resources: {resources}\nactivities:\n" + "".join(f"  - {a}\n" for a in activities)


class Data(ProgramTest):
    def test_a_column_is_named_by_a_word_of_its_header(self):
        answer = self.solve(self.write("t.csv", LEVEL), "--resource", "workers=16")
        self.assertEqual(answer["peak"], {"workers": "21"})
        self.assertEqual(answer["overloads"],
                         [{"resource": "workers", "from": "3", "to": "4", "use": "21"}])

    def test_only_a_resource_algorithm_takes_a_benchmarks_resources(self):
        path = self.write("p.rcp", PATTERSON)
        self.assertNotIn("peak", self.solve(path))
        self.assertEqual(self.solve(path, "--algorithm", "shortest")["duration"], "9")
        self.assertEqual(
            self.solve(path, "--algorithm", "serial", "--resource", "R1=4")["duration"], "5")

    def test_demands_in_the_order_of_the_resources(self):
        text = problem("{id: A, duration: 1, demand: [2, 1/2]}", resources="'men=4, cranes'")
        self.assertEqual(self.solve(self.write("p.yaml", text))["peak"],
                         {"men": "2", "cranes": "1/2"})

    def test_refusals_name_the_cause(self):
        first = "{id: A, duration: 1, demand: 1}"
        for activity, options, words in [
            ("demand: 5", [], "'B' needs 5 of 'workers', above the limit of 4"),
            ("demand: -1", [], "'B' has a negative demand"),
            ("demand: {worker: 1}", [], "'B' needs the unknown resource 'worker'"),
            ("demand: [1, 2]", [], "'B' has 2 demands"),
            ("crash_duration: 1, slope: 1", [], "'B' has a crash_duration"),
            ("after: [A SS+1]", ["--algorithm", "shortest"], "'B' has the link 'A SS+1'"),
            ("demand: 1", ["--resource", "cranes=1"], "unknown resource 'cranes'"),
            ("demand: 1", ["--algorithm", "serial", "--rule", "best"], "no priority rule"),
            ("demand: 1", ["--algorithm", "shortest", "--rule", "longest"], "--rule belongs to"),
        ]:
            with self.subTest(activity):
                path = self.write("p.yaml", problem(first, f"{{id: B, duration: 2, {activity}}}"))
                self.assertIn(words, self.refusal("solve", path, *options))

    def test_a_method_says_what_it_lacks(self):
        path = self.write("t.csv", LEVEL)
        self.assertIn("--resource NAME", self.refusal("solve", path, "--algorithm", "burgess"))
        self.assertIn("--resource workers=LIMIT",
                      self.refusal("solve", path, "--resource", "workers", "--algorithm", "serial"))


class Answers(ProgramTest):
    def test_levelling_that_cannot_keep_the_limit_says_no(self):
        answer = self.solve(self.write("t.csv", LEVEL), "--resource", "workers=12",
                            "--algorithm", "least-peak", status=1)
        self.assertEqual(answer["peak"], {"workers": "16"})

    def test_a_search_that_runs_out_tells_how_to_go_on(self):
        answer = self.solve("stage", "--algorithm", "shortest", "--nodes", "1")
        self.assertFalse(answer["proved_optimal"])
        self.assertIn("--nodes", answer["note"])

    def test_each_trace_is_told_as_its_problem_is(self):
        for method in METHODS:
            with self.subTest(method):
                options = ["stage", "--algorithm", method]
                if method in ("burgess", "least-peak"):
                    options += ["--resource", "workers=20"]
                path = self.write("trace.yaml", self.output("trace", *options))
                self.assertEqual(self.output("render", path), self.output("render", *options))
                self.assertIn("histogram", self.output("render", path, "--format", "html"))

    def test_a_trace_cannot_claim_a_proof(self):
        trace = self.output("trace", "stage", "--algorithm", "serial")
        forged = trace.replace("proved_optimal: false", "proved_optimal: true")
        self.run_program("check", self.write("trace.yaml", forged), status=1)

    def test_the_least_peak_shows_the_tree_that_rules_out_a_lower_one(self):
        text = self.output("render", "stage", "--algorithm", "least-peak", status=1)
        self.assertIn("The search tree for a limit of 8", text)
        self.assertRegex(text, r"6 +1 +delay B +10 +path from B +cut off: past 8")

    def test_each_histogram_is_drawn_once(self):
        for method in ("critical-path", "profile"):
            page = self.output("render", "stage", "--algorithm", method, "--format", "latex")
            self.assertEqual(page.count(": peak 10"), 1, method)

    def test_the_further_questions_are_answered_without_limits(self):
        text = self.output("solve", "stage", "--algorithm", "shortest", "--paths", "1")
        self.assertRegex(text, r"(?s)The paths, without limits.*2 \+ 4 \+ 2 +8\* +0")

    def test_two_rules_side_by_side(self):
        text = self.output("compare", "stage", "--algorithm", "serial",
                           "--rule", "longest", "--rule", "shortest")
        self.assertIn("The two schedules", text)


class Marks(ProgramTest):
    def marked(self, name, text, method, status=0):
        return json.loads(self.output("check", "stage", self.write(name, text), "--algorithm",
                                      method, "--format", "json", status=status))

    def starts(self, method):
        answer = self.solve("stage", "--algorithm", method)
        return {row["id"]: int(row["start"]) for row in answer["activities"]}

    def test_a_table_in_numbered_days(self):
        rows = "".join(f"{name},{start + 1}\n" for name, start in self.starts("shortest").items())
        self.assertEqual(self.marked("w.csv", "Task,Start\n" + rows, "shortest")["score"], "1")

    def test_early_starts_are_an_overload_and_earn_nothing(self):
        early = json.dumps({"answer": {"start": self.starts("profile")}})
        for method in ("serial", "parallel", "shortest"):
            marking = self.marked("w.yaml", early, method, status=1)
            self.assertEqual(marking["score"], "0")
            self.assertEqual(marking["first_error"]["mistake"], "overload")

    def test_two_overloads_are_two_faults(self):
        work = json.dumps({"answer": {"start": {**self.starts("profile"), "C": 5}}})
        marking = self.marked("w.yaml", work, "shortest", status=1)
        self.assertEqual([finding["mistake"] for finding in marking["answer"]["findings"]],
                         ["overload", "overload"])
        self.assertEqual(marking["score"], "0")

    def test_a_broken_precedence_is_named(self):
        work = json.dumps({"answer": {"start": {**self.starts("shortest"), "A": 50}}})
        error = self.marked("w.yaml", work, "shortest", status=1)["first_error"]
        self.assertEqual(error["mistake"], "precedence-broken")

    def test_the_model_worksheets_get_full_marks(self):
        for method in METHODS:
            with self.subTest(method):
                model = self.output("worksheet", "stage", "--algorithm", method, "--solved")
                self.assertEqual(self.marked("w.yaml", model, method)["score"], "1")

    def test_an_exercise_in_which_the_rule_misses(self):
        self.run_program("exercise", "--algorithm", "parallel", "--with", "rule-misses-optimum",
                         "--level", "easy", "-o", "set")
        path = self.folder / "set/lecturer/problems/s001.yaml"
        self.assertGreater(int(self.solve(path, "--algorithm", "parallel")["duration"]),
                           int(self.solve(path, "--algorithm", "shortest")["duration"]))

    def test_a_drawn_network_is_marked_beside_the_schedule(self):
        work = {"network": {"A": "1-2", "B": "1-3", "C": "1-5", "D": "2-4", "E": "3-4", "F": "4-5"},
                "answer": {"start": self.starts("shortest")}}
        check = ["check", "stage", "w.yaml", "--algorithm", "shortest", "--task", "draw-network"]
        self.write("w.yaml", json.dumps(work))
        self.assertIn("Score: 100 of", self.output(*check))
        work["answer"]["start"] = self.starts("profile")
        self.write("w.yaml", json.dumps(work))
        self.assertIn("Score: 30 of", self.output(*check, status=1))


class Exercises(ProgramTest):
    def test_each_method_is_set_and_graded(self):
        for method in METHODS:
            with self.subTest(method):
                self.assertEqual(self.graded(None, "--algorithm", method, "--level", "easy"),
                                 ("100", ""))

    def test_a_workbook_is_read_with_its_one_result(self):
        for method, starts, result in (("serial", [0, 2, 8, 2, 5, 8], 13),
                                       ("least-peak", [0, 0, 3, 2, 3, 6], 9)):
            cells = [cell for start in starts for cell in ("", start, "")]
            with self.subTest(method):
                self.assertEqual(
                    self.graded([*cells, result], "--problem", "stage", "--algorithm", method),
                    ("100", ""))

    def test_a_moodle_question_names_its_rule(self):
        self.graded(None, "--problem", "stage", "--algorithm", "serial", "--rule", "longest")
        self.assertIn("giving priority to the greatest duration", self.quiz())

    def test_the_list_of_answers_has_the_schedule(self):
        self.graded(None, "--problem", "stage", "--algorithm", "serial")
        self.assertIn("peak 6 of workers; starts: A at 0, B at 2, C at 8",
                      (self.folder / "set/lecturer/answers.csv").read_text("utf-8"))

    def test_a_sheet_that_asks_for_the_network_does_not_show_it(self):
        self.graded(None, "--problem", "stage", "--algorithm", "serial", "--task", "draw-network")
        self.assertNotIn("<svg", (self.folder / "set/students/s001/s001-sheet.html").read_text())
