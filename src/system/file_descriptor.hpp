#pragma once

#include <utility>

#include <unistd.h>

namespace cpmtrace {

// Owns a file descriptor.
class FileDescriptor {
 public:
  FileDescriptor() = default;
  FileDescriptor(const FileDescriptor&) = delete;
  FileDescriptor& operator=(const FileDescriptor&) = delete;
  ~FileDescriptor() { close(); }

  bool adopt(int number) {
    number_ = number;
    return number >= 0;
  }
  bool close() { return number_ < 0 || ::close(std::exchange(number_, -1)) == 0; }
  int number() const { return number_; }

 private:
  int number_ = -1;
};

}  // namespace cpmtrace
