// The registry, for the page's menus.
#include "base/random.hpp"
#include "methods/invention/design.hpp"
#include "methods/registry.hpp"
#include "model/preferences.hpp"
#include "narration/story.hpp"
#include "web/bridge/bridge.hpp"

namespace cpmtrace::web {
namespace {

bool invents_problems(const Descriptor& method) {
  Random random(0);
  return !method.exercises->stages({}, {{method.method}}, random).empty();
}

void write_options(JsonWriter& json, const Descriptor& method) {
  json.begin_list();
  for (const MethodOption& option : method.algorithm.options) {
    if (option.name == kBigMOption) continue;
    json.begin_object().key("name").text(option.name).key("sample").text(option.value_name);
    write_texts(json.key("help").text(option.help).key("choices"), option.choices);
    json.end();
  }
  json.end();
}

}  // namespace

void list_methods(const Tree& /*request*/, JsonWriter& reply) {
  reply.key("methods").begin_list();
  for (const Descriptor& method : all_methods()) {
    if (method.node_form_of) continue;  // The problem's diagram chooses these.
    const Kind kind = method.algorithm.kind;
    reply.begin_object().key("name").text(method.name()).key("title").text(method.title());
    reply.key("label").text(method.story->short_name(run_for(kind, {method.method})).plain());
    reply.key("kind")
        .text(name_of(kind))
        .key("topic")
        .text(method.uses_resources ? "Resources" : topic_of(kind));
    reply.key("isUsual").boolean(method.is_usual).key("isImplied").boolean(method.is_implied);
    write_options(reply.key("options"), method);
    reply.key("asksOfDates").boolean(method.dates_of_interest != nullptr);
    reply.key("hasM").boolean(method.has_option(kBigMOption));
    reply.key("hasLabels").boolean(method.form.steps == trace_format::Form::Steps::labellings);
    reply.key("hasGoals").boolean(has_goals(kind)).key("features").begin_list();
    for (const Feature feature : method.exercises->features()) reply.text(feature);
    reply.end().key("hasIterations").boolean(method.exercises->why_no_iterations().empty());
    reply.key("invents").boolean(invents_problems(method)).end();
  }
  reply.end().key("preferences").begin_list();
  for (const Preference& preference : preferences()) {
    reply.begin_object()
        .key("key")
        .text(preference.key)
        .key("values")
        .text(preference.values)
        .key("help")
        .text(preference.help)
        .end();
  }
  reply.end();
}

}  // namespace cpmtrace::web
