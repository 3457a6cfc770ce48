"""Node diagrams, lags, paths, floats, delays and drawn networks, from the command line."""
import itertools
import json
import random
import re
import zipfile

from harness import ProgramTest

# The numbers are from Nicholas and Steyn.
LADDER = ('id,after,duration\nG,,6\nM,G,4\nL,"G SS+3, G FF",2\nV,M,6\nQ,L,8\nY,"V SS+2, V FF+6",8\n'
          'W,"Y SS+5, Y FF, Q",1\nX,W FS+1,1\n')
REVERSE = "id,after,duration\nA,,10\nB,A FF,6\nC,B SS,10\n"
# The numbers are from the MEI D1 examination of 2005.
FIVE = 'id,after,duration\nA,,3\nB,,2\nC,,5\nD,A,2\nE,"A, B",1\n'
FIVE_DRAWN = "network: {A: 10-20, B: 10-30, C: 10-40, D: 20-40, E: 30-40, dummy: 20-30}\n"
# Its arrows need a dummy and two waits.
CRASHED = """deadline: 8
activities:
- {id: A, duration: 6, crash_duration: 3, slope: 2}
- {id: B, duration: 4, crash_duration: 2, slope: 3}
- {id: C, after: [A], duration: 3, crash_duration: 2, slope: 1}
- {id: D, after: [A, B], duration: 6, crash_duration: 3, slope: 5}
- {id: E, after: [B FS+2], duration: 4, crash_duration: 1, slope: 4, not_before: 1}
"""


def linked_problem(seed, types, lags, crashes=False):
    draw = random.Random(seed)
    activities = []
    for k in range(draw.randint(3, 9)):
        after = [f"T{draw.randrange(k)} {draw.choice(types)}{draw.choice(lags):+}"
                 for _ in range(min(k, 2))]
        activity = {"id": f"T{k}", "duration": draw.randint(2, 9),
                    "after": after[:draw.randint(1, 2)]}
        if lags != [0] and draw.random() < 0.2:
            activity["not_before"] = draw.randint(1, 9)
        if crashes:
            activity["crash_duration"] = activity["duration"] - draw.randint(1, 2)
            activity["slope"] = draw.randint(1, 9)
        activities.append(activity)
    return json.dumps({"activities": activities})


class PlanningTest(ProgramTest):
    def setUp(self):
        super().setUp()
        for name, text in {"ladder.csv": LADDER, "reverse.csv": REVERSE, "five.csv": FIVE,
                           "crashed.yaml": CRASHED}.items():
            self.write(name, text)

    def prose(self, *arguments):
        return " ".join(self.output(*arguments).split())

    def marking(self, problem, work, *options, status=0, name="work.yaml"):
        self.write(name, work)
        return json.loads(self.output("check", problem, name, *options, "--format", "json",
                                      status=status))

    def mistakes(self, problem, work, *options, name="work.yaml"):
        marking = self.marking(problem, work, *options, status=1, name=name)
        return re.findall(r'"mistake": "([^"]*)"',
                          json.dumps([marking["steps"], marking["answer"]]))

    def assert_own_work_is_right(self, problem, *options):
        work = self.output("worksheet", problem, "--solved", *options)
        self.assertEqual(self.marking(problem, work, *options)["score"], "1", work)


