#include "system/process.hpp"

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <optional>
#include <system_error>

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "system/files.hpp"
#include "system/temporaries.hpp"

extern char** environ;

namespace cpmtrace {
namespace {

using Outcome = ProcessResult::Outcome;

struct FileCloser {
  void operator()(std::FILE* file) const { std::fclose(file); }
};

// A file rather than a pipe, so that neither side can wait for the other.
std::unique_ptr<std::FILE, FileCloser> unnamed_file_with(std::string_view content) {
  const SignalsHeld held;
  std::string path = temporary_folder() + "/cpmtrace-XXXXXX";
  const int descriptor = mkstemp(path.data());
  if (descriptor < 0) refuse_temporary_folder(errno);
  unlink(path.c_str());
  std::unique_ptr<std::FILE, FileCloser> file(fdopen(descriptor, "w+"));
  if (!file ||
      (!content.empty() && std::fwrite(content.data(), content.size(), 1, file.get()) != 1) ||
      std::fseek(file.get(), 0, SEEK_SET) != 0) {
    refuse_temporary_folder(errno);
  }
  return file;
}

std::vector<char*> pointers_to(std::vector<std::string>& words) {
  std::vector<char*> pointers;
  pointers.reserve(words.size() + 1);
  for (std::string& word : words) pointers.push_back(word.data());
  pointers.push_back(nullptr);
  return pointers;
}

// The child's process id, or 0 if it could not be started.
pid_t start(const ProcessCall& call, int input, int output) {
  std::vector<std::string> arguments = call.arguments;
  std::vector<std::string> environment = call.environment;
  for (char** variable = environ; *variable; ++variable) environment.emplace_back(*variable);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  if (!call.folder.empty()) posix_spawn_file_actions_addchdir_np(&actions, call.folder.c_str());
  pid_t child = 0;
  const int error = posix_spawnp(&child, arguments.front().c_str(), &actions, nullptr,
                                 pointers_to(arguments).data(), pointers_to(environment).data());
  posix_spawn_file_actions_destroy(&actions);
  return error == 0 ? child : 0;
}

// False if the time ran out first.
bool read_to_end(int descriptor, std::chrono::seconds time_limit, std::string& output) {
  const auto deadline = std::chrono::steady_clock::now() + time_limit;
  std::array<char, 1U << 16U> block{};
  while (std::chrono::steady_clock::now() < deadline) {
    pollfd waiting{descriptor, POLLIN, 0};
    if (poll(&waiting, 1, 200) <= 0) continue;
    const ssize_t count = read(descriptor, block.data(), block.size());
    if (count == 0) return true;
    if (count > 0) output.append(block.data(), static_cast<std::size_t>(count));
  }
  return false;
}

}  // namespace

ProcessResult run_process(const ProcessCall& call) {
  const auto input = unnamed_file_with(call.input);
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw std::system_error(errno, std::generic_category(), "pipe");
  for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  const pid_t child = start(call, fileno(input.get()), ends[1]);
  close(ends[1]);
  ProcessResult result{Outcome::not_found};
  if (child != 0) {
    std::optional<Temporary> running(std::in_place, "", child);
    const bool in_time = read_to_end(ends[0], call.time_limit, result.output);
    if (!in_time) kill(child, SIGKILL);
    running.reset();
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
    result.outcome = !in_time      ? Outcome::timed_out
                     : status == 0 ? Outcome::succeeded
                                   : Outcome::failed;
  }
  close(ends[0]);
  return result;
}

}  // namespace cpmtrace
