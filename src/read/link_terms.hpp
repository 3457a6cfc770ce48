// The type and the lag of a link, as people and schedulers write them.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "model/link_text.hpp"

namespace cpmtrace {

struct WrittenTerms {
  std::optional<LinkType> type{};
  std::string
      lag{};  // Signed, with any unit or per cent sign, as "-2 days". Empty if there is none.
};

struct TermsFound : WrittenTerms {
  bool is_foreign = false;  // The type is not in English, and its letters may be something else.
  bool is_marked = false;   // The lag has a unit, a bracket or a word that shows it to be one.
  bool is_signed = false;
};

// Removes the terms that `text` starts with: "SS+2", "(FF, 3 days)", "start to start", "S-S",
// "-FS=P-1D", "EA+2", "lag 2" or "+2". Dashes must be plain. A letter after a lag is its unit
// unless it stands apart and `is_id`.
std::optional<TermsFound> take_terms(std::string_view& text,
                                     const std::function<bool(std::string_view)>& is_id = nullptr);

// A cell that holds nothing but terms, as take_terms reads them: for "S→S", "S.S.", "S S", "PR_SS"
// and "开始-开始".
std::string with_plain_types(std::string_view cell);

// With every kind of dash as `-`, and without the commas that stand within terms, as in "(SS, 2)"
// and "+2,5 days".
std::string with_plain_terms(std::string_view text);

}  // namespace cpmtrace
