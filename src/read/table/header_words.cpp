#include "read/table/header_words.hpp"

#include <map>
#include <vector>

#include "base/utf8.hpp"
#include "read/cells/words.hpp"
#include "read/table/vocabulary.hpp"

namespace cpmtrace::tabular {
namespace {

constexpr std::size_t kLongestHeader = 120;

struct Vocabulary {
  std::multimap<std::string_view, Idea> whole;
  std::vector<Spelling> starts;
  std::vector<Spelling> parts;
};

const Vocabulary& vocabulary() {
  static const Vocabulary built = [] {
    Vocabulary result;
    std::vector<Spelling> all(european_words().begin(), european_words().end());
    all.insert(all.end(), asian_words().begin(), asian_words().end());
    for (auto [idea, words] : all) {
      while (!words.empty()) {
        const std::string_view word = take_until(words, "|");
        if (word.starts_with('*')) {
          result.parts.push_back({idea, word.substr(1)});
        } else if (word.ends_with('*')) {
          result.starts.push_back({idea, word.substr(0, word.size() - 1)});
        } else {
          result.whole.emplace(word, idea);
        }
      }
    }
    return result;
  }();
  return built;
}

// "CrashTime2" becomes "Crash Time 2", and "$/day" "$ per day".
std::string spaced(std::string_view header) {
  std::string result;
  for (const char c : header) {
    const char last = result.empty() ? ' ' : result.back();
    if (last >= 'a' && last <= 'z' && ((c >= 'A' && c <= 'Z') || is_digit(c))) result += ' ';
    result += c == '/' ? " per " : std::string(1, c);
  }
  return result;
}

}  // namespace

HeaderWords::HeaderWords(std::string_view header) {
  if (header == "#") add(Idea::id);
  if (header.starts_with("#succ") || header.starts_with("# of")) add(Idea::other);
  if (header.find('%') != kNowhere) add(Idea::other);
  if (header.size() > kLongestHeader) return;
  std::string words = words_of(spaced(header));
  // "Work" alone is effort.
  if (const std::size_t place = words.find("work day"); place != kNowhere)
    words.erase(place + std::string_view("work").size(), 1);
  const std::string lower = lower_case(header);
  // "Can be crashed to" gives a time, not a saving.
  const bool phrase = !words.ends_with("ed to") && add_phrases(words);
  for (std::string_view rest = words; !rest.empty(); ++word_count_) {
    const std::string_view pair = rest.substr(0, rest.find(' ', rest.find(' ') + 1));
    if (pair.find(' ') != kNowhere && vocabulary().whole.count(pair) > 0) {
      last_word_ = pair;
      rest.remove_prefix(std::min(pair.size() + 1, rest.size()));
    } else {
      last_word_ = take_until(rest, " ");
    }
    if (word_count_ == 0) first_word_ = last_word_;
    // These mean "least" and "time", unless they stand where units do.
    const bool may_be_unit = !is_one_of(last_word_, "min|時間|시간") || words.ends_with("in min") ||
                             lower.find("(" + last_word_) != kNowhere;
    if (!phrase || has(Idea::reduction) || has(Idea::arrow) || !time_unit(last_word_).empty())
      add_word(last_word_, may_be_unit);
  }
  if (has(Idea::progress)) add(Idea::unrelated);
  // Among other words these tell no more than a word that we do not know.
  if (has_any(Idea::unrelated | Idea::summary | Idea::milestone | Idea::level | Idea::parent |
              Idea::delay) &&
      !has(Idea::filler))
    add(Idea::unknown);
  const bool sign =
      header.find('$') != kNowhere || header.find("€") != kNowhere || header.find("£") != kNowhere;
  if (sign && (has(Idea::crash) || has(Idea::normal))) add(Idea::cost);
  if (has(Idea::cost) && (words.starts_with("unit ") || words.ends_with(" a " + last_word_) ||
                          words.ends_with(" one " + last_word_)))
    add(Idea::per);
  // Like "Maximum crash time", these are the shortest time in one book and the saving in another.
  if (has(Idea::crash) && !has(Idea::cost) &&
      ((words.find("limit") != kNowhere && words.find("limite") == kNowhere) ||
       words.find("available") != kNowhere))
    add(Idea::most);
}

bool HeaderWords::add_phrases(const std::string& words) {
  const std::string padded = " " + words;
  for (auto [idea, runs] : phrases()) {
    while (!runs.empty()) {
      const std::size_t place = padded.find(take_until(runs, "|"));
      if (place == kNowhere || padded[place - 1] != ' ') continue;
      add(idea);
      return true;
    }
  }
  return false;
}

void HeaderWords::add_word(std::string_view word, bool may_be_unit) {
  const Vocabulary& known = vocabulary();
  const bool short_unit =
      word.size() == 1 && (word_count_ == 0 || word == "s" || word == "j" || word == "w");
  if (!time_unit(word).empty() && !short_unit && may_be_unit) {
    unit_ = time_unit(word);
    return add(Idea::unit);
  }
  const auto [first, last] = known.whole.equal_range(word);
  for (auto entry = first; entry != last; ++entry) add(entry->second);
  if (first != last || is_digits(word) || !currency(word).empty()) return;
  bool found = false;
  const auto try_stem = [&](Idea idea, bool matches) {
    if (matches) add(idea);
    found = found || matches;
  };
  for (const Spelling& stem : known.starts) try_stem(stem.idea, word.starts_with(stem.words));
  for (const Spelling& stem : known.parts) try_stem(stem.idea, word.find(stem.words) != kNowhere);
  if (!found) add(Idea::unknown);
}

}  // namespace cpmtrace::tabular
