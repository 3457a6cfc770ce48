#include "read/links.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/utf8.hpp"
#include "read/cells/words.hpp"

namespace cpmtrace {
namespace {

using Cause = LinkFault::Cause;

constexpr std::string_view kSeparators[] = {",;|", " /&+"};  // By Level.
constexpr std::size_t kMostPartsInAnId = 12;
constexpr std::size_t kMostPartsSearched = 5000;

std::string loose_key(std::string_view id) {
  id = without_point_zero(id);
  if (id.size() > 1 && id.ends_with('.')) id.remove_suffix(1);
  if (id.size() < 12 && id.find("E+0") == id.size() - 4) {
    if (const auto number = Number::parse(id)) return number->str();
  }
  if (is_digits(id)) id.remove_prefix(std::min(id.find_first_not_of('0'), id.size() - 1));
  return folded(id);
}

// Without the brackets, quotes and full stop of "['A'" or "B).".
std::string_view unwrapped(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of("[{('\" "), text.size()));
  return text.substr(0, text.find_last_not_of("]})'\".: ") + 1);
}

bool is_conjunction(std::string_view word) {
  return is_one_of(word, "and|And|AND|und|et|y|e|en|och|og|oraz|i|ve|и|και");
}

bool is_two_letters(std::string_view id) {
  return id.size() == 2 && is_ascii_letter(id[0]) && is_ascii_letter(id[1]);
}

bool is_link_type(std::string_view text) { return is_one_of(text, "ss|ff|sf|fs"); }

// Where "+2" or "+ 2" starts.
std::size_t lag_in(std::string_view piece) {
  for (std::size_t plus = piece.find('+'); plus != kNowhere; plus = piece.find('+', plus + 1)) {
    const std::string_view rest = trimmed(piece.substr(plus + 1));
    if (!rest.empty() && is_digit(rest.front())) return plus;
  }
  return kNowhere;
}

bool is_zero_lag(std::string_view lag) {
  lag = unwrapped(lag.substr(1));
  return lag == "0" || (lag.starts_with('0') && !time_unit(folded(lag.substr(1))).empty());
}

// The "A" of "A. Dig", "A - Dig", "A: Dig" or "Dig (A)"; else empty.
std::string_view code_within(std::string_view id) {
  if (const std::size_t open = id.rfind(" ("); open != kNowhere && id.ends_with(')')) {
    const std::string_view code = id.substr(open + 2, id.size() - open - 3);
    if (is_code(code)) return code;
  }
  const std::size_t space = id.find(' ');
  if (space == kNowhere) return {};
  const std::string_view word = id.substr(0, space);
  const std::string_view code = unwrapped(word.substr(0, word.find(':')));
  return is_code(code) ? code : std::string_view();
}

}  // namespace

std::string_view without_point_zero(std::string_view text) {
  if (!text.ends_with(".0") || !is_digits(text.substr(0, text.size() - 2))) return text;
  return text.substr(0, text.size() - 2);
}

LinkReader::LinkReader(std::vector<std::string_view> ids, std::vector<std::string_view> names)
    : ids_(std::move(ids)), names_(std::move(names)), exact_(ids_.size()) {
  for (std::size_t k = 0; k < ids_.size(); ++k) {
    const std::string_view id = ids_[k];
    if (!id.empty() && exact_.insert(id).second) exact_positions_.push_back(k);
    if (is_two_letters(id)) two_letter_ids_ = true;
    for (std::size_t level = 0; level < 2; ++level) {
      if (id.find_first_of(kSeparators[level]) != kNowhere) separators_in_ids_[level] = true;
    }
  }
}

std::optional<std::size_t> LinkReader::find_exactly(std::string_view id) const {
  const auto slot = exact_.find(id);
  if (!slot) return std::nullopt;
  return exact_positions_[*slot];
}

void LinkReader::index_loosely() {
  // Only where every id has a code is it no accident, as the 2 of "Coat (2)" would be.
  const bool coded = std::all_of(ids_.begin(), ids_.end(),
                                 [](std::string_view id) { return !code_within(id).empty(); });
  const std::size_t keys = (coded ? 2 : 1) * ids_.size() + names_.size();
  loose_keys_.reserve(keys);
  NameIndex& index = loose_.emplace(keys);
  const auto add = [&](std::string_view text, std::size_t position, std::size_t protected_slots) {
    if (text.empty()) return;
    const auto [slot, is_new] = index.insert(loose_keys_.emplace_back(loose_key(text)));
    if (is_new) {
      loose_positions_.emplace_back(position);
    } else if (slot >= protected_slots) {
      loose_positions_[slot].reset();
    }
  };
  for (std::size_t k = 0; k < ids_.size(); ++k) add(ids_[k], k, 0);
  const std::size_t id_slots = loose_positions_.size();
  for (std::size_t k = 0; k < names_.size(); ++k) add(names_[k], k, id_slots);
  for (std::size_t k = 0; coded && k < ids_.size(); ++k) {
    const std::string_view code = code_within(ids_[k]);
    add(code, k, id_slots);
    two_letter_ids_ = two_letter_ids_ || is_two_letters(code);
  }
}

