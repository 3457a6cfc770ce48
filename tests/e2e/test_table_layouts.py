"""Bytes to text to cells, and the rows round a table."""
from reading import ReadingTest, table

SEMICOLONS = "{id};{duration};{after}"


class Encodings(ReadingTest):
    def test_unicode(self):
        ids = ["Étude", "Bâti", "Câble", "Décor", "屋根", "Fête🎉"]
        text = table(ids=ids)
        for codec in "utf-8", "utf-16-le", "utf-16-be":
            self.assert_is_the_project(text.encode(codec), ids=ids)
        for codec in "utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be":
            self.assert_is_the_project(("\ufeff" + text).encode(codec), ids=ids)

    def test_code_pages(self):
        for codec, header, first in [
                ("cp1252", "Tâche;Durée;Antériorités", "Gros œuvre"),
                ("cp1252", "Tarea;Duración;Predecesoras", "Diseño"),
                ("cp1250", "Czynność;Czas trwania;Poprzedniki", "Ściany łączone"),
                ("cp1250", "Činnost;Doba trvání;Předchůdci", "Střecha"),
                ("cp1251", "Работа;Длительность;Предшественники", "Фундамент"),
                ("cp1253", "Δραστηριότητα;Διάρκεια;Προαπαιτούμενες", "Θεμέλια"),
                ("cp1254", "Faaliyet;Süre;Öncül", "Kazı işi"),
                ("mac_roman", "Vorgang;Dauer;Vorgänger", "Türen"),
                ("cp850", "Vorgang;Dauer;Vorgänger", "Türen")]:
            ids = [first, *"BCDEF"]
            self.assert_is_the_project(table(header, SEMICOLONS, ids=ids).encode(codec), ids=ids)
        self.assertIn("read as Windows-1252", self.notices("id,duration\né,1".encode("cp1252")))

    def test_east_asian_code_pages(self):
        for codec, header, first in [("gbk", "工作;工期;紧前工作", "基础"), ("big5", "作業;工期;前置作業", "基礎"),
                                     ("cp932", "作業;所要日数;先行作業", "設計"),
                                     ("cp949", "활동;소요기간;선행활동", "설계")]:
            ids = [first, *"BCDEF"]
            self.assert_is_the_project(table(header, SEMICOLONS, ids=ids).encode(codec), ids=ids)

    def test_a_code_page_is_told_by_the_names_alone(self):
        for codec, names in [("gbk", "基础 主体结构 装修"), ("big5", "基礎 主體結構 裝修"),
                             ("cp932", "設計 きそ工事 テスト"), ("cp949", "설계 기초공사 마감"),
                             ("cp1251", "ПЛАН Проект Отделка"), ("cp1252", "DURAÇÃO AÇÃO"),
                             ("cp1252", "può ciò"),
                             ("mac_roman", "générer élément créé")]:
            rows = "".join(f"{name},1\n" for name in names.split())
            answer = self.read(f"id,duration\n{rows}".encode(codec))
            self.assertEqual([row["id"] for row in answer["activities"]], names.split())
        content = "Công viê\u0323c,Thơ\u0300i gian\nĐô\u0309 mo\u0301ng,3\n".encode("cp1258")
        self.assertEqual(self.read(content)["activities"][0]["id"], "Đổ móng")
        self.assertIn("read as GBK", self.notices("活动,工期,紧前活动\nA,1,\n".encode("gbk")))

    def test_line_ends_keep_line_numbers(self):
        for end in "\r\n", "\r", "\r\r\n":
            self.assert_is_the_project(table().replace("\n", end))
            self.assert_refused(end.join(["id,duration", "", "A,1", "B,x"]), "plan.csv:4:")

    def test_control_characters_never_reach_the_output(self):
        rows = self.read('id,duration\n"a\x07b\nc",1\n\x1b[31md\x1b[0m,2\n')["activities"]
        self.assertEqual([row["id"] for row in rows], ["a b c", "d"])

    def test_what_is_not_text(self):
        self.assert_refused(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "save it as .xlsx")
        old_office = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
        self.assert_refused(old_office + "Workbook".encode("utf-16-le"), ".xls", "save it as .xlsx")
        self.assert_refused(old_office, "Microsoft Project", "XML", name="plan.mpp")
        self.assert_refused(b"%PDF-1.7\n", "PDF")
        self.assert_refused(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file")
        self.assert_refused(table().encode("utf-16")[:-1], "middle of a character")
        self.assert_refused("", "empty")
        self.assert_refused("id,duration,after\n", "no activities")


class Separators(ReadingTest):
    def test_each_separator(self):
        for mark in ";", "\t", "|", " | ", " ; ":
            line = SEMICOLONS.replace(";", mark)
            for header in mark.join(["id", "duration", "after"]), None:
                self.assert_is_the_project(table(header, line, none="-"))
        self.assert_is_the_project(table(line="{id},{duration},{after}", joint=";"))
        self.assert_is_the_project(table("id,\tduration,\tafter", '{id},\t{duration},\t"{after}"'))
        self.assert_is_the_project("sep=;\n" + table("id;duration;after", SEMICOLONS))
        self.assert_is_the_project(f"```csv\n{table()}```\n")

    def test_titles_do_not_choose_the_separator(self):
        titles = "Sheet 3, part 1\nBridge, north side\nSpring, second year\n"
        self.assert_is_the_project(titles + table("id;duration;after", "{id};{duration},0;{after}"))
        self.assert_is_the_project("Course; sheet 3\n" + table())

    def test_spaces(self):
        for joint in ",", ", ", " ":
            self.assert_is_the_project(table("id duration after", "{id} {duration} {after}", joint))
        self.assert_is_the_project(table("id after duration", "{id} {after} {duration}", none="-"))
        self.assert_is_the_project(table(None, "{id} {duration} {after}"), name="plan.txt")
        self.assert_is_the_project("Exercise 3\n" + table(
            "Activity   Immediate predecessors   Time (days)", "{id:11}{after:25}{duration}", ", "))

    def test_markdown(self):
        body = table("| **Task** | Days | After |\n|:--|--:|:-:|",
                     "| `{id}` | {duration} | {after} |",
                     "<br>", "\\-")
        self.assert_is_the_project(f"# Plan\n\n- note: one, two\n\n{body}\nFind it.\n",
                                   ids="ABCDEF",
                                   name="plan.txt")
        self.assert_is_the_project(table("Task | Days | After\n--- | --- | ---",
                                         "{id} | {duration} | {after}"))
        self.assert_refused(body.replace("| 5 |", "| five |"), "plan.csv:7:", "five")

    def test_quotes(self):
        rows = self.read('id,duration\n"a ""b"", c",1\n5" pipe,2\n"Big" dig,3\n="01",4\n')
        self.assertEqual([row["id"] for row in rows["activities"]],
                         ['a "b", c', '5" pipe', '"Big" dig', "01"])
        self.assert_refused('id,duration,after\nA,1,\nB,2,"A\nC,3,"A,B"\n', ":3:", "never closed")

    def test_standard_input_is_told_by_content(self):
        for text in (table(), "work: 0\nid,duration,divisible\nA,15,\nX,,yes\n",
                     "activities:\n- {id: A, duration: 15}\n", "2 0\n15 1 2\n0 0\n",
                     '{"activities": [{"id": "A", "duration": 15}]}'):
            self.assertEqual(self.solve("-", stdin=text)["duration"], "15")
        self.assertIn("standard input:2:", self.refusal("solve", "-", stdin="id,duration\nA,x\n"))

    def test_headers_down_the_side(self):
        self.assert_is_the_project("Plan\nActivity;A;B;C;D;E;F\nPredecessors;-;A;A;B,C;C;D,E\n"
                                   "Duration;3;4;2;6;5;2\n")


class Margins(ReadingTest):
    def test_rows_that_are_not_activities(self):
        for above in "Plan,,\n,,\n", "Course,OR 101\nWeek,3\n\n", "# saved, today\n":
            self.assert_is_the_project(above + table())
        for below in ("Total,22,\n", ",22,\n", "TOTAL:,22 days,\n", "Source: a textbook, 2010\n",
                      "\nAll times are in days.\n", ",,\n\n", "Critical path,A-B-D-F\n"):
            self.assert_is_the_project(table() + below)
        for between in "\n", "Phase 2,,\n", "id,duration,after\n", "# G,1,A\n":
            self.assert_is_the_project(table().replace("D,6", between + "D,6"))
        self.assertIn("ignored line 8 ('Total')", self.notices(table() + "Total,22\n"))

    def test_rows_that_may_be_activities_are_not_dropped(self):
        self.assert_refused(table() + "G\n", ":8:", "no duration")
        self.assert_refused(table() + "Task G 2 A\n", ":8:", "duration")
        self.assert_refused(table() + ",7,\n", ":8:", "no id")
        self.assert_refused(table() + ",,A\n", ":8:", "no id")
        self.assert_refused("id,duration\nSurvey,1\nFit out the hall\n", ":3:", "no duration")
        for first in "A,three,-", "A,three,", "A,,B":
            self.assert_refused(first + "\nB,4,-\nC,1,B\nD,1,C\nE,1,D\n", ":1:", "duration")
        self.assertEqual(self.read(table() + "Total,1,F\n")["duration"], "16")
        self.assertEqual(self.read(table() + "U,25,\n")["duration"], "25")
        self.assertEqual(self.read("id,duration\nPlan,1\nWork,25\n")["duration"], "25")
        self.assert_refused("id,duration\nSurvey,1\nBonus,2\n", ":3:", "activity or a setting")

    def test_settings(self):
        rows = "from,to,duration,divisible\n1,2,,yes\n1,2,3,\n2,3,1,no\n"
        for text in ("work,7\n" + rows, rows + "work,7,,\n", "# U = 7\n" + rows, "U,7\n" + rows,
                     rows + "\nWork:,7,days\n"):
            self.assertEqual(self.read(text)["duration"], "8", text)
            self.assertIn("work = 7", self.notices(text))
        self.assertEqual(self.read("work,7\n" + rows, "--work", "9")["duration"], "10")
        self.assert_refused("work,7\n" + rows + "work,8\n", ":6:", "repeated")
        self.assert_refused("work,-7\n" + rows, ":1:", "negative")
        self.assert_refused("work,7,5\n" + rows, ":1:", "two numbers")

    def test_project_costs(self):
        rows = "id,days,crash days,slope\nA,5,2,10\n"
        answer = self.read(rows + '\nIndirect cost per day,$4\nDue date,4\nPenalty,"$1,000/day"\n')
        self.assertEqual((answer["duration"], answer["total_cost"]), ("4", "26"))
        self.assert_refused("deadline,1 week\n" + rows, "mixes days and weeks")
