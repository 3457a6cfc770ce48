// Writes the man page from the commands' own help, so that the two cannot differ.

#include <cstdio>

#include "base/format.hpp"
#include "cli/command.hpp"
#include "system/files.hpp"

namespace cpmtrace::cli {
namespace {

constexpr std::string_view kOpening = R"(.TH CPMTRACE 1 "" "cpmtrace )" CPMTRACE_VERSION R"("
.nh
.ad l
.SH NAME
cpmtrace \- critical paths, crashing and divisible activities, with every step shown
.SH SYNOPSIS
.B cpmtrace
.I command
.RI [ options ]
.I arguments
.SH DESCRIPTION
.B cpmtrace
solves project networks exactly and proves each answer.
It explains every step, sets exercises, and marks hand computations.
A problem is a YAML file, a table (CSV, TSV, Markdown or .xlsx), a PSPLIB or Patterson file,
or the name of an example.
Results go to standard output, and notices and errors to standard error.
.SH COMMANDS
)";

constexpr std::string_view kClosing = R"(.SH EXIT STATUS
.TP
.B 0
Done.
.TP
.B 1
The answer is no: mistakes were found, or the deadline is out of reach.
.TP
.B 2
Bad input or usage.
.TP
.B 3
A fault in cpmtrace itself.
.SH ENVIRONMENT
.TP
.B NO_COLOR
If it is set and not empty, text on a terminal has no colour.
.TP
.B PATH
Where dot (for figures) and pdflatex or lualatex (for PDF) are sought.
.SH SEE ALSO
The manual and the tutorials are in share/doc/cpmtrace, under the folder of the installation.
)";

std::string roff(std::string_view text) {
  std::string escaped = "\\&";
  for (const char c : text) {
    escaped += c == '\\' ? "\\e" : c == '-' ? "\\-" : c == '\n' ? "\n\\&" : std::string(1, c);
  }
  return escaped;
}

std::string describe(Command& command) {
  const Command::Help help = command.help();
  std::string page = fmt::format(".SS {}\n{}.\n", help.name, roff(help.summary));
  for (const Argument& argument : command.arguments()) {
    const std::string value =
        argument.choices.empty() ? argument.value_name : join(argument.choices, "|");
    page += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(argument.names), roff(value),
                        roff(argument.help));
  }
  return page + fmt::format(".PP\n.EX\n{}\n.EE\n", roff(help.examples));
}

}  // namespace
}  // namespace cpmtrace::cli

int main(int argc, char** argv) try {
  std::string page(cpmtrace::cli::kOpening);
  for (const auto& command : cpmtrace::cli::all_commands())
    page += cpmtrace::cli::describe(*command);
  cpmtrace::write_file(argc > 1 ? argv[1] : "-", page.append(cpmtrace::cli::kClosing));
  return 0;
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 1;
}
