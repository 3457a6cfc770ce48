#include "exercise/grading/decisions.hpp"

#include <algorithm>

#include "base/fields.hpp"
#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/utf8.hpp"
#include "base/yaml_text.hpp"
#include "cpmtrace/error.hpp"

namespace cpmtrace {
namespace {

std::optional<std::size_t> mark_from(std::string_view text) {
  if (lower_case(text) == "read") return std::nullopt;
  if (text.ends_with('%')) text = trimmed(text.substr(0, text.size() - 1));
  if (is_digits(text) && text.size() <= 3 && std::stoul(std::string(text)) <= 100)
    return std::stoul(std::string(text));
  throw InputError(
      fmt::format("{} is no mark; give a whole per cent from 0 to 100, or 'read' for the score of "
                  "what was read",
                  in_quotes(text)));
}

void check_enrolled(const std::string& id, const std::vector<Student>& students) {
  std::vector<std::string_view> ids;
  ids.reserve(students.size());
  for (const Student& student : students) ids.emplace_back(student.id);
  if (std::count(ids.begin(), ids.end(), id) == 0) {
    throw InputError(fmt::format("no student has the id {}; {}", in_quotes(id),
                                 suggestion(id, ids, "give it as the gradebook has it")));
  }
}

}  // namespace

void Decisions::enter_mark(std::string_view ruling, const std::vector<Student>& students) {
  const auto sign = ruling.rfind('=');
  if (sign == kNowhere)
    throw InputError(
        fmt::format("{} gives no mark; write ID=PERCENT, as s001=80", in_quotes(ruling)));
  const std::string id(trimmed(ruling.substr(0, sign)));
  const std::string_view mark = trimmed(ruling.substr(sign + 1));
  if (mark.empty() && marks.erase(id) > 0) return;
  check_enrolled(id, students);
  if (!mark.empty()) marks[id] = mark_from(mark);
}

void Decisions::assign_file(std::string_view ruling, const std::vector<Student>& students) {
  const auto sign = ruling.rfind('=');
  if (sign == kNowhere)
    throw InputError(
        fmt::format("{} names no student; write PATH=ID, as work.csv=s001", in_quotes(ruling)));
  const std::string path = printable(ruling.substr(0, sign));
  const std::string id(trimmed(ruling.substr(sign + 1)));
  files.erase(path);
  if (id.empty()) return;
  check_enrolled(id, students);
  files[path] = id;
}

std::string decisions_yaml(const Decisions& decisions) {
  std::string yaml =
      "# What --column, --mark and --file have settled. `cpmtrace grade` reads this, and you may "
      "edit "
      "it.\ncolumns:\n";
  for (const auto& [heading, role] : decisions.roles.all())
    yaml += fmt::format("  {}: {}\n", yaml_scalar(heading), yaml_scalar(role));
  yaml += "marks:\n";
  for (const auto& [id, mark] : decisions.marks)
    yaml += fmt::format("  {}: {}\n", yaml_scalar(id), mark ? std::to_string(*mark) : "read");
  if (!decisions.files.empty()) yaml += "files:\n";
  for (const auto& [path, id] : decisions.files)
    yaml += fmt::format("  {}: {}\n", yaml_scalar(path), yaml_scalar(id));
  return yaml;
}

Decisions decisions_from_tree(const Tree& root, const std::string& source) {
  Decisions decisions;
  if (root.shape == Tree::Shape::null) return decisions;
  const Fields fields(root, source, "the decisions", {"columns", "marks", "files"});
  for (const char* key : {"columns", "marks", "files"}) {
    const Tree* map = fields.find(key);
    if (map == nullptr) continue;
    for (const Tree& item : as_map(*map, source)) {
      const std::string text = as_text(item, source);
      try {
        if (map->key == "marks") {
          decisions.marks[item.key] = mark_from(text);
        } else if (map->key == "files") {
          decisions.files[item.key] = text;
        } else {
          decisions.roles.add(item.key + "=" + text);
        }
      } catch (const InputError& error) {
        throw InputError(source, item.line, error.message());
      }
    }
  }
  return decisions;
}

}  // namespace cpmtrace
