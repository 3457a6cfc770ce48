#include "read/links.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/utf8.hpp"
#include "read/cells/words.hpp"
#include "read/problem_rules.hpp"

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

// Or the "after" of "After A".
bool is_conjunction(std::string_view word) {
  return is_one_of(word,
                   "and|And|AND|und|et|y|e|en|och|og|oraz|i|ve|и|και|và|dan|after|After|sau|Sau|"
                   "nach|Nach|après|Après");
}

bool is_two_letters(std::string_view id) {
  return id.size() == 2 && is_ascii_letter(id[0]) && is_ascii_letter(id[1]);
}

// Only those that have a type, which no id is likely to look like.
std::optional<TermsFound> take_english_terms(std::string_view& text) {
  auto terms = take_terms(text);
  return terms && terms->type && !terms->is_foreign ? terms : std::nullopt;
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
    if (id.find('-') != kNowhere) dashes_in_ids_ = true;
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
          ? "start|begin|beginning|project start|none start|anfang|beginn|debut|inicio|inizio|bat "
            "dau|bat dau ngay|mulai|开始|開始|시작"
          : "end|finish|stop|project end|ende|fin|fine|fim|einde|koniec|ket "
            "thuc|selesai|结束|結束|終了|종료");
}

bool LinkReader::read_plain(std::string_view list, std::vector<std::size_t>& positions) const {
  if (separators_in_ids_[static_cast<std::size_t>(Level::pieces)]) return false;
  while (!list.empty()) {
    const auto slot = exact_.find(trimmed(take_until(list, ",")));
    if (!slot) return false;
    positions.push_back(exact_positions_[*slot]);
  }
  return true;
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
  // A comma may stand within a link's terms. Only a link with a bracket or a lag can show that.
  if (fault || (list.find(';') != kNowhere && list.find(',') != kNowhere)) {
    if (const std::string plain = with_plain_terms(list); plain != list) {
      found.erase(found.begin() + before, found.end());
      fault = read_parts(plain, Level::pieces, found);
    }
  }
  // The commas may all belong to names, as in "Fit out, phase 1 and Paint".
  if (!fault || fault->cause != Cause::unknown || !commas_in_ids) return fault;
  found.erase(found.begin() + before, found.end());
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
  // Books write a lag as "3 (2)", and a duration too.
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
  // Our own form, "A SS+2", holds whatever the id looks like.
  if (const std::size_t space = piece.rfind(' '); space != kNowhere) {
    const auto position = find_exactly(piece.substr(0, space));
    std::string_view label = piece.substr(space + 1);
    const auto terms = position && !find_exactly(label) ? take_english_terms(label) : std::nullopt;
    if (terms && label.empty()) {
      found.emplace_back(*position, *terms);
      return std::nullopt;
    }
  }
  Found words;
  Outcome fault = read_words(piece, words);
  // "1+2" reads as a list, but may be a lag.
  const std::string_view rest = trimmed(piece.substr(piece.rfind('+') + 1));
  if (piece.find('+') != kNowhere && !rest.empty() && is_digit(rest.front()) && !fault)
    fault = LinkFault{Cause::lag, std::string(piece)};
  if (!fault) {
    found.insert(found.end(), words.begin(), words.end());
    return std::nullopt;
  }
  if (read_terms_first(piece, found)) return std::nullopt;
  const bool names_have_spaces = separators_in_ids_[static_cast<std::size_t>(Level::words)];
  if (fault->cause == Cause::lag || names_have_spaces) fault->text = piece;
  return read_termed(piece, found, std::move(fault));
}

// "SS+2 A", "SS(A)+2", or the second piece of "A SS+2, FF+1".
bool LinkReader::read_terms_first(std::string_view piece, Found& found) {
  auto terms = take_english_terms(piece);
  if (!terms) return false;
  if (piece.empty()) {
    if (found.empty() || !found.back().type) return false;
    found.push_back({found.back().position, *terms});
    return true;
  }
  const auto position = find(unwrapped(take_until(piece, ")")));
  const auto lag = terms->lag.empty() ? take_terms(piece) : std::nullopt;
  if (!position || !piece.empty() || (lag && lag->type)) return false;
  if (lag) terms->lag = lag->lag;
  found.emplace_back(*position, *terms);
  return true;
}

