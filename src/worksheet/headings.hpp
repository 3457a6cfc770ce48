// What a heading in a worksheet stands for. The words for activities, times and costs are those of
// problem tables; only the words of the working are added here.
#pragma once

#include <map>

#include "worksheet/worksheet.hpp"

namespace cpmtrace {

struct Heading {
  enum class Use {
    unknown,
    key,
    step_number,
    tail,  // The two events that name an activity.
    head,
    passed_over  // A remark, the problem's own data, or a figure that is not marked.
  };

  Use use = Use::unknown;
  const EntryKey* key = nullptr;
  std::string owner;  // The event, activity or path, under a header such as `v3` or `part 1-3`.
  bool holds_set_or_path = false;
  bool holds_y = false;
  bool is_ruled = false;  // The lecturer named the role.

  static Heading of(std::string_view key_name) { return {Use::key, key_named(key_name)}; }
  // `key_names` are parted by `|`.
  bool is(std::string_view key_names) const;
};

// The roles that a lecturer gave to headings that were not understood.
class ColumnRoles {
 public:
  // From `HEADING=ROLE`, where a role is a key or `skip`. Without a role the heading is forgotten.
  // Throws InputError.
  void add(std::string_view ruling);
  // Null if there is none. Case and accents do not count.
  const std::string* find(std::string_view heading) const;
  const std::map<std::string, std::string>& all() const { return roles_; }

 private:
  std::map<std::string, std::string> roles_;
};

// For a column's header, a row's label or a key in YAML.
Heading heading_for(std::string_view text, const ColumnRoles& roles = {});
// For a heading that is otherwise unknown: with resources, `Start` and `Finish` are the schedule's.
Heading heading_in_a_schedule(std::string_view text);

// In lower case, with `_` between words and nothing in brackets or after a comma: `Total float
// (days)` gives `total_float`.
std::string plain_key(std::string_view word);

// The member that a setting such as `algorithm` or `M` goes to, or null.
std::string* setting_for(Worksheet& worksheet, std::string_view word);

// Labels of rows, in the languages of the headings.
bool names_the_answer(std::string_view label);
bool names_the_start(std::string_view label);
bool names_a_sum(std::string_view label);
// Whether a heading says "critical", as opposed to just "path".
bool says_critical(std::string_view heading);
// `dummy 2`, `Start` or `End`: rows of the student's own network that are not the problem's.
bool names_no_activity(std::string_view name);

}  // namespace cpmtrace
