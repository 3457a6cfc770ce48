// --format, for the commands that write a page for each student.
#pragma once

#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "system/exercise_folder.hpp"
#include "system/pdf.hpp"

namespace cpmtrace::cli {

class PageFormats {
 public:
  Argument argument() {
    const auto names = names_of(PageFormat{});
    return {"--format",
            "",
            "Of the pages; html by default, and may be repeated",
            &names_,
            {names.begin(), names.end()}};
  }

  PageOptions options(Progress& progress, std::size_t students,
                      Layout key_layout = Layout::pages) const {
    PageOptions options{
        {},
        notify,
        [&progress, students](std::size_t done) { progress.update(done, students); },
        typeset_pdf};
    for (const PageFormat format : {PageFormat::html, PageFormat::latex, PageFormat::pdf}) {
      for (const std::string& name : names_) {
        if (name != name_of(format)) continue;
        options.formats.push_back(format);
        break;
      }
    }
    if (names_.empty()) options.formats = {PageFormat::html};
    options.key_layout = key_layout;
    return options;
  }

 private:
  std::vector<std::string> names_;
};

}  // namespace cpmtrace::cli
