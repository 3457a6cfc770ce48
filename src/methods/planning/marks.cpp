// The worksheet is split in two. The method marks what is its own, as if the rest were not there,
// and the verdicts on the further questions are then put back beside the steps that they came from.
#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "base/work_meter.hpp"
#include "marking/cell_reader.hpp"
#include "marking/drawn_arrows.hpp"
#include "marking/path_reading.hpp"
#include "marking/scheme.hpp"
#include "methods/planning/own_task.hpp"
#include "methods/planning/planning.hpp"
#include "methods/planning/questions.hpp"
#include "methods/registry.hpp"
#include "model/delay.hpp"
#include "model/presentation.hpp"
#include "narration/path_words.hpp"

namespace cpmtrace {
namespace {

using checking::Glossary;

constexpr std::size_t kNetworkMarks = 30;
constexpr std::size_t kQuestionMarks = 10;

// "1-2", "1 -> 2", "(1, 2)" or "1 2".
Names events_in(std::string_view text) {
  if (text.starts_with('(') && text.ends_with(')')) text = text.substr(1, text.size() - 2);
  for (const std::string_view mark : {"->", "→", ",", " to ", "–", "-", " "}) {
    const std::size_t at = text.find(mark);
    if (at == std::string_view::npos) continue;
    return {std::string(trimmed(text.substr(0, at))),
            std::string(trimmed(text.substr(at + mark.size())))};
  }
  return {std::string(text), ""};
}

// The entries in order, the answer last.
std::vector<const Entry*> entries_in(const Worksheet& worksheet) {
  std::vector<const Entry*> entries;
  entries.reserve(worksheet.steps.size() + 1);
  for (const Entry& step : worksheet.steps) entries.push_back(&step);
  entries.push_back(&worksheet.answer);
  return entries;
}

std::optional<checking::MarkedDrawing> drawing_in(const Project& project,
                                                  const Worksheet& worksheet) {
  std::vector<Names> arrows;
  for (const Entry* entry : entries_in(worksheet)) {
    for (const auto& [label, events] : entry->network)
      arrows.emplace_back(events_in(events)).push_back(label);
  }
  if (arrows.empty()) return std::nullopt;
  spend_work(arrows.size() * arrows.size());
  return checking::mark_drawing(project, arrows);
}

bool is_better(const Marking& one, const Marking& other) {
  return std::pair(one.earned, other.faults()) > std::pair(other.earned, one.faults());
}

class PlanningMarker {
 public:
  PlanningMarker(const Project& project, const Worksheet& worksheet, const MarkOptions& options,
                 const MethodMarker& by_method)
      : project_(project),
        worksheet_(worksheet),
        options_(options),
        by_method_(by_method),
        glossary_(project) {}

  Marking mark() {
    const auto drawing = drawing_in(project_, worksheet_);
    mark_the_rest(drawing);
    restore_steps();
    const Questions asked(project_, marking_.method);
    if (drawing) enter_drawing(*drawing);
    if (asked.network || (drawing && !has_durations(project_))) {
      ask("The network", "the network",
          "Any arrows with exactly the given precedences. Each activity that is wrongly placed "
          "costs twice its share.",
          has_durations(project_) ? kNetworkMarks : kFullMarks, drawing ? drawing->share : 0,
          drawing.has_value());
    }
    if (takes_all_keys()) {
      const Schedule schedule(*marked_on_, normal_times(*marked_on_));
      for (const FurtherFloat& which : kFurtherFloats) mark_floats(schedule, which, asked);
      mark_paths(asked);
      mark_plan(asked);
    }
    for (MarkedStep& step : marking_.steps) checking::settle_verdict(step);
    checking::settle_verdict(marking_.answer);
    if (drawing && !has_durations(project_)) {
      marking_.finished = marking_.reached.complete = true;
      marking_.left_out.clear();
      marking_.next = {};
    }
    if (asked.network && !drawing && !marking_.finished) {
      marking_.next = "Draw the network: which activities must end where each one starts?";
      marking_.next_step.reset();
    }
    marking_.as_read = worksheet_;
    add_up(marking_, all_parts());
    return std::move(marking_);
  }

 private:
  static void strip(Entry& entry, bool all_keys) {
    entry.network.clear();
    if (!all_keys) return;
    for (const FurtherFloat& which : kFurtherFloats) (entry.*which.member).clear();
    entry.path_lengths.clear();
    entry.planned_duration.clear();
  }

  // Other kinds have their own use for path lengths, and no floats.
  bool takes_all_keys() const { return project_.kind() == Kind::critical_path; }

