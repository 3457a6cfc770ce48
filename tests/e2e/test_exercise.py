"""`cpmtrace exercise`: the folder, class lists, the lecturer's own problems, and Moodle XML."""
import base64
import csv
import re
import shutil
import subprocess
import unittest
from fractions import Fraction
from xml.etree import ElementTree

from harness import ProgramTest

QUICK = ("exercise", "--kind", "critical-path", "--level", "easy")
NO_TOOLS = {"PATH": "/nonexistent"}
OWN = """title: 'A/B {1:NUMERICAL:=3} ]]> & <i>'
deadline: 6
activities:
  - {id: '{1:SA:=x}', duration: 4, crash_duration: 2, cost: 1000, slope: 300}
  - {id: B, after: ['{1:SA:=x}'], duration: 5, crash_duration: 3, cost: 2000, slope: 500}
"""


class ExerciseTest(ProgramTest):
    def files(self, folder):
        root = self.folder / folder
        return {
            str(path.relative_to(root)): path.read_bytes()
            for path in root.rglob("*")
            if path.is_file()
        }

    def roster(self, content, name="class.csv"):
        self.output(
            *QUICK, "--roster", self.write(name, content), "--force", "-o", "out", env=NO_TOOLS
        )
        self.output("grade", "out", "out/lecturer/solved", "--plain-csv", "-o", "marks.csv")
        with open(self.folder / "marks.csv", encoding="utf-8", newline="") as file:
            rows = list(csv.DictReader(file))
        self.assertEqual({row["percent"] for row in rows}, {"100"})
        return [(row["id"], row["name"]) for row in rows]


class Folder(ExerciseTest):
    def test_needs_neither_tex_nor_graphviz(self):
        for kind in ("critical-path", "time-cost", "divisible"):
            done = self.run_program(
                "exercise", "--kind", kind, "--seed", 1, "-o", kind, env=NO_TOOLS
            )
            self.assertEqual(done.stderr.count("`dot` is missing"), 1)
            self.assertEqual(
                sorted(self.files(f"{kind}/students")),
                ["s001/s001-problem.yaml", "s001/s001-sheet.html", "s001/s001-worksheet.xlsx",
                 "s001/s001-worksheet.yaml"],
            )
            self.assertIn(
                "had full marks. The mean is 100%",
                self.output("grade", kind, f"{kind}/lecturer/solved"),
            )

    def test_students_learn_nothing_of_the_answer_or_the_steps(self):
        forms = set()
        for iterations in (3, 5):
            self.output(
                "exercise",
                "--kind",
                "time-cost",
                "--seed",
                987654,
                "--iterations",
                iterations,
                "--title",
                "Set",
                "--format",
                "latex",
                "--force",
                "-o",
                "out",
                env=NO_TOOLS,
            )
            handed = self.files("out/students/s001")
            self.assertNotIn(b"987654", b"".join(handed.values()))
            forms.add(
                (handed["s001-sheet.tex"].split(b"The task for")[1], handed["s001-worksheet.yaml"])
            )
        self.assertEqual(len(forms), 1)

    def test_adding_a_student_changes_no_one_else(self):
        self.roster("id\ns2\ns3\n")
        before = self.files("out/students")
        self.roster("id\ns3\ns1\ns2\n")
        self.assertLess(before.items(), self.files("out/students").items())

    def test_replaces_only_when_asked_and_only_its_own_files(self):
        self.output(*QUICK, "--count", 2, "-o", "out")
        for name in ("notes.txt", "students/s002/mine.txt", "lecturer/keys/mine/more.txt"):
            self.write(f"out/{name}", "mine")
        before = self.files("out")
        self.assertIn("--force", self.refusal(*QUICK, "-o", "out"))
        self.assertIn(
            "not on PATH",
            self.refusal(*QUICK, "--force", "--format", "pdf", "-o", "out", env=NO_TOOLS),
        )
        self.assertEqual(self.files("out"), before)
        self.output(*QUICK, "--force", "-o", "out/")
        after = self.files("out")
        self.assertEqual(list(after.values()).count(b"mine"), 3)
        self.assertEqual([name for name in after if "s002" in name], ["students/s002/mine.txt"])
        self.assertEqual(list(self.folder.rglob(".cpmtrace-unfinished*")), [])

    def test_never_overwrites_a_stranger(self):
        for name in ("lecturer/answers.csv", "students"):
            shutil.rmtree(self.folder / "out", ignore_errors=True)
            self.write(f"out/{name}", "mine")
            self.assertIn(f"{name} is in the way", self.refusal(*QUICK, "--force", "-o", "out"))
            self.assertEqual(self.files("out"), {name: b"mine"})

    def test_a_failure_leaves_no_folder(self):
        self.refusal(*QUICK, "--format", "pdf", "-o", "out", env=NO_TOOLS)
        self.assertEqual(list(self.folder.iterdir()), [])

    @unittest.skipUnless(
        shutil.which("pdflatex") and shutil.which("pdftotext"), "needs LaTeX and Poppler"
    )
    def test_names_stay_text_in_a_pdf_and_a_sheet_has_two_pages(self):
        self.write("class.csv", "id,name\ns1,\\input{x} 100% & $#\n")
        self.output(*QUICK, "--roster", "class.csv", "--format", "pdf", "-o", "out")
        text = subprocess.check_output(
            ["pdftotext", self.folder / "out/lecturer/class-sheets.pdf", "-"], text=True
        )
        self.assertIn("\\input{x} 100% & $#", text)
        self.assertEqual(text.count("\f"), 2)

    def test_a_least_total_cost_need_have_no_ties(self):
        self.output("exercise", "--kind", "time-cost", "--goal", "total-cost", "--without", "ties",
                    "-o", "out", env=NO_TOOLS)
        self.assertNotIn(b"ties", self.files("out")["lecturer/answers.csv"])

    def test_refuses_what_cannot_be_met(self):
        for options, message in [
            (
                "--kind time-cost --with ties --without ties",
                "--with ties and --without ties contradict",
            ),
            ("--kind divisible --with whole-optimum,fractional-optimum", "contradict"),
            ("--kind critical-path --with lengthening", "--with lengthening cannot be met"),
            ("--kind critical-path --iterations 3", "--iterations 3 cannot be met"),
            ("--kind time-cost --with fractional-optimum", "whole data give a whole optimum"),
            ("--kind divisible --algorithm kobayashi --with give-back", "--with lengthening"),
            ("--kind time-cost --iterations 5-3", "the lower number first"),
            ("--kind time-cost --with tea", "'tea' is unknown"),
            ("--kind time-cost --seed 18446744073709551616", "--seed"),
            ("--kind time-cost --count 0", "--count"),
            ("--kind time-cost --deadline 3", "an invented problem has its own"),
            ("--seed 1", "say what to set"),
        ]:
            self.assertIn(message, self.refusal("exercise", *options.split(), "-o", "out"))
        self.assertEqual(list(self.folder.iterdir()), [])


