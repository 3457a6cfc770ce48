#include "system/plain_yaml.hpp"

#include <sstream>

#include "api/trace_io.hpp"
#include "base/random.hpp"
#include "cpmtrace/error.hpp"
#include "cpmtrace/solver.hpp"
#include "support/catch.hpp"
#include "support/problems.hpp"
#include "system/yaml.hpp"

namespace cpmtrace::testing {
namespace {

std::string spelt_out(const Tree& tree) {
  std::string text = std::to_string(tree.line) + "|" +
                     std::to_string(static_cast<int>(tree.shape)) + "|" + tree.key + "|" +
                     tree.text + "(";
  for (const Tree& item : tree.items) text += spelt_out(item);
  return text + ")";
}

std::string by_yaml_cpp(const std::string& text) {
  try {
    return spelt_out(parse_yaml(text, "", "", nullptr));
  } catch (const InputError& error) {
    return error.what();
  }
}

}  // namespace

TEST_CASE("our own traces are plain YAML") {
  for (int seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Project project(
        random_problem(random, seed % 2 == 0 ? Kind::divisible : Kind::time_cost, 40));
    std::ostringstream trace;
    TraceWriter writer = trace_writer(trace, project, {});
    solve(project, {}, &writer);
    const auto tree = parse_plain_yaml(trace.str());
    REQUIRE(tree);
    REQUIRE(spelt_out(*tree) == by_yaml_cpp(trace.str()));
  }
}

TEST_CASE("whatever is taken as plain YAML is read as yaml-cpp reads it") {
  const std::string sample =
      "# A comment\nname: Gr\xC3\xBCn (1)\n\nsteps:\n  - step: 1\n    labels:\n"
      "      - {event: 2, arc: \"a: b\", room: 7/2}\n      - -3\n    x: {1-2#2: 2M+4, b: [],\n"
      "      c: [1, 2]}\n  - last\nanswer:\n  a: 1\n";
  const std::vector<std::string> marks{
      " ", "\n", "\n  ", "- ", ": ", ":",  ", ",   ",\n", "#", "\"", "'",        "[",    "]",
      "{", "}",  "?",    "&",  "\\", "\t", "null", "a",   "-", ".",  "\xC2\xA0", "\xFC", "<<"};
  int plain = 0;
  for (int seed = 0; seed < 6000; ++seed) {
    Random random(seed);
    std::string text = sample;
    for (int change = random.between(1, 2); change > 0; --change) {
      const std::size_t place = random.below(text.size());
      text.erase(place, random.below(5));
      if (!random.one_in(4)) text.insert(place, marks[random.below(marks.size())]);
    }
    const auto tree = parse_plain_yaml(text);
    if (!tree) continue;
    ++plain;
    CAPTURE(text);
    REQUIRE(spelt_out(*tree) == by_yaml_cpp(text));
  }
  CHECK(plain > 300);
}

}  // namespace cpmtrace::testing
