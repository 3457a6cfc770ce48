#pragma once

#include <bit>
#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace cpmtrace {

// Numbers names in the order in which they arrive. It keeps views, so the names must outlive it.
// Open addressing, because a node-based map dominates the time to load a large network.
class NameIndex {
 public:
  // `capacity` is the most names that will be inserted.
  explicit NameIndex(std::size_t capacity) : slots_(std::bit_ceil(2 * capacity + 1), kFree) {}

  // The name's position, and whether it is new.
  std::pair<std::size_t, bool> insert(std::string_view name) {
    std::uint32_t& slot = slots_[slot_of(name)];
    if (slot != kFree) return {slot, false};
    slot = static_cast<std::uint32_t>(names_.size());
    names_.push_back(name);
    return {slot, true};
  }

  std::optional<std::size_t> find(std::string_view name) const {
    const std::uint32_t slot = slots_[slot_of(name)];
    if (slot == kFree) return std::nullopt;
    return slot;
  }

  const std::vector<std::string_view>& names() const { return names_; }

 private:
  static constexpr std::uint32_t kFree = UINT32_MAX;

  std::size_t slot_of(std::string_view name) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t slot = std::hash<std::string_view>{}(name)&mask;
    while (slots_[slot] != kFree && names_[slots_[slot]] != name) slot = (slot + 1) & mask;
    return slot;
  }

  std::vector<std::uint32_t> slots_;
  std::vector<std::string_view> names_;
};

}  // namespace cpmtrace
