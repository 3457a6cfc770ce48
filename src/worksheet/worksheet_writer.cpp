#include "worksheet/worksheet_writer.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "base/yaml_text.hpp"

namespace cpmtrace {
namespace {

// 2M+4 is plain text to every reader of YAML, though it starts with a digit.
std::string scalar(const std::string& text) {
  const bool is_time = text.find('M') != std::string::npos && is_digit(text[0]) &&
                       text.find_first_not_of("0123456789M+-/") == std::string::npos;
  return is_time ? text : yaml_scalar(text);
}

std::string list_of(Names names) {
  std::transform(names.begin(), names.end(), names.begin(), scalar);
  return fmt::format("[{}]", join(names, ", "));
}

std::string values_of(const Entry& entry, const EntryKey& key) {
  const NamedValues& values = entry.*key.values;
  const bool is_list = values[0].name.empty();
  const bool is_in_a_row = !entry.event.empty() || !entry.activity.empty();
  if (is_list && values.size() == 1 && (is_in_a_row || is_one_of(key.name, kSpreadKeys)))
    return scalar(values[0].text);
  Names items;
  for (const auto& [name, text] : values) {
    items.push_back(is_list ? scalar(text) : fmt::format("{}: {}", scalar(name), scalar(text)));
  }
  return fmt::format(fmt::runtime(is_list ? "[{}]" : "{{{}}}"), join(items, ", "));
}

Names pairs_of(const Entry& entry) {
  Names pairs;
  for (const EntryKey& key : entry_keys()) {
    if (!key.is_written_in(entry)) continue;
    std::string value;
    if (key.text != nullptr) {
      value = scalar(entry.*key.text);
    } else if (key.names != nullptr) {
      value = list_of(entry.*key.names);
    } else if (key.values != nullptr) {
      value = values_of(entry, key);
    } else {
      Names paths;
      for (const Names& path : entry.critical_paths) paths.push_back(list_of(path));
      value = fmt::format("[{}]", join(paths, ", "));
    }
    const bool is_by = key.text == &Entry::delta && !entry.shorten.empty();
    pairs.push_back(fmt::format("{}: {}", is_by ? "by" : key.name, value));
  }
  return pairs;
}

}  // namespace

std::string entry_yaml(const Entry& entry) {
  return fmt::format("{{{}}}", join(pairs_of(entry), ", "));
}

std::string worksheet_yaml(const Worksheet& worksheet) {
  std::string text = fmt::format("format: {}\n", kWorksheetFormat);
  const auto add_setting = [&text](std::string_view key, const std::string& value) {
    if (!value.empty()) text += fmt::format("{}: {}\n", key, scalar(value));
  };
  add_setting("student", worksheet.student);
  add_setting("algorithm", worksheet.algorithm);
  add_setting("big_m", worksheet.big_m);
  add_setting("options", worksheet.options);
  if (const auto& practice = worksheet.practice)
    text += fmt::format("practice: {{wrong_tries: {}, hints: {}}}\n", practice->wrong_tries,
                        practice->hints);
  if (!worksheet.steps.empty()) text += "steps:\n";
  for (const Entry& step : worksheet.steps) text += fmt::format("  - {}\n", entry_yaml(step));
  const Names answer = pairs_of(worksheet.answer);
  if (!answer.empty()) text += fmt::format("answer:\n  {}\n", join(answer, "\n  "));
  return text;
}

}  // namespace cpmtrace
