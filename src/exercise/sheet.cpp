#include "exercise/sheet.hpp"

#include "model/costs.hpp"
#include "narration/phrases.hpp"
#include "narration/walkthrough.hpp"

namespace cpmtrace {
namespace {

// The same for every problem, so that it says nothing of the number of steps.
constexpr std::size_t kBlankRows = 16;

Table form(const std::vector<Text>& headers, const std::vector<Text>& row_names) {
  Table table{.is_form = true};
  for (const Text& header : headers) table.columns.push_back(words_column(header));
  for (const Text& name : row_names) table.rows.emplace_back(headers.size()).front().text = name;
  return table;
}

Table steps_form(std::vector<Text> headers) {
  headers.insert(headers.begin(), "Step");
  std::vector<Text> names(kBlankRows);
  names.front() = "start";
  return form(headers, names);
}

void add_answer_form(Section& working, const std::vector<Text>& headers) {
  working.tell("**Answer**");
  working.add(form(headers, {Text()}));
}

void add_passes(Section& task, Section& working, const Phrases& words) {
  task.add(
      Bullets{{"Find each activity's early and late start and finish. The project starts at 0.",
               "Find each activity's total float and free float.",
               "Give the project's duration and every critical path."}});
  std::vector<Text> ids;
  for (const Activity& activity : words.project().problem().activities) {
    ids.emplace_back(activity.id);
  }
  working.add(form({"Activity", "Early start", "Early finish", "Late start", "Late finish",
                    "Total float", "Free float"},
                   ids));
  add_answer_form(working, {"Duration", "Critical path or paths, each as its activities in order"});
}

void add_crashing(Section& task, Section& working, const Phrases& words) {
  const bool has_total = goal_of(words.project().problem()) == Goal::least_total_cost;
  task.add(Bullets{
      {"Start from the normal times, and shorten the project step by step at the least cost.",
       "For each step, say which durations change and by how much. Give the project's duration "
       "and its direct cost, normal costs included.",
       has_total ? "Give the best duration, with its direct cost and its total cost."
                 : "Give the duration at which you stop, and its direct cost."}});
  std::vector<Text> results{"Duration", "Direct cost"};
  if (has_total) results.emplace_back("Total cost");
  std::vector<Text> headers{"Shorten", "Lengthen, if any", "By"};
  headers.insert(headers.end(), results.begin(), results.end());
  working.add(steps_form(headers));
  add_answer_form(working, results);
}

void add_divisible(Section& task, Section& working, const Phrases& words, const Run& run) {
  const bool is_jewell = run.method == Method::jewell;
  const Text method = is_jewell   ? Text("Use Jewell's method, from the earliest event times.")
                      : run.big_m ? say("Use Kobayashi's method, with $M = @$.", *run.big_m)
                                  : say("Use Kobayashi's method, and keep $M$ as a symbol.");
  task.add(Bullets{
      {method,
       say("For each step, give the path with the amount sent, or the labelled set, in braces, "
           "with $delta$, and the values that you reach."),
       "Give the shortest duration, and the part of the work at each location."}});
  working.add(steps_form({"Path or labelled set", say("Amount, $delta$"),
                          say("Times $v$ of the events, in order"), say("$W$"),
                          say(is_jewell ? "$Q$" : "$q$")}));
  std::vector<Text> results{"Duration"};
  for (ArcIndex arc = 0; arc < words.network().arc_count(); ++arc) {
    if (words.project().is_location(arc)) results.push_back(say("At @", words.arc(arc)));
  }
  add_answer_form(working, results);
}

}  // namespace

Document exercise_sheet(const Project& project, const Run& run, const Student& student,
                        Illustrator& illustrator) {
  const Phrases words(project);
  // Pages get separated, so the second says whose it is too.
  Section task{.title = say("The task for @", student.label()), .starts_page = true};
  Section working{"Your working"};
  if (project.kind() == Kind::critical_path) {
    add_passes(task, working, words);
  } else {
    working.tell("Use as many rows as you need, and more paper if they run out.");
    if (project.kind() == Kind::time_cost) add_crashing(task, working, words);
    if (project.kind() == Kind::divisible) add_divisible(task, working, words, run);
  }
  task.tell("To hand in a file instead of this page, fill in @.", student.stem + "-worksheet.yaml");
  return {title_of(project),
          say("Exercise for @", student.label()),
          {},
          {problem_statement(project, illustrator), std::move(task), std::move(working)}};
}

void add_to_class_file(Document& class_file, Document sheet) {
  class_file.sections.push_back({.title = std::move(sheet.title),
                                 .blocks = {Paragraph{say("**@**", sheet.subtitle)}},
                                 .starts_page = !class_file.sections.empty()});
  for (Section& section : sheet.sections) {
    section.level = 2;
    class_file.sections.push_back(std::move(section));
  }
}

}  // namespace cpmtrace