  void mark_the_rest(const std::optional<checking::MarkedDrawing>& drawing) {
    Worksheet rest = worksheet_;
    rest.steps.clear();
    for (Entry step : worksheet_.steps) {
      const bool was_blank = step.is_blank();
      strip(step, takes_all_keys());
      is_kept_.push_back(was_blank || !step.is_blank());
      if (is_kept_.back()) rest.steps.push_back(std::move(step));
    }
    strip(rest.answer, takes_all_keys());
    if (drawing && drawing->own) own_.emplace(*drawing->own);
    marked_on_ = own_ ? &*own_ : &project_;
    marking_ = by_method_(*marked_on_, rest);
    if (options_.is_literal) return;
    // Work by activity may have come from the table and not from a faulty drawing.
    if (own_ && !drawing->findings.empty()) {
      Marking by_table = by_method_(project_, rest);
      if (is_better(marking_, by_table)) {
        marking_.notices.emplace_back("the times were marked on the network as it was drawn");
      } else {
        marking_ = std::move(by_table);
        marked_on_ = &project_;
      }
    }
    if (Questions(project_, marking_.method).delay && marking_.faults() > 0)
      try_passes_of_the_plan(rest);
  }

  // The effect of a delay can be told from the floats of the plan, without a second pass.
  void try_passes_of_the_plan(const Worksheet& rest) {
    Worksheet steps = rest;
    steps.answer = {};
    Worksheet answer = rest;
    answer.steps.clear();
    plan_.emplace(without_delays(marked_on_->problem()));
    Marking marking = by_method_(*plan_, steps);
    Marking result = by_method_(*marked_on_, answer);
    const auto is_of_the_answer = [](const std::string& name) {
      return name == "the duration" || name == "the critical paths";
    };
    std::erase_if(marking.left_out, is_of_the_answer);
    std::copy_if(result.left_out.begin(), result.left_out.end(),
                 std::back_inserter(marking.left_out), is_of_the_answer);
    marking.answer = std::move(result.answer);
    marking.finished = result.finished;
    // The last two parts are the duration and the critical paths.
    std::copy(result.parts.end() - 2, result.parts.end(), marking.parts.end() - 2);
    add_up(marking, marking.parts);
    if (!is_better(marking, marking_)) return;
    marking.notices.emplace_back("the passes were read as those of the plan, without the delay");
    marking_ = std::move(marking);
    marked_on_ = &*plan_;
  }

  void restore_steps() {
    std::vector<MarkedStep> steps;
    auto marked = marking_.steps.begin();
    for (std::size_t k = 0; k < is_kept_.size(); ++k) {
      const Entry& entry = worksheet_.steps[k];
      if (is_kept_[k] && marked != marking_.steps.end()) {
        steps.push_back(std::move(*marked++));
      } else {
        steps.push_back({.line = entry.line,
                         .summary = !entry.network.empty()        ? "the network"
                                    : !entry.path_lengths.empty() ? paths_in_words(entry)
                                    : entry.activity.empty()      ? "further values"
                                                                  : "activity " + entry.activity});
      }
      steps.back().number = k + 1;
    }
    marking_.steps = std::move(steps);
  }

  static std::string paths_in_words(const Entry& entry) {
    const auto& [path, length] = entry.path_lengths.front();
    return entry.path_lengths.size() == 1 ? fmt::format("{} takes {}", path, length) : "the paths";
  }

  // Visits each entry that has something under `member`, with its verdict.
  template <typename Member, typename Visit>
  void for_each_with(Member Entry::*member, const Visit& visit) {
    const auto entries = entries_in(worksheet_);
    for (std::size_t k = 0; k < entries.size(); ++k) {
      if ((entries[k]->*member).empty()) continue;
      MarkedStep& step = k < marking_.steps.size() ? marking_.steps[k] : marking_.answer;
      if (step.verdict == Verdict::missing) step.verdict = Verdict::right;
      visit(*entries[k], step);
    }
  }

  void ask(std::string name, std::string lacking, Text rule, std::size_t marks, const Number& share,
           bool is_whole) {
    parts_.push_back(part_of(std::move(name), std::move(rule), marks, share));
    if (is_whole) return;
    if (share == 0) parts_.back().note = "It is not given.";
    marking_.left_out.push_back(std::move(lacking));
  }

  void enter_drawing(const checking::MarkedDrawing& drawing) {
    bool is_first = true;
    for_each_with(&Entry::network, [&](const Entry& /*entry*/, MarkedStep& step) {
      if (!std::exchange(is_first, false)) return;
      step.findings.insert(step.findings.begin(), drawing.findings.begin(), drawing.findings.end());
      step.remarks.insert(step.remarks.begin(), drawing.remarks.begin(), drawing.remarks.end());
    });
  }

