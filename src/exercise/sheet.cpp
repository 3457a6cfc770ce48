#include "exercise/sheet.hpp"

#include "methods/invention/design.hpp"
#include "methods/narrate.hpp"
#include "methods/planning/planning.hpp"
#include "methods/registry.hpp"
#include "narration/phrases.hpp"

namespace cpmtrace {

Document exercise_sheet(const Project& project, const Run& run, const Student& student,
                        Illustrator& illustrator) {
  const Phrases words(project);
  // Pages get separated, so the second says whose it is too.
  Section task{.title = say("The task for @", student.label()), .starts_page = true};
  Section working{"Your working"};
  descriptor_of(run.method).exercises->set_task(words, run, task, working);
  set_planning_tasks(words, run.method, task, working);
  task.tell("To hand in a file instead of this page, fill in @ or @.",
            student.stem + "-worksheet.xlsx", student.stem + "-worksheet.yaml");
  return {title_of(project),
          say("Exercise for @", student.label()),
          {},
          {problem_statement(project, run, illustrator), std::move(task), std::move(working)}};
}

void add_to_class_file(Document& class_file, Document sheet) {
  class_file.sections.push_back({.title = std::move(sheet.title),
                                 .blocks = {Paragraph{say("**@**", sheet.subtitle)}},
                                 .starts_page = !class_file.sections.empty()});
  for (Section& section : sheet.sections) {
    section.level = 2;
    class_file.sections.push_back(std::move(section));
  }
}

}  // namespace cpmtrace
