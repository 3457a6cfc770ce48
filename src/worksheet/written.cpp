#include "worksheet/written.hpp"

#include <algorithm>
#include <array>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/suggest.hpp"
#include "base/utf8.hpp"
#include "base/work_meter.hpp"
#include "read/cells/words.hpp"
#include "worksheet/working_words.hpp"

namespace cpmtrace::checking {
namespace {

using Replacement = std::pair<std::string_view, std::string_view>;

std::string replaced(std::string_view original, std::initializer_list<Replacement> replacements) {
  std::string text(original);
  for (const auto& [from, to] : replacements) {
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
      text.replace(at, from.size(), to);
    }
  }
  return text;
}

std::string_view without_unit(std::string_view text) {
  const auto space = text.rfind(' ');
  if (space == std::string_view::npos || text.size() - space < 2) return text;
  const auto word = text.substr(space + 1);
  const std::string plain = folded(word);
  if (!time_unit(plain).empty() || !currency(plain).empty()) return trimmed(text.substr(0, space));
  const bool is_unit =
      !is_one_of(lower_case(word),
                 "m|k|mn|bn|hundred|thousand|million|billion|thousands|millions") &&
      std::all_of(word.begin(), word.end(), is_ascii_letter);
  return is_unit ? trimmed(text.substr(0, space)) : text;
}

// 1,200 or 12 345 678: the digits alone.
std::optional<std::string> ungrouped(std::string_view text, char separator) {
  const auto first = text.find(separator);
  if (first == 0 || first > 3 || text.front() == '0') return std::nullopt;
  std::string digits(text.substr(0, first));
  for (text.remove_prefix(first); text.starts_with(separator); text.remove_prefix(4)) {
    if (text.size() < 4) return std::nullopt;
    digits += text.substr(1, 3);
  }
  if (!is_digits(digits) || (!text.empty() && text.front() != '.' && text.front() != ',')) {
    return std::nullopt;
  }
  return digits + replaced(text, {{",", "."}});
}

// Turns `14 1/2` into `29/2`, also within `M - 10 1/2`.
std::string without_mixed_numbers(std::string text) {
  constexpr std::string_view kDigits = "0123456789";
  for (std::size_t space = 1; space + 1 < text.size(); ++space) {
    if (text[space] != ' ' || !is_digit(text[space - 1])) continue;
    const std::size_t begin = text.find_last_not_of(kDigits, space - 1) + 1;
    const std::size_t end = std::min(text.find_first_not_of("0123456789/", space + 1), text.size());
    const auto whole = Number::parse(text.substr(begin, space - begin));
    const auto part = Number::parse(text.substr(space + 1, end - space - 1));
    const bool stands_alone = begin == 0 || (text[begin - 1] != '.' && text[begin - 1] != '/');
    if (stands_alone && whole && part && *part > 0 && *part < 1) {
      text.replace(begin, end - begin, (*whole + *part).str());
    }
  }
  return text;
}

Number tolerance_of(std::string_view text) {
  const auto point = text.rfind('.');
  if (point == std::string_view::npos || text.find('/') != std::string_view::npos) return 0;
  Number tolerance = Number(1) / 2;
  std::size_t end = point + 1;
  for (; end < text.size() && is_digit(text[end]); ++end) tolerance /= 10;
  return end > point + 1 ? tolerance : 0;
}

// Of `delta = (25-22)/2 = 3/2` and of `12 -> 11`, the result.
std::string_view result_in(std::string_view text) {
  for (const std::string_view mark : {"=>", "=", "->", "→", "⇒", " to "}) {
    if (const auto at = text.rfind(mark); at != kNowhere) text.remove_prefix(at + mark.size());
  }
  text = trimmed(text);
  while (text.ends_with('*')) text.remove_suffix(1);
  // `EUR 120` and `day 3`.
  const auto space = text.find(' ');
  const std::string word =
      space == kNowhere || is_digit(text[0]) ? "" : folded(text.substr(0, space));
  const bool has_unit = word.size() > 1 && (!currency(word).empty() || !time_unit(word).empty());
  return has_unit ? text.substr(space + 1) : text;
}

// Without stars, and without a remark that names nothing: `(critical)`, `(2 days)` or `= 12`.
std::string undecorated(std::string_view name) {
  std::string text = replaced(name, {{"*", ""}, {"★", ""}});
  for (auto open = text.find('('); open != kNowhere; open = text.find('(', open)) {
    const auto close = text.find(')', open);
    if (close == kNowhere) break;
    const std::string_view inside = std::string_view(text).substr(open + 1, close - open - 1);
    if (WorkingWords(inside).is_only(Term::critical) || read_number(inside, std::nullopt)) {
      text.erase(open, close - open + 1);
    } else {
      open = close;
    }
  }
  const auto mark = text.find_first_of("=:");
  if (mark != kNowhere && read_number(text.substr(mark + 1), std::nullopt)) text.erase(mark);
  return text;
}

}  // namespace