std::optional<std::size_t> LinkReader::find(std::string_view id) {
  if (const auto position = find_exactly(id)) return position;
  if (!loose_) index_loosely();
  const auto slot = loose_ ? loose_->find(loose_key(id)) : std::nullopt;
  return slot ? loose_positions_[*slot] : std::nullopt;
}

bool LinkReader::is_none(std::string_view text) const {
  if (means_nothing(text) || without_point_zero(text) == "0") return true;
  return is_one_of(
      words_of(text),
      direction_ == LinkDirection::predecessors
          ? "start|begin|beginning|project start|none start|anfang|beginn|debut|inicio|inizio"
          : "end|finish|stop|project end|ende|fin|fine|fim|einde|koniec");
}

std::optional<LinkFault> LinkReader::read(std::string_view list, LinkDirection direction,
                                          Found& found) {
  direction_ = direction;
  if (list.empty()) return std::nullopt;
  const bool commas_in_ids = separators_in_ids_[static_cast<std::size_t>(Level::pieces)];
  const bool may_be_one = commas_in_ids || list.find(',') == kNowhere;
  if (const auto position = may_be_one ? find_exactly(list) : std::nullopt) {
    found.push_back(*position);
    return std::nullopt;
  }
  if (list == "-" || list == "-1") return std::nullopt;
  const std::size_t before = found.size();
  Outcome fault = read_parts(list, Level::pieces, found);
  // The commas may all belong to names, as in "Fit out, phase 1 and Paint".
  if (!fault || fault->cause != Cause::unknown || !commas_in_ids) return fault;
  found.resize(before);
  return read_piece(list, found) ? fault : std::nullopt;
}

LinkReader::Outcome LinkReader::read_parts(std::string_view text, Level level, Found& found) {
  const auto depth = static_cast<std::size_t>(level);
  std::vector<std::string_view> parts;
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view part = trimmed(take_until(rest, kSeparators[depth]));
    if (!part.empty()) parts.push_back(part);
  }
  if (separators_in_ids_[depth] && parts.size() > 1 && parts.size() <= kMostPartsSearched) {
    return read_spanning_parts(text, parts, level, found);
  }
  for (std::size_t k = 0; k < parts.size(); ++k) {
    if (auto fault = read_part(parts, k, level, found)) return fault;
  }
  return std::nullopt;
}

// Where ids hold separators, the reading with the fewest ids wins, if there is only one.
LinkReader::Outcome LinkReader::read_spanning_parts(std::string_view text,
                                                    const std::vector<std::string_view>& parts,
                                                    Level level, Found& found) {
  struct Reading {
    std::size_t steps = kNowhere;
    bool tied = false;
    std::size_t previous = 0;
    Found last_step;
  };
  std::vector<Reading> best(parts.size() + 1);  // Of the first so many parts.
  best[0].steps = 0;
  Outcome furthest_fault;
  for (std::size_t first = 0; first < parts.size(); ++first) {
    if (best[first].steps == kNowhere) continue;
    const auto offer = [&](std::size_t end, Found step) {
      const std::size_t steps = best[first].steps + 1;
      if (steps == best[end].steps) best[end].tied = true;
      if (steps < best[end].steps) best[end] = {steps, best[first].tied, first, std::move(step)};
    };
    Found alone;
    furthest_fault = read_part(parts, first, level, alone);
    if (!furthest_fault) offer(first + 1, std::move(alone));
    for (std::size_t last = first + 1; last < std::min(parts.size(), first + kMostPartsInAnId);
         ++last) {
      const auto length = static_cast<std::size_t>(parts[last].data() - parts[first].data());
      if (const auto position = find({parts[first].data(), length + parts[last].size()}))
        offer(last + 1, {*position});
    }
  }
  if (best.back().steps == kNowhere) return furthest_fault;
  if (best.back().tied) return LinkFault{Cause::ambiguous, std::string(text)};
  const std::size_t start = found.size();
  for (std::size_t end = parts.size(); end > 0; end = best[end].previous) {
    found.insert(found.end(), best[end].last_step.rbegin(), best[end].last_step.rend());
  }
  std::reverse(found.begin() + start, found.end());
  return std::nullopt;
}

