#include "read/records.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/suggest.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/problem_tree.hpp"
#include "read/table/headers.hpp"

namespace cpmtrace {
namespace {

bool is_map(const Tree& tree) { return tree.shape == Tree::Shape::map; }
bool is_collection(const Tree& tree) { return is_map(tree) || tree.shape == Tree::Shape::list; }

// In the order in which they first come.
std::vector<std::string> keys_of(const std::vector<Tree>& items) {
  std::vector<std::string> keys;
  std::set<std::string_view> seen;
  for (const Tree& item : items) {
    for (const Tree& value : item.items) {
      if (keys.size() <= limits::kColumns && seen.insert(value.key).second)
        keys.push_back(value.key);
    }
  }
  return keys;
}

bool could_head_activities(const std::vector<std::string>& keys) {
  return tabular::names_times(keys) || tabular::names_network(keys);
}

// Rows below a row of headers, each a list.
std::optional<std::vector<Tree>> records_in_rows(const std::vector<Tree>& rows) {
  std::vector<std::string> headers;
  for (const Tree& header : rows.front().items) headers.push_back(header.text);
  if (!tabular::names_times(headers)) return std::nullopt;
  std::vector<Tree> records(rows.begin() + 1, rows.end());
  for (Tree& record : records) {
    for (std::size_t k = 0; k < record.items.size(); ++k)
      record.items[k].key = k < headers.size() ? headers[k] : fmt::format("column {}", k + 1);
  }
  return records;
}

// A map from ids to records becomes a list, and so do rows and a map of columns.
std::optional<std::vector<Tree>> records_in(const Tree& holder, bool is_wanted) {
  const std::vector<Tree>& items = holder.items;
  if (items.empty() || !std::all_of(items.begin(), items.end(), is_collection)) return std::nullopt;
  if (std::all_of(items.begin(), items.end(), is_map) &&
      (could_head_activities(keys_of(items)) || (is_wanted && !is_map(holder)))) {
    std::vector<Tree> records = items;
    for (Tree& record : records) {
      if (is_map(holder) && !record.find("id"))
        record.items.insert(record.items.begin(),
                            {Tree::Shape::scalar, record.key, {}, "id", record.line});
    }
    return records;
  }
  if (!is_map(holder)) return records_in_rows(items);
  std::vector<std::string> headers;
  std::vector<Tree> records(items.front().items.size());
  for (const Tree& column : items) {
    if (column.items.size() != records.size()) return std::nullopt;
    headers.push_back(column.key);
    for (std::size_t k = 0; k < records.size(); ++k) {
      if (column.items[k].key != items.front().items[k].key) return std::nullopt;
      records[k].line = items.front().items[k].line;
      records[k].items.push_back(column.items[k]);
      records[k].items.back().key = column.key;
    }
  }
  return tabular::names_times(headers) ? std::optional(std::move(records)) : std::nullopt;
}

// A slip in one of our keys is to be named, and not taken for a header.
bool is_slip(const std::string& key) {
  const auto& ours = activity_keys();
  std::string plain = lower_case(key);
  std::replace(plain.begin(), plain.end(), ' ', '_');
  return std::count(ours.begin(), ours.end(), plain) == 0 && !suggestion(key, ours, "").empty();
}

bool has_foreign_header(const std::vector<std::string>& keys) {
  const auto& ours = activity_keys();
  const std::vector<tabular::Header> headers = tabular::read_headers(keys);
  bool found = false;
  for (std::size_t k = 0; k < keys.size(); ++k) {
    if (is_slip(keys[k]) || keys[k].find(':') != kNowhere) return false;
    found = found || (headers[k].role && std::count(ours.begin(), ours.end(), keys[k]) == 0);
  }
  return found;
}

// [A, B] is "A; B", and {id: A, type: SS, lag: 2} is "A SS lag 2".
std::string cell_text(const Tree& value, const std::string& source) {
  if (!is_collection(value)) return value.shape == Tree::Shape::null ? "" : value.text;
  std::vector<std::string> parts[3];
  for (const Tree& item : value.items) {
    const tabular::HeaderWords key(item.key);
    if (key.has(tabular::Idea::duration) && !key.has(tabular::Idea::lag)) {
      throw InputError(source, item.line,
                       "this record stands inside another; list them all at one level, and name "
                       "each one's summary under 'parent'");
    }
    const std::size_t place = key.has(tabular::Idea::lag)    ? 2
                              : key.has(tabular::Idea::type) ? 1
                                                             : 0;
    if (std::string text = cell_text(item, source); !text.empty())
      parts[place].push_back(place == 2 ? "lag " + text : std::move(text));
  }
  return join(parts[0], "; ") + " " + join(parts[1], " ") + " " + join(parts[2], " ");
}

void add_value(const Tree& value, Cells& cells) {
  const bool is_number = value.shape == Tree::Shape::scalar && value.text.size() < 40 &&
                         value.text.find_first_not_of("0123456789.") == kNowhere &&
                         Number::parse(value.text);
  const std::string text = cell_text(value, cells.source);
  cells.add_cell(text, is_number ? CellType::number : CellType::text, leading_spaces(value.text));
}

}  // namespace

void list_json_lines(std::string& text) {
  std::string listed;
  std::size_t count = 0;
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = trimmed(take_line(rest));
    if (!line.empty() &&
        (!line.starts_with('{') || !line.ends_with('}') || (count == 0 && trimmed(rest).empty())))
      return;
    listed.append(line.empty() ? "" : "- ").append(line).append("\n");
    ++count;
  }
  text = std::move(listed);
}

