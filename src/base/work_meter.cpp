#include "base/work_meter.hpp"

#include <utility>

namespace cpmtrace {
namespace {

thread_local WorkMeter* running_meter = nullptr;

}  // namespace

WorkMeter::WorkMeter(std::uint64_t budget)
    : outer_(std::exchange(running_meter, this)), budget_(budget) {}

WorkMeter::~WorkMeter() { running_meter = outer_; }

bool WorkMeter::has_plenty() {
  return running_meter == nullptr || running_meter->spent_ < running_meter->budget_ / 2;
}

void spend_work(std::uint64_t units) {
  if (running_meter == nullptr) return;
  running_meter->spent_ += units;
  if (running_meter->spent_ > running_meter->budget_) throw WorkExhausted();
}

}  // namespace cpmtrace
