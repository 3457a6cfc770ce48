// Makes the problems of an exercise.
//
// The seed and the options fix a reference problem, which nobody is given. Each student's variant
// is then sought afresh, from the seed and the id, to meet the same wishes with the same workload.
#pragma once

#include <memory>
#include <set>

#include "methods/invention/run_profile.hpp"

namespace cpmtrace {

class Generator {
 public:
  // Throws InputError, naming the wish, if the request cannot be met.
  explicit Generator(const ExerciseRequest& request);
  Generator(const Generator&) = delete;
  Generator& operator=(const Generator&) = delete;
  ~Generator();

  const Run& run() const;
  // What the lecturer should know of how the request was met.
  const std::vector<std::string>& notices() const;

  // It depends on nothing but the request and the arguments.
  Problem variant(std::string_view id, unsigned redraw = 0) const;

  struct Dealt {
    Problem problem;
    bool is_redrawn = false;
  };
  // The id's variant, drawn again if it was dealt before. Throws InputError if no new one turns up.
  Dealt deal(std::string_view id);

 private:
  struct Plan;
  std::unique_ptr<Plan> plan_;
  std::set<std::string> dealt_;
};

// The id of a numbered variant, counted from 1: s001, s002 and so on.
std::string numbered_id(std::size_t number);

// The problem that `cpmtrace exercise --kind K --level L --seed N [--algorithm A] [--with W]`
// writes.
Problem fresh_problem(Kind kind, Level level, std::uint64_t seed,
                      std::optional<Method> method = std::nullopt, std::vector<Wish> wishes = {});

}  // namespace cpmtrace
