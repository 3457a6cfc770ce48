// What the core asks of the page, in place of the libraries and the files that the program has.
#pragma once

#include "exercise/file_list.hpp"
#include "read/libraries.hpp"
#include "read/xml.hpp"

namespace cpmtrace::web {

// Asks for one of the services in worker/services.ts.
Tree ask(std::string_view service, std::string_view subject, std::string_view bytes = {});

Tree parse_yaml_in_page(std::string_view text, const std::string& source);
std::optional<std::string> lay_out_in_page(const std::string& dot);
void parse_xml_in_page(std::string_view bytes, const std::string& source, XmlWalker& walker);
const Libraries& page_libraries();

// The files that came with the call under this name: those in a zip archive, or loose ones. Null if
// none came. Throws InputError for a damaged archive.
std::unique_ptr<Archive> open_drop(std::string_view name);

// `total` is 0 if it is not known.
void report_progress(std::string_view stage, std::size_t done, std::size_t total);

// Sends a folder's files to the page, one at a time.
class SentFolder {
 public:
  SentFolder(std::string prefix, std::string_view purpose)
      : prefix_(std::move(prefix)), purpose_(purpose) {}

  void add(const std::string& path, std::string_view content);
  // Adds the list that lets the program replace these files.
  void finish() { add(file_list_name(purpose_), file_list_text(written_)); }

 private:
  std::string prefix_;
  std::string purpose_;
  FileList written_;
};

}  // namespace cpmtrace::web
