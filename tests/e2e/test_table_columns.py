"""Headers, inference, lists of predecessors and numbers."""
import re

from reading import ReadingTest, table

NAMES = ["Survey", "Lay cable", "Cut and fill", "Fit out, phase 1", "Paint", "Hand over"]
ARROWS = [(1, 2, 3), (2, 4, 4), (2, 3, 2), (3, 4, 0), (4, 5, 6), (3, 5, 5), (5, 6, 2)]


def arrows(header, line):
    return header + "".join(line.format(*arrow, id=key) + "\n"
                            for key, arrow in zip("ABCXDEF", ARROWS))


class Headers(ReadingTest):
    def roles(self, content, *options):
        return re.search(r"read as --columns (\S+)", self.notices(content, *options))[1]

    def test_languages_and_styles(self):
        for header in ("ACTIVITY,TIME (WEEKS),IMMEDIATE PREDECESSOR(S)",
                       "taskId,durationDays,dependsOn",
                       "Vorgangs-Nr.,Dauer in Tagen,Vorgaenger",
                       "Tâche,Durée (j),Tâches antérieures",
                       "Attività,Durata,Precedenze", "Atividade,Duração,Antecessoras",
                       "Taak,Duur,Voorgangers", "Aktivitet,Varaktighet,Föregångare",
                       "Job,Duration (min),Preceded by", "Activity,t,Prerequisites",
                       "Activity,Time,Precedence relationship"):
            text = table(header + ",Workers", '{id},{duration},"{after}",{n}')
            self.assert_is_the_project(text)
            self.assertEqual(self.roles(text), "id,duration,after,skip")

    def test_the_ids_are_what_the_lists_name(self):
        line = '{n},{id},Part {n} of it,{duration},"{after}"'
        self.assert_is_the_project(table("No.,Activity,Description,Time,Pred", line), ids="ABCDEF")
        self.assert_is_the_project(table("ID,Task name,Duration,After",
                                         '{n},"{id}",{duration},"{after}"', ";", ids=NAMES))
        self.assert_is_the_project(table(",id,duration,after", '{n},{id},{duration},"{after}"'))

    def test_results_beside_the_data_are_skipped(self):
        text = table("Task,Start,Finish,Duration,Early start,Total float,Predecessors,Cost",
                     '{id},2024-01-0{n},2024-02-0{n},{duration},0,1,"{after}",ask')
        self.assert_is_the_project(text)

    def test_crash_headers(self):
        for header, row in [
                ("Normal time,Crash time,Normal cost,Crash cost", "6,4,10,16"),
                ("Normaldauer,Mindestdauer,Normalkosten,Crashkosten", "6,4,10,16"),
                ("Time,,Cost,\n,Normal,Crash,Normal,Crash", "6,4,10,16"),
                ("Normal,,Crash,\n,Time,Cost,Time,Cost", "6,10,4,16"),
                ("NT,CT,NC,CC", "6,4,10,16"),
                ("Duration,Minimum duration,Cost,Crash cost per day", "6,4,10,3"),
                ("Days,Maximum reduction,Cost,Crash cost ($/day)", "6,2,10,3"),
                ("Time,Crash time,Cost,Crash cost,Max crash time,Slope", "6,4,10,16,2,3")]:
            answer = self.read(f"Activity,{header}\nA,{row}\n")
            self.assertEqual(answer["curve"], [["4", "16"], ["6", "10"]], header)

    def test_estimates(self):
        for header in "a,m,b", "to,tm,tp", "Min,Most likely,Max", "Optimiste,Probable,Pessimiste":
            self.assertEqual(self.durations(f"id,{header}\nA,1,3,6\n"), ["19/6"])
        self.assertEqual(self.durations("id,a,m,b,duration\nA,1,3,6,4\nB,1,3,6,\n"), ["4", "19/6"])
        self.assertEqual(self.durations("id,Optimistic,Normal,Pessimistic\nA,1,3,6\n"), ["19/6"])
        self.assertIn("/6", self.notices("id,a,m,b\nA,1,3,6\n"))
        self.assert_refused("id,a,m,b\nA,1,6,3\n", ":2:", "must rise")

    def test_arrows(self):
        for header, line in [("from,to,duration\n", "{},{},{}"), ("i,j,t\n", "{}.0,{},{}"),
                             ("Start node,End node,Time\n", "{},{},{}"), ("", "{},{},{}"),
                             ("Start,End,Time\n", "{},{},{}"), ("", "{id},{},{},{}"),
                             ("Predecessor,Successor,Time\n", "{},{},{}"), ("", "{}-{},{}"),
                             ("Activity (i-j),Time\n", "{} – {},{}"), ("Arc;Time\n", "({},{});{}"),
                             ("Activity,Nodes,Time\n", "{id},n{} -> n{},{}"),
                             ("id,from,to,after,duration\n", "{id},{},{},,{}")]:
            with self.subTest(header=header, line=line):
                self.assertEqual(self.read(arrows(header, line))["duration"], "15")
        self.assertEqual(self.durations("id,i,j,t\ndummy,1,2,0\ndummy,2,3,0\n"), ["0", "0"])
        self.assert_refused(arrows("Activity,Time\n", "{}-{},{}") + "67,1\n", ":9:", "not an arrow")
        self.assert_refused("from,to,duration\nStart,a,1\nstart,b,1\n", ":3:", "only in case")

    def test_inference(self):
        for header in None, "Kazi,Muda,Tangulizi", "Task,Days,Tangulizi", "id,Days,Preceding work":
            self.assert_is_the_project(table(header))
            self.assert_is_the_project(table(header, ids="123456", none="0"))
            self.assert_is_the_project(table(header, "{id},{duration},{after}"))
        self.assert_is_the_project(table(None, '{id},"{after}",{duration}', ids="123456"))
        self.assert_is_the_project(table(None, '{n},{id},Part {n} of it,"{after}",{duration}'))
        self.assert_is_the_project("6\n" + table(None, "{id} {duration} {after}", " "))
        self.assertEqual(self.durations("A,3\n"), ["3"])
        self.assert_refused(table(None).replace('"C"', "Q"), ":5:", "'Q'")

    def test_ambiguity_is_refused(self):
        self.assert_refused(table(None, '{id},{duration},9,"{after}"'), "more than one way",
                            "--columns id,duration,skip,after (duration 15)",
                            "--columns id,skip,duration,after (duration 36)")
        self.assert_refused("A,3,B\nB,4,C\nC,1,\n", "successors")
        self.assert_refused("id,duration,level\n1,3,0\n2,4,1\n3,1,1\n", "'level'")
        self.assert_refused("id,Duration,Duration\nA,1,2\n", "both", "duration=2")
        self.assert_refused("id,duration,zzz\nA,1,x\nB,2,y\n", "'zzz'")
        self.assert_refused("id,time,max crash time,slope\nA,6,2,1\n", "crash_by=3")
        self.assert_refused("Task,Start,End,Duration\nA,0,3,3\nB,3,7,4\n", "schedule")
        self.assert_refused("id,from,to,after,duration\nA,1,2,,1\nB,2,3,A,1\n", "both arrows")

    def test_columns_option(self):
        text = table("id,duration,actual,after", '{id},9,{duration},"{after}"')
        for option in "id,-,duration,after", "duration=actual", "duration=3":
            self.assert_is_the_project(text, "--columns", option)
        for option, word in [("id,duraton", "did you mean 'duration'"), ("id,id", "twice"),
                             ("duration=actal", "did you mean 'actual'"), ("id,skip", "durations"),
                             ("id,duration=2", "two forms"), ("skip,duration", "ids")]:
            self.assert_refused(text, word, options=("--columns", option))
        self.assert_refused("activities: []", "for tables", options=("--columns", "id"))

    def test_the_notice_serves_as_the_option(self):
        for text in (table(), table(None, "{id},{duration},{after}"), "Plan\n" + table("x,y,z"),
                     arrows("", "{id},{},{},{}")):
            self.assertEqual(self.read(text, "--columns", self.roles(text)), self.read(text))


