"""check and worksheet, as a student meets them."""
import json
import re

from harness import ProgramTest

WORKED = """work: 25
activities:
  - {from: 1, to: 2, divisible: true}
  - {from: 1, to: 3, divisible: true}
  - {from: 1, to: 4, duration: 9}
  - {from: 2, to: 3, divisible: true}
  - {from: 2, to: 4, duration: 5}
  - {from: 3, to: 4, divisible: true}
  - {from: 3, to: 5, duration: 4}
  - {from: 4, to: 5, divisible: true}
"""
# Figures from J. M. Galan's Project Network Lab.
CRASHING = """activities:
  - {id: A, duration: 5, crash_duration: 3, cost: 10, crash_cost: 18}
  - {id: B, duration: 4, crash_duration: 2, cost: 20, crash_cost: 32}
  - {id: C, after: [B], duration: 2, crash_duration: 1, cost: 5, crash_cost: 7}
  - {id: D, after: [B], duration: 8, crash_duration: 5, cost: 15, crash_cost: 24}
  - {id: E, after: [A, C], duration: 5, crash_duration: 3, cost: 10, crash_cost: 18}
"""
PLAIN = """activities:
  - {id: A, duration: 3}
  - {id: B, duration: 5}
  - {id: C, after: [A, B], duration: 4}
  - {id: D, after: [A], duration: 2}
  - {id: E, after: [C, D], duration: 1}
"""
THIRDS = """work: 10
activities:
  - {id: X, from: 1, to: 2, divisible: true}
  - {id: Y, from: 1, to: 2, divisible: true}
  - {id: Z, from: 1, to: 2, divisible: true}
"""
KOBAYASHI = ["path: [1, 2, 3, 4, 5], amount: 1", "labelled: [1], delta: M",
             "labelled: [1, 2, 3], delta: M", "labelled: [1, 2, 3, 4], delta: M-4",
             "path: [1, 3, 5], amount: 1", "labelled: [1, 2], delta: M-21/2"]
JEWELL = ["labelled: [2, 3], delta: 4", "path: [1, 2, 4, 5, 1]", "labelled: [3], delta: 1",
          "path: [1, 3, 5, 1]", "path: [2, 3, 5, 1, 4, 2]", "path: [3, 4, 5, 3]",
          "path: [5, 4, 1], amount: 1", "labelled: [3, 5], delta: 4",
          "labelled: [3, 4, 5], delta: 3/2"]
GREEDY = ["shorten: [D], by: 1", "shorten: [C, D], by: 1", "shorten: [D, E], by: 1",
          "shorten: [B, E], by: 1"]
BEST = GREEDY[:3] + ["shorten: [B, E], lengthen: [C], by: 1, duration: 8, cost: 83"]
PASSES = ["activity: A, es: 0, ef: 3, ls: 2, lf: 5, tf: 2, ff: 0",
          "activity: B, es: 0, ef: 5, ls: 0, lf: 5, tf: 0, ff: 0",
          "activity: C, es: 5, ef: 9, ls: 5, lf: 9, tf: 0, ff: 0",
          "activity: D, es: 3, ef: 5, ls: 7, lf: 9, tf: 4, ff: 4",
          "activity: E, es: 9, ef: 10, ls: 9, lf: 10, tf: 0, ff: 0"]


def sheet(steps=(), answer=None):
    text = "steps:\n" + "".join(f"  - {{{step}}}\n" for step in steps)
    return text + (f"answer: {{{answer}}}\n" if answer else "")


def changed(steps, number, step):
    return steps[:number - 1] + [step] + steps[number:]


class CheckTest(ProgramTest):
    def check(self, problem, work, *options, status=0, name="work.yaml"):
        return json.loads(self.output("check", self.write("problem.yaml", problem),
                                      self.write(name, work), "--format", "json", *options,
                                      status=status))

    def right(self, problem, work, *options, **more):
        result = self.check(problem, work, *options, **more)
        self.assertEqual([result[key] for key in ("correct", "finished", "score")],
                         [True, True, "1"])
        return result

    def wrong(self, problem, work, step, mistake, *options, **more):
        result = self.check(problem, work, *options, status=1, **more)
        error = result["first_error"]
        self.assertEqual((result["correct"], error["step"], error["mistake"]),
                         (False, step, mistake), error)
        return result

    def verdicts(self, result):
        return [step["verdict"] for step in result["steps"] + [result["answer"]]]


