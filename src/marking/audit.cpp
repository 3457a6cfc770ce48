#include "marking/audit.hpp"

#include <algorithm>

#include "base/format.hpp"

namespace cpmtrace::checking {

void refuse_trace(std::string where, std::string written, Text why, Text instead) {
  throw Finding{Mistake::altered_trace, std::move(where), std::move(written), std::move(why),
                std::move(instead)};
}

void expect(const std::string& where, const Time& written, const Time& right) {
  if (written != right) refuse_trace(where, written.str(), {}, say("The rules give @.", right));
}

void expect_changes(std::string_view what, const std::vector<Change>& changes,
                    std::vector<Time> old, const std::vector<Time>& right,
                    const std::function<std::string(std::size_t)>& name) {
  for (const Change& change : changes) old.at(change.index) = change.value;
  for (std::size_t k = 0; k < right.size(); ++k) {
    if (old[k] != right[k]) expect(fmt::format("{} {}", what, name(k)), old[k], right[k]);
  }
}

}  // namespace cpmtrace::checking
