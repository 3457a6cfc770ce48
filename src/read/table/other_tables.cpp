// The page is cut into blocks at each row that reads as a header. The first block with times is the
// table of activities. Every other is accounted for: it gives the links, or it adds nothing that
// could change the answer and is set aside, or the file is refused.
#include "read/table/other_tables.hpp"

#include <algorithm>
#include <map>

#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/words.hpp"
#include "read/table/amounts.hpp"
#include "read/table/header_search.hpp"
#include "read/table/headers.hpp"
#include "read/table/margins.hpp"
#include "read/table/matrix.hpp"

namespace cpmtrace::tabular {
namespace {

// A header, and the rows from it to the next.
struct Block {
  Block(std::size_t first_row, std::size_t header_row, std::vector<std::string> header_texts)
      : first(first_row),
        header(header_row),
        texts(std::move(header_texts)),
        headers(read_headers(texts)) {}

  // The strongest claim, or kNowhere.
  std::size_t column_of(Role role) const {
    std::size_t best = kNowhere;
    for (std::size_t column = 0; column < headers.size(); ++column) {
      if (headers[column].role == role &&
          (best == kNowhere || headers[column].strength > headers[best].strength))
        best = column;
    }
    return best;
  }
  bool has(Role role) const { return column_of(role) != kNowhere; }
  std::size_t time() const {
    return column_of(has(Role::duration) ? Role::duration : Role::likely);
  }
  std::size_t list() const { return column_of(has(Role::after) ? Role::after : Role::successors); }
  // By more than a symbol, which in workings may be anything.
  bool has_crash_data(int least_strength) const {
    return std::any_of(headers.begin(), headers.end(), [&](const Header& claim) {
      return claim.role >= Role::crash_duration && claim.role != Role::cost &&
             claim.strength >= least_strength;
    });
  }
  bool is_label(std::size_t column) const {
    const Role role = headers[column].role.value_or(Role::skip);
    return role == Role::id || role == Role::name || role == Role::arrow;
  }
  // What its rows are known by.
  std::vector<std::string> keys_of(const Row& row) const {
    std::vector<std::string> keys;
    for (std::size_t column = 0; column < headers.size(); ++column) {
      if (is_label(column) && !row[column].empty()) keys.push_back(words_of(row[column]));
    }
    if (has(Role::from) && has(Role::to))
      keys.push_back(words_of(row[column_of(Role::from)]) + " " +
                     words_of(row[column_of(Role::to)]));
    return keys;
  }

  std::size_t first;  // With any titles above the header.
  std::size_t header;
  std::size_t end = 0;
  std::vector<std::string> texts;
  std::vector<Header> headers;
};

// "Week,1,2,3,4".
bool heads_bar_chart(const Row& row) {
  const std::size_t last = row.extent() - 1;
  if (last < 4 || !is_digits(row[last]) || row[last].size() > 4 || is_code(row[0]) ||
      HeaderWords(row[0]).has(Idea::unknown))
    return false;
  const int end = std::stoi(std::string(row[last]));
  return row[last - 1] == std::to_string(end - 1) && row[last - 2] == std::to_string(end - 2) &&
         row[last - 3] == std::to_string(end - 3);
}

// Below ids such as A and B any word of the workings shows a result; below names, few do.
bool names_result(std::string_view label, bool is_below_codes) {
  const HeaderWords words(label);
  const bool is_known = !words.has(Idea::unknown);
  if (label.size() < 2 || (is_code(label) && !words.has(Idea::result))) return false;
  if (!is_below_codes)
    return is_known && words.has(Idea::result) && (!words.is_one_word() || words.has(Idea::other));
  return words.has(Idea::result) || (words.is_one_word() && words.has(Idea::unrelated)) ||
         (is_known && words.has_any(Idea::other | Idea::cost | Idea::duration | Idea::time));
}

class TableSorter {
 public:
  TableSorter(const Cells& cells, const HeaderPlace& place)
      : cells_(cells), known_(place.row, place.row, place.texts), body_(place.row + place.height) {}