class DepthTest(CheckTest):
    def test_the_method_is_inferred(self):
        self.assertEqual(self.right(WORKED, sheet(JEWELL))["algorithm"], "jewell")
        self.assertEqual(self.right(WORKED, sheet(KOBAYASHI))["algorithm"], "kobayashi")
        self.wrong(WORKED, sheet(JEWELL), 1, "not-a-cut", "--algorithm", "kobayashi")

    def test_cuts_alone(self):
        for steps in (JEWELL, KOBAYASHI):
            self.right(WORKED, sheet([step for step in steps if "labelled" in step]))

    def test_a_cut_as_activities(self):
        self.right(WORKED, sheet(changed(KOBAYASHI, 2, "cut: [1-2, 1-3, 1-4], delta: M")))
        self.right(CRASHING, sheet(changed(BEST, 4, "cut: [B, E], by: 1")), "--deadline", 8)

    def test_a_shift_as_activities(self):
        for first in ("1-2, 1-3, 2-4, 3-4, 3-5", "2-4, 3-4, 3-5"):
            steps = changed(JEWELL, 1, f"cut: [{first}], delta: 4")
            steps = changed(steps, 3, "cover: 1-3, cut: [1-3, 2-3, 3-4, 3-5], delta: 1")
            self.right(WORKED, sheet(steps))
            self.right(WORKED, sheet([step for step in steps if "delta" in step]))
            self.wrong(WORKED, sheet([f"cut: [{first}], delta: 5"]), 1, "delta-overshoots",
                       "--algorithm", "jewell")
        self.wrong(WORKED, sheet(["cut: [1-2, 2-3, 2-4], delta: 4"]), 1, "missed-label",
                   "--algorithm", "jewell")

    def test_any_covers_may_be_left_out(self):
        covers = [step for step in JEWELL if step.startswith("path") and "amount" not in step]
        for chosen in range(2 ** len(covers)):
            omitted = [step for k, step in enumerate(covers) if chosen >> k & 1]
            self.right(WORKED, sheet([step for step in JEWELL if step not in omitted]))

    def test_a_flow_that_an_unwritten_cover_explains_is_right(self):
        self.check(WORKED, sheet(JEWELL[:3] + [JEWELL[4] + ", flow: 3"]), status=0)
        self.wrong(WORKED, sheet(JEWELL[:3] + [JEWELL[4] + ", flow: 6"]), 4, "arithmetic")

    def test_y(self):
        for y in ("{1-2: 0, 1-3: 1}", "[0, 1, 0, 0, 0]", "{1-3: 1}, flows: {1-3: 0}"):
            self.right(WORKED, sheet(changed(KOBAYASHI, 1, f"{KOBAYASHI[0]}, y: {y}")))
        for y in ("{1-2: 1}", "{1-3: 0}", "{1-2: -1}", "{1-3: M}"):
            self.wrong(WORKED, sheet([f"{KOBAYASHI[0]}, y: {y}"]), 1, "arithmetic")
        self.check(WORKED, sheet([KOBAYASHI[1] + ", y: {1-3: 1}"]))
        self.right(WORKED, sheet(answer="duration: 29/2, y: {1-3: 0}"))
        self.wrong(WORKED, sheet(answer="duration: 29/2, y: {1-3: 1}"), "answer", "arithmetic")
        self.wrong(WORKED, sheet([JEWELL[0] + ", y: {1-2: 1}"]), 1, "unreadable",
                   "--algorithm", "jewell")
        self.check(CRASHING, sheet(["path: [B, D], amount: 3, y: {B: 3, D: 0}"]))
        table = "path,amount,y(1-3),x(1-2),y\n1 2 3 4 5,1,{},1,1-2: 0\n"
        self.check(WORKED, table.format(1), name="work.csv")
        self.wrong(WORKED, table.format(0), 1, "arithmetic", name="work.csv")

    def test_any_optimal_allocation(self):
        for parts in ("1-3: 21/2, 2-3: 21/2, 4-5: 4", "1-2: 4, 1-3: 10.5, 2-3: 6.5, 4-5: 4"):
            self.right(WORKED, sheet(answer=f"duration: 29/2, allocation: {{{parts}}}"))
        self.wrong(WORKED, sheet(answer="allocation: {1-3: 11, 2-3: 10, 4-5: 4}"),
                   "answer", "not-optimal")
        self.wrong(WORKED, sheet(answer="allocation: {1-3: 10.4, 2-3: 10.5, 4-5: 4}"),
                   "answer", "parts-do-not-add-up")

    def test_m_as_a_number(self):
        steps = [step.replace("M-21/2", "89.5").replace("M-4", "96").replace("M", "100")
                 for step in KOBAYASHI]
        self.right(WORKED, "big_m: 100\n" + sheet(steps))
        self.right(WORKED, sheet(steps), "--big-m", 100)
        self.right(WORKED, sheet(KOBAYASHI), "--big-m", 100)
        self.wrong(WORKED, "big_m: 5\n" + sheet(answer="duration: 20"), "answer", "m-too-small")

    def test_labels(self):
        self.right(WORKED, sheet(changed(JEWELL, 8, "labels: {3: 5-}, delta: 4")))
        self.wrong(WORKED, sheet(changed(JEWELL, 7, "labels: {4: 5-, 2: 3-}, path: [5, 4, 1]")),
                   7, "illegal-label")

    def test_points_of_the_curve(self):
        self.right(CRASHING, sheet(["duration: 12, cost: 60", "duration: 10, cost: 68",
                                    "duration: 8, cost: 83"]), "--deadline", 8)
        self.wrong(CRASHING, sheet(["duration: 8, cost: 85"]), 1, "arithmetic")

    def test_the_starting_procedure_by_its_values_alone(self):
        rows = [f"duration: {t}, work: {w}"
                for t, w in [(9, 9), (9, 11), (9, 13), (9, 14), (13, 22), (14.5, 25)]]
        self.right(WORKED, "algorithm: jewell\n" + sheet(rows))
        result = self.wrong(WORKED, "algorithm: jewell\n" + sheet(["duration: 9, work: 15"]), 1,
                            "arithmetic")
        self.assertEqual(result["first_error"]["instead"], "It should be 14.")

    def test_an_m_means_kobayashi(self):
        result = self.wrong(WORKED, sheet([KOBAYASHI[0], "labelled: [2, 3, 4], delta: M"]), 2,
                            "not-a-cut")
        self.assertEqual(result["algorithm"], "kobayashi")

    def test_a_right_answer_by_too_small_an_m_has_a_remark(self):
        result = self.right(WORKED, "big_m: 12\nanswer: {duration: 14.5}")
        self.assertIn("does not prove it", result["answer"]["remarks"][0])

    def test_the_fully_crashed_path_is_optional(self):
        steps = BEST + ["shorten: [A, B], by: 1"]
        self.right(CRASHING, sheet(steps))
        self.right(CRASHING, sheet(steps + ["path: [B, D]"]))

    def test_least_total_cost(self):
        past = self.check(CRASHING, sheet(BEST), "--indirect-cost", 5)
        self.assertEqual((past["correct"], past["finished"]), (True, False))
        for answer in ("duration: 11, total_cost: 118", "duration: 10, cost: 68, total_cost: 118"):
            self.right(CRASHING, sheet(BEST, answer), "--indirect-cost", 5)
        self.wrong(CRASHING, sheet(BEST, "duration: 9"), "answer", "not-optimal",
                   "--indirect-cost", 5)

    def test_a_deadline_out_of_reach(self):
        for duration in ("7", "impossible"):
            self.right(CRASHING, sheet(answer=f"duration: {duration}"), "--deadline", 5)
        self.wrong(CRASHING, sheet(answer="duration: 5"), "answer", "infeasible", "--deadline", 5)


