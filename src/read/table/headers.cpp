#include "read/table/headers.hpp"

#include <algorithm>
#include <set>
#include <span>

#include "base/utf8.hpp"
#include "read/table/header_words.hpp"
#include "read/table/spread_columns.hpp"

namespace cpmtrace::tabular {
namespace {

using Doubt = Header::Doubt;

struct HeaderRule {
  Ideas needs[3];  // One idea of each.
  Ideas excludes;
  Header header;
};

// The first rule that fits a header reads it. One without a role leaves the column to its content.
std::span<const HeaderRule> header_rules() {
  using enum Idea;
  constexpr Ideas kLink = predecessor | successor;
  constexpr Ideas kTime = duration | time | unit;
  constexpr Ideas kFirst = from | start;
  constexpr Ideas kLast = to | end;
  constexpr Ideas kUsual = normal | expected;
  constexpr std::nullopt_t kOpen = std::nullopt;
  static constexpr HeaderRule kRules[] = {
      {{not_before}, {}, {Role::not_before, 2}},
      // A header that only mentions links, such as "Predecessor count", is not skipped, so that the
      // table is not read without links if it has no others.
      {{kLink, lag | lead | other | duration | time}, {}, {kOpen}},
      {{kLink, type}, id, {kOpen}},
      {{lag}, {}, {Role::lag, 2}},
      {{delay}, kLink | cost, {Role::lag, 1, Doubt::may_be_lags}},
      {{lead, time}, {}, {Role::lead, 1, Doubt::may_be_lags}},
      {{lead}, {}, {Role::lead, 2}},
      {{type}, id, {Role::skip}},
      {{relation}, kLink, {kOpen}},
      {{successor, event}, {}, {Role::to, 2}},
      {{predecessor, event}, {}, {Role::from, 2}},
      {{successor}, {}, {Role::successors, 2}},
      {{predecessor}, {}, {Role::after, 2}},
      {{parent}, kTime | cost, {kOpen}},
      {{outline, level}, {}, {Role::level, 2}},
      {{other}, {}, {Role::skip}},
      {{divisible}, {}, {Role::divisible, 2}},

      {{slope}, {}, {Role::slope, 3}},
      {{cost, per, normal}, {}, {Role::skip}},
      {{cost, per, crash | extra | reduction}, {}, {Role::slope, 2}},
      {{cost, per}, {}, {Role::slope, 1, Doubt::may_be_a_rate}},
      {{cost, extra | reduction}, {}, {Role::skip, 0, Doubt::may_be_extra}},
      {{cost, crash}, {}, {Role::crash_cost, 2}},
      {{cost, most}, {}, {Role::crash_cost, 1}},
      {{cost, least, time | duration}, {}, {Role::crash_cost, 1}},
      {{cost, normal}, {}, {Role::cost, kNormalCostStrength}},
      {{cost, unknown}, {}, {Role::cost, 1}},
      {{cost}, {}, {Role::cost, 2}},

      {{start | end, kTime}, to, {Role::skip}},
      {{arrow}, kTime, {Role::arrow, 2}},
      {{kFirst, kLast}, kTime, {Role::arrow, 2}},
      {{kFirst, event}, kTime, {Role::from, 3}},
      {{kLast, event}, kTime, {Role::to, 3}},
      {{from}, kTime | unknown, {Role::from, 2}},
      {{to}, kTime | unknown, {Role::to, 2}},
      {{start}, kTime | unknown, {Role::from, 1, Doubt::may_be_dates}},
      {{end}, kTime | unknown, {Role::to, 1, Doubt::may_be_dates}},

      {{optimistic}, {}, {Role::optimistic, 2}},
      {{likely}, {}, {Role::likely, 2}},
      {{pessimistic}, {}, {Role::pessimistic, 2}},
      {{reduction}, {}, {Role::crash_by, 2}},
      {{crash, most}, {}, {Role::crash_duration, 0, Doubt::may_be_saving}},
      {{crash}, unknown, {Role::crash_duration, 3}},
      {{crash}, {}, {Role::crash_duration, 2}},
      // These two are settled with the other headers in view.
      {{least}, unknown, {Role::optimistic, 1}},
      {{most}, unknown, {Role::pessimistic, 1}},
      {{kTime, progress}, {}, {Role::duration, 1, Doubt::may_be_another_time}},
      {{duration, unknown}, {}, {Role::duration, 3}},
      {{kTime, unknown, kUsual}, {}, {Role::duration, 1}},
      {{kTime, unknown}, {}, {Role::duration, 1, Doubt::may_be_another_time}},
      {{duration}, {}, {Role::duration, 5}},
      {{kTime, kUsual}, {}, {Role::duration, 5}},
      {{time}, {}, {Role::duration, 4}},
      {{unit | kUsual}, unknown, {Role::duration, 2}},

      {{outline}, unknown | name, {Role::id, kOutlineNumberStrength}},
      {{id}, unknown, {Role::id, 3}},
      {{name}, unknown, {Role::name, 2}},
      {{activity | event}, unknown, {Role::id, 1}}};
  return kRules;
}

struct Symbol {
  std::string_view words;
  Header header;
};

constexpr Symbol kSymbols[] = {{"t|d|tij|dij", {Role::duration, 1}},
                               {"nt|tn|dn", {Role::duration, 2}},
                               {"ct|tc|dc|tgr", {Role::crash_duration, 1}},
                               {"nc|cn|kn", {Role::cost, 1}},
                               {"cc|kgr", {Role::crash_cost, 1}}};

Header read_header(const HeaderWords& words) {
  Ideas ideas = words.ideas();
  // Only with a unit of time is "per" a rate.
  if (!words.has_any(Idea::duration | Idea::time | Idea::unit))
    ideas.bits &= ~Ideas(Idea::per).bits;
  const auto is_met = [&](Ideas need) { return need.bits == 0 || (need.bits & ideas.bits) != 0; };
  for (const HeaderRule& rule : header_rules()) {
    if (std::all_of(rule.needs, rule.needs + 3, is_met) && !words.has_any(rule.excludes))
      return rule.header;
  }
  for (const Symbol& symbol : kSymbols) {
    if (words.is_one_word() && is_one_of(words.last_word(), symbol.words)) return symbol.header;
  }
  return {};
}

// The C of "C_COST" or "Time (c)" is for crash, if another column has the normal cost or time.
void read_initials(const std::vector<HeaderWords>& words, std::vector<Header>& headers) {
  const auto has_initial = [&](std::size_t k, std::string_view initials) {
    return is_one_of(words[k].first_word(), initials) || is_one_of(words[k].last_word(), initials);
  };
  for (const auto& [normal, crash] :
       {std::pair(Role::cost, Role::crash_cost), {Role::duration, Role::crash_duration}}) {
    std::vector<std::size_t> claims[2];
    for (std::size_t k = 0; k < headers.size(); ++k) {
      if (headers[k].role == normal) claims[has_initial(k, "c|cr") ? 1 : 0].push_back(k);
    }
    const bool priced = std::any_of(headers.begin(), headers.end(),
                                    [](const Header& header) { return header.role > Role::cost; });
    if (claims[0].empty() || claims[1].size() != 1 || (normal == Role::duration && !priced))
      continue;
    headers[claims[1].front()] = {crash, 2};
    for (const std::size_t k : claims[0]) {
      if (has_initial(k, "n|nr")) headers[k] = {normal, kNormalCostStrength};
    }
  }
}

// Symbols such as a, m and b count only as a full set.
void read_symbol_set(const std::vector<HeaderWords>& words,
                     std::initializer_list<std::pair<std::string_view, Role>> set,
                     std::vector<Header>& headers) {
  std::vector<std::size_t> columns;
  for (const auto& member : set) {
    const auto found = std::find_if(words.begin(), words.end(), [&](const HeaderWords& header) {
      // After "From", "To" is an event and no optimistic time.
      if (member.second == Role::optimistic && header.has(Idea::to) && &header != words.data() &&
          (&header)[-1].has(Idea::from))
        return false;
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
  read_initials(words, headers);
  settle_middle_estimate(words, headers);
  settle_extremes(headers);
  for (std::size_t k = 0; k < headers.size(); ++k) {
    if (!headers[k].role && spread_named(texts[k], "")) headers[k].role = Role::skip;
    headers[k].unit = words[k].unit();
    headers[k].ideas = words[k].ideas();
  }
  return headers;
}

std::size_t count_roles(const std::vector<Header>& headers) {
  std::set<Role> roles;
  for (const Header& header : headers) roles.insert(header.role.value_or(Role::skip));
  std::erase_if(roles, [](Role role) { return role == Role::skip || is_detail(role); });
  return roles.size();
}

bool names_links(const std::vector<std::string>& texts) {
  const std::vector<Header> headers = read_headers(texts);
  return count_claims(headers, Role::after) + count_claims(headers, Role::successors) > 0;
}

bool names_network(const std::vector<std::string>& texts) {
  const std::vector<Header> headers = read_headers(texts);
  const bool ends = std::any_of(headers.begin(), headers.end(), [](const Header& header) {
    return header.role == Role::from && header.doubt != Doubt::may_be_dates;
  });
  return names_links(texts) || count_claims(headers, Role::arrow) > 0 ||
         (ends && count_claims(headers, Role::to) > 0);
}

bool names_times(const std::vector<std::string>& texts) {
  const std::vector<Header> headers = read_headers(texts);
  return count_claims(headers, Role::duration) + count_claims(headers, Role::likely) > 0;
}

}  // namespace cpmtrace::tabular
