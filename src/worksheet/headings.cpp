#include "worksheet/headings.hpp"

#include <algorithm>
#include <array>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/utf8.hpp"
#include "base/work_meter.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/words.hpp"
#include "read/table/header_words.hpp"
#include "worksheet/chance_headings.hpp"
#include "worksheet/working_words.hpp"

namespace cpmtrace {
namespace {

using tabular::HeaderWords;
using tabular::Idea;
using Use = Heading::Use;

constexpr std::size_t kLongestHeading = 120;
constexpr std::uint64_t kWorkOfAWord = 60;

// Each key, then the short forms and set phrases for it. A short form that means different things
// in different languages is left to the content of its column.
constexpr auto kAliases = std::to_array<std::string_view>({
    "event|node",
    "activity|task|id",
    "cover|location",
    "path|cycle|critical_path|augmenting_path|cp",
    "amount|eps|epsilon|ε",
    "labelled|labeled|labelled_set|labeled_set|set|labelled_events|labeled_events|unlabelled|"
    "unlabeled|unlabelled_set|unlabeled_set",
    "cut|activities_cut",
    "shorten|shortened|crash|crashed|activities|action",
    "lengthen|lengthened|uncrash",
    "delta|by|δ|δt|step_length|reduction|um",
    "duration|t",
    "work|w",
    "flow|q|flow_value",
    "cost|direct_cost",
    "total_cost|total",
    "times|v|event_times|times_v|times_v_of_the_events",
    "flows|x",
    "allocation|parts|part|at",
    "early|eet|te|e|fz",
    "late|let|tl|l|sz",
    "early_start|es|est|faz|dto|pdi|рн",
    "early_finish|ef|eft|fez|fto|pdt|ро",
    "late_start|ls|lst|saz|dta|udi|пн",
    "late_finish|lf|lft|sez|fta|udt|по",
    "total_float|tf|ts|floats|gp|mt|ht",
    "free_float|ff|fs|fp|ml|hl",
    "starts|scheduled_start",
    "finishes|scheduled_finish",
    "peak|early_peak|least_peak|peak_use|peak_demand",
    "peak_bound|lower_bound",
    "squares|sum_of_squares",
    "critical|critical_activities",
    "critical_paths|critical_path_or_paths|critical_path_s",
});

const EntryKey* aliased(std::string_view word) {
  if (word.empty()) return nullptr;
  for (const std::string_view aliases : kAliases) {
    if (is_one_of(word, aliases)) return key_named(aliases.substr(0, aliases.find('|')));
  }
  return key_named(word);
}

// `Total Float` gives `total_float`, and `E.S.` gives `es`.
std::string whole_key(std::string_view text) {
  std::string words = words_of(text);
  const bool is_dotted = text.find('.') != kNowhere && words.size() <= 5;
  if (is_dotted) std::erase(words, ' ');
  std::replace(words.begin(), words.end(), ' ', '_');
  return words;
}

// The ideas in a heading, from both vocabularies.
class Ideas {
 public:
  explicit Ideas(std::string_view text) : common_(text), own_(text) {}

  bool has(Idea idea) const { return common_.has(idea); }
  bool has(Term term) const { return own_.has(term); }
  template <typename... Each>
  bool has_any(Each... each) const {
    return (has(each) || ...);
  }