  std::optional<Tables> sort() {
    find_blocks();
    main_ = &*std::find_if(blocks_.begin(), blocks_.end(),
                           [&](const Block& block) { return block.header == known_.header; });
    for (const Block& block : blocks_) {
      if (main_->time() == kNowhere && block.time() != kNowhere &&
          (block.has(Role::id) || block.header > main_->header))
        main_ = &block;
    }
    if (blocks_.size() == 1 && cells_.size() > kMostRowsCompared) return std::nullopt;
    aside_.resize(cells_.size());
    for (const Block& block : blocks_) {
      if (is_main(block)) index(block);
    }
    for (const Block& block : blocks_)
      is_main(block) ? set_results_aside(block) : sort_other(block);
    if (std::count(aside_.begin(), aside_.end(), true) == 0) return std::nullopt;

    Tables tables{cells_.blank_copy(), std::move(links_)};
    for (std::size_t k = 0; k < cells_.size(); ++k) {
      const Row row = cells_[k];
      if (aside_[k] && !is_setting(row)) {
        // One line stands for a whole table in the notice.
        if (k == 0 || !aside_[k - 1] || follows_blank(cells_, k))
          tables.activities.add_cell(is_link_row(k) ? "" : row[first_filled(row)], CellType::prose);
        tables.activities.end_row(row.line());
      } else {
        tables.activities.copy_row(row);
      }
    }
    return tables;
  }

 private:
  bool is_link_row(std::size_t k) const {
    return link_block_ != nullptr && k >= link_block_->first && k < link_block_->end;
  }
  bool is_setting(const Row& row) const {
    const auto setting = as_setting(row);
    return setting && setting->label.size() > 1 &&
           !(setting->is_split && rows_.count(words_of(setting->label)) > 0);
  }
  bool is_main(const Block& block) const {
    return &block == main_ ||
           (block.header > main_->header && is_same_header(block.header, main_->header));
  }
  bool is_same_header(std::size_t one, std::size_t other) const {
    const std::vector<std::string> a = texts_of(cells_[one]);
    const std::vector<std::string> b = texts_of(cells_[other]);
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [](const auto& x, const auto& y) { return lower_case(x) == lower_case(y); });
  }

  // Whether its list names a row above, or a list below names it.
  bool is_linked_nearby(std::size_t k) const {
    const Row row = cells_[k];
    for (std::size_t other = std::max(body_, k - std::min(k, kRowsSearched));
         other < std::min(cells_.size(), k + kRowsSearched); ++other) {
      const auto [earlier, later] =
          other < k ? std::pair(cells_[other], row) : std::pair(row, cells_[other]);
      std::string_view list = later[known_.list()];
      if (other != k && k > body_ && take_until(list, ",;") == earlier[first_filled(earlier)])
        return true;
    }
    return false;
  }

  // A header has no number, stands over those of the next row, and has words that headers have. An
  // activity that lacks its duration fails at least one of these.
  bool is_header(std::size_t k) const {
    const Row row = cells_[k];
    const std::string_view time = row[known_.time()];
    const bool may_have_numbers = cells_.size() <= kMostRowsCompared && follows_blank(cells_, k);
    if (!time.empty() && is_digit(time.front()) && !may_have_numbers) return false;
    if (row.filled() < 2 || (k + 1 == cells_.size() && !follows_blank(cells_, k))) return false;
    if (std::binary_search(cells_.table_starts.begin(), cells_.table_starts.end(), k)) return true;
    if (may_have_numbers && (heads_matrix(cells_, k) || heads_bar_chart(row))) return true;
    if (!could_be_header(row) || is_setting(row) || is_linked_nearby(k)) return false;
    const Row next = cells_[std::min(k + 1, cells_.size() - 1)];
    std::size_t known = 0;
    for (std::size_t column = 0; column < std::min(row.size(), kRowsSearched); ++column) {
      if (column > first_filled(row) && row[column].empty() && is_amount(next[column]))
        return false;
      const HeaderWords words(row[column]);
      if (!row[column].empty() && (!words.has(Idea::unknown) || words.has(Idea::unrelated)))
        ++known;
    }
    if (time.empty() && is_amount(next[known_.time()])) return false;
    const HeaderWords first(row[first_filled(row)]);
    const bool is_apart = follows_blank(cells_, k) || k == 0 || cells_[k - 1].filled() == 1;
    const bool names_rows =
        first.has_any(Idea::activity | Idea::id | Idea::event | Idea::result | Idea::arrow);
    if (first.has(Idea::unknown) && is_code(row[first_filled(row)])) return false;
    return is_apart ? known >= 2 || (names_rows && !first.has(Idea::unknown))
                    : known == row.filled() && names_rows;
  }

