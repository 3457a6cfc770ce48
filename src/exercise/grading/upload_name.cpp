#include "exercise/grading/upload_name.hpp"

#include <algorithm>
#include <optional>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "read/cells/words.hpp"

namespace cpmtrace {
namespace {

constexpr std::string_view kAttempt = "_attempt_";
constexpr std::size_t kTimestampLength = std::string_view("2000-01-01-00-00-00").size();

// NAME_NUMBER_assignsubmission_file_OWN
std::optional<UploadName> from_moodle(std::string_view text) {
  constexpr std::string_view kMark = "_assignsubmission_";
  const std::size_t mark = text.find(kMark);
  if (mark == kNowhere) return std::nullopt;
  const std::string_view before = text.substr(0, mark);
  std::string_view own = text.substr(mark + kMark.size());
  take_until(own, "_");
  const std::size_t last = before.rfind('_');
  return UploadName{std::string(before.substr(last + 1)),
                    std::string(before.substr(0, last)),
                    std::string(own),
                    true,
                    "",
                    true};
}

// TITLE_USERNAME_attempt_TIMESTAMP_OWN. The title and the user name may both hold underscores.
std::optional<UploadName> from_blackboard(std::string_view text) {
  const std::size_t mark = text.find(kAttempt);
  if (mark == kNowhere) return std::nullopt;
  const std::string_view after = text.substr(mark + kAttempt.size());
  if (after.size() < kTimestampLength || !is_digits(after.substr(0, 4))) return std::nullopt;
  const std::string_view before = text.substr(0, mark);
  return UploadName{.id = std::string(before.substr(before.find('_') + 1)),
                    .own = std::string(after.substr(kTimestampLength))};
}

// LASTFIRST_[LATE_]USER_FILE_OWN
std::optional<UploadName> from_canvas(std::string_view text) {
  const std::string_view name = take_until(text, "_");
  if (text.starts_with("LATE_") || text.starts_with("late_")) take_until(text, "_");
  const std::string_view user = take_until(text, "_");
  const std::string_view file = take_until(text, "_");
  if (name.find_first_of("0123456789") != kNowhere || !is_digits(user) || !is_digits(file) ||
      text.empty()) {
    return std::nullopt;
  }
  return UploadName{std::string(user), std::string(name), std::string(text), true};
}

// From 1, or 0 if the word is no month in a language that Brightspace's dates come in.
std::size_t month_named(std::string_view word) {
  constexpr std::string_view kMonths[] = {
      "jan|ene|gen",  "feb|fev",      "mar|maa|mrt", "apr|avr|abr", "may|mai|mei|maj|mag",
      "jun|juin|giu", "jul|juil|lug", "aug|aou|ago", "sep|set",     "oct|okt|out|ott",
      "nov",          "dec|dez|dic"};
  for (std::size_t month = 0; month < std::size(kMonths); ++month) {
    if (is_one_of(word.substr(0, 3), kMonths[month]) ||
        is_one_of(word.substr(0, 4), kMonths[month]))
      return month + 1;
  }
  return 0;
}

// From `Oct 3, 2030 959 PM`, `3 October 2030 2159` or `2030-10-03 2159`. Empty for any other form.
std::string sortable_time(std::string_view date) {
  const std::string words = words_of(date);
  std::size_t month = 0;
  std::string year;
  std::string day;
  std::string clock;
  char half = 0;
  for (std::string_view rest = words; !rest.empty();) {
    const std::string_view word = take_until(rest, " ");
    const std::string digits(word.substr(0, word.find_first_not_of("0123456789")));
    if (!clock.empty() && is_one_of(word, "am|pm|a|p")) {
      half = word[0];
    } else if (digits.empty()) {
      if (const std::size_t named = month_named(word)) month = named;
    } else if (year.empty() && digits.size() == 4) {
      year = digits;
    } else if (!year.empty() && day.empty() && month == 0 && digits.size() <= 2) {
      month = std::stoul(digits);
    } else if (day.empty()) {
      day = digits;
    } else {
      std::copy_if(word.begin(), word.end(), std::back_inserter(clock), is_digit);
      if (word.ends_with('m')) half = word[word.size() - 2];
    }
  }
  if (month == 0 || year.empty() || day.empty() || clock.size() > 4) return "";
  std::size_t minutes = clock.empty() ? 0 : std::stoul(clock);
  if (half != 0) minutes = minutes % 1200 + (half == 'p' ? 1200 : 0);
  return fmt::format("{} {:02} {:0>2} {:04}", year, month, day, minutes);
}

// USER-FOLDER - NAME - DATE[ - OWN]
std::optional<UploadName> from_brightspace(std::string_view text) {
  const auto take_field = [&text] {
    const std::size_t end = text.find(" - ");
    const std::string_view field = text.substr(0, end);
    text.remove_prefix(end == kNowhere ? text.size() : end + 3);
    return field;
  };
  std::string_view numbers = take_field();
  const std::string_view user = take_until(numbers, "-");
  const std::string_view name = take_field();
  const std::string_view date = take_field();
  if (!is_digits(user) || !is_digits(numbers) || date.empty()) return std::nullopt;
  return UploadName{std::string(user), std::string(name), std::string(text), true,
                    sortable_time(date)};
}

}  // namespace

UploadName read_upload_name(std::string_view component) {
  for (const auto read : {from_moodle, from_blackboard, from_canvas, from_brightspace}) {
    if (auto name = read(component)) return std::move(*name);
  }
  return {.own = std::string(component)};
}

std::string upload_time(std::string_view path) {
  while (!path.empty()) {
    if (UploadName name = read_upload_name(take_until(path, "/")); !name.time.empty())
      return name.time;
  }
  return "";
}

bool is_clutter(std::string_view path) {
  std::string_view name;
  while (!path.empty()) {
    name = take_until(path, "/");
    if (name.starts_with('.') || name.starts_with("~$") || name == "__MACOSX") return true;
  }
  const auto blackboard = from_blackboard(name);
  const bool is_receipt = blackboard && blackboard->own == ".txt";
  return is_receipt || name.ends_with('~') ||
         is_one_of(lower_case(name), "thumbs.db|desktop.ini|index.html|timestamp.txt");
}

}  // namespace cpmtrace
