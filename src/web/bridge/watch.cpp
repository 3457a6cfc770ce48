// Solves a problem, and tells, draws or exports the runs.
#include <algorithm>
#include <deque>
#include <sstream>

#include "api/trace_io.hpp"
#include "base/format.hpp"
#include "cpmtrace/error.hpp"
#include "document/back_ends.hpp"
#include "document/drawing/picture_formats.hpp"
#include "document/html.hpp"
#include "methods/kinds/slider.hpp"
#include "methods/narrate.hpp"
#include "methods/registry.hpp"
#include "methods/run_pair.hpp"
#include "methods/solving.hpp"
#include "narration/reading_record.hpp"
#include "web/bridge/bridge.hpp"

namespace cpmtrace::web {
namespace {

// The run that a request names, or for the algorithm `both` the two that are usually compared.
class Runs {
 public:
  Runs(const Project& project, const Tree& request, const NarrationOptions& options,
       bool limits_length = false)
      : project_(project), options_(options) {
    const auto run = [&](const SolverOptions& solver) {
      solve(project, solver, &records_.emplace_back(options, limits_length));
    };
    if (text_at(request, "algorithm") != "both") {
      run(options_in(request));
      return;
    }
    const auto [first, second] =
        runs_to_compare(project, {.big_m = number_at(request, "big_m", "M")});
    run(first);
    run(second);
  }

  const Run& run() const { return records_.front().run; }
  Solution& solution() { return std::get<Finished>(records_.front().events.back()).solution; }

  std::optional<Figure> curve(Illustrator& illustrator) const {
    return Narrator(project_, recordings(), options_, illustrator).curve();
  }

  Document told(Illustrator& illustrator) const {
    return Narrator(project_, recordings(), options_, illustrator).document();
  }

 private:
  std::vector<const Recording*> recordings() const {
    std::vector<const Recording*> all;
    all.reserve(records_.size());
    for (const ReadingRecord& record : records_) all.push_back(&record);
    return all;
  }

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

std::string exported_figure(const Tree& request) {
  const Project project = project_in(request);
  Runs runs(project, request, {});
  Names notices;
  const auto illustrator = illustrator_for(project, notices);
  const std::string& show = text_at(request, "show");
  const auto figure = show == "network"      ? illustrator->network()
                      : show == "optimum"    ? illustrator->optimum(runs.solution())
                      : show == "late-gantt" ? illustrator->late_gantt(runs.solution())
                      : show == "gantt"      ? illustrator->gantt(runs.solution())
                                             : runs.curve(*illustrator);
  if (!figure) throw InputError("this figure cannot be drawn; " + join(notices, "; "));
  return text_at(request, "format") == "tikz" ? to_tikz(*figure->drawing) : svg_of(figure);
}

std::string exported_trace(const Tree& request) {
  std::ostringstream output;
  const Project project = project_in(request);
  TraceWriter writer = trace_writer(output, project, options_in(request));
  solve(project, options_in(request), &writer);
  return output.str();
}

}  // namespace

void find_optimum(const Tree& request, JsonWriter& reply) {
  const Project project = project_in(request);
  Runs runs(project, request, {.detail = Detail::summary});
  const Solution solution = runs.solution();
  const auto dates = descriptor_of(runs.run().method).dates_of_interest;
  const auto [now, stops] =
      dates != nullptr
          ? slider_over(dates(solution), project.problem().deadline.value_or(solution.duration))
          : slider_for(project, problem_in(request), runs.solution());

  Names notices;
  const auto illustrator = illustrator_for(project, notices);
  reply.key("answer").text(html_of(answer_in_brief(project, runs.run(), solution,
                                                   optimum_beside(project, runs.run(), solution))));
  const auto curve = stops.empty() ? std::nullopt : runs.curve(*illustrator);
  reply.key("svg").text(svg_of(curve ? curve : illustrator->gantt(solution)));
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