  // What the student wrote for an activity, or else the true value.
  Number own_value(NamedValues Entry::*member, ArcIndex arc, const Number& truth) const {
    spend_work(worksheet_.steps.size());
    for (const Entry* entry : entries_in(worksheet_)) {
      for (const auto& [name, text] : entry->*member) {
        if (glossary_.find(Glossary::Sort::activity, name.empty() ? entry->activity : name) != arc)
          continue;
        if (const auto written = checking::read_number(text, std::nullopt))
          return written->value.constant();
      }
    }
    return truth;
  }

  Verdict judge_float(const Schedule& schedule, const FurtherFloat& which, ArcIndex arc,
                      const checking::Written& written, MarkedStep& step) const {
    const Project& project = schedule.project();
    const Number right = further_float(schedule, which, arc);
    const auto [tail, head] = project.network().arc(arc);
    const Number total = own_value(&Entry::total_float, arc, schedule.total_float(arc));
    const Number free = own_value(&Entry::free_float, arc, schedule.free_float(arc));
    const Number harmless = schedule.early_start(arc) + schedule.free_float(arc);
    // Books on arrows measure from the activity's own events, and some leave a negative float as it
    // is.
    std::vector<Number> accepted{right};
    Number follows = right + total - schedule.total_float(arc);
    Text why = say("It is the total float plus the deadline less the duration: $@ + @ - @$.", total,
                   project.problem().deadline.value_or(0), schedule.duration());
    if (which.member == &Entry::interfering_float) {
      accepted.push_back(schedule.late(head) - schedule.early(head));
      follows = total - free;
      why = say("It is the total float less the free float: $@ - @$.", total, free);
    } else if (which.member == &Entry::independent_float) {
      const Number by_events = schedule.early(head) - schedule.late(tail) - schedule.duration(arc);
      accepted.insert(accepted.end(), {harmless - schedule.pushed_start(arc), by_events,
                                       std::max<Number>(0, by_events)});
      follows = std::max<Number>(0, accepted[1] + free - schedule.free_float(arc));
      why =
          say("With every predecessor late, @ starts at @. To move no successor it must start by "
              "@. The float is the difference, or 0 if that is negative.",
              project.arc_name(arc), shown_start(project, schedule.pushed_start(arc)),
              shown_start(project, harmless));
    }
    if (has_lags(project) || in_nodes(project))
      accepted.resize(which.member == &Entry::independent_float ? 2 : 1);
    if (std::any_of(accepted.begin(), accepted.end(),
                    [&](const Number& value) { return written.stands_for(value); }))
      return Verdict::right;
    if (written.stands_for(follows)) {
      step.verdict = std::max(step.verdict, Verdict::follows);
      return Verdict::follows;
    }
    const bool is_another = written.stands_for(total) || written.stands_for(free);
    step.findings.push_back(
        {is_another ? Mistake::further_float_confused : Mistake::arithmetic,
         fmt::format("{} of {}", lower_case(which.heading), project.arc_name(arc)), written.text,
         why, say("It should be @.", right)});
    return Verdict::wrong;
  }

  void mark_floats(const Schedule& schedule, const FurtherFloat& which, const Questions& asked) {
    std::map<ArcIndex, Verdict> verdicts;
    std::set<Time> values;
    for_each_with(which.member, [&](const Entry& entry, MarkedStep& step) {
      checking::CellReader reader(project_, glossary_, std::nullopt, step);
      if (which.member == &Entry::float_to_deadline && !project_.problem().deadline) {
        return reader.refuse(which.key, "",
                             "the problem has no deadline; give one with --deadline");
      }
      NamedValues cells = entry.*which.member;
      if (cells.size() == 1 && cells[0].name.empty()) cells[0].name = entry.activity;
      for (const auto& [arc, written] : reader.values(which.key, Glossary::Sort::activity, cells)) {
        if (project_.is_dummy(arc)) continue;
        verdicts[arc] = std::max(verdicts[arc], judge_float(schedule, which, arc, written, step));
        values.insert(written.value);
      }
    });
    const auto is_this = [&](const FurtherFloat& other) { return other.member == which.member; };
    if (std::none_of(asked.floats.begin(), asked.floats.end(), is_this)) return;
    std::size_t count = 0;
    std::size_t written = 0;
    std::size_t good = 0;
    for (ArcIndex arc = 0; arc < project_.problem().activities.size(); ++arc) {
      if (checking::is_link(project_, arc)) continue;
      ++count;
      const auto found = verdicts.find(arc);
      written += found != verdicts.end() ? 1 : 0;
      good += found != verdicts.end() && found->second != Verdict::wrong ? 1 : 0;
    }
    // Most of these floats are 0, so a column of one constant shows no work.
    const bool is_constant = values.size() == 1 && written > 2 && good < written;
    ask(std::string(which.heading), "every " + lower_case(which.heading),
        "Shared equally among the activities. One constant throughout earns nothing, unless it is "
        "right.",
        kQuestionMarks / 2,
        is_constant  ? 0
        : count == 0 ? Number(1)
                     : Number(good) / count,
        written == count);
  }

