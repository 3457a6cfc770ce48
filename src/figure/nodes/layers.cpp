// The last two stages of Sugiyama's method, in whole numbers so that every platform agrees.
#include "figure/nodes/layers.hpp"

#include <algorithm>
#include <cstdint>

namespace cpmtrace::figure {
namespace {

using Neighbours = std::vector<std::size_t> Layers::Item::*;

class Untangler {
 public:
  explicit Untangler(Layers& layers) : layers_(layers), place_(layers.items.size()) {
    for (const auto& row : layers_.rows) number(row);
  }

  void untangle() {
    constexpr int kSweeps = 12;
    auto best = layers_.rows;
    std::size_t fewest = crossings();
    for (int sweep = 0; sweep < kSweeps && fewest > 0; ++sweep) {
      const bool forwards = sweep % 2 == 0;
      const std::size_t count = layers_.rows.size();
      for (std::size_t k = 1; k < count; ++k) {
        sort_by(forwards ? &Layers::Item::before : &Layers::Item::after,
                layers_.rows[forwards ? k : count - 1 - k]);
      }
      // Swapping equals now and then gets out of a dead end.
      for (int round = 0; round < 3; ++round) swap_neighbours(round == 0 && sweep % 4 >= 2);
      if (const std::size_t now = crossings(); now < fewest) {
        fewest = now;
        best = layers_.rows;
      }
    }
    layers_.rows = std::move(best);
  }

 private:
  void number(const std::vector<std::size_t>& row) {
    for (std::size_t k = 0; k < row.size(); ++k) place_[row[k]] = k;
  }

  // By the mean place of their neighbours. An item without any stays where it is.
  void sort_by(Neighbours side, std::vector<std::size_t>& row) {
    std::vector<std::pair<std::size_t, std::size_t>> keyed;
    for (const std::size_t item : row) {
      const auto& others = layers_.items[item].*side;
      std::size_t sum = 0;
      for (const std::size_t other : others) sum += place_[other];
      if (!others.empty()) keyed.emplace_back(sum * 1000 / others.size(), item);
    }
    std::stable_sort(keyed.begin(), keyed.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });
    auto next = keyed.begin();
    for (std::size_t& item : row) {
      if (!(layers_.items[item].*side).empty()) item = (next++)->second;
    }
    number(row);
  }

  std::size_t crossings(std::size_t upper, std::size_t lower, Neighbours side) const {
    std::size_t count = 0;
    for (const std::size_t a : layers_.items[upper].*side) {
      for (const std::size_t b : layers_.items[lower].*side) count += place_[a] > place_[b] ? 1 : 0;
    }
    return count;
  }

  std::size_t crossings() const {
    std::size_t count = 0;
    for (const auto& row : layers_.rows) {
      for (std::size_t a = 0; a < row.size(); ++a) {
        for (std::size_t b = a + 1; b < row.size(); ++b) {
          count += crossings(row[a], row[b], &Layers::Item::after);
        }
      }
    }
    return count;
  }

  void swap_neighbours(bool equals_too) {
    const auto cost = [this](std::size_t upper, std::size_t lower) {
      return crossings(upper, lower, &Layers::Item::before) +
             crossings(upper, lower, &Layers::Item::after);
    };
    for (auto& row : layers_.rows) {
      for (std::size_t k = 1; k < row.size(); ++k) {
        const std::size_t now = cost(row[k - 1], row[k]);
        if (now == 0 || cost(row[k], row[k - 1]) >= now + (equals_too ? 1 : 0)) continue;
        std::swap(row[k - 1], row[k]);
        std::swap(place_[row[k - 1]], place_[row[k]]);
      }
    }
  }

  Layers& layers_;
  std::vector<std::size_t> place_;
};

// Where neighbours would have a run of touching items begin; one entry for each unit of weight.
struct Pulls {
  std::vector<int> wishes;
  std::size_t items = 1;
  int settled = 0;

  // The mean spreads a layer evenly. The median lines things up, and moves no more than it must.
  void settle(bool by_median) {
    if (by_median) {
      std::sort(wishes.begin(), wishes.end());
      settled = std::clamp(settled, wishes[(wishes.size() - 1) / 2], wishes[wishes.size() / 2]);
      return;
    }
    std::int64_t sum = 0;
    for (const int wish : wishes) sum += wish;
    settled = static_cast<int>(sum / static_cast<std::int64_t>(wishes.size()));
  }
};

// The best centres for one layer while the others stand still: items that would overlap are pooled,
// and move as one. The side from which the sweep comes pulls harder, which settles ties.
void place_row(Layers& layers, const std::vector<std::size_t>& row, bool by_median, bool forwards) {
  std::vector<int> offsets;
  std::vector<Pulls> runs;
  int taken = 0;
  for (const std::size_t index : row) {
    const Layers::Item& item = layers.items[index];
    const int offset = offsets.emplace_back(taken + item.breadth / 2);
    taken += item.breadth;
    Pulls run{.settled = item.centre - offset};
    for (const bool is_before : {true, false}) {
      for (const std::size_t other : is_before ? item.before : item.after) {
        const bool is_lane = item.is_line && layers.items[other].is_line;
        const std::size_t weight = (is_lane ? 8 : 2) + (by_median && is_before == forwards ? 1 : 0);
        run.wishes.insert(run.wishes.end(), weight, layers.items[other].centre - offset);
      }
    }
    if (run.wishes.empty()) run.wishes.push_back(-offset);
    for (run.settle(by_median); !runs.empty() && runs.back().settled > run.settled;
         run.settle(by_median)) {
      run.wishes.insert(run.wishes.end(), runs.back().wishes.begin(), runs.back().wishes.end());
      run.items += runs.back().items;
      runs.pop_back();
    }
    runs.push_back(std::move(run));
  }
  std::size_t k = 0;
  for (const Pulls& run : runs) {
    for (const std::size_t end = k + run.items; k < end; ++k) {
      layers.items[row[k]].centre = run.settled + offsets[k];
    }
  }
}

}  // namespace

std::size_t Layers::add(std::size_t layer, int breadth, bool is_line) {
  rows.resize(std::max(rows.size(), layer + 1));
  rows[layer].push_back(items.size());
  items.push_back({.layer = layer, .breadth = breadth, .is_line = is_line});
  return items.size() - 1;
}

void Layers::join(std::size_t earlier, std::size_t later) {
  items[earlier].after.push_back(later);
  items[later].before.push_back(earlier);
}

void Layers::arrange() {
  Untangler(*this).untangle();
  constexpr int kSweepsByMean = 8;
  constexpr int kSweeps = kSweepsByMean + 5;
  for (int sweep = 0; sweep < kSweeps; ++sweep) {
    const bool forwards = sweep % 2 == 0;
    for (std::size_t k = 0; k < rows.size(); ++k) {
      place_row(*this, rows[forwards ? k : rows.size() - 1 - k], sweep >= kSweepsByMean, forwards);
    }
  }
}

}  // namespace cpmtrace::figure
