#include "exercise/manifest.hpp"

#include <algorithm>
#include <set>

#include "base/fields.hpp"
#include "base/format.hpp"
#include "base/hash.hpp"
#include "base/utf8.hpp"
#include "base/yaml_text.hpp"
#include "cpmtrace/error.hpp"
#include "methods/registry.hpp"
#include "read/cells/words.hpp"

namespace cpmtrace {
namespace {

constexpr std::string_view kFormat = "cpmtrace-exercise/1";
constexpr std::size_t kLongestStem = 64;

bool is_letter_or_digit(char c) { return is_ascii_letter(c) || is_digit(c); }

bool is_safe_stem(std::string_view stem) {
  const auto is_safe = [](char c) {
    return is_letter_or_digit(c) || c == '-' || c == '_' || c == '.' || c == '@';
  };
  if (stem.empty() || stem.size() > kLongestStem || !is_letter_or_digit(stem.front()) ||
      stem.back() == '.' || !std::all_of(stem.begin(), stem.end(), is_safe)) {
    return false;
  }
  // Windows keeps these names for devices, whatever follows a full stop.
  const std::string base = lower_case(stem.substr(0, stem.find('.')));
  const bool is_port =
      base.size() == 4 && is_digit(base[3]) && (base.starts_with("com") || base.starts_with("lpt"));
  return !is_port && !is_one_of(base, "con|prn|aux|nul");
}

std::string made_up_stem(const std::string& id, unsigned attempt) {
  std::string stem;
  for (const char c : folded(id)) {
    if (stem.size() < kLongestStem / 2 && (is_letter_or_digit(c) || !stem.ends_with('-'))) {
      stem += is_letter_or_digit(c) ? c : '-';
    }
  }
  if (stem.starts_with('-')) stem.erase(0, 1);
  if (stem.empty()) stem = "id";
  return fmt::format("{}{}{:06x}", stem, stem.ends_with('-') ? "" : "-",
                     (stable_hash(id) + attempt) & 0xffffffU);
}

Student student_from(const Tree& entry, const std::string& source) {
  const Fields fields(entry, source, "a student", {"id", "name", "aliases", "stem"});
  Student student{as_text(fields.required("id"), source), fields.text("name")};
  if (const Tree* aliases = fields.find("aliases")) student.aliases = as_texts(*aliases, source);
  student.stem = as_text(fields.required("stem"), source);
  if (!is_safe_stem(student.stem)) {
    throw InputError(source, entry.line,
                     fmt::format("{} cannot name a file; restore the stem that was written here",
                                 in_quotes(student.stem)));
  }
  return student;
}

}  // namespace

void assign_stems(std::vector<Student>& students) {
  std::set<std::string> taken;
  for (Student& student : students) {
    student.stem = student.id;
    for (unsigned attempt = 0;
         !is_safe_stem(student.stem) || !taken.insert(lower_case(student.stem)).second; ++attempt) {
      student.stem = made_up_stem(student.id, attempt);
    }
  }
}

std::string stored_problem_path(const Student& student) {
  return fmt::format("lecturer/problems/{}.yaml", student.stem);
}

std::string manifest_yaml(const Manifest& manifest) {
  std::string yaml = fmt::format(
      "# Keep this folder from students. `cpmtrace grade` reads this file and problems/.\n"
      "format: {}\nmade_by: {}\noptions: {}\ntitle: {}\nalgorithm: {}\n",
      kFormat, yaml_scalar(manifest.made_by), yaml_scalar(manifest.options),
      yaml_scalar(manifest.title), name_of(manifest.run.method));
  if (manifest.run.big_m) yaml += fmt::format("big_m: {}\n", *manifest.run.big_m);
  if (!manifest.run.parameters.empty()) yaml += "parameters:\n";
  for (const auto& [name, value] : manifest.run.parameters)
    yaml += fmt::format("  {}: {}\n", name, yaml_scalar(value));
  yaml += fmt::format("separator: \"{}\"\nstudents:\n", manifest.separator);
  for (const Student& student : manifest.students) {
    yaml +=
        fmt::format("  - {{id: {}, stem: {}", yaml_scalar(student.id), yaml_scalar(student.stem));
    if (!student.name.empty()) yaml += fmt::format(", name: {}", yaml_scalar(student.name));
    std::vector<std::string> aliases = student.aliases;
    for (std::string& alias : aliases) alias = yaml_scalar(alias);
    if (!aliases.empty()) yaml += fmt::format(", aliases: [{}]", join(aliases, ", "));
    yaml += "}\n";
  }
  return yaml;
}

Manifest manifest_from_tree(const Tree& root, const std::string& source) {
  const Tree* format = root.find("format");
  if (format == nullptr || format->text != kFormat) {
    const bool is_ours = format != nullptr && format->text.starts_with("cpmtrace-exercise/");
    throw InputError(source, format == nullptr ? 0 : format->line,
                     is_ours ? "this exercise was written by a later release; upgrade cpmtrace"
                             : "this is not the record of an exercise; restore it from a copy");
  }
  const Fields fields(root, source, "an exercise",
                      {"format", "made_by", "options", "title", "algorithm", "big_m", "parameters",
                       "separator", "students"});
  const Tree& algorithm = fields.required("algorithm");
  const Descriptor* method = find_method(algorithm.text);
  if (!method) {
    throw InputError(source, algorithm.line,
                     unknown_method(algorithm.text) + ", or mark it with the program that set it");
  }
  Manifest manifest{.title = fields.text("title"),
                    .run = {method->method, fields.number("big_m")},
                    .separator = fields.text("separator") == ";" ? ';' : ',',
                    .made_by = fields.text("made_by"),
                    .options = fields.text("options")};
  if (const Tree* parameters = fields.find("parameters")) {
    for (const Tree& item : as_map(*parameters, source))
      manifest.run.parameters[item.key] = as_text(item, source);
  }
  std::set<std::string> stems;
  for (const Tree& entry : as_list(fields.required("students"), source)) {
    manifest.students.push_back(student_from(entry, source));
    if (stems.insert(lower_case(manifest.students.back().stem)).second) continue;
    throw InputError(source, entry.line, "another student has this stem; remove one of the two");
  }
  return manifest;
}

}  // namespace cpmtrace
