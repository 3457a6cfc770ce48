#include "worksheet/worksheet.hpp"

#include <algorithm>

namespace cpmtrace {

bool EntryKey::is_written_in(const Entry& entry) const {
  if (text != nullptr) return !(entry.*text).empty();
  if (names != nullptr) return !(entry.*names).empty();
  return values != nullptr ? !(entry.*values).empty() : !entry.critical_paths.empty();
}

const std::vector<EntryKey>& entry_keys() {
  static const std::vector<EntryKey> keys{
      {.name = "event", .text = &Entry::event},
      {.name = "activity", .text = &Entry::activity},
      {.name = "cover", .text = &Entry::cover},
      {.name = "labels", .values = &Entry::labels},
      {.name = "path", .names = &Entry::path},
      {.name = "amount", .text = &Entry::amount},
      {.name = "labelled", .names = &Entry::labelled},
      {.name = "cut", .names = &Entry::cut},
      {.name = "shorten", .names = &Entry::shorten},
      {.name = "lengthen", .names = &Entry::lengthen},
      {.name = "delta", .text = &Entry::delta},
      {.name = "duration", .text = &Entry::duration},
      {.name = "work", .text = &Entry::work},
      {.name = "flow", .text = &Entry::flow},
      {.name = "cost", .text = &Entry::cost},
      {.name = "total_cost", .text = &Entry::total_cost},
      {.name = "costs", .values = &Entry::costs},
      {.name = "path_lengths", .values = &Entry::path_lengths},
      {.name = "times", .values = &Entry::times},
      {.name = "flows", .values = &Entry::flows},
      {.name = "durations", .values = &Entry::durations},
      {.name = "allocation", .values = &Entry::allocation},
      {.name = "early", .values = &Entry::early},
      {.name = "late", .values = &Entry::late},
      {.name = "early_start", .values = &Entry::early_start},
      {.name = "early_finish", .values = &Entry::early_finish},
      {.name = "late_start", .values = &Entry::late_start},
      {.name = "late_finish", .values = &Entry::late_finish},
      {.name = "total_float", .values = &Entry::total_float},
      {.name = "free_float", .values = &Entry::free_float},
      {.name = "independent_float", .values = &Entry::independent_float},
      {.name = "interfering_float", .values = &Entry::interfering_float},
      {.name = "float_to_deadline", .values = &Entry::float_to_deadline},
      {.name = "planned_duration", .text = &Entry::planned_duration},
      {.name = "network", .values = &Entry::network},
      {.name = "serves", .names = &Entry::serves},
      {.name = "critical", .names = &Entry::critical},
      {.name = "critical_paths"},
      {.name = "mean", .values = &Entry::mean},
      {.name = "variance", .values = &Entry::variance},
      {.name = "deviation", .values = &Entry::deviation},
      {.name = "z", .text = &Entry::z},
      {.name = "probability", .text = &Entry::probability},
      {.name = "probability_after", .text = &Entry::probability_after},
      {.name = "probability_between", .text = &Entry::probability_between},
      {.name = "confidence", .text = &Entry::confidence},
      {.name = "duration_at_confidence", .text = &Entry::duration_at_confidence},
      {.name = "starts", .values = &Entry::starts},
      {.name = "finishes", .values = &Entry::finishes},
      {.name = "peak", .values = &Entry::peak},
      {.name = "late_peak", .values = &Entry::late_peak},
      {.name = "peak_bound", .values = &Entry::peak_bound},
      {.name = "squares", .text = &Entry::squares}};
  return keys;
}

bool Entry::is_blank() const {
  const auto& keys = entry_keys();
  return unread.empty() && std::none_of(keys.begin(), keys.end(), [this](const EntryKey& key) {
           return key.text != &Entry::event && key.text != &Entry::activity &&
                  key.is_written_in(*this);
         });
}

const EntryKey* key_named(std::string_view name) {
  const auto& keys = entry_keys();
  const auto found =
      std::find_if(keys.begin(), keys.end(), [&](const EntryKey& key) { return key.name == name; });
  return found == keys.end() ? nullptr : &*found;
}

}  // namespace cpmtrace
