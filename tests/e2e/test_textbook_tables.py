"""Layouts and wordings of textbooks and spreadsheets that are easily misread."""
from reading import ReadingTest, table

# Shortening B by 2 at 30, then A by 1 at 100.
CRASH = "A,,3,2,100,200\nB,A,4,2,300,360\n"
HEADER = "Activity,Predecessor,Normal time,Crash time,Normal cost,Crash cost"


class Crashing(ReadingTest):
    def assert_ends_at(self, content, duration, cost, *options):
        with self.subTest(content=content):
            answer = self.read(content, *options)
            self.assertEqual((answer["duration"], answer["cost"]), (duration, cost))

    def test_headers(self):
        for header in ["Normal days,Crash days,Normal $,Crash $",
                       "Standard time,Shortest time,Standard cost,Cost at shortest time",
                       "Normale duur,Verkorte duur,Normale kosten,Crashkosten",
                       "Normaltid,Forcerad tid,Normalkostnad,Forcerad kostnad",
                       "Time,Can be crashed to,Cost,Crash cost",
                       "Normal time,Crash time,Normal cost,Crash cost\n,,(days),(days),($),($)"]:
            self.assert_ends_at(f"id,after,{header}\n{CRASH}", "4", "560")

    def test_mac_roman_is_not_taken_for_czech(self):
        header = "Code,Antériorités,Temps normal,Durée minimale,Coût normal,Coût maximal\n"
        self.assert_ends_at((header + CRASH).encode("mac_roman"), "4", "560")

    def test_savings_and_slopes(self):
        rows = "\nA,,3,1,100\nB,A,5,2,30\n"
        for header in ["Days that can be crashed,Unit crash cost", "Crashable days,Crash $/day",
                       "Time saved,Crash cost a day", "Time saved,Crash cost each week"]:
            self.assert_ends_at("id,after,duration," + header + rows, "5", "160")
        for header in "Crash limit,Slope", "Available crash time,Slope":
            self.assert_refused("id,after,duration," + header + rows, "crash_by=4")
        extra = "id,after,duration,crash_by,Additional cost" + rows
        self.assert_refused(extra, "'Additional cost' could be", "slope=5")
        self.assert_ends_at(extra, "5", "160", "--columns", "slope=5")

    def test_fixed_activities(self):
        for cells in "cannot be crashed,5,n/a,", "1,5,5,#DIV/0!", "1,5,,∞":
            self.assert_ends_at(f"{HEADER},Slope\n{CRASH}C,B,1,{cells}\n", "5", "565")

    def test_whole_money(self):
        self.assert_ends_at(f"{HEADER}\nA,,3,2,Rs 100/-,Rs 200/-\n", "2", "200")

    def test_scales_of_money(self):
        start = "id,after,duration,crash_duration,"
        self.assert_ends_at(f"{start}Cost ($000),Crash cost\n{CRASH}", "4", "560")
        self.assert_refused(f"{start}Cost ($000),Slope ($/day)\n{CRASH}", "different scales")
        self.assert_refused(f"{start}Cost (k€),Crash cost (k€)\n{CRASH}Overhead,500 €\n",
                            ":4:", "different scales")

    def test_settings_beside_or_in_words(self):
        first, second = CRASH.splitlines()
        for content in [f"{HEADER},,Indirect cost,50\n{CRASH}",
                        f"{HEADER},,,\n{first}\n{second},,Deadline,5\n",
                        f"{HEADER},Deadline\n{first},5\n{second},\n",
                        f"{HEADER}\n{CRASH}\nThe indirect cost is $50 per day.\n",
                        f"{HEADER}\n{CRASH}\nDaily overhead cost,50\n"]:
            self.assert_ends_at(content, "5", "460")
        self.assert_ends_at(f"{HEADER},Deadline\n{first},5\n{second},7\n", "4", "560")
        self.assert_refused(f"{HEADER}\n{CRASH}Indirect cost: $1,200 per day\n", "two numbers")

    def test_what_only_looks_like_a_setting(self):
        for header in "Work", "Deadline":
            answer = self.read(f"id,time,after,{header}\nA,3,,2\nB,1,A,\n")
            self.assertEqual(answer["duration"], "4")
        self.assertEqual(self.durations("id,time,after\nDig,3,\nDaily work,9,\n"), ["3", "9"])

    def test_costs_without_crash_data_play_no_part(self):
        self.assert_is_the_project(table("id,duration,after,Labour cost,Material cost",
                                         '{id},{duration},"{after}",{n},7'))


