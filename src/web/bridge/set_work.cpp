// Sets an exercise for a class, as `cpmtrace exercise --lab` does.
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "document/html.hpp"
#include "exercise/class_page.hpp"
#include "exercise/folder.hpp"
#include "exercise/setting.hpp"
#include "exercise/sheet.hpp"
#include "methods/registry.hpp"
#include "model/preferences.hpp"
#include "web/bridge/bridge.hpp"

namespace cpmtrace::web {
namespace {

Names texts_at(const Tree& map, std::string_view key) {
  Names texts;
  for (const Tree& item : member(map, key).items) texts.push_back(item.text);
  return texts;
}

Cells list_in(const Tree& file) {
  return page_libraries().cells_from(text_at(file, "bytes"), printable(text_at(file, "name")));
}

void set_preferences(const Tree& request, Problem& problem) {
  for (const Preference& preference : preferences()) {
    const auto value = trimmed(text_at(member(request, "preferences"), preference.key));
    if (!value.empty()) set_preference(problem, preference, preference.key, value);
  }
}

ExerciseRequest exercise_request(const Tree& request) {
  const auto typed = [&](std::string_view key) { return trimmed(text_at(request, key)); };
  const SolverOptions solver = options_in(request);
  ExerciseRequest exercise{
      .method = solver.method, .big_m = solver.big_m, .parameters = solver.parameters};
  if (solver.method) exercise.kind = kind_solved_by(*solver.method);
  exercise.level = from_name<Level>(typed("level")).value_or(exercise.level);
  exercise.goal = from_name<Goal>(typed("goal")).value_or(exercise.goal);
  exercise.seed = whole_option("the seed", typed("seed"), 0, UINT64_MAX);
  if (!typed("iterations").empty()) exercise.iterations = iterations_in(typed("iterations"));
  add_wishes(exercise.wishes, texts_at(request, "with"), true);
  add_wishes(exercise.wishes, texts_at(request, "without"), false);
  if (!typed("problem").empty()) exercise.own = problem_in(request);
  if (exercise.own) set_preferences(request, *exercise.own);
  if (exercise.own && !typed("spread").empty())
    exercise.spread = static_cast<int>(whole_option("the spread", typed("spread"), 1, 90));
  return exercise;
}

// As the command would record them.
std::string options_as_typed(const ExerciseRequest& exercise) {
  Names words{fmt::format("--seed {}", exercise.seed)};
  if (!exercise.own) words.push_back(fmt::format("--level {}", name_of(exercise.level)));
  if (!exercise.own && has_goals(exercise.kind))
    words.push_back(fmt::format("--goal {}", name_of(exercise.goal)));
  if (exercise.own)
    words.push_back(exercise.spread ? fmt::format("--pattern FILE --spread {}", *exercise.spread)
                                    : "--problem FILE");
  if (exercise.iterations) words.push_back(option_of(*exercise.iterations));
  for (std::string& word : method_and_wishes(exercise)) words.push_back(std::move(word));
  return join(words, " ");
}

// A class with its problems. Only the first `most` students get one.
struct DealtClass {
  DealtClass(const Tree& request, std::size_t most) : exercise(exercise_request(request)) {
    manifest.made_by = "cpmtrace " + text_at(request, "version");
    manifest.options = options_as_typed(exercise);
    if (const Tree& list = member(request, "list"); !list.items.empty()) {
      class_list = enrol(manifest, list_in(list), [](const std::string& /*shown already*/) {});
    } else {
      enrol_numbered(manifest, trimmed(text_at(request, "count")));
    }
    size = manifest.students.size();
    manifest.students.resize(std::min(size, most));
    Generator generator(exercise);
    const auto finish = [&](Problem& problem) {
      if (const auto title = trimmed(text_at(request, "title")); !title.empty())
        problem.title = printable(title);
      if (!exercise.own) set_preferences(request, problem);
    };
    variants = deal(
        generator, manifest, finish, [&](const std::string& notice) { notices.push_back(notice); },
        [&](std::size_t done) {
          report_progress("Finding problems", done, manifest.students.size());
        });
  }

  ExerciseRequest exercise;
  Manifest manifest;
  std::string class_list;
  std::size_t size = 0;
  std::vector<Variant> variants;
  Names notices;
};

}  // namespace

void read_class_list(const Tree& request, JsonWriter& reply) {
  const Cells list = list_in(request);
  Names notices;
  const auto students =
      roster_from_cells(list, [&](const std::string& notice) { notices.push_back(notice); });
  reply.key("platform").text(platform_of(list)).key("students").begin_list();
  for (const Student& student : students) reply.text(student.label());
  write_texts(reply.end().key("notices"), notices);
}

void preview_variant(const Tree& request, JsonWriter& reply) {
  DealtClass dealt(request, std::stoul(text_at(request, "student")) + 1);
  const Variant& variant = dealt.variants.back();
  const auto illustrator = illustrator_for(variant.project, dealt.notices);
  reply.key("title").text(dealt.manifest.title).key("student").text(variant.student.label());
  reply.key("size").integer(dealt.size).key("workload").text(workload_in_words(variant));
  reply.key("sheet").text(to_html_fragment(
      exercise_sheet(variant.project, dealt.manifest.run, variant.student, *illustrator)));
  reply.key("key").text(to_html_fragment(worked_key(variant, {.for_player = true}, *illustrator)));
  write_texts(reply.key("notices"), dealt.notices);
}

void set_exercise(const Tree& request, JsonWriter& reply) {
  DealtClass dealt(request, kMostStudents);
  const auto& [exercise, manifest, class_list, size, variants, notices] = dealt;
  const ExerciseExtras extras{
      flag_at(request, "moodle") ? moodle_category(manifest, variants, exercise.seed) : "",
      class_page(text_at(request, "lab"), manifest, variants, flag_at(request, "isAssessment")),
      class_list};
  SentFolder folder("", "exercise");
  write_exercise(
      std::bind_front(&SentFolder::add, &folder), manifest, variants, extras, lay_out_in_page,
      {{PageFormat::html},
       [&](const std::string& notice) { dealt.notices.push_back(notice); },
       [&](std::size_t done) { report_progress("Writing sheets and keys", done, dealt.size); }});
  folder.finish();
  reply.key("title")
      .text(manifest.title)
      .key("size")
      .integer(size)
      .key("page")
      .text(kClassPagePath);
  write_texts(reply.key("notices"), notices);
}

void find_class_keys(const Tree& request, JsonWriter& reply) {
  write_texts(reply.key("keys"), class_keys(text_at(request, "salt"), text_at(request, "id")));
}

}  // namespace cpmtrace::web