class Lists(ReadingTest):
    def test_separators(self):
        for joint in ", ", ";", " ", " and ", ", and ", " & ", "+", "/", "\n", "", " y ", "，":
            self.assert_is_the_project(table(joint=joint))
        self.assert_is_the_project(table(joint=" e "))
        self.assert_is_the_project(table(joint="-"))
        self.assert_is_the_project(table(line="{id},{duration},\"['{after}']\"", joint="', '"))

    def test_none(self):
        for none in "-", "--", "—", "None", "NA", "n/a", "0", "start", "keine", "∅", "[]", "\u00a0":
            self.assert_is_the_project(table(none=none))
        for first in "0", "start", "none", "NA":
            self.assert_is_the_project(table(ids=[first, *"BCDEF"]))

    def test_names_as_ids(self):
        for joint in ", ", "; ", " and ", "\n":
            self.assert_is_the_project(table(line='"{id}",{duration},"{after}"', joint=joint,
                                             ids=NAMES), ids=NAMES)
        self.assert_refused("id,duration,after\nLay cable,1,\nB,1,Lay cabel\n", "mean 'Lay cable'")
        self.assert_refused("id,duration,after\na b,1\nb c,1\na,1\nc,1\nX,1,a b c\n",
                            "more than one")

    def test_loose_spelling(self):
        self.assert_is_the_project(table().replace('"B,C"', "b c"))
        self.assert_is_the_project(table(ids="123456").replace('"1"', "1.0").replace('"3"', "03"))
        self.assert_is_the_project(table(line='{id}.0,{duration},"{after}"', ids="123456"),
                                   ids="123456")
        self.assert_refused("id,duration,after\nDig,1\nDIG,2\nB,1,dig\n", ":4:", "'dig'")

    def test_spills(self):
        for ids in "ABCDEF", "123456":
            self.assert_is_the_project(table(line="{id},{duration},{after}", ids=ids))
            self.assert_is_the_project(table("id,after,duration", "{id},{after},{duration}",
                                             ids=ids))
            self.assert_is_the_project(table("id,after,duration", "{id},{after},{duration},",
                                             ids=ids))
            self.assert_is_the_project(table("id,duration,Pred 1,Pred 2", "{id},{duration},{after}",
                                             ids=ids))
        self.assert_is_the_project(table("id,after,duration,notes", "{id},{after},{duration},"))
        self.assert_refused(table("id,after,duration,notes", "{id},{after},{duration},",
                                  ids="123456"),
                            ":5:", "more than one way")
        self.assert_refused(table("id,after,duration,notes", "{id},{after},{duration}",
                                  ids="123456"), ":5:", "more than one way")
        self.assert_refused("id,time,crash time,cost,slope,notes\nA,4,2,1,000,50\n", "has split")
        self.assert_refused("id,after,duration\nA,-,3,5\nB,A,4\n", ":2:", "more cells")
        self.assert_refused("id,after,duration\nA,-,3\nB,A,4,5\n", ":3:", "more cells")

    def test_remarks_under_no_header(self):
        text = table(line='{id},{duration},"{after}",,check this')
        self.assert_is_the_project(text)
        self.assertIn("under no header", self.notices(text))

    def test_successors(self):
        rows = 'A,3,"B,C"\nB,4,D\nC,2,DE\nD,6,F\nE,5,F\nF,2,end\n'
        for header in "Successors", "Followed by", "Precedes", "Nachfolger":
            self.assert_is_the_project(f"id,duration,{header}\n{rows}")
        self.assert_refused("id,duration,successors\nA,1,Z\n", ":2:", "unknown successor 'Z'")

    def test_plain_links_with_their_type(self):
        for link in "1FS", "1 FS", "1FS+0 days", "1 (FS)":
            self.assertEqual(self.read(f"id,duration,after\n1,2,\n2,3,{link}\n")["duration"], "5")

    def test_other_links_change_the_answer(self):
        for link, duration in ("1SS", "3"), ("1 SS+2", "5"), ("1FS+2 days", "7"), ("1FS-1", "4"):
            self.assertEqual(self.read(f"id,duration,after\n1,2,\n2,3,{link}\n")["duration"],
                             duration)

    def test_unclear_lists_are_refused(self):
        self.assert_refused(table(ids="123456", joint=""), ":5:", "'23'")
        self.assert_refused(table(ids="123456", joint="."), ":5:", "semicolons")
        self.assert_refused(table() + "G,1,A-C\n", ":8:", "more than one way")
        self.assert_refused(table(joint="") + "AB,1,\n", ":5:", "'BC'")
        self.assert_refused(table(joint="") + "N,1,\nO,1,NA\n", ":9:", "none or a list")