class Times(ReadingTest):
    def test_the_middle_estimate(self):
        for header in ["Optimistic,Expected,Pessimistic", "Shortest,Normal,Longest", "Min,Mode,Max",
                       "Optimistische Dauer,Häufigste Dauer,Pessimistische Dauer", "tmin,tнв,tmax"]:
            self.assertEqual(self.durations(f"id,after,{header}\nA,,1,2,9\n"), ["3"], header)
        self.assertEqual(self.durations("id,after,Min,Duration,Max\nA,,1,2,9\n"), ["2"])

    def test_a_column_of_units(self):
        self.assert_refused("id,after,duration,Unit\nA,,1,days\nB,A,2,weeks\n", ":3:", "mixes")
        self.assertEqual(self.durations("id,after,duration,Team\nA,,1,D\nB,A,2,H\n"), ["1", "2"])

    def test_mixed_units(self):
        content = "id,after,duration\nA,,4 h\nB,A,1 day\nC,B,1 week\n"
        self.assert_refused(content, ":3:", "--hours-per-day")
        answer = self.read(content, "--hours-per-day", "8", "--days-per-week", "5")
        self.assertEqual(answer["duration"], "52")
        self.assert_refused(content, "out of range", options=("--days-per-week", "0"))

    def test_milestones_and_dummies(self):
        self.assertEqual(self.durations("id,after,time\nStart,-,-\nA,Start,3\nEnd,A,-\n"),
                         ["0", "3", "0"])
        self.assertEqual(self.durations("id,arc,time\nA,1-2,3\nDummy,2-3,\n"), ["3", "0"])
        self.assert_refused("id,after,time\nPaint,,3\nFinish,Paint,\n", "no duration")

    def test_totals_in_other_words(self):
        for row in "Sum of durations,22", "Yhteensä,22", "Project length,15":
            self.assert_is_the_project(table() + row + "\n")
        self.assertEqual(len(self.durations(table() + "Curing,22,F\nPermits,21,\n")), 8)


