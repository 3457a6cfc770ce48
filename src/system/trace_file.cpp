#include "system/trace_file.hpp"

#include <filesystem>
#include <fstream>
#include <sstream>

#include "api/trace_io.hpp"
#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "system/files.hpp"
#include "system/libraries.hpp"
#include "system/yaml_pieces.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kEndLength = 4096;
constexpr std::uintmax_t kLargestHeldWhole = 1U << 20U;

std::string block_at(std::ifstream& file, std::streamoff offset, std::ios::seekdir origin) {
  std::string block(kEndLength, '\n');
  file.seekg(offset, origin).read(block.data(), kEndLength);
  return block;
}

// What follows `key:`, bare or in quotes, at the start of a line or of an item in brackets.
std::optional<std::string_view> value_of(std::string_view text, std::string_view key) {
  for (auto at = text.find(key); at != kNowhere; at = text.find(key, at + 1)) {
    const bool is_quoted = at > 0 && (text[at - 1] == '"' || text[at - 1] == '\'');
    const std::string_view before = text.substr(0, text.substr(0, at).find_last_not_of(' ') + 1);
    const bool starts_item = before.empty() || !is_ascii(before.back()) ||
                             std::string_view("\n\r{,").find(before.back()) != kNowhere;
    const auto rest =
        trimmed(text.substr(std::min(at + key.size() + (is_quoted ? 1 : 0), text.size())));
    if ((!is_quoted && !starts_item) || !rest.starts_with(':')) continue;
    const auto value = trimmed(rest.substr(1, rest.find_first_of("\r\n,}#") - 1));
    // Some writers quote every value.
    const bool has_quotes =
        value.size() > 1 && (value[0] == '"' || value[0] == '\'') && value.back() == value[0];
    return has_quotes ? value.substr(1, value.size() - 2) : value;
  }
  return std::nullopt;
}

// Adds the markers in `text` that `ends` lacks. Another program may put the keys in any order.
void add_markers(std::string_view text, std::string& ends) {
  for (const std::string_view key : {trace_format::kVersionKey, trace_format::kCompleteKey}) {
    const auto value = value_of(ends, key) ? std::nullopt : value_of(text, key);
    if (value && !value->empty()) ends += fmt::format("\n{}: {}\n", key, *value);
  }
}

}  // namespace

TraceFile::TraceFile(const std::string& path) : path_(path), source_(display_name(path)) {
  std::error_code failed;
  const std::uintmax_t size = path == "-" ? 0 : std::filesystem::file_size(path, failed);
  std::ifstream file;
  if (!failed && size > kLargestHeldWhole) file.open(path, std::ios::binary);
  is_streamed_ = file.is_open();
  if (is_streamed_) {
    ends_ = block_at(file, 0, std::ios::beg) + '\n';
    ends_ += block_at(file, -static_cast<std::streamoff>(kEndLength), std::ios::end);
  } else {
    bytes_ = read_file(path);
    ends_ = bytes_.substr(0, kEndLength) + '\n';
    ends_ += bytes_.substr(bytes_.size() - std::min(bytes_.size(), kEndLength));
  }
  // Lets the markers be found in UTF-16, which is what PowerShell's > writes.
  std::erase(ends_, '\0');
  add_markers(bytes_, ends_);
  if (!is_streamed_ ||
      (value_of(ends_, trace_format::kVersionKey) && value_of(ends_, trace_format::kCompleteKey)))
    return;
  // The blocks overlap, so that each marker is whole in one.
  constexpr std::size_t kOverlap = kEndLength;
  std::string block(kLargestHeldWhole, '\n');
  for (std::uintmax_t start = 0; start < size; start += block.size() - kOverlap) {
    file.clear();
    file.seekg(static_cast<std::streamoff>(start))
        .read(block.data(), static_cast<std::streamsize>(block.size()));
    const std::string_view text(block.data(), static_cast<std::size_t>(file.gcount()));
    add_markers(file ? text.substr(0, text.find_last_of("\n,")) : text, ends_);
  }
}

bool TraceFile::is_trace() const {
  return value_of(ends_, trace_format::kVersionKey) ||
         value_of(ends_, trace_format::kCompleteKey) || ends_.starts_with(trace_format::kOpening);
}

std::string TraceFile::take_bytes() { return is_streamed_ ? read_file(path_) : std::move(bytes_); }

void TraceFile::check_version_and_end() const {
  if (!is_trace()) {
    throw InputError(source_, 0, "this is not a trace; make one with 'cpmtrace trace PROBLEM'");
  }
  const auto version = value_of(ends_, trace_format::kVersionKey).value_or("");
  if (const auto number = Number::parse(version); number && *number > trace_format::kVersion) {
    throw InputError(
        source_, 0,
        fmt::format("this trace has format version {}, which is newer than the version "
                    "{} that this cpmtrace reads; upgrade cpmtrace",
                    version, trace_format::kVersion));
  }
  if (!is_one_of(lower_case(value_of(ends_, trace_format::kCompleteKey).value_or("")),
                 "true|yes")) {
    throw InputError(
        source_, 0,
        fmt::format("this trace is truncated: it lacks its last line, '{}: true'; copy "
                    "it again, or make it again with 'cpmtrace trace'",
                    trace_format::kCompleteKey));
  }
  if (version.empty()) {
    throw InputError(source_, 0,
                     fmt::format("this trace lacks its version; add '{}: {}'",
                                 trace_format::kVersionKey, trace_format::kVersion));
  }
  if (Number::parse(version) != trace_format::kVersion) {
    refuse_trace(source_, 0, in_quotes(version) + " is no known format version");
  }
}

Tree TraceFile::parse(const OnYamlItem& on_step) {
  // Without our comment, the trace was saved by a program that may have laid it out anyhow.
  const bool is_ours = ends_.starts_with(trace_format::kOpening);
  if (is_streamed_) {
    std::ifstream file(path_, std::ios::binary);
    return is_ours ? parse_yaml_in_pieces(file, source_, "steps", on_step)
                   : parse_yaml(file, source_, "steps", on_step);
  }
  DecodedText decoded = decode_text(std::move(bytes_), source_, system_libraries().convert_page);
  guessed_encoding_ = decoded.guessed_encoding;
  if (!is_ours || decoded.text.size() <= kLargestHeldWhole)
    return parse_yaml(std::move(decoded.text), source_, "steps", on_step);
  std::istringstream piped(std::move(decoded.text));
  return parse_yaml_in_pieces(piped, source_, "steps", on_step);
}

std::unique_ptr<Project> TraceFile::read(EventSink& sink) {
  check_version_and_end();
  std::unique_ptr<TraceReader> reader;
  // Steps wait here only if another program has put them before the header.
  std::vector<Tree> waiting;
  const auto on_step = [&](const Tree& root_so_far, Tree step) {
    if (!reader && waiting.empty() && has_trace_header(root_so_far)) {
      reader = open_trace(root_so_far, &step, source_, sink);
    }
    reader ? reader->read_step(step) : waiting.push_back(std::move(step));
  };
  const Tree root = parse(on_step);
  if (!reader)
    reader = open_trace(root, waiting.empty() ? nullptr : &waiting.front(), source_, sink);
  for (const Tree& step : waiting) reader->read_step(step);
  return reader->finish(root);
}

void TraceFile::confirm(TraceCheck& check) {
  try {
    read(check);
  } catch (const InputError&) {
    if (check.marking().first_error() == nullptr) throw;
  }
}

}  // namespace cpmtrace
