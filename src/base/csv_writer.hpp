// CSV that a spreadsheet opens without changing or running any of it.
#pragma once

#include <string>
#include <string_view>

namespace cpmtrace {

struct CsvStyle {
  char separator = ',';
  // For programs rather than spreadsheets: no byte-order mark, and 007 is not written as ="007".
  bool plain = false;
};

class CsvWriter {
 public:
  explicit CsvWriter(const CsvStyle& style);

  // What could be taken for a formula gets an apostrophe in front.
  CsvWriter& text(std::string_view value);
  // A whole number, or nothing.
  CsvWriter& number(std::string_view digits);
  void end_row();

  const std::string& str() const { return csv_; }

 private:
  CsvStyle style_;
  std::string csv_;
  bool in_row_ = false;
};

}  // namespace cpmtrace
