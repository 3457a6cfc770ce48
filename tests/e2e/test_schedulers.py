"""The files of Microsoft Project, GanttProject, Primavera and Mermaid."""
from reading import ReadingTest


def elements(**values):
    return "".join(f"<{name}>{value}</{name}>" for name, value in values.items())


def ms_link(uid, **more):
    return f"<PredecessorLink>{elements(PredecessorUID=uid, **more)}</PredecessorLink>"


def ms_task(uid, hours, *links, level=1, **more):
    fields = elements(UID=uid, ID=uid + 100, Name=f"Task {uid}", OutlineLevel=level,
                      Duration=f"PT{hours}H0M0S", **more)
    return f"<Task>{fields}{''.join(links)}</Task>\n"


def ms_project(*tasks, day=480):
    return ('<?xml version="1.0"?>\n<Project xmlns="http://schemas.microsoft.com/project">'
            f"{elements(MinutesPerDay=day)}<Tasks>\n{''.join(tasks)}</Tasks>"
            "<Resources><Resource/></Resources></Project>")


def gan_task(key, days, *inside, meeting="false"):
    return f'<task id="{key}" meeting="{meeting}" duration="{days}">{"".join(inside)}</task>\n'


def depend(key, kind=2, lag=0):
    return f'<depend id="{key}" type="{kind}" difference="{lag}" hardness="Strong"/>'


def gan(*tasks):
    return (f'<project name="Shed"><tasks>{"".join(tasks)}</tasks><previous><previous-tasks>'
            '<previous-task id="0" duration="99"/></previous-tasks></previous></project>')


def xer(tasks, links):
    rows = ["ERMHDR 19.12", "%T TASK", "%F task_id proj_id task_code task_type target_drtn_hr_cnt",
            *(f"%R {task}" for task in tasks), "%T TASKPRED",
            "%F task_id pred_task_id pred_type lag_hr_cnt", *(f"%R {link}" for link in links), "%E"]
    return "\r\n".join(rows).replace(" ", "\t")


class SchedulerTest(ReadingTest):
    def starts(self, content):
        return {row["id"]: row["early_start"]
                for row in self.read(content, name="plan")["activities"]}


class MicrosoftProject(SchedulerTest):
    def test_each_type_of_link(self):
        # The first takes 5 days and the second 1, and the lag is 2 days in tenths of a minute.
        for kind, start in (0, "6"), (1, "7"), (2, "1"), (3, "2"):
            link = ms_link(1, Type=kind, LinkLag=9600, LagFormat=7)
            self.assertEqual(self.starts(ms_project(ms_task(1, 40), ms_task(2, 8, link)))["102"],
                             start)

    def test_units(self):
        for lag, form, start in (-4800, 7, "4"), (40, 19, "7"), (28800, 8, "7"), (2400, 5, "11/2"):
            link = ms_link(1, Type=1, LinkLag=lag, LagFormat=form)
            self.assertEqual(self.starts(ms_project(ms_task(1, 40), ms_task(2, 8, link)))["102"],
                             start)
        self.assertEqual(self.durations(ms_project(ms_task(1, 21), day=420)), ["3"])
        self.assertEqual(self.durations(ms_project(ms_task(1, 48, DurationFormat=8))), ["2"])

    def test_summaries_milestones_and_tasks_that_are_not_scheduled(self):
        content = ms_project(
            ms_task(0, 800, level=0, Summary=1), ms_task(1, 16),
            ms_task(2, 800, ms_link(1), Summary=1), ms_task(3, 8, level=2),
            ms_task(4, 24, level=2), ms_task(5, 80, level=2, Active=0),
            "<Task><UID>6</UID><IsNull>1</IsNull></Task>",
            ms_task(7, 0, ms_link(2), ms_link(5), Milestone=1, ConstraintType=4))
        self.assertEqual(self.starts(content), {"101": "0", "103": "2", "104": "2", "107": "5"})
        self.assertRegex(self.notices(content),
                         "left out: calendars, dates, inactive tasks, .*constraints.*, resources")

    def test_faults(self):
        self.assert_refused(ms_project(ms_task(1, 8, ms_link(9))), ":3:", "'9'")
        self.assert_refused(ms_project(ms_task(1, 8), ms_task(1, 8)), ":4:", "id of its own")
        self.assert_refused(ms_project(ms_task(1, 8)).replace("PT8H0M0S", "8d"), "PT8H0M0S")
        self.assert_refused(ms_project(ms_task(1, 8))[:-20], "cut short")
        self.assert_refused(ms_project(), "no tasks")
        declared = ms_project(ms_task(1, 8)).replace("?>", '?><!DOCTYPE a [<!ENTITY x "y">]>')
        self.assert_refused(declared, "entity")


