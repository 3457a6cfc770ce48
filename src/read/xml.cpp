#include "read/xml.hpp"

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"

namespace cpmtrace {
namespace {

std::string_view without_prefix(std::string_view name) { return name.substr(name.find(':') + 1); }

bool is_chosen(std::string_view choices, std::string_view parent, std::string_view name) {
  while (!choices.empty()) {
    std::string_view choice = take_until(choices, "|");
    const std::string_view wanted = take_until(choice, "/");
    if (choice == name && (wanted == parent || wanted == "*")) return true;
  }
  return false;
}

}  // namespace

std::string_view XmlElement::attribute(std::string_view wanted) const {
  for (const auto& [key, content] : attributes) {
    if (key == wanted) return content;
  }
  return {};
}

const XmlElement& XmlElement::child(std::string_view wanted) const {
  static const XmlElement none;
  for (const XmlElement& element : children) {
    if (element.name == wanted) return element;
  }
  return none;
}

std::string_view XmlElement::value(std::string_view wanted) const {
  return trimmed(child(wanted).text);
}

void XmlWalker::check_length(std::size_t offset) const {
  if (offset <= start_ + limits::kXmlElementBytes) return;
  throw InputError(source_, 0,
                   fmt::format("one row, task or text of the file takes more than the limit of {} "
                               "MiB; save the table as CSV",
                               limits::kXmlElementBytes / limits::kMebibyte));
}

void XmlWalker::pass(std::size_t offset) {
  check_length(offset);
  if (whole_depth_ == 0) start_ = offset;
}

void XmlWalker::open(std::string_view name, const char* const* attributes, std::size_t line,
                     std::size_t offset) {
  pass(offset);
  if (path_.size() == limits::kXmlNesting) {
    throw InputError(source_, 0,
                     fmt::format("its XML is nested deeper than the limit of {}; save it again",
                                 limits::kXmlNesting));
  }
  XmlElement& element = path_.emplace_back();
  element.name = without_prefix(name);
  element.line = line;
  std::size_t count = 0;
  while (attributes[2 * count] != nullptr) ++count;
  element.attributes.reserve(count);
  for (std::size_t k = 0; k < count; ++k)
    element.attributes.emplace_back(without_prefix(attributes[2 * k]), attributes[2 * k + 1]);
  if (whole_depth_ > 0) return;
  if (path_.size() > 1 && is_chosen(visitor_.whole, path_[path_.size() - 2].name, element.name)) {
    whole_depth_ = path_.size();
  } else if (visitor_.on_open) {
    visitor_.on_open(path_);
  }
}

void XmlWalker::text(std::string_view part, std::size_t offset) {
  pass(offset);
  if (whole_depth_ == 0) return;
  XmlElement& element = path_.back();
  (element.children.empty() ? element.text : element.children.back().tail) += part;
}

void XmlWalker::close(std::size_t offset) {
  if (path_.size() == whole_depth_) {
    check_length(offset);
    whole_depth_ = 0;
    start_ = offset;
    visitor_.on_whole(path_.back());
  } else if (whole_depth_ > 0) {
    path_[path_.size() - 2].children.push_back(std::move(path_.back()));
  }
  pass(offset);
  path_.pop_back();
}

}  // namespace cpmtrace
