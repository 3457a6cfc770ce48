// Lists of predecessors or successors as people type them: "B,C", "B and C", "BC", "A SS+2", "-".
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/name_index.hpp"
#include "read/link_terms.hpp"

namespace cpmtrace {

enum class LinkDirection { predecessors, successors };

struct LinkFault {
  enum class Cause { unknown, lag, ambiguous, dash };
  Cause cause;
  std::string text;
};

// One link in a list.
struct Mention : WrittenTerms {
  Mention(std::size_t of, WrittenTerms terms = {}) : WrittenTerms(std::move(terms)), position(of) {}

  std::size_t position;
};

// What "A-C" stands for.
enum class Dashes { unclear, lists, ranges };

class LinkReader {
 public:
  // Keeps the views. A list may also use `names`, which is empty or as long as `ids`.
  explicit LinkReader(std::vector<std::string_view> ids, std::vector<std::string_view> names = {});

  // Adds the links in `list` to `found`.
  std::optional<LinkFault> read(std::string_view list, LinkDirection direction,
                                std::vector<Mention>& found);
  // The quick way for most lists: exact ids with commas between. False if `list` is not so.
  bool read_plain(std::string_view list, std::vector<std::size_t>& positions) const;
  // The first activity with this id or, failing that, with a like id or name.
  std::optional<std::size_t> find(std::string_view id);
  // Whether an id is empty or comes twice.
  bool lacks_ids() const { return exact_positions_.size() < ids_.size(); }
  // Until this is said, a dash may join only neighbours, or more than two ids.
  void read_dashes_as(Dashes dashes) { dashes_ = dashes; }

  std::string_view id(std::size_t position) const { return ids_[position]; }

  // What to say after "activity 'B' ".
  std::string explain(const LinkFault& fault, LinkDirection direction) const;

  // Whether a list so far was written as "BC".
  bool saw_letters_run_together() const { return saw_run_together_; }
  // The ids that `word` is made of, if it can be read as "BC" is.
  std::vector<std::size_t> spelled_by(std::string_view word);

 private:
  using Found = std::vector<Mention>;
  using Outcome = std::optional<LinkFault>;
  // Commas part a list into pieces, and spaces a piece into words.
  enum class Level { pieces, words };

  std::optional<std::size_t> find_exactly(std::string_view id) const;
  void index_loosely();
  bool is_none(std::string_view text) const;
  Outcome read_parts(std::string_view text, Level level, Found& found);
  Outcome read_spanning_parts(std::string_view text, const std::vector<std::string_view>& parts,
                              Level level, Found& found);
  Outcome read_part(const std::vector<std::string_view>& parts, std::size_t index, Level level,
                    Found& found);
  Outcome read_piece(std::string_view piece, Found& found);
  Outcome read_words(std::string_view text, Found& found);
  bool read_terms_first(std::string_view piece, Found& found);
  Outcome read_termed(std::string_view piece, Found& found, Outcome otherwise);
  bool may_follow(std::string_view head, std::string_view written, const TermsFound& terms);
  Outcome read_word(std::string_view word, bool first, Found& found);
  Outcome read_dashed(std::string_view word, Found& found);

  std::vector<std::string_view> ids_;
  std::vector<std::string_view> names_;
  NameIndex exact_;
  std::vector<std::size_t> exact_positions_;
  // Ids and names regardless of case, accents and leading zeros; built on the first miss.
  std::vector<std::string> loose_keys_;
  std::optional<NameIndex> loose_;
  std::vector<std::optional<std::size_t>> loose_positions_;  // Empty where two activities match.
  bool separators_in_ids_[2] = {};                           // By Level.
  Dashes dashes_ = Dashes::unclear;
  bool dashes_in_ids_ = false;
  bool two_letter_ids_ = false;
  bool saw_run_together_ = false;
  LinkDirection direction_ = LinkDirection::predecessors;
};

// "3" for "3.0", which is how data tools print whole numbers; otherwise `text`.
std::string_view without_point_zero(std::string_view text);

}  // namespace cpmtrace
