#include "base/format.hpp"
#include "cpmtrace/project.hpp"
#include "read/tables.hpp"
#include "support/catch.hpp"

namespace cpmtrace {
namespace {

// The links of the last of four activities.
std::string links_in(const std::string& list, const std::string& ids = "ABCD") {
  const std::string read =
      table(fmt::format("id\tduration\tafter\n{}\t4\n{}\t4\n{}\t4\n{}\t1\t{}\n", ids[0], ids[1],
                        ids[2], ids[3], list));
  return read.substr(read.find('<') + 1);
}

TEST_CASE("a link's type and lag are read as people write them") {
  for (const char* link :
       {"A SS+2", "ASS+2", "a ss + 2", "A SS 2", "A (SS+2)", "A(SS)+2", "A (SS, 2)", "A: SS=2",
        "A [SS +2 days]", "A SS+2d", "A S-S+2", "A start-to-start lag 2", "A-SS=P2D", "A AA+2 Tage",
        "A SS+50%", "SS+2 A", "SS(A)+2", "A (SS with a lag of 2)"}) {
    CAPTURE(link);
    CHECK(links_in(link) == "A SS+2");
  }
  for (const char* link :
       {"A FS-1", "A FS−1", "A-1", "A -1", "A (lead 1)", "A-FS=P-1D", "A-FS=-P1D", "A FS+-1"}) {
    CAPTURE(link);
    CHECK(links_in(link) == "A FS-1");
  }
  CHECK(links_in("After A and B") == "A<B");
  CHECK(links_in("A+2") == "A FS+2");
  CHECK(links_in("A FF+1/2") == "A FF+1/2");
  CHECK(links_in("3FS-1", "1234") == "3 FS-1");
  CHECK(links_in("2SS+1 day", "1234") == "2 SS+1");
  CHECK(links_in("1+2 days", "1234") == "1 FS+2");
  CHECK(links_in("1EA+2,5 Tage;2EE", "1234") == "1 FS+5/2<2 FF");
  CHECK(table("id,days,after\nLay pipe,3,\nStaff,1,\nB,4,\"Lay pipe SS+1, Staff\"\n") ==
        "Lay pipe=3 Staff=1 B=4<Lay pipe SS+1<Staff");
}

TEST_CASE("a list may have several such links, even on one pair") {
  CHECK(table("id,days,after\nX,1,\nX FS,1,\nB,1,X FS SS+2\n") == "X=1 X FS=1 B=1<X FS SS+2");
  for (const char* list : {"A SS+2, A FF+1", "A SS+2 FF+1", "A (SS+2, FF+1)", "A SS+2/FF+1",
                           "A SS+2 and A FF+1", "A SS+2, FF+1"}) {
    CAPTURE(list);
    CHECK(links_in(list) == "A SS+2<A FF+1");
  }
  CHECK(links_in("B A SS+2 C") == "B<A SS+2<C");
  CHECK(links_in("1FS+2 3SS", "1234") == "1 FS+2<3 SS");
  CHECK(links_in("1FS 2FS", "1234") == "1<2");
  CHECK(links_in("1FS+2,3", "1234") == "1 FS+2<3");
}

TEST_CASE("what could be a lag or a list is refused") {
  CHECK_THROWS_WITH(table("id,days,after\nA,1,\nA-1,1,A\nB,1,A-7\n"),
                    Says("unknown predecessor 'A-7'"));
  for (const char* list : {"1+2", "1 (2)", "1SS 2", "1 -2", "1SS+"}) {
    CAPTURE(list);
    CHECK_THROWS_WITH(links_in(list, "1234"), Says("type or lag is not clear"));
  }
  CHECK(links_in("(1) (2)", "1234") == "1<2");
  CHECK_THROWS_WITH(links_in("Q SS+2"), Says("unknown predecessor 'Q'"));
  CHECK_THROWS_WITH(links_in("Ass"), Says("'Ass'"));
  CHECK_THROWS_WITH(links_in("A SS+2 edays"), Says("not clear"));
}

TEST_CASE("types and lags may have columns of their own") {
  const auto with = [](const std::string& headers, const std::string& cells) {
    const std::string read =
        table("id;duration;after;" + headers + "\nA;3\nB;1\nC;4;" + cells + "\n");
    return read.substr(read.find('<') + 1);
  };
  for (const char* header : {"Relationship", "Link type", "Dependency type", "Type"}) {
    for (const char* cell :
         {"SS", "S-S", "s/s", "Start-Start", "Start to start", "AA", "CC", "Start to Start (SS)"}) {
      CAPTURE(header, cell);
      CHECK(with(header, std::string("A;") + cell) == "A SS");
    }
  }
  CHECK(with("Logic", "A;FS+2") == "A FS+2");
  for (const char* cell : {"S→S", "S.S.", "S S", "PR_SS", "开始-开始"})
    CHECK(with("Logic", std::string("A;") + cell) == "A SS");
  CHECK(with("Dependency", "A;SS") == "A SS");
  CHECK(with("SS;FF", "A;2;") == "A SS+2");
  CHECK(table("id,days,FS,SS\nA,3,,\nB,4,,A\nC,1,B,\n") == "A=3 B=4<A SS C=1<B");
  CHECK(table("id,days,after,Dept\nA,3,,IT\nB,4,A,IT\n") == kChain);
  CHECK_THROWS_WITH(with("Logic", "A;AA"), Says("link_type=4"));
  CHECK_THROWS_WITH(with("Link type", "A;parallel"), Says("write FS, SS, FF or SF"));
  CHECK(with("Type;Lag", "A,B;SS,FF;2,-1") == "A SS+2<B FF-1");
  CHECK(with("Type;Lag (days)", "A,B;SS;2") == "A SS+2<B SS+2");
  CHECK(with("Lag", "A;1,5") == "A FS+3/2");
  CHECK(with("Overlap", "A;2") == "A FS-2");
  CHECK(with("SS lag", "A;2") == "A SS+2");
  CHECK(with("Predecessors (SS)", "A;B") == "A<B SS");
  CHECK(with("Type 1;Pred 2;Type 2", "A;SS;B;FF") == "A SS<B FF");
  CHECK(with("Predecessor details", "A;A: SS 1") == "A SS+1");
  CHECK(table("id,days,after\nA,3,,,1\nB,4,A,2,1\n", "id,duration,after,lag,skip") ==
        "A=3 B=4<A FS+2");
  CHECK(with("Owner", "A;SS") == "A");
  CHECK(with("Dependency type", "A;mandatory") == "A");
  CHECK(with("Project lead", "A;Team 2") == "A");
  CHECK_THROWS_WITH(with("Link type", "A;3"), Says("write FS, SS, FF or SF"));
  CHECK_THROWS_WITH(with("Lag", "A,B;1,2,3"), Says("one lag for each link"));
  CHECK_THROWS_WITH(with("Lag", ";2"), Says("no link for it"));
  CHECK(with("Delay", "A;2") == "A");
  CHECK(table("id,days,after,Grade\nA,3,,B\nB,4,A,AA\n") == kChain);
  CHECK(table("id,days,after,successors,type\nA,3,,B,\nB,4,A,,SS\n") == "A=3 B=4<A SS");
  CHECK(table("id,days,successors\nA,3,B SS+1\nB,4,\n") == "A=3 B=4<A SS+1");
  CHECK(table("id,days,after,Start no earlier than\nA,3,,2\nB,4,A,\n") == "A=3^2 B=4<A");
  CHECK_THROWS_WITH(table("from,to,days,lag\n1,2,3,0\n2,3,4,2\n"), Says("no link for it"));
}

TEST_CASE("a dash joins a list only on evidence") {
  CHECK(links_in("A - B") == "A<B");
  CHECK(links_in("A – C") == "A<C");
  CHECK(links_in("C-A") == "C<A");
  CHECK(links_in("A-B-C") == "A<B<C");
  CHECK(links_in("1 - 3", "1234") == "1<3");
  const std::string range = "id,days,after\nA,1,\nB,5,\nC,1,\nD,1,A-C\n";
  CHECK_THROWS_WITH(table(range),
                    Says("--read-as lists (duration 5) or --read-as ranges (duration 6)"));
  CHECK(table_as(range, "lists") == "A=1 B=5 C=1 D=1<A<C");
  CHECK(table_as(range, "ranges") == "A=1 B=5 C=1 D=1<A<B<C");
  CHECK_THROWS_WITH(table_as(range, "range"), Says("is unknown"));
}

TEST_CASE("a link may have a row of its own") {
  const std::string merge = "A=3 B=1 C=4<A<B";
  for (const char* row : {"C,4,B", "C,,B", ",,B"})
    CHECK(table(std::string("id,days,after\nA,3,\nB,1,\nC,4,A\n") + row) == merge);
  CHECK(table("id,days,after,type,lag\nA,3,,,\nB,4,A,SS,1\nB,4,A,FF,2\n") ==
        "A=3 B=4<A SS+1<A FF+2");
  CHECK_THROWS_WITH(
      Project(problem_from_text_bytes("id,days,after\nA,3,\nB,1,\nC,4,A\nC,5,B\n", "t")),
      Says("is repeated"));
  const std::string tasks = "Task,Days\nA,3\nB,1\nC,4\n";
  for (const std::string links :
       {"Predecessor,Successor\nA,C\nB,C\n", "From,To\nA,C\nB,C\n", "Task,After\nA,-\nC,A\nC,B\n",
        "Link no,Pred,Succ\n1,A,C\n2,B,C\n"}) {
    CAPTURE(links);
    CHECK(table(join({tasks, links}, "\n")) == merge);
    CHECK(table(join({links, tasks}, "\n")) == merge);
  }
  CHECK_THROWS_WITH(table(tasks + "\nFrom,To\nA,Z\n"), Says("t:7:"));
}

TEST_CASE("a matrix gives the links") {
  const std::string fork = "A=3 B=4<A C=1<A";
  CHECK(table("Task,Days,A,B,C\nA,3,,,\nB,4,x,,\nC,1,x,,\n") == fork);
  CHECK(table(",A,B,C,Duration\nA,0,1,1,3\nB,0,0,0,4\nC,0,0,0,1\n") == fork);
  CHECK(table(",A,B,C\nA,3,,\nB,X,4,\nC,X,,1\n") == fork);
  CHECK(table(",A,B,C\nA,,1,1\nB,,,\nC,,,\nDays,3,4,1\n") == fork);
  CHECK(table("Task,Days,Predecessors,,\n,,A,B,C\nA,3,,,\nB,4,x,,\nC,1,x,,\n") == fork);
  CHECK(table("Task,Days\nA,3\nB,4\nC,1\n\n,A,B,C\nA,0,0,0\nB,1,0,0\nC,1,0,0\n") == fork);
  CHECK(table("Task,Days,A,B\nA,3,,\nB,4,SS+1,\n") == "A=3 B=4<A SS+1");
  CHECK(table(",1,2,3\n1,0,3,5\n2,0,0,4\n3,0,0,0\n") == "1>2=3 1>3=5 2>3=4");
  CHECK(table("Task,Days,b,a\nA,3,,\nB,4,,x\nC,1,x,\n") == "A=3 B=4<A C=1<B");
  const std::string mixed = "Task,Days,A,B,C\nA,3,,,x\nB,4,x,,\nC,1,,,\n";
  CHECK_THROWS_WITH(table(mixed), Says("--read-as predecessor-rows"));
  CHECK(table_as(mixed, "predecessor-rows") == "A=3<C B=4<A C=1");
  CHECK(table("No,Days,After,1,2,3\n1,1,,x,,\n2,2,1,,x,x\n3,1,1,,x,\n") == "1=1 2=2<1 3=1<1");
}

}  // namespace

}  // namespace cpmtrace
