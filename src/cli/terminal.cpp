#include "cli/terminal.hpp"

#include <cstdio>
#include <cstdlib>
#include <utility>

#include <unistd.h>

#include "base/format.hpp"

namespace cpmtrace::cli {
namespace {

bool progress_is_showing = false;

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value ? value : "";
}

bool is_capable_terminal(int descriptor) {
  return isatty(descriptor) != 0 && environment("TERM") != "dumb";
}

void erase_progress() {
  if (std::exchange(progress_is_showing, false)) std::fputs("\r\x1b[K", stderr);
}

void print_line(std::string_view label, std::string_view message) {
  erase_progress();
  std::fputs(fmt::format("cpmtrace: {}{}\n", label, message).c_str(), stderr);
}

}  // namespace

void notify(const std::string& notice) { print_line("", notice); }

void report_error(std::string_view message) { print_line("error: ", message); }

bool wants_colour(const std::string& path) {
  return (path.empty() || path == "-") && is_capable_terminal(STDOUT_FILENO) &&
         environment("NO_COLOR").empty();
}

void Progress::finish() { erase_progress(); }

void Progress::update(std::size_t done, std::size_t total) {
  static const bool is_watched = is_capable_terminal(STDERR_FILENO);
  if (!is_watched || Clock::now() < next_) return;
  next_ = Clock::now() + std::chrono::milliseconds(100);
  const std::string of_total = total > 0 ? fmt::format(" of {}", total) : "";
  std::fputs(fmt::format("\r\x1b[K{}{} {}", done, of_total, unit_).c_str(), stderr);
  progress_is_showing = true;
}

}  // namespace cpmtrace::cli