class MistakeTest(CheckTest):
    def test_the_greedy_rule(self):
        result = self.wrong(CRASHING, sheet(GREEDY, "duration: 8, cost: 85"), 4, "not-lengthened",
                            "--deadline", 8)
        self.assertIn("lengthen C again", result["first_error"]["instead"])
        self.assertEqual((result["answer"]["verdict"], result["score"]), ("follows", "41/50"))

    def test_named_mistakes(self):
        for problem, steps, number, step, mistake in [
                (CRASHING, BEST, 1, "shorten: [D], by: 2", "delta-overshoots"),
                (CRASHING, BEST, 2, "shorten: [D], by: 1", "critical-path-not-cut"),
                (CRASHING, BEST, 4, "shorten: [A, B], lengthen: [C]", "critical-path-not-cut"),
                (CRASHING, BEST, 1, "shorten: [B], by: 1", "dearer-cut"),
                (CRASHING, BEST, 3, "shorten: [C, D], by: 1", "past-crash-time"),
                (CRASHING, BEST, 1, "shorten: [D], by: 0", "empty-step"),
                (CRASHING, BEST, 2, "shorten: [C, D], by: 1, cost: 69", "arithmetic"),
                (WORKED, JEWELL, 8, "labelled: [5], delta: 4", "missed-backward-label"),
                (WORKED, JEWELL, 9, "labelled: [3, 4, 5], delta: 3", "not-divided-by-flow"),
                (WORKED, JEWELL, 9, "labelled: [3, 4, 5], delta: 2", "past-the-stop"),
                (WORKED, JEWELL, 1, "labelled: [2], delta: 4", "missed-label"),
                (WORKED, JEWELL, 3, "labelled: [5], delta: 1", "start-unfinished"),
                (WORKED, KOBAYASHI, 5, "path: [1, 4, 5], amount: 1", "illegal-label"),
                (WORKED, KOBAYASHI, 5, "path: [1, 5], amount: 1", "broken-path"),
                (WORKED, KOBAYASHI, 5, "path: [1, 3, 5], amount: 2", "amount-too-large")]:
            with self.subTest(mistake):
                self.wrong(problem, sheet(changed(steps, number, step)), number, mistake)

    def test_one_slip_costs_once(self):
        steps = changed(JEWELL, 8, "labelled: [3, 5], delta: 4, work: 21")
        steps[8] = "labelled: [3, 4, 5], delta: 2, duration: 15"
        result = self.wrong(WORKED, sheet(steps, "duration: 15"), 8, "arithmetic")
        self.assertEqual(self.verdicts(result)[6:], ["right", "wrong", "follows", "follows"])
        self.assertEqual(result["marks_available"] - result["marks_earned"], 10)

    def test_a_slip_costs_once_in_every_sense_of_cost(self):
        for key, values, options in [("cost", (4, 9, 16), ("--deadline", 9)),
                                     ("total_cost", (64, 69, 76), ("--deadline", 9)),
                                     ("total_cost", (130, 129, 130), ("--indirect-cost", 6)),
                                     ("cost", (130, 129, 130), ("--indirect-cost", 6))]:
            steps = [f"{step}, {key}: {value}" for step, value in zip(GREEDY, values)]
            result = self.wrong(CRASHING, sheet(steps), 1, "arithmetic", *options)
            self.assertEqual(self.verdicts(result)[:3], ["wrong", "follows", "follows"])
            self.assertEqual(result["first_error"]["instead"], f"It should be {values[0] - 1}.")

    def test_the_cheapest_of_ones_own_totals_follows(self):
        for values in (["cost: 63", "cost: 70", "cost: 77"],
                       ["cost: 63", "cost: 68, total_cost: 138", "cost: 75, total_cost: 129"]):
            steps = [f"{step}, {value}" for step, value in zip(GREEDY, values)]
            result = self.wrong(CRASHING, sheet(steps, "duration: 11, total_cost: 129"), 2,
                                "arithmetic", "--indirect-cost", 6)
            self.assertEqual(result["answer"]["verdict"], "follows")

    def test_a_step_that_saves_no_time_spoils_no_true_duration(self):
        steps = ["shorten: [D], by: 1", "shorten: [C], by: 1", "shorten: [D], by: 1, duration: 10"]
        result = self.wrong(CRASHING, sheet(steps), 2, "critical-path-not-cut", "--deadline", 10)
        self.assertEqual(self.verdicts(result)[2], "follows")

    def test_after_a_wrong_step_that_step_comes_next(self):
        result = self.wrong(CRASHING, sheet(["shorten: [C], by: 1"]), 1, "critical-path-not-cut",
                            "--deadline", 11)
        self.assertEqual(result["next"], "Put step 1 right, and go on from there.")

    def test_work_after_a_dearer_cut_follows(self):
        steps = ["shorten: [B], by: 1, cost: 66", "shorten: [D], by: 1, duration: 10, cost: 69"]
        result = self.wrong(CRASHING, sheet(steps), 1, "dearer-cut")
        self.assertEqual(self.verdicts(result), ["wrong", "follows", "missing"])

    def test_figures_carried_on_from_a_wrong_step_follow(self):
        steps = ["shorten: [D], by: 2, duration: 10, cost: 66",
                 "shorten: C, D, by: 1, duration: 9, cost: 71"]
        result = self.wrong(CRASHING, sheet(steps, "cost: 71"), 1, "delta-overshoots",
                            "--deadline", 9)
        self.assertEqual(self.verdicts(result), ["wrong", "follows", "follows"])

    def test_an_unreadable_cell_blocks_nothing(self):
        for step in ("shorten: [C, D], by: one", "shorten: [C, Q], by: 1", "shortn: [C, D], by: 1"):
            result = self.wrong(CRASHING, sheet(changed(BEST, 2, step)), 2, "unreadable")
            self.assertEqual(self.verdicts(result)[:4], ["right", "unreadable", "right", "right"])

    def test_a_hint_holds_no_value(self):
        work = sheet(changed(JEWELL, 9, "labelled: [3, 4, 5], delta: 3"), "duration: 17")
        result = self.wrong(WORKED, work, 9, "not-divided-by-flow", "--hint")
        text = self.output("check", "problem.yaml", "work.yaml", "--hint", status=1)
        self.assertIn("divide the difference", " ".join(text.split()))
        for output in (text, json.dumps(result)):
            self.assertNotRegex(output, r"3/2|1\.5|29/2|14\.5|22|[Ss]core")


