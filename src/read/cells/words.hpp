// Words that people write in tables, in the main European and East Asian languages.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace cpmtrace {

// In lower case, without accents, with single spaces and with every kind of dash as `-`.
std::string folded(std::string_view text);

// The folded words of `text` with a space between each two, and without its punctuation.
std::string words_of(std::string_view text);

// Empty, a dash, "none", "n/a" and the like.
bool means_nothing(std::string_view text);

std::optional<bool> yes_or_no(std::string_view text);

// "days" for "d", "Tage" or "jours". `word` is folded. Empty if it is no unit of time.
std::string_view time_unit(std::string_view word);

// "€" for "eur" or "euros". `word` is folded. Empty if it is no currency.
std::string_view currency(std::string_view word);

// Whether `word`, which is folded, is the "per" of "per day".
bool means_per(std::string_view word);

// A short id such as A or T12, rather than a description.
bool is_code(std::string_view text);

}  // namespace cpmtrace