class Lags(PlanningTest):
    def test_a_ladder_has_the_published_times(self):
        answer = self.solve("ladder.csv")
        self.assertEqual(answer["duration"], "24")
        self.assertEqual([a["early_start"] for a in answer["activities"]],
                         "0 6 4 10 6 14 21 23".split())
        self.assertEqual([a["late_start"] for a in answer["activities"]],
                         "0 6 11 10 13 14 21 23".split())

    def test_a_reverse_critical_activity_is_named_and_explained(self):
        self.assertEqual(self.solve("reverse.csv")["reverse_critical"],
                         [{"id": "B", "on_every_critical_path": True}])
        self.assertIn("a shorter B must start later", self.prose("solve", "reverse.csv"))
        self.assertEqual(self.solve("reverse.csv", "--delay", "B=1")["duration"], "13")

    def test_the_proof_follows_the_links(self):
        self.assertIn("10 (A) - 6 (B) + 10 (C) = 14", self.prose("solve", "reverse.csv"))

    def test_arrows_refuse_an_overlap_and_show_a_wait(self):
        self.assertIn("use --diagram nodes",
                      self.refusal("solve", "ladder.csv", "--diagram", "arrows"))
        self.write("wait.csv", "id,after,duration\nA,,3\nB,A FS+2,4\n")
        self.assertRegex(self.output("render", "wait.csv"), r"w1 +2 -> 3 +wait 2")

    def test_divisible_work_fills_a_wait(self):
        self.write("work.yaml", "work: 6\nactivities:\n- {id: A, duration: 1}\n"
                                "- {id: X, after: [A], divisible: true}\n"
                                "- {id: B, after: [A FS+4], duration: 1}\n"
                                "- {id: C, after: [X], duration: 1}\n")
        for method in ("jewell", "kobayashi"):
            self.assertEqual(self.solve("work.yaml", "--algorithm", method)["duration"], "8")

    def test_mistakes_with_links_are_named(self):
        work = "steps:\n- {{activity: G, es: 0, ef: 6}}\n- {{activity: {}, es: {}}}\n"
        self.assertEqual(self.mistakes("ladder.csv", work.format("X", 22)), ["lag-ignored"])
        self.assertEqual(self.mistakes("ladder.csv", work.format("L", 9)), ["link-type-confused"])
        self.assertEqual(self.mistakes("ladder.csv", work.format("L", 3)), ["max-min-swapped"])

    def test_a_slip_is_followed_through_a_link(self):
        work = ("steps:\n- {activity: B, es: 5, ef: 11}\n- {activity: C, es: 5, ef: 15}\n"
                "answer: {duration: 15}\n")
        self.assertEqual(len(self.mistakes("reverse.csv", work)), 1)

    def test_own_work_and_traces_are_right(self):
        for seed in range(12):
            kinds = [(["FS", "SS", "FF", "SF"], [-2, 0, 0, 1, 4]), (["FS"], [0, 0, 3])]
            self.write("p.yaml", linked_problem(seed, *kinds[seed % 3 > 0], crashes=seed % 3 == 2))
            for options in ([], ["--diagram", "nodes", "--first-day", "1"]):
                with self.subTest(seed=seed, options=options):
                    self.assert_own_work_is_right("p.yaml", *options)
                    self.write("trace.yaml", self.output("trace", "p.yaml", *options))
                    self.assertIn("The trace is correct", self.output("check", "trace.yaml"))


