// Tells a table's header and activities from what stands round them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "read/cells/cells.hpp"
#include "read/table/headers.hpp"
#include "read/table/margins.hpp"

namespace cpmtrace::tabular {

// It keeps views of the cells.
class Outline {
 public:
  struct RepeatedHeader {
    std::size_t line = 0;
    std::size_t next_activity = 0;  // Never the first.
  };

  explicit Outline(const Cells& table);

  // The rows of activities.
  std::size_t size() const { return body_.size(); }
  Row operator[](std::size_t activity) const { return cells[body_[activity]]; }
  // Among the rows of `cells`.
  std::size_t position_of(std::size_t activity) const { return body_[activity]; }
  // Of the header, or without one of the widest row.
  std::size_t width() const { return width_; }

  // Takes the marked activities out of the table.
  void take_out(const std::vector<bool>& marked);

  const Cells& cells;
  std::vector<std::string> header_texts;  // Empty if there is no header.
  std::vector<Header> headers;            // One for each column, even then.
  std::optional<Row> header_row;
  std::vector<RepeatedHeader> repeated_headers;
  std::vector<SettingRow> settings;
  std::vector<std::size_t> ignored;  // Rows of `cells`.

 private:
  std::size_t find_header();
  std::size_t find_unknown_header();
  std::size_t read_footer(std::size_t first);
  bool is_setting_below(const SettingRow& setting, std::size_t row, bool detached) const;
  bool is_heading(const Row& row) const;
  bool cannot_be_total(const Row& row) const;
  bool is_surely_activity(const Row& row) const;
  bool repeats_header(const Row& row) const;

  std::vector<std::uint32_t> body_;
  std::size_t width_ = 0;
  bool coded_ = false;  // Whether rows start with ids such as A or T12.
};

}  // namespace cpmtrace::tabular
