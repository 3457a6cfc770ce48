#pragma once

#include "base/fields.hpp"
#include "base/name_index.hpp"
#include "cpmtrace/event.hpp"
#include "trace/vocabulary.hpp"

namespace cpmtrace {

// Reads the names and values in a trace of one project. Every fault is an InputError with its line.
class TraceValues {
 public:
  // General steps may come from any program, so a fault in them has another mend.
  TraceValues(const Project& project, const std::string& source, bool is_general);

  [[noreturn]] void refuse(std::size_t line, const std::string& fault) const;

  NodeIndex node(const Tree& name) const {
    return look_up(nodes_, name, as_text(name, source_), "event");
  }
  ArcIndex arc(const Tree& name) const {
    return look_up(arcs_, name, as_text(name, source_), "arc");
  }
  Time time(const Tree& value) const;
  Number number(const Tree& value) const;

  // These take an absent value as empty.
  std::vector<Change> by_node(const Tree* map) const { return changes(nodes_, map, "event"); }
  std::vector<Change> by_arc(const Tree* map) const { return changes(arcs_, map, "arc"); }
  std::vector<ArcIndex> path(const Tree* list) const;

  // Overwrites those of `values` that a map of arcs names.
  std::vector<Number> numbers_by_arc(const Tree* map, std::vector<Number> values) const;
  // The map must name every event.
  std::vector<Time> all_times(const Tree& map) const;

 private:
  std::size_t look_up(const NameIndex& names, const Tree& place, const std::string& name,
                      std::string_view what) const;
  std::vector<Change> changes(const NameIndex& names, const Tree* map, std::string_view what) const;

  const Project& project_;
  const std::string& source_;
  bool is_general_;
  NameIndex nodes_;
  NameIndex arcs_;
};

// Throws the error for a trace whose content cannot be what cpmtrace wrote.
[[noreturn]] void refuse_trace(const std::string& source, std::size_t line,
                               const std::string& fault);

template <typename Enum>
Enum enum_in_trace(const Tree& value, const std::string& source) {
  const std::string name = as_text(value, source);
  if (const auto known = from_name<Enum>(name)) return *known;
  refuse_trace(source, value.line, "'" + name + "' is no known " + value.key);
}

}  // namespace cpmtrace
