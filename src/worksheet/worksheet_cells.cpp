#include "worksheet/worksheet_cells.hpp"

#include <algorithm>
#include <array>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"

namespace cpmtrace {
namespace {

// Each key, then the other words for it.
constexpr auto kAliases = std::to_array<std::string_view>({
    " event node ",
    " activity task id ",
    " cover location ",
    " path cycle critical_path augmenting_path ",
    " amount eps epsilon ε ",
    " labelled labeled labelled_set labeled_set set labelled_events labeled_events ",
    " cut activities_cut ",
    " shorten shortened crash crashed activities activities_crashed activity_crashed ",
    " lengthen lengthened uncrash ",
    " delta by δ Δ step_length crashed_by shortened_by days_crashed weeks_crashed reduction ",
    " duration t project_duration ",
    " work w ",
    " flow q flow_value ",
    " cost direct_cost ",
    " total_cost total ",
    " times v event_times times_v times_v_of_the_events ",
    " flows x ",
    " allocation parts part at ",
    " early earliest early_time earliest_time eet te ",
    " late latest late_time latest_time let tl ",
    " early_start es est earliest_start ",
    " early_finish ef eft earliest_finish ",
    " late_start ls lst latest_start ",
    " late_finish lf lft latest_finish ",
    " total_float tf float floats slack total_slack ",
    " free_float ff free_slack ",
    " critical critical_activities ",
    " critical_paths critical_path_or_paths ",
});

bool is_among(std::string_view words, const std::string& key) {
  return words.find(fmt::format(" {} ", key)) != std::string_view::npos;
}

std::vector<std::string> split(std::string_view text, std::string_view separator) {
  std::vector<std::string> parts;
  while (!text.empty()) {
    const auto part = text.substr(0, text.find(separator));
    if (!trimmed(part).empty()) parts.emplace_back(trimmed(part));
    text.remove_prefix(std::min(text.size(), part.size() + separator.size()));
  }
  return parts;
}

// `A: 4 B: 2` has a name before each colon.
NamedValues pairs_in(std::string_view text) {
  NamedValues values;
  for (auto mark = text.find_first_of(":="); mark != std::string_view::npos;) {
    const std::string name(trimmed(text.substr(0, mark)));
    text = trimmed(text.substr(mark + 1));
    mark = text.find_first_of(":=");
    const std::string_view ahead = trimmed(text.substr(0, mark));
    std::size_t end = text.size();
    if (mark != std::string_view::npos) {
      end = ahead.find_last_of(";,");
      if (end == std::string_view::npos || ahead.find(' ', end + 2) != std::string_view::npos)
        end = ahead.rfind(' ');
      end = std::min(end, ahead.size());
    }
    values.push_back({name, std::string(trimmed(text.substr(0, end)))});
    text.remove_prefix(std::min(text.size(), end + 1));
    mark = text.find_first_of(":=");
  }
  return values;
}

NamedValues values_in(std::string_view text) {
  if (text.size() > 1 && std::string_view("[{(").find(text.front()) != std::string_view::npos &&
      std::string_view("]})").find(text.back()) != std::string_view::npos) {
    text = trimmed(text.substr(1, text.size() - 2));
  }
  if (text.find_first_of(":=") != std::string_view::npos) return pairs_in(text);
  NamedValues values;
  // A bare comma comes last, as it may be a decimal comma.
  for (const std::string_view separator : {";", ", ", " ", ","}) {
    if (text.find(separator) == std::string_view::npos && separator != ",") continue;
    for (std::string& part : split(text, separator)) values.push_back({"", std::move(part)});
    break;
  }
  return values;
}

}  // namespace

std::string plain_key(std::string_view word) {
  std::string key = lower_case(trimmed(word.substr(0, word.find_first_of("([?:,"))));
  std::replace(key.begin(), key.end(), ' ', '_');
  std::replace(key.begin(), key.end(), '-', '_');
  return key;
}

const EntryKey* entry_key_for(std::string_view word) {
  std::string name = plain_key(word);
  for (const std::string_view aliases : kAliases) {
    if (is_among(aliases, name)) name = aliases.substr(1, aliases.find(' ', 1) - 1);
  }
  const auto& keys = entry_keys();
  const auto found =
      std::find_if(keys.begin(), keys.end(), [&](const EntryKey& key) { return key.name == name; });
  return found == keys.end() ? nullptr : &*found;
}

bool is_comment_key(std::string_view word) {
  return is_among(
      " step no no. # iteration action phase note notes comment comments remark remarks name title "
      "problem date description predecessors after ",
      plain_key(word));
}

std::string* setting_for(Worksheet& worksheet, std::string_view word) {
  const std::string key = plain_key(word);
  if (is_among(" algorithm method ", key)) return &worksheet.algorithm;
  if (is_among(" big_m m ", key)) return &worksheet.big_m;
  return is_among(" student student_id ", key) ? &worksheet.student : nullptr;
}

void check_worksheet_format(std::string_view format, const std::string& source, std::size_t line) {
  if (format.empty() || format == kWorksheetFormat || format == "1") return;
  throw InputError(
      source, line,
      fmt::format("the format is {}, and this program reads '{}'; use a newer cpmtrace",
                  in_quotes(format), kWorksheetFormat));
}

std::string cell_text(std::string_view text) {
  std::string plain(trimmed(printable(text)));
  return is_among(" - -- – — n/a none ", lower_case(plain)) ? "" : plain;
}

void put_text(Entry& entry, const EntryKey& key, const std::string& text) {
  if (text.empty()) return;
  if (key.text != nullptr) {
    entry.*key.text = text;
  } else if (key.names != nullptr) {
    entry.*key.names = {text};
  } else if (key.values != nullptr) {
    const bool is_in_a_row = !entry.event.empty() || !entry.activity.empty();
    const NamedValues more = is_in_a_row ? NamedValues{{"", text}} : values_in(text);
    // The flows share their list with y.
    if (key.values != &Entry::flows) (entry.*key.values).clear();
    (entry.*key.values).insert((entry.*key.values).end(), more.begin(), more.end());
  } else {
    // `A-B-C, A-D` is two paths, and `A, B, C` is one.
    const bool commas_part_paths =
        text.find(';') == std::string::npos && text.find(" and ") == std::string::npos &&
        std::count(text.begin(), text.end(), '-') > std::count(text.begin(), text.end(), ',') + 1;
    for (const std::string& part : split(text, commas_part_paths ? "," : ";")) {
      for (std::string& path : split(part, " and "))
        entry.critical_paths.push_back({std::move(path)});
    }
  }
}

std::string name_of_y(std::string_view owner) { return fmt::format("y({})", owner); }

std::optional<std::string> owner_of_y(std::string_view name) {
  if (!name.starts_with("y(") || !name.ends_with(')')) return std::nullopt;
  return std::string(name.substr(2, name.size() - 3));
}

void put_y(Entry& entry, const Entry& duals) {
  for (const auto& [owner, text] : duals.flows) entry.flows.push_back({name_of_y(owner), text});
  entry.unread.insert(entry.unread.end(), duals.unread.begin(), duals.unread.end());
}

void drop_unused_steps(Worksheet& worksheet) {
  auto& steps = worksheet.steps;
  while (!steps.empty() && steps.back().is_blank()) steps.pop_back();
}

}  // namespace cpmtrace
