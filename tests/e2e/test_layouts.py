"""The three layouts, as they come out on paper and on slides."""
import re
import subprocess

from harness import ProgramTest
from test_walkthroughs import HOSTILE, ladder, prose

JEWELL = ("ferry", "--algorithm", "jewell")


class LayoutTest(ProgramTest):
    def pages(self, *arguments):
        """The text of each page. Nothing may stick out of its box."""
        self.output(*arguments, "-o", "page.tex")
        return self.compiled("page")

    def compiled(self, name):
        done = subprocess.run(["pdflatex", "-no-shell-escape", "-interaction=nonstopmode", name],
                              cwd=self.folder, capture_output=True, text=True, errors="replace")
        self.assertEqual(done.returncode, 0, done.stdout[-2000:])
        self.assertNotIn("Overfull", done.stdout)
        return [prose(page) for page in self.read(name).split("\f")[:-1]]

    def read(self, name, *options):
        return subprocess.check_output(["pdftotext", *options, f"{name}.pdf", "-"], text=True,
                                       cwd=self.folder)

    def words(self):
        """For each page, its words with their left and lower edges."""
        return [[(word, float(x), float(y)) for x, y, word in
                 re.findall(r'xMin="(.*?)".*?yMax="(.*?)">(.*?)</word>', page)]
                for page in self.read("page", "-bbox").split("<page ")[1:]]


class Paper(LayoutTest):
    def test_the_ferry_fills_at_most_ten_pages(self):
        self.assertLessEqual(len(self.pages("render", *JEWELL)), 10)
        foot = 796
        for page in self.words()[:-1]:
            self.assertGreater(max(y for _, _, y in page if y < foot + 5), 0.8 * foot)

    def test_a_handout_has_the_method_the_table_and_every_figure(self):
        pages = self.pages("render", *JEWELL, "--layout", "compact")
        self.assertLessEqual(len(pages), 3)
        text = " ".join(pages)
        for part in ("Shift even if", "Set or path", "The shortest duration is"):
            self.assertIn(part, text)
        self.assertEqual(sorted(re.findall(r"Step (\d):", text)), list("123456789"))
        self.assertEqual(text.count("labelled first"), 1)

    def test_the_crashing_handout_takes_two_pages(self):
        pages = self.pages("render", "footbridge", "--view", "crashing", "--layout", "compact")
        self.assertLessEqual(len(pages), 2)
        self.assertIn("Round 3:", " ".join(pages))

    def test_a_comparison_as_a_handout(self):
        page = self.output("compare", "archive", "--layout", "compact", "--format", "html")
        strips = re.findall(r'(?s)class="cpm-strip".*?</section>', page)
        self.assertEqual([strip.count("<svg") for strip in strips], [5, 4])

    def test_keys_take_a_layout_and_sheets_do_not(self):
        self.output("exercise", "--problem", "footbridge", "--layout", "slides",
                    "--format", "latex", "-o", "out")
        self.assertIn("{beamer}", (self.folder / "out/lecturer/keys/s001-key.tex").read_text())
        self.assertIn("{article}", (self.folder / "out/students/s001/s001-sheet.tex").read_text())


class UnknownMethod(ProgramTest):
    TRACE = """trace_version: 1
algorithm: my-rounds
problem: {activities: [{id: A, from: 1, to: 2, duration: 3}]}
steps:
  - {name: first round, event_values: {time: {1: 0}}}
  - {name: second round, event_values: {time: {2: 3}}}
answer: {duration: 3, times: {1: 0, 2: 3}}
trace_complete: true
"""

    def page(self, layout):
        page = self.output("render", "-", "--layout", layout, "--format", "html", stdin=self.TRACE)
        return page[page.index("<main"):page.index("</main>")]

    def test_a_handout_has_its_table_and_its_strip(self):
        table, strip = self.page("compact").split('class="cpm-strip"')
        self.assertIn("second round</td>", table)
        self.assertEqual(strip[:strip.index("</section>")].count("<svg"), 2)

    def test_a_slide_shows_only_what_is_known_before_the_step(self):
        prompts = re.findall(r'(?s)class="cpm-prompt".*?</section>', self.page("slides"))
        self.assertEqual(len(prompts), 2)
        self.assertRegex(prompts[1], r"Event 1: \w+ 0\. Event 2\. ")


class Slides(LayoutTest):
    def test_each_step_is_a_frame_that_asks_first_and_keeps_the_network_in_place(self):
        pages = self.pages("render", *JEWELL, "--layout", "slides", "--steps", "6-8")
        frames = (self.folder / "page.tex").read_text().split(r"\begin{frame}")
        self.assertEqual(sum("Step 8" in frame for frame in frames), 1)
        question, *answers = [page for page in pages if page.startswith("Step 8")]
        self.assertIn("?", question)
        self.assertNotIn("13", question)
        self.assertIn("13", answers[-1])
        # The 9 of arc 1-4 is the leftmost 9 below the events.
        places = {min((round(x), round(y)) for word, x, y in page if word == "9" and y < 180)
                  for page in self.words() if page[0][0] == "Step"}
        self.assertEqual(len(places), 1)

    def test_a_story_that_draws_no_question_still_has_its_network_there(self):
        page = self.output("render", "kitchen", "--diagram", "nodes", "--layout", "slides",
                           "--format", "html")
        prompts = re.findall(r'(?s)class="cpm-prompt" hidden.*?</section>', page)
        self.assertEqual([prompt.count("<svg") for prompt in prompts], [1] * 16)

    def test_a_network_that_runs_down_a_page_runs_across_a_slide(self):
        rows = "".join(f"{k},{k + 1},1\n" for k in range(16))
        problem = self.write("long.csv", "from,to,duration\n" + rows)
        for layout, is_wide in (("pages", False), ("slides", True)):
            page = self.output("render", problem, "--layout", layout, "--detail", "summary",
                               "--format", "html")
            width, height = re.search(r'<svg .*?width="(\d+)" height="(\d+)"', page).groups()
            self.assertEqual(int(width) > int(height), is_wide)

    def test_two_methods_share_a_frame(self):
        pages = self.pages("compare", "archive", "--layout", "slides", "--steps", "3-4")
        question, answer = [page for page in pages if page.startswith("Step 3")]
        self.assertEqual(question.count("Label from"), 2)
        self.assertRegex(answer, "Jewell.*cover.*Kobayashi.*compress")
        self.assertIn("has ended", [page for page in pages if page.startswith("Step 4")][-1])

    def test_long_names_and_tables_stay_on_the_slide(self):
        problem = ladder(HOSTILE + ["W" * 70] + [f"Job {k}" for k in range(30)], work=10**30)
        text = " ".join(self.pages("render", self.write("p.yaml", problem), "--layout", "slides",
                                   "--detail", "summary", "--no-figures"))
        self.assertIn(r"\input{x}", text)
        self.assertLess(max(y for page in self.words() for _, _, y in page), 255)
        self.assertLess(max(x for page in self.words() for _, x, _ in page), 440)

    def test_frames_go_into_a_lecturers_own_deck(self):
        self.output("render", "kitchen", "--layout", "slides", "--steps", "5", "--fragment",
                    "-o", "frames.tex")
        self.write("deck.tex", r"\documentclass{beamer}\usetheme{Madrid}\usepackage[T1]{fontenc}"
                   r"\usepackage{lmodern,booktabs,tikz}"
                   r"\begin{document}\input{frames}\end{document}")
        self.assertIn("early time of event 5", self.compiled("deck")[-1])
