#include "methods/invention/sheet_forms.hpp"

#include "model/costs.hpp"

namespace cpmtrace {

Table blank_form(const std::vector<Text>& headers, const std::vector<Text>& row_names) {
  Table table{.is_form = true};
  for (const Text& header : headers) table.columns.push_back(words_column(header));
  for (const Text& name : row_names) table.rows.emplace_back(headers.size()).front().text = name;
  return table;
}

void add_steps_form(Section& working, std::vector<Text> headers) {
  constexpr std::size_t kBlankRows = 16;
  headers.insert(headers.begin(), "Step");
  std::vector<Text> names(kBlankRows);
  names.front() = "start";
  working.tell("Use as many rows as you need, and more paper if they run out.");
  working.add(blank_form(headers, names));
}

std::vector<Text> result_headers(const Project& project) {
  std::vector<Text> results{"Duration"};
  if (project.kind() == Kind::time_cost) {
    results.emplace_back("Direct cost");
    if (goal_of(project.problem()) == Goal::least_total_cost) results.emplace_back("Total cost");
  }
  for (const Activity& activity : project.problem().activities) {
    if (activity.divisible) results.push_back(say("At @", activity.id));
  }
  return results;
}

void add_answer_form(Section& working, const std::vector<Text>& headers) {
  working.tell("**Answer**");
  working.add(blank_form(headers, {Text()}));
}

}  // namespace cpmtrace
