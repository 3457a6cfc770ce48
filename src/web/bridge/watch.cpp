// Solves a problem, and tells, draws or exports the runs.
#include <algorithm>
#include <deque>
#include <sstream>

#include "base/format.hpp"
#include "cpmtrace/error.hpp"
#include "document/back_ends.hpp"
#include "document/drawing/picture_formats.hpp"
#include "document/html.hpp"
#include "model/curve.hpp"
#include "narration/answer.hpp"
#include "narration/reading_record.hpp"
#include "trace/trace_writer.hpp"
#include "web/bridge/bridge.hpp"

namespace cpmtrace::web {
namespace {

// The run that a request names, or Jewell's and Kobayashi's for the algorithm `both`.
class Runs {
 public:
  Runs(const Project& project, const Tree& request, const NarrationOptions& options,
       bool limits_length = false)
      : project_(project), options_(options) {
    const auto run = [&](const SolverOptions& solver) {
      solve(project, solver, &records_.emplace_back(options, limits_length));
    };
    if (text_at(request, "algorithm") == "both") run({Method::jewell});
    run(options_in(request));
  }

  const Solution& solution() const { return records_.front().solution(); }

  // A work curve ends near its optimum. Drawn so, its axes would move instead of the optimum.
  void extend_work_curve(const Number& work) {
    Solution& solution = std::get<Finished>(records_.front().events.back()).solution;
    const CurvePoint& last = solution.curve.back();
    if (work <= last.value || solution.last_slope == 0) return;
    const Number duration = last.duration + (work - last.value) / solution.last_slope;
    solution.curve = work_breakpoints(solution.curve, solution.last_slope, duration);
  }

  std::optional<Figure> curve(Illustrator& illustrator) const {
    std::vector<const Recording*> recordings;
    recordings.reserve(records_.size());
    for (const ReadingRecord& record : records_) recordings.push_back(&record);
    return illustrator.curve(recordings);
  }

  Document told(Illustrator& illustrator) const {
    if (records_.size() == 1) return walkthrough(project_, records_[0], options_, illustrator);
    return comparison(project_, records_[0], records_[1], options_, illustrator);
  }

 private:
  const Project& project_;
  NarrationOptions options_;
  std::deque<ReadingRecord> records_;
};

Document document_for(const Tree& request, bool for_player, Names& notices) {
  const Project project = project_in(request);
  const auto illustrator = illustrator_for(project, notices);
  try {
    const Detail detail = flag_at(request, "labels") ? Detail::labels : Detail::steps;
    return Runs(project, request, {.detail = detail, .for_player = for_player}, true)
        .told(*illustrator);
  } catch (const TooLongToRead&) {
    notices.emplace_back("the steps are too many to tell in full, so each has one line");
  }
  try {
    return Runs(project, request, {.detail = Detail::summary}, true).told(*illustrator);
  } catch (const TooLongToRead&) {
    throw InputError("the steps are too many to show; download the trace instead");
  }
}

// Round numbers from `least` to `most`, among the `stops` that are given.
std::vector<Number> with_round_numbers(std::vector<Number> stops, const Number& least,
                                       const Number& most) {
  constexpr int kFewest = 6;
  constexpr int kMost = 120;
  Number step = 1;
  while (most - least > step * kMost) step *= 10;
  while (most > least && most - least < step * kFewest) step /= 2;
  for (Number stop = (least / step).floor() * step; stop <= most; stop += step) {
    if (stop >= least) stops.push_back(stop);
  }
  std::sort(stops.begin(), stops.end());
  stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
  return stops;
}

// Where the slider for the deadline can stand.
std::vector<Number> deadline_stops(const Solution& solution, const Number& now) {
  std::vector<Number> stops{now};
  for (const CurvePoint& point : solution.curve) stops.push_back(point.duration);
  return with_round_numbers(std::move(stops), solution.curve.front().duration,
                            solution.curve.back().duration);
}

// The same for U. The range follows the problem's `own` U, so that it stays put during a drag.
std::vector<Number> work_stops(const Solution& solution, const Number& now, const Number& own) {
  std::vector<Number> stops{own, 1};
  const Curve& curve = solution.curve;
  for (const CurvePoint& bend :
       work_breakpoints(curve, solution.last_slope, curve.front().duration)) {
    stops.push_back(bend.value);
  }
  const Number most = *std::max_element(stops.begin(), stops.end()) * 3 / 2;
  stops.push_back(now);
  return with_round_numbers(std::move(stops), 0, most);
}

std::string exported_figure(const Tree& request) {
  const Project project = project_in(request);
  const Runs runs(project, request, {});
  Names notices;
  const auto illustrator = illustrator_for(project, notices);
  const std::string& show = text_at(request, "show");
  const auto figure = show == "network"   ? illustrator->network()
                      : show == "optimum" ? illustrator->optimum(runs.solution())
                      : show == "gantt"   ? illustrator->gantt(runs.solution())
                                          : runs.curve(*illustrator);
  if (!figure) throw InputError("this figure cannot be drawn; " + join(notices, "; "));
  return text_at(request, "format") == "tikz" ? to_tikz(*figure->drawing) : svg_of(figure);
}

std::string exported_trace(const Tree& request) {
  std::ostringstream output;
  TraceWriter writer(output);
  solve(project_in(request), options_in(request), &writer);
  return output.str();
}

}  // namespace

void find_optimum(const Tree& request, JsonWriter& reply) {
  const Project project = project_in(request);
  Runs runs(project, request, {.detail = Detail::summary});
  const Solution solution = runs.solution();
  const Problem& problem = project.problem();
  Number now = problem.deadline.value_or(solution.duration);
  std::vector<Number> stops;
  if (project.kind() == Kind::time_cost) stops = deadline_stops(solution, now);
  if (project.kind() == Kind::divisible) {
    now = problem.work.value_or(0);
    stops = work_stops(solution, now, problem_in(request).work.value_or(0));
    runs.extend_work_curve(stops.back());
  }
  Names notices;
  const auto illustrator = illustrator_for(project, notices);
  reply.key("answer").text(html_of(answer_section(Phrases(project), solution)));
  reply.key("svg").text(
      svg_of(stops.empty() ? illustrator->gantt(solution) : runs.curve(*illustrator)));
  reply.key("now").number(now).key("stops").begin_list();
  for (const Number& stop : stops) reply.number(stop);
  reply.end();
}

void narrate(const Tree& request, JsonWriter& reply) {
  Names notices;
  reply.key("html").text(to_html_fragment(document_for(request, true, notices)));
  write_texts(reply.key("notices"), notices);
}

void export_file(const Tree& request, JsonWriter& reply) {
  const std::string& format = text_at(request, "format");
  Names notices;
  reply.key("text").text(format == "trace"   ? exported_trace(request)
                         : format == "latex" ? to_latex(document_for(request, false, notices))
                         : format == "html"  ? to_html(document_for(request, true, notices))
                                             : exported_figure(request));
}

}  // namespace cpmtrace::web
