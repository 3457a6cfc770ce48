// A handler may not allocate, so it cannot search a folder: every path is listed beforehand. The
// list changes only under a lock, and with the signals held, so the handler always finds it whole.
#include "system/temporaries.hpp"

#include <atomic>

#include <sys/wait.h>
#include <unistd.h>

namespace cpmtrace {
namespace {

constexpr int kEndingSignals[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};

std::atomic_flag temporaries_in_use;

// Never destroyed, as a signal may come during the exit.
std::list<Temporary::Entry>& temporaries() {
  static auto* const list = new std::list<Temporary::Entry>();
  return *list;
}

sigset_t ending_signals() {
  sigset_t signals;
  sigemptyset(&signals);
  for (const int number : kEndingSignals) sigaddset(&signals, number);
  return signals;
}

class TemporariesLock {
 public:
  TemporariesLock() {
    while (temporaries_in_use.test_and_set()) continue;
  }
  TemporariesLock(const TemporariesLock&) = delete;
  TemporariesLock& operator=(const TemporariesLock&) = delete;
  ~TemporariesLock() { temporaries_in_use.clear(); }

 private:
  SignalsHeld held_;
};

// It keeps the lock, so that no other thread lists anything more.
void remove_temporaries_and_end(int number) {
  while (temporaries_in_use.test_and_set()) continue;
  for (auto entry = temporaries().rbegin(); entry != temporaries().rend(); ++entry) {
    if (entry->child > 0 && kill(entry->child, SIGKILL) == 0) waitpid(entry->child, nullptr, 0);
    if (unlink(entry->path.c_str()) != 0) rmdir(entry->path.c_str());
  }
  sigset_t own;
  sigemptyset(&own);
  sigaddset(&own, number);
  signal(number, SIG_DFL);
  raise(number);
  pthread_sigmask(SIG_UNBLOCK, &own, nullptr);
}

}  // namespace

void remove_temporaries_on_signals() {
  temporaries();
  for (const int number : kEndingSignals) {
    struct sigaction action {};
    // Under nohup, or in the background, it is meant to be ignored.
    if (sigaction(number, nullptr, &action) != 0 || action.sa_handler == SIG_IGN) continue;
    action.sa_handler = remove_temporaries_and_end;
    action.sa_mask = ending_signals();
    sigaction(number, &action, nullptr);
  }
  // A write past the limit on file size then fails, and is reported.
  signal(SIGXFSZ, SIG_IGN);
}

Temporary::Temporary(std::string path, pid_t child) {
  const TemporariesLock lock;
  entry_ = temporaries().insert(temporaries().end(), {std::move(path), child});
}

Temporary::~Temporary() {
  const TemporariesLock lock;
  temporaries().erase(entry_);
}

SignalsHeld::SignalsHeld() {
  const sigset_t signals = ending_signals();
  pthread_sigmask(SIG_BLOCK, &signals, &before_);
}

SignalsHeld::~SignalsHeld() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

}  // namespace cpmtrace
