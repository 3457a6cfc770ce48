#include "system/xml_parser.hpp"

#include <algorithm>

#include <expat.h>

#include "base/format.hpp"
#include "cpmtrace/error.hpp"

namespace cpmtrace {

// An exception must not pass through expat, which is C.
template <typename Action>
void XmlStream::handle(void* self, const Action& action) {
  XmlStream& stream = *static_cast<XmlStream*>(self);
  if (stream.thrown_) return;
  try {
    action(stream);
  } catch (...) {
    stream.thrown_ = std::current_exception();
    XML_StopParser(stream.parser_.get(), XML_FALSE);
  }
}

XmlStream::XmlStream(XmlWalker& walker, const std::string& source, bool is_decoded)
    : walker_(walker),
      source_(source),
      counts_lines_(is_decoded),
      parser_(XML_ParserCreate(is_decoded ? "UTF-8" : nullptr), XML_ParserFree) {
  if (!parser_) throw std::bad_alloc();
  XML_SetUserData(parser_.get(), this);
  XML_SetStartElementHandler(
      parser_.get(), [](void* self, const char* name, const char** attributes) {
        handle(self, [&](XmlStream& stream) {
          // Counting lines takes a second pass, and a workbook's messages do not use them.
          stream.walker_.open(name, attributes, stream.counts_lines_ ? stream.line() : 0,
                              stream.offset());
        });
      });
  XML_SetEndElementHandler(parser_.get(), [](void* self, const char* /*name*/) {
    handle(self, [](XmlStream& stream) { stream.walker_.close(stream.offset()); });
  });
  XML_SetCharacterDataHandler(parser_.get(), [](void* self, const char* text, int length) {
    handle(self, [&](XmlStream& stream) {
      stream.walker_.text({text, static_cast<std::size_t>(length)}, stream.offset());
    });
  });
  XML_SetEntityDeclHandler(parser_.get(), [](void* self, auto... /*declaration*/) {
    handle(self, [](XmlStream& stream) {
      throw InputError(stream.source_, 0,
                       "its XML declares an entity, and none is expanded; open the file in the "
                       "program that made it, and save it again");
    });
  });
}

std::size_t XmlStream::line() const { return XML_GetCurrentLineNumber(parser_.get()); }

std::size_t XmlStream::offset() const {
  return static_cast<std::size_t>(XML_GetCurrentByteIndex(parser_.get()));
}

std::string XmlStream::feed(std::string_view block) {
  const XML_Status status =
      XML_Parse(parser_.get(), block.data(), static_cast<int>(block.size()), block.empty() ? 1 : 0);
  if (thrown_) std::rethrow_exception(thrown_);
  if (status != XML_STATUS_OK) {
    if (block.empty()) return "is cut short";
    return fmt::format("is not valid XML: {}", XML_ErrorString(XML_GetErrorCode(parser_.get())));
  }
  fed_ += block.size();
  walker_.check_length(fed_);
  return "";
}

void parse_xml(std::string_view text, const std::string& source, XmlWalker& walker) {
  constexpr std::size_t kXmlBlockBytes = 65536;
  text.remove_prefix(std::min(text.find('<'), text.size()));
  XmlStream stream(walker, source, true);
  for (bool more = true; more;) {
    const std::string_view block = text.substr(0, kXmlBlockBytes);
    if (const std::string fault = stream.feed(block); !fault.empty())
      throw InputError(source, stream.line(), fmt::format("the file {}; save it again", fault));
    text.remove_prefix(block.size());
    more = !block.empty();
  }
}

}  // namespace cpmtrace