class Nodes(PlanningTest):
    def test_no_event_or_dummy_is_in_sight(self):
        for problem in ("kitchen", "footbridge", "crashed.yaml", "kettle", "stage"):
            for command in (["render"], ["render", "--format", "html"], ["trace"], ["worksheet"],
                            ["figure"], ["solve", "--format", "json"]):
                text = self.output(command[0], problem, *command[1:], "--diagram", "nodes")
                text = re.sub(r"<(script|style).*?</\1>|pointer-events", "", text, flags=re.S)
                self.assertNotRegex(text, r"(?i)\bevents?\b|dumm|\b[dw]1\b", (problem, command))

    def test_arrows_shown_as_boxes_have_paths_of_activities(self):
        self.write("arrows.csv", "from,to,duration\n1,2,6\n1,3,4\n2,3,0\n3,4,6\n2,4,1\n")
        self.assertIn("The critical path is 1-2 -> 3-4.",
                      self.prose("solve", "arrows.csv", "--diagram", "nodes"))

    def test_the_flow_of_a_proof_runs_along_the_links(self):
        flow = self.solve("crashed.yaml", "--diagram", "nodes")["proof"]["flow"]
        self.assertCountEqual([(link.get("from"), link.get("to"), link["flow"])
                               for link in flow["links"]],
                              [(None, "A", "5"), ("A", "D", "5"), ("D", None, "5"),
                               (None, "B", "3"), ("B", "E", "3"), ("E", None, "3")])
        trace = self.output("trace", "crashed.yaml", "--diagram", "nodes")
        self.assertIn("the answer is proved", self.prose("check", self.write("t.yaml", trace)))
        self.write("t.yaml", trace.replace("{from: A, to: D", "{from: A, to: E"))
        self.assertIn("no such link", self.refusal("check", "t.yaml"))

    def test_nodes_and_arrows_agree(self):
        for seed in range(6):
            self.write("p.yaml", linked_problem(seed, ["FS"], [0], crashes=seed % 2 == 1))
            answers = []
            for diagram in ("arrows", "nodes", "strict-arrows"):
                answer = self.solve("p.yaml", "--diagram", diagram, "--paths", "all")
                keys = ("cost", "curve") if seed % 2 else ("activities", "paths")
                answers.append([answer[key] for key in ("duration", *keys)])
            self.assertEqual(answers[1], answers[0], seed)
            self.assertEqual(answers[2], answers[0], seed)

    def test_a_trace_renders_as_its_problem_does(self):
        for problem in ("ladder.csv", "footbridge"):
            self.write("trace.yaml",
                       self.output("trace", problem, "--diagram", "nodes", "--paths", "3"))
            self.assertEqual(self.output("render", "trace.yaml"),
                             self.output("render", problem, "--diagram", "nodes", "--paths", "3"))

    def test_an_altered_trace_is_caught(self):
        for problem, old, new in (("ladder.csv", "early start: {L: 4}", "early start: {L: 3}"),
                                  ("footbridge", "{A: 3, C: 4, E: 3}", "{A: 3, E: 3}")):
            trace = self.output("trace", problem, "--diagram", "nodes")
            self.assertIn(old, trace)
            self.write("trace.yaml", trace.replace(old, new))
            self.run_program("check", "trace.yaml", status=1)

    def test_boxes_need_no_graphviz(self):
        self.assertIn("late finish", self.output("figure", "ladder.csv", env={"PATH": ""}))


