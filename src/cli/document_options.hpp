// The options that choose what a walkthrough tells and where it goes.
#pragma once

#include "cli/command.hpp"
#include "figure/illustrator.hpp"
#include "narration/reading_record.hpp"

namespace cpmtrace::cli {

// --layout. `of_what` starts its help.
Argument layout_argument(const std::string& of_what, std::optional<std::string>& name);

class DocumentOptions {
 public:
  void declare(Arguments& arguments);
  void declare_view(Arguments& arguments);

  // These throw InputError for options that make no sense.
  NarrationOptions narration() const;
  ReadingRecord make_record() const { return {narration(), !force_}; }
  void require_range_within(std::size_t step_count) const;
  // Tells what to do instead.
  [[noreturn]] void refuse_as_too_long(const TooLongToRead& excess) const;

  std::unique_ptr<Illustrator> illustrator_for(const Project& project) const;
  void write(const Document& document) const;

 private:
  std::string format() const;

  std::optional<std::string> format_;
  std::optional<std::string> output_;
  std::optional<std::string> detail_;
  std::optional<std::string> layout_;
  std::optional<std::string> view_;
  std::optional<std::string> steps_;
  bool fragment_ = false;
  bool no_figures_ = false;
  bool force_ = false;
};

}  // namespace cpmtrace::cli