LinkReader::Outcome LinkReader::read_words(std::string_view text, Found& found) {
  text = unwrapped(text);
  const std::size_t before = found.size();
  Outcome fault = read_parts(text, Level::words, found);
  if (!fault || folded(text).find('-') == kNowhere) return fault;
  // The spaces of "P - Q", or those in "Lay cable-Paint", have parted it wrongly.
  Found joined;
  Outcome dashed = read_dashed(text, joined);
  if (dashed && dashed->cause != Cause::dash) return fault;
  found.erase(found.begin() + before, found.end());
  found.insert(found.end(), joined.begin(), joined.end());
  return dashed;
}

// Whether `terms`, which are `written` so, are surely those of the id that `head` ends in.
bool LinkReader::may_follow(std::string_view head, std::string_view written,
                            const TermsFound& terms) {
  const bool after_digit = is_digit(head.back());
  const bool joined = is_ascii_letter(head.back()) && is_ascii_letter(written.front());
  if (terms.type) {
    if (joined && written.size() > 1 && written[1] >= 'a') return false;
    if (terms.is_foreign && !after_digit && !terms.is_signed) return false;
    // "1SS 2" may be two links.
    return terms.lag.empty() || terms.is_signed || terms.is_marked ||
           trimmed(written).find(' ') == kNowhere || !find(terms.lag);
  }
  if (terms.is_marked || terms.lag == "0") return !joined;
  // Among numbers, "1+2" and "1-2" may be lists, and so may a mistyped "1+22".
  const std::string_view figure = std::string_view(terms.lag).substr(terms.lag.starts_with('-'));
  return !after_digit && !find(figure) && !(dashes_in_ids_ && written.front() == '-');
}

// Links with terms, such as "A SS+2", "A SS+2 FF+1" or "1FS+2 3SS".
LinkReader::Outcome LinkReader::read_termed(std::string_view piece, Found& found,
                                            Outcome otherwise) {
  constexpr std::size_t kLongestPiece = 400;
  if (piece.size() > kLongestPiece) return otherwise;
  const auto is_id = [&](std::string_view word) { return find_exactly(word).has_value(); };
  for (std::size_t cut = 1; cut < piece.size(); ++cut) {
    const bool in_word =
        (is_ascii_letter(piece[cut - 1]) && piece[cut] >= 'a' && piece[cut] <= 'z') ||
        (!is_ascii(piece[cut - 1]) && !is_ascii(piece[cut]));
    if (in_word || is_digit(piece[cut]) || piece[cut - 1] == ' ') continue;
    std::string_view rest = piece.substr(cut);
    auto terms = take_terms(rest, is_id);
    if (!terms) continue;
    const std::string_view head = piece.substr(0, cut);
    Found links;
    if (const auto position = find(head)) links.emplace_back(*position);
    if (links.empty() && (read_words(head, links) || links.empty())) {
      // The terms are plain enough, so the fault is in the id.
      if (terms->type && !terms->is_foreign && rest.empty() && !is_ascii_letter(piece[cut]))
        otherwise = LinkFault{Cause::unknown, std::string(head)};
      continue;
    }
    if (!may_follow(head, piece.substr(cut, piece.size() - cut - rest.size()), *terms)) {
      if (otherwise && otherwise->cause != Cause::dash && (terms->type || is_digit(head.back())))
        otherwise = LinkFault{Cause::lag, std::string(piece)};
      continue;
    }
    links.back() = {links.back().position, *terms};
    // A second link on the same pair.
    for (std::string_view more = rest; !more.empty(); rest = more) {
      more.remove_prefix(std::min(more.find_first_not_of(" /&"), more.size()));
      terms = take_terms(more, is_id);
      if (!terms || !terms->type || terms->is_foreign) break;
      links.push_back({links.back().position, *terms});
    }
    found.insert(found.end(), links.begin(), links.end());
    rest.remove_prefix(std::min(rest.find_first_not_of(" /&"), rest.size()));
    if (rest.empty()) return std::nullopt;
    if (rest.front() == '+' || rest.front() == '-' || read_piece(rest, found))
      return LinkFault{Cause::lag, std::string(piece)};
    return std::nullopt;
  }
  return otherwise;
}