  std::vector<ArcIndex> without_links(std::vector<ArcIndex> arcs) const {
    std::erase_if(arcs, [&](ArcIndex arc) { return checking::is_link(project_, arc); });
    std::sort(arcs.begin(), arcs.end());
    return arcs;
  }

  void mark_paths(const Questions& asked) {
    const auto entries = entries_in(worksheet_);
    if (asked.paths == 0 && std::all_of(entries.begin(), entries.end(), [](const Entry* entry) {
          return entry->path_lengths.empty();
        }))
      return;
    const Project& timed = plan_ && marked_on_ == &*plan_ ? project_plan() : project_;
    const std::vector<Number> durations = normal_times(timed);
    const LongestPaths all = longest_paths(timed, durations, kMostPathsLookedUp);
    std::map<std::vector<ArcIndex>, const PathWithLength*> known;
    for (const PathWithLength& path : all.longest) known.emplace(without_links(path.arcs), &path);
    const Phrases words(timed);
    std::set<const PathWithLength*> named;
    std::set<const PathWithLength*> right;
    MarkedStep* last = nullptr;
    for_each_with(&Entry::path_lengths, [&](const Entry& entry, MarkedStep& step) {
      last = &step;
      checking::CellReader reader(project_, glossary_, std::nullopt, step);
      for (const auto& [name, text] : entry.path_lengths) {
        const auto path = reader.sequence("path_lengths", {name});
        const auto length = reader.number("path_lengths", text);
        if (!path) continue;
        std::vector<ArcIndex> arcs = path->activities.value_or(std::vector<ArcIndex>{});
        if (!known.contains(without_links(arcs)))
          checking::path_length(timed, *path, {durations.begin(), durations.end()}, arcs);
        const auto found = known.find(without_links(arcs));
        if (found == known.end()) {
          step.findings.push_back({Mistake::not_a_path,
                                   "path",
                                   name,
                                   all.count == all.longest.size()
                                       ? "That is no path from the start of the project to its end."
                                       : "That is none of the longest paths.",
                                   {}});
          continue;
        }
        named.insert(found->second);
        if (length && length->stands_for(found->second->length)) {
          right.insert(found->second);
        } else if (length) {
          step.findings.push_back(
              {Mistake::arithmetic, "length of " + name, text,
               say("It is $@$.", PathWords(words, durations).sum(found->second->arcs)),
               say("It should be @.", found->second->length)});
        }
      }
    });
    if (asked.paths == 0) return;
    // Of equally long paths at the end of the list, any will do.
    std::vector<const PathWithLength*> due;
    for (const PathWithLength& path : all.longest) {
      if (due.size() < asked.paths && known[without_links(path.arcs)] == &path)
        due.push_back(&path);
    }
    const auto counts = [&](const PathWithLength* path) {
      return path->length >= due.back()->length;
    };
    const auto ties = std::count_if(named.begin(), named.end(), [&](const PathWithLength* path) {
      return path->length == due.back()->length;
    });
    const auto ties_due = std::count_if(due.begin(), due.end(), [&](const PathWithLength* path) {
      return path->length == due.back()->length;
    });
    const auto lacking = std::find_if(due.begin(), due.end(), [&](const PathWithLength* path) {
      return !named.contains(path) && (path->length > due.back()->length || ties < ties_due);
    });
    if (lacking != due.end() && last != nullptr && !options_.is_literal) {
      last->findings.push_back(
          {Mistake::path_missed, "paths", "",
           say("The path @ takes @.", words.chain((*lacking)->arcs), (*lacking)->length),
           "List it too."});
    }
    const Number share = Number(std::count_if(right.begin(), right.end(), counts)) / due.size();
    ask("The paths", "the paths with their lengths",
        "Shared equally among the paths that are asked for, each with its length.", kQuestionMarks,
        lacking == due.end() ? share : std::min(share, Number(due.size() - 1) / due.size()),
        lacking == due.end() || (last != nullptr && !options_.is_literal));
  }

  const Project& project_plan() {
    if (!plain_plan_) plain_plan_.emplace(without_delays(project_.problem()));
    return *plain_plan_;
  }

