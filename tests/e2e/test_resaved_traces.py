"""Traces as other YAML libraries write them back."""
import re

from harness import ProgramTest

PADDING = "# " + "x" * 1000 + "\n"


class Resaved(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("plan.csv", "id,after,duration,crash_duration,slope\n"
                               "A,,3,2,1\nB,A,4,1,5\nC,A,3,1,2\n")
        self.trace = self.output("trace", "plan.csv")

    def assert_confirmed(self, text):
        self.output("check", self.write("saved.yaml", text).name)

    def parts(self):
        return {part.split(":")[0]: part for part in re.split(r"\n(?=\w)", self.trace.strip())[1:]}

    def test_y_has_become_true(self):
        self.assertIn(" y:", self.trace)
        for key in "true", "'TRUE'", "yes":
            self.assert_confirmed(self.trace.replace(" y:", f" {key}:"))
        self.assert_confirmed(self.trace.replace("trace_complete: true", "trace_complete: yes"))

    def test_a_large_trace_with_our_comment_and_its_lists_not_indented(self):
        parts = self.parts()
        steps = parts["steps"].replace("\n  ", "\n")
        # Each list of labels now starts as a step used to.
        steps = re.sub(r"\n    - ", lambda _: "\n" + PADDING * 300 + "  - ", steps)
        text = self.trace.replace(parts["steps"], steps)
        self.assertGreater(len(text), 2**20)
        self.assert_confirmed(text)

    def test_a_legacy_code_page(self):
        self.write("plan.csv", "id,duration\n基礎工事,3\n")
        self.write("saved.yaml", self.output("trace", "plan.csv").encode("cp932"))
        result = self.run_program("render", "saved.yaml")
        self.assertIn("基礎工事", result.stdout)
        self.assertIn("read as Shift JIS", result.stderr)

    def test_markers_in_the_middle(self):
        parts = self.parts()
        markers = [parts.pop("trace_version"), parts.pop("trace_complete")]
        first, *rest = parts.values()
        for lines in 10, 1100:
            text = "\n".join([first, PADDING * lines, *markers, PADDING * 10, *rest])
            self.assert_confirmed(text)
