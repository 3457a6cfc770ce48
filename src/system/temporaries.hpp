// What must not be left behind when the program is interrupted.
#pragma once

#include <csignal>
#include <list>
#include <string>

#include <sys/types.h>

namespace cpmtrace {

// From now on Ctrl-C, a hang-up, a broken pipe or a request to end first removes what is listed.
// This is for a program to call: a library leaves its host's signals alone.
void remove_temporaries_on_signals();

// Lists a file, a folder or a child process for as long as it lives. A signal removes the latest
// first, so list a folder before what is in it.
class Temporary {
 public:
  explicit Temporary(std::string path, pid_t child = 0);
  Temporary(const Temporary&) = delete;
  Temporary& operator=(const Temporary&) = delete;
  ~Temporary();

  struct Entry {
    std::string path;
    pid_t child;
  };

 private:
  std::list<Entry>::iterator entry_;
};

// Those signals wait while this lives.
class SignalsHeld {
 public:
  SignalsHeld();
  SignalsHeld(const SignalsHeld&) = delete;
  SignalsHeld& operator=(const SignalsHeld&) = delete;
  ~SignalsHeld();

 private:
  sigset_t before_{};
};

}  // namespace cpmtrace
