"""YAML, benchmark files and the limits."""
import json

from reading import ROWS, ReadingTest, table

FLOW = table("activities:", "  - {{id: {id}, duration: {duration}, after: [{after}]}}")
BLOCK = table("activities:", "  - id: {id}\n    duration: {duration}\n    after: {after}", ", ")
SUCCESSORS = [[2, 3], [4], [4, 5], [6], [6], []]
STARS = "*" * 72 + "\n"
PSPLIB = (f"{STARS}PRECEDENCE RELATIONS:\njobnr. #modes #successors successors\n"
          + "".join(f" {k} 1 {len(jobs)} {' '.join(map(str, jobs))}\n"
                    for k, jobs in enumerate(SUCCESSORS, 1))
          + f"{STARS}REQUESTS/DURATIONS:\njobnr. mode duration R 1\n{'-' * 72}\n"
          + "".join(f" {k} 1 {row[1]} 9\n" for k, row in enumerate(ROWS, 1)) + STARS)
PATTERSON = "6 1\n\n10\n\n" + "".join(f"{row[1]}\t9\t{len(jobs)}\t{' '.join(map(str, jobs))}\n"
                                      for row, jobs in zip(ROWS, SUCCESSORS))


def one(fields):
    return f"activities:\n  - {{id: A, {fields}}}\n"


class Yaml(ReadingTest):
    def refused(self, content, *parts):
        self.assert_refused(content, *parts, name="plan.yaml")

    def test_as_it_is_really_saved(self):
        as_json = json.dumps({"deadline": None, "activities": [
            {"id": key, "name": None, "from": None, "duration": int(duration),
             "after": after.split(",") if after else None} for key, duration, after in ROWS]},
            indent="\t")
        for content in (FLOW, BLOCK, as_json, "\ufeff" + FLOW, FLOW.encode("utf-16"),
                        ("title: Übung\n" + FLOW).encode("cp1252"), FLOW.replace("\n", "\r"),
                        BLOCK.replace("  ", "\t"), BLOCK.replace("  ", "\u00a0\u00a0"),
                        f"---\n{FLOW}...\n", f"{FLOW}---\n", f"```yaml\n{FLOW}```",
                        FLOW.replace("[]", "-none").replace("[", "").replace("]", "")):
            for name in "plan.yaml", "plan.txt":
                self.assert_is_the_project(content, name=name, ids="ABCDEF")

    def test_names_that_yaml_would_convert(self):
        ids = ["null", "No", "007", "1.10", "~", "NULL"]
        self.assert_is_the_project(table("activities:", "- {{id: {id}, duration: {duration}, "
                                         "after: [{after}]}}", ids=ids), name="plan.yaml", ids=ids)

    def test_what_other_programs_write(self):
        for fields, name in [("name: Ready to pour?", "Ready to pour?"), ("name: Prêt ?", "Prêt ?"),
                             (r'name: "\ud83c\udfd7 \\ud83c"', r"🏗 \ud83c"),
                             (r"name: a\ud83c", r"a\ud83c"), ("name: '.na'", ".na"),
                             ("name: x, after: .na.character, cost: .na.real", "x"),
                             ("name: x, after: [.na]", "x")]:
            content = "activities:\n  - {duration: 1, " + fields.replace("name", "id") + "}"
            self.assertEqual(self.read(content, name="plan.yaml")["activities"][0]["id"], name)

    def test_records_with_the_headers_of_a_table(self):
        records = [{"Task": key, "Days": int(duration), "Depends on": after.split(","), "Who": None}
                   for key, duration, after in ROWS]
        columns = {header: [record[header] for record in records] for header in records[0]}
        for content in (records, {"activities": records}, {"title": "Shed", "tasks": records},
                        {record["Task"]: {"duration": record["Days"], "needs": record["Depends on"]}
                         for record in records}, columns,
                        {header: dict(enumerate(cells)) for header, cells in columns.items()},
                        {"tasks": [{"id": key, "duration": duration} for key, duration, _ in ROWS],
                         "links": [{"source": earlier, "target": key} for key, _, after in ROWS
                                   for earlier in after.split(",") if earlier]}):
            for indent in None, 2:
                self.assert_is_the_project(json.dumps(content, indent=indent), name="plan.json",
                                           ids="ABCDEF")
        for content in (json.dumps({"project": {"tasks": records}}),
                        json.dumps([list(columns), *zip(*columns.values())]),
                        "\n".join(map(json.dumps, records))):
            self.assert_is_the_project(content, name="plan.json")
        self.assert_is_the_project(FLOW.replace("after", "predecessors"), name="plan.yaml")
        self.refused(one("durations: 1"), "did you mean 'duration'")
        self.refused("- {id: A, duration: 1, parts: [{id: B, duration: 2}]}", "inside another")

    def test_links_with_lags(self):
        start = "unit: days\nactivities:\n- {id: A, duration: 4}\n- {id: B, duration: 3, "
        for fields, duration in [("after: [A SS+2]", "5"), ("after: A SS+2", "5"),
                                 ("after: [AFS-1]", "6"), ("after: [A+1 day]", "8"),
                                 ("after: [A SS+50%]", "5"), ("not_before: 6", "9"),
                                 ("after: [{id: A, type: SS, lag: 2}], Name: x", "5")]:
            self.assertEqual(self.read(start + fields + "}")["duration"], duration, fields)
        self.refused(start + "after: [A SS+1 week]}", "mixes days and weeks")

    def test_anchors_and_merges(self):
        text = ("activities:\n  - &base {id: A, duration: &two 2}\n"
                "  - {<<: *base, id: B, after: &first [A]}\n"
                "  - {id: C, duration: *two, after: *first}\n")
        self.assertEqual(self.durations(text), ["2", "2", "2"])
        self.refused("activities: &a [*a]", "holds it")

    def test_costs_become_a_slope(self):
        crashed = "duration: 4, crash_duration: 1, "
        for price in "", ", slope: 1000/3", ", slope: 333.33":
            answer = self.read(one(crashed + "cost: 500, crash_cost: 1500" + price), "--deadline",
                               "3")
            self.assertEqual(answer["cost"], "2500/3")
        self.assertEqual(self.read(one("duration: 4, crash_duration: 4, cost: 5"))["cost"], "5")
        self.refused(one(crashed + "cost: 5, crash_cost: 4"), ":2:", "below its cost")
        self.refused(one(crashed + "cost: 5"), ":2:", "no price")
        self.refused(one(crashed + "crash_cost: 5"), ":2:", "no cost")
        self.refused(one(crashed + "cost: 5, crash_cost: 11, slope: 3"), "(11 - 5)/3 = 2")
        self.refused(one("duration: 4, cost: 5, crash_cost: 9"), "no crash_duration")

    def test_faults_have_their_line(self):
        self.refused(one("name: Dig"), "plan.yaml:2:", "no duration")
        self.refused(one("duration: 1, duration: 2"), ":2:", "'duration' is repeated")
        self.refused(one("duration: 2,5"), ":2:", "as 2.5")
        self.refused(one("duration:2"), ":2:", "space after the colon")
        self.refused(one("duration: [2]"), ":2:", "is a list")
        self.refused(one("duration: .inf"), ":2:", "a number such as")
        self.refused(one("divisible: perhaps"), ":2:", "true or false")
        self.refused(one("duration: 1, after: Z"), ":2:", "unknown predecessor 'Z'")
        self.refused(FLOW + "deadline: -1\n", ":8:", "negative")
        self.refused(FLOW + "dedline: 1\n", ":8:", "did you mean 'deadline'")
        self.refused("activities:\n- id: A\n  duration: 1\n  id: B\n", ":4:", "put '- ' before it")
        self.refused(FLOW + FLOW, ":8:", "'activities' is repeated")
        self.refused(f"{FLOW}---\n{FLOW}", ":9:", "second YAML document")
        self.refused(FLOW.replace("[A]}", "[A}", 1), ":3:", "not valid YAML")
        self.refused('title: "Depot\n' + FLOW, ":1:", "quotation mark")
        self.refused(FLOW + 'title: "Depot\n', ":8:", "quotation mark")
        self.refused("- A\n- B\n", "no project network")
        self.refused("name: build\non: push\n", "no project network")
        self.refused("{activities: []},", "not valid YAML")
        self.refused("# nothing\n", "empty")

    def test_very_short_files(self):
        for text in "", ":", "a:", "[", "{}\n":
            self.refused(text, "plan.yaml")

    def test_files_that_cannot_be_read(self):
        self.assertIn("no such file", self.refusal("solve", "missing.yaml"))
        self.assertIn("is a folder", self.refusal("solve", "."))


