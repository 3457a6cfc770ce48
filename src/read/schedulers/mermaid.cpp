// In Mermaid's Gantt charts a task starts on a date, after other tasks, or else after the one above
// it. Its days have 24 hours, and its weeks 7 days.
#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "read/cells/text_layouts.hpp"
#include "read/schedulers/schedulers.hpp"
#include "read/schedulers/task_list.hpp"

namespace cpmtrace {
namespace {

constexpr int kMinutesInADay = 24 * 60;

// The line that says which kind of diagram this is, past any comments and front matter.
std::string_view opening_of_diagram(std::string_view& text, std::size_t& line) {
  bool in_front_matter = false;
  while (!text.empty()) {
    const std::string_view row = trimmed(take_line(text));
    ++line;
    if (row == "---") in_front_matter = !in_front_matter;
    if (!row.empty() && row != "---" && !in_front_matter && !row.starts_with("%%")) return row;
  }
  return {};
}

// The chart in a Markdown page that has no table, after `line` lines; else `text` itself.
std::string_view chart_in_page(std::string_view text, std::size_t& line) {
  constexpr std::string_view kFence = "```mermaid";
  for (std::size_t start = text.find(kFence); start != kNowhere;
       start = text.find(kFence, start + 1)) {
    std::string_view chart = text.substr(start + kFence.size());
    chart = chart.substr(0, chart.find("```"));
    std::string_view rest = chart;
    if (std::size_t skipped = 0; opening_of_diagram(rest, skipped) != "gantt") continue;
    if (has_markdown_rule(text)) break;
    line = static_cast<std::size_t>(std::count(text.begin(), text.begin() + start, '\n'));
    return chart;
  }
  return text;
}

// The days from a fixed Monday to 2025-04-01.
std::optional<int> day_number(std::string_view date) {
  if (date.size() != 10 || date[4] != '-' || date[7] != '-' || !is_digits(date.substr(0, 4)) ||
      !is_digits(date.substr(5, 2)) || !is_digits(date.substr(8)))
    return std::nullopt;
  const auto part = [&](std::size_t start) { return std::stoi(std::string(date.substr(start))); };
  if (part(5) < 1 || part(5) > 12 || part(8) < 1 || part(8) > 31) return std::nullopt;
  // Years start in March here, so that the leap day comes last.
  const int year = part(0) + (part(5) > 2 ? 400 : 399);
  const int month = (part(5) + 9) % 12;
  return 365 * year + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + part(8) + 1;
}

class GanttChartReader {
 public:
  explicit GanttChartReader(const std::string& source) : tasks_(source, "a Mermaid Gantt chart") {}

  Problem read(std::string_view text, const ReadOptions& options) {
    text = chart_in_page(text, line_);
    if (opening_of_diagram(text, line_) != "gantt") {
      refuse("is a flowchart, which has no durations");
    }
    std::vector<std::pair<std::size_t, std::string_view>> rows;
    while (!text.empty()) {
      ++line_;
      const std::string_view row = trimmed(take_line(text));
      if (!read_statement(row)) rows.emplace_back(line_, row);
    }
    read_days_off();
    for (const auto& [line, row] : rows) {
      line_ = line;
      read_task(row);
    }
    count_from_first_date();
    const auto [unit, minutes] = shortest_unit_ >= kMinutesInADay
                                     ? std::pair("days", kMinutesInADay)
                                 : shortest_unit_ == 60 ? std::pair("hours", 60)
                                                        : std::pair("minutes", 1);
    return tasks_.finish(unit, minutes, options);
  }

 private:
  [[noreturn]] void refuse(const std::string& fault) const {
    tasks_.refuse(line_, fmt::format("this Mermaid chart {}; write its tasks as 'Name :id, after "
                                     "other, 3d' under 'gantt', or as a table",
                                     fault));
  }

  // False for a task.
  bool read_statement(std::string_view row) {
    if (row.empty() || row.starts_with("%%")) return true;
    const std::string word = lower_case(take_until(row, " \t:"));
    row = trimmed(row);
    if (word == "title") tasks_.problem().title = printable(row);
    if (word == "dateformat") iso_dates_ = row == "YYYY-MM-DD";
    if (word == "inclusiveenddates") inclusive_ends_ = true;
    if (word == "excludes") excluded_ += lower_case(row) + " ";
    if (word == "includes") has_other_calendar_ = true;
    if (word == "weekend") weekend_ = lower_case(row) == "friday" ? 4 : 5;
    return is_one_of(word,
                     "title|dateformat|axisformat|tickinterval|excludes|includes|todaymarker|"
                     "inclusiveenddates|topaxis|weekday|weekend|section|click|acctitle|accdescr");
  }

  void read_days_off() {
    constexpr std::string_view kDays[] = {"monday", "tuesday",  "wednesday", "thursday",
                                          "friday", "saturday", "sunday"};
    for (std::string_view rest = excluded_; !rest.empty();) {
      const std::string_view word = take_until(rest, " \t,");
      if (word == "weekends") is_off_[weekend_] = is_off_[weekend_ + 1] = true;
      for (std::size_t day = 0; day < 7; ++day) is_off_[day] = is_off_[day] || word == kDays[day];
      if (const auto day = day_number(word)) holidays_.push_back(*day);
    }
    std::erase_if(holidays_, [&](int day) { return is_off_[day % 7]; });
    std::sort(holidays_.begin(), holidays_.end());
    holidays_.erase(std::unique(holidays_.begin(), holidays_.end()), holidays_.end());
  }

