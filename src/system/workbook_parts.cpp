#include "system/workbook_parts.hpp"

#include <algorithm>

#include <zip.h>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/encoding.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kBatchBytes = 262144;

zip* open_archive(std::string_view bytes) {
  zip_source_t* data = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
  if (data == nullptr) return nullptr;
  zip* archive = zip_open_from_source(data, ZIP_RDONLY, nullptr);
  if (archive == nullptr) zip_source_free(data);
  return archive;
}

// Finds where whole elements of one name lie in a stretch of XML; pugixml does the parsing.
struct Batch {
  std::size_t start = kNowhere;  // Of the first whole element.
  std::size_t end = 0;           // Of the last.
  std::size_t rest = 0;          // Where what is still incomplete starts.
};

Batch whole_elements(std::string_view xml, std::string_view name) {
  Batch batch;
  std::size_t open = kNowhere;
  std::size_t tag = xml.find('<');
  while (tag != kNowhere) {
    const std::string_view rest = xml.substr(tag + 1);
    const std::string_view ending = rest.starts_with("!--")        ? "-->"
                                    : rest.starts_with("![CDATA[") ? "]]>"
                                                                   : ">";
    const std::size_t length = rest.find(ending);
    if (length == kNowhere) break;
    const bool closes = rest.starts_with('/');
    std::size_t last = closes ? 1 : 0;
    std::size_t first = last;
    for (; rest[last] > ' ' && rest[last] != '/' && rest[last] != '>'; ++last) {
      if (rest[last] == ':') first = last + 1;
    }
    if (ending.size() == 1 && rest.substr(first, last - first) == name) {
      if (!closes && open == kNowhere) open = tag;
      if (open != kNowhere && (closes || rest[length - 1] == '/')) {
        batch.start = std::min(batch.start, open);
        batch.end = tag + length + 2;
        open = kNowhere;
      }
    }
    tag = xml.find('<', tag + length + 1);
  }
  batch.rest = std::min({open, tag, xml.size()});
  return batch;
}

// How a whole document that starts with `xml` ends: with its root's name, unless that is empty.
std::string ending_of(std::string_view xml) {
  do {
    take_until(xml, "<");
  } while (xml.starts_with('?') || xml.starts_with('!'));
  std::string_view tag = take_until(xml, ">");
  return tag.ends_with('/') ? "/>" : fmt::format("</{}>", take_until(tag, " \t\r\n"));
}

}  // namespace

std::string_view local_name(const char* name) {
  const std::string_view whole = name;
  return whole.substr(whole.find(':') + 1);
}

pugi::xml_node child_named(pugi::xml_node parent, std::string_view name) {
  return parent.find_child([&](pugi::xml_node child) { return local_name(child.name()) == name; });
}

std::string_view attribute_named(pugi::xml_node node, std::string_view name) {
  return node
      .find_attribute(
          [&](pugi::xml_attribute attribute) { return local_name(attribute.name()) == name; })
      .value();
}

WorkbookParts::WorkbookParts(std::string_view bytes, const std::string& source)
    : source_(source), archive_(open_archive(bytes), zip_discard) {
  if (!archive_) refuse_damaged("it cannot be unpacked");
}

bool WorkbookParts::has(const std::string& part) const {
  return zip_name_locate(archive_.get(), part.c_str(), ZIP_FL_NOCASE) >= 0;
}

void WorkbookParts::refuse_damaged(std::string_view detail) const {
  throw InputError(
      source_, 0,
      fmt::format("the workbook is damaged ({}); open it and save it again, as .xlsx or CSV",
                  printable(detail)));
}

void WorkbookParts::check_size(std::uint64_t more) const {
  if (more <= limits::kUnpackedBytes - unpacked_) return;
  throw InputError(
      source_, 0,
      fmt::format("the workbook unpacks to more than the limit of {} MiB; save the sheet as CSV",
                  limits::kUnpackedBytes / limits::kMebibyte));
}

void WorkbookParts::for_each(const std::string& part, std::string_view name,
                             const std::function<void(pugi::xml_node)>& visit) {
  zip_stat_t status;
  if (zip_stat(archive_.get(), part.c_str(), ZIP_FL_NOCASE, &status) != 0)
    refuse_damaged(in_quotes(part) + " is missing");
  check_size(status.size);
  unpacked_ += status.size;
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
      zip_fopen_index(archive_.get(), status.index, 0), zip_fclose);
  std::string xml;
  std::string ending;
  bool ended = false;
  std::uint64_t left = status.size;
  pugi::xml_document document;
  for (bool more = true; more;) {
    // Doubling keeps the search of one long element linear.
    const std::size_t held = xml.size();
    const auto wanted =
        static_cast<std::size_t>(std::min<std::uint64_t>(std::max(held, kBatchBytes), left + 1));
    xml.resize(held + wanted);
    const zip_int64_t count = file ? zip_fread(file.get(), &xml[held], wanted) : -1;
    if (count < 0 || static_cast<std::uint64_t>(count) > left)
      refuse_damaged(in_quotes(part) + " cannot be unpacked");
    left -= static_cast<std::uint64_t>(count);
    xml.resize(held + static_cast<std::size_t>(count));
    more = count > 0;
    if (held == 0 && left == 0 && xml.find('\0') != kNowhere)
      xml = decode_text(std::move(xml), source_).text;
    if (ending.empty()) ending = ending_of(xml);
    ended = ended || xml.find(ending) != kNowhere;
    const Batch batch = whole_elements(xml, name);
    if (batch.start != kNowhere) {
      constexpr unsigned kOptions =
          pugi::parse_default | pugi::parse_fragment | pugi::parse_ws_pcdata_single;
      if (!document.load_buffer_inplace(&xml[batch.start], batch.end - batch.start, kOptions,
                                        pugi::encoding_utf8)) {
        refuse_damaged(in_quotes(part) + " is not valid XML");
      }
      for (const pugi::xml_node element : document) {
        if (local_name(element.name()) == name) visit(element);
      }
    }
    xml.erase(0, batch.rest);
    if (xml.size() > limits::kSheetRowBytes) {
      throw InputError(source_, 0,
                       fmt::format("one row or text of the workbook takes more than the limit of "
                                   "{} MiB; save the sheet as CSV",
                                   limits::kSheetRowBytes / limits::kMebibyte));
    }
  }
  if (!ended || !xml.empty()) refuse_damaged(in_quotes(part) + " is cut short");
}

}  // namespace cpmtrace