class Rosters(ExerciseTest):
    def test_layouts(self):
        for content, students in [
            ("s1\ns2\n", [("s1", ""), ("s2", "")]),
            ("Student ID\n007\n", [("007", "")]),
            ("s1 Given One\ns2 Given Two\n", [("s1", "Given One"), ("s2", "Given Two")]),
            ("Given One,s1\nGiven Two,s2\n", [("s1", "Given One"), ("s2", "Given Two")]),
            (
                "Kurs 3\n\nName;Vorname;Matrikel-Nr.\nZwölf;Eins;12\n".encode("cp1252"),
                [("12", "Eins Zwölf")],
            ),
            (
                "First name,Last name,ID number,Email address\nG,F,,g@example.org\n",
                [("g@example.org", "G F")],
            ),
            ('Student,ID,SIS Login ID\n  Points Possible,,\n"F, G",41,fg\n', [("41", "F, G")]),
            ("OrgDefinedId,Last Name,First Name\n#0012,F,G\n", [("0012", "G F")]),
            ("id\tname\ns1\tΩ\n".encode("utf-16"), [("s1", "Ω")]),
        ]:
            with self.subTest(content):
                self.assertEqual(self.roster(content), students)

    def test_faults(self):
        for content, message in [
            ("id,name\ns1,A\ns1,B\n", "class.csv:3: the id 's1' is also on line 2"),
            ("id,name\ns1,A\n,B\n", "class.csv:3: this student has no id"),
            ("id,name\n1.23457E+11,A\n", "format the column as text"),
            ("name,id\nF, G,s1\n", "put quotes round"),
            ("id,name\n", "there are no students"),
        ]:
            self.write("class.csv", content)
            self.assertIn(message, self.refusal(*QUICK, "--roster", "class.csv", "-o", "out"))

    def test_hostile_ids_get_safe_distinct_files(self):
        ids = [
            "../../up",
            "/abs",
            "ab",
            "AB",
            "a b",
            "a-b",
            "CON",
            "nul.txt",
            "..",
            "学生",
            "x" * 150,
            "null",
            "a:b.",
        ]
        rows = self.roster("id,name\n" + "".join(f"{id},<script>alert(1)</script>\n" for id in ids))
        self.assertEqual([id for id, _ in rows], ids)
        stems = [path.name.lower() for path in (self.folder / "out/students").iterdir()]
        self.assertEqual(len(set(stems)), len(ids))
        for stem in stems:
            self.assertRegex(stem, r"^(?!(con|nul)(\.|$))[a-z0-9][a-z0-9-]{0,63}$")
        self.assertEqual(
            sorted(path.name for path in self.folder.iterdir()), ["class.csv", "marks.csv", "out"]
        )
        for name, content in self.files("out").items():
            self.assertFalse(name.endswith(".html") and b"<script>alert" in content, name)


