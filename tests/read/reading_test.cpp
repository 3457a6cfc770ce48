#include <csignal>
#include <filesystem>
#include <sstream>

#include <sys/resource.h>
#include <unistd.h>

#include "base/format.hpp"
#include "base/yaml_text.hpp"
#include "cpmtrace/error.hpp"
#include "model/problem_writer.hpp"
#include "read/problem_text.hpp"
#include "read/problem_tree.hpp"
#include "support/catch.hpp"
#include "support/problems.hpp"
#include "system/files.hpp"
#include "system/yaml.hpp"

namespace cpmtrace {
namespace {

namespace fs = std::filesystem;

Problem round_trip(const Problem& problem) {
  std::ostringstream text;
  write_problem(text << "problem:\n", problem, "  ");
  return problem_from_tree(parse_yaml(text.str(), "").items.at(0), "");
}

auto members(const Activity& a) {
  return std::tie(a.id, a.name, a.from, a.to, a.after, a.duration, a.divisible, a.crash_duration,
                  a.cost, a.slope);
}

class ScratchFolder {
 public:
  ScratchFolder() { fs::create_directories(path_); }
  ~ScratchFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
  }
  std::string operator/(const char* name) const { return path_ / name; }
  auto size() const { return std::distance(fs::directory_iterator(path_), {}); }

 private:
  fs::path path_ = fs::temp_directory_path() / fmt::format("cpmtrace-files-{}", getpid());
};

TEST_CASE("a written problem reads back the same") {
  Random random(1);
  for (int k = 0; k < 90; ++k) {
    Problem problem = testing::random_problem(random, static_cast<Kind>(k % 3));
    for (Activity& activity : problem.activities) {
      if (activity.crash_duration == activity.duration) activity.slope = 0;
    }
    const Problem copy = round_trip(problem);
    CHECK(copy.work == problem.work);
    REQUIRE(copy.activities.size() == problem.activities.size());
    for (std::size_t row = 0; row < copy.activities.size(); ++row)
      CHECK((members(copy.activities[row]) == members(problem.activities[row])));
  }
}

TEST_CASE("any printable text survives as a name") {
  for (const char* text : {"null", "~", "a: b", "a, b", "[x]", "# x", "x #y", "-", "- x", "\"'\\",
                           " x ", "*a", "<<", "?", "été 日本 🎉", "a\u00A0b"}) {
    const Activity activity{.id = text, .name = text, .after = {text, text}};
    const Problem copy = round_trip({.title = text, .activities = {activity}});
    CHECK(copy.title == text);
    CHECK((members(copy.activities.at(0)) == members(activity)));
  }
}

TEST_CASE("scalars are quoted where another reader would convert them") {
  for (const char* plain : {"A", "Fit out", "7", "-7", "0", "29/2", "1-2", "1-2#2", "été"})
    CHECK(yaml_scalar(plain) == plain);
  for (const char* text :
       {"", "007", "1.10", "1e3", "0x1F", "1_000", "1:30", "2024-05-01", "N", "Off", "=", ".inf"}) {
    CHECK(yaml_scalar(text) == fmt::format("\"{}\"", text));
  }
  CHECK(yaml_scalar("a\nb") == "\"a\\u000Ab\"");
}

TEST_CASE("a streamed list is handed over item by item and not kept") {
  constexpr std::size_t kItems = 3000;  // Several blocks of the stream.
  std::string text = "\xEF\xBB\xBFversion: 1\nevents:\n";
  for (std::size_t k = 0; k < kItems; ++k) text += "  - {at: Null, empty: , events: [1]}\n";
  std::istringstream input(text + "end: true\n");
  std::size_t count = 0;
  const Tree root = parse_yaml(input, "t", "events", [&](const Tree& so_far, const Tree& item) {
    REQUIRE(so_far.items.size() == 1);
    REQUIRE(item.line == 3 + count++);
    REQUIRE(item.items.at(0).text == "Null");
    REQUIRE(item.items.at(1).text.empty());
    REQUIRE(item.items.at(2).items.size() == 1);
  });
  CHECK(count == kItems);
  REQUIRE(root.items.size() == 3);
  CHECK(root.items[1].items.empty());

  std::istringstream unclosed(text + "end: \"true\n");
  CHECK_THROWS_WITH(parse_yaml(unclosed, "t", "events", [](const Tree&, const Tree&) {}),
                    Says("t:3003: this is not valid YAML: a quotation mark"));
}

TEST_CASE("a pasted table is read without the io folder") {
  const Problem problem =
      problem_from_text_bytes("Task\tWeeks\tAfter\nA\t2\nB\t1,5\tA\ntitle\tDepot\n", "");
  CHECK(problem.title == "Depot");
  CHECK(problem.unit == "weeks");
  CHECK(problem.activities.at(1).duration == testing::number("3/2"));
  CHECK(problem.activities.at(1).after == std::vector<std::string>{"A"});
  CHECK_THROWS_WITH(problem_from_text_bytes("activities: []", ""), Says("this is YAML"));
}

TEST_CASE("an output file changes only on commit") {
  const ScratchFolder folder;
  write_file(folder / "out", "old");
  OutputFile(folder / "out").stream() << "lost" << std::flush;
  CHECK(read_file(folder / "out") == "old");
  CHECK(folder.size() == 1);
}

TEST_CASE("an output file keeps its links and its mode") {
  const ScratchFolder folder;
  fs::create_symlink("out", folder / "link");
  write_file(folder / "link", "old");
  fs::permissions(folder / "out", fs::perms::owner_all);
  write_file(folder / "link", "new");
  CHECK(fs::is_symlink(folder / "link"));
  CHECK(read_file(folder / "out") == "new");
  CHECK(fs::status(folder / "out").permissions() == fs::perms::owner_all);
}

TEST_CASE("a failed write is reported and leaves the old file") {
  const ScratchFolder folder;
  write_file(folder / "out", "old");
  CHECK_THROWS_WITH(write_file(folder / "no/out", ""), Says("its folder does not exist"));
  CHECK_THROWS_WITH(write_file(folder / ".", ""), Says("it is a folder"));

  // A limit on file size stands in for a full disk.
  rlimit usual{};
  REQUIRE(getrlimit(RLIMIT_FSIZE, &usual) == 0);
  const rlimit small{1000, usual.rlim_max};
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &small);
  std::string message;
  try {
    write_file(folder / "out", std::string(100000, 'x'));
  } catch (const InputError& error) {
    message = error.what();
  }
  setrlimit(RLIMIT_FSIZE, &usual);
  std::signal(SIGXFSZ, handler);
  CHECK_THAT(message, Says("cannot be written"));
  CHECK(read_file(folder / "out") == "old");
  CHECK(folder.size() == 1);
}

}  // namespace
}  // namespace cpmtrace
