"""The figure command, and figures in documents."""
import json
import re
import shutil
import struct
import subprocess
import zlib
from xml.etree import ElementTree

from harness import ProgramTest

SVG = "{http://www.w3.org/2000/svg}"
WORKED = json.dumps({"work": 25, "activities": [
    {"from": i, "to": j, **({"duration": time} if time else {"divisible": True})}
    for i, j, time in [(1, 2, 0), (1, 3, 0), (1, 4, 9), (2, 3, 0), (2, 4, 5), (3, 4, 0), (3, 5, 4),
                       (4, 5, 0)]]})
CRASHING = """
unit: days
activities:
  - {id: A, name: Dig, duration: 5, crash_duration: 3, cost: 10, slope: 4}
  - {id: B, duration: 4, crash_duration: 2, cost: 20, slope: 6}
  - {id: C, after: [A], duration: 2}
  - {id: D, after: [A, B], duration: 8, crash_duration: 5, slope: 3}
"""


def chain(names):
    return json.dumps({"activities": [
        {"id": name, "duration": 2, "after": names[max(0, k - 1):k]}
        for k, name in enumerate(names)]})


class FigureTest(ProgramTest):
    def svg(self, problem, *options, **keywords):
        return ElementTree.fromstring(self.output("figure", "-", *options, stdin=problem,
                                                  **keywords))

    def texts(self, problem, *options, **keywords):
        return ["".join(text.itertext())
                for text in self.svg(problem, *options, **keywords).iter(SVG + "text")]

    def assert_shows(self, texts, *expected):
        self.assertEqual([text for text in expected if text not in texts], [], texts)

    def test_the_network_shows_the_data_and_no_answer(self):
        self.assert_shows(self.texts(CRASHING), "A", "(3, 4)", "d1", "dummy")
        self.assertEqual(self.output("figure", "-", stdin=WORKED),
                         self.output("figure", "-", "--work", 26, stdin=WORKED))
        self.assertNotIn("29/2", self.texts(WORKED))

    def test_steps_and_the_optimum(self):
        self.assert_shows(self.texts(WORKED, "--step", 0), "4M")
        self.assert_shows(self.texts(WORKED, "--step", 4), "→M+4", "M→4", "(3+)")
        self.assert_shows(self.texts(WORKED, "--step", 0, "--big-m", 100), "400")
        self.assert_shows(self.texts(WORKED, "--show", "optimum"), "29/2", "21/2")

    def test_curves(self):
        self.assert_shows(self.texts(WORKED, "--show", "comparison"), "Jewell's steps",
                          "Kobayashi's steps", "optimum, T = 29/2", "slope 2", "4M")
        self.assert_shows(self.texts(WORKED, "--show", "curve", "--step", 4),
                          "now: T = M+4, W = 2M+4")
        self.assert_shows(self.texts(WORKED, "--show", "curve", "--step", 0), "now: T = 4M, W = 5M")
        self.assert_shows(self.texts(CRASHING, "--show", "curve", "--indirect-cost", 5),
                          "total cost", "duration T (days)", "optimum, T = 9", "slope −3")
        self.assert_shows(self.texts(CRASHING, "--show", "curve", "--deadline", 2, status=1),
                          "deadline", "shortest, T = 8")

    def test_gantt_bars_are_to_scale(self):
        chart = self.svg(CRASHING, "--show", "gantt", "--deadline", 10)
        bars = [(int(bar.get("x")), int(bar.get("width")))
                for bar in chart.iterfind(".//*[@data-arc]/" + SVG + "rect[@fill]")]
        origin, unit = bars[0][0], bars[0][1] / 5
        self.assertEqual([(round((x - origin) / unit), round(width / unit)) for x, width in bars],
                         [(0, 5), (0, 4), (5, 2), (5, 5)])
        self.assertIn("Activity C: from 5 to 7, total float 3.", chart.findtext(SVG + "desc"))

    def test_a_trace_gives_the_same_figure(self):
        trace = self.output("trace", "-", "--algorithm", "jewell", stdin=WORKED)
        self.assertEqual(self.output("figure", "-", "--step", 8, stdin=trace),
                         self.output("figure", "-", "--step", 8, "--algorithm", "jewell",
                                     stdin=WORKED))

    def test_names_stay_text(self):
        names = ["<a>&", '"];', "\\end", "%$#_", "{~^"]
        self.assert_shows(self.texts(chain(names)), *names)
        page = self.output("render", "-", "--format", "html", stdin=chain(["</script>", "<svg>"]))
        self.assertEqual(page.count("</script>"), 1)
        self.assertEqual(page.count("<svg"), page.count("</svg>"))

    def test_long_names_keep_their_ends(self):
        names = ["Excavate the foundations, north", "Excavate the foundations, south"]
        shown = [text for text in self.texts(chain(names)) if "…" in text]
        self.assertEqual([(text[:4], text[-4:]) for text in shown],
                         [("Exca", "orth"), ("Exca", "outh")])

    def test_a_short_number_is_never_cut(self):
        thirds = json.dumps({"work": 10,
                             "activities": [{"id": k, "divisible": True} for k in "XYZ"]})
        texts = self.texts(thirds, "--step", 4)
        self.assertFalse([text for text in texts if "…" in text])
        self.assertGreaterEqual(sum(text.endswith("→10/3") for text in texts), 3)

    def test_a_pdf_is_one_page(self):
        for problem, options, expected in [(WORKED, ["--step", 6], "29/2"),
                                           (chain(["\\end", "%$#_"]), ["--show", "gantt"], "%$#")]:
            self.run_program("figure", "-", *options, "-o", "slide.pdf", stdin=problem)
            text = subprocess.check_output(["pdftotext", self.folder / "slide.pdf", "-"], text=True)
            self.assertEqual(text.count("\f"), 1)
            self.assertIn(expected, text)

    def with_only(self, *programs):
        folder = self.folder / "-".join(programs)
        folder.mkdir()
        for program in programs:
            (folder / program).symlink_to(shutil.which(program))
        return {"PATH": str(folder)}

    def test_a_png_has_300_dots_an_inch_whichever_program_makes_it(self):
        inches = int(self.svg(WORKED).get("viewBox").split()[2]) / 720
        for programs in (["rsvg-convert"], ["pdflatex", "pdftoppm"]):
            self.output("figure", "-", "-o", "f.png", stdin=WORKED,
                        env=self.with_only("dot", *programs))
            png = (self.folder / "f.png").read_bytes()
            self.assertAlmostEqual(struct.unpack(">I", png[16:20])[0], inches * 300, delta=12)
            chunk = png[png.index(b"pHYs"):][:17]
            self.assertEqual(struct.unpack(">4sIIBI", chunk),
                             (b"pHYs", 11811, 11811, 1, zlib.crc32(chunk[:13])))
        self.assertIn("librsvg2-bin", self.refusal("figure", "-", "-o", "g.png", stdin=WORKED,
                                                   env=self.with_only("dot")))

    def test_a_pdf_needs_no_latex(self):
        self.output("figure", "-", "--step", 6, "-o", "f.pdf", stdin=WORKED,
                    env=self.with_only("dot", "rsvg-convert"))
        self.assertIn(b"29/2", subprocess.check_output(["pdftotext", self.folder / "f.pdf", "-"]))

    def test_each_line_of_a_double_arrow_is_over_a_dot_wide_at_90_dpi(self):
        svg = self.svg(WORKED, "--step", 0, "--algorithm", "jewell")
        for location in ("0", "5"):
            outer, hollow = [int(path.get("stroke-width"))
                             for path in svg.find(f".//*[@data-arc='{location}']")
                             if path.get("stroke")]
            self.assertGreater((outer - hollow) / 2 * 90 / 720, 1.25)

    def test_the_format_follows_the_name(self):
        self.run_program("figure", "-", "-o", "slide.tex", stdin=WORKED)
        self.assertTrue((self.folder / "slide.tex").read_text().startswith("\\begin{tikzpicture}"))

    def test_refusals_say_what_to_do(self):
        for problem, options, mend in [
                (WORKED, ["--step", 7], "from 0 to 6"),
                (WORKED, ["--step", "1/2"], "whole number"),
                (WORKED, ["--step", 1, "--show", "gantt"], "leave it out"),
                (WORKED, ["-o", "slide.gif"], ".svg, .png, .pdf or .tex"),
                (WORKED, ["--format", "png"], "-o NAME.png"),
                (WORKED, ["--format", "pdf"], "-o NAME.pdf"),
                (chain(["A"]), ["--show", "comparison"], "--show gantt"),
                (chain(["A"]), ["--show", "curve"], "--show gantt"),
                (chain([f"A{k}" for k in range(61)]), [], "up to 60 activities")]:
            with self.subTest(options):
                self.assertIn(mend, self.refusal("figure", "-", *options, stdin=problem))
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_without_graphviz_the_tables_remain(self):
        bare = {"stdin": WORKED, "env": {"PATH": str(self.folder)}}
        done = self.run_program("render", "-", "--format", "html", **bare)
        self.assertRegex(done.stderr, r"\A.*install Graphviz.*\n\Z")
        self.assertEqual(set(re.findall(r'role="img" aria-label="(.*?)"', done.stdout)),
                         {"The work curve", "Gantt chart"})
        drawn = self.output("render", "-", "--format", "html", stdin=WORKED)
        self.assertEqual(done.stdout.count("<table"), drawn.count("<table"))
        self.assertIn("install Graphviz", self.refusal("figure", "-", **bare))
