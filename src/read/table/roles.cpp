#include "read/table/roles.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/words.hpp"

namespace cpmtrace::tabular {
namespace {

const std::vector<std::string_view>& role_names() {
  static const std::vector<std::string_view> names = {
      "skip",       "id",          "name",           "after",     "successors",
      "from",       "to",          "arrow",          "link_type", "lag",
      "lead",       "level",       "outline",        "parent",    "milestone",
      "summary",    "active",      "crashable",      "divisible", "variance",
      "deviation",  "not_before",  "demand",         "duration",  "optimistic",
      "likely",     "pessimistic", "crash_duration", "crash_by",  "cost",
      "crash_cost", "slope"};
  return names;
}

Role role_called(std::string_view word) {
  std::string name = lower_case(trimmed(word));
  if (name.empty() || name == "-" || name == "_") return Role::skip;
  if (name == "predecessors") return Role::after;
  std::replace(name.begin(), name.end(), '-', '_');
  const auto& names = role_names();
  const auto found = std::find(names.begin(), names.end(), name);
  if (found != names.end()) return static_cast<Role>(found - names.begin());
  throw InputError(fmt::format(
      "--columns has the unknown role {}; {}", in_quotes(trimmed(word)),
      suggestion(name, names, "the roles are " + join_in_words({names.begin(), names.end()}))));
}

std::size_t column_called(std::string_view name, const std::vector<std::string>& headers,
                          std::size_t width) {
  const std::string wanted = folded(name);
  const auto matches = [&](const std::string& header) { return folded(header) == wanted; };
  if (is_digits(wanted) && wanted.size() < 6) {
    const auto position = static_cast<std::size_t>(std::stoi(wanted));
    if (position >= 1 && position <= width) return position - 1;
  }
  const auto count = std::count_if(headers.begin(), headers.end(), matches);
  if (count == 1)
    return static_cast<std::size_t>(std::find_if(headers.begin(), headers.end(), matches) -
                                    headers.begin());
  const std::string by_position = fmt::format("give its position, from 1 to {}", width);
  throw InputError(fmt::format(
      "--columns names the column {}, which the table has {}; {}", in_quotes(trimmed(name)),
      count == 0 ? "not got" : "more than once",
      count == 0 ? suggestion(trimmed(name), {headers.begin(), headers.end()}, by_position)
                 : by_position));
}

}  // namespace

std::string_view name_of(Role role) { return role_names()[static_cast<std::size_t>(role)]; }

std::optional<std::size_t> Roles::column_of(Role role) const {
  const auto found = std::find(begin(), end(), role);
  if (found == end()) return std::nullopt;
  return static_cast<std::size_t>(found - begin());
}

std::vector<std::size_t> Roles::columns_of(Role role) const {
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < size(); ++column) {
    if ((*this)[column] == role) columns.push_back(column);
  }
  return columns;
}

void Roles::close() {
  for (auto& role : *this) role = role.value_or(Role::skip);
}

std::string Roles::str() const {
  std::vector<std::string> names;
  for (const auto& role : *this) names.emplace_back(name_of(role.value_or(Role::skip)));
  return join(names, ",");
}

std::size_t columns_reached(std::string_view list) {
  std::size_t reached = 0;
  for (std::size_t position = 1; !list.empty(); ++position) {
    std::string_view entry = take_until(list, ",");
    const bool by_name = entry.find('=') != kNowhere;
    take_until(entry, "=");
    if (!by_name) reached = position;
    if (is_digits(entry) && entry.size() < 6)
      reached = std::max<std::size_t>(reached, std::stoul(std::string(entry)));
  }
  return reached;
}

Roles parse_roles(std::string_view list, const std::vector<std::string>& headers,
                  std::size_t width) {
  Roles roles(width);
  if (list.empty()) return roles;
  const bool by_name = list.find('=') != std::string_view::npos;
  for (std::size_t position = 0; !list.empty(); ++position) {
    std::string_view entry = take_until(list, ",");
    if (by_name && entry.find('=') == std::string_view::npos) {
      throw InputError(
          "--columns mixes its two forms; write id,duration,after or id=Task,duration=Days");
    }
    const Role role = role_called(take_until(entry, "="));
    const std::size_t column = by_name ? column_called(entry, headers, width) : position;
    if (role != Role::skip && role != Role::demand && !is_link(role) && !is_detail(role) &&
        roles.has(role)) {
      throw InputError(
          fmt::format("--columns has '{}' twice; call one of them skip", name_of(role)));
    }
    if (column >= roles.size()) roles.resize(column + 1);
    if (roles[column])
      throw InputError(fmt::format("--columns gives column {} two roles; keep one", column + 1));
    roles[column] = role;
  }
  if (!by_name) roles.close();
  return roles;
}

}  // namespace cpmtrace::tabular
