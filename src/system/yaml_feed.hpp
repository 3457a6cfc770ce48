#pragma once

#include <iosfwd>
#include <streambuf>
#include <string>
#include <string_view>

namespace cpmtrace {

// Feeds UTF-8 to yaml-cpp and makes up for its habits. It reads a bracketed value to its
// end before it reports any of it, so the feed limits how far it may run ahead. It reports `null`
// without the word, so the feed keeps the text since the last report. It ends a plain value at a
// `?` and refuses surrogate pairs, so the feed masks those, and `unmasked` brings them back.
class YamlFeed : public std::streambuf {
 public:
  YamlFeed(std::string bytes, const std::string& source);
  YamlFeed(std::istream& input, const std::string& source);

  // The parser has reported something at this place.
  void reached(int position, std::size_t line);
  // The first few bytes from the place last reached.
  std::string_view ahead() const;
  std::size_t line() const { return line_; }
  // A value as it was written, with surrogate pairs joined if it is `quoted`.
  static std::string unmasked(const std::string& value, bool quoted);

 private:
  void start_with(std::string bytes);
  void open_document();
  bool read_more();
  void mask(std::size_t end);
  void watch(std::string_view block);
  int_type underflow() override;

  const std::string& source_;
  std::istream* input_ = nullptr;
  bool ended_ = false;
  std::string window_;
  std::size_t dropped_ = 0;  // Bytes before the window.
  std::size_t served_ = 0;   // Bytes of the window given to the parser.
  std::size_t reached_ = 0;  // Within the window.
  std::size_t line_ = 1;
  std::size_t open_brackets_ = 0;  // These two count from the last report.
  std::size_t values_ = 0;
};

}  // namespace cpmtrace
