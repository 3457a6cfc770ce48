"""Methods as the registry offers them, and traces that other programs wrote."""
import json
import re
import subprocess
import sys

from harness import ROOT, ProgramTest

EXAMPLE = re.search(r"## General steps.*?```yaml\n(.*?)```",
                    (ROOT / "docs/traces.md").read_text(), re.DOTALL).group(1)


def prose(text):
    return " ".join(text.split())


class Greedy(ProgramTest):
    def test_solve_says_what_the_optimum_would_save(self):
        answer = self.solve("footbridge", "--algorithm", "greedy")
        self.assertEqual(answer["cost"], "190")
        self.assertIs(answer["proved_optimal"], False)
        self.assertEqual(answer["optimum"]["saving"], "1")
        self.assertIs(self.solve("footbridge")["proved_optimal"], True)

    def test_its_walkthrough_claims_no_optimum(self):
        for deadline in "12", "10", "9", "7":
            text = self.output("render", "footbridge", "--algorithm", "greedy",
                               "--deadline", deadline)
            self.assertNotRegex(text, "optim|least cost")

    def test_compare_shows_where_it_parts_from_the_sweep(self):
        text = prose(self.output("compare", "footbridge", "--algorithm", "greedy,fulkerson"))
        self.assertIn("Down to T = 11 the two cost the same", text)
        self.assertIn("direct cost of 189, and Greedy with 190", text)

    def test_work_is_marked_by_the_rule_that_was_set(self):
        self.run_program("examples", "footbridge-greedy", "-o", "mine.yaml")
        self.run_program("check", "footbridge", "mine.yaml", status=1)
        self.run_program("check", "footbridge", "mine.yaml", "--algorithm", "greedy")
        self.run_program("worksheet", "footbridge", "--solved", "-o", "swept.yaml")
        report = self.output("check", "footbridge", "swept.yaml", "--algorithm", "greedy",
                             "--format", "json", status=1)
        self.assertEqual(json.loads(report)["first_error"]["mistake"], "lengthened")

    def test_an_exercise_in_which_it_overpays(self):
        self.run_program("exercise", "--kind", "time-cost", "--level", "easy", "--count", "2",
                         "--with", "overpaying", "-o", "week")
        for problem in sorted((self.folder / "week/lecturer/problems").iterdir()):
            answer = self.solve(problem, "--algorithm", "greedy")
            self.assertNotEqual(answer["optimum"]["saving"], "0")
            solved = self.folder / f"week/lecturer/solved/{problem.stem}-solved.yaml"
            report = self.output("check", problem, solved, "--format", "json")
            self.assertEqual(json.loads(report)["algorithm"], "greedy")

    def test_an_exercise_belongs_to_a_method_and_not_to_its_node_form(self):
        self.run_program("exercise", "--algorithm", "node-passes", "-o", "week")
        self.assertIn("algorithm: critical-path",
                      (self.folder / "week/lecturer/exercise.yaml").read_text())

    def test_an_unknown_name_is_refused_with_the_known_ones(self):
        self.assertIn("greedy", self.refusal("solve", "ferry", "--algorithm", "simplex"))
        trace = self.output("trace", "ferry").replace("kobayashi", "kobayasi")
        self.assertIn("jewell", self.refusal("render", "-", stdin=trace))


