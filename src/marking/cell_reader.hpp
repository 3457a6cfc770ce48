// Reads the cells of one entry against a project. What cannot be read becomes a finding.
#pragma once

#include "marking/marking.hpp"
#include "worksheet/written.hpp"

namespace cpmtrace::checking {

// The value written for one event or activity.
struct Indexed {
  std::size_t index = 0;
  Written written;
};

// A list of names, in each sense that it can have. Ids may look like events.
struct Sequence {
  std::string text;
  std::optional<std::vector<NodeIndex>> events;
  std::optional<std::vector<ArcIndex>> activities;
};

class CellReader {
 public:
  CellReader(const Project& project, const Glossary& glossary, std::optional<Number> big_m,
             MarkedStep& step)
      : project_(project), glossary_(glossary), big_m_(std::move(big_m)), step_(step) {}

  // Each gives nothing for an empty cell too.
  std::optional<Written> number(std::string_view key, const std::string& text);
  std::optional<std::vector<std::size_t>> names(std::string_view key, Glossary::Sort sort,
                                                const Names& names);
  std::optional<Sequence> sequence(std::string_view key, const Names& names);
  // Paths, of which one text may hold several.
  std::vector<Sequence> paths(std::string_view key, const std::vector<Names>& paths);
  // From a map, or from a list with a value for each event, activity or (`allocation`) location.
  std::vector<Indexed> values(std::string_view key, Glossary::Sort sort, NamedValues values);

  // Reports what the file's reader could not place, and every key outside `meaningful`.
  void refuse_the_rest(const Entry& entry, const std::vector<std::string_view>& meaningful);
  void refuse(std::string_view key, const std::string& text, const std::string& why);

  const Glossary& glossary() const { return glossary_; }

 private:
  const Project& project_;
  const Glossary& glossary_;
  std::optional<Number> big_m_;
  MarkedStep& step_;
};

// Notes a rounded value. A hint must not tell the exact one.
void remark_on_rounding(const Written& written, const Time& exact, bool is_hint,
                        std::vector<Text>& remarks);

// The verdict that the step's findings give, if it is worse than the one it has.
void settle_verdict(MarkedStep& step);

}  // namespace cpmtrace::checking
