#include "exercise/class_page.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <sstream>

#include <boost/uuid/name_generator_sha1.hpp>

#include "base/format.hpp"
#include "base/json_writer.hpp"
#include "base/replaced.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "exercise/setting.hpp"
#include "methods/registry.hpp"
#include "model/problem_writer.hpp"
#include "read/cells/words.hpp"

namespace cpmtrace {
namespace {

constexpr std::string_view kClassSlot = R"(<script type="application/json" id="class-data">)";

// A platform's short inner number is known to no student, and a slip could land on it.
std::vector<std::string> ids_to_type(const Student& student) {
  constexpr std::size_t kFewestDigits = 5;
  std::vector<std::string> ids{student.id};
  for (const std::string& alias : student.aliases) {
    if ((!is_digits(alias) || alias.size() >= kFewestDigits) && !participant_number(alias))
      ids.push_back(alias);
  }
  return ids;
}

// From each key to its student. A loose key that would fit two students is nobody's.
std::map<std::string, std::size_t> keys_of_class(const std::vector<Student>& students,
                                                 std::string_view salt) {
  std::map<std::string, std::size_t> exact;
  std::map<std::string, std::set<std::size_t>> loose;
  for (std::size_t k = 0; k < students.size(); ++k) {
    for (const std::string& id : ids_to_type(students[k]))
      loose[class_keys(salt, id).back()].insert(k);
  }
  for (std::size_t k = 0; k < students.size(); ++k) {
    const auto keys = class_keys(salt, students[k].id);
    if (loose[keys.back()].size() > 1) exact[keys.front()] = k;
  }
  for (const auto& [key, owners] : loose) {
    if (owners.size() == 1) exact[key] = *owners.begin();
  }
  return exact;
}

// Such as "student number or e-mail address".
std::string what_to_type(const std::vector<Student>& students) {
  std::set<std::string> sorts;
  for (const std::string& id : ids_to_type(students.front())) {
    const bool is_inner = participant_number(students.front()) == id;
    sorts.insert(is_inner                   ? "participant number"
                 : id.find('@') != kNowhere ? "e-mail address"
                 : is_digits(id)            ? "student number"
                                            : "student id");
  }
  if (sorts.size() > 1) sorts.erase("participant number");
  return join_in_words({sorts.rbegin(), sorts.rend()}, "or");
}

std::string class_json(const Manifest& manifest, const std::vector<Variant>& variants,
                       bool is_assessment) {
  const std::string salt = fingerprint_of(manifest, variants);
  std::vector<std::string> problems;
  for (const Variant& variant : variants) {
    std::ostringstream yaml;
    write_problem(yaml, variant.project.problem());
    problems.push_back(yaml.str());
  }
  std::map<std::string_view, std::vector<std::string>> keys_of_problem;
  for (const auto& [key, student] : keys_of_class(manifest.students, salt))
    keys_of_problem[problems[student]].push_back(key);

  std::ostringstream output;
  JsonWriter json(output);
  const Run& run = manifest.run;
  json.begin_object().key("format").text("cpmtrace-class/1").key("title").text(manifest.title);
  json.key("asks").text(what_to_type(manifest.students)).key("salt").text(salt);
  json.key("isAssessment").boolean(is_assessment).key("algorithm").text(name_of(run.method));
  json.key("big_m").text(run.big_m ? run.big_m->str() : "").key("parameters").begin_object();
  for (const auto& [name, value] : run.parameters) json.key(name).text(value);
  json.end().key("problems").begin_list();
  for (const auto& [problem, keys] : keys_of_problem) {
    json.begin_object().key("keys").begin_list();
    for (const std::string& key : keys) json.text(key);
    json.end().key("yaml").text(problem).end();
  }
  json.end().end();
  return output.str();
}

}  // namespace

std::string one_way_hash(std::string_view text) {
  const boost::uuids::uuid hash =
      boost::uuids::name_generator_sha1(boost::uuids::uuid{})(text.data(), text.size());
  // The bytes between these hold a UUID's version and variant.
  std::string digits;
  for (const int place : {0, 1, 2, 3, 4, 5, 10, 11, 12, 13})
    digits += fmt::format("{:02x}", *(hash.begin() + place));
  return digits;
}

std::vector<std::string> class_keys(std::string_view salt, std::string_view id) {
  id = trimmed(id);
  std::string loose = folded(id);
  std::erase(loose, ' ');
  if (is_digits(loose)) loose.erase(0, std::min(loose.find_first_not_of('0'), loose.size() - 1));
  return {one_way_hash(fmt::format("{}={}", salt, id)),
          one_way_hash(fmt::format("{}~{}", salt, loose))};
}

std::string class_page(std::string_view lab, const Manifest& manifest,
                       const std::vector<Variant>& variants, bool is_assessment) {
  const std::size_t slot = lab.find(kClassSlot);
  const std::size_t end = lab.find("</script>", slot);
  if (end == kNowhere) {
    throw InputError(
        "the lab's page is from another release, and cannot hold a class; build it again with "
        "'make lab'");
  }
  // Without a `<`, no title or name can end the element.
  return fmt::format("{}{}{}", lab.substr(0, slot + kClassSlot.size()),
                     replaced(class_json(manifest, variants, is_assessment), '<', "\\u003c"),
                     lab.substr(end));
}

}  // namespace cpmtrace