class Questions(PlanningTest):
    def test_the_further_floats(self):
        b = self.solve("five.csv", "--deadline", "8")["activities"][1]
        self.assertEqual((b["independent_float"], b["interfering_float"],
                          b["float_to_deadline"]), ("1", "1", "5"))
        late = self.solve("five.csv", "--deadline", "4", status=1)["activities"][0]
        self.assertEqual(late["float_to_deadline"], "-1")

    def test_paths_come_longest_first(self):
        paths = self.solve("five.csv", "--paths", "3")
        self.assertEqual(paths["path_count"], "4")
        self.assertEqual([("".join(p["activities"]), p["length"]) for p in paths["paths"]],
                         [("AD", "5"), ("C", "5"), ("AE", "4")])

    def test_the_crashing_table_has_a_column_for_each_path(self):
        self.assertRegex(self.output("render", "footbridge", "--view", "crashing", "--paths",
                                     "all"),
                         r"189 +8 +9\* +9\*")

    def test_a_delay_is_told_from_the_float(self):
        self.assertIn("5 + (4 - 2) = 7", self.prose("solve", "five.csv", "--delay", "B=4"))
        self.assertIn("Now it is B -> E", self.prose("solve", "five.csv", "--delay", "B=4"))
        self.assertIn("within the free float of B",
                      self.prose("solve", "five.csv", "--delay", "B=1"))
        self.assertIn("their delays add up",
                      self.prose("solve", "five.csv", "--delay", "B=2", "--delay", "E=1"))

    def test_bad_options_are_refused(self):
        for option, value, words in (("--delay", "Z=1", "no activity 'Z'"), ("--delay", "B", "D=3"),
                                     ("--delay", "B=-1", "negative"),
                                     ("--paths", "x", "a whole number"),
                                     ("--first-day", "2", "0 or 1"),
                                     ("--diagram", "boxes", "nodes")):
            self.assertIn(words, self.refusal("solve", "five.csv", option, value))

    def test_numbered_days_move_starts_and_no_finish(self):
        self.assertRegex(self.output("solve", "five.csv", "--first-day", "1"),
                         r"E +1 +4 +4 +5 +5 +1 +1")
        self.assertIn("from 4 to 4",
                      self.output("figure", "five.csv", "--show", "gantt", "--first-day", "1"))
        self.assertIn("3 + 1 (A) = 4",
                      self.prose("render", "five.csv", "--first-day", "1", "--diagram", "nodes"))

    def test_numbered_days_stand_below_the_times_of_a_flow_method(self):
        self.assertRegex(self.output("render", "footbridge", "--first-day", "1"),
                         r"Time v +0 +4 +8 +12\n +Day +1 +5 +9 +13\n")

    def test_a_gantt_chart_at_late_starts(self):
        self.assertIn("Activity B: from 2 to 4",
                      self.output("figure", "five.csv", "--show", "late-gantt"))

    def test_strict_arrows_need_no_durations_and_explain_each_dummy(self):
        self.write("bare.csv", 'id,after\nA,\nB,\nC,A\nD,"A, B"\nE,C\nF,C\n')
        told = self.prose("solve", "bare.csv", "--diagram", "strict-arrows")
        self.assertIn("It makes D wait for A. Its two events cannot be one, as C would then wait "
                      "for B.", told)
        self.assertIn("E and F would join the same two events", told)

    def test_own_work_is_right_for_every_question(self):
        for options in (["--floats", "all", "--deadline", "8"], ["--paths", "all"],
                        ["--delay", "B=4"],
                        ["--first-day", "1"], ["--task", "draw-network"], ["--task", "find-slip"]):
            with self.subTest(options=options):
                self.assert_own_work_is_right("five.csv", *options)

    def test_mistakes_are_named(self):
        for work, options, mistake in (
                ("answer: {duration: 9, planned_duration: 5}", ["--delay", "B=4"], "float-ignored"),
                ("answer: {path_lengths: {A-D: 5, C: 5, A-E: 4}}", ["--paths", "all"],
                 "path-missed"),
                ("answer: {path_lengths: {B-D: 4}}", [], "not-a-path"),
                ("steps: [{activity: B, independent_float: 2}]", [], "further-float-confused")):
            self.assertEqual(self.mistakes("five.csv", work, *options), [mistake], work)

    def test_a_delay_may_be_judged_from_the_passes_of_the_plan(self):
        steps = self.output("worksheet", "five.csv", "--solved").partition("answer:")[0]
        work = steps + "answer: {planned_duration: 5, duration: 7, critical_paths: [[B, E]]}\n"
        self.assertEqual(self.marking("five.csv", work, "--delay", "B=4")["score"], "1")

    def test_only_the_planted_cell_is_the_slip(self):
        work = self.output("worksheet", "ladder.csv", "--solved", "--task", "find-slip")
        other = re.sub(r"activity: (\w)", lambda found: "activity: " + "GM"[found[1] == "G"], work)
        self.assertEqual(self.mistakes("ladder.csv", other, "--task", "find-slip"),
                         ["slip-not-found"])
        whole = self.output("worksheet", "ladder.csv", "--solved")
        self.assertEqual(self.marking("ladder.csv", whole, "--task", "find-slip",
                                      status=1)["score"], "0")


