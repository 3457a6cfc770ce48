#include "base/format.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/cells.hpp"
#include "read/problem_table.hpp"
#include "read/problem_text.hpp"
#include "read/tables.hpp"
#include "support/catch.hpp"

namespace cpmtrace {
namespace {

std::string workbook(const std::vector<std::string>& texts) {
  std::vector<Cells> sheets;
  for (const std::string& text : texts) {
    sheets.push_back(cells_from_text(text, "t"));
    sheets.back().sheet = fmt::format("Sheet{}", sheets.size());
  }
  return summary(problem_from_sheets(sheets, "t", {}));
}

TEST_CASE("precedences under a misleading header are not left out") {
  for (const std::string header : {"Source", "Tasks required", "Required activities", "Starts"}) {
    const std::string text = "Task,Days," + header + "\nA,3,\nB,4,A\n";
    CHECK_THROWS_WITH(table(text), Says("'" + header + "' lists activities"));
    CHECK(table(text, "after=3") == kChain);
    CHECK(table(text, "skip=3") == "A=3 B=4");
  }
  CHECK(table("Task,Days,Owner\nA,3,Kim\nB,4,Lee\n") == "A=3 B=4");
  CHECK(table("Task,Days,Waits on\nA,3,\nB,4,A\n") == kChain);
  CHECK_THROWS_WITH(table("Task,Early event,Late event,Days\nA,1,2,3\nB,2,3,4\n"),
                    Says("from=2,to=3"));
}

TEST_CASE("events are found under like headers and beside labels") {
  CHECK(table("Task,Node 1,Node 2,Days\nA,1,2,3\nB,2,3,4\n") == "1>2=3 2>3=4");
  CHECK(table("Task,Days\nA (1-2),3\nB (2-3),4\n") == "1>2=3 2>3=4");
  CHECK(table("Task,Days\n1-2,3\n2-3 (dummy),0\nDummy 3-4,0\n") == "1>2=3 2>3=0 3>4=0");
  CHECK(table("Task,Days\nRooms 1-2,3\nRooms 5-8,4\n") == "Rooms 1-2=3 Rooms 5-8=4");
}

TEST_CASE("another time is not taken for the duration") {
  for (const std::string header : {"Buffer (days)", "Travel time"})
    CHECK(table("Task,After,a,m,b," + header + "\nA,,1,2,9,1\nB,A,4,4,4,1\n") == kChain);
  CHECK(table("Task,After,a,m,b,Time unit\nA,,1,2,9,days\nB,A,4,4,4,days\n") == kChain);
  CHECK(table("Task,After,Work days,Weight\nA,,3,20\nB,A,4,40\n") == kChain);
  CHECK(table("Task,Optimistic,Likely,Conservative time\nA,1,2,9\n") == "A=3");
  CHECK_THROWS_WITH(table("Task,Optimistic,Likely,Gloomy time\nA,1,2,9\n"), Says("all three"));
}

TEST_CASE("crash data is not left out") {
  for (const std::string header :
       {"Tiempo normal,Tiempo límite,Costo normal,Costo límite", "tn,tgr,Kn,Kgr",
        "Normal time,Shortened time,Normal cost,Shortened cost",
        "normaltime,crashtime,normalcost,crashcost"})
    CHECK(table("id," + header + "\nA,4,2,100,160\n") == "A=4/2@30");
  CHECK(table("id,Time,Min time,Cost to reduce by one day\nA,4,2,30\n") == "A=4/2@30");
  CHECK_THROWS_WITH(table("id,Time,Min time,Additional cost\nA,4,2,30\n"), Says("slope=4"));
  const std::string odd = "id,Normal time,Hurried time,Normal cost,Hurried cost\nA,4,2,100,160\n";
  CHECK_THROWS_WITH(table(odd), Says("crash_duration=3,crash_cost=5"));
  CHECK(table(odd, "crash_duration=3,crash_cost=5") == "A=4/2@30");
  CHECK(table(odd, "skip=3,skip=5") == "A=4");
}

TEST_CASE("of two numberings the lists must fit just one") {
  const std::string header = "No,Task ID,Days,After\n";
  CHECK(table(header + "1,2,3,\n2,1,4,2\n") == "2=3 1=4<2");
  CHECK_THROWS_WITH(table(header + "1,2,3,\n2,1,4,\n3,3,5,1\n"),
                    Says("id=1 (duration 8) or --columns id=2 (duration 9)"));
}

TEST_CASE("more spellings of lists and numbers are read") {
  CHECK(table("id,days,after\n1.,3,-1\n2.,4,1\n") == "1.=3 2.=4<1.");
  CHECK(table("id,days,after\nA,3,None (start)\nB,4,A: FS\n") == kChain);
  CHECK(table("id,days,after\nA,3,\nB,1,\nC,4,A、B\n") == "A=3 B=1 C=4<A<B");
  CHECK(table("id,duration,after\nA,3 business days,\nB,4 días hábiles,A\n") == kChain);
  CHECK(table("id,days,crash time,slope\nA,4,2,$30 a day\nB,4,2,(90-10)/2 = 40\n") ==
        "A=4/2@30 B=4/2@40");
}

TEST_CASE("a total below named activities is not one of them") {
  const std::string rows = "Task,Days,After\nDig,3,\nPour,4,Dig\n";
  CHECK(table(rows + "Total days,7,\n") == "Dig=3 Pour=4<Dig");
  CHECK(table(rows + "Overall,7,\n") == "Dig=3 Pour=4<Dig");
  CHECK(table(rows + "Total rebuild,7,\n") == "Dig=3 Pour=4<Dig Total rebuild=7");
}

TEST_CASE("a page may hold other tables, but only one of activities") {
  const std::string plan = "| Task | After | Days |\n|-|-|-|\n| A | - | 3 |\n| B | A | 4 |\n\n";
  CHECK(table(plan + "| Path | Via | Length |\n|-|-|-|\n| A-B | | 7 |\n") == kChain);
  CHECK(table(plan + "So P(late | rain) is small.\n") == kChain);
  CHECK(table(plan + "C | B | 1\n") == "A=3 B=4<A C=1<B");
  CHECK(problem_from_text_bytes(plan + "| Item of data | Size |\n|-|-|\n| Deadline | 6 |\n", "t")
            .deadline == Number(6));
  CHECK_THROWS_WITH(table(plan + "| Job | Crash time | Slope |\n|-|-|-|\n| A | 2 | 5 |\n"),
                    Says("t:6: a second table"));
}

TEST_CASE("typed and printed tables are read") {
  CHECK(table("Task\tPredecessor\tDays\n1\t\t0\t\t3\n2\t\t1\t\t4\n") == "1=3 2=4<1");
  CHECK(table("Task\tAfter\tDays\nA\t\t3\tfirst\nB\tA\t4\n") == kChain);
  for (const std::string header :
       {"Task Immediate Predecessors Time (in days)", "Task ID Depends on Expected time",
        "Activity No. Preceding Activity Time in days"})
    CHECK(table(header + "\n1 0 3\n2 1 4\n") == "1=3 2=4<1");
  CHECK(table("Start node End node Days\n1 2 3\n2 3 4\n") == "1>2=3 2>3=4");
  CHECK(table("┌────┬────┐\n│ id │ days │\n├────┼────┤\n│ A │ 3 │\n└────┴────┘\n") == "A=3");
  CHECK(table("```csv\nid,days,after\nA,3,\nB,4,A\n```\n") == kChain);
  CHECK(table("|id|t<sub>o</sub>|t<sub>m</sub>|t<sub>p</sub>|\n|-|-|-|-|\n|A|1|<b>2</b>|9|\n") ==
        "A=3");
}

TEST_CASE("the sheet of activities is found, and so is that of their links") {
  CHECK(workbook({"Name,Cost\nCrane,90\n", "Task,Days,After\nA,3,\nB,4,A\n"}) == kChain);
  CHECK(workbook({"Task,Days\nA,3\nB,4\n", "Task,Predecessor\nB,A\n"}) == kChain);
  CHECK(workbook({"From,To,Type\nA,B,SS\n", "Task,Days\nA,3\nB,4\n"}) == "A=3 B=4<A SS");
  CHECK_THROWS_WITH(workbook({"Task,Days\nA,3\nB,4\n", "Task,Days,After\nA,3,\nB,x,A\n"}),
                    Says("'x'"));
}

}  // namespace
}  // namespace cpmtrace