bool Written::stands_for(const Time& exact) const {
  const Time error = value - exact;
  const auto is_small = [this](const Number& part) {
    return std::max(part, -part) <= tolerance + drift;
  };
  return is_exactly(exact) || (is_small(error.constant()) && is_small(error.m_coefficient()));
}

std::optional<Written> read_number(std::string_view text, const std::optional<Number>& big_m) {
  if (text.size() > 2 * limits::kDigits) return std::nullopt;
  spend_work(1 + text.size() / 2);
  if (is_one_of(lower_case(text), "nil|zero|null|cero|nul")) return Written{std::string(text), 0};
  std::string plain = replaced(result_in(text), {{"−", "-"},
                                                 {"–", "-"},
                                                 {"\u00A0", " "},
                                                 {"\u202F", " "},
                                                 {"\u2009", " "},
                                                 {"⁄", "/"},
                                                 {"×", "*"},
                                                 {"½", " 1/2"},
                                                 {"⅓", " 1/3"},
                                                 {"⅔", " 2/3"},
                                                 {"¼", " 1/4"},
                                                 {"¾", " 3/4"},
                                                 {"$", ""},
                                                 {"£", ""},
                                                 {"€", ""},
                                                 {"¥", ""},
                                                 {"≈", ""},
                                                 {"  ", " "},
                                                 {" / ", "/"}});
  plain = replaced(without_unit(trimmed(plain)), {{"m", "M"}});
  // An exponent stands for its zeros, so a short text could fill the memory.
  if (const auto mark = plain.find_first_of("eE");
      mark != std::string::npos && plain.size() - mark > 4) {
    return std::nullopt;
  }
  if (const auto end = plain.rfind(")/"); plain.starts_with('(') && end != std::string::npos) {
    const auto dividend = Time::parse(plain.substr(1, end - 1));
    const auto divisor = Number::parse(plain.substr(end + 2));
    if (!dividend || !divisor || *divisor == 0) return std::nullopt;
    plain = (*dividend / *divisor).str();
  }
  std::optional<std::string> grouped;
  for (const char separator : {',', '.', ' ', '\''}) {
    if (!grouped) grouped = ungrouped(plain, separator);
  }
  plain = without_mixed_numbers(replaced(plain, {{",", "."}}));
  std::optional<Time> value = Time::parse(plain);
  std::optional<Time> other = grouped ? Time::parse(*grouped) : std::nullopt;
  if (!value && grouped) {
    plain = *grouped;
    value = std::exchange(other, std::nullopt);
  }
  if (!value) return std::nullopt;
  if (big_m) value = Time(value->constant() + value->m_coefficient() * *big_m);
  return Written{std::string(text), *value, tolerance_of(plain), other};
}

Written as_money(Written written, const Project& project, std::size_t steps) {
  constexpr int kLeastDriftingSlope = 10;
  if (written.tolerance == 0 && written.value.constant().is_integer())
    written.tolerance = Number(1) / 2;
  const auto& activities = project.problem().activities;
  const bool drifts = std::any_of(activities.begin(), activities.end(), [](const Activity& one) {
    return one.slope >= kLeastDriftingSlope && !one.slope.is_integer();
  });
  if (drifts && steps > 1 && written.tolerance * 2 == 1)
    written.drift = written.tolerance * (steps - 1);
  return written;
}

bool is_starred(std::string_view name) {
  const auto open = name.find('(');
  return name.find('*') != kNowhere || name.find("★") != kNowhere ||
         (open != kNowhere && WorkingWords(name.substr(open)).is_only(Term::critical));
}

bool says_impossible(std::string_view text) {
  return is_one_of(lower_case(trimmed(text)),
                   "impossible|infeasible|unreachable|out of reach|not possible");
}

bool says_unlimited(std::string_view text) {
  constexpr auto kWords = std::to_array<std::string_view>(
      {"inf", ".inf", "infinity", "infinite", "unlimited", "∞", "oo"});
  return std::count(kWords.begin(), kWords.end(), lower_case(trimmed(text))) > 0;
}

