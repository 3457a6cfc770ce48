// What the page may ask of the core, and the core of the page. front/protocol.ts gives the shape of
// each request and reply.
#pragma once

#include <optional>

#include "base/json_writer.hpp"
#include "base/tree.hpp"
#include "cpmtrace/problem_file.hpp"
#include "cpmtrace/solver.hpp"
#include "figure/illustrator.hpp"
#include "web/bridge/host.hpp"
#include "worksheet/worksheet.hpp"

namespace cpmtrace::web {

// Each operation writes the members of its reply, or throws InputError.
void list_methods(const Tree& request, JsonWriter& reply);
void read_source(const Tree& request, JsonWriter& reply);
void make_exercise(const Tree& request, JsonWriter& reply);
void find_optimum(const Tree& request, JsonWriter& reply);
void narrate(const Tree& request, JsonWriter& reply);
void export_file(const Tree& request, JsonWriter& reply);
void mark_work(const Tree& request, JsonWriter& reply);
void draw_work(const Tree& request, JsonWriter& reply);
void move_bars(const Tree& request, JsonWriter& reply);
void read_work(const Tree& request, JsonWriter& reply);
void find_class_keys(const Tree& request, JsonWriter& reply);
void read_class_list(const Tree& request, JsonWriter& reply);
void preview_variant(const Tree& request, JsonWriter& reply);
void set_exercise(const Tree& request, JsonWriter& reply);
void recognise_drop(const Tree& request, JsonWriter& reply);
void grade_submissions(const Tree& request, JsonWriter& reply);

// A null if there is no such member.
const Tree& member(const Tree& map, std::string_view key);
inline const std::string& text_at(const Tree& map, std::string_view key) {
  return member(map, key).text;
}
inline bool flag_at(const Tree& map, std::string_view key) { return text_at(map, key) == "true"; }
// Nothing if the member is empty. `label` names its field in a message.
std::optional<Number> number_at(const Tree& map, std::string_view key, std::string_view label);

// The request's `problem`.
Problem problem_in(const Tree& request);
// The same, with the request's `work` or `deadline` in place of its own.
Project project_in(const Tree& request);
// The request's `parameters`, which are the method's own options.
MethodParameters parameters_in(const Tree& request);
// The request's `algorithm`, with the `big_m` and `parameters` that it takes.
SolverOptions options_in(const Tree& request);

// Adds to `notices` why figures are left out, if they are.
std::unique_ptr<Illustrator> illustrator_for(const Project& project, Names& notices);
// Empty if there is no figure.
std::string svg_of(const std::optional<Figure>& figure);
std::string html_of(Section section);
void write_texts(JsonWriter& json, const Names& texts);

}  // namespace cpmtrace::web