class OwnTasks(PlanningTest):
    def test_a_misplaced_bar_is_named_and_costs_once(self):
        chart = "Task,Start,End,Float\nA,0,3,0\nB,0,2,2\nC,0,5,0\nD,3,5,0\nE,2,3,2\n"
        task = ["--task", "early-gantt"]
        self.assertEqual(self.mistakes("five.csv", chart, *task, name="w.csv"),
                         ["max-min-swapped"])
        self.assertEqual(self.marking("five.csv", chart, *task, name="w.csv", status=1)["score"],
                         "43/50")

    def test_early_bars_are_wrong_in_a_late_chart(self):
        chart = "Task,Start\nA,0\nB,0\nC,0\nD,3\nE,3\n"
        marking = self.marking("five.csv", chart, "--task", "late-gantt", name="w.csv", status=1)
        self.assertEqual([step["verdict"] for step in marking["steps"]],
                         ["right", "wrong", "right", "right", "wrong"])

    def test_floats_alone_earn_nothing_for_the_bars(self):
        self.write("w.yaml", "answer: {tf: {A: 0, B: 2, C: 0, D: 0, E: 1}}")
        self.assertIn("The bars: 0 of 70",
                      self.output("check", "five.csv", "w.yaml", "--task", "early-gantt"))

    def test_exactly_the_true_reasons_for_a_dummy_are_right(self):
        self.write("twins.csv", 'id,after\nA,\nB,\nC,"A, B"\n')
        for problem, ids, reasons in (("five.csv", "ABCDE", {"AE", "BD"}),
                                      ("twins.csv", "ABC", {"AB"})):
            for one, other in itertools.combinations(ids, 2):
                work = f"steps: [{{activity: d1, serves: [{other}, {one}]}}]"
                options = [problem, work, "--task", "explain-dummies"]
                if one + other in reasons:
                    self.assertEqual(self.marking(*options)["score"], "1")
                else:
                    self.assertEqual(self.mistakes(*options), ["wrong-reason"])

    def test_a_sheet_on_dummies_does_not_give_their_reasons(self):
        self.output("exercise", "--problem", "five.csv", "--task", "explain-dummies", "-o", "set")
        for page, is_given in (("students/s001/s001-sheet", False),
                               ("lecturer/keys/s001-key", True)):
            text = (self.folder / f"set/{page}.html").read_text()
            self.assertEqual("It makes E wait for A" in text, is_given)

    def test_a_slip_in_crashing_is_the_first_cost_that_is_wrong(self):
        task = ["--task", "find-slip"]
        self.assertRegex(self.output("render", "footbridge", *task), r"3 +A, E +1 +3 +9 +185")
        self.assertEqual(
            self.marking("footbridge", "answer: {duration: 9, cost: 189}", *task)["score"], "1")
        self.assertEqual(self.mistakes("footbridge", "answer: {duration: 10, cost: 182}", *task),
                         ["slip-not-found"])
        self.assertEqual(self.mistakes("footbridge", "answer: {duration: 9, cost: 185}", *task),
                         ["arithmetic"])

    def test_a_task_that_cannot_be_set_is_refused(self):
        self.write("chain.csv", "id,after,duration\nA,,1\nB,A,1\n")
        for arguments, words in (
                (["chain.csv", "--task", "explain-dummies"], "needs no dummy"),
                (["footbridge", "--task", "early-gantt"], "fixed times"),
                (["footbridge", "--task", "find-slip", "--deadline", "12"], "nothing is crashed"),
                (["stage", "--task", "find-slip", "--algorithm", "serial"], "goes only with")):
            for command in ("render", "worksheet"):
                self.assertIn(words, self.refusal(command, *arguments))


