"""render, compare and trace, as a reader sees them."""
import json
import os
import pty
import re
import subprocess
import unicodedata

from harness import PROGRAM, ROOT, ProgramTest

EXAMPLES = ROOT / "tutorials/examples"
FERRY = EXAMPLES / "ferry.yaml"
FOOTBRIDGE = EXAMPLES / "footbridge.yaml"
KITCHEN = EXAMPLES / "kitchen.yaml"
ARCHIVE = EXAMPLES / "archive.yaml"
HOSTILE = [r"\input{x}", "50% & $5", "a_b^c~#", "<b>x</b>|", "[1]*", "**x** `y`", "--", "Þór «é»"]


def prose(text):
    return " ".join(text.split())


def columns(line):
    return sum(0 if unicodedata.combining(c) else 1 + (unicodedata.east_asian_width(c) in "WF")
               for c in line)


def ladder(ids, events=None, work=40, time=3):
    """Locations and fixed activities side by side, under the given names."""
    events = events or [str(k) for k in range(len(ids))]
    rows = [{"id": name, "from": events[k // 2], "to": events[k // 2 + 1 + k % 2],
             **({"duration": str(time + k)} if k % 3 == 1 else {"divisible": True})}
            for k, name in enumerate(ids)]
    return json.dumps({"title": " ".join(ids[:8]), "work": str(work), "activities": rows},
                      ensure_ascii=False)


class Text(ProgramTest):
    def test_a_step_shows_its_arithmetic_and_marks_its_changes(self):
        text = self.output("render", FERRY, "--algorithm", "jewell", "--steps", "8")
        self.assertIn("delta = min{4 (gap of 3-4), (25-14)/2} = 4", text)
        self.assertIn("3-4 gives 4 back", prose(text))
        self.assertRegex(text, r"Time v +0 +4 +9\* +9 +13\*")
        self.assertEqual(re.findall(r"^Step (\d+)", text, re.MULTILINE), ["8"])

    def test_solve_gives_the_allocation_of_the_walkthrough(self):
        for method, parts in [("jewell", "4 21/2 13/2 0 4"), ("kobayashi", "0 21/2 21/2 0 4")]:
            answer = self.solve(FERRY, "--algorithm", method)
            self.assertEqual(list(answer["allocation"].values()), parts.split())

    def test_three_levels_of_detail(self):
        summary, steps, labels = (self.output("render", FERRY, "--detail", level)
                                  for level in ("summary", "steps", "labels"))
        self.assertEqual([("Step 1:" in text, "labelling starts here" in text, "M-21/2" in text)
                          for text in (summary, steps, labels)],
                         [(False, False, True), (True, False, True), (True, True, True)])

    def test_the_passes_write_out_each_max_and_min(self):
        text = prose(self.output("render", KITCHEN))
        self.assertIn("E(3) = max{2 + 2 (C), 2 + 3 (D)} = 5", text)
        self.assertIn("L(2) = min{5 - 2 (C), 5 - 3 (D)} = 2", text)
        self.assertIn("max{6 (B), 9 (E)} = 9", text)

    def test_the_crashing_table_says_what_is_lengthened_and_why(self):
        text = self.output("render", FOOTBRIDGE, "--view", "crashing")
        self.assertRegex(text, r"2 +A, E +C +1 +6 +10 +182")
        self.assertIn("C can be lengthened again. That saves 1, and a unit costs 7 - 1 = 6",
                      prose(text))

    def test_a_least_total_cost_is_found_by_comparing_slope_and_saving(self):
        problem = self.write("own.yaml", FOOTBRIDGE.read_text().replace("deadline: 9", ""))
        for view in ("labelling", "crashing"):
            text = prose(self.output("render", problem, "--indirect-cost", "6.5", "--view", view))
            self.assertIn("T = 10 costs 7 a unit, and a unit of time is worth only 13/2", text)
            self.assertNotIn("12-10", text)
        text = prose(self.output("render", problem, "--due", "10.5", "--penalty", "20"))
        self.assertIn("11-(21/2) (to the due date)} = 1/2", text)
        self.assertIn("The time saved is worth 10, so the total cost goes from 186 to 179.", text)

    def test_the_crashing_table_tells_of_crashing_that_is_free(self):
        text = prose(self.output("render", "-", "--view", "crashing", stdin="""deadline: 7
activities:
  - {id: A, duration: 5, crash_duration: 2, slope: 0}
  - {id: B, duration: 6, crash_duration: 3, slope: 0}
  - {id: C, after: [A], duration: 4}
  - {id: D, after: [A, B], duration: 5, crash_duration: 3, slope: 2}"""))
        self.assertIn("is to shorten B, at 0 a unit. A is not critical", text)
        self.assertIn("gives that time back, so that A takes 3.", text)

    def test_work_that_fits_into_the_float_needs_no_climb(self):
        text = prose(self.output("compare", FERRY, "--work", "10"))
        self.assertIn("Jewell finds that the work fits into the float", text)
        text = prose(self.output("render", FERRY, "--work", "10", "--algorithm", "jewell"))
        self.assertEqual(text.count("fits into the float, and the method stops"), 1)

    def test_q_has_one_value_at_a_breakpoint(self):
        text = self.output("solve", ARCHIVE, "--algorithm", "jewell")
        self.assertEqual(set(re.findall(r"(?<!/)Q = (\d+)", text)), {"2"})
        self.assertIn("its slope beyond this point is 1", prose(text))

    def test_an_unreachable_deadline_names_the_path_that_blocks_it(self):
        for command in ("solve", "render", "trace"):
            said = self.run_program(command, FOOTBRIDGE, "--deadline", "5", status=1).stderr
            self.assertIn("the shortest duration is 7 weeks, because the path A -> D", said)

    def test_compare_explains_each_difference(self):
        tie = prose(self.output("compare", FERRY))
        self.assertIn("t = T = 29/2", tie)
        self.assertIn("Q = q = 2", tie)
        self.assertIn("The parts differ through a tie", tie)
        self.assertIn("(Q = 2, q = 1), because the optimum is a breakpoint",
                      prose(self.output("compare", ARCHIVE)))

    def test_wide_letters_and_long_values_stay_aligned_within_80_columns(self):
        names = ["基礎工事", "Σκεπή", "e\u0301tage", "x" * 120, "屋根" * 30, "F"]
        text = self.output("render", self.write("p.yaml", ladder(names, work=10**90)))
        self.assertLessEqual(max(map(columns, text.splitlines())), 80)
        text = self.output("render", self.write("p.yaml", ladder(names[:3])), "--steps", "0")
        rows = [line for line in text.splitlines() if "->" in line]
        self.assertEqual(len({columns(row[:row.index("->")]) for row in rows}), 1)

    def on_a_terminal(self, **environment):
        controller, terminal = pty.openpty()
        self.addCleanup(os.close, controller)
        subprocess.run([PROGRAM, "render", FERRY, "--steps", "1"], stdout=terminal, check=True,
                       env={**os.environ, "TERM": "xterm", "NO_COLOR": "", **environment})
        os.close(terminal)
        return os.read(controller, 4000).decode()

    def test_colour_only_on_a_terminal(self):
        self.assertIn("\x1b[", self.on_a_terminal())
        self.assertNotIn("\x1b[", self.on_a_terminal(NO_COLOR="1"))
        self.assertNotIn("\x1b[", self.output("render", FERRY))

    def test_markdown_keeps_names_as_text(self):
        self.output("render", self.write("p.yaml", ladder(HOSTILE)), "-o", "out.md")
        text = (self.folder / "out.md").read_text()
        self.assertIn(r"| &lt;b&gt;x&lt;/b&gt;\| |", text)
        self.assertIn(r"\*\*x\*\* \`y\`", text)

    def test_a_walkthrough_too_long_to_read_offers_the_summary(self):
        rows = "".join(f"{k},{k + 1},1\n" for k in range(4000))
        problem = self.write("long.csv", "from,to,duration\n" + rows)
        self.assertIn("--detail summary", self.refusal("render", problem, "-o", "long.txt"))
        self.assertFalse((self.folder / "long.txt").exists())
        self.assertIn("Step 7", self.output("render", problem, "--steps", "7-9"))

    def test_the_output_never_replaces_the_input(self):
        problem = self.write("plan.yaml", FERRY.read_text())
        for command in ("solve", "trace", "render", "worksheet"):
            self.assertIn("another name", self.refusal(command, problem, "-o", "./plan.yaml"))
        self.assertEqual(problem.read_text(), FERRY.read_text())

    def test_options_that_make_no_sense(self):
        for arguments, mend in [
                (("render", FERRY, "--steps", "5-3"), "write it as 3, 3-5 or 3-"),
                (("render", FERRY, "--steps", "70"), "the last step is 6"),
                (("render", FERRY, "--format", "pdf"), "add -o"),
                (("render", FERRY, "--format", "word"), "use text, markdown"),
                (("render", FERRY, "--view", "crashing"), "time-cost"),
                (("render", FOOTBRIDGE, "--view", "crashing", "--steps", "2"), "leave one out"),
                (("render", FERRY, "-o", "steps.docx"), "use .txt, .md"),
                (("compare", KITCHEN), "use 'cpmtrace render'"),
                (("solve", FERRY, "--work", "lots"), "write it as 7, 2.5 or 37/3"),
                (("sovle", FERRY), "did you mean 'solve'?")]:
            self.assertIn(mend, self.refusal(*arguments))


class Traces(ProgramTest):
    def test_a_trace_alone_gives_the_same_walkthrough(self):
        hostile = self.write("p.yaml", ladder(HOSTILE, ["null", "~", "a: b", "#", "010", "[x]"]))
        for problem in (FERRY, FOOTBRIDGE, KITCHEN, hostile):
            trace = self.output("trace", problem)
            self.assertEqual(self.output("render", "-", "--detail", "labels", stdin=trace),
                             self.output("render", problem, "--detail", "labels"))

    def test_a_long_trace_is_read_in_pieces_and_keeps_its_line_numbers(self):
        rows = "".join(f"{k},{k + 1},1\n" for k in range(8000))
        trace = self.output("trace", self.write("long.csv", "from,to,duration\n" + rows))
        self.assertGreater(len(trace), 2**20)
        self.assertIn("Step 15000", self.output("render", self.write("t", trace), "--steps", 15000))
        line = trace[:trace.index("step: 15000\n")].count("\n") + 1
        for damage in ("step: 9\n", "step: 15000: [\n"):
            self.write("t", trace.replace("step: 15000\n", damage))
            self.assertIn(f"t:{line}: ", self.refusal("check", "t"))

    def test_a_trace_saved_on_windows(self):
        trace = self.output("trace", FERRY).replace("\n", "\r\n")
        for encoding in ("utf-8-sig", "utf-16"):
            self.assertIn("29/2", self.output("render", self.write("t", trace.encode(encoding))))

    def test_damaged_and_newer_traces(self):
        trace = self.output("trace", FERRY)
        for changed, message in [
                (trace[:len(trace) // 2], "truncated"),
                (trace.replace("trace_version: 1", "trace_version: 2"), "upgrade cpmtrace"),
                (trace.replace("arc: 2-3", "arc: 9-9", 1), "no arc '9-9'"),
                (trace.replace("step: 2", "step: 7"), "step 2 should stand here"),
                (trace.replace("amount: 1", "amount: 2", 1), "step 1"),
                (trace.replace("[1, 2, 3, 4, 5]", "[1, 2]"), "not that of the problem")]:
            self.assertIn(message, self.refusal("render", "-", stdin=changed))
        self.assertIn("fixes its problem", self.refusal("render", "-", "--work", "3", stdin=trace))


class Latex(ProgramTest):
    def compile(self, name):
        done = subprocess.run(["pdflatex", "-no-shell-escape", "-interaction=nonstopmode", name],
                              cwd=self.folder, capture_output=True, text=True, errors="replace")
        self.assertEqual(done.returncode, 0, done.stdout[-2000:])
        self.assertNotIn("Overfull", done.stdout)
        return self.text_of(name.replace(".tex", ".pdf"))

    def text_of(self, pdf):
        return subprocess.run(["pdftotext", pdf, "-"], cwd=self.folder, capture_output=True,
                              text=True, check=True).stdout

    def test_each_kind_compiles_inside_the_margins(self):
        for command, problem in [("render", KITCHEN), ("render", FOOTBRIDGE), ("compare", FERRY)]:
            self.output(command, problem, "-o", "page.tex")
            self.assertIn("so it is optimal", prose(self.compile("page.tex")))

    def test_names_stay_text_and_long_values_break(self):
        problem = ladder(HOSTILE + ["W" * 70, "a long name " * 9], work=10**60, time=10**40)
        self.output("render", self.write("p.yaml", problem), "--detail", "labels", "-o", "p.tex")
        text = self.compile("p.tex")
        for name in (r"\input{x}", "50% & $5", "<b>x</b>|"):
            self.assertIn(name, text)

    def test_a_fragment_with_tables_longer_than_a_page(self):
        problem = self.write("p.yaml", ladder([f"Job {k}" for k in range(80)], work=9000))
        self.output("render", problem, "--detail", "summary", "--fragment", "-o", "part.tex")
        self.write("notes.tex", r"\documentclass{article}\usepackage[T1]{fontenc}"
                   r"\usepackage{lmodern,booktabs,longtable,tikz}"
                   r"\begin{document}\input{part}\end{document}")
        self.assertGreater(self.compile("notes.tex").count("Action"), 1)

    def test_other_scripts_name_the_engine_or_are_typeset(self):
        problem = self.write("p.yaml", ladder(["Σκεπή", "Стены", "基礎工事"]))
        self.assertIn("lualatex", self.run_program("render", problem, "-o", "p.tex").stderr)
        self.compile("p.tex")
        self.output("render", problem, "--detail", "summary", "-o", "p.pdf")
        for name in ("Σκεπή", "Стены", "基礎工事"):
            self.assertIn(name, self.text_of("p.pdf").replace(" ", ""))

    def test_a_pdf_without_latex_says_what_to_install(self):
        said = self.refusal("render", FERRY, "-o", "f.pdf", env={"PATH": str(self.folder)})
        self.assertIn("texlive-latex-recommended", said)
        self.assertFalse((self.folder / "f.pdf").exists())


class Help(ProgramTest):
    def test_help_that_cannot_be_written_is_an_error(self):
        with open(self.write("read-only", "")) as unwritable:
            done = subprocess.run([PROGRAM, "--help"], stdout=unwritable, stderr=subprocess.PIPE,
                                  text=True)
        self.assertEqual(done.returncode, 2)
        self.assertIn("standard output: cannot be written", done.stderr)


class Teaching(ProgramTest):
    RUNS = [("kitchen",), ("pipeline",), ("ferry",), ("ferry", "--algorithm", "jewell")]

    def test_the_method_comes_before_the_run_and_the_programmes_after_it(self):
        for run in self.RUNS:
            text = self.output("render", *run)
            places = [text.index(part) for part in ("The idea.", "Step 1:", "primal")]
            self.assertEqual(places, sorted(places), run)
        text = self.output("compare", "ferry")
        self.assertGreater(min(text.index("P|Q"), text.index("D*|T")), text.index("The proof"))

    def test_a_term_is_defined_where_it_first_stands(self):
        common = ["tail", "head", "span", "gap", "tight", "label", "cut"]
        for run, terms in [(self.RUNS[0], ["tail", "head"]),
                           (self.RUNS[1], common + ["fully crashed"]),
                           (self.RUNS[2], common + ["fully crashed"]),
                           (self.RUNS[3], common + ["spare"])]:
            text = self.output("render", *run, "--format", "markdown")
            for term in terms:
                first = re.search(rf"(..)\b{term}", text, re.DOTALL)
                self.assertEqual(first[1], "**", (run, term))

    def test_a_step_says_why_each_event_was_labelled_and_why_no_more(self):
        for run, line in [
                (("ferry", "--algorithm", "jewell", "--steps", 8),
                 "Labels: 5 to start; 3 against 3-5 (spare flow 1). No more: 3-4 leaves with a "
                 "gap; 1-3, 2-3 and 4-5 enter with no spare flow."),
                (("pipeline", "--steps", 6),
                 "Labels: 1 to start; 3 along B (span = D, x = 1 < 7). No more: E leaves with a "
                 "gap; A and F leave with no room (x = c); C enters with no room (span < D, "
                 "x = c).")]:
            self.assertIn(line, prose(self.output("render", *run)))

    def test_the_examples_meet_the_rare_cases(self):
        for run, cases in [
                (("theatre", "--algorithm", "jewell"),
                 ["The shift gains nothing", "The first event was among those moved",
                  "The path goes along 3-4"]),
                (("vineyard",), ["The path goes against 3-4", "gives work back to 4-5"]),
                (("pipeline",), ["The path goes against C", "lengthens C again"]),
                (("festival",), ["There are 2 critical paths"])]:
            text = prose(self.output("render", *run))
            for case in cases:
                self.assertIn(case, text)

    def test_the_crashing_view_plays_rounds_and_its_curve_cites_them(self):
        page = self.output("render", "footbridge", "--view", "crashing", "--format", "html")
        self.assertEqual(re.findall(r'<section [^>]*data-step="(\d)"', page), list("0123"))
        text = re.sub("<.*?>", "", page[page.index("<main"):page.index("</main>")])
        self.assertEqual(set(re.findall(r"(?i)\b(step|round) (\d)", text.lower())),
                         {("round", k) for k in "123"})
        self.assertNotIn("augment", text)

    def test_a_curve_cites_no_step_outside_the_range(self):
        page = self.output("render", "ferry", "--algorithm", "jewell", "--steps", "8-9",
                           "--format", "html")
        cited = re.findall(r">step (\d)</text>", page)
        self.assertEqual(set(cited), {"8", "9"})
