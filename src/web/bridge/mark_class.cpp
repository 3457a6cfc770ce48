// Marks a class, as `cpmtrace grade` does.
#include <set>

#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "document/html.hpp"
#include "exercise/folder.hpp"
#include "exercise/grading/collector.hpp"
#include "exercise/grading/reports.hpp"
#include "exercise/grading/upload_name.hpp"
#include "read/cells/encoding.hpp"
#include "read/problem_tree.hpp"
#include "web/bridge/bridge.hpp"

namespace cpmtrace::web {
namespace {

constexpr std::size_t kMostStoredBytes = 16 * limits::kMebibyte;

// An exercise folder, wherever it lies among an archive's files.
class StoredExercise {
 public:
  explicit StoredExercise(Archive& archive) : archive_(archive) {
    for (std::size_t k = 0; k < archive.count(); ++k) {
      const std::string path = tidy_path(archive.file(k).path);
      if (is_clutter(path)) continue;
      files_.emplace(path, k);
      if (path.ends_with(kManifestPath))
        roots_.push_back(path.substr(0, path.size() - kManifestPath.size()));
    }
  }

  std::size_t count() const { return roots_.size(); }

  std::optional<std::string> find(std::string_view path) const {
    const auto file = files_.find(roots_.at(0) + std::string(path));
    if (file == files_.end()) return std::nullopt;
    if (archive_.file(file->second).size <= kMostStoredBytes) {
      if (auto bytes = archive_.unpack(file->second)) return bytes;
    }
    throw InputError(std::string(path), 0,
                     "it is too large, or cannot be unpacked; restore the exercise from a copy");
  }

  Tree tree(std::string_view path) const {
    const std::string source(path);
    const auto bytes = find(path);
    if (!bytes) throw InputError(source, 0, "the exercise lacks this file; restore it from a copy");
    return parse_yaml_in_page(decode_text(*bytes, source).text, source);
  }

  Manifest manifest() const {
    if (count() != 1)
      throw InputError(
          fmt::format("there are {} exercises among these files; give just one", count()));
    return manifest_from_tree(tree(kManifestPath), std::string(kManifestPath));
  }

  Decisions decisions() const {
    return find(kDecisionsPath)
               ? decisions_from_tree(tree(kDecisionsPath), std::string(kDecisionsPath))
               : Decisions{};
  }

