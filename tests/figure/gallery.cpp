#include "figure/gallery.hpp"

#include "cpmtrace/solver.hpp"
#include "methods/narrate.hpp"

namespace cpmtrace::testing {
namespace {

void keep(std::vector<Drawing>& drawings, const std::optional<Figure>& figure) {
  if (figure) drawings.push_back(*figure->drawing);
}

}  // namespace

std::vector<Method> methods_for(const Project& project) {
  if (project.kind() == Kind::divisible) return {Method::jewell, Method::kobayashi};
  return {project.kind() == Kind::time_cost ? Method::fulkerson : Method::critical_path};
}

Recording record(const Project& project, Method method) {
  Recording recording;
  solve(project,
        {.method = project.kind() == Kind::divisible ? std::optional(method) : std::nullopt},
        &recording);
  return recording;
}

Gallery::Gallery(const Project& project, const LayoutEngine& engine) {
  const auto illustrator = make_illustrator(
      project, engine, [this](const std::string& notice) { notices.push_back(notice); });
  keep(networks, illustrator->network());
  std::vector<Recording> recordings;
  for (const Method method : methods_for(project)) recordings.push_back(record(project, method));
  std::vector<const Recording*> runs;
  for (const Recording& recording : recordings) {
    const Narrator narrator(project, {&recording}, {}, *illustrator);
    for (std::size_t step = 0; step <= recording.step_count(); ++step) {
      keep(networks, narrator.step_figure(step));
      if (step > 0) keep(charts, narrator.curve(step));
    }
    keep(networks, illustrator->optimum(recording.solution()));
    keep(charts, illustrator->gantt(recording.solution()));
    runs.push_back(&recording);
  }
  keep(charts, Narrator(project, runs, {}, *illustrator).curve());
}

std::vector<figure::Lettering> letterings_of(const Drawing& drawing) {
  std::vector<figure::Lettering> letterings;
  for (const figure::Part& part : drawing.parts) {
    for (const figure::Shape& shape : part.shapes) {
      if (const auto* lettering = std::get_if<figure::Lettering>(&shape))
        letterings.push_back(*lettering);
    }
  }
  return letterings;
}

std::vector<std::string> texts_of(const Drawing& drawing) {
  std::vector<std::string> texts;
  for (const figure::Lettering& lettering : letterings_of(drawing))
    texts.push_back(lettering.text.plain());
  return texts;
}

}  // namespace cpmtrace::testing
