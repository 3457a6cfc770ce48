#pragma once

#include "methods/pert/findings.hpp"
#include "narration/story.hpp"

namespace cpmtrace::pert {

// The textbook's computation, each formula with its numbers.
class Working {
 public:
  Working(const Project& project, const Solution& solution);

  const UncertainProject& uncertain() const { return uncertain_; }
  const Phrases& words() const { return words_; }  // Of the project at its means.
  const Findings& findings() const { return findings_; }
  Text name_of(const UncertainPath& path) const;

  // The words and tables of the step that carries out a line of the pseudocode.
  ToldStep step(std::size_t line) const;
  // The lines that this run carries out.
  std::vector<std::size_t> lines() const;
  // The normal curve, with the area that a line's step finds.
  std::optional<Figure> curve(std::size_t line, Illustrator& illustrator) const;

 private:
  ToldStep estimates() const;
  ToldStep passes() const;
  ToldStep path() const;
  ToldStep date(const Number& deadline) const;
  ToldStep between(const Number& first, const Number& last) const;
  ToldStep confidence(const Number& chance) const;
  Text z_of(const Number& date) const;

  const Project& given_;
  UncertainProject uncertain_;
  Phrases words_;
  Findings findings_;
};

}  // namespace cpmtrace::pert