class ScoreTest(CheckTest):
    def test_unfinished_work_is_not_wrong(self):
        result = self.check(CRASHING, sheet(GREEDY[:3]), "--deadline", 8)
        self.assertEqual([result[key] for key in ("correct", "finished", "first_error", "score")],
                         [True, False, None, "13/25"])
        self.assertIn("shortened earlier", result["next"])

    def test_the_parts_add_up_to_the_score(self):
        for problem, work, status in [
                (CRASHING, sheet(BEST[:2]), 0), (CRASHING, sheet(GREEDY), 1),
                (CRASHING, sheet(BEST[:1], "duration: 9"), 1), (WORKED, sheet(JEWELL[:3]), 0),
                (WORKED, sheet(KOBAYASHI), 0), (PLAIN, sheet(PASSES[:2]), 0)]:
            text = self.output("check", self.write("problem.yaml", problem),
                               self.write("work.yaml", work), status=status)
            rows = re.findall(r"- [\w ]+: (\d+) of (\d+)\.", text)
            earned, available = (sum(map(int, column)) for column in zip(*rows))
            self.assertIn(f"Score: {earned} of {available} marks", text)

    def test_the_answers_row_names_all_that_was_marked(self):
        text = self.output("check", self.write("problem.yaml", CRASHING), "-", "--deadline", 8,
                           stdin="answer: {duration: 8, cost: 85}", status=1)
        self.assertRegex(text, r"answer +duration 8, cost 85 +wrong")

    def test_nothing_earns_nothing(self):
        for work in ("", "steps: []\n", "answer: {}\n"):
            result = self.check(WORKED, work, status=1)
            self.assertEqual((result["score"], result["first_error"]), ("0", None))

    def test_trivial_work_earns_nothing(self):
        work = sheet(answer="duration: 8")
        self.assertEqual(self.check(CRASHING, work, "--deadline", 8)["score"], "0")
        self.assertEqual(self.check(WORKED, sheet(answer="work: 25"))["score"], "0")
        work = sheet(["shorten: [D], by: 4"], "duration: 8, cost: 72")
        self.assertLess(self.check(CRASHING, work, "--deadline", 8, status=1)["marks_earned"], 10)
        zeros = [f"activity: {name}, ef: 0, lf: 0" for name in "ABCDE"]
        self.assertEqual(self.check(PLAIN, sheet(zeros, "duration: 0"), status=1)["score"], "0")

    def test_splitting_a_step_earns_no_more(self):
        scores = [self.check(CRASHING, sheet(steps), "--deadline", 8)["score"]
                  for steps in (BEST[:1], ["shorten: [D], by: 0.25"] * 4)]
        self.assertEqual(scores, ["17/100"] * 2)