class OwnProblems(ExerciseTest):
    def test_everyone_gets_the_problem(self):
        self.output(
            "exercise",
            "--problem",
            self.write("own.yaml", OWN),
            "--deadline",
            5,
            "--count",
            2,
            "-o",
            "out",
        )
        self.assertEqual(len(set(self.files("out/lecturer/problems").values())), 1)
        self.assertEqual(self.solve("out/lecturer/problems/s002.yaml")["cost"], "4600")
        self.assertIn(
            "fails --with lengthening",
            self.refusal(
                "exercise", "--problem", "own.yaml", "--with", "lengthening", "-o", "other"
            ),
        )

    def test_a_pattern_keeps_its_numbers_round(self):
        self.output(
            "exercise",
            "--pattern",
            self.write("own.yaml", OWN),
            "--count",
            5,
            "-o",
            "out",
            env=NO_TOOLS,
        )
        problems = set(self.files("out/lecturer/problems").values())
        self.assertEqual(len(problems), 5)
        for slope in re.findall(rb"slope: (\d+)", b"".join(problems)):
            self.assertIn(int(slope), range(210, 651, 10))

    def test_a_pattern_rounds_a_slope_that_recurs(self):
        own = "activities: [{id: A, duration: 9, crash_duration: 2, cost: 1000, crash_cost: 51000}]"
        self.output("exercise", "--pattern", self.write("own.yaml", own), "--count", 3, "-o", "out",
                    env=NO_TOOLS)
        for problem in self.files("out/lecturer/problems").values():
            self.assertRegex(problem, rb"slope: [5-9]\d00\b")


class Moodle(ExerciseTest):
    def keys(self, *options):
        """Reads the file by the importer's rules, and gives the numbers that its gaps accept."""
        self.output("exercise", *options, "--moodle", "--force", "-o", "out")
        category, question = ElementTree.parse(self.folder / "out/lecturer/moodle.xml").getroot()
        self.category = category.findtext("category/text")
        self.assertEqual((category.get("type"), question.get("type")), ("category", "cloze"))
        self.assertTrue(0 < len(question.findtext("name/text")) < 255)
        self.assertIn("The answer", question.findtext("generalfeedback/text"))
        text = question.findtext("questiontext[@format='html']/text")
        files = question.findall("questiontext/file[@encoding='base64']")
        self.assertEqual(
            re.findall(r'@@PLUGINFILE@@/([^"]*)', text), [file.get("name") for file in files]
        )
        self.assertEqual(len(files), 1 if shutil.which("dot") else 0)
        for file in files:
            self.assertTrue(
                ElementTree.fromstring(base64.b64decode(file.text, validate=True)).tag.endswith(
                    "svg"
                )
            )
        gaps = re.findall(r"\{[1-9]\d*:NUMERICAL:=(\d+(?:\.\d+)?):(?:0|0\.01)\}", text)
        self.assertEqual(text.count("{"), len(gaps))
        return [Fraction(gap) for gap in gaps]

    def test_users_text_makes_no_gap(self):
        self.assertEqual(self.keys("--problem", self.write("own.yaml", OWN)), [9, 300, 4100])
        self.assertTrue(self.category.startswith("$course$/top/A//B "))

    def test_critical_path(self):
        keys = self.keys("--kind", "critical-path")
        answer = self.solve("out/lecturer/problems/s001.yaml")
        columns = ("early_start", "late_start", "total_float", "free_float")
        values = [row[column] for row in answer["activities"] for column in columns] + [
            answer["duration"]
        ]
        self.assertEqual(keys, [Fraction(value) for value in values])

    def test_divisible_keys_depend_on_neither_method_nor_order(self):
        keys = self.keys("--kind", "divisible", "--with", "fractional-optimum,ties")
        head, rows = (
            (self.folder / "out/lecturer/problems/s001.yaml").read_text().split("activities:\n")
        )
        self.write("turned.yaml", head + "activities:\n" + "".join(reversed(rows.splitlines(True))))
        self.assertEqual(self.keys("--problem", "turned.yaml", "--algorithm", "jewell"), keys)
        self.assertAlmostEqual(keys[2], Fraction(self.solve("turned.yaml")["duration"]), places=3)