  void find_blocks() {
    for (std::size_t k = 0; k < cells_.size(); ++k) {
      if (k != known_.header && ((k > known_.header && k <= body_) || !is_header(k))) continue;
      std::size_t first = k;
      while (first > 0 && first != body_ && cells_[first - 1].filled() == 1) --first;
      // Without a gap, a lone cell may be the last activity.
      while (first < k && !follows_blank(cells_, first) && is_code(cells_[first][0]) &&
             !cells_[first][0].ends_with(')'))
        ++first;
      if (!blocks_.empty()) blocks_.back().end = first;
      blocks_.emplace_back(first, k, k == known_.header ? known_.texts : texts_of(cells_[k]));
    }
    blocks_.back().end = cells_.size();
  }

  void index(const Block& block) {
    for (std::size_t k = block.header + 1; k < block.end; ++k) {
      for (std::string& key : main_->keys_of(cells_[k])) rows_.emplace(std::move(key), k);
    }
  }

  bool names_activity(std::string_view list) const {
    return !list.empty() && rows_.count(words_of(take_until(list, ",;"))) > 0;
  }

  // "A-B-D" or "Path 1: A > B > D".
  bool is_path(std::string_view label) const {
    if (label.find(':') != kNowhere) take_until(label, ":");
    std::string text = folded(label);
    for (std::size_t arrow = 0; (arrow = text.find("→")) != kNowhere;) text.replace(arrow, 3, ">");
    std::size_t steps = 0;
    for (std::string_view rest = text; !rest.empty();) {
      const std::string step = words_of(take_until(rest, "->"));
      if (step.empty() || is_one_of(step, "start|end|finish")) continue;
      if (main_->list() != kNowhere ? rows_.count(step) == 0 : !is_digits(step)) return false;
      ++steps;
    }
    return steps > (main_->list() != kNowhere ? 1U : 2U);
  }

  bool is_listed(std::string_view label, const Block& block) const {
    for (std::size_t k = block.header + 1; k < block.end; ++k) {
      if (cells_[k][main_->list()].find(label) != kNowhere) return true;
    }
    return false;
  }

  // Rows at the foot, such as "Variance,1.78" and "A-B-D,15", which no link touches.
  void set_results_aside(const Block& block) {
    if (!names_network(main_->texts)) return;
    const std::size_t top = std::max(block.header + 1, block.header == known_.header ? body_ : 0);
    const bool coded = top < block.end && is_code(cells_[top][first_filled(cells_[top])]);
    std::size_t first = block.end;
    for (; first > top + 1 && block.end - first < kRowsSearched; --first) {
      const Row row = cells_[first - 1];
      const std::string_view label = row[first_filled(row)];
      if (is_setting(row) || is_total(row) || is_remark(row)) continue;
      const bool is_result = is_path(label) || names_result(label, coded);
      const bool is_linked = main_->list() != kNowhere ? names_activity(row[main_->list()]) &&
                                                             !is_amount(row[main_->list()])
                                                       : row.filled() > 2 && !is_path(label);
      if (!is_result || is_linked || is_listed(label, block)) break;
      aside_[first - 1] = true;
    }
    // Among named activities, only a gap shows that "Probability" is not one more.
    std::size_t k = first;
    for (; !coded && k < block.end && !follows_blank(cells_, k) && !is_total(cells_[k]); ++k)
      aside_[k] = aside_[k] && is_path(cells_[k][first_filled(cells_[k])]);
    if (main_->list() != kNowhere) set_notes_aside(block, top);
  }

  [[noreturn]] static void refuse_table(const Cells& cells, std::size_t k, const char* why) {
    throw InputError(cells.source, cells[k].line(),
                     std::string("a second table starts here, ") + why);
  }

  // It has a duration, and follows an activity that we know.
  bool continues_activities(const Row& row) const {
    const std::string_view list = row[main_->list()];
    return is_amount(row[main_->time()]) && names_activity(list) && !is_amount(list) &&
           !is_amount(row[first_filled(row)]);
  }

  bool agrees(const Block& block, const Row& row, const Row& own) const {
    for (const Role role : {Role::after, Role::from, Role::to, Role::duration}) {
      if (!block.has(role) || !main_->has(role)) continue;
      const std::string_view one = row[block.column_of(role)];
      const std::string_view other = own[main_->column_of(role)];
      if (words_of(one) != words_of(other) && !(means_nothing(one) && means_nothing(other)))
        return false;
    }
    return true;
  }

  // The first row that has one of `keys`, or kNowhere.
  std::size_t row_known_by(const std::vector<std::string>& keys) const {
    for (const std::string& key : keys) {
      if (const auto found = rows_.find(key); found != rows_.end()) return found->second;
    }
    return kNowhere;
  }