std::optional<Cells> records_as_cells(const Tree& root, const std::string& source, bool is_wanted) {
  if (root.find("steps") && root.find("answer")) return std::nullopt;
  const Tree* holder = &root;
  std::optional<std::vector<Tree>> records =
      root.find("activities") ? std::nullopt : records_in(root, is_wanted);
  std::vector<const Tree*> others;
  for (const Tree& item : root.items) {
    if (!is_map(root) || (records && holder == &root)) break;
    auto found = records_in(item, is_wanted);
    if (found && (!records || (!tabular::names_times(keys_of(*records)) &&
                               tabular::names_times(keys_of(*found))))) {
      if (records) others.push_back(holder);
      holder = &item;
      records = std::move(found);
    } else if (found) {
      others.push_back(&item);
    }
  }
  // The whole may stand under a key such as "project".
  for (const Tree& item : root.items) {
    if (records || !is_map(item) || !is_map(root)) continue;
    if (auto cells =
            records_as_cells(item, source, is_wanted || item.find("activities") != nullptr))
      return cells;
  }
  if (!records) return std::nullopt;
  const std::vector<std::string> keys = keys_of(*records);
  if (holder->key == "activities" && !is_map(*holder) && !is_wanted && others.empty() &&
      !has_foreign_header(keys))
    return std::nullopt;

  Cells cells(source);
  for (const Tree& item : root.items) {
    if (holder == &root || is_collection(item)) continue;
    cells.add_cell(item.key);
    add_value(item, cells);
    cells.end_row(item.line);
  }
  const auto add_table = [&](const std::vector<Tree>& rows, std::size_t line) {
    const std::vector<std::string> headers = keys_of(rows);
    cells.table_starts.push_back(cells.size());
    for (const std::string& key : headers) cells.add_cell(key);
    cells.end_row(line);
    for (const Tree& record : rows) {
      std::map<std::string_view, const Tree*> values;
      for (const Tree& value : record.items) values[value.key] = &value;
      for (const std::string& key : headers)
        values.count(key) > 0 ? add_value(*values[key], cells) : cells.add_cell("");
      cells.end_row(record.line);
    }
  };
  add_table(*records, holder->line);
  for (const Tree* other : others)
    add_table(records_in(*other, is_wanted).value_or(std::vector<Tree>()), other->line);
  return cells;
}

}  // namespace cpmtrace
