#include "worksheet/worksheet_cells.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/words.hpp"

namespace cpmtrace {
namespace {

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

void check_worksheet_format(std::string_view format, const std::string& source, std::size_t line) {
  if (format.empty() || format == kWorksheetFormat || format == "1") return;
  throw InputError(
      source, line,
      fmt::format("the format is {}, and this program reads '{}'; use a newer cpmtrace",
                  in_quotes(format), kWorksheetFormat));
}

std::string cell_text(std::string_view text) {
  std::string plain(trimmed(printable(text)));
  return is_one_of(lower_case(plain), "-|--|–|—|−|n/a|none") ? "" : plain;
}

std::string cell_text(std::string_view text, const EntryKey& key) {
  const bool may_be_zero = is_one_of(key.name,
                                     "total_float|free_float|independent_float|interfering_float|"
                                     "float_to_deadline|early_start|late_start|early|late");
  if (may_be_zero && !trimmed(text).empty() && means_nothing(text)) return "0";
  // An id may be as short as `NA`.
  const bool is_wordy = key.names != nullptr && text.size() > 2 && key.names != &Entry::critical;
  return is_wordy && means_nothing(text) ? "" : cell_text(text);
}

void put_text(Entry& entry, const EntryKey& key, const std::string& text) {
  if (text.empty()) return;
  if (key.text != nullptr) {
    entry.*key.text = text;
  } else if (key.names != nullptr) {
    entry.*key.names = {text};
  } else if (key.values != nullptr) {
    const bool is_in_a_row = !entry.event.empty() || !entry.activity.empty();
    const bool is_one_figure =
        is_one_of(key.name, kSpreadKeys) && text.find_first_of(":[") == kNowhere;
    const NamedValues more =
        is_in_a_row || is_one_figure ? NamedValues{{"", text}} : values_in(text);
    // The flows share their list with y.
    if (key.values != &Entry::flows) (entry.*key.values).clear();
    (entry.*key.values).insert((entry.*key.values).end(), more.begin(), more.end());
  } else {
    for (std::string& path : split(text, ";")) entry.critical_paths.push_back({std::move(path)});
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

void put_network(Worksheet& worksheet, Entry drawing) {
  if (drawing.is_blank()) return;
  auto& steps = worksheet.steps;
  steps.insert(worksheet.has_start_row ? steps.end() : steps.begin(), std::move(drawing));
}

}  // namespace cpmtrace
