#include "base/json_writer.hpp"
#include "methods/pert/findings.hpp"
#include "methods/pert/pert.hpp"
#include "methods/pert/rival_paths.hpp"

namespace cpmtrace::pert {
namespace {

void write_decimal(JsonWriter& json, std::string_view key, const Number& value) {
  json.key(key).text(value.decimal(kPlacesInResults));
}

void write_names(JsonWriter& json, const Project& project, const std::vector<ArcIndex>& arcs) {
  json.begin_list();
  for (const ArcIndex arc : arcs) json.text(project.arc_name(arc));
  json.end();
}

void write_simulation(JsonWriter& json, const Project& project, const Findings& findings,
                      const Simulation& found) {
  json.key("simulation").begin_object().key("runs").number(found.experiment.runs);
  json.key("seed").number(found.experiment.seed);
  json.key("distribution").text(found.experiment.distribution_name());
  write_decimal(json, "mean", found.mean);
  write_decimal(json, "deviation", found.deviation);
  write_decimal(json, "shortest", found.shortest);
  write_decimal(json, "longest", found.longest);
  if (project.problem().deadline) {
    write_decimal(json, "probability", found.share(found.by_deadline));
    write_decimal(json, "standard_error", found.standard_error(found.by_deadline));
    const auto [low, high] = found.interval(found.by_deadline);
    json.key("interval")
        .begin_list()
        .text(low.decimal(kPlacesInResults))
        .text(high.decimal(kPlacesInResults))
        .end();
    write_decimal(json, "path_probability", found.share(found.path_by_deadline));
  }
  if (!findings.between.empty())
    write_decimal(json, "probability_between", found.share(found.between));
  if (findings.confidence) write_decimal(json, "duration_at_confidence", found.at_confidence);
  json.key("percentiles").begin_object();
  for (std::size_t k = 0; k < found.percentiles.size(); ++k)
    write_decimal(json, std::to_string(kPercentiles[k]), found.percentiles[k]);
  json.end().key("criticality").begin_object();
  for (ArcIndex arc = 0; arc < found.critical.size(); ++arc)
    write_decimal(json, project.arc_name(arc), found.share(found.critical[arc]));
  json.end().key("histogram").begin_object();
  json.key("start")
      .number(found.first_edge)
      .key("width")
      .number(found.bar_width)
      .key("counts")
      .begin_list();
  for (const Number& count : found.bars) json.number(count);
  json.end().end().end();
}

}  // namespace

void add_json(JsonWriter& json, const Project& project, const Run& /*run*/,
              const Solution& solution) {
  const Findings findings = findings_in(solution);
  const Normal& duration = findings.duration;
  const std::optional<Number>& deadline = project.problem().deadline;
  json.key("variance").number(duration.variance);
  write_decimal(json, "deviation", duration.deviation());
  if (deadline) {
    if (!duration.is_certain()) write_decimal(json, "z", duration.z(*deadline));
    write_decimal(json, "probability", duration.chance_by(*deadline));
    write_decimal(json, "probability_after", 1 - duration.chance_by(*deadline));
  }
  if (!findings.between.empty())
    write_decimal(json, "probability_between",
                  duration.chance_between(findings.between[0], findings.between[1]));
  if (findings.confidence)
    write_decimal(json, "duration_at_confidence", duration.duration_at(*findings.confidence));

  const UncertainProject uncertain(project);
  json.key("variances").begin_object();
  for (ArcIndex arc = 0; arc < uncertain.activities().size(); ++arc)
    json.key(project.arc_name(arc)).number(uncertain.variance(arc));
  json.end().key("near_critical_paths").begin_list();
  for (const UncertainPath& path : rival_paths(uncertain, findings).shown) {
    write_names(json.begin_object().key("activities"), project, path.activities);
    json.key("mean").number(path.duration.mean).key("variance").number(path.duration.variance);
    if (deadline) write_decimal(json, "probability", path.duration.chance_by(*deadline));
    json.end();
  }
  json.end();
  if (findings.simulation) write_simulation(json, project, findings, *findings.simulation);
}

}  // namespace cpmtrace::pert
