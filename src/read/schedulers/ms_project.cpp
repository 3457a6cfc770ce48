// The names and codes are those of Microsoft's schema, mspdi.xsd.
#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "read/schedulers/schedulers.hpp"
#include "read/schedulers/task_list.hpp"

namespace cpmtrace {
namespace {

bool is_set(std::string_view flag) { return flag == "1" || flag == "true"; }

class MsProjectReader {
 public:
  explicit MsProjectReader(const std::string& source) : tasks_(source, "Microsoft Project XML") {
    tasks_.leave_out("calendars");
    tasks_.leave_out("dates");
  }

  void read(const XmlElement& element) {
    if (element.name == "Task") return read_task(element);
    if (element.name == "Title") tasks_.problem().title = printable(element.text);
    if (element.name == "MinutesPerDay") {
      day_ = tasks_.number(trimmed(element.text), "MinutesPerDay", element.line);
      if (day_ <= 0) tasks_.refuse(element.line, "MinutesPerDay must be more than 0");
    }
  }

  void open(const XmlPath& path) {
    if (path.size() == 3 && path.back().name == "Resource") tasks_.leave_out("resources");
  }

  Problem finish(const ReadOptions& options) { return tasks_.finish("days", day_, options); }

 private:
  // As working minutes. An elapsed day has 24 hours, and without a calendar it is a day like any.
  Number working_time(const Number& minutes, std::string_view format) {
    if (!is_one_of(format, "4|6|8|10|12|36|38|40|42|44")) return minutes;
    tasks_.leave_out("the difference between elapsed and working days");
    return minutes * day_ / (24 * 60);
  }

  // "PT32H0M0S".
  Number minutes_in(std::string_view text, std::size_t line) const {
    std::string_view rest = text.substr(std::min(text.find('T'), text.size()));
    const bool valid =
        is_one_of(text.substr(0, text.size() - rest.size()), "P|P0D|P0Y0M0D") && rest.size() > 1;
    take_until(rest, "T");
    Number minutes;
    for (const auto& [letter, seconds] : {std::pair("H", 3600), {"M", 60}, {"S", 1}}) {
      if (valid && rest.find(letter) != kNowhere)
        minutes += tasks_.number(take_until(rest, letter), "a duration", line) * seconds / 60;
    }
    if (valid && rest.empty()) return minutes;
    tasks_.refuse(line, fmt::format("the duration {} is not of the form PT8H0M0S; save the file "
                                    "again from Microsoft Project",
                                    in_quotes(text)));
  }

  static std::size_t level_of(const XmlElement& task) {
    const std::string_view level = task.value("OutlineLevel");
    if (is_digits(level) && level.size() < 6) return std::stoul(std::string(level));
    const std::string_view number = task.value("OutlineNumber");
    if (task.value("UID") == "0" && is_set(task.value("Summary"))) return 0;
    return 1 + static_cast<std::size_t>(std::count(number.begin(), number.end(), '.'));
  }

  void read_task(const XmlElement& task) {
    const std::string_view key = task.value(task.value("UID").empty() ? "ID" : "UID");
    if (is_set(task.value("IsNull"))) return tasks_.drop(key, "blank rows");
    if (is_one_of(task.value("Active"), "0|false")) return tasks_.drop(key, "inactive tasks");
    if (is_set(task.value("ExternalTask"))) return tasks_.drop(key, "other projects' tasks");

    Activity& activity = tasks_.add(key, level_of(task), task.line);
    if (const std::string id = printable(task.value("ID")); !id.empty()) activity.id = id;
    activity.name = printable(task.value("Name"));
    if (is_set(task.value("Summary"))) {
      tasks_.mark_heading();
    } else if (const std::string_view duration = task.value("Duration"); !duration.empty()) {
      activity.duration =
          working_time(minutes_in(duration, task.line), task.value("DurationFormat"));
    } else if (!is_set(task.value("Milestone"))) {
      tasks_.refuse(task.line, fmt::format("the task {} has no duration; give it one",
                                           in_quotes(activity.name)));
    }
    if (!task.value("ConstraintType").empty() && task.value("ConstraintType") != "0")
      tasks_.leave_out("constraints such as 'start no earlier than'");
    for (const XmlElement& child : task.children) {
      if (child.name == "PredecessorLink") read_link(child, key);
    }
  }

  void read_link(const XmlElement& link, std::string_view later) {
    constexpr LinkType kTypes[] = {LinkType::finish_finish, LinkType::finish_start,
                                   LinkType::start_finish, LinkType::start_start};
    if (is_set(link.value("CrossProject"))) return tasks_.leave_out("other projects' tasks");
    const std::string_view earlier = link.value("PredecessorUID");
    LinkTerms terms;
    if (const std::string_view type = link.value("Type"); is_one_of(type, "0|1|2|3")) {
      terms.type = kTypes[type.front() - '0'];
    } else if (!type.empty()) {
      tasks_.refuse(link.line, fmt::format("the link's Type is {}; it must be 0 (FF), 1 (FS), 2 "
                                           "(SF) or 3 (SS)",
                                           in_quotes(type)));
    }
    if (const std::string_view lag = link.value("LinkLag"); !lag.empty() && lag != "0") {
      // It counts per cent, or else tenths of a minute.
      terms.is_percent = is_one_of(link.value("LagFormat"), "19|20|51|52");
      terms.lag = tasks_.number(lag, "LinkLag", link.line);
      if (!terms.is_percent) terms.lag = working_time(terms.lag / 10, link.value("LagFormat"));
    }
    tasks_.link(earlier, later, std::move(terms), link.line);
  }

  TaskList tasks_;
  Number day_ = 480;  // In minutes.
};

}  // namespace

Problem problem_from_ms_project(std::string_view text, const XmlParser& parse,
                                const std::string& source, const ReadOptions& options) {
  MsProjectReader reader(source);
  XmlWalker walker(source, {"Tasks/Task|Project/Title|Project/MinutesPerDay",
                            [&](const XmlElement& element) { reader.read(element); },
                            [&](const XmlPath& path) { reader.open(path); }});
  parse(text, walker);
  return reader.finish(options);
}

}  // namespace cpmtrace
