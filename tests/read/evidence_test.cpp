#include "base/utf8.hpp"
#include "read/tables.hpp"
#include "support/catch.hpp"

namespace cpmtrace {
namespace {

TEST_CASE("under clear headers the activities' names do not matter") {
  const std::vector<std::string> names = {
      "A",     "M",         "B",     "Cost",    "Time",     "Name",  "Duration",
      "Start", "Total",     "Sum",   "Work",    "Deadline", "Title", "Variance",
      "Lag",   "Milestone", "Phase", "Note: a", "Crash",    "To",    "Path"};
  for (std::size_t k = 0; k < names.size(); ++k) {
    for (const std::size_t step : {1, 2}) {
      const std::string& a = names[k];
      const std::string& b = names[(k + step) % names.size()];
      const std::string& c = names[(k + 2 * step) % names.size()];
      CAPTURE(a, b, c);
      CHECK(table(fmt::format("Task,After,Days\n{0},,2\n{1},{0},3\n{2},{1},9\n", a, b, c)) ==
            fmt::format("{0}=2 {1}=3<{0} {2}=9<{1}", a, b, c));
      CHECK(table(fmt::format("Task,From,To,Days\n{},1,2,2\n{},2,3,3\n{},3,4,9\n", a, b, c)) ==
            "1>2=2 2>3=3 3>4=9");
      CHECK(table(fmt::format("Task,{0},{1},{2}\nAfter,-,{0},{1}\nDuration,2,3,9\n", a, b, c)) ==
            fmt::format("{0}=2 {1}=3<{0} {2}=9<{1}", a, b, c));
    }
  }
}

TEST_CASE("a row called Total is work if it cannot be a total") {
  CHECK(table("Task,After,Days\nDig,,9\nTotal,,2\n") == "Dig=9 Total=2");
  CHECK(table("Task,After,Days\nSum,,2\nDig,,9\n") == "Sum=2 Dig=9");
  CHECK(table("Task,After,Days\nDig,,3\nTotal,,9\nPour,Dig,4\n") == "Dig=3 Total=9 Pour=4<Dig");
  for (const char* rows : {"Dig,,3\nPour,Dig,4\nTotal,,7\n", "Total,,7\nDig,,3\nPour,Dig,4\n",
                           "Dig,,3\nSubtotal,,3\nPour,Dig,4\nSubtotal,,4\nTotal,,7\n"}) {
    CAPTURE(rows);
    CHECK(table(std::string("Task,After,Days\n") + rows) == "Dig=3 Pour=4<Dig");
  }
}

TEST_CASE("progress is no duration, even under a word for time") {
  for (const std::string header : {"Time complete", "Duration pct", "Share of time", "Days used"}) {
    CAPTURE(header);
    CHECK_THROWS_WITH(table("Task,After," + header + "\nA,,100\nB,A,35\n"), Says("like progress"));
    CHECK(table("Task,After," + header + ",Days\nA,,100,3\nB,A,35,4\n") == kChain);
  }
  for (const std::string header : {"Time to complete", "Completion time"})
    CHECK(table("Task,After," + header + "\nA,,100\nB,A,50\n") == "A=100 B=50<A");
}

TEST_CASE("durations may be periods of ISO 8601") {
  CHECK(table("id,duration,after\nA,P3D,\nB,P4DT0H0M,A\n") == kChain);
  CHECK(table("id,duration\nA,PT1H30M\nB,PT45M\nC,PT0S\n") == "A=90 B=45 C=0");
  CHECK(table("id,duration\nA,P1Y2M\n") == "A=14");
  for (const std::string period : {"P", "P3", "PD", "P3H", "P1D2W"})
    CHECK_THROWS_WITH(table("id,duration\nA," + period + "\n"), Says("not a number"));
}

TEST_CASE("numbers are durations only on evidence") {
  CHECK(table("Task,After,Muda\nA,,3\nB,A,4\n") == kChain);
  CHECK(table("Task,Muda\nA,3 days\n") == "A=3");
  for (const std::string header :
       {"Complete", "% done", "Done", "Budget", "People", "Fortschritt", "Time spent"}) {
    CAPTURE(header);
    CHECK_THROWS_WITH(table("Task,After," + header + "\nA,,100\nB,A,40\n"), Says("duration"));
  }
  CHECK_THROWS_WITH(table("Task,After,Muda\nA,,1\nB,A,0.4\n"), Says("--columns duration=3"));
  CHECK_THROWS_WITH(table("Task,After,Finish,Muda\nA,,2025-01-06,3\nB,A,2025-01-09,4\n"),
                    Says("nothing shows"));
}

TEST_CASE("a file without a network is told so") {
  for (const char* text :
       {"Name,Age\nKim,31\nLee,45\n", "Date,Time,Temperature\n2025-01-06,09:30,4\n",
        "Dear all,\nthe plan is attached.\n", "Resource,Rate,Cost\nCrane,90,x\n",
        "5.1,3.5,1.4\n4.9,3.0,1.4\n4.7,3.2,1.3\n", "import os\nprint(\"a\", 1)\n",
        "Task,Start,End,Days\nA,2025-01-06,2025-01-08,3\nB,2025-01-09,2025-01-14,4\n"}) {
    CAPTURE(text);
    CHECK_THROWS_WITH(table(text), Says("no project network"));
  }
}

TEST_CASE("a further column of activities is accounted for") {
  const std::string header = "id,days,after,Also\nA,3,,\nB,5,,\n";
  CHECK_THROWS_WITH(table(header + "C,1,A,B\n"),
                    Says("skip=4 (duration 5) or --columns after=3,after=4 (duration 6)"));
  CHECK(table(header + "C,1,A,B\n", "after=3,after=4") == "A=3 B=5 C=1<A<B");
  CHECK(table(header + "C,1,A,A\n") == "A=3 B=5 C=1<A");
}

TEST_CASE("an unquoted comma beside numbered lists needs evidence") {
  const std::string start = "id,days,after\n1,3,\n2,4,\n";
  CHECK(table(start + "3,5,1,2\n4,1,2,3\n") == "1=3 2=4 3=5<1<2 4=1<2<3");
  CHECK(table(start + "3,5,1,2\n") == "1=3 2=4 3=5<1<2");
  for (const char* row : {"3,5,2,1\n", "3,5,1,1\n", "3,2,5,1\n"})
    CHECK_THROWS_WITH(table(start + row), Says("could be one number"));
  CHECK_THROWS_WITH(table(start + "3,5,1,2\n4,1,\"2,3\"\n"), Says("t:4:"));
  CHECK_THROWS_WITH(table("id,after,days\n1,,3\n2,1,4\n3,1,2,5\n"),
                    Says("2,5 could be one number"));
  CHECK(table_as("id,after,days\n1,,3\n2,,4\n3,1,2,5\n", "decimals") == "1=3 2=4 3=5/2<1");
}

TEST_CASE("a list without quotes does not hide in the next column") {
  CHECK(table("id,days,after,notes\nA,3,,\nB,9,,\nC,1,A,B,\n") == "A=3 B=9 C=1<A<B");
  CHECK_THROWS_WITH(table("id,days,crew,after\nA,3,2,-\nB,8,5,0,A\n"),
                    Says("8,5 could be one number"));
}

TEST_CASE("two problems side by side are not merged") {
  CHECK_THROWS_WITH(
      table("Activity,Days,,Activity,Days\n1-2,3,,1-3,5\n2-3,4,,3-4,1\n1-3,4,,1-2,1\n"),
      Says("side by side"));
  const std::string header = "Task,Days,After,,Task,Days,After\n";
  for (const std::string& text :
       {header + "A,3,,,A,3,B\nB,4,A,,B,4,\n,,,,C,1,A\n",
        header + "A,3,,,P,1,\nB,4,A,,Q,2,P\n,,,,R,1,P\n",
        std::string("Task,Days,After,,Job,Duration,Needs\nA,3,,,A,5,\nB,4,A,,B,1,\n")}) {
    CAPTURE(text);
    CHECK_THROWS_WITH(
        table(text),
        Says("side by side, and only one can be read; pass --columns skip=5,skip=6,skip=7 "
             "(duration 7) or --columns skip=1,skip=2,skip=3,skip=4 (duration"));
    CHECK(table(text, "skip=5,skip=6,skip=7") == kChain);
  }
  CHECK(table("Task,Days,After,,Task,Days,After,ES\nA,3,,,A,3,,0\nB,4,A,,B,4,A,3\n") ==
        "A=3 B=4<A<A");
}

TEST_CASE("workings below the table are set aside, and other data is not") {
  const std::string plan = "Task,After,Days\nA,,3\nB,A,4\n";
  for (const char* below :
       {"\nTask,ES,EF\nA,0,3\nB,3,7\n", "\nSolution\nTask,After,Days,Float\nA,-,3,0\nB,A,4,0\n",
        "\n1)\n,Activity,t,variance\n,A,3,1.78\n\n2)\nPath,Length\nA-B,7\n", "Task,ES,EF\nA,0,3\n",
        "\nNode,Early,Late\n1,0,0\n2,3,3\n", "\nA-B,,7\n", "\nVariance,,1.78\nBudget,,5000\n",
        "\nResource,Cost\nCrane,90\n", "\nForward pass\nA,0,3\nB,3,7\n",
        "\nWeek,1,2,3,4\nA,x,x,x,\n", "\nQ1,Which path is critical?\nQ2,7 days\n"}) {
    CAPTURE(below);
    CHECK(table(plan + below) == kChain);
  }
  for (const char* below :
       {"\nJob,Days\nC,5\n", "\nJob,Duration,Pred\nA,3,\nB,9,A\n",
        "\nTask,Crash time,Slope\nA,2,5\n", "\nPath,Length\nA-B,7\n\nC,B,1\n"}) {
    CAPTURE(below);
    CHECK_THROWS_WITH(table(plan + below), Says("t:5: a second table"));
  }
  CHECK_THROWS_WITH(
      table("Task,After,Days\nTask A,,3\nTask S,,1\n\nJob A,Task A,TBD\nJob S,Job A,2\n"),
      Says("'TBD'"));
  CHECK(table(plan + "\nC,B,1\nPermits,,9\n") == "A=3 B=4<A C=1<B Permits=9");
}

TEST_CASE("a list of resources may stand above or below") {
  const std::string plan = "Task,After,Days\nA,,3\nB,A,4\n";
  CHECK(table("Name,Hours\nKim,8\nLee,8\nSam,6\n\n" + plan) == kChain);
  CHECK(table(plan + "\nID,Name,Role,Standard rate\n") == kChain);
}

TEST_CASE("crash data may be switched off, and headed by initials") {
  CHECK(table("id,after,days,Crashable\nA,,3,Yes\nB,A,4,No\n") == kChain);
  for (const char* flags : {"Yes No", "1 0"}) {
    std::string_view no = flags;
    const std::string_view yes = take_until(no, " ");
    CHECK(table(fmt::format("id,days,Crashable,Crash time,Slope\nA,3,{},2,5\nB,4,{},2,7\n", yes,
                            no)) == "A=3/2@5 B=4");
  }
  for (const std::string header : {"N_TIME,C_TIME,N_COST,C_COST", "Time,Time (c),Cost,Cost (c)",
                                   "NTime,CTime,NCost,CCost", "DAYS,CR_DAYS,COST,CR_COST"})
    CHECK(table("id," + header + "\nA,4,2,100,160\n") == "A=4/2@30");
}

TEST_CASE("data frames are read as pandas and R print and write them") {
  for (const char* text :
       {"  id  days after\n0  A     3   NaN\n1  B     4     A\n\n[2 rows x 3 columns]\n",
        "  id after days\n1  A          3\n2  B     A    4\n",
        "  Task Immediate predecessors Days\n1    A                   <NA>    3\n2    B            "
        "          A    4\n",
        "# A tibble: 2 × 3\n  id     days after\n  <chr> <dbl> <chr>\n1 A         3 <NA> \n2 B     "
        "    4 A    \n",
        "\"id\" \"days\" \"after\"\n\"1\" \"A\" 3 NA\n\"2\" \"B\" 4 \"A\"\n",
        "\"\",\"id\",\"days\",\"after\"\n\"1\",\"A\",3,NA\n\"2\",\"B\",4,\"A\"\n",
        "##   id days after\n## 1  A    3  <NA>\n## 2  B    4     A\n",
        "  #>   id days after\n  #> 1  A    3  <NA>\n  #> 2  B    4     A\n",
        "Unnamed: 0,id,days,after\n0,A,3,\n1,B,4,A\n"}) {
    CAPTURE(text);
    CHECK(table(text) == kChain);
  }
}

TEST_CASE("bare arcs may have several starts and ends") {
  CHECK(table("1 3 6\n2 3 4\n3 4 2\n3 5 8\n") == "1>3=6 2>3=4 3>4=2 3>5=8");
  CHECK(table("4 3\n1 3 6\n2 3 4\n3 4 2\n") == "1>3=6 2>3=4 3>4=2");
  CHECK(table("u,v,w\na,c,6\nb,c,4\nc,d,2\n") == "a>c=6 b>c=4 c>d=2");
}

TEST_CASE("mixed units come out in the smallest") {
  const ReadOptions week{.days_per_week = Number(5)};
  CHECK(table_with("id,time,after\nA,2 wks,\nB,3d,A SS+1 week\n", week) == "A=10 B=3<A SS+5");
  CHECK(table_with("id,time,unit\nA,2,weeks\nB,3,days\n", week) == "A=10 B=3");
  CHECK(table_with("id,Time (weeks),Crash time (days),Slope per week\nA,2,7,100\n", week) ==
        "A=10/7@20");
  CHECK(table_with("id,Time (days)\nA,2\nB,1 week\n", week) == "A=2 B=5");
  CHECK(table_with("id,time\nA,1w 2d\n", week) == "A=7");
  CHECK(table("id,time\nA,1 week\nB,0 days\n") == "A=1 B=0");
  CHECK(table("id,time\nA,2 h\nB,30 min\n") == "A=120 B=30");
  CHECK(problem_from_text_bytes("deadline,2 weeks\nid,days\nA,3\n", "t", week).deadline ==
        Number(10));
  CHECK_THROWS_WITH(table_with("id,time\nA,2 wks\nB,3 days\nC,4\n", week),
                    Says("t:4: 'duration' is 4 without a unit"));
  CHECK_THROWS_WITH(table_with("id,time\nA,2 months\nB,3 days\n", week), Says("in one unit"));
}

TEST_CASE("headers in the languages of East Asia") {
  for (const std::string header :
       {"工作代号,持续时间（天）,紧前工作", "活動,所需時間,前置活動", "作業名,所要日数,先行作業",
        "タスク,期間,先行タスク", "활동,소요 시간,직전 선행 활동",
        "Công việc,Thời gian thực hiện (ngày),Công việc trước", "HOẠT ĐỘNG,THỜI GIAN,PHỤ THUỘC",
        "Kegiatan,Durasi (hari),Kegiatan pendahulu", "Kode,Waktu,Kegiatan yang mendahului"}) {
    CAPTURE(header);
    CHECK(table(header + ",x,y\nA,3,,1,7\nB,4,A,2,9\n") == kChain);
  }
  for (const std::string header :
       {"工作,正常时间,赶工时间,正常费用,赶工费用", "作業,標準時間,特急時間,標準費用,特急費用",
        "활동,정상기간,특급기간,정상비용,특급비용",
        "Công việc,Thời gian bình thường,Thời gian rút ngắn,Chi phí bình thường,Chi phí rút ngắn",
        "Kegiatan,Waktu normal,Waktu percepatan,Biaya normal,Biaya percepatan"}) {
    CAPTURE(header);
    CHECK(table(header + "\nA,4,2,100,160\n") == "A=4/2@30");
  }
  CHECK(table("活动,最乐观时间,最可能时间,最悲观时间,最早开始时间\nA,1,2,9,0\n") == "A=3");
  CHECK(table("工作,工期,紧前工作\nA,3天,无\nB,4天,A\n") == kChain);
}

TEST_CASE("precedences alone are read if durations are optional") {
  CHECK(table_with("Task,After\nA,\nB,A\n", {.durations_optional = true}) == "A=0 B=0<A");
  CHECK_THROWS_WITH(table_with("Task,Days,After\nA,3,\nB,,A\n", {.durations_optional = true}),
                    Says("no duration"));
  CHECK_THROWS_WITH(table("Task,After\nA,\nB,A\n"), Says("no column holds the durations"));
}

}  // namespace

}  // namespace cpmtrace
