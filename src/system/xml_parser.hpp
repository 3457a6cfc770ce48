// XML by way of expat.
#pragma once

#include <exception>
#include <memory>
#include <string>

#include "read/xml.hpp"

struct XML_ParserStruct;

namespace cpmtrace {

// Feeds one document to a walker, a block at a time. It fetches nothing, and refuses a document
// that declares an entity.
class XmlStream {
 public:
  // With `is_decoded` the text is UTF-8, whatever it declares. Keeps both references.
  XmlStream(XmlWalker& walker, const std::string& source, bool is_decoded);

  // An empty block ends the document. Gives what is wrong with the XML, as "is cut short", or else
  // nothing. What the walker throws passes through.
  std::string feed(std::string_view block);
  std::size_t line() const;

 private:
  template <typename Action>
  static void handle(void* self, const Action& action);
  std::size_t offset() const;

  XmlWalker& walker_;
  const std::string& source_;
  bool counts_lines_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_ParserStruct*)> parser_;
  std::exception_ptr thrown_;
  std::size_t fed_ = 0;
};

// For a whole file. Throws InputError.
void parse_xml(std::string_view text, const std::string& source, XmlWalker& walker);

}  // namespace cpmtrace