Glossary::Glossary(const Project& project) : project_(project) {
  const Network& network = project.network();
  names_[0].reserve(network.node_count());
  names_[1].reserve(network.arc_count());
  // A name as it is spelt goes before any other's name in another case.
  for (const bool exact : {true, false}) {
    for (NodeIndex node = 0; node < network.node_count(); ++node) {
      names_[0].emplace(exact ? network.node_name(node) : folded(network.node_name(node)), node);
    }
    for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
      names_[1].emplace(exact ? project.arc_name(arc) : folded(project.arc_name(arc)), arc);
    }
  }
  // An activity also goes by its description, and by its events unless another shares them.
  for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
    if (!project.is_dummy(arc) && !project.problem().activities[arc].name.empty()) {
      const Activity& activity = project.problem().activities[arc];
      names_[1].emplace(folded(activity.name), arc);
      described_.emplace(words_of(activity.id + " " + activity.name), arc);
      described_.emplace(words_of(activity.name + " " + activity.id), arc);
    }
    const Arc& ends = network.arc(arc);
    const auto siblings = network.arcs_from(ends.tail);
    const auto is_parallel = [&](ArcIndex other) { return network.arc(other).head == ends.head; };
    if (project.in_arrow_form() &&
        std::count_if(siblings.begin(), siblings.end(), is_parallel) == 1) {
      names_[1].emplace(
          folded(fmt::format("{}-{}", network.node_name(ends.tail), network.node_name(ends.head))),
          arc);
    }
  }
}

std::optional<std::size_t> Glossary::find(Sort sort, std::string_view name) const {
  const auto found = find_bare(sort, name);
  if (found || name.find_first_of("*(\xE2") == kNowhere) return found;
  return find_bare(sort, undecorated(name));
}

std::optional<std::size_t> Glossary::find_bare(Sort sort, std::string_view name) const {
  spend_work(1 + name.size() / 8);
  const auto& names = names_[static_cast<std::size_t>(sort)];
  auto found = names.find(std::string(trimmed(name)));
  if (found == names.end()) found = names.find(folded(trimmed(name)));
  if (found != names.end()) return found->second;
  const auto described = sort == Sort::activity && name.size() > 3 ? described_.find(words_of(name))
                                                                   : described_.end();
  return described == described_.end() ? std::nullopt : std::optional(described->second);
}

// Ids may hold spaces and dashes, so a text is split only as far as it must be.
bool Glossary::collect(Sort sort, std::string_view text, std::size_t level,
                       std::vector<std::size_t>& found) const {
  constexpr auto kSeparators = std::to_array<std::string_view>({",;{}[]()", "+&></|", " ", "-"});
  text = trimmed(text);
  if (const auto index = find_bare(sort, text)) {
    found.push_back(*index);
    return true;
  }
  if (text.empty()) return true;
  if (level == kSeparators.size() - 1 || level == kSeparators.size()) {
    // A path may be written from `Start` to `End`.
    const WorkingWords word(text);
    const bool joins = word.is_only(Term::conjunction) && text == lower_case(text) &&
                       (text.size() > 1 || text == "y");
    if (joins || (text.size() > 2 && (word.is_only(Term::start) || word.is_only(Term::finish))))
      return true;
  }
  if (level > kSeparators.size()) return false;
  // Last of all, ABD is A, B and D.
  const bool by_letter = level == kSeparators.size();
  if (by_letter && !std::all_of(text.begin(), text.end(), is_ascii_letter)) return false;
  while (!text.empty()) {
    const auto part = text.substr(0, by_letter ? 1 : text.find_first_of(kSeparators[level]));
    if (!collect(sort, part, level + 1, found)) return false;
    text.remove_prefix(std::min(text.size(), part.size() + (by_letter ? 0 : 1)));
  }
  return true;
}

std::optional<std::vector<std::size_t>> Glossary::find_all(Sort sort, const Names& names) const {
  std::vector<std::size_t> found;
  for (const std::string& name : names) {
    const std::string text =
        find_bare(sort, name)
            ? name
            : replaced(name,
                       {{"->", ","}, {"<-", ","}, {"→", ","}, {"←", ","}, {"–", "-"}, {"—", "-"}});
    const std::size_t before = found.size();
    if (collect(sort, text, 0, found)) continue;
    found.resize(before);
    if (!collect(sort, undecorated(text), 0, found)) return std::nullopt;
  }
  return found.empty() ? std::nullopt : std::optional(std::move(found));
}

std::string Glossary::complaint(Sort sort, const Names& names) const {
  const auto unknown = std::find_if(
      names.begin(), names.end(), [&](const std::string& name) { return !find_all(sort, {name}); });
  const std::string name = unknown == names.end() ? join(names, ", ") : *unknown;
  const bool is_event = sort == Sort::event;
  const Network& network = project_.network();
  spend_work(network.arc_count() * (1 + name.size()));
  std::vector<std::string_view> known;
  for (std::size_t k = 0; k < (is_event ? network.node_count() : network.arc_count()); ++k) {
    known.emplace_back(is_event ? network.node_name(k) : project_.arc_name(k));
  }
  return fmt::format("the problem has no {} {}; {}", is_event ? "event" : "activity",
                     in_quotes(name), suggestion(name, known, "use the names that it gives"));
}

}  // namespace cpmtrace::checking
