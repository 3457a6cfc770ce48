#include "read/link_terms.hpp"

#include <algorithm>

#include "base/utf8.hpp"
#include "read/cells/words.hpp"

namespace cpmtrace {
namespace {

struct TypeSpellings {
  LinkType type;
  std::string_view english;
  std::string_view foreign;  // German, Spanish, French, Italian, Portuguese and Russian.
};

constexpr TypeSpellings kTypeSpellings[] = {
    {LinkType::finish_start, "fs|fts|f2s|finishstart|finishtostart|endstart|endtostart",
     "ea|nf|fc|fd|fi|ti|endeanfang|normalfolge|finacomienzo|finainicio|findebut|он"},
    {LinkType::start_start, "ss|sts|s2s|startstart|starttostart",
     "aa|af|cc|dd|ii|anfanganfang|anfangsfolge|comienzoacomienzo|inicioainicio|debutdebut|нн"},
    {LinkType::finish_finish, "ff|ftf|f2f|finishfinish|finishtofinish|endend|endtoend",
     "ee|ef|tt|endeende|endfolge|finafin|finfin|оо"},
    {LinkType::start_finish, "sf|stf|s2f|startfinish|starttofinish|startend|starttoend",
     "ae|cf|df|if|it|anfangende|sprungfolge|comienzoafin|inicioafin|debutfin|но"}};

bool is_letter(char c) { return is_ascii_letter(c) || !is_ascii(c); }

// Gives what it removes.
std::string_view skip_any(std::string_view& text, std::string_view marks) {
  const std::string_view skipped = text.substr(0, text.find_first_not_of(marks));
  text.remove_prefix(skipped.size());
  return skipped;
}

std::string_view leading_word(std::string_view text) {
  return text.substr(0, std::find_if_not(text.begin(), text.end(), is_letter) - text.begin());
}

bool take_word(std::string_view& text, std::string_view choices) {
  const std::string_view word = leading_word(text);
  if (!is_one_of(lower_case(word), choices)) return false;
  text.remove_prefix(word.size());
  skip_any(text, " :=");
  return true;
}

// A type is up to three words, whatever joins them.
void take_type(std::string_view& text, TermsFound& terms) {
  std::string joined;
  std::string_view rest = text;
  for (int words = 0; words < 3 && !leading_word(rest).empty(); ++words) {
    joined += folded(leading_word(rest));
    rest.remove_prefix(leading_word(rest).size());
    for (const TypeSpellings& spellings : kTypeSpellings) {
      terms.is_foreign = is_one_of(joined, spellings.foreign);
      if (!terms.is_foreign && !is_one_of(joined, spellings.english)) continue;
      terms.type = spellings.type;
      text = rest;
      return;
    }
    // Single letters with only a space between are two ids.
    const std::string_view joint = skip_any(rest, rest.starts_with('2') ? "2" : " -_/>");
    if (joint.empty() || (joined.size() == 1 && trimmed(joint).empty())) return;
    if (joint == "2") joined += '2';
  }
}

std::string_view take_figure(std::string_view& text) {
  std::size_t end = 0;
  while (end < text.size() &&
         (is_digit(text[end]) || ((text[end] == '.' || (text[end] == '/' && end > 0)) &&
                                  end + 1 < text.size() && is_digit(text[end + 1]))))
    ++end;
  const std::string_view figure = text.substr(0, end);
  text.remove_prefix(end);
  return figure;
}

void take_lag(std::string_view& text, bool in_brackets, TermsFound& terms,
              const std::function<bool(std::string_view)>& is_id) {
  std::string_view rest = text;
  bool marked = skip_any(rest, terms.type ? " )](:=>" : " ").find_first_of("(:=>") != kNowhere;
  // GanttProject writes a period of ISO 8601, as P-1D.
  if (marked && rest.starts_with('P')) rest.remove_prefix(1);
  if (take_word(rest, "with")) take_word(rest, "a");
  bool negative = take_word(rest, "lead");
  marked = take_word(rest, "lag") || negative || marked;
  take_word(rest, "of");
  const std::string_view sign = trimmed(skip_any(rest, " +-"));
  if (marked && rest.starts_with('P')) rest.remove_prefix(1);
  const std::string_view figure = take_figure(rest);
  if (figure.empty() || sign.size() > 2 || sign == "--") return;
  std::string lag(figure);
  const bool apart = !skip_any(rest, " ").empty();
  const std::string_view word = rest.starts_with('%') ? "%" : leading_word(rest);
  if (word == "%" || (!time_unit(folded(word)).empty() && !(apart && is_id && is_id(word)))) {
    lag.append(" ").append(word);
    rest.remove_prefix(word.size());
    marked = true;
  } else if (!word.empty() && (!apart || (sign.empty() && !marked && link_type_named(word)))) {
    return;  // The number is the next id, as in "1FS 2FS".
  }
  skip_any(rest, " ?");
  const bool lead = take_word(rest, "lead|overlap");
  marked = take_word(rest, "lag") || lead || marked;
  negative = negative || lead || sign.ends_with('-');
  terms.lag = (negative ? "-" : "") + lag;
  terms.is_signed = !sign.empty();
  terms.is_marked = marked || (in_brackets && (terms.type || terms.is_signed));
  text = rest;
}

}  // namespace

std::optional<TermsFound> take_terms(std::string_view& text,
                                     const std::function<bool(std::string_view)>& is_id) {
  std::string_view rest = text;
  const bool in_brackets = skip_any(rest, " ([:").find_first_of("([") != kNowhere;
  TermsFound terms;
  std::string_view typed = rest;
  skip_any(typed, " -");
  take_type(typed, terms);
  if (terms.type) rest = typed;
  take_lag(rest, in_brackets, terms, is_id);
  if (!terms.type && !terms.is_signed && !terms.is_marked) return std::nullopt;
  skip_any(rest, " )]");
  text = rest;
  return terms;
}

std::string with_plain_types(std::string_view cell) {
  constexpr std::pair<std::string_view, std::string_view> kSpellings[] = {
      {"PR_", ""},   {"→", "-"},    {"S.", "S"},   {"F.", "F"},   {"开始", "S"}, {"開始", "S"},
      {"시작", "S"}, {"完成", "F"}, {"结束", "F"}, {"終了", "F"}, {"종료", "F"}, {"到", "-"}};
  std::string plain = with_plain_terms(cell);
  for (const auto& [written, meant] : kSpellings) {
    for (std::size_t place = 0; plain.size() < 400 && (place = plain.find(written)) != kNowhere;)
      plain.replace(place, written.size(), meant);
  }
  if (plain.size() == 3 && plain[1] == ' ') plain.erase(1, 1);
  return plain;
}

std::string with_plain_terms(std::string_view text) {
  const bool has_semicolons = text.find(';') != kNowhere;
  std::string plain;
  bool in_terms = false;
  bool in_lag = false;
  while (const auto character = take_character(text)) {
    char32_t c =
        (*character >= 0x2010 && *character <= 0x2015) || *character == 0x2212 ? '-' : *character;
    if (c == '(' || c == '[') {
      std::string_view inside = text.substr(0, 40);
      const auto terms = take_terms(inside);
      in_terms = terms && terms->type && !terms->is_foreign;
    }
    if (c == ')' || c == ']') in_terms = false;
    if (c == ',' && in_lag && !text.empty() && is_digit(text.front()) && is_digit(plain.back())) {
      std::string_view after = text.substr(0, 40);
      take_figure(after);
      if (has_semicolons || !time_unit(folded(leading_word(trimmed(after)))).empty()) c = '.';
    }
    if (in_terms && (c == ',' || c == ';')) c = ' ';
    in_lag = c == '+' || (c == '-' && !plain.empty() && is_letter(plain.back())) ||
             (in_lag && (c == ' ' || (c >= '0' && c <= '9')));
    append_character(plain, c);
  }
  return plain;
}

}  // namespace cpmtrace