  // The working days up to and with `date`, or that many days later. Mermaid ends a task of n days
  // on the nth working day after its start, so this count rises by n.
  int day_of(std::string_view date, int later = 0) const {
    const auto number = iso_dates_ ? day_number(date) : std::nullopt;
    if (!number)
      refuse(fmt::format("has {}, which is no duration or YYYY-MM-DD date", in_quotes(date)));
    if (has_other_calendar_) refuse("has both 'includes' and fixed dates");
    const int day = *number + later;
    const auto worked = [&](int days) { return std::count(is_off_, is_off_ + days, false); };
    return static_cast<int>(
        day / 7 * worked(7) + worked(day % 7 + 1) -
        (std::upper_bound(holidays_.begin(), holidays_.end(), day) - holidays_.begin()));
  }

  Number minutes_until(std::string_view end, std::string_view start) {
    constexpr std::pair<char, int> kUnits[] = {
        {'m', 1}, {'h', 60}, {'d', kMinutesInADay}, {'w', 7 * kMinutesInADay}};
    for (const auto& [letter, minutes] : kUnits) {
      if (!end.ends_with(letter) || !is_digit(end.front())) continue;
      shortest_unit_ = std::min(shortest_unit_, minutes);
      return tasks_.number(end.substr(0, end.size() - 1), "the duration", line_) * minutes;
    }
    const int last = day_of(end, inclusive_ends_ ? 1 : 0);
    if (start.empty() || start.starts_with("after ")) refuse("ends a linked task on a fixed date");
    return Number(last - day_of(start)) * kMinutesInADay;
  }

  // "Name :tags, id, start, end", of which only the name and the end are needed.
  void read_task(std::string_view row) {
    const std::string_view name = trimmed(take_until(row, ":"));
    std::vector<std::string_view> items;
    while (!row.empty() && items.size() < 4) {
      const std::string_view item = trimmed(take_until(row, ","));
      if (item == "vert") return tasks_.leave_out("vertical markers");
      if (!items.empty() || !is_one_of(item, "done|active|crit|milestone")) items.push_back(item);
    }
    if (items.empty() || items.size() > 3) refuse("has a line that is no task");
    const std::string key =
        items.size() == 3 ? std::string(items[0]) : fmt::format("task{}", ++unnamed_);
    std::string_view start = items.size() > 1 ? items[items.size() - 2] : "";
    Activity& activity = tasks_.add(key, 0, line_);
    activity.name = printable(name);
    activity.duration = minutes_until(items.back(), start);
    if (start.starts_with("after ")) {
      take_until(start, " ");
      for (start = trimmed(start); !start.empty(); start = trimmed(start))
        tasks_.link(take_until(start, " \t"), key, {}, line_);
    } else if (!start.empty()) {
      dated_.emplace_back(tasks_.problem().activities.size() - 1, start);
    } else if (!previous_.empty()) {
      tasks_.link(previous_, key, {}, line_);
    }
    previous_ = key;
  }

  void count_from_first_date() {
    const auto differs = [&](const auto& task) { return task.second != dated_.front().second; };
    if (std::none_of(dated_.begin(), dated_.end(), differs)) return;
    std::vector<Activity>& activities = tasks_.problem().activities;
    int first = INT32_MAX;
    for (const auto& [row, date] : dated_) {
      line_ = activities[row].line;
      first = std::min(first, day_of(date));
    }
    for (const auto& [row, date] : dated_)
      activities[row].not_before = Number(day_of(date) - first) * kMinutesInADay;
  }

  TaskList tasks_;
  std::size_t line_ = 0;
  std::size_t unnamed_ = 0;
  std::string previous_;
  std::vector<std::pair<std::size_t, std::string_view>> dated_;  // Rows with their start dates.
  int shortest_unit_ = kMinutesInADay;
  bool iso_dates_ = true;
  bool inclusive_ends_ = false;
  std::string excluded_;
  bool has_other_calendar_ = false;
  std::size_t weekend_ = 5;  // Its first day, from Monday as 0.
  bool is_off_[7] = {};
  std::vector<int> holidays_;  // On days that are otherwise worked.
};

}  // namespace

bool looks_like_mermaid(std::string_view text) {
  std::size_t line = 0;
  text = chart_in_page(text.substr(0, 65536), line);
  std::string_view opening = opening_of_diagram(text, line);
  return opening == "gantt" || (is_one_of(take_until(opening, " "), "graph|flowchart") &&
                                is_one_of(take_until(opening, ";"), "TB|TD|BT|LR|RL"));
}

Problem problem_from_mermaid(std::string_view text, const std::string& source,
                             const ReadOptions& options) {
  return GanttChartReader(source).read(text, options);
}

}  // namespace cpmtrace
