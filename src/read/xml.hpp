// XML as our readers take it. The parser itself is not here: the program and the lab each bring
// one.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace cpmtrace {

// Writers differ in the prefixes that they give to namespaces, so names come without them.
struct XmlElement {
  // Each is empty if there is none of that name.
  std::string_view attribute(std::string_view wanted) const;
  const XmlElement& child(std::string_view wanted) const;
  // A child's text, trimmed.
  std::string_view value(std::string_view wanted) const;

  std::string name;
  std::vector<std::pair<std::string, std::string>> attributes;
  std::vector<XmlElement> children;
  std::string text;  // Before the first child.
  std::string tail;  // Between its end and its next sibling.
  std::size_t line = 0;
};

// The elements that are open, from the root down to the one in hand.
using XmlPath = std::vector<XmlElement>;

// Takes a parser's events. It builds only the chosen elements, one at a time, since the tree of a
// long sheet would take gigabytes. Faults are InputErrors.
class XmlWalker {
 public:
  struct Visitor {
    // The elements to build, each with its parent, as "sheetData/row|cellXfs/xf". A parent * is
    // any.
    std::string_view whole;
    std::function<void(const XmlElement&)> on_whole;
    // Sees all others as they open, with their attributes alone.
    std::function<void(const XmlPath&)> on_open;
  };

  XmlWalker(const std::string& source, Visitor visitor)
      : source_(source), visitor_(std::move(visitor)) {}

  // `attributes` holds names and values in turn, and ends in a null. Each `offset` counts the bytes
  // of the document so far.
  void open(std::string_view name, const char* const* attributes, std::size_t line,
            std::size_t offset);
  void text(std::string_view part, std::size_t offset);
  void close(std::size_t offset);
  // Call this between events too: one tag or comment may be too long.
  void check_length(std::size_t offset) const;

 private:
  void pass(std::size_t offset);

  const std::string& source_;
  Visitor visitor_;
  XmlPath path_;
  std::size_t whole_depth_ = 0;  // The size of the path at the element being built, or 0.
  std::size_t start_ = 0;        // Of that element, or else of the last event.
};

// Parses a document that is already in UTF-8.
using XmlParser = std::function<void(std::string_view text, XmlWalker& walker)>;

}  // namespace cpmtrace