class Numbers(ReadingTest):
    def test_durations(self):
        for cell, value in [("3,5", "7/2"), ("3.5 days", "7/2"), ("2 1/2", "5/2"), ("2½ d", "5/2"),
                            ("37/3", "37/3"), ("1 200", "1200"), ("1'200.5", "2401/2"),
                            (".5", "1/2"),
                            ("1.234,5", "2469/2"), ("1,234,567", "1234567"), ("1E+03", "1000"),
                            ("3 days?", "3"), ("0,125", "1/8"), ("1.125", "9/8"), ("３", "3"),
                            ("1" + "0" * 4000, "1" + "0" * 4000)]:
            self.assertEqual(self.durations(f'id,duration\nA,"{cell}"\n'), [value], cell[:20])

    def test_money(self):
        for mark, cell, value in [
                (",", "$1,200", "1200"), (",", "1,200", "1200"), (";", "1.200 €", "1200"),
                (";", "1.200", "1200"), (";", "EUR 1 200,50", "2401/2"), ("\t", "£12k", "12000"),
                (",", "Rs. 1,20,000", "120000"), (";", "500,-", "500"), (",", "$1.2M", "1200000"),
                (",", "$ -", "0")]:
            text = mark.join(["id", "duration", "crash duration", "cost\nA", "1", "1", f'"{cell}"'])
            self.assertEqual(self.read(text)["cost"], value, cell)

    def test_other_cells_tell_what_a_mark_means(self):
        self.assertEqual(self.durations("id\tduration\nA\t1,200\nB\t2,5\n"), ["6/5", "5/2"])
        self.assertEqual(self.durations("id\tduration\nA\t1,200\nB\t2.5\n"), ["1200", "5/2"])
        self.assert_refused("id\tduration\nA\t1,200\n", ":2:", "1200 or 1.2000")
        self.assertIn("'1,200' on line 2 is read as 1200", self.notices('id,duration\nA,"1,200"\n'))

    def test_what_is_not_one_number(self):
        for cell in "3-5", "2 3", "1,2,3", "2:30", "ca. 3", "3 men", "$3", "50%", "1/0", "1/2/24":
            self.assert_refused(f'id,duration\nA,"{cell}"\n', ":2:", "not a number")
        self.assert_refused("id,duration\nA,−3\n", ":2:", "negative")
        self.assert_refused("id,duration\nA,3 days\nB,1 week\n", ":3:", "mixes days and weeks")
        self.assert_refused("id,duration (h)\nA,3 days\n", ":2:", "mixes hours and days")
        self.assert_refused("id,time,crash time,cost,crash cost\nA,2,1,$1,€2\n", "one currency")
        self.assert_refused("id,duration,divisible\nA,1,perhaps\n", ":2:", "perhaps")
