// These pages share their bytes, so most text is valid in several. The right one is that in which
// its characters are the everyday ones of the language, and spell the words of headers.
#include "read/cells/east_asian.hpp"

#include <algorithm>

#include "base/utf8.hpp"
#include "read/table/vocabulary.hpp"

namespace cpmtrace {
namespace {

struct TwoBytePage {
  std::string_view name;
  unsigned first_lead;  // The bytes with which its everyday characters start.
  unsigned last_lead;
  unsigned least_trail;
};

// Of two that fit equally the first is taken, as it allows less.
constexpr TwoBytePage kTwoBytePages[] = {{"EUC-KR", 0xB0, 0xC8, 0xA1},
                                         {"GBK", 0xB0, 0xD7, 0xA1},
                                         {"Big5", 0xA4, 0xC6, 0x40},
                                         {"Shift JIS", 0x81, 0x98, 0x40}};

// Two accented letters may make a character too, but only inside a Latin word.
std::size_t everyday_characters(std::string_view bytes, const TwoBytePage& page) {
  const auto byte = [&](std::size_t k) { return k < bytes.size() ? bytes[k] : ' '; };
  const auto is_small_letter = [](char c) { return c >= 'a' && c <= 'z'; };
  std::size_t everyday = 0;
  std::size_t all = 0;
  bool has_word = false;
  for (std::size_t k = 0; k < bytes.size(); ++k) {
    const std::size_t start = k;
    std::size_t found = 0;
    for (; !is_ascii(byte(k)); k += 2, ++all) {
      const auto lead = static_cast<unsigned char>(byte(k));
      const auto trail = static_cast<unsigned char>(byte(k + 1));
      if (lead >= page.first_lead && lead <= page.last_lead && trail >= page.least_trail) ++found;
    }
    const bool is_word = k - start > 2;
    const auto is_latin = is_word ? +is_small_letter : is_ascii_letter;
    if (is_latin(byte(start - 1)) || is_latin(byte(k))) continue;
    everyday += found;
    has_word = has_word || is_word;
  }
  return has_word && 2 * everyday > all ? everyday : 0;
}

std::size_t header_words_in(std::string_view text) {
  std::size_t count = 0;
  for (auto [idea, words] : tabular::asian_words()) {
    while (!words.empty()) {
      const std::string_view word = take_until(words, "|");
      if (word.starts_with('*') && text.find(word.substr(1)) != kNowhere) ++count;
    }
  }
  return count;
}

// Its page writes a tone after the vowel, and many such pairs are letters of no other language.
bool is_vietnamese(std::string_view text) {
  std::size_t own = 0;
  std::size_t all = 0;
  while (const auto character = take_character(text)) {
    all += *character > 127 ? 1 : 0;
    own += *character >= U'Ạ' && *character <= U'ỹ' ? 1 : 0;
  }
  return own > 1 && 4 * own > all;
}

}  // namespace

std::optional<DecodedText> decode_east_asian(std::string_view bytes, PageConverter convert) {
  constexpr std::size_t kSampleBytes = 16000;
  const auto start = static_cast<std::size_t>(
      std::find_if_not(bytes.begin(), bytes.end(), is_ascii) - bytes.begin());
  const std::string_view sample =
      bytes.substr(0, bytes.find('\n', start + kSampleBytes)).substr(start > 0 ? start - 1 : 0);
  std::string_view best;
  std::size_t most = 0;
  for (const TwoBytePage& page : kTwoBytePages) {
    const std::size_t everyday = everyday_characters(sample, page);
    const auto text = everyday > 0 ? convert(sample, page.name) : std::nullopt;
    const std::size_t score = text ? everyday + 2 * header_words_in(*text) : 0;
    if (score > most) best = page.name;
    most = std::max(most, score);
  }
  // Italian has the tones' bytes, but not those of đ, ơ and ư.
  if (best.empty() && sample.find_first_of("\xD0\xF0\xD5\xF5\xDD\xFD") != kNowhere &&
      is_vietnamese(convert(sample, "Windows-1258").value_or("")))
    best = "Windows-1258";
  auto text = best.empty() ? std::nullopt : convert(bytes, best);
  if (!text) return std::nullopt;
  return DecodedText{std::move(*text), best};
}

}  // namespace cpmtrace
