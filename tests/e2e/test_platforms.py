"""From a learning platform's export to its importer, and the page that a class opens."""
import csv
import io
import json
import re
import zipfile

from harness import ProgramTest

PROBLEM = """deadline: 6
activities:
  - {id: A, duration: 4, crash_duration: 2, slope: 3}
  - {id: B, after: [A], duration: 5, crash_duration: 3, slope: 5}
"""
RIGHT = "steps: [{shorten: [A], by: 2}, {shorten: [B], by: 1}]\nanswer: {duration: 6, cost: 11}\n"
GUESS = "answer: {duration: 6, cost: 99}\n"
MOODLE = """Identifier,Full name,Email address,Status,Grade,Maximum Grade,Last modified (grade)
Participant 7,Given_One Family,one@example.org,x,,12.50,-
Participant 8,Given Two,two@example.org,x,,12.50,-
"""
CANVAS = """Student,ID,SIS Login ID,Section,Quiz (11),Week 3 (12),Current Score
,,,,,Manual Posting,
    Points Possible,,,,5.00,40.00,(read only)
"One, Given",901,one,A,4.00,,80
"Two, Given",902,two,A,3.00,,60
"Student, Test",999,{},A,,,
""".format("ab12" * 10)
SLOT = '<script type="application/json" id="class-data"></script>'


class Round(ProgramTest):
    def set(self, roster, *options, **keywords):
        return self.output(
            "exercise", "--problem", self.write("own.yaml", PROBLEM), "--roster",
            self.write("class.csv", roster), "--format", "latex", "--force", "-o", "out", *options,
            env={"PATH": "/nonexistent", **keywords},
        )

    def grade(self, files, *options):
        with zipfile.ZipFile(self.folder / "in.zip", "w") as archive:
            for name, content in files.items():
                archive.writestr(name, content)
        return self.output("grade", "out", "in.zip", *options)

    def rows(self, name):
        text = (self.folder / "out/marks" / name).read_text("utf-8-sig")
        return list(csv.reader(io.StringIO(text)))

    def column(self, position):
        return [row[position] for row in self.rows("gradebook.csv")[1:]]


class ClassLists(Round):
    def ids(self, roster):
        self.set(roster)
        self.grade({"nothing.txt": ""})
        return self.column(0)

    def test_canvas_adds_rows_that_are_no_students(self):
        self.assertEqual(self.ids(CANVAS), ["901", "902"])

    def test_a_student_called_test_stays(self):
        roster = 'Student,ID,SIS Login ID,Section\n"Student, Test",5,tstudent,A\n'
        self.assertEqual(self.ids(roster), ["5"])

    def test_translated_headers(self):
        for header in (
            "Prénom,Nom de famille,Adresse de courriel",
            "Nombre,Apellido(s),Dirección de correo",
            "Nome,Sobrenome,Endereço de e-mail",
            "Voornaam,Achternaam,E-mailadres",
        ):
            with self.subTest(header):
                ids = self.ids(header + "\nGiven,One,a@example.org\n")
                self.assertEqual(ids, ["a@example.org"])
                self.assertEqual(self.column(1), ["Given One"])

    def test_a_translated_worksheet_has_the_ids_of_the_english_one(self):
        for header, word in (("Identifier,Full name,ID number", "Participant "),
                             ("ID,Vollständiger Name,ID-Nummer", "Teilnehmer/in")):
            self.assertEqual(self.ids(f"{header}\n{word}7,Given One,70001\n"), ["70001"])

    def test_a_list_keeps_the_problems_that_the_first_release_drew_for_it(self):
        def problem(roster):
            self.output("exercise", "--kind", "critical-path", "--level", "easy", "--roster",
                        self.write("class.csv", roster), "--format", "latex", "--force",
                        "-o", "out", env={"PATH": "/nonexistent"})
            return next((self.folder / "out/lecturer/problems").iterdir()).read_text()

        for roster, drawn_by in (
            ("ID,Vollständiger Name,Status\nTeilnehmer/in7,G One,x\n", "Teilnehmer/in7"),
            ("Identifiant,Nom complet,Statut\nParticipant 7,G One,x\n", "Participant 7"),
            ("Vorname,Nachname,ID-Nummer,E-Mail-Adresse\nG,One,70001,g@example.org\n",
             "g@example.org"),
            ("Identifier,Full name,Status\nParticipant 7,G One,x\n", "7"),
        ):
            with self.subTest(roster):
                self.assertEqual(problem(roster), problem(f"id\n{drawn_by}\n"))

    def test_east_asian_code_pages(self):
        for codec, header, name in (("gbk", "姓名,学号", "张小明"), ("cp932", "name,id", "山田太郎"),
                                    ("cp949", "이름,학번", "김민수"), ("big5", "name,id", "陳大文")):
            self.assertEqual(self.ids(f"{header}\n{name},70001\n".encode(codec)), ["70001"])
            self.assertEqual(self.column(1), [name])

    def test_a_complete_column_serves_where_ids_have_gaps(self):
        roster = "Name,ID number,Email\nOne,70001,a@example.org\nTwo,,b@example.org\n"
        self.assertEqual(self.ids(roster), ["a@example.org", "b@example.org"])


