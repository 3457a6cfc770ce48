#include "read/table/headers.hpp"

#include <algorithm>
#include <set>

#include "base/utf8.hpp"
#include "read/table/header_words.hpp"

namespace cpmtrace::tabular {
namespace {

using Doubt = Header::Doubt;

bool is_about_time(const HeaderWords& words) {
  return words.has(Idea::duration) || words.has(Idea::time) || words.has(Idea::unit);
}

// A header that only mentions links, such as "Predecessor count", stays unknown rather than
// skipped, so that the table is not read without links if it has no others.
std::optional<Header> as_link(const HeaderWords& words) {
  const bool link = words.has(Idea::predecessor) || words.has(Idea::successor);
  const std::optional<Role> aside = link ? std::nullopt : std::optional(Role::skip);
  if (words.has(Idea::lag)) return Header{aside, 0, Doubt::may_hold_lags};
  if (words.has(Idea::type) && !words.has(Idea::id)) return Header{aside, 0, Doubt::may_hold_types};
  if (words.has(Idea::relation) && !link) return Header{std::nullopt, 0, Doubt::may_hold_types};
  if (!link) return std::nullopt;
  if (words.has(Idea::other) || words.has(Idea::duration) || words.has(Idea::time)) return Header{};
  if (words.has(Idea::event)) return Header{words.has(Idea::successor) ? Role::to : Role::from, 2};
  return Header{words.has(Idea::successor) ? Role::successors : Role::after, 2};
}

Header as_money(const HeaderWords& words) {
  const bool rate = words.has(Idea::per) && is_about_time(words);
  if (words.has(Idea::slope)) return {Role::slope, 3};
  if (rate && words.has(Idea::normal)) return {Role::skip};
  if (rate && (words.has(Idea::crash) || words.has(Idea::extra) || words.has(Idea::reduction)))
    return {Role::slope, 2};
  if (rate) return {Role::slope, 1, Doubt::may_be_a_rate};
  if (words.has(Idea::extra) || words.has(Idea::reduction))
    return {Role::skip, 0, Doubt::may_be_extra};
  if (words.has(Idea::crash)) return {Role::crash_cost, 2};
  const bool at_shortest =
      words.has(Idea::least) && (words.has(Idea::time) || words.has(Idea::duration));
  if (words.has(Idea::most) || at_shortest) return {Role::crash_cost, 1};
  return {Role::cost, words.has(Idea::normal)    ? kNormalCostStrength
                      : words.has(Idea::unknown) ? 1
                                                 : 2};
}

std::optional<Header> as_event(const HeaderWords& words) {
  const bool first = words.has(Idea::from) || words.has(Idea::start);
  const bool last = words.has(Idea::to) || words.has(Idea::end);
  if (is_about_time(words)) {
    const bool date = (words.has(Idea::start) || words.has(Idea::end)) && !words.has(Idea::to);
    return date ? std::optional(Header{Role::skip}) : std::nullopt;
  }
  if (words.has(Idea::arrow) || (first && last)) return Header{Role::arrow, 2};
  if (!first && !last) return std::nullopt;
  const Role role = first ? Role::from : Role::to;
  if (words.has(Idea::event)) return Header{role, 3};
  if (words.has(Idea::unknown)) return std::nullopt;
  if (words.has(Idea::from) || words.has(Idea::to)) return Header{role, 2};
  return Header{role, 1, Doubt::may_be_dates};
}

std::optional<Header> as_time(const HeaderWords& words) {
  if (words.has(Idea::optimistic)) return Header{Role::optimistic, 2};
  if (words.has(Idea::likely)) return Header{Role::likely, 2};
  if (words.has(Idea::pessimistic)) return Header{Role::pessimistic, 2};
  if (words.has(Idea::reduction)) return Header{Role::crash_by, 2};
  if (words.has(Idea::crash) && words.has(Idea::most))
    return Header{Role::crash_duration, 0, Doubt::may_be_saving};
  if (words.has(Idea::crash)) return Header{Role::crash_duration, words.has(Idea::unknown) ? 2 : 3};
  // These two are settled with the other headers in view.
  if (words.has(Idea::least) && !words.has(Idea::unknown)) return Header{Role::optimistic, 1};
  if (words.has(Idea::most) && !words.has(Idea::unknown)) return Header{Role::pessimistic, 1};
  const bool usual = words.has(Idea::normal) || words.has(Idea::expected);
  if (!is_about_time(words) && (!usual || words.has(Idea::unknown))) return std::nullopt;
  if (words.has(Idea::unknown) && words.has(Idea::duration)) return Header{Role::duration, 3};
  if (words.has(Idea::unknown))
    return Header{Role::duration, 1, usual ? Doubt::none : Doubt::may_be_another_time};
  return Header{Role::duration, words.has(Idea::duration) || (usual && is_about_time(words)) ? 5
                                : words.has(Idea::time)                                      ? 4
                                                                                             : 2};
}

Header as_label(const HeaderWords& words) {
  const bool clear = !words.has(Idea::unknown);
  if (words.has(Idea::id) && clear)
    return {Role::id, words.last_word() == "wbs" ? kOutlineNumberStrength : 3};
  if (words.has(Idea::name) && clear) return {Role::name, 2};
  if (clear && (words.has(Idea::activity) || words.has(Idea::event))) return {Role::id, 1};
  return {};
}

Header as_symbol(std::string_view word) {
  if (is_one_of(word, "t|d|tij|dij")) return {Role::duration, 1};
  if (is_one_of(word, "nt|tn|dn")) return {Role::duration, 2};
  if (is_one_of(word, "ct|tc|dc|tgr")) return {Role::crash_duration, 1};
  if (is_one_of(word, "nc|cn|kn")) return {Role::cost, 1};
  if (is_one_of(word, "cc|kgr")) return {Role::crash_cost, 1};
  return {};
}

Header read_header(const HeaderWords& words) {
  if (const auto link = as_link(words)) return *link;
  if (words.has(Idea::outline)) return {Role::skip, 0, Doubt::may_nest};
  if (words.has(Idea::other)) return {Role::skip};
  if (words.has(Idea::divisible)) return {Role::divisible, 2};
  if (words.has(Idea::cost) || words.has(Idea::slope)) return as_money(words);
  if (const auto event = as_event(words)) return *event;
  if (const auto time = as_time(words)) return *time;
  const Header label = as_label(words);
  return !label.role && words.is_one_word() ? as_symbol(words.last_word()) : label;
}

// Symbols such as a, m and b count only as a full set.
void read_symbol_set(const std::vector<HeaderWords>& words,
                     std::initializer_list<std::pair<std::string_view, Role>> set,
                     std::vector<Header>& headers) {
  std::vector<std::size_t> columns;
  for (const auto& member : set) {
    const auto found = std::find_if(words.begin(), words.end(), [&](const HeaderWords& header) {
      return is_one_of(header.last_word(), member.first) && !header.has(Idea::arrow) &&
             !header.has(Idea::predecessor);
    });
    if (found == words.end()) return;
    columns.push_back(static_cast<std::size_t>(found - words.begin()));
  }
  auto column = columns.begin();
  for (const auto& member : set) headers[*column++] = {member.second, 2};
}

std::size_t count_claims(const std::vector<Header>& headers, Role role) {
  return static_cast<std::size_t>(std::count_if(
      headers.begin(), headers.end(), [&](const Header& header) { return header.role == role; }));
}

bool is_priced(const std::vector<Header>& headers) {
  return std::any_of(headers.begin(), headers.end(), [](const Header& header) {
    return header.role == Role::slope || header.role == Role::crash_cost ||
           header.doubt == Doubt::may_be_extra;
  });
}

// What stands between the two extremes is the likely time, unless it is plainly the duration.
void settle_middle_estimate(const std::vector<HeaderWords>& words, std::vector<Header>& headers) {
  if (count_claims(headers, Role::likely) > 0) return;
  const bool priced = is_priced(headers);
  const std::size_t durations = count_claims(headers, Role::duration);
  for (std::size_t k = 1; k + 1 < headers.size(); ++k) {
    if (headers[k - 1].role != Role::optimistic || headers[k + 1].role != Role::pessimistic ||
        headers[k].role.value_or(Role::duration) != Role::duration)
      continue;
    // Beside crash data or another duration, "Minimum" and "Maximum" are no estimates.
    const bool named = words[k - 1].has(Idea::optimistic) && words[k + 1].has(Idea::pessimistic);
    if (!named && (priced || durations > (headers[k].role ? 1U : 0U))) continue;
    if (words[k].has(Idea::normal) || words[k].has(Idea::expected) || words[k].has(Idea::unknown))
      headers[k] = {Role::likely, 2};
  }
}

// "Minimum" and "Maximum" are estimates round a likely time, and else the crash and normal times.
void settle_extremes(std::vector<Header>& headers) {
  const auto has = [&](Role role) { return count_claims(headers, role) > 0; };
  if (has(Role::likely)) return;
  const bool priced = is_priced(headers) || count_claims(headers, Role::cost) > 1;
  const bool timed = has(Role::duration);
  const bool ranged = has(Role::pessimistic);
  for (Header& header : headers) {
    if (header.strength != 1) continue;
    if (header.role == Role::optimistic && priced) header.role = Role::crash_duration;
    if (header.role == Role::optimistic && !timed && !ranged) header.role = Role::duration;
    if (header.role == Role::pessimistic && priced && !timed) header.role = Role::duration;
  }
}

}  // namespace

std::vector<Header> read_headers(const std::vector<std::string>& texts) {
  const std::vector<HeaderWords> words(texts.begin(), texts.end());
  std::vector<Header> headers;
  headers.reserve(words.size());
  for (const HeaderWords& header : words) headers.push_back(read_header(header));
  read_symbol_set(
      words,
      {{"a|o|to", Role::optimistic}, {"m|tm|ml", Role::likely}, {"b|p|tp", Role::pessimistic}},
      headers);
  read_symbol_set(words, {{"i", Role::from}, {"j", Role::to}}, headers);
  read_symbol_set(words, {{"de|da", Role::from}, {"a|para|vers", Role::to}}, headers);
  settle_middle_estimate(words, headers);
  settle_extremes(headers);
  for (std::size_t k = 0; k < headers.size(); ++k) headers[k].unit = words[k].unit();
  return headers;
}

std::size_t count_roles(const std::vector<Header>& headers) {
  std::set<Role> roles;
  for (const Header& header : headers) roles.insert(header.role.value_or(Role::skip));
  roles.erase(Role::skip);
  return roles.size();
}

bool names_links(const std::vector<std::string>& texts) {
  const std::vector<Header> headers = read_headers(texts);
  return count_claims(headers, Role::after) + count_claims(headers, Role::successors) > 0;
}

bool names_times(const std::vector<std::string>& texts) {
  const std::vector<Header> headers = read_headers(texts);
  return count_claims(headers, Role::duration) + count_claims(headers, Role::likely) > 0;
}

}  // namespace cpmtrace::tabular
