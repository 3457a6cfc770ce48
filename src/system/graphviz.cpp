#include "system/graphviz.hpp"

#include "system/process.hpp"

namespace cpmtrace {

LayoutEngine graphviz_layout() {
  return [](const std::string& dot) -> std::optional<std::string> {
    // A batch of graphs gets longer.
    const std::chrono::seconds time_limit(30 + dot.size() / 20000);
    ProcessResult result =
        run_process({.arguments = {"dot", "-Tplain"}, .input = dot, .time_limit = time_limit});
    if (result.outcome != ProcessResult::Outcome::succeeded) return std::nullopt;
    return std::move(result.output);
  };
}

}  // namespace cpmtrace
