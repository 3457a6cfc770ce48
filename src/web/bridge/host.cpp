#include "web/bridge/host.hpp"

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/workbook/package.hpp"
#include "web/bridge/bridge.hpp"

namespace cpmtrace::web {
namespace {

// All of a part's events are held at once, so this is far below the program's limit.
constexpr std::size_t kMostXmlBytes = 16 * limits::kMebibyte;

class PageArchive : public Archive {
 public:
  // `listing` has the handle as its text, and an item for each file: its path and its size.
  explicit PageArchive(Tree listing) : listing_(std::move(listing)) {}
  PageArchive(const PageArchive&) = delete;
  PageArchive& operator=(const PageArchive&) = delete;
  ~PageArchive() override {
    try {
      ask("close", listing_.text);
    } catch (...) {
      // The page then keeps the archive until its worker ends, which harms nothing else.
    }
  }

  std::size_t count() const override { return listing_.items.size(); }

  File file(std::size_t index) const override {
    return {listing_.items[index].key,
            std::strtoull(listing_.items[index].text.c_str(), nullptr, 10)};
  }

  std::optional<std::string> unpack(std::size_t index) override {
    Tree bytes = ask("unpack", fmt::format("{} {}", listing_.text, index));
    return bytes.shape == Tree::Shape::null ? std::nullopt : std::optional(std::move(bytes.text));
  }

 private:
  Tree listing_;
};

std::unique_ptr<Archive> open_zip_in_page(std::string bytes) {
  const std::string packed = std::move(bytes);  // Freed here, as the page has its own copy.
  Tree listing = ask("zip", "", packed);
  if (listing.shape == Tree::Shape::null) return nullptr;
  return std::make_unique<PageArchive>(std::move(listing));
}

class PagePackage : public Package {
 public:
  PagePackage(std::string_view bytes, const std::string& source)
      : source_(source), archive_(open_zip_in_page(std::string(bytes))) {
    if (!archive_) refuse_damaged_workbook(source_, "it cannot be unpacked");
    for (std::size_t k = 0; k < archive_->count(); ++k)
      parts_.emplace(lower_case(archive_->file(k).path), k);
  }

  bool has(const std::string& part) const override { return parts_.count(lower_case(part)) != 0; }

  void parse(const std::string& part, XmlWalker& walker) override {
    if (!has(part)) refuse_damaged_workbook(source_, in_quotes(part) + " is missing");
    const std::size_t index = parts_.at(lower_case(part));
    const std::uint64_t size = archive_->file(index).size;
    if (size > kMostXmlBytes - unpacked_) {
      throw InputError(source_, 0,
                       fmt::format("the workbook unpacks to more than this page's limit of {} MiB; "
                                   "save the sheet as CSV",
                                   kMostXmlBytes / limits::kMebibyte));
    }
    unpacked_ += size;
    const auto bytes = archive_->unpack(index);
    if (!bytes) refuse_damaged_workbook(source_, in_quotes(part) + " cannot be unpacked");
    parse_xml_in_page(*bytes, source_, walker);
  }

 private:
  const std::string& source_;
  std::unique_ptr<Archive> archive_;
  std::map<std::string, std::size_t> parts_;
  std::size_t unpacked_ = 0;
};

std::optional<std::string> convert_in_page(std::string_view bytes, std::string_view page) {
  Tree text = ask("decode", page, bytes);
  return text.shape == Tree::Shape::null ? std::nullopt : std::optional(std::move(text.text));
}

std::vector<Cells> read_workbook_in_page(std::string_view bytes, const std::string& source) {
  PagePackage package(bytes, source);
  return sheets_from_package(package, source);
}

}  // namespace

Tree parse_yaml_in_page(std::string_view text, const std::string& source) {
  const Tree answer = ask("yaml", "", text);
  if (const Tree* error = answer.find("error"))
    throw InputError(source, error->line, printable(error->text));
  Tree root = member(answer, "root");
  root.key.clear();
  return root;
}

std::optional<std::string> lay_out_in_page(const std::string& dot) {
  Tree answer = ask("graphviz", "", dot);
  if (answer.shape == Tree::Shape::null) return std::nullopt;
  return std::move(answer.text);
}

// Each event is a Tree: a map opens an element, a scalar is text, and a null closes.
void parse_xml_in_page(std::string_view bytes, const std::string& source, XmlWalker& walker) {
  const Tree events = ask("xml", "", bytes);
  if (events.shape == Tree::Shape::scalar) {
    throw InputError(
        source, events.line,
        fmt::format("its XML is not valid ({}); save the file again", printable(events.text)));
  }
  std::size_t offset = 0;
  for (const Tree& event : events.items) {
    offset += event.text.size() + 1;
    if (event.shape == Tree::Shape::scalar) {
      walker.text(event.text, offset);
    } else if (event.shape == Tree::Shape::null) {
      walker.close(offset);
    } else {
      std::vector<const char*> attributes;
      for (const Tree& attribute : event.items)
        attributes.insert(attributes.end(), {attribute.key.c_str(), attribute.text.c_str()});
      attributes.push_back(nullptr);
      walker.open(event.text, attributes.data(), event.line, offset);
    }
  }
}

const Libraries& page_libraries() {
  static constexpr Libraries kLibraries{parse_yaml_in_page, read_workbook_in_page, open_zip_in_page,
                                        convert_in_page};
  return kLibraries;
}

std::unique_ptr<Archive> open_drop(std::string_view name) {
  Tree listing = ask("drop", name);
  if (listing.shape == Tree::Shape::null) return nullptr;
  if (listing.shape == Tree::Shape::scalar)
    throw InputError(printable(listing.text), 0, "the archive is damaged; download it again");
  return std::make_unique<PageArchive>(std::move(listing));
}

void report_progress(std::string_view stage, std::size_t done, std::size_t total) {
  ask("progress", fmt::format("{} {}", done, total), stage);
}

void SentFolder::add(const std::string& path, std::string_view content) {
  ask("file", prefix_ + path, content);
  written_[path] = digest_of(content);
}

}  // namespace cpmtrace::web
