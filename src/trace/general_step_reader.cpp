#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "trace/trace_reader.hpp"

namespace cpmtrace {

void TraceReader::read_general_step(const Tree& item) {
  const Fields fields(item, source_, "a general step",
                      {"step", "name", "line", "reason", "events", "activities", "numbers",
                       "event_values", "activity_values"});
  const std::string due = std::to_string(++steps_);
  if (const Tree* number = fields.find("step"); number && number->text != due)
    values_.refuse(number->line,
                   fmt::format("this is step {}, not {}", due, in_quotes(number->text)));
  GeneralStep step{as_text(fields.required("name"), source_), fields.text("reason")};
  if (const Tree* line = fields.find("line")) {
    if (!is_digits(line->text) || line->text.size() > 9)
      values_.refuse(line->line, "'line' must be the number of a line of the pseudocode");
    step.line = std::stoul(line->text);
  }
  const auto read_each = [&](std::string_view key, auto& things, const auto& read_one) {
    const Tree* map = fields.find(key);
    if (!map) return;
    for (const Tree& entry : as_map(*map, source_))
      things.emplace_back(printable(entry.key), read_one(entry));
  };
  read_each("events", step.events, [&](const Tree& list) {
    std::vector<NodeIndex> nodes;
    for (const Tree& name : as_list(list, source_)) nodes.push_back(values_.node(name));
    return nodes;
  });
  read_each("activities", step.activities, [&](const Tree& list) { return values_.path(&list); });
  read_each("numbers", step.numbers, [&](const Tree& value) { return values_.time(value); });
  read_each("event_values", step.event_values,
            [&](const Tree& map) { return values_.by_node(&map); });
  read_each("activity_values", step.activity_values,
            [&](const Tree& map) { return values_.by_arc(&map); });
  if (const auto fault = guard_.fault(step)) throw InputError(source_, item.line, *fault);
  sink_.record_step(step);
}

}  // namespace cpmtrace
