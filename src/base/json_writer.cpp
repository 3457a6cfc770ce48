#include "base/json_writer.hpp"

#include <algorithm>
#include <ostream>

#include "base/format.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kLevelsWithLines = 2;
constexpr std::size_t kBufferSize = 1U << 16U;

bool needs_escape(char c) { return c == '"' || c == '\\' || static_cast<unsigned char>(c) < ' '; }

}  // namespace

void JsonWriter::flush() {
  output_ << buffer_;
  buffer_.clear();
}

void JsonWriter::begin_item() {
  if (buffer_.size() > kBufferSize) flush();
  if (std::exchange(after_key_, false) || levels_.empty()) return;
  const bool is_first = std::exchange(levels_.back().is_empty, false);
  if (!is_first) buffer_ += ',';
  if (levels_.size() <= kLevelsWithLines) {
    buffer_.append("\n").append(2 * levels_.size(), ' ');
  } else if (!is_first) {
    buffer_ += ' ';
  }
}

JsonWriter& JsonWriter::open(char opener, char closer) {
  begin_item();
  buffer_ += opener;
  levels_.push_back({closer});
  return *this;
}

JsonWriter& JsonWriter::end() {
  const Level level = levels_.back();
  levels_.pop_back();
  if (!level.is_empty && levels_.size() < kLevelsWithLines) {
    buffer_.append("\n").append(2 * levels_.size(), ' ');
  }
  buffer_ += level.closer;
  if (levels_.empty()) {
    buffer_ += '\n';
    flush();
  }
  return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
  text(name);
  buffer_ += ": ";
  after_key_ = true;
  return *this;
}

JsonWriter& JsonWriter::text(std::string_view value) {
  begin_item();
  buffer_ += '"';
  while (!value.empty()) {
    const std::size_t plain =
        std::find_if(value.begin(), value.end(), needs_escape) - value.begin();
    buffer_.append(value.data(), plain);
    if (plain == value.size()) break;
    const char c = value[plain];
    buffer_ += c < ' ' ? fmt::format("\\u{:04x}", static_cast<int>(c)) : std::string{'\\', c};
    value.remove_prefix(plain + 1);
  }
  buffer_ += '"';
  return *this;
}

JsonWriter& JsonWriter::literal(std::string_view value) {
  begin_item();
  buffer_ += value;
  return *this;
}

}  // namespace cpmtrace