class CriticalPathTest(CheckTest):
    def test_a_wrong_time_of_an_unnamed_event_says_which_it_is(self):
        result = self.check(PLAIN, sheet(["event: 2, early: 5"]), status=1)
        self.assertIn("event 2 is where A ends", result["first_error"]["why"])

    def test_a_deadline_out_of_reach(self):
        self.right(PLAIN, sheet(answer="duration: impossible"), "--deadline", 9)
        self.check(PLAIN, sheet(answer="duration: impossible"), "--deadline", 10, status=1)

    def test_by_activity(self):
        self.right(PLAIN, sheet(PASSES, "duration: 10, critical: [B, C, E], critical_path: B-C-E"))
        self.right(PLAIN, sheet(answer="duration: 10, total_float: {A: 2, D: 4}"))

    def test_mistakes(self):
        for number, step, mistake in [(3, "activity: C, es: 3, ef: 7", "max-min-swapped"),
                                      (1, "activity: A, lf: 7", "max-min-swapped"),
                                      (1, "activity: A, es: 0, ff: 2", "floats-confused"),
                                      (4, "activity: D, es: 3, ef: 6", "arithmetic")]:
            result = self.wrong(PLAIN, sheet(changed(PASSES, number, step)), number, mistake)
            self.assertEqual(self.verdicts(result).count("wrong"), 1)
        self.wrong(PLAIN, sheet(answer="critical_path: [A, C, E]"), "answer", "not-critical")
        self.wrong(PLAIN, sheet(answer="critical: [B, C]"), "answer", "critical-missed")


