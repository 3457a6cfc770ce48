#include "methods/pert/audit.hpp"

#include "base/format.hpp"
#include "methods/registry.hpp"
#include "trace/replay.hpp"

namespace cpmtrace::pert {
namespace {

class Repetition : public checking::Audit {
 public:
  Repetition(const Project& project, const Run& run) { solve(project, options_for(run), &right_); }

  void confirm(const Event& event) override {
    if (std::holds_alternative<Started>(event)) return;
    const auto* finished = std::get_if<Finished>(&event);
    if (finished == nullptr) checking::refuse_trace("action", "", "The method has no such step.");
    if (done_ < right_.steps.size())
      checking::refuse_trace("steps", "",
                             say("The step '@' is missing.", right_.steps[done_].name));
    const auto& written = finished->solution.results;
    for (const auto& [name, numbers] : right_.solution().results) {
      if (const auto found = written.find(name); found != written.end() && found->second == numbers)
        continue;
      checking::refuse_trace(name, "", "The problem and the options do not give this result.",
                             numbers.size() == 1 ? say("They give @.", numbers[0]) : Text());
    }
    if (written.size() != right_.solution().results.size())
      checking::refuse_trace("results", "", "There is a result that was not asked for.");
  }

  void confirm_step(const GeneralStep& step) override {
    if (done_ == right_.steps.size())
      checking::refuse_trace("action", step.name, "The method has no further step.");
    const GeneralStep& right = right_.steps[done_++];
    if (step.name != right.name || step.line != right.line)
      checking::refuse_trace("action", step.name,
                             say("The next step is '@', of line @.", right.name, right.line));
    if (step != right)
      checking::refuse_trace("values", "", "The problem and the options do not give these values.");
  }

 private:
  Recording right_;
  std::size_t done_ = 0;
};

}  // namespace

std::unique_ptr<checking::Audit> audit_of(const Project& project, const Run& run) {
  return std::make_unique<Repetition>(project, run);
}

}  // namespace cpmtrace::pert