class Benchmarks(ReadingTest):
    def test_by_extension_or_content(self):
        for content, name in (PSPLIB, "a.sm"), (PSPLIB, "a"), (PATTERSON, "a.rcp"), (PATTERSON,
                                                                                     "a"):
            self.assert_is_the_project(content, name=name, ids="123456")
        self.assert_is_the_project(PATTERSON.replace("\t", "\n"), name="a.RCP")

    def test_damage(self):
        for content, *parts in [(PSPLIB.replace(" 2 1 1 4", " 2 3 1 4"), ":5:", "several modes"),
                                (PSPLIB.replace(" 2 1 1 4", " 2 1 1 4 5"), ":5:",
                                 "more successors"),
                                (PSPLIB.replace(" 2 1 1 4", " 2 1 1 7"), ":5:", "successor 7"),
                                (PSPLIB.replace(" 6 1 2 9\n", ""), "job 6 has no row"),
                                (PSPLIB[:-80], "cut short")]:
            self.assert_refused(content, *parts, name="a.sm")
        for content, *parts in [(PATTERSON[:-6], "cut short"),
                                (PATTERSON + "1\n", ":11:", "goes on"),
                                (PATTERSON.replace("4\t", "x\t"), ":6:", "'x'")]:
            self.assert_refused(content, *parts, name="a.rcp")


class Limits(ReadingTest):
    def test_file_size(self):
        with open(self.folder / "large.csv", "wb") as file:
            file.truncate(257 * 2**20)
        self.assertIn("limit of 256 MiB", self.refusal("solve", "large.csv"))

    def test_digits(self):
        for number in "9" * 5001, "1e5001", "1e999999999":
            self.assert_refused(one(f"duration: {number}"), ":2:", "limit of 5000 digits")
            self.assert_refused(f"id,duration\nA,{number}\n", ":2:", "limit of 5000 digits")

    def test_nesting(self):
        for text in "[" * 100 + "]" * 100, "[" * 1_000_000, "{a: " * 100_000, "\n" + "- " * 100_000:
            self.assert_refused("activities: " + text, "limit of 64", name="plan.yaml")

    def test_aliases(self):
        levels = "".join(f"a{k + 1}: &a{k + 1} [{f'*a{k}, ' * 9}]\n" for k in range(12))
        self.assert_refused("a0: &a0 x\n" + levels, "limit of 500000 values", name="plan.yaml")

    def test_one_long_value(self):
        self.assert_refused("title: " + "a" * 17 * 2**20, "limit of 16 MiB", name="plan.yaml")

    def test_counts(self):
        self.assert_refused("activities:\n" + "-\n" * 2_000_001, "limit of 2000000 activities")
        self.assert_refused("2000001 0\n", "limit of 2000000 activities", name="a.rcp")
        self.assert_refused("id,duration" + ",x" * 20_000, "limit of 16384 columns")