class DrawnNetworks(PlanningTest):
    def test_times_are_marked_on_the_students_own_events(self):
        times = "steps:\n- {event: 20, early: 3, late: 3}\n- {event: 30, early: 3, late: %d}\n"
        self.assertTrue(self.marking("five.csv", FIVE_DRAWN + times % 4)["correct"])
        self.assertEqual(len(self.mistakes("five.csv", FIVE_DRAWN + times % 5)), 1)

    def test_a_lost_and_an_added_precedence_are_named(self):
        self.write("lost.yaml", FIVE_DRAWN.replace(", dummy: 20-30", ""))
        self.assertIn("E must wait for A",
                      " ".join(self.output("check", "five.csv", "lost.yaml", status=1).split()))
        self.assertEqual(self.mistakes("five.csv",
                                       "network: {A: 1-2, B: 1-2, C: 1-3, D: 2-3, E: 2-3}"),
                         ["precedence-added"])
        self.assertEqual(self.mistakes("five.csv", FIVE_DRAWN.replace("20-30", "20-10")),
                         ["not-a-network"])

    def test_a_table_of_arrows_is_read_and_a_needless_dummy_remarked(self):
        self.write("arrows.csv",
                   "From,To,Activity\n1,2,A\n1,3,B\n1,5,C\n2,4,D\n3,4,E\n2,3,\n4,5,d\n")
        self.assertIn("The dummy 4 -> 5 is not needed",
                      self.prose("check", "five.csv", "arrows.csv"))

    def test_a_guess_earns_nothing_for_the_network(self):
        chain = "network: [[1, 2, A], [2, 3, B], [3, 4, C], [4, 5, D], [5, 6, E]]"
        self.assertEqual(self.marking("five.csv", chain, "--task", "draw-network",
                                      status=1)["score"], "0")


class Exercises(PlanningTest):
    def test_each_question_is_set_and_graded(self):
        for options in ("critical-path --with lags --first-day 1",
                        "critical-path --task find-slip", "critical-path --task explain-dummies",
                        "critical-path --task late-gantt --with lags --first-day 1",
                        "critical-path --task draw-network --paths 3 --floats all --delay B=3",
                        "time-cost --diagram nodes --level easy",
                        "time-cost --task find-slip --level easy"):
            with self.subTest(options):
                self.assertEqual(self.graded(None, "--kind", *options.split()), ("100", ""))

    def test_a_worksheet_for_boxes_asks_for_both_passes(self):
        self.output("exercise", "--problem", "ladder.csv", "-o", "set")
        self.assertIn("{activity: G, es: , ef: , ls: , lf: ",
                      (self.folder / "set/students/s001/s001-worksheet.yaml").read_text())

    def test_each_task_is_answered_in_the_workbook(self):
        for problem, task, cells in (
                ("five.csv", "late-gantt", "0 3 0 2 4 2 0 5 0 3 5 0 4 5 1".split()),
                ("five.csv", "explain-dummies", ["A, E"]), ("footbridge", "find-slip", [9, 189])):
            with self.subTest(task):
                self.assertEqual(self.graded(cells, "--problem", problem, "--task", task),
                                 ("100", ""))

    def test_moodle_asks_the_further_questions(self):
        self.graded(None, "--problem", "five.csv", "--floats", "all", "--paths", "3", "--delay",
                    "B=4")
        self.assertIn("Independent float</th>", self.quiz())
        self.assertIn("without the delay: {2:NUMERICAL:=5:0}", self.quiz())
        self.assertRegex(self.quiz(), r"path number 3[^{]*{1:NUMERICAL:=5:0}")

    def test_a_moodle_menu_keeps_an_id_as_text(self):
        self.write("odd.yaml", "activities: [{id: 'a~b}', duration: 1}]")
        self.graded(None, "--problem", "odd.yaml", "--task", "find-slip")
        self.assertIn("{2:MULTICHOICE:=a&#126;b&#125;}", self.quiz())

    def test_the_workbook_has_a_form_for_each_question(self):
        self.output("exercise", "--problem", "five.csv", "--task", "draw-network", "--paths", "2",
                    "--delay", "B=1", "-o", "set")
        with zipfile.ZipFile(next(self.folder.glob("set/students/**/*.xlsx"))) as book:
            text = b"".join(map(book.read, book.namelist())).decode()
        for heading in ("From", "Path", "Planned duration"):
            self.assertIn(f">{heading}<", text)

    def test_a_sheet_that_asks_for_the_network_does_not_show_it(self):
        self.output("exercise", "--problem", "five.csv", "--task", "draw-network", "-o", "set")
        for path in self.folder.glob("set/students/**/*.*ml"):
            self.assertNotRegex(path.read_text(), r"<svg|\bd1\b|runs from", path.name)
