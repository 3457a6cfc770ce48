#pragma once

#include <memory>
#include <string>

#include "api/trace_check.hpp"
#include "system/yaml.hpp"

namespace cpmtrace {

// A file that may hold a trace or something else. `-` is standard input. Only a regular file is
// streamed; anything else can be read just once, and is held in memory.
class TraceFile {
 public:
  explicit TraceFile(const std::string& path);

  bool is_trace() const;
  // The name for messages.
  const std::string& source() const { return source_; }
  // Once a trace has been read: the code page that was guessed, if it was not Unicode.
  std::string_view guessed_encoding() const { return guessed_encoding_; }
  // The content, for what is not a trace.
  std::string take_bytes();

  // Sends the events to `sink` one by one, and returns the project to which they referred. Throws
  // InputError for a trace that is cut short, newer than this program, or malformed.
  std::unique_ptr<Project> read(EventSink& sink);

  // The same, for a check. An altered value often spoils what follows it, and is the better thing
  // to report, so after one nothing is thrown.
  void confirm(TraceCheck& check);

 private:
  void check_version_and_end() const;
  Tree parse(const OnYamlItem& on_step);

  std::string path_;
  std::string source_;
  bool is_streamed_ = false;
  std::string bytes_;
  std::string_view guessed_encoding_;
  std::string ends_;  // The start and the end of the text, where the markers stand.
};

}  // namespace cpmtrace
