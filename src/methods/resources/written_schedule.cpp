#include "methods/resources/written_schedule.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "methods/resources/jobs.hpp"
#include "model/links.hpp"

namespace cpmtrace {

WrittenSchedule::WrittenSchedule(const Project& project, const Worksheet& worksheet,
                                 const Number& first_day)
    : starts(project.problem().activities.size()),
      project_(project),
      glossary_(project),
      first_day_(first_day),
      entries_(starts.size(), worksheet.steps.size()) {
  for (const Entry& entry : worksheet.steps) {
    const std::size_t position = marking.steps.size();
    read(entry, position, marking.steps.emplace_back(MarkedStep{.number = position + 1}));
  }
  const Entry& answer = worksheet.answer;
  marking.answer.is_answer = true;
  read(answer, worksheet.steps.size(), marking.answer);
  checking::CellReader reader(project, glossary_, std::nullopt, marking.answer);
  duration = reader.number("duration", answer.duration);
  squares = reader.number("squares", answer.squares);
  peaks = by_resource(reader, "peak", answer.peak);
  late_peaks = by_resource(reader, "late_peak", answer.late_peak);
  peak_bounds = by_resource(reader, "peak_bound", answer.peak_bound);
}

void WrittenSchedule::read(const Entry& entry, std::size_t position, MarkedStep& step) {
  step.line = entry.line;
  const bool has_results =
      !(entry.duration.empty() && entry.squares.empty() && entry.peak.empty() &&
        entry.late_peak.empty() && entry.peak_bound.empty());
  if (entry.starts.empty() && !(step.is_answer && has_results)) step.verdict = Verdict::missing;
  checking::CellReader reader(project_, glossary_, std::nullopt, step);
  // The passes are a student's way to the priorities, and carry no marks here.
  reader.refuse_the_rest(
      entry, {"activity", "starts", "finishes", "duration", "peak", "late_peak", "peak_bound",
              "squares", "early_start", "early_finish", "late_start", "late_finish", "total_float",
              "free_float", "critical"});
  const Number grain = entry.starts.empty() ? 1 : time_grain(project_);
  const auto by_activity = [&](std::string_view key, NamedValues values) {
    if (values.size() == 1 && values[0].name.empty()) values[0].name = entry.activity;
    auto found = reader.values(key, checking::Glossary::Sort::activity, std::move(values));
    std::erase_if(found, [&](const auto& one) { return is_only_a_link(project_, one.index); });
    return found;
  };
  std::vector<std::string> parts;
  for (const auto& [arc, written] : by_activity("starts", entry.starts)) {
    // 2.33 stands for 7/3, if the times are in thirds.
    const Number value = written.value.constant();
    const Number near = (value / grain + Number(1) / 2).floor() * grain;
    starts[arc] =
        (written.stands_for(near) && written.tolerance * 4 < grain ? near : value) - first_day_;
    entries_[arc] = position;
    parts.push_back(fmt::format("{} at {}", project_.arc_name(arc), written.text));
  }
  for (const auto& [arc, written] : by_activity("finishes", entry.finishes)) {
    const auto& start = starts[arc];
    if (!start || written.stands_for(*start + project_.normal_time(arc))) continue;
    step.findings.push_back(
        {Mistake::arithmetic, "finish of " + project_.arc_name(arc), written.text,
         say("It starts at @ and takes @.", shown(*start), project_.normal_time(arc)),
         say("It finishes at @.", *start + project_.normal_time(arc))});
  }
  if (parts.size() > 4) parts = {fmt::format("{} starts", parts.size())};
  if (!entry.duration.empty() && step.is_answer) parts.push_back("duration " + entry.duration);
  for (const auto& [name, text] : entry.peak) parts.push_back("peak " + text);
  step.summary = join(parts, ", ");
}

WrittenSchedule::ByResource WrittenSchedule::by_resource(checking::CellReader& reader,
                                                         std::string_view key,
                                                         const NamedValues& values) const {
  const auto& resources = project_.problem().resources;
  ByResource found(resources.size());
  for (std::size_t k = 0; k < values.size(); ++k) {
    const NamedValue& value = values[k];
    std::size_t r = 0;
    while (r < resources.size() && lower_case(resources[r].name) != lower_case(value.name)) ++r;
    if (value.name.empty() && values.size() == resources.size()) r = k;
    // "16 workers" has been split into two.
    if (value.name.empty() && resources.size() == 1 && k > 0 && !value.text.empty() &&
        !is_digit(value.text[0]))
      continue;
    if (resources.size() == 1 && k == 0) r = 0;
    if (r < resources.size()) {
      found[r] = reader.number(key, value.text);
    } else {
      reader.refuse(
          key, value.name.empty() ? value.text : value.name,
          fmt::format("name the resource of each value, as {{{}: 9}}", resources.front().name));
    }
  }
  return found;
}

bool WrittenSchedule::is_complete() const {
  for (std::size_t k = 0; k < starts.size(); ++k) {
    if (!starts[k] && !is_only_a_link(project_, k)) return false;
  }
  return true;
}

bool WrittenSchedule::has_starts() const {
  return std::any_of(starts.begin(), starts.end(),
                     [](const auto& start) { return start.has_value(); });
}

void WrittenSchedule::blame(std::size_t activity, Mistake mistake, Text why, Text instead) {
  const std::size_t position = entries_[activity];
  MarkedStep& step = position < marking.steps.size() ? marking.steps[position] : marking.answer;
  step.findings.push_back({mistake, "start of " + project_.arc_name(activity),
                           shown(starts[activity].value_or(0)).str(), std::move(why),
                           std::move(instead)});
}

}  // namespace cpmtrace