class ReadingTest(CheckTest):
    def test_costs_from_rounded_slopes(self):
        problem = "activities: [{id: A, duration: 4, crash_duration: 1, cost: 0, crash_cost: 1000}]"
        steps = [f"shorten: [A], by: 1, cost: {cost}" for cost in ("333.33", "666.66", "999.99")]
        result = self.right(problem, sheet(steps, "duration: 1, cost: 999.99"))
        self.assertIn("rounded slopes", result["steps"][1]["remarks"][0])
        self.wrong(problem, sheet(answer="duration: 1, cost: 999.98"), "answer", "arithmetic")

    def test_a_quotient_with_m_and_a_word_that_scales(self):
        self.right(WORKED, sheet(changed(KOBAYASHI, 6, "labelled: [1, 2], delta: (2M-21)/2")))
        self.wrong(WORKED, sheet(answer="duration: 14.5 million"), "answer", "unreadable")

    def test_results_below_a_table(self):
        table = "Activity,ES,LS\nA,0,2\nB,0,0\nC,5,5\nD,3,7\nE,9,9\n,,\nProject duration,{}\n"
        self.right(PLAIN, table.format(10) + "Critical path,B-C-E\n", name="work.csv")
        self.wrong(PLAIN, table.format(11), "answer", "arithmetic", name="work.csv")

    def test_one_number_in_many_forms(self):
        for form in ("14.5", "14,5", "29/2", "14 1/2", "14½", '"14,5"', "14.50 days"):
            self.right(WORKED, sheet(answer=f"duration: {form}"))
        last = "labelled: [3, 4, 5], delta: 1,5, duration: 14,5, times: [0, 4, 10,5, 10,5, 14,5]"
        self.right(WORKED, sheet(changed(JEWELL, 9, last)))
        last = "labelled: [3,4,5], delta: 1.5, times: [0,4,10,5,10,5,14,5]"
        result = self.wrong(WORKED, sheet(changed(JEWELL, 9, last)), 9, "unreadable")
        self.assertIn("comma", result["first_error"]["why"])

    def test_rounded_decimals(self):
        steps = [f"path: [{name}]" for name in "XYZ"] + ["labelled: [2], delta: 3.33, work: 10"]
        answer = "duration: 3.33, allocation: {X: 3.33, Y: 3.33, Z: 3.33}"
        result = self.right(THIRDS, "algorithm: jewell\n" + sheet(steps, answer))
        self.assertEqual(result["steps"][3]["remarks"], ["3.33 is taken as 10/3, rounded."])
        self.wrong(THIRDS, sheet(answer="duration: 3.34"), "answer", "not-optimal")

    def test_tables(self):
        table = ("Step;Shorten;Lengthen;By;Duration (days);Cost\n1;D;-;1;11;63\n2;C, D;;0,5\n"
                 "3;C D;;0,5;10;68\n4;DE;;1\n5;B+E;C;1;8;83\nAnswer;;;;8;83\n")
        self.right(CRASHING, table, "--deadline", 8, name="work.csv")
        table = ("| Jewell | set or path | amount | v | W |\n|---|---|---|---|---|\n"
                 "| start | | | 0 0 0 9 9 | 9 |\n| shift | {2,3} | 4 | 0 4 4 9 9 | 13 |\n"
                 "| cover | 1 2 4 5 1 | 1 | | |\n| shift | {3} | 1 | | 14 |\n"
                 "| stretch | {3,5} | 4 | | 22 |\n"
                 "| stretch | {3,4,5} | 3/2 | 0 4 10 1/2 21/2 29/2 | |\n")
        self.right(WORKED, table, name="work.md")
        table = "Activity,Duration,ES,EF,Critical?,Hue\nA,3,0,3,no,red\nB,5,0,5,yes,\nanswer,10\n"
        self.assertIn("Hue", self.right(PLAIN, table, name="work.csv")["notices"][0])

    def test_a_table_in_another_order_with_units_and_a_total(self):
        table = "by,shorten,step,cost\n(days),,,($)\n1,D,1,63\n1,,Total,63\n,,answer,63\n"
        result = self.right(CRASHING, table, "--deadline", 11, name="work.csv")
        self.assertEqual(self.verdicts(result), ["right", "right"])

    def test_a_crashing_table_by_activity(self):
        table = "Step,Activity,Days crashed,Duration\n0,,,12\n1,D,1,11\n2,C D,1,10\n"
        result = self.right(CRASHING, table, "--deadline", 10, name="work.csv")
        self.assertEqual([step["step"] for step in result["steps"]], ["start", 1, 2])
        self.wrong(CRASHING, table.replace("C D", "D"), 2, "critical-path-not-cut", name="work.csv")

    def test_refusals(self):
        problem = self.write("problem.yaml", WORKED)
        for work, words in [("format: cpmtrace-worksheet/2\n", "newer"),
                            ("stps: []\n", "did you mean 'steps'"),
                            ("algorithm: jewel\n", "did you mean 'jewell'"),
                            ("algorithm: fulkerson\n", "time-cost"),
                            (self.output("trace", problem), "check it alone"),
                            (WORKED, "a problem, not a worksheet")]:
            self.assertIn(words, self.refusal("check", problem, self.write("work.yaml", work)))
        self.assertIn("give the problem's own file first",
                      self.refusal("check", self.write("work.yaml", sheet(JEWELL)), problem))
        self.assertIn("not a trace", self.refusal("check", problem))


