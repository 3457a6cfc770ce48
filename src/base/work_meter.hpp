// A budget counted in work, so that the same input runs out of it on every machine. It belongs to
// the thread because the arithmetic of long numbers, the usual way to run away, must draw on it.
#pragma once

#include <cstdint>
#include <stdexcept>

namespace cpmtrace {

struct WorkExhausted : std::runtime_error {
  WorkExhausted() : std::runtime_error("the budget of work is spent") {}
};

// While a meter lives, it counts the work of its thread. Only the innermost one counts.
class WorkMeter {
 public:
  explicit WorkMeter(std::uint64_t budget);
  WorkMeter(const WorkMeter&) = delete;
  WorkMeter& operator=(const WorkMeter&) = delete;
  ~WorkMeter();

  std::uint64_t spent() const { return spent_; }
  // Whether there is still room for work that could be left undone.
  static bool has_plenty();

 private:
  friend void spend_work(std::uint64_t units);

  WorkMeter* outer_;
  std::uint64_t budget_;
  std::uint64_t spent_ = 0;
};

// A unit is about one visit to an arc. Throws WorkExhausted; without a meter it does nothing.
void spend_work(std::uint64_t units);

}  // namespace cpmtrace
