// What the readers of schedulers' files share: tasks that links name by a key.
#pragma once

#include <map>

#include "cpmtrace/problem_file.hpp"
#include "read/plan.hpp"

namespace cpmtrace {

class TaskList {
 public:
  // `program` names the format in messages, as "a GanttProject file".
  TaskList(const std::string& source, std::string_view program);

  // `key` is what the file's links call the task. The tasks below it that have a higher `level` are
  // its parts. The result is valid until the next call.
  Activity& add(std::string_view key, std::size_t level, std::size_t line);
  // Marks the last task as a summary, even if it has no parts.
  void mark_heading() { plan_.headings.push_back(levels_.size() - 1); }
  // A task that is not scheduled. Its links go with it.
  void drop(std::string_view key, std::string_view what);
  // Either task may come later in the file.
  void link(std::string_view earlier, std::string_view later, LinkTerms terms, std::size_t line);
  // Adds to what the notice names, as "calendars".
  void leave_out(std::string_view what);

  Number number(std::string_view text, std::string_view what, std::size_t line) const;
  [[noreturn]] void refuse(std::size_t line, const std::string& fault) const;

  Problem& problem() { return plan_.problem; }
  // Divides every time by `unit_length` to give it in `unit`.
  Problem finish(std::string_view unit, const Number& unit_length, const ReadOptions& options);

 private:
  struct KeyedLink {
    std::string earlier;
    std::string later;
    std::size_t terms;
    std::size_t line;
  };

  std::string_view program_;
  Plan plan_;
  std::vector<std::size_t> levels_;
  std::map<std::string, std::size_t, std::less<>> rows_;  // kNowhere for one that is dropped.
  std::vector<KeyedLink> links_;
  std::vector<std::string> left_out_;
};

}  // namespace cpmtrace
