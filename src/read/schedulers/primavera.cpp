// An .xer file holds tables, with tabs between cells: %T names one, %F its fields, and %R is a row.
#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "read/schedulers/schedulers.hpp"
#include "read/schedulers/task_list.hpp"

namespace cpmtrace {
namespace {

class XerReader {
 public:
  explicit XerReader(const std::string& source) : tasks_(source, "a Primavera file") {
    tasks_.leave_out("calendars");
    tasks_.leave_out("dates");
  }

  Problem read(std::string_view text, const ReadOptions& options) {
    std::string_view table;
    for (line_ = 1; !text.empty(); ++line_) {
      std::string_view rest = take_line(text);
      const std::string_view mark = take_until(rest, "\t");
      if (trimmed(mark) == "%E") return tasks_.finish("hours", 1, options);
      if (mark == "%T") table = trimmed(rest);
      if (mark == "%F") names_ = split(rest);
      if (mark != "%R") continue;
      if (table == "RSRC") tasks_.leave_out("resources");
      if (table != "TASK" && table != "TASKPRED") continue;
      values_ = split(rest);
      table == "TASK" ? read_task() : read_link();
    }
    tasks_.refuse(0, "this Primavera file lacks its last line, %E; is it cut short?");
  }

 private:
  std::vector<std::string_view> split(std::string_view rest) const {
    std::vector<std::string_view> fields;
    while (!rest.empty() && fields.size() <= limits::kColumns)
      fields.push_back(trimmed(take_until(rest, "\t")));
    if (fields.size() <= limits::kColumns) return fields;
    tasks_.refuse(line_,
                  fmt::format("this row has more than the limit of {} columns", limits::kColumns));
  }

  std::string_view field(std::string_view name) const {
    const auto column =
        static_cast<std::size_t>(std::find(names_.begin(), names_.end(), name) - names_.begin());
    return column < std::min(names_.size(), values_.size()) ? values_[column] : "";
  }

  // With the decimal mark of the machine that wrote it.
  Number hours(std::string_view name) const {
    std::string text(field(name));
    std::replace(text.begin(), text.end(), ',', '.');
    return tasks_.number(text, name, line_);
  }

  void read_task() {
    if (project_.empty()) project_ = field("proj_id");
    if (field("proj_id") != project_)
      tasks_.refuse(line_, "a second project starts here; export one project from Primavera");
    const std::string_view type = field("task_type");
    // These two take their length from the activities that they span.
    if (type == "TT_LOE") return tasks_.drop(field("task_id"), "level-of-effort activities");
    if (type == "TT_WBS") return tasks_.drop(field("task_id"), "WBS summaries");
    Activity& activity = tasks_.add(field("task_id"), 0, line_);
    if (const std::string code = printable(field("task_code")); !code.empty()) activity.id = code;
    activity.name = printable(field("task_name"));
    if (!is_one_of(type, "TT_Mile|TT_FinMile")) activity.duration = hours("target_drtn_hr_cnt");
    if (!field("cstr_type").empty()) tasks_.leave_out("constraints");
    if (is_one_of(field("status_code"), "TK_Active|TK_Complete")) tasks_.leave_out("progress");
  }

  void read_link() {
    const std::string_view other_project = field("pred_proj_id");
    if (!other_project.empty() && other_project != field("proj_id"))
      return tasks_.leave_out("links to other projects");
    const std::string_view code = field("pred_type");
    const auto type = code.starts_with("PR_") ? link_type_named(code.substr(3, 2)) : std::nullopt;
    if (!type) {
      tasks_.refuse(line_, fmt::format("pred_type is {}; it must be PR_FS, PR_SS, PR_FF or PR_SF",
                                       in_quotes(code)));
    }
    tasks_.link(field("pred_task_id"), field("task_id"),
                {*type, field("lag_hr_cnt").empty() ? Number() : hours("lag_hr_cnt")}, line_);
  }

  TaskList tasks_;
  std::size_t line_ = 0;
  std::vector<std::string_view> names_;
  std::vector<std::string_view> values_;
  std::string_view project_;
};

}  // namespace

Problem problem_from_xer(std::string_view text, const std::string& source,
                         const ReadOptions& options) {
  return XerReader(source).read(text, options);
}

}  // namespace cpmtrace
