#include "api/trace_io.hpp"

#include "base/format.hpp"
#include "methods/registry.hpp"
#include "read/problem_tree.hpp"

namespace cpmtrace {

TraceWriter trace_writer(std::ostream& output, const Project& project,
                         const SolverOptions& options) {
  return trace_writer(output, run_for(project.kind(), options_as_shown(project, options)));
}

TraceWriter trace_writer(std::ostream& output, const Run& run) {
  const Descriptor& method = descriptor_of(run.method);
  return {output, method.form.is_general() ? run.description.name : method.name(), method.form};
}

bool has_trace_header(const Tree& root) {
  const Tree* algorithm = root.find("algorithm");
  if (algorithm == nullptr) return false;
  const Descriptor* method = find_method(algorithm->text);
  // Another program's keys may come in any order, so its steps wait for the end of the file.
  return method != nullptr && TraceReader::has_header(root, method->form) &&
         (!method->form.is_general() || root.find("method") != nullptr);
}

std::unique_ptr<TraceReader> open_trace(const Tree& root, const Tree* first_step,
                                        const std::string& source, EventSink& sink) {
  const Fields fields = TraceReader::top_level(root, source);
  const std::size_t line = fields.required("algorithm").line;
  Run run = TraceReader::read_run(root, source);
  const Descriptor* known = find_method(run.description.name);
  if (known == nullptr && first_step != nullptr && first_step->find("phase") != nullptr)
    throw InputError(source, line, unknown_method(run.description.name));
  if (known != nullptr && !known->form.is_general() && first_step != nullptr &&
      first_step->find("name") != nullptr) {
    throw InputError(source, line,
                     fmt::format("'{}' is one of cpmtrace's own methods, whose steps have another "
                                 "form; give yours another name",
                                 known->name()));
  }
  auto project = std::make_unique<Project>(problem_from_tree(fields.required("problem"), source));

  run.method = kForeignMethod;
  if (known != nullptr) {
    if (known->algorithm.kind != project->kind())
      refuse_trace(source, line, "the algorithm does not suit the problem");
    try {
      // Where the steps are audited, the rules say what is wrong with M.
      const std::optional<Number> big_m = run.big_m;
      run = run_for(project->kind(), {.method = known->method,
                                      .big_m = known->form.is_general() ? big_m : std::nullopt,
                                      .parameters = run.parameters});
      run.big_m = big_m;
    } catch (const InputError& error) {
      throw InputError(source, line, error.message());
    }
  }
  return std::make_unique<TraceReader>(root, source, std::move(project), run,
                                       descriptor_of(run.method).form, sink);
}

}  // namespace cpmtrace