class Uploads(Round):
    def test_the_latest_counts_in_any_form_of_date(self):
        self.set("OrgDefinedId,Last Name,First Name,End-of-Line Indicator\n#70001,One,Given,#\n")
        for earlier, later in (
            ("28 September 2030 959 PM", "2 October 2030 1005 AM"),
            ("Oct 2, 2030 1205 AM", "Oct 2, 2030 105 AM"),
            ("2 Oct 2030 1159 AM", "2 Oct 2030 1200 PM"),
            ("30 juin 2030 2359", "1 juillet 2030 0001"),
            ("9 de diciembre de 2030 9_30", "10 de enero de 2031 8_00"),
            ("2030-09-30 959 PM", "2030-09-30 1001 PM"),
        ):
            with self.subTest(later):
                name = "3-9 - Given One - {}/w.yaml".format
                self.grade({name(earlier): GUESS, name(later): RIGHT})
                self.assertEqual(self.column(3), ["100"])

    def test_an_anonymous_upload_is_its_uploaders(self):
        for header, word in (("Identifier", "Participant "), ("ID", "Teilnehmer/in")):
            with self.subTest(word):
                self.set(f"{header},Status,Grade\n{word}7,x,\n{word}8,x,\n")
                folder = word.strip().replace("/", "")
                self.grade({f"{folder}_8_assignsubmission_file/7-worksheet.yaml": RIGHT})
                self.assertEqual(self.column(3), ["", "100"])

    def test_a_stray_file_is_given_its_owner_for_good(self):
        self.set("a1\nb2\n")
        self.grade({"mine.yaml": RIGHT}, "--file", "mine.yaml=b2")
        self.grade({"mine.yaml": RIGHT})
        self.assertEqual(self.column(3), ["", "100"])

    def test_tries_and_hints_reach_the_report(self):
        self.set("a1\nb2\n")
        report = self.grade({"a1.yaml": "practice: {wrong_tries: 9, hints: 1}\n" + RIGHT})
        self.assertIn("9 wrong tries and 1 hint", report)


