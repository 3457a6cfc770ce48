// A folder of results that appears whole or not at all.
//
// A hidden list in the folder names the files that were written, so that writing it again replaces
// those and leaves all others where they are.
#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace cpmtrace {

class OutputFolder {
 public:
  // What to do if the folder already has content.
  enum class Existing { refuse, replace_unless_edited, replace };

  // `purpose` is one word, such as "exercise". Failures throw InputError, here and below.
  OutputFolder(const std::string& path, std::string_view purpose, Existing existing);
  OutputFolder(const OutputFolder&) = delete;
  OutputFolder& operator=(const OutputFolder&) = delete;
  ~OutputFolder();

  // `path` is within the folder.
  void add(const std::string& path, std::string_view content);
  void commit();

 private:
  class Staging;
  std::unique_ptr<Staging> staging_;
};

}  // namespace cpmtrace