class GeneralTraces(ProgramTest):
    def check(self, trace, status=0):
        return json.loads(self.output("check", "-", "--format", "json", stdin=trace, status=status))

    def test_the_example_of_the_manual_is_told_and_played(self):
        text = prose(self.output("render", "-", stdin=EXAMPLE))
        self.assertIn("Step 2: second round", text)
        self.assertIn("so it is optimal", text)
        page = self.output("render", "-", "--format", "html", stdin=EXAMPLE)
        self.assertIn('data-step="2"', page)
        self.assertIn("The network in step 2", page)

    def test_check_says_that_a_deadline_is_missed(self):
        late = EXAMPLE.replace("problem:\n", "problem:\n  deadline: 6\n")
        self.assertIn("misses the deadline of 6", prose(self.output("check", "-", stdin=late)))
        self.assertNotIn("deadline", self.output("check", "-", stdin=EXAMPLE))

    def test_check_says_what_it_could_not_confirm(self):
        report = self.check(EXAMPLE)
        self.assertEqual(report["steps_confirmed"], 0)
        self.assertEqual(report["steps_unchecked"], 2)
        self.assertIs(report["proved_optimal"], True)
        self.assertIs(self.check(EXAMPLE.replace(", path: [A, B]", ""))["proved_optimal"], False)

    def test_an_answer_that_does_not_hold_is_not_explained(self):
        for answer in ("duration: 6", "duration: 7, path: [C]",
                       "duration: 9, times: {1: 0, 2: 3, 3: 9}, proved_optimal: true"):
            trace = EXAMPLE.replace("duration: 7, path: [A, B]", answer)
            self.assertIs(self.check(trace, status=1)["correct"], False)
            self.assertIn("is wrong", self.refusal("render", "-", stdin=trace))

    def test_json_with_sorted_keys(self):
        trace = {"trace_version": "1", "trace_complete": True, "algorithm": "mine",
                 "problem": {"activities": [{"id": "A", "duration": 2}]},
                 "steps": [{"name": "look", "numbers": {"half": 0.5}}], "answer": {"duration": 2}}
        text = self.output("render", "-", stdin=json.dumps(trace, sort_keys=True))
        self.assertIn("half = 1/2", text)

    def test_a_path_may_leave_out_its_dummies(self):
        rows = [{"id": "A", "duration": 5}, {"id": "B", "duration": 1},
                {"id": "C", "duration": 1, "after": ["A"]},
                {"id": "D", "duration": 4, "after": ["A", "B"]}]
        trace = {"trace_version": 1, "algorithm": "mine", "problem": {"activities": rows},
                 "answer": {"duration": 9, "path": ["A", "D"]}, "trace_complete": True}
        self.assertIs(self.check(json.dumps(trace))["proved_optimal"], True)

    def test_a_mistake_in_the_header_is_named(self):
        for old, new, mend in (("trace_version: 1\n", "", "add 'trace_version: 1'"),
                               ("my-rounds", "critical-path", "give yours another name")):
            self.assertIn(mend, self.refusal("check", "-", stdin=EXAMPLE.replace(old, new)))

    def test_steps_that_end_elsewhere_than_the_answer_are_pointed_out(self):
        trace = EXAMPLE.replace("numbers: {gain: 2}", "activity_values: {duration: {A: 1}}")
        self.assertIn("do not end at the answer", self.output("render", "-", stdin=trace))

    def test_a_malformed_step_is_refused_at_its_line(self):
        many = ", ".join(f"n{k}: 1" for k in range(13))
        for old, new, line in (("raised: [3]", "raised: [9]", 18), ("gain: 2", "gain: two", 19),
                               ("gain: 2", many, 17), ("line: 2", "line: 3", 12),
                               ("name: second round", "nam: second round", 17),
                               ("A and C leave", "x" * 5000, 12)):
            self.assertIn(f":{line}:", self.refusal("render", "-", stdin=EXAMPLE.replace(old, new)))

    def test_its_text_stays_text(self):
        trace = EXAMPLE.replace("A and C leave the start.", r"'<i>@ \input{x} $a$'")
        self.assertIn("&lt;i&gt;@", self.output("render", "-", "--format", "html", stdin=trace))
        self.assertNotIn(r"\input", self.output("render", "-", "--format", "latex", stdin=trace))


class Layout(ProgramTest):
    def faults(self):
        return subprocess.run([sys.executable, ROOT / "tools/check-layout", self.folder],
                              capture_output=True, text=True).stderr

    def test_a_use_against_the_order_is_found(self):
        self.write("cli/a.cpp", '#include "model/b.hpp"')
        self.assertEqual(self.faults(), "")
        self.write("model/b.hpp", '#include "cli/a.hpp"')
        self.assertIn("model may not use cli", self.faults())

    def test_a_ninth_file_may_not_name_a_method(self):
        for k in range(8):
            self.write(f"cli/{k}.cpp", "Method::jewell")
        self.assertEqual(self.faults(), "")
        self.write("web/page.html", "Kobayashi")
        self.assertIn("9 files", self.faults())