  void mark_plan(const Questions& asked) {
    const auto entries = entries_in(worksheet_);
    const bool is_given = std::any_of(entries.begin(), entries.end(), [](const Entry* entry) {
      return !entry->planned_duration.empty();
    });
    if (!asked.delay && !is_given) return;
    const Number planned = Schedule(project_plan(), normal_times(project_plan())).duration();
    bool is_right = is_given;
    for_each_with(&Entry::planned_duration, [&](const Entry& entry, MarkedStep& step) {
      const auto written = checking::CellReader(project_, glossary_, std::nullopt, step)
                               .number("planned_duration", entry.planned_duration);
      is_right = is_right && written && written->stands_for(planned);
      if (!written || written->stands_for(planned)) return;
      step.findings.push_back({Mistake::arithmetic, "planned duration", written->text,
                               "It is the length of the longest path without the delay.",
                               say("It should be @.", planned)});
    });
    if (!asked.delay) return;
    ask("The plan", "the planned duration", "The duration without the delay.", kQuestionMarks,
        is_right ? 1 : 0, is_given);
    Number whole = planned;
    for (const Activity& activity : project_.problem().activities) whole += activity.delay;
    for (Finding& finding : marking_.answer.findings) {
      const auto written = finding.key == "duration"
                               ? checking::read_number(finding.written, std::nullopt)
                               : std::nullopt;
      if (written && (written->stands_for(planned) || written->stands_for(whole)))
        finding.mistake = Mistake::float_ignored;
    }
  }

  // The method's parts shrink to make room. The network comes first, as it does in the work.
  std::vector<Part> all_parts() {
    std::size_t room = kFullMarks;
    for (const Part& part : parts_) room -= part.available;
    std::vector<Part> parts = room == 0 ? std::vector<Part>{} : marking_.parts;
    std::size_t before = 0;
    for (Part& part : parts) {
      const std::size_t marks =
          (before + part.available) * room / kFullMarks - before * room / kFullMarks;
      before += part.available;
      part.earned = part.available == 0 ? 0 : part.earned * marks / part.available;
      part.available = marks;
    }
    for (Part& part : parts_)
      parts.insert(part.name == "The network" ? parts.begin() : parts.end(), std::move(part));
    return parts;
  }

  static constexpr std::size_t kMostPathsLookedUp = 200;

  const Project& project_;
  const Worksheet& worksheet_;
  const MarkOptions& options_;
  const MethodMarker& by_method_;
  Glossary glossary_;
  std::optional<Project> own_;          // On the student's events.
  std::optional<Project> plan_;         // That or the project, without the delays.
  std::optional<Project> plain_plan_;   // The project without the delays.
  const Project* marked_on_ = nullptr;  // Whichever the passes were marked on.
  std::vector<bool> is_kept_;           // By step: whether the method saw it.
  Marking marking_;
  std::vector<Part> parts_;
};

}  // namespace

Marking mark_planning(const Project& project, const Worksheet& worksheet,
                      const MarkOptions& options, const MethodMarker& by_method) {
  const Problem& problem = project.problem();
  const bool is_plain = project.kind() == Kind::critical_path;
  const auto entries = entries_in(worksheet);
  const bool has_answers = std::any_of(entries.begin(), entries.end(), [&](const Entry* entry) {
    const auto is_written = [entry](const FurtherFloat& which) {
      return !(entry->*which.member).empty();
    };
    return !entry->network.empty() ||
           (is_plain && (!entry->path_lengths.empty() || !entry->planned_duration.empty() ||
                         std::any_of(kFurtherFloats.begin(), kFurtherFloats.end(), is_written)));
  });
  if (const OwnTask* task = own_task(project)) {
    if (options.method) require_task_allows(project, descriptor_of(*options.method));
    Marking marking = task->mark(project, worksheet, options);
    marking.method = usual_method(project.kind()).method;
    marking.algorithm = usual_method(project.kind()).name();
    marking.asks_for_steps = false;
    marking.as_read = worksheet;
    return marking;
  }
  const bool has_questions = problem.task != Task::solve ||
                             (is_plain && (problem.all_floats || paths_wanted(problem) > 0 ||
                                           !delayed_activities(problem).empty()));
  if (!has_answers && !has_questions) return by_method(project, worksheet);
  return PlanningMarker(project, worksheet, options, by_method).mark();
}

std::optional<Problem> on_own_network(const Project& project, const Worksheet& worksheet) {
  auto drawing = drawing_in(project, worksheet);
  return drawing ? std::move(drawing->own) : std::nullopt;
}

}  // namespace cpmtrace