class GanttProject(SchedulerTest):
    def test_each_type_of_link(self):
        for kind, start in (1, "2"), (2, "7"), (3, "6"), (4, "1"):
            self.assertEqual(self.starts(gan(gan_task(0, 5, depend(1, kind, 2)), gan_task(1, 1))),
                             {"0": "0", "1": start})

    def test_summaries_and_milestones(self):
        content = gan(gan_task(0, 1, depend(1), meeting="true"),
                      gan_task(1, 50, depend(4), gan_task(2, 3, depend(3)), gan_task(3, 4)),
                      gan_task(4, 1))
        self.assertEqual(self.starts(content), {"0": "0", "2": "0", "3": "3", "4": "7"})

    def test_its_csv(self):
        content = ("ID,Name,Begin date,End date,Duration,Completion,Cost,Predecessors,"
                   "Outline number,Web Link\n"
                   "0,Shell,1/6/25,1/14/25,7,0,0,,1,\n"
                   '1,"  Walls",1/6/25,1/10/25,5,50,0,,1.1,\n'
                   '2,"  Roof",1/9/25,1/14/25,4,0,0,1-FS=P-2D,1.2,\n'
                   "3,Paint,1/15/25,1/16/25,2,0,0,0;1-SS>P1D,2,\n\n\n"
                   "ID,Name,e-mail,Phone,Role,Standard rate\n0,Kim,,,Default:0,10\n")
        self.assertEqual(self.starts(content), {"1": "0", "2": "3", "3": "7"})


class Primavera(SchedulerTest):
    TASKS = ["1 7 A TT_Task 16", "2 7 B TT_Task 8,5", "3 7 C TT_FinMile 0", "4 7 L TT_LOE 900"]

    def test_links_in_hours(self):
        content = xer(self.TASKS, ["2 1 PR_SS 4", "3 2 PR_FS 0", "4 1 PR_SS 0"])
        self.assertEqual(self.starts(content), {"A": "0", "B": "4", "C": "25/2"})

    def test_faults(self):
        self.assert_refused(xer(self.TASKS + ["5 8 D TT_Task 1"], []), ":8:", "second project")
        self.assert_refused(xer(self.TASKS, [])[:-2], "Primavera", "cut short")
        self.assert_refused("<APIBusinessObjects></APIBusinessObjects>", "Primavera", ".xer")


class Mermaid(SchedulerTest):
    def test_a_gantt_chart(self):
        content = ("```mermaid\n%% draft\ngantt\n title Boat\n dateFormat YYYY-MM-DD\n"
                   " section One\n"
                   " Hull :crit, h, 2024-02-27, 2024-03-02\n Deck :1w\n Sail :s, 2024-03-01, 2d\n"
                   " Launch :milestone, l, after h  s, 0d\n```\n")
        self.assertEqual(self.starts(content), {"h": "0", "task1": "4", "s": "3", "l": "5"})

    def test_days_off_are_not_counted(self):
        tasks = "A :a, 2025-01-06, 2025-01-14\nB :b, 2025-01-13, 1d\nC :c, after a, 1d\n"
        for calendar, b, c in (("excludes weekends", "5", "6"),
                               ("excludes sunday, 2025-01-08 2025-01-12", "5", "6"),
                               ("excludes weekends tuesday\nweekend friday", "4", "4")):
            self.assertEqual(self.starts(f"gantt\n{calendar}\n{tasks}"), {"a": "0", "b": b, "c": c})

    def test_a_chart_in_a_page(self):
        page = "# Plan\n```mermaid\ngraph LR\n```\nSee:\n```mermaid\ngantt\nA :2d\n{}\n```\nEnd\n"
        self.assertEqual(self.starts(page.format("B :1d")), {"task1": "0", "task2": "2"})
        self.assert_refused(page.format("B"), ":9:", "no task")

    def test_what_has_no_times(self):
        self.assert_refused("graph LR\nA --> B\n", "Mermaid", "no durations")


class OtherXml(SchedulerTest):
    def test_it_is_named(self):
        self.assert_refused("<!DOCTYPE html><html><br></html>", "web page")
        self.assert_refused("<?xml version='1.0'?><!-- <Project> --><svg/>", "no project network")