LinkReader::Outcome LinkReader::read_part(const std::vector<std::string_view>& parts,
                                          std::size_t index, Level level, Found& found) {
  const std::string_view part = parts[index];
  if (const auto position = find_exactly(part)) {
    found.push_back(*position);
    return std::nullopt;
  }
  if (level == Level::pieces) return read_piece(part, found);
  // Books write a lag as "3 (2)".
  if (index > 0 && part.size() > 1 && part.front() == '(' && is_digit(part[1]) &&
      !parts[index - 1].ends_with(')'))
    return LinkFault{Cause::lag, std::string(part)};
  // In "B e C" the "e" is Italian, and in "b e c" an id.
  if (index + 1 < parts.size() && is_conjunction(part) &&
      (!find(part) || (index > 0 && find_exactly(parts[index + 1])))) {
    return std::nullopt;
  }
  return read_word(part, index == 0, found);
}

LinkReader::Outcome LinkReader::read_piece(std::string_view piece, Found& found) {
  for (const std::string_view spelling : {piece, unwrapped(piece)}) {
    if (const auto position = find(spelling)) {
      found.push_back(*position);
      return std::nullopt;
    }
  }
  if (is_none(piece)) return std::nullopt;
  const std::size_t lag = lag_in(piece);
  if (lag != kNowhere && !is_zero_lag(piece.substr(lag)))
    return LinkFault{Cause::lag, std::string(piece)};
  Outcome fault = read_parts(unwrapped(piece.substr(0, lag)), Level::words, found);
  const bool names_have_spaces = separators_in_ids_[static_cast<std::size_t>(Level::words)];
  if (fault && (fault->cause == Cause::lag || names_have_spaces)) fault->text = piece;
  return fault;
}

LinkReader::Outcome LinkReader::read_word(std::string_view word, bool first, Found& found) {
  const auto accept = [&](std::initializer_list<std::size_t> positions) -> Outcome {
    found.insert(found.end(), positions);
    return std::nullopt;
  };
  const std::string_view bare = unwrapped(word);
  if (const auto position = find(bare)) return accept({*position});
  const std::string key = folded(bare);
  const Found letters = spelled_by(bare);
  if (!letters.empty() && (first || !is_link_type(key))) {
    saw_run_together_ = true;
    found.insert(found.end(), letters.begin(), letters.end());
    return std::nullopt;
  }
  const std::size_t dash = key.find('-');
  const std::string_view head = std::string_view(key).substr(0, dash);
  const std::string_view tail = dash == kNowhere ? "" : std::string_view(key).substr(dash + 1);
  const std::size_t type_start = std::max<std::size_t>(head.size(), 2) - 2;
  if (is_link_type(head.substr(type_start))) {
    const auto position = find(unwrapped(head.substr(0, type_start)).substr(0, head.find('(')));
    const bool plain = head.ends_with("fs") && dash == kNowhere && letters.empty();
    if (plain && position) return accept({*position});
    if (plain && type_start == 0 && !first) return std::nullopt;
    if (position || (type_start == 0 && !first)) return LinkFault{Cause::lag, std::string(word)};
  }
  if (dash == 0 && !tail.empty() && is_digit(tail.front()) && !first)
    return LinkFault{Cause::lag, std::string(word)};
  const auto low = dash == kNowhere ? std::nullopt : find(head);
  const auto high = low ? find(tail) : std::nullopt;
  // A range and a list of two are the same for neighbours. "1-2" could also be a lead.
  if (low && high && *high == *low + 1 && !is_digits(tail)) return accept({*low, *high});
  return LinkFault{low && high ? Cause::ambiguous : Cause::unknown,
                   std::string(bare.empty() ? word : bare)};
}

std::vector<std::size_t> LinkReader::spelled_by(std::string_view word) {
  if (two_letter_ids_ || word.size() < 2) return {};
  Found letters;
  for (const char letter : word) {
    // "Bad" is a word; "BAD" and "bad" may be three ids.
    if (!is_ascii_letter(letter) || (letter < 'a') != (word.front() < 'a')) return {};
    const auto position = find({&letter, 1});
    if (!position || std::count(letters.begin(), letters.end(), *position) > 0) return {};
    letters.push_back(*position);
  }
  return letters;
}

std::string LinkReader::explain(const LinkFault& fault, LinkDirection direction) const {
  const std::string_view noun =
      direction == LinkDirection::predecessors ? "predecessor" : "successor";
  const std::string text = in_quotes(fault.text);
  if (fault.cause == Cause::lag) {
    return fmt::format(
        "has the link {}, but only finish-to-start links without lag are supported; make a wait an "
        "activity of its own, and split an activity that another overlaps",
        text);
  }
  if (fault.cause == Cause::ambiguous) {
    return fmt::format(
        "has the {}s {}, which can be read in more than one way; name each one, with commas "
        "between",
        noun, text);
  }
  const bool decimal =
      fault.text.find('.') != kNowhere && fault.text.find_first_not_of("0123456789.") == kNowhere;
  return fmt::format(
      "has the unknown {} {}; {}", noun, text,
      decimal ? "if a spreadsheet turned a list into a number, write it with semicolons, as 2;3"
              : suggestion(fault.text, exact_.names(), "add that activity or correct the id"));
}

}  // namespace cpmtrace
