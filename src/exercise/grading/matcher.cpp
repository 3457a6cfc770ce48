#include "exercise/grading/matcher.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "read/cells/words.hpp"

namespace cpmtrace {
namespace {

// A number shorter than this also turns up as a week or a version.
constexpr std::size_t kDigitsOfASureId = 5;
constexpr std::size_t kMostWordsOfAKey = 12;

std::vector<std::string> words_in(std::string_view text) {
  const std::string folded_words = words_of(text);
  std::vector<std::string> words;
  for (std::string_view rest = folded_words; !rest.empty();) {
    words.emplace_back(take_until(rest, " "));
  }
  return words;
}

std::string_view without_zeros(std::string_view digits) {
  return digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1));
}

}  // namespace

Matcher::Matcher(const std::vector<Student>& students) : students_(students) {
  for (std::size_t k = 0; k < students.size(); ++k) {
    const Student& student = students[k];
    ids_[words_of(student.id)].insert(k);
    ids_[words_of(student.stem)].insert(k);
    if (is_digits(student.id)) numbers_[std::string(without_zeros(student.id))].insert(k);
    // Platforms put the family name first or last, with or without spaces.
    auto words = words_in(student.name.empty() ? student.id : student.name);
    for (std::size_t turn = 0; turn < words.size(); ++turn) {
      names_[join(words, "")].insert(k);
      if (words.size() > 1) names_[join(words, " ")].insert(k);
      std::rotate(words.begin(), words.begin() + 1, words.end());
    }
  }
  // An alias never takes the place of someone's id.
  Index aliases;
  for (std::size_t k = 0; k < students.size(); ++k) {
    for (const std::string& alias : students[k].aliases) aliases[words_of(alias)].insert(k);
  }
  ids_.merge(aliases);
  ids_.erase("");
}

Matcher::Found Matcher::with_id(std::string_view id) const {
  const auto entry = ids_.find(words_of(id));
  if (entry == ids_.end()) {
    // A spreadsheet drops leading zeros, and an id may have no letters at all.
    const auto number = is_digits(id) ? numbers_.find(without_zeros(id)) : numbers_.end();
    if (number != numbers_.end()) return number->second;
  }
  for (std::size_t k = 0; k < students_.size(); ++k) {
    if (students_[k].id == id) return {k};
  }
  return entry == ids_.end() ? Found{} : entry->second;
}

Matcher::Found Matcher::with_name(std::string_view name) const {
  const auto entry = names_.find(join(words_in(name), ""));
  return entry == names_.end() ? Found{} : entry->second;
}

// Keys count only as whole words, and the longest wins: s1 is not in s10, nor ab in ab-c.
Matcher::Found Matcher::mentioned(const Index& index, std::string_view text) const {
  Found found;
  const auto words = words_in(text);
  for (std::size_t start = 0; start < words.size(); ++start) {
    for (std::size_t end = std::min(words.size(), start + kMostWordsOfAKey); end > start; --end) {
      const std::string key = join({words.begin() + start, words.begin() + end}, " ");
      const auto entry = index.find(key);
      if (entry == index.end() || (start > 0 && is_digits(key) && key.size() < kDigitsOfASureId)) {
        continue;
      }
      // Ids that differ only in case or punctuation must be spelt exactly.
      Found exact;
      for (const std::size_t k : entry->second) {
        if (text.find(students_[k].id) != std::string_view::npos) exact.insert(k);
      }
      const Found& meant = exact.empty() ? entry->second : exact;
      found.insert(meant.begin(), meant.end());
      start = end - 1;
      break;
    }
  }
  return found;
}

Matcher::Found Matcher::uploader_of(const UploadName& upload) const {
  if (upload.id_is_internal) {
    // Moodle's own number is sure, where the class list came from the same assignment.
    if (upload.is_moodles) {
      if (Found numbered = with_id("Participant " + upload.id); !numbered.empty()) return numbered;
      Found anonymous = participant_number(upload.name + upload.id) ? with_id(upload.id) : Found{};
      if (anonymous.size() == 1 && students_[*anonymous.begin()].name.empty()) return anonymous;
    }
    // Some sites add a student number to the name.
    Found found = mentioned(ids_, upload.name);
    if (Found named = with_name(upload.name); named.size() == 1 || found.empty()) found = named;
    return found.empty() ? mentioned(names_, upload.name) : found;
  }
  // The end of the assignment's title may stand before the id.
  for (std::string_view id = upload.id; !id.empty(); take_until(id, "_")) {
    if (Found found = with_id(id); !found.empty()) return found;
  }
  return {};
}

std::string Matcher::ids_of(const Found& found) const {
  std::vector<std::string> ids;
  ids.reserve(found.size());
  for (const std::size_t k : found) ids.push_back(students_[k].id);
  return join_in_words(ids);
}

Match Matcher::match(std::string_view path, std::string_view declared) const {
  Found uploader;
  Found internal;
  Found folders;
  Found file;
  Found names;
  while (!path.empty()) {
    std::string_view component = take_until(path, "/");
    if (path.empty()) component = component.substr(0, component.rfind('.'));
    const UploadName upload = read_upload_name(component);
    // Only the outermost name is the platform's own.
    if (uploader.empty()) {
      uploader = uploader_of(upload);
      if (upload.id_is_internal && internal.empty()) internal = with_id(upload.id);
    }
    (path.empty() ? file : folders).merge(mentioned(ids_, upload.own));
    names.merge(mentioned(names_, upload.own));
  }
  Found inside = with_id(declared);
  if (inside.empty()) inside = with_id(without_empty_decimals(declared));
  if (inside.empty()) inside = mentioned(ids_, declared);
  if (inside.empty()) inside = with_name(declared);

  // Each clue narrows down what the better ones left open.
  Found suspects;
  for (const Found* clue : {&uploader, &folders, &file, &inside, &internal, &names}) {
    Found both;
    std::set_intersection(suspects.begin(), suspects.end(), clue->begin(), clue->end(),
                          std::inserter(both, both.end()));
    if (suspects.empty()) suspects = *clue;
    if (!both.empty()) suspects = std::move(both);
  }
  if (suspects.size() > 1) {
    return {std::nullopt, fmt::format("it fits {} alike; rename it to one id", ids_of(suspects))};
  }
  if (suspects.empty()) {
    return {std::nullopt,
            declared.empty()
                ? "no student's id is in its name or inside it; rename it to the id"
                : fmt::format("{} is not on the class list; rename the file to the right id",
                              in_quotes(declared))};
  }
  const std::size_t student = *suspects.begin();
  if (!declared.empty() && inside.count(student) == 0) {
    return {student, fmt::format("the worksheet says that it is by {}", in_quotes(declared))};
  }
  if (!file.empty() && file.count(student) == 0) {
    return {student, fmt::format("the file's own name is that of {}", ids_of(file))};
  }
  return {student};
}

}  // namespace cpmtrace
