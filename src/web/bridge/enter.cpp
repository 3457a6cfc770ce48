// Reads or invents a problem, and describes it for the page.
#include <algorithm>
#include <sstream>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "document/html.hpp"
#include "exercise/generator.hpp"
#include "exercise/setting.hpp"
#include "methods/kinds/slider.hpp"
#include "methods/narrate.hpp"
#include "methods/registry.hpp"
#include "model/estimates.hpp"
#include "model/preferences.hpp"
#include "model/problem_writer.hpp"
#include "model/schedule.hpp"
#include "read/problem_rules.hpp"
#include "read/problem_table.hpp"
#include "read/problem_text.hpp"
#include "read/problem_tree.hpp"
#include "read/records.hpp"
#include "read/schedulers/schedulers.hpp"
#include "web/bridge/bridge.hpp"

namespace cpmtrace::web {
namespace {

// A longer problem is edited as text, and is too long to work by hand.
constexpr std::size_t kMostRowsEdited = 200;

std::string yaml_of(const Problem& problem) {
  std::ostringstream yaml;
  write_problem(yaml, problem);
  return yaml.str();
}

// In the order of the resources.
std::string demands_text(const Problem& problem, const Activity& activity) {
  Names amounts(problem.resources.size(), "0");
  for (std::size_t k = 0; k < activity.demands.size(); ++k) {
    const auto& [name, amount] = activity.demands[k];
    for (std::size_t r = 0; r < amounts.size(); ++r) {
      if (name.empty() ? r == k : name == problem.resources[r].name) amounts[r] = amount.str();
    }
  }
  return join(amounts, ", ");
}

// The grid lists the resources with commas between them.
bool has_plain_resources(const Problem& problem) {
  return std::all_of(problem.resources.begin(), problem.resources.end(), [](const auto& resource) {
    return resource.name.find_first_of(",;=:") == std::string::npos;
  });
}

void write_row(JsonWriter& json, const Problem& problem, const Activity& activity) {
  json.begin_object().key("id").text(activity.id).key("name").text(activity.name);
  json.key("from").text(activity.from).key("to").text(activity.to);
  write_texts(json.key("after"), activity.after);
  if (activity.divisible) {
    json.key("divisible").text("true");
  } else if (activity.estimates.empty() || activity.duration != mean_of(activity.estimates)) {
    json.key("duration").number(activity.duration - activity.delay);
  }
  if (const auto& times = activity.estimates; !times.empty())
    json.key("optimistic")
        .number(times[0])
        .key("likely")
        .number(times[1])
        .key("pessimistic")
        .number(times[2]);
  if (activity.variance) json.key("variance").number(*activity.variance);
  if (activity.not_before != 0) json.key("not_before").number(activity.not_before);
  if (activity.delay != 0) json.key("delay").number(activity.delay);
  if (!problem.resources.empty()) json.key("demand").text(demands_text(problem, activity));
  if (activity.cost != 0) json.key("cost").number(activity.cost);
  if (activity.crash_duration)
    json.key("crash_duration").number(*activity.crash_duration - activity.delay);
  const Number saved = activity.duration - activity.crash_duration.value_or(activity.duration);
  if (saved != 0 && activity.cost != 0) {
    json.key("crash_cost").number(activity.cost + activity.slope * saved);
  } else if (saved != 0 || activity.slope != 0) {
    json.key("slope").number(activity.slope);
  }
  json.end();
}

// The problem as it was written, without the ids that validation fills in.
void write_table(JsonWriter& json, const Problem& problem) {
  json.begin_object().key("settings").begin_object();
  json.key("title").text(problem.title).key("unit").text(problem.unit);
  for (const Setting& setting : kSettings) {
    if (const auto& value = problem.*setting.member) json.key(setting.key).number(*value);
  }
  for (const Preference& preference : preferences()) {
    if (const std::string value = preference.get(problem); !value.empty())
      json.key(preference.key).text(value);
  }
  Names resources;
  for (const auto& [name, limit] : problem.resources)
    resources.push_back(limit ? name + "=" + limit->str() : name);
  if (!resources.empty()) json.key("resources").text(join(resources, ", "));
  json.end().key("rows").begin_list();
  for (const Activity& activity : problem.activities) write_row(json, problem, activity);
  json.end().end();
}

// A crash cost is kept only as a slope, which a crash time above the normal one does not have.
bool suits_the_grid(const Problem& problem) {
  const auto has_slope = [](const Activity& activity) {
    return activity.crash_duration <= activity.duration;
  };
  // A demand for an unknown resource would have no place.
  const auto has_demands = [](const Activity& activity) { return !activity.demands.empty(); };
  return problem.activities.size() <= kMostRowsEdited &&
         std::none_of(problem.activities.begin(), problem.activities.end(), has_demands) &&
         std::all_of(problem.activities.begin(), problem.activities.end(), has_slope);
}

// All that a step can depend on, so that work outlives a change of wording.
std::string essence_of(Problem problem) {
  problem.title = problem.unit = "";
  if (problem.diagram != Diagram::strict_arrows) problem.diagram = Diagram::automatic;
  for (Activity& activity : problem.activities) activity.name.clear();
  return yaml_of(problem);
}

void write_network(JsonWriter& json, const Project& project) {
  const Network& network = project.network();
  json.begin_object().key("events").begin_list();
  for (NodeIndex node = 0; node < network.node_count(); ++node) json.text(network.node_name(node));
  json.end().key("activities").begin_list();
  for (const Activity& activity : project.problem().activities) json.text(activity.id);
  json.end().end();
}

void describe(const Problem& problem, Names notices, JsonWriter& reply) {
  const Project project(problem);
  Illustrator no_figures;
  const Descriptor* invited = method_that_invites(project);
  const Descriptor& shown = invited != nullptr ? *invited : usual_method(project.kind());
  Section statement =
      problem_statement(project, run_for(project.kind(), {shown.method}), no_figures);
  if (invited != nullptr) reply.key("preferred").text(invited->name());
  reply.key("yaml").text(yaml_of(project.problem()));
  reply.key("essence").text(essence_of(project.problem()));
  reply.key("kind").text(name_of(project.kind()));
  reply.key("methods").begin_list();
  for (const Descriptor* method : methods_for(project)) reply.text(method->name());
  reply.end();
  if (const auto [key, label] = slider_setting(project.kind()); !key.empty())
    reply.key("slider").begin_object().key("key").text(key).key("label").text(label).end();
  reply.key("title").text(title_of(project).plain());
  // The question stands just before the table.
  const auto table =
      std::find_if(statement.blocks.begin(), statement.blocks.end(),
                   [](const Block& block) { return std::holds_alternative<Table>(block); });
  reply.key("question")
      .text(html_of({.blocks = {table == statement.blocks.begin() ? *table : *std::prev(table)}}));
  statement.blocks.erase(table == statement.blocks.begin() ? table : std::prev(table));
  reply.key("showsData").boolean(problem.task != Task::solve);
  reply.key("data").text(html_of(std::move(statement)));
  reply.key("svg").text(
      svg_of(shown.story->given_network(project, *illustrator_for(project, notices))));
  write_texts(reply.key("notices"), notices);
  if (problem.activities.size() > kMostRowsEdited) return;
  if (has_plain_resources(problem)) write_table(reply.key("table"), problem);
  write_network(reply.key("network"), project);
}

// A table cannot say how it is to be drawn, and most courses draw predecessors as boxes.
Problem in_boxes(Problem problem) {
  const auto needs_arrows = [](const Activity& activity) {
    return !activity.from.empty() || activity.divisible;
  };
  if (std::none_of(problem.activities.begin(), problem.activities.end(), needs_arrows))
    problem.diagram = Diagram::nodes;
  return problem;
}

// The activity with the most float, so that the answer needs that float.
void delay_beyond_float(Problem& problem) {
  const Project project(problem);
  const Schedule schedule(project, normal_times(project));
  ArcIndex late = 0;
  for (ArcIndex arc = 0; arc < problem.activities.size(); ++arc) {
    if (schedule.total_float(arc) > schedule.total_float(late)) late = arc;
  }
  Activity& activity = problem.activities[late];
  activity.delay = schedule.total_float(late) + 1 + (activity.duration / 3).floor();
  activity.duration += activity.delay;
}

Problem problem_in_file(const Tree& request, Names& notices, JsonWriter& reply) {
  const std::string& name = text_at(request, "name");
  const std::string& bytes = text_at(request, "bytes");
  const ReadOptions options{
      .columns = text_at(request, "columns"),
      .on_notice = [&notices](const std::string& notice) { notices.push_back(notice); },
      .keeps_resources = true};
  if (is_zip(bytes)) {
    Problem problem =
        in_boxes(problem_from_sheets(page_libraries().read_workbook(bytes, name), name, options));
    reply.key("text").text(yaml_of(problem)).key("isConverted").boolean(true);
    return problem;
  }
  DecodedText decoded = decode_problem(bytes, name, options, page_libraries().convert_page);
  reply.key("text").text(decoded.text);
  const TextFormat format = format_of(decoded.text, name);
  if (format == TextFormat::xml) {
    const auto parse = [&](std::string_view text, XmlWalker& walker) {
      parse_xml_in_page(text, name, walker);
    };
    return problem_from_xml(decoded.text, parse, name, options);
  }
  if (format != TextFormat::yaml)
    return in_boxes(problem_from_text(std::move(decoded), name, options));
  list_json_lines(decoded.text);
  const Tree root = parse_yaml_in_page(decoded.text, name);
  const bool is_wanted = !options.columns.empty();
  std::optional<Cells> records = is_wanted ? records_as_cells(root, name, true) : std::nullopt;
  try {
    if (!records) return problem_from_tree(root, name);
  } catch (const InputError&) {
    records = records_as_cells(root, name, false);
    if (!records) throw;
  }
  return in_boxes(problem_from_cells(*records, options));
}

}  // namespace

// A fault in the problem is part of the reply, so that a file's text can be shown beside it.
void read_source(const Tree& request, JsonWriter& reply) {
  Names notices;
  std::optional<Problem> problem;
  try {
    const Tree* table = request.find("table");
    problem =
        table != nullptr ? problem_from_tree(*table, "") : problem_in_file(request, notices, reply);
    const Project validated(*problem);
  } catch (const InputError& error) {
    reply.key("fault").begin_object().key("message").text(error.message());
    reply.key("line").integer(error.line()).end();
    // A table that only lacks a setting, or has a cycle, is easiest to mend in the grid.
    if (problem && suits_the_grid(*problem)) write_table(reply.key("table"), *problem);
    return;
  }
  describe(*problem, std::move(notices), reply.key("problem").begin_object());
  reply.end();
}

void make_exercise(const Tree& request, JsonWriter& reply) {
  constexpr std::size_t kMostSeedDigits = 18;
  const std::string seed(trimmed(text_at(request, "seed")));
  if (!is_digits(seed) || seed.size() > kMostSeedDigits)
    throw InputError("the seed must be a whole number of up to 18 digits, such as 7");
  const Method method = method_named(text_at(request, "algorithm"));
  const Kind kind = kind_solved_by(method);
  std::vector<Wish> wishes;
  add_wishes(wishes, {text_at(request, "with")}, true);
  Problem problem =
      fresh_problem(kind, from_name<Level>(text_at(request, "level")).value_or(Level::medium),
                    std::stoull(seed), method, wishes);
  for (const Preference& preference : preferences()) {
    if (const auto& value = text_at(member(request, "preferences"), preference.key); !value.empty())
      set_preference(problem, preference, preference.key, value);
  }
  if (flag_at(request, "isDelayed")) delay_beyond_float(problem);
  // A task that this problem cannot set is refused here, where another can still be chosen.
  Illustrator no_figures;
  problem_statement(Project(problem), run_for(kind, {method}), no_figures);
  reply.key("yaml").text(yaml_of(problem));
}

}  // namespace cpmtrace::web
