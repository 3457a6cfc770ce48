#include "system/pdf.hpp"

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <list>

#include <unistd.h>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "document/latex_text.hpp"
#include "system/files.hpp"
#include "system/process.hpp"
#include "system/temporaries.hpp"

namespace cpmtrace {
namespace {

constexpr std::string_view kPackages =
    "texlive-latex-recommended, texlive-pictures and lmodern on Debian or Ubuntu";

class ScratchFolder {
 public:
  ScratchFolder() {
    const SignalsHeld held;
    path_ = temporary_folder() + "/cpmtrace-XXXXXX";
    if (!mkdtemp(path_.data())) refuse_temporary_folder(errno);
    listed_.emplace_back(path_);
    for (const char* ending : {"tex", "log", "aux", "out", "toc", "nav", "snm", "vrb", "pdf"})
      listed_.emplace_back(path_ + "/page." + ending);
  }
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  const std::string& path() const { return path_; }

 private:
  std::string path_;
  std::list<Temporary> listed_;
};

std::string line_with(std::string_view log, std::string_view start) {
  const auto position = log.find(start);
  if (position == std::string_view::npos) return "";
  log.remove_prefix(position);
  return printable(log.substr(0, log.find('\n', 1)));
}

// Gives the log.
std::string run_engine(const std::string& engine, const std::string& folder) {
  // The date is fixed so that the same document gives the same bytes.
  const ProcessResult result =
      run_process({.arguments = {engine, "-no-shell-escape", "-interaction=nonstopmode",
                                 "-halt-on-error", "page.tex"},
                   .folder = folder,
                   .environment = {"SOURCE_DATE_EPOCH=946684800", "FORCE_SOURCE_DATE=1"},
                   .time_limit = std::chrono::minutes(20)});
  const auto packages =
      fmt::format("{}{}", engine == "lualatex" ? "texlive-luatex, " : "", kPackages);
  switch (result.outcome) {
    case ProcessResult::Outcome::succeeded:
      break;
    case ProcessResult::Outcome::not_found:
      throw LatexMissing(fmt::format(
          "this PDF needs {}, which is not on PATH; install TeX Live ({}), or write .html or .tex",
          engine, packages));
    case ProcessResult::Outcome::timed_out:
      throw InputError(engine + " took over 20 minutes; ask for less detail or fewer steps");
    case ProcessResult::Outcome::failed:
      // TeX blames itself for a full disk, so see whether a little more can be written.
      write_file(folder + "/page.out", std::string(65536, ' '));
      throw InputError(fmt::format(
          "{} failed ({}); check that its packages are installed ({}), or write .tex to see more",
          engine, line_with(result.output, "\n! "), packages));
  }
  return read_file(folder + "/page.log");
}

}  // namespace

std::string typeset_pdf(const std::string& latex) {
  const std::string engine = needs_lualatex(latex) ? "lualatex" : "pdflatex";
  const ScratchFolder folder;
  write_file(folder.path() + "/page.tex", latex);
  const std::string log = run_engine(engine, folder.path());
  if (const std::string missing = line_with(log, "Missing character"); !missing.empty()) {
    throw InputError(
        fmt::format("{} has no font for one of the names ({}); install fonts-dejavu-core and "
                    "fonts-droid-fallback or fonts-noto-cjk, or write .html",
                    engine, missing));
  }
  if (log.find("Rerun") != std::string::npos) run_engine(engine, folder.path());
  return read_file(folder.path() + "/page.pdf");
}

}  // namespace cpmtrace