class WorksheetTest(CheckTest):
    def test_a_blank_does_not_depend_on_the_solution(self):
        problem = self.write("problem.yaml", WORKED)
        self.assertEqual(self.output("worksheet", problem, "--work", 1),
                         self.output("worksheet", problem, "--work", 99))

    def test_a_solved_one_is_right(self):
        for problem in (WORKED, CRASHING, PLAIN):
            self.right(problem, self.output("worksheet", "-", "--solved", stdin=problem))


class TraceTest(ProgramTest):
    def test_every_altered_result_is_caught_at_its_step(self):
        trace = self.output("trace", "-", "--algorithm", "jewell", stdin=WORKED)
        self.assertIn("The trace is correct", self.output("check", "-", stdin=trace))
        values = list(re.finditer(r"\b(?:room|amount|delta|work|value|Q): (\d+)", trace))
        steps = range(trace.index("steps:"), trace.index("answer:"))
        values = [value for value in values if value.start() in steps]
        self.assertGreater(len(values), 20)
        for value in values:
            altered = trace[:value.end(1)] + "1" + trace[value.end(1):]
            output = self.output("check", "-", "--format", "json", stdin=altered, status=1)
            step = re.findall(r"step: (\d+)", trace[:value.start()])[-1]
            self.assertEqual(json.loads(output)["first_error"]["step"], int(step), value[0])
