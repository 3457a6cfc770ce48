"""Networks too large for the textbook solvers, and how much of the curve `solve` finds."""
from fractions import Fraction

from harness import ProgramTest


def bridges(count, numbers):
    """A chain of Wheatstone bridges, which no merging of arcs can shorten."""
    ends = [(3 * k + tail, 3 * k + head) for k in range(count)
            for tail, head in ((1, 2), (1, 3), (2, 3), (2, 4), (3, 4))]
    return "".join(f"a{k},{tail},{head},{numbers}\n" for k, (tail, head) in enumerate(ends))


class LargeNetworks(ProgramTest):
    def crashable(self, count):
        return self.write("plan.csv",
                          "id,from,to,duration,crash_duration,slope\n" + bridges(count, "2,1,1"))

    def test_the_cost_curve_is_whole_up_to_ten_thousand_activities(self):
        answer = self.solve(self.crashable(2000), "--deadline", 11000)
        self.assertTrue(answer["whole_curve"])
        self.assertEqual(answer["curve"], [["6000", "6000"], ["12000", "0"]])

    def test_above_that_it_is_whole_on_request(self):
        plan = self.crashable(2001)
        point = self.solve(plan, "--deadline", 11000)
        self.assertFalse(point["whole_curve"])
        self.assertEqual(point["curve"], [["11000", "1006"]])
        self.assertIn("--whole-curve", self.run_program("solve", plan, "--deadline", 11000).stderr)
        whole = self.solve(plan, "--deadline", 11000, "--whole-curve")
        self.assertTrue(whole["whole_curve"])
        self.assertEqual(whole["curve"], [["6003", "6003"], ["12006", "0"]])
        self.assertEqual(whole["cost"], point["cost"])

    def test_a_part_of_the_curve_on_request(self):
        for count in (1, 50):
            plan = self.crashable(count)
            whole, part = (self.solve(plan, "--deadline", 6 * count - 1, *flag)
                           for flag in ((), ("--partial-curve",)))
            self.assertEqual((part["whole_curve"], part["cost"]), (False, whole["cost"]))

    def chain(self, count):
        """Activity k is the kth cheapest to crash."""
        return self.write("chain.csv", "id,from,to,duration,crash_duration,slope\n" + "".join(
            f"a{k},{k},{k + 1},2,1,{k}\n" for k in range(1, count + 1)))

    def test_a_least_total_cost_has_the_curve_down_to_it_only_in_json(self):
        plan = self.chain(10001)
        answer = self.solve(plan, "--indirect-cost", 3)
        self.assertEqual(answer["curve"], [["19998", "10"], ["19999", "6"], ["20000", "3"],
                                           ["20001", "1"], ["20002", "0"]])
        part = self.solve(plan, "--indirect-cost", 3, "--partial-curve")
        self.assertEqual(part["curve"], [["19999", "6"], ["20000", "3"]])
        for found in (answer, part):
            self.assertEqual(found["cheapest_durations"], [["19999", "20000"]])
            self.assertEqual(found["total_cost"], "60003")
        text = self.output("solve", plan, "--indirect-cost", 3)
        self.assertIn("all from 19999 to 20000", " ".join(text.split()))
        self.assertNotIn("20001", text[text.index("The cost curve"):text.index("The proof")])

    def test_a_long_trace_brings_a_warning_and_is_confirmed(self):
        self.assertNotIn("warning", self.run_program("trace", self.chain(20)).stderr)
        done = self.run_program("trace", self.chain(500), "-o", "long.yaml")
        self.assertEqual(done.stderr.count("warning: this trace is passing 10 MB"), 1)
        self.assertIn("The trace is correct", self.output("check", "long.yaml"))

    def test_a_fault_deep_in_a_long_trace_is_placed(self):
        trace = self.output("trace", self.chain(200))
        self.assertGreater(len(trace), 1 << 20)
        place = trace.index("rule: along-normal", len(trace) // 2)
        line = trace.count("\n", 0, place) + 1
        damaged = trace[:place] + trace[place:].replace("along-normal", "sideways", 1)
        self.assertIn(f":{line}:", self.refusal("check", self.write("damaged.yaml", damaged)))
        self.assertIn(f":{line}:", self.refusal("check", "-", stdin=damaged))

    def test_the_first_steps_of_a_long_run_are_told_without_the_rest(self):
        plan = self.chain(20000)
        part = ("render", plan, "--detail", "summary", "--steps", "1-3")
        self.assertRegex(self.output(*part), r"\n +3 ")
        self.assertIn("up to 60", self.refusal("figure", plan))
        self.assertIn("out of reach", self.run_program(*part, "--deadline", 5, status=1).stderr)

    def test_a_walkthrough_of_too_much_work_is_refused(self):
        plan = self.write("plan.csv", "id,from,to,duration,crash_duration,slope\n" + "".join(
            f"a{k},1,2,{k + 2},1,1\n" for k in range(20000)))
        self.assertIn("over 1000 steps", self.refusal("render", plan, "--view", "crashing"))

    def test_slow_methods_refuse_a_large_problem_at_once(self):
        self.assertIn("limit of 5000 activities",
                      self.refusal("solve", self.chain(5001), "--algorithm", "greedy"))

    def test_a_worksheet_too_long_to_mark(self):
        plan = self.crashable(400)
        work = self.write("work.yaml", "steps:\n" + "- {shorten: [a0], by: 1}\n" * 251)
        for arguments in (("check", plan, work), ("worksheet", plan, "--solved")):
            self.assertIn("limit of 250 steps", self.refusal(*arguments))

    def test_a_long_network_of_locations_has_its_whole_curve_by_both_methods(self):
        plan = self.write("plan.csv", "id,from,to,divisible\n" + bridges(12000, "true"))
        self.assertGreater(plan.stat().st_size, 1 << 20)
        for algorithm in ("jewell", "kobayashi"):
            answer = self.solve(plan, "--work", 1000, "--algorithm", algorithm)
            self.assertEqual(answer["duration"], "1000/3")
            self.assertEqual(answer["curve"], [["0", "0"], ["1000/3", "1000"]])
            self.assertEqual(sum(map(Fraction, answer["allocation"].values())), 1000)