class Importers(Round):
    def test_moodles_worksheet_changes_only_in_its_grades(self):
        self.set(MOODLE)
        self.grade({"Given One_7_assignsubmission_file/w.yaml": RIGHT})
        expected = list(csv.reader(io.StringIO(MOODLE.replace("x,,", "x,12.5,", 1))))
        self.assertEqual(self.rows("moodle-grades.csv"), expected)

    def test_moodles_importer_finds_the_number_in_each_feedback_name(self):
        self.set(MOODLE)
        self.grade({"7.yaml": RIGHT})
        names = zipfile.ZipFile(self.folder / "out/marks/moodle-feedback.zip").namelist()
        self.assertEqual(
            [name.split("_")[1:4] for name in names],
            [[number, "assignsubmission", "file"] for number in "78"],
        )

    def test_a_rearranged_worksheet_with_spaces_is_filled_in_too(self):
        self.set("Grade, Maximum Grade, Identifier\n, 8.00, Participant 7\n")
        self.grade({"7.yaml": RIGHT})
        self.assertEqual(
            self.rows("moodle-grades.csv"),
            [["Grade", "Maximum Grade", "Identifier"], ["8", "8.00", "Participant 7"]],
        )

    def test_a_translated_worksheet_keeps_its_decimal_comma(self):
        self.set('ID,Vollständiger Name,Bewertung,Bestwertung\nTeilnehmer/in7,G One,,"2,50"\n')
        self.grade({"7.yaml": RIGHT})
        self.assertEqual(self.rows("moodle-grades.csv")[1][2], "2,5")

    def test_a_later_export_is_matched_by_what_both_lists_have(self):
        self.set("id,email\nx7,two@example.org\nx8,one@example.org\n")
        self.grade({"x7.yaml": RIGHT}, "--roster", self.write("later.csv", MOODLE))
        self.assertEqual([row[4] for row in self.rows("moodle-grades.csv")], ["Grade", "", "12.5"])

    def test_one_lists_number_is_not_taken_for_anothers(self):
        self.set("id,email\n7,two@example.org\n8,one@example.org\n")
        self.grade({"7.yaml": RIGHT}, "--roster", self.write("later.csv", MOODLE))
        self.assertEqual([row[4] for row in self.rows("moodle-grades.csv")], ["Grade", "", "12.5"])

    def test_canvas_gets_the_titles_column_and_no_other(self):
        self.set(CANVAS, "--title", "week 3")
        self.grade({"onegiven_901_5_w.yaml": RIGHT}, "--mark", "902=33")
        self.assertEqual(
            [row[4:] for row in self.rows("canvas-gradebook.csv")],
            [["Week 3 (12)"], ["Manual Posting"], ["40.00"], ["40"], ["13.2"], [""]],
        )

    def test_canvas_gets_a_new_column_with_its_points(self):
        self.set(CANVAS)
        self.grade({"901.yaml": RIGHT}, "--item", "Resit", "--points", "7.5")
        column = [row[4] for row in self.rows("canvas-gradebook.csv")]
        self.assertEqual(column, ["Resit", "", "7.5", "7.5", "", ""])

    def test_brightspace_gets_no_names(self):
        item = "Week 3 Points Grade <Numeric MaxPoints:15 Weight:5>"
        self.set(f"OrgDefinedId,Last Name,{item},End-of-Line Indicator\n#0070001,One,,#\n")
        self.grade({"0070001.yaml": RIGHT})
        self.assertEqual(
            self.rows("brightspace-grades.csv"),
            [["OrgDefinedId", item, "End-of-Line Indicator"], ["#0070001", "15", "#"]],
        )

    def test_blackboards_total_takes_no_marks(self):
        item = "Week 3 [Total Pts: 30 Score] |4412"
        total = "Total [Total Pts: up to 90 Score] |1"
        roster = f"Last Name\tUsername\t{total}\t{item}\n=One()\tg1\t3\t\n"
        self.set(roster.encode("utf-16"))
        self.grade({"g1.yaml": RIGHT})
        self.assertEqual(
            self.rows("blackboard-grades.csv"),
            [["Last Name", "Username", item], ["'=One()", "g1", "30"]]
        )

    def test_two_exercises_have_two_moodle_categories(self):
        categories = set()
        for level in ("easy", "hard"):
            self.output(
                "exercise", "--kind", "critical-path", "--level", level, "--moodle", "--title", "T",
                "-o", level, env={"PATH": "/nonexistent"},
            )
            xml = (self.folder / level / "lecturer/moodle.xml").read_text()
            categories.add(re.search("<category>.*", xml).group())
        self.assertEqual(len(categories), 2)


class ClassPage(Round):
    def carried(self, roster, *options):
        self.set(roster, *options, CPMTRACE_LAB=str(self.write("lab.html", SLOT)))
        return (self.folder / "out/lab.html").read_text()[SLOT.index("></") + 1:-len("</script>")]

    def test_it_holds_no_name_id_or_seed(self):
        carried = self.carried(MOODLE, "--lab", "--seed", "987654321987")
        self.assertNotRegex(carried, "Given|example.org|987654321987")

    def test_a_title_cannot_end_the_element(self):
        carried = self.carried("a1\n", "--assessment", "--title", "</script><b>")
        self.assertNotIn("<", carried)
        self.assertEqual(json.loads(carried)["title"], "</script><b>")

    def test_ids_that_differ_only_in_case_have_a_key_each(self):
        (problem,) = json.loads(self.carried("ab1\nAB1\n", "--lab"))["problems"]
        self.assertEqual(len(problem["keys"]), 2)
