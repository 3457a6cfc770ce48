// The names and codes are those that GanttProject's TaskSaver and ConstraintType write.
#include "base/format.hpp"
#include "base/utf8.hpp"
#include "read/schedulers/schedulers.hpp"
#include "read/schedulers/task_list.hpp"

namespace cpmtrace {
namespace {

void read_gan_task(const XmlElement& task, std::size_t level, TaskList& tasks) {
  Activity& activity = tasks.add(task.attribute("id"), level, task.line);
  activity.name = printable(task.attribute("name"));
  // A milestone is called a meeting, and older versions give it one day.
  if (task.attribute("meeting") != "true")
    activity.duration = tasks.number(task.attribute("duration"), "the duration", task.line);
  if (task.attribute("thirdDate-constraint") == "1") tasks.leave_out("earliest begin dates");
}

// It stands in the predecessor, and names the successor.
void read_gan_link(const XmlElement& task, const XmlElement& link, TaskList& tasks) {
  constexpr LinkType kTypes[] = {LinkType::start_start, LinkType::finish_start,
                                 LinkType::finish_finish, LinkType::start_finish};
  LinkTerms terms;
  if (const std::string_view type = link.attribute("type"); is_one_of(type, "1|2|3|4")) {
    terms.type = kTypes[type.front() - '1'];
  } else if (!type.empty()) {
    tasks.refuse(link.line,
                 fmt::format("the link's type is {}; it must be 1 (SS), 2 (FS), 3 (FF) or 4 (SF)",
                             in_quotes(type)));
  }
  if (const std::string_view lag = link.attribute("difference"); !lag.empty())
    terms.lag = tasks.number(lag, "the link's difference", link.line);
  tasks.link(task.attribute("id"), link.attribute("id"), std::move(terms), link.line);
}

}  // namespace

Problem problem_from_ganttproject(std::string_view text, const XmlParser& parse,
                                  const std::string& source, const ReadOptions& options) {
  TaskList tasks(source, "a GanttProject file");
  tasks.leave_out("calendars");
  tasks.leave_out("dates");
  const auto on_open = [&](const XmlPath& path) {
    const XmlElement& element = path.back();
    if (path.size() == 1) tasks.problem().title = printable(element.attribute("name"));
    if (element.name == "resource") tasks.leave_out("resources");
    if (path.size() < 3 || path[1].name != "tasks") return;
    const XmlElement& parent = path[path.size() - 2];
    if (element.name == "task") read_gan_task(element, path.size(), tasks);
    if (element.name == "depend" && parent.name == "task") read_gan_link(parent, element, tasks);
  };
  XmlWalker walker(source, {.on_open = on_open});
  parse(text, walker);
  return tasks.finish("days", 1, options);
}

}  // namespace cpmtrace