LinkReader::Outcome LinkReader::read_word(std::string_view word, bool first, Found& found) {
  const std::string_view bare = unwrapped(word);
  if (const auto position = find(bare)) {
    found.emplace_back(*position);
    return std::nullopt;
  }
  const std::vector<std::size_t> letters = spelled_by(bare);
  if (!letters.empty() && (first || !link_type_named(bare))) {
    saw_run_together_ = true;
    found.insert(found.end(), letters.begin(), letters.end());
    return std::nullopt;
  }
  if (!first && is_one_of(folded(bare), "s-s|f-s|f-f|s-f"))
    return LinkFault{Cause::lag, std::string(word)};
  return read_dashed(bare.empty() ? word : bare, found);
}

LinkReader::Outcome LinkReader::read_dashed(std::string_view word, Found& found) {
  const std::string key = folded(word);
  // In "1 -2" the dash is a sign.
  if (const std::size_t dash = key.find(" -"); dash != kNowhere && is_digit(key[dash + 2]))
    return LinkFault{Cause::unknown, std::string(word)};
  std::vector<std::size_t> ends;
  for (std::string_view rest = key; !rest.empty();) {
    const auto position = find(trimmed(take_until(rest, "-")));
    if (!position || key.ends_with('-')) return LinkFault{Cause::unknown, std::string(word)};
    ends.push_back(*position);
  }
  if (ends.size() < 2) return LinkFault{Cause::unknown, std::string(word)};
  // A range and a list of two are the same for neighbours, but "1-2" could also be a lead.
  const bool rises = ends.size() == 2 && ends[0] < ends[1];
  const bool numeric = is_digits(ids_[ends[1]]);
  if (dashes_ == Dashes::unclear && ends.size() == 2 &&
      (numeric || (rises && ends[1] > ends[0] + 1)))
    return LinkFault{Cause::dash, std::string(word)};
  if (dashes_ == Dashes::ranges && rises) {
    for (std::size_t position = ends[0]; position <= ends[1]; ++position)
      found.emplace_back(position);
  } else {
    found.insert(found.end(), ends.begin(), ends.end());
  }
  return std::nullopt;
}

std::vector<std::size_t> LinkReader::spelled_by(std::string_view word) {
  if (two_letter_ids_ || word.size() < 2) return {};
  std::vector<std::size_t> letters;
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
        "has the link {}, whose type or lag is not clear; write it as 'A SS+2' or '3FS-1', with "
        "commas between links",
        text);
  }
  if (fault.text.starts_with('='))
    return fmt::format("has the formula {}; {}", text, kMendFormulas);
  if (fault.cause == Cause::ambiguous || fault.cause == Cause::dash) {
    return fmt::format(
        "has the {}s {}, which can be read in more than one way; name each one, with commas "
        "between",
        noun, text);
  }
  if (is_digits(fault.text) && std::none_of(ids_.begin(), ids_.end(), [](std::string_view id) {
        return !id.empty() && is_digit(id.back());
      }))
    return fmt::format("has the unknown {} {}; no activity has a number, so add a column of ids",
                       noun, text);
  const bool decimal =
      fault.text.find('.') != kNowhere && fault.text.find_first_not_of("0123456789.") == kNowhere;
  return fmt::format(
      "has the unknown {} {}; {}", noun, text,
      decimal ? "if a spreadsheet turned a list into a number, write it with semicolons, as 2;3"
              : suggestion(fault.text, exact_.names(), "add that activity or correct the id"));
}

}  // namespace cpmtrace
