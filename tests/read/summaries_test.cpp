#include "read/tables.hpp"
#include "support/catch.hpp"

namespace cpmtrace {
namespace {

TEST_CASE("summary rows hand their links to their parts, however they are shown") {
  const std::string flat = "1=3 3=2<1 4=4<3 5=1<1 6=1<4<5";
  const auto with = [](const std::string& header, const std::vector<std::string>& cells,
                       const std::string& own = "6") {
    return table(
        fmt::format("ID,{},Days,After\n1,{},3,\n2,{},{},1\n3,{},2,\n4,{},4,3\n5,{},1,\n6,{},1,2\n",
                    header, cells[0], cells[1], own, cells[2], cells[3], cells[4], cells[5]));
  };
  for (const char* own : {"6", "7", "9", "", "0", "2 weeks"}) {
    CAPTURE(own);
    CHECK(with("Outline level", {"1", "1", "2", "2", "2", "1"}, own) == flat);
    CHECK(with("Parent", {"", "", "2", "2", "2", ""}, own) == flat);
    CHECK(with("WBS", {"1", "2", "2.1", "2.2", "2.3", "3"}, own) == flat);
    CHECK(with("Outline number", {"1.0", "2.0", "2.1", "2.2", "2.3", "3.0"}, own) == flat);
    CHECK(with("Name", {"1 Ask", "2 Shed", "2.1 Base", "2.2 Walls", "2.3 Door", "3 Paint"}, own) ==
          flat);
    CHECK(with("Name", {"Ask", "Shed", "  Base", "  Walls", "\"  Door\"", "Paint"}, own) == flat);
  }
  CHECK(with("Level", {"1", "1", "2", "2", "2", "1"}, "9") == flat);
  CHECK(with("WBS", {"1", "2", "2-1", "2-2", "2-3", "3"}, "9") == flat);
  CHECK(with("WBS", {"100", "200", "210", "220", "230", "300"}, "9") == flat);
  CHECK(with("Summary task", {"", "", "2", "2", "2", ""}) == flat);
  CHECK(with("Name", {"Ask", "Shed", " Base", " Walls", " Door", "Paint"}) == flat);
  CHECK(with("Name", {"Ask", "Shed", "- Base", "- Walls", "- Door", "Paint"}) == flat);
  CHECK(with("Name,", {"Ask,", "Shed,", ",Base", ",Walls", ",Door", "Paint,"}) == flat);
}

TEST_CASE("inactive rows are left out with their links") {
  CHECK(table("id,Active,days,after\nA,Yes,3,\nX,No,9,A\nB,Yes,4,\"A,X\"\n") == kChain);
}

TEST_CASE("summaries nest") {
  CHECK(table("WBS;Days;After\n1;7;\n1,1;3;\n1,2;4;1,1\n") == "1,1=3 1,2=4<1,1");
  CHECK(table("WBS,Days,After\n0,9,\n1,3,\n2,4,1\n") == "1=3 2=4<1");
  CHECK(table("WBS,Days,After\n1,2,\n2,,1\n2.1,,\n2.1.1,3,\n2.1.2,1,\n2.2,4,2.1\n3,1,2 FS+1\n") ==
        "1=2 2.1.1=3<1 2.1.2=1<1 2.2=4<2.1.1<2.1.2 3=1<2.2 FS+1");
  CHECK_THROWS_WITH(table("id,days,after,parent\nA,1,,B\nB,1,,A\n"), Says("a part of itself"));
}

TEST_CASE("a link from a summary's start or to its finish needs one part to hold it") {
  const std::string start = "WBS,Days,After\n1,2,\n2,,\n2.1,3,\n";
  CHECK(table(start + "2.2,4,2.1\n3,1,2 SS+1\n") == "1=2 2.1=3 2.2=4<2.1 3=1<2.1 SS+1");
  CHECK_THROWS_WITH(table(start + "2.2,4,1\n3,1,2 SS+1\n"),
                    Says("t:6: activity '3' has an SS link"));
  CHECK(table("WBS,Days,After\n1,9,\n2,,1 FF\n2.1,3,\n2.2,4,2.1\n") == "1=9 2.1=3 2.2=4<1 FF<2.1");
  CHECK_THROWS_WITH(table("WBS,Days,After\n1,9,\n2,,1 FF\n2.1,3,\n2.2,4,\n"), Says("which part"));
}

TEST_CASE("work is not taken for a summary") {
  CHECK(table("id,days,after,Type\nA,3,,Phase\nB,4,A,Phase\n") == kChain);
  CHECK(table("id,days,after\n1,3,\n1.1,4,1\n1.2,2,1\n") == "1=3 1.1=4<1 1.2=2<1");
  CHECK(table("id,days,after\nA,3,\n  B,4,A\n  C,2,A\n") == "A=3 B=4<A C=2<A");
  CHECK(table("id,days,after\nA,3,\n   B,4,\nC,2,B\n") == "A=3 B=4 C=2<B");
  CHECK(table("id,days,after\nA,3,\nA1,4,\nA2,2,A1\n") == "A=3 A1=4 A2=2<A1");
  CHECK(table("id,name,days,after\nAAAA, Dig,5,\nB,    Fill,2,\nC,    Mow,1,B\n") ==
        "AAAA=5 B=2 C=1<B");
  CHECK(table("id,days,after,Level\nA,3,,0\nB,1,,0\nC,2,A,1\nD,2,A,1\n") == "A=3 B=1 C=2<A D=2<A");
  CHECK(table("id,days,parents\nA,3,\nB,1,\nC,2,A B\n") == "A=3 B=1 C=2<A<B");
}

TEST_CASE("a row that could be a summary or work is refused with both answers") {
  const std::string text = "id,days,after\n1,3,\n2,9,1\n2.1,4,\n3,1,2\n";
  CHECK_THROWS_WITH(table(text),
                    Says("--read-as summaries (duration 8) or --read-as flat (duration 13)"));
  CHECK(table_as(text, "summaries") == "1=3 2.1=4<1 3=1<2.1");
  CHECK(table_as(text, "flat") == "1=3 2=9<1 2.1=4 3=1<2");
  CHECK(table("ID,Days,After,Outline Level\n1,3,,1\n2,3,,2\n", "skip=4") == "1=3 2=3");
  CHECK_THROWS_WITH(table("id,days,parent\nA,3,\nB,3,A\n"),
                    Says("after=3 (duration 6) or --columns parent=3"));
}

TEST_CASE("a row without a duration is a heading or a milestone only on evidence") {
  const std::string header = "ID,Task,After,Days\n";
  CHECK(table(header + "A,Ask,,2\nB,Pond,A,\nB1,Dig,,5\nC,Plant,B,1\n") == "A=2 B1=5<A C=1<B1");
  CHECK(table(header + "1,Pond,,\n2,Dig,,5\n3,Beds,,\n4,Plant,2,1\n") == "2=5 4=1<2");
  CHECK(table(header + "1,Dig,,5\n2,Phase two,,\n3,Plant,1,1\n") == "1=5 3=1<1");
  CHECK(table(header + "1,Dig,,5\n2,GARDEN,,\n3,Plant,1,1\n") == "1=5 3=1<1");
  CHECK(table(header + "I,Pond,,\n1,Dig,,5\n2,Line,1,1\n") == "1=5 2=1<1");
  CHECK(table(header + ",Pond,,\n1,Dig,,5\n2,Line,1,1\n") == "1=5 2=1<1");
  CHECK(table("id,after,days,Notes\nA,,3,\nM,A,,milestone\n") == "A=3 M=0<A");
  CHECK(table(header + "100,Pond,,\n110,Dig,,5\n120,Line,110,1\n") == "110=5 120=1<110");
  CHECK_THROWS_WITH(table(header + "1,Dig,,5\n2,Order,,\n3,Plant,1,1\n"),
                    Says("t:3: activity '2' has no duration"));
  CHECK(table("id,after,days,Type\nP,,7,Summary\nA,,3,Task\nB,A,4,Task\nM,B,,Milestone\n") ==
        "A=3 B=4<A M=0<B");
  CHECK(table("id,after,days,Milestone?\nA,,3,no\nM,A,,x\n") == "A=3 M=0<A");
  CHECK(table(header + "A,Dig,,3\nM,Handover (milestone),A,-\n") == "A=3 M=0<A");
  CHECK_THROWS_WITH(table("id,after,days,Milestone\nA,,3,yes\nB,A,,no\n"), Says("no duration"));
}

TEST_CASE("where one head is work, another that is too short for a summary is work too") {
  CHECK(table("id,days,after\n1,2,\n1.1,3,1\n2,1,1.1\n2.1,4,1.1\n") ==
        "1=2 1.1=3<1 2=1<1.1 2.1=4<1.1");
}

}  // namespace

}  // namespace cpmtrace