  // Workings repeat the activities. Other ids, or other links, are another problem.
  void check_against_main(const Block& block) const {
    const bool has_network = names_network(block.texts);
    const bool lists_activities = block.time() != kNowhere && block.has(Role::id) &&
                                  !block.headers[block.column_of(Role::id)].mentions(Idea::event);
    bool is_detached = false;
    for (std::size_t k = block.header + 1; k < block.end; ++k) {
      const Row row = cells_[k];
      is_detached = is_detached || (k > block.header + 1 && follows_blank(cells_, k));
      if (row.filled() < 2 || is_total(row) || is_remark(row) || is_setting(row)) continue;
      const std::vector<std::string> keys = (is_detached ? *main_ : block).keys_of(row);
      const std::size_t own = row_known_by(keys);
      bool is_other = own == kNowhere && continues_activities(row);
      if (!is_detached && own != kNowhere) {
        is_other = has_network && !agrees(block, row, cells_[own]);
      } else if (!is_detached && !keys.empty()) {
        // The steps of a solution are numbered, where the activities may not be.
        const bool is_step = is_digits(keys.front()) && rows_.count("1") == 0;
        is_other = has_network || (!is_step && (lists_activities || is_other));
      }
      if (is_other)
        refuse_table(cells_, block.header,
                     "with other activities or links; keep one problem in a file");
    }
  }

  // Below a gap and a line of prose, rows that add no activity and no link are workings too.
  void set_notes_aside(const Block& block, std::size_t top) {
    std::size_t start = block.end;
    for (std::size_t k = block.end; k-- > top + 1 && block.end - k < kRowsSearched;) {
      const Row row = cells_[k];
      const std::string_view label = row[first_filled(row)];
      const std::string_view list = row[main_->list()];
      const bool is_prose = is_total(row) || label.ends_with(':') || list.ends_with('?') ||
                            std::count(list.begin(), list.end(), ' ') > 3 ||
                            (row.filled() == 1 && !is_code(label));
      if (is_setting(row) || (aside_[k] && !is_total(row))) continue;
      const bool is_new = row_known_by(main_->keys_of(row)) == k;
      const bool is_linked = names_activity(list) && !is_path(list) && (is_new || !is_amount(list));
      if (!is_total(row) &&
          (is_linked || (is_new && (is_amount(row[main_->time()]) || is_listed(label, block)))))
        break;
      if (is_prose && follows_blank(cells_, k)) start = k;
    }
    // A lone line may be an activity that has lost its cells, and is judged with the rows.
    if (start + 1 < block.end) std::fill(aside_.begin() + start, aside_.begin() + block.end, true);
  }

  bool has_missing_data(const Block& block) const {
    const auto adds = [&](Role role) { return block.has(role) && !main_->has(role); };
    // Under a header that we do not know, it may hold the links.
    const bool may_give_links = !names_network(main_->texts) && main_->texts.size() < 3 && !links_;
    return (block.has(Role::id) || block.has(Role::arrow) || block.has(Role::from)) &&
           (may_give_links || (block.has_crash_data(2) && !main_->has_crash_data(0)) ||
            adds(Role::divisible) || adds(Role::not_before));
  }

  void sort_other(const Block& block) {
    const bool gives_links = (names_network(block.texts) || heads_matrix(cells_, block.header)) &&
                             !names_network(main_->texts);
    if (gives_links && block.time() == kNowhere && !links_) {
      link_block_ = &block;
      links_ = cells_.blank_copy();
      for (std::size_t k = block.header; k < block.end; ++k) {
        if (k == block.header || !is_setting(cells_[k])) links_->copy_row(cells_[k]);
      }
    } else if (block.header < main_->header && !gives_links) {
      return;  // Titles and settings.
    } else if (gives_links || has_missing_data(block)) {
      refuse_table(cells_, block.header,
                   "with data that the first lacks; put all the columns in one table");
    } else {
      check_against_main(block);
    }
    std::fill(aside_.begin() + block.first, aside_.begin() + block.end, true);
  }

  const Cells& cells_;
  const Block known_;  // The header that the search finds.
  std::size_t body_;   // The row below it.
  std::vector<Block> blocks_;
  const Block* main_ = nullptr;
  const Block* link_block_ = nullptr;
  std::map<std::string, std::size_t> rows_;  // Of the activities, by what they are known by.
  std::vector<bool> aside_;
  std::optional<Cells> links_;
};

}  // namespace

std::optional<Tables> tables_told_apart(const Cells& cells) {
  const HeaderPlace place = known_header(cells);
  if (place.height == 0) return std::nullopt;
  return TableSorter(cells, place).sort();
}

}  // namespace cpmtrace::tabular
