#include "read/table/demands.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/words.hpp"
#include "read/table/columns.hpp"

namespace cpmtrace::tabular {
namespace {

// The column whose header is the name; or else the only one whose header has it as a word, as
// "Workers needed" has.
std::optional<std::size_t> column_of_resource(const Outline& table, const std::string& name) {
  std::vector<std::size_t> exact;
  std::vector<std::size_t> loose;
  const std::string word = " " + words_of(name) + " ";
  for (std::size_t column = 0; column < table.header_texts.size(); ++column) {
    const std::string& header = table.header_texts[column];
    if (folded(header) == folded(name)) exact.push_back(column);
    if (word.size() > 2 && (" " + words_of(header) + " ").find(word) != kNowhere)
      loose.push_back(column);
  }
  const std::vector<std::size_t>& found = exact.empty() ? loose : exact;
  if (found.size() > 1) {
    throw InputError(
        table.cells.source, 0,
        fmt::format("--resource {} fits both {} and {}; give one header in full", in_quotes(name),
                    column_label(table, found[0]), column_label(table, found[1])));
  }
  return found.empty() ? std::nullopt : std::optional(found.front());
}

}  // namespace

void claim_demands(const Outline& table, const ReadOptions& options, Roles& roles) {
  const std::size_t pinned_columns = roles.columns_of(Role::demand).size();
  std::size_t unheaded = 0;
  for (const Problem::Resource& resource : options.resources) {
    const auto column = column_of_resource(table, resource.name);
    if (column && *column < roles.size() && roles[*column].value_or(Role::skip) == Role::skip) {
      roles[*column] = Role::demand;
    } else if (++unheaded > pinned_columns) {
      const std::vector<std::string_view> headers(table.header_texts.begin(),
                                                  table.header_texts.end());
      throw InputError(
          table.cells.source, 0,
          fmt::format("--resource names {}, but no free column has that header; {}",
                      in_quotes(resource.name),
                      suggestion(column ? "" : resource.name, headers,
                                 "give the header, or say where it is with --columns demand=N")));
    }
  }
}

std::vector<Problem::Resource> resources_of(const Outline& table, const Roles& roles,
                                            const ReadOptions& options) {
  const std::vector<std::size_t> columns = roles.columns_of(Role::demand);
  std::vector<Problem::Resource> resources(columns.size());
  std::vector<Problem::Resource> unheaded;
  for (const Problem::Resource& resource : options.resources) {
    const auto place =
        std::find(columns.begin(), columns.end(), column_of_resource(table, resource.name));
    (place == columns.end() ? unheaded.emplace_back() : resources[place - columns.begin()]) =
        resource;
  }
  for (std::size_t k = 0, next = 0; k < columns.size(); ++k) {
    if (!resources[k].name.empty()) continue;
    const bool is_headed =
        columns[k] < table.header_texts.size() && !table.header_texts[columns[k]].empty();
    resources[k] = next < unheaded.size() ? unheaded[next++]
                   : is_headed            ? Problem::Resource{table.header_texts[columns[k]]}
                                          : Problem::Resource{fmt::format("R{}", k + 1)};
  }
  return resources;
}

}  // namespace cpmtrace::tabular
