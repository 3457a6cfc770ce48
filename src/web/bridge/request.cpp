// What the operations share.
#include "base/fields.hpp"
#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "document/drawing/picture_formats.hpp"
#include "document/html.hpp"
#include "figure/drawing_illustrator.hpp"
#include "methods/registry.hpp"
#include "read/problem_tree.hpp"
#include "web/bridge/bridge.hpp"

namespace cpmtrace::web {

const Tree& member(const Tree& map, std::string_view key) {
  static const Tree nothing;
  const Tree* found = map.find(key);
  return found == nullptr ? nothing : *found;
}

std::optional<Number> number_at(const Tree& map, std::string_view key, std::string_view label) {
  const std::string_view text = trimmed(text_at(map, key));
  if (text.empty()) return std::nullopt;
  auto number = parse_number(text, "", 0);
  if (!number || number->sign() < 0) {
    throw InputError(fmt::format("{} is {}; write a number of 0 or more, as 7, 2.5 or 37/3", label,
                                 in_quotes(text)));
  }
  return number;
}

Problem problem_in(const Tree& request) {
  return problem_from_tree(parse_yaml_in_page(text_at(request, "problem"), ""), "");
}

Project project_in(const Tree& request) {
  Problem problem = problem_in(request);
  if (auto work = number_at(request, "work", "the work")) problem.work = std::move(work);
  if (auto deadline = number_at(request, "deadline", "the deadline"))
    problem.deadline = std::move(deadline);
  return Project(std::move(problem));
}

MethodParameters parameters_in(const Tree& request) {
  MethodParameters parameters;
  for (const Tree& item : member(request, "parameters").items) {
    if (!trimmed(item.text).empty()) parameters[item.key] = trimmed(item.text);
  }
  return parameters;
}

SolverOptions options_in(const Tree& request) {
  const std::string& name = text_at(request, "algorithm");
  if (name.empty()) return {};
  const Descriptor& method = descriptor_of(method_named(name));
  SolverOptions options{method.method};
  if (method.has_option(kBigMOption)) options.big_m = number_at(request, "big_m", "M");
  options.parameters = parameters_in(request);
  return options_within(method, std::move(options));
}

std::unique_ptr<Illustrator> illustrator_for(const Project& project, Names& notices) {
  return make_illustrator(project, lay_out_in_page,
                          [&notices](const std::string& notice) { notices.push_back(notice); });
}

std::string svg_of(const std::optional<Figure>& figure) {
  return figure ? to_svg(*figure->drawing) : "";
}

std::string html_of(Section section) {
  section.title = {};
  return to_html_fragment({.sections = {std::move(section)}});
}

void write_texts(JsonWriter& json, const Names& texts) {
  json.begin_list();
  for (const std::string& text : texts) json.text(text);
  json.end();
}

}  // namespace cpmtrace::web
