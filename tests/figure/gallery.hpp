// Every figure of a project, for tests that hold for all of them.
#pragma once

#include "document/drawing/drawing.hpp"
#include "figure/drawing_illustrator.hpp"

namespace cpmtrace::testing {

std::vector<Method> methods_for(const Project& project);
Recording record(const Project& project, Method method);

struct Gallery {
  Gallery(const Project& project, const LayoutEngine& engine);

  std::vector<Drawing>
      networks;  // The problem, the start, each step and the optimum, by each method.
  std::vector<Drawing> charts;
  std::vector<std::string> notices;
};

std::vector<figure::Lettering> letterings_of(const Drawing& drawing);
std::vector<std::string> texts_of(const Drawing& drawing);

}  // namespace cpmtrace::testing
