// Gecode's cumulative model of a Patterson file. Prints the best duration, and 1 if it is proved.
// usage: gecode_peer FILE SECONDS
#include <algorithm>
#include <cstdio>
#include <ctime>
#include <fstream>
#include <iostream>
#include <memory>
#include <numeric>
#include <vector>

#include <gecode/int.hh>
#include <gecode/minimodel.hh>
#include <gecode/search.hh>

using namespace Gecode;

class Model : public IntMinimizeSpace {
 public:
  explicit Model(std::istream& file) {
    int jobs = 0;
    int resources = 0;
    file >> jobs >> resources;
    std::vector<int> limits(resources);
    for (int& limit : limits) file >> limit;
    IntArgs durations(jobs);
    std::vector<IntArgs> demands(resources, IntArgs(jobs));
    std::vector<std::pair<int, int>> links;
    for (int job = 0; job < jobs; ++job) {
      file >> durations[job];
      for (IntArgs& column : demands) file >> column[job];
      int count = 0;
      file >> count;
      for (int next = 0; count-- > 0 && file >> next;) links.emplace_back(job, next - 1);
    }
    starts_ = IntVarArray(*this, jobs, 0, std::accumulate(durations.begin(), durations.end(), 0));
    for (const auto& [from, to] : links) rel(*this, starts_[from] + durations[from] <= starts_[to]);
    for (int r = 0; r < resources; ++r) {
      IntVarArgs starts;
      IntArgs lengths;
      IntArgs uses;
      for (int job = 0; job < jobs; ++job) {
        if (demands[r][job] == 0) continue;
        starts << starts_[job];
        lengths << durations[job];
        uses << demands[r][job];
      }
      cumulative(*this, limits[r], starts, lengths, uses, IPL_BASIC_ADVANCED);
    }
    branch(*this, starts_, INT_VAR_AFC_SIZE_MAX(0.99), INT_VAL_SPLIT_MIN());
  }
  Model(Model& other) : IntMinimizeSpace(other) { starts_.update(*this, other.starts_); }

  Space* copy() override { return new Model(*this); }
  IntVar cost() const override { return starts_[starts_.size() - 1]; }

 private:
  IntVarArray starts_;
};

// By processor time, so that other load matters little.
class Deadline : public Search::Stop {
 public:
  explicit Deadline(double seconds) : seconds_(seconds) {}
  bool stop(const Search::Statistics& done, const Search::Options& /*options*/) override {
    return done.node % 64 == 0 && static_cast<double>(std::clock()) > seconds_ * CLOCKS_PER_SEC;
  }

 private:
  double seconds_;
};

int main(int count, char** words) try {
  if (count != 3) return 2;
  std::ifstream file(words[1]);
  Model model(file);
  Deadline deadline(std::stod(words[2]));
  Search::Options options;
  options.stop = &deadline;
  BAB<Model> search(&model, options);
  int best = -1;
  while (const std::unique_ptr<Model> found{search.next()}) best = found->cost().val();
  std::cout << best << ' ' << (search.stopped() ? 0 : 1) << '\n';
} catch (...) {
  std::fputs("Gecode failed on this instance\n", stderr);
  return 1;
}