 private:
  HeaderWords common_;
  WorkingWords own_;
};

const Heading kPassedOver{Use::passed_over};

std::optional<Heading> in_the_passes(const Ideas& ideas, std::string_view text) {
  if (ideas.has(Term::floats)) {
    const std::string words = folded(text);
    const auto says = [&words](std::string_view stem) { return words.find(stem) != kNowhere; };
    if (says("independ") || says("indipend") || says("unabhang"))
      return Heading::of("independent_float");
    if (says("interfer")) return Heading::of("interfering_float");
    if (says("deadline")) return Heading::of("float_to_deadline");
    if (ideas.has(Term::other_float)) return kPassedOver;
    return Heading::of(ideas.has(Term::free) ? "free_float" : "total_float");
  }
  if (ideas.has(Term::early) == ideas.has(Term::late)) return std::nullopt;
  const bool starts = ideas.has_any(Idea::start, Term::start);
  const bool ends = ideas.has_any(Idea::end, Term::finish);
  const std::string when = ideas.has(Term::early) ? "early" : "late";
  if (ends && ideas.has(Term::project)) return Heading::of("duration");
  if (starts && ends) return Heading{};
  return Heading::of(starts ? when + "_start" : ends ? when + "_finish" : when);
}

Heading of_money(const Ideas& ideas, std::string_view text) {
  if (ideas.has_any(Idea::normal, Term::initial) && !ideas.has(Term::total)) return kPassedOver;
  const bool is_qualified =
      ideas.has_any(Idea::crash, Idea::reduction, Idea::extra, Idea::per, Idea::slope, Idea::unit,
                    Term::step, Term::running, Term::indirect, Term::shorten);
  if (is_qualified) return {Use::key, key_named("costs"), std::string(text)};
  return Heading::of(ideas.has(Term::total) && !ideas.has(Term::direct) ? "total_cost" : "cost");
}

Heading by_ideas(std::string_view text) {
  const Ideas ideas(text);
  if (ideas.has(Term::remark)) return kPassedOver;
  if (const auto heading = in_the_passes(ideas, text)) return *heading;
  if (ideas.has_any(Idea::cost, Idea::slope, Term::indirect)) return of_money(ideas, text);
  const bool is_time = ideas.has_any(Idea::duration, Idea::time, Idea::unit);
  if (ideas.has(Term::path)) {
    if (is_time) return ideas.has(Term::critical) ? Heading::of("duration") : Heading{};
    return Heading::of(words_of(text).find("paths") == kNowhere ? "path" : "critical_paths");
  }
  if (ideas.has(Term::lengthen)) return is_time ? Heading{} : Heading::of("lengthen");
  const bool shortens = ideas.has_any(Idea::crash, Idea::reduction, Term::shorten);
  if (ideas.has(Term::critical) && !shortens) return Heading::of("critical");
  if (ideas.has(Term::labelled)) return Heading::of("labelled");
  if (ideas.has(Term::flow)) return Heading::of("flow");
  if (ideas.has_any(Idea::predecessor, Idea::successor, Idea::normal, Term::initial) && !shortens)
    return is_time && !ideas.has_any(Idea::normal, Term::initial) ? Heading{} : kPassedOver;
  if (shortens) {
    if (ideas.has_any(Idea::most, Term::left)) return kPassedOver;
    // "Crash time" may be the problem's, the project's or the step's.
    if (ideas.has_any(Idea::duration, Term::total, Term::running)) return {};
    if (ideas.has(Term::by) || ideas.has(Idea::unit) || ideas.has(Idea::reduction))
      return Heading::of("delta");
    return is_time ? Heading{} : Heading::of("shorten");
  }
  if (ideas.has(Term::step)) return is_time ? Heading{} : Heading{Use::step_number};
  if (ideas.has_any(Idea::duration, Term::span) ||
      (ideas.has_any(Term::project, Term::answer) && is_time))
    return Heading::of("duration");
  if (is_time) return {};
  if (ideas.has_any(Idea::from, Idea::start) != ideas.has_any(Idea::to, Idea::end)) {
    // "Start" alone may be a time.
    if (!ideas.has_any(Idea::event, Idea::from, Idea::to)) return {};
    return {ideas.has_any(Idea::from, Idea::start) ? Use::tail : Use::head};
  }
  if (ideas.has(Idea::event)) return Heading::of("event");
  if (ideas.has_any(Idea::activity, Idea::arrow)) return Heading::of("activity");
  return ideas.has(Idea::name) ? kPassedOver : Heading{};
}

// `v3`, `x(1-2)`, `y 1-2` or `At 1-3`.
std::optional<Heading> with_owner(std::string_view text) {
  const auto end = text.find_first_of(" _(0123456789");
  const std::string stem = lower_case(text.substr(0, end));
  const bool is_y = stem == "y";
  const EntryKey* key = aliased(is_y ? "x" : stem);
  if (key == nullptr || (end == kNowhere && !is_y)) return std::nullopt;
  const bool is_symbol = is_one_of(stem, "v|x|y");
  if (key->values == nullptr || (!is_symbol && text.find('(') != kNowhere)) return std::nullopt;
  std::string owner(text.substr(std::min(text.size(), text.find_first_not_of(" _(", end))));
  if (owner.ends_with(')')) owner.pop_back();
  if (!is_symbol && stem != "at" && !is_code(owner)) return std::nullopt;
  return Heading{Use::key, key, owner, false, is_y};
}

Heading known_heading(std::string_view text) {
  const std::string whole = whole_key(text);
  if (text == "#" || is_one_of(whole, "no|nr|n°|№|k|n|s_no|sno|sr_no|lp"))
    return {Use::step_number};
  if (is_one_of(whole, "i|j")) return {whole == "i" ? Use::tail : Use::head};
  if (is_one_of(plain_key(text), "set_or_path|path_or_set|path_or_labelled_set"))
    return {Use::key, key_named("path"), "", true};
  if (is_one_of(whole, "phase|name|title|problem|date|description|after|answer|jewell|kobayashi"))
    return kPassedOver;
  if (auto heading = heading_about_chance(text)) return *heading;
  if (const EntryKey* key = aliased(whole)) return {Use::key, key};
  // `Late peak of workers`.
  if (const auto of = text.find(" of "); of != kNowhere && whole.find("peak") != kNowhere) {
    if (const EntryKey* key = aliased(whole_key(text.substr(0, of))); key && key->values)
      return {Use::key, key, std::string(text.substr(of + 4))};
  }
  if (whole.starts_with("peak_")) return {Use::key, key_named("peak"), std::string(text.substr(5))};
  if (auto heading = with_owner(text)) return *heading;
  // What stands in brackets or after a comma is mostly a unit or a formula, but `Float (free)`.
  const EntryKey* key = aliased(whole_key(plain_key(text)));
  if (key != nullptr && !is_one_of(key->name, "cost|total_cost|path")) return {Use::key, key};
  const Heading heading = by_ideas(text);
  return heading.use == Use::unknown && key != nullptr ? Heading{Use::key, key} : heading;
}

}  // namespace

bool Heading::is(std::string_view key_names) const {
  return key != nullptr && is_one_of(key->name, key_names);
}

void ColumnRoles::add(std::string_view ruling) {
  const auto mark = ruling.rfind('=');
  const std::string heading = folded(ruling.substr(0, mark));
  if (mark == kNowhere || heading.empty()) {
    throw InputError(fmt::format("{} names no role; write HEADING=ROLE, as 'Days=by' or 'Hue=skip'",
                                 in_quotes(ruling)));
  }
  const std::string role = plain_key(ruling.substr(mark + 1));
  if (role.empty()) {
    roles_.erase(heading);
  } else if (is_one_of(role, "skip|step") || aliased(role) != nullptr) {
    roles_[heading] = role;
  } else {
    std::vector<std::string_view> known{"skip", "step", "by"};
    for (const EntryKey& key : entry_keys()) known.push_back(key.name);
    throw InputError(fmt::format(
        "{} is not a role; {}", in_quotes(role),
        suggestion(role, known, "name a key of worksheets, such as by, cost or es, or else skip")));
  }
}

const std::string* ColumnRoles::find(std::string_view heading) const {
  const auto found = roles_.empty() ? roles_.end() : roles_.find(folded(heading));
  return found == roles_.end() ? nullptr : &found->second;
}

Heading heading_for(std::string_view text, const ColumnRoles& roles) {
  if (const std::string* role = roles.find(text)) {
    Heading heading = *role == "skip" ? kPassedOver : known_heading(*role);
    if (heading.is("costs")) heading.owner = text;
    heading.is_ruled = true;
    return heading;
  }
  // The keys themselves are by far the most common, and `Step` is no activity here.
  if (const EntryKey* key = key_named(text)) return {Use::key, key};
  if (text.empty() || text.size() > kLongestHeading) return {};
  spend_work(kWorkOfAWord * (1 + std::count(text.begin(), text.end(), ' ')));
  return known_heading(text);
}

Heading heading_in_a_schedule(std::string_view text) {
  const Ideas ideas(text);
  const bool starts = ideas.has_any(Idea::start, Term::start);
  if (starts != ideas.has_any(Idea::end, Term::finish))
    return Heading::of(starts ? "starts" : "finishes");
  return is_one_of(plain_key(text), "priority|rank|order|demand|resource|resources") ? kPassedOver
                                                                                     : Heading{};
}

std::string plain_key(std::string_view word) {
  std::string key = folded(word.substr(0, word.find_first_of("([?:,=")));
  std::replace(key.begin(), key.end(), ' ', '_');
  std::replace(key.begin(), key.end(), '-', '_');
  return key;
}

std::string* setting_for(Worksheet& worksheet, std::string_view word) {
  const std::string key = plain_key(word);
  if (is_one_of(key, "algorithm|method")) return &worksheet.algorithm;
  if (key == "options") return &worksheet.options;
  if (is_one_of(key, "big_m|m")) return &worksheet.big_m;
  return is_one_of(key, "student|student_id|student_number|matrikelnummer|matricola|matricula")
             ? &worksheet.student
             : nullptr;
}

bool names_the_answer(std::string_view label) { return WorkingWords(label).is_only(Term::answer); }

bool names_the_start(std::string_view label) {
  const WorkingWords words(label);
  return label == "0" || words.is_only(Term::initial) || words.is_only(Term::start) ||
         folded(label) == "normal";
}

bool names_a_sum(std::string_view label) {
  const WorkingWords words(label);
  // A compound such as `Gesamtkosten` names a result.
  return words.is_only(Term::total) && by_ideas(label).key == nullptr;
}

bool says_critical(std::string_view heading) { return WorkingWords(heading).has(Term::critical); }

bool names_no_activity(std::string_view name) {
  const WorkingWords words(name);
  return words.has(Term::dummy) || words.is_only(Term::start) || words.is_only(Term::finish);
}

}  // namespace cpmtrace
