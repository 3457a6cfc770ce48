#include "exercise/worksheet_workbook.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "document/workbook_writer.hpp"
#include "methods/invention/design.hpp"
#include "methods/narrate.hpp"
#include "methods/planning/planning.hpp"
#include "methods/registry.hpp"
#include "worksheet/worksheet_table.hpp"

namespace cpmtrace {
namespace {

struct Advice {
  std::string_view keys;
  std::string_view line;
};

// The examples use names and numbers of their own, so they tell nothing of any problem.
constexpr Advice kAdvice[] = {
    {"shorten",
     "Activities: their ids with commas between them, as P, Q. Leave the cell empty if there are "
     "none."},
    {"path|labelled",
     "A path: its events in order, as 1-2-4. A labelled set: its events in braces, as {1, 3}."},
    {"times", "Times: one for each event, with semicolons between them, as 0; 4; 21/2."},
    {"cost|total_cost", "Money: exact, or rounded to whole units or finer."},
    {"critical_paths", "Critical paths: each as P-Q-R, with semicolons between them."},
    {"total_float", "A float of nothing: write 0."}};

Bullets advice_for(const Section& working, const Run& run) {
  std::vector<Heading> headings;
  for (const Block& block : working.blocks) {
    const auto* table = std::get_if<Table>(&block);
    for (std::size_t k = 0; table != nullptr && k < table->columns.size(); ++k)
      headings.push_back(heading_for(table->columns[k].header.plain()));
  }
  const bool has_m = descriptor_of(run.method).has_option(kBigMOption) && !run.big_m;
  Bullets lines{
      {say("Numbers: as 14.5, 29/2 or 14 1/2@. Fill in the tinted cells, and insert rows if you "
           "need more.",
           has_m ? ", and with M as 2M+4" : "")}};
  for (const Advice& advice : kAdvice) {
    const auto is_meant = [&advice](const Heading& heading) { return heading.is(advice.keys); };
    if (std::any_of(headings.begin(), headings.end(), is_meant))
      lines.items.emplace_back(advice.line);
  }
  return lines;
}

Section settings_of(const Project& project, const Run& run, const std::string& student) {
  Table table{.columns = {{}, {}}, .rows = {{{"Student"}, {student}}}, .is_form = true};
  const Descriptor& method = descriptor_of(run.method);
  if (!method.is_implied) table.rows.push_back({{"Algorithm"}, {method.name()}});
  if (run.big_m) table.rows.push_back({{"Big M"}, {run.big_m->str()}});
  // Whatever the title says, a cell that starts so is no setting and no result.
  const std::string& title = project.problem().title;
  return {title.empty() ? "Worksheet" : "Worksheet: " + title, 1, {std::move(table)}};
}

std::string with_the_problem(const Project& project, const Run& run, std::vector<Section> work,
                             Section reference = {}) {
  Illustrator no_figures;
  std::vector<Section> given{problem_statement(project, run, no_figures)};
  if (!reference.blocks.empty()) given.push_back(std::move(reference));
  return to_workbook(
      {{"Your work", std::move(work)}, {std::string(kProblemSheet), std::move(given)}});
}

std::string cell_of(const Entry& entry, const EntryKey& key) {
  if (key.text != nullptr) return entry.*key.text;
  if (key.names != nullptr) return join(entry.*key.names, ", ");
  Names parts;
  if (key.values == nullptr) {
    for (const Names& path : entry.critical_paths) parts.push_back(join(path, ", "));
  } else {
    for (const auto& [name, text] : entry.*key.values)
      parts.push_back(name.empty() ? text : fmt::format("{}: {}", name, text));
  }
  return join(parts, "; ");
}

Table table_of(const std::vector<Entry>& entries) {
  Table table;
  table.rows.resize(entries.size());
  for (const EntryKey& key : entry_keys()) {
    const auto is_written = [&key](const Entry& entry) { return key.is_written_in(entry); };
    if (std::none_of(entries.begin(), entries.end(), is_written)) continue;
    table.columns.push_back({key.name});
    for (std::size_t k = 0; k < entries.size(); ++k)
      table.rows[k].push_back({cell_of(entries[k], key)});
  }
  return table;
}

}  // namespace

std::string blank_workbook(const Project& project, const Run& run, const std::string& student) {
  Section task;
  Section working;
  design_of(run).set_task(Phrases(project), run, task, working);
  set_planning_tasks(Phrases(project), run.method, task, working);
  task.title = "The task (the problem is on the next sheet)";
  // What else is said above the first table is meant for paper.
  const auto is_table = [](const Block& block) { return std::holds_alternative<Table>(block); };
  working.blocks.erase(working.blocks.begin(),
                       std::find_if(working.blocks.begin(), working.blocks.end(), is_table));
  // A table to look things up in must not be taken for the student's work.
  Section reference{"The table for the task"};
  std::copy_if(task.blocks.begin(), task.blocks.end(), std::back_inserter(reference.blocks),
               is_table);
  std::erase_if(task.blocks, is_table);
  Section advice{"How to write it", 1, {advice_for(working, run)}};
  return with_the_problem(
      project, run,
      {settings_of(project, run, student), std::move(task), std::move(advice), std::move(working)},
      std::move(reference));
}

std::string filled_workbook(const Project& project, const Run& run, const Worksheet& worksheet) {
  return with_the_problem(project, run,
                          {settings_of(project, run, worksheet.student),
                           {"", 1, {table_of(worksheet.steps)}},
                           {"Answer", 1, {table_of({worksheet.answer})}}});
}

}  // namespace cpmtrace