 private:
  Archive& archive_;
  std::map<std::string, std::size_t, std::less<>> files_;
  Names roots_;
};

Cells only_table_in(Archive& archive) {
  const Archive::File file = archive.file(0);
  const auto bytes = file.size <= kMostStoredBytes ? archive.unpack(0) : std::nullopt;
  if (!bytes) throw InputError(printable(file.path), 0, "it is too large, or cannot be read");
  return page_libraries().cells_from(*bytes, printable(file.path));
}

std::optional<Cells> list_to_fill(const StoredExercise& exercise) {
  if (const auto later = open_drop("list")) return only_table_in(*later);
  const auto stored = exercise.find(kClassListPath);
  return stored ? std::optional(cells_from_text_bytes(*stored, "the class list")) : std::nullopt;
}

// Each has the name of the command's option, and its value.
void apply_rulings(const Tree& rulings, const Manifest& manifest, Decisions& decisions) {
  for (const Tree& ruling : rulings.items) {
    const std::string& option = ruling.items.at(0).text;
    const std::string& value = ruling.items.at(1).text;
    if (option == "column") decisions.roles.add(value);
    if (option == "mark") decisions.enter_mark(value, manifest.students);
    if (option == "file") decisions.assign_file(value, manifest.students);
  }
}

void write_grade(JsonWriter& json, const std::string& title, const Grade& grade) {
  json.begin_object().key("id").text(grade.student.id).key("name").text(grade.student.name);
  json.key("status").text(status_name(grade.status)).key("result").text(result_of(grade));
  json.key("percent")
      .text(grade.percent ? std::to_string(*grade.percent) : "")
      .key("file")
      .text(grade.path);
  json.key("wasRead").boolean(grade.marking.has_value());
  if (grade.practice)
    json.key("tries")
        .integer(grade.practice->wrong_tries)
        .key("hints")
        .integer(grade.practice->hints);
  write_texts(json.key("notes"), grade.notes);
  json.key("feedback").text(to_html_fragment(feedback_page(title, grade))).end();
}

// The headings that a ruling could settle.
void write_headings(JsonWriter& json, const ClassGrades& grades) {
  std::set<std::string> headings;
  for (const Grade& grade : grades.grades) {
    if (grade.status != Status::review || !grade.marking) continue;
    for (const Unread& unread : grade.marking->unread) {
      const std::size_t open = unread.key.find('\'');
      const std::size_t close = unread.key.rfind('\'');
      if (unread.key.starts_with("the column") && open < close)
        headings.insert(unread.key.substr(open + 1, close - open - 1));
    }
  }
  write_texts(json, {headings.begin(), headings.end()});
}

void write_decisions(JsonWriter& json, const Decisions& decisions) {
  json.begin_list();
  for (const auto& [heading, role] : decisions.roles.all())
    write_texts(json, {"column", heading, role});
  for (const auto& [id, mark] : decisions.marks)
    write_texts(json, {"mark", id, mark ? std::to_string(*mark) : "read"});
  for (const auto& [path, id] : decisions.files) write_texts(json, {"file", path, id});
  json.end();
}

void write_hand_back(JsonWriter& json, const HandBack& back) {
  json.begin_object().key("platform").text(back.platform).key("file").text(back.file);
  json.key("item")
      .text(back.item)
      .key("points")
      .number(back.points)
      .key("feedback")
      .text(kFeedbackZip);
  write_texts(json.key("items"), back.items);
  write_texts(json.key("advice"), back.advice);
  write_texts(json.key("warnings"), back.warnings);
  json.end();
}

}  // namespace

void recognise_drop(const Tree& /*request*/, JsonWriter& reply) {
  const auto archive = open_drop("files");
  if (const StoredExercise exercise(*archive); exercise.count() > 0) {
    const Manifest manifest = exercise.manifest();
    reply.key("role")
        .text("exercise")
        .key("title")
        .text(manifest.title)
        .key("size")
        .integer(manifest.students.size());
    reply.key("key").text(digest_of(manifest_yaml(manifest)));
    return;
  }
  bool is_list = false;
  try {
    is_list = archive->count() == 1 && !platform_of(only_table_in(*archive)).empty();
  } catch (const InputError&) {
    is_list = false;  // Marking will tell what is wrong with it.
  }
  reply.key("role").text(is_list ? "list" : "submissions");
}

void grade_submissions(const Tree& request, JsonWriter& reply) {
  const auto stored = open_drop("exercise");
  const StoredExercise exercise(*stored);
  const Manifest manifest = exercise.manifest();
  Decisions decisions = exercise.decisions();
  apply_rulings(member(request, "rulings"), manifest, decisions);

  Collector collector(page_libraries(), decisions.roles,
                      [](std::size_t files) { report_progress("Reading files", files, 0); });
  const auto download = open_drop("submissions");
  collector.add_download(*download);
  const std::size_t size = manifest.students.size();
  std::size_t marked = 0;
  const auto problem_of = [&](const Student& student) {
    report_progress("Marking", marked++, size);
    const std::string path = stored_problem_path(student);
    return Project(problem_from_tree(exercise.tree(path), path));
  };
  const ClassGrades grades = grade_class(manifest, collector.finish(), problem_of,
                                         flag_at(request, "requireSteps"), decisions);
  const HandBack back =
      hand_back(grades, list_to_fill(exercise),
                {std::string(trimmed(text_at(request, "item"))), text_at(request, "points")});

  SentFolder folder("marks/", "marks");
  write_marks(std::bind_front(&SentFolder::add, &folder), grades, {manifest.separator}, back,
              {{PageFormat::html},
               [](const std::string& /*only for LaTeX*/) {},
               [&](std::size_t done) { report_progress("Writing feedback", done, size); }});
  folder.finish();
  ask("file", kDecisionsPath, decisions_yaml(decisions));

  reply.key("summary").text(to_html_fragment(class_summary(grades))).key("grades").begin_list();
  for (const Grade& grade : grades.grades) write_grade(reply, grades.title, grade);
  reply.end().key("unmatched").begin_list();
  for (const Unmatched& file : grades.unmatched) write_texts(reply, {file.path, file.why});
  write_headings(reply.end().key("headings"), grades);
  reply.key("roles").begin_list().text("by");
  for (const EntryKey& key : entry_keys()) reply.text(key.name);
  write_decisions(reply.end().key("settled"), decisions);
  write_hand_back(reply.key("handBack"), back);
}

}  // namespace cpmtrace::web