class Layouts(ReadingTest):
    def test_halves(self):
        self.assert_is_the_project("Activity,Time,After,,Activity,Time,After\n"
                                   "A,3,-,,D,6,B C\nB,4,A,,E,5,C\nC,2,A,,F,2,D E\n", ids="ABCDEF")
        self.assert_is_the_project("Activity,A,B,C,D\nTime,3,4,2,6\nAfter,-,A,A,B C\n"
                                   "Activity,E,F\nTime,5,2\nAfter,C,D E\n", ids="ABCDEF")

    def test_a_repeated_header_starts_a_page_or_another_problem(self):
        header, *rows = table().splitlines(keepends=True)
        for row in range(1, len(rows)):
            paged = "".join([header, *rows[:row], header, *rows[row:], header])
            self.assert_is_the_project(paged)
            self.assertIn("the headers repeat", self.notices(paged))
        forward = header + "A,3,C\nB,4,A\n" + header.upper() + "C,1,\nD,1,C\n"
        self.assertEqual(self.read(forward)["duration"], "8")
        self.assertEqual(self.read(table() + header + "G,20,\n")["duration"], "20")
        self.assert_refused(table() + table(ids="GHIJKL"), ":8:", "second problem")
        self.assert_refused(f"Exercise 1\n{table()}\nExercise 2\n{table(ids='GHIJKL')}",
                            ":11:", "second problem")
        arrows = "from,to,duration\n"
        first = arrows + "1,2,3\n2,3,4\n" + arrows
        self.assertEqual(self.read(first + "1,3,9\n3,4,1\n")["duration"], "10")
        for second in "1,2,5\n2,3,1\n", "7,8,5\n8,9,1\n":
            self.assert_refused(first + second, ":4:", "second problem")

    def test_headers_repeated_both_across_and_down_get_one_notice(self):
        header = "id,duration,after,id,duration,after\n"
        paged = header + "A,3,,D,6,B\nB,4,A,E,5,C\n" + header + "C,2,A,F,2,E\n"
        self.assertEqual(self.durations(paged), ["3", "4", "2", "6", "5", "2"])
        self.assertEqual(self.notices(paged).count("the headers repeat"), 1)

    def test_a_spill_that_could_be_a_decimal_comma(self):
        start = "id,duration,after\n1,3,\n2,4,1\n"
        for row in "3,5,1,2\n", "3,5,1,\n":
            self.assert_refused(start + row, ":4:", "--read-as lists", "--read-as decimals")
            self.assertEqual(self.durations(start + row, "--read-as", "lists"), ["3", "4", "5"])
            self.assertEqual(self.durations(start + row, "--read-as", "decimals"),
                             ["3", "4", "51/10"])
        for row in '3,5,"1,2"\n', '3,"5,1",2\n', "3,5.5,1,2\n":
            self.assertNotIn("one number", self.notices(start + row))

    def test_a_column_that_may_hold_lags_is_named(self):
        content = "id,duration,after,Waiting time\nA,3,,0\nB,4,A,2\n"
        self.assertEqual(self.read(content)["duration"], "7")
        self.assertRegex(self.notices(content), "'Waiting time' is left out; .* --columns lag=4")
        self.assertEqual(self.read(content, "--columns", "lag=4")["duration"], "9")

    def test_links_in_a_table_of_their_own_lose_no_summary_or_type(self):
        tasks = "id,duration,parent\nP,18,\nA,3,P\nB,4,P\n\n"
        self.assertEqual(self.read(tasks + "source,target\nA,B\n")["duration"], "7")
        self.assert_refused(tasks + "source,target,type\nA,B,2\n", "write FS, SS, FF or SF")

    def test_column_numbers_and_a_numbered_title(self):
        for numbers in "(1),(2),(3)", "1,2,3":
            self.assert_is_the_project(table("id,duration,after\n" + numbers))
        self.assertEqual(self.durations("id,duration,after\n1,2,3\n3,5,\n"), ["2", "5"])
        self.assert_is_the_project(table("Homework,3\n"))

    def test_ids_inside_names(self):
        for label in "{id}. Part {n}", "{id} - Part", "{id}: Part", "Part ({id})":
            self.assert_is_the_project(table(line=label + ',{duration},"{after}"'))
        self.assert_refused("id,duration,after\nDig,1,\nCoat (2),1,\nDry,1,2\n", "unknown")

    def test_spoilt_arrows(self):
        for ids in ["2-Jan 3-Jan 3-Feb", "01.02.2026 01.03.2026 02.03.2026", "12 13 23",
                    "1.2 1.3 2.3"]:
            content = "Activity;Time\n" + "".join(f"{key};2\n" for key in ids.split())
            self.assert_refused(content, ":2:", "lost its form")
            self.assertEqual(self.read(content, "--columns", "id,duration")["duration"], "2")
        self.assertEqual(self.read("Activity;Time\n1,2;3\n1,3;4\n2,3;5\n")["duration"], "8")
        self.assertEqual(self.read("Activity;Time\n1.1;3\n1.2;4\n2.1;5\n")["duration"], "5")

    def test_markdown(self):
        header = "| id | duration | after |\n|--|--|--|"
        plain = table(header, "| {id} | {duration} | {after} |")
        self.assert_is_the_project(table(header, "| ${id}$ | ${duration}$ | {after} |"))
        self.assert_is_the_project("".join(f"> {line}\n" for line in plain.splitlines()))
        self.assert_is_the_project(plain + "\n| id | ES | EF |\n|--|--|--|\n| A | 0 | 3 |\n")


class EarlyRefusals(ReadingTest):
    """Each file has an earlier fault, so the limit is named only if it is counted first."""

    def test_links(self):
        rows = ('B,1,"' + "A," * 1_000_000 + 'A"\n') * 21
        self.assert_refused("id,duration,after\nA,x,\n" + rows, "limit of 20000000 links")

    def test_cells(self):
        rows = ("A,1" + "," * 16_000 + "\n") * 2_600
        self.assert_refused('id,duration\nA,1\n"B,2\n' + rows, "limit of 40000000 cells")

    def test_bracket(self):
        values = "B," * 100_000 + '"\\q",' + "B," * 1_100_000
        self.assert_refused(f"activities:\n- {{id: A, after: [{values}]}}\n",
                            "limit of 1100000 values", name="plan.yaml")

    def test_only_the_open_bracket_is_counted(self):
        first = "{id: A, duration: 1, after: [" + "B," * 50_000 + "]}"
        rest = ",{oops: 1}" + ",{}" * 600_000
        self.assert_refused(f"{{activities: [{first}{rest}]}}", "unknown key 'oops'", name="a.json")
