#include "worksheet/worksheet_tree.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "trace/trace_format.hpp"
#include "worksheet/headings.hpp"
#include "worksheet/worksheet_cells.hpp"

namespace cpmtrace {
namespace {

using Shape = Tree::Shape;

bool is_nested(const Tree& value) {
  return value.shape == Shape::list || value.shape == Shape::map;
}
std::string text_of(const Tree& value) {
  return value.shape == Shape::scalar ? cell_text(value.text) : "";
}
bool has_nested_item(const Tree& value) {
  return std::any_of(value.items.begin(), value.items.end(), is_nested);
}

// `{delta:3}` is a key without a value to YAML.
Tree with_colon_mended(Tree item) {
  const auto colon = item.key.find(':');
  if (item.shape != Shape::null || colon == std::string::npos) return item;
  return {Shape::scalar, item.key.substr(colon + 1), {}, item.key.substr(0, colon), item.line};
}

// From a list, or from a set such as {1, 2}.
std::optional<Names> names_of(const Tree& value) {
  if (!is_nested(value)) return Names{printable(value.text)};
  Names names;
  for (const Tree& item : value.items) {
    if (is_nested(item) || (value.shape == Shape::map && item.shape != Shape::null))
      return std::nullopt;
    names.push_back(printable(value.shape == Shape::map ? item.key : item.text));
  }
  return names;
}

bool put_values(Entry& entry, const EntryKey& key, const Tree& value) {
  NamedValues& values = entry.*key.values;
  for (const Tree& written : value.items) {
    const Tree item = with_colon_mended(written);
    const auto parts = names_of(item);  // A label may be a list, as [1+, 3].
    if (!parts || item.shape == Shape::map) return false;
    const std::string text = is_nested(item)               ? join(*parts, ", ")
                             : item.shape == Shape::scalar ? cell_text(item.text, key)
                                                           : "";
    if (!text.empty() || value.shape == Shape::list) values.push_back({printable(item.key), text});
  }
  return true;
}

bool put_paths(Entry& entry, const Tree& value) {
  const auto is_whole_path = [](const Tree& item) {
    const auto dashes = std::count(item.text.begin(), item.text.end(), '-');
    return is_nested(item) || dashes > 1 || item.text.find_first_of(">,") != std::string::npos ||
           item.text.find("→") != std::string::npos ||
           (dashes == 1 && is_ascii_letter(item.text[0]));
  };
  const bool is_one = std::none_of(value.items.begin(), value.items.end(), is_whole_path);
  for (const Tree& item : is_one ? std::vector<Tree>{value} : value.items) {
    auto names = names_of(item);
    if (!names) return false;
    if (!names->empty()) entry.critical_paths.push_back(std::move(*names));
  }
  return true;
}

// From a list of {from: 1, to: 2, activity: A} or [1, 2, A], or from a map such as {A: 1-2}.
bool put_arrows(Entry& entry, const Tree& value) {
  for (const Tree& item : value.items) {
    Names parts(3);  // The two events and the label.
    if (item.shape == Shape::map && !is_nested(item.items.empty() ? item : item.items.front())) {
      for (const Tree& written : item.items) {
        const Tree part = with_colon_mended(written);
        const Heading heading = heading_for(part.key);
        if (heading.use == Heading::Use::tail || part.key == "from") {
          parts[0] = text_of(part);
        } else if (heading.use == Heading::Use::head || part.key == "to") {
          parts[1] = text_of(part);
        } else if (heading.is("activity") || part.key == "name") {
          parts[2] = text_of(part);
        } else if (part.key != "dummy" && !heading.is("duration") &&
                   heading.use != Heading::Use::passed_over) {
          return false;
        }
      }
    } else if (const auto names = names_of(item); names && names->size() <= 3) {
      std::copy(names->begin(), names->end(), parts.begin());
      if (item.shape == Shape::null) continue;
    } else {
      return false;
    }
    if (parts[0].empty() && parts[1].empty()) continue;
    if (parts[2].empty()) parts[2] = item.key.empty() ? "dummy" : printable(item.key);
    entry.network.push_back({parts[2], is_nested(item) ? parts[0] + " -> " + parts[1] : parts[0]});
  }
  return true;
}

void put(Entry& entry, const EntryKey& key, const Tree& value) {
  const char* wanted = nullptr;
  if (!is_nested(value)) {
    put_text(entry, key, value.shape == Shape::scalar ? cell_text(value.text, key) : "");
  } else if (key.text != nullptr) {
    const auto names = key.text == &Entry::cover ? names_of(value) : std::nullopt;
    if (names) entry.cover = join(*names, "-");
    if (!names) wanted = "one value";
  } else if (key.values == &Entry::network) {
    if (!put_arrows(entry, value)) wanted = "each arrow as {from: 1, to: 2, activity: A}";
  } else if (key.values != nullptr) {
    if (!put_values(entry, key, value)) wanted = "a list, as [0, 4], or a map, as {A: 4}";
  } else if (key.names == nullptr || (key.names == &Entry::path && has_nested_item(value))) {
    if (!put_paths(entry, value)) wanted = "a list of paths, as [[A, B], [C]]";
  } else if (auto names = names_of(value)) {
    entry.*key.names = std::move(*names);
  } else {
    wanted = "a list of names, as [A, B]";
  }
  if (wanted != nullptr)
    entry.unread.push_back({printable(value.key), fmt::format("write {}", wanted)});
}

Unread unknown_key(const Tree& item) {
  std::vector<std::string_view> known{"by"};
  for (const EntryKey& key : entry_keys()) known.push_back(key.name);
  if (item.shape == Shape::null) {
    return {
        printable(item.key),
        "this has no key; a comma ends a value, so write a list as [A, B] and a number as 14.5"};
  }
  return {printable(item.key),
          "this key is not known; " + suggestion(item.key, known, "write remarks under 'note'")};
}

bool is_for_people(const Heading& heading) {
  return heading.use == Heading::Use::passed_over || heading.use == Heading::Use::step_number;
}

// YAML reads `{shorten: C, D}` as a key D without a value.
std::vector<Tree> mended_items(const Tree& map) {
  std::vector<Tree> items;
  for (const Tree& written : map.items) {
    Tree item = with_colon_mended(written);
    const bool is_stray =
        item.shape == Shape::null && !items.empty() && items.back().shape == Shape::scalar &&
        (item.key.size() == 1 || heading_for(item.key).use == Heading::Use::unknown);
    const EntryKey* last = is_stray ? heading_for(items.back().key).key : nullptr;
    if (last != nullptr && last->names != nullptr) {
      items.back().text += ", " + item.key;
    } else {
      items.push_back(std::move(item));
    }
  }
  return items;
}

Entry read_entry(const Tree& map, const ColumnRoles& roles);

// An answer may list the activities as the JSON of `solve` does.
void put_activities(Entry& entry, const Tree& list, const ColumnRoles& roles) {
  for (const Tree& item : list.items) {
    const Entry row = read_entry(item, roles);
    entry.unread.insert(entry.unread.end(), row.unread.begin(), row.unread.end());
    for (const EntryKey& key : entry_keys()) {
      if (key.values == nullptr || (row.*key.values).empty()) continue;
      (entry.*key.values).push_back({row.activity, (row.*key.values)[0].text});
    }
  }
}

Entry read_entry(const Tree& map, const ColumnRoles& roles) {
  Entry entry{.line = map.line};
  if (map.shape != Shape::map) {
    if (is_nested(map) || !text_of(map).empty()) {
      entry.unread.push_back(
          {printable(map.text), "write a step as pairs, such as {key: value, key: value}"});
    }
    return entry;
  }
  // A row's event or activity decides how its other values are read.
  const std::vector<Tree> items = mended_items(map);
  std::vector<Heading> headings;
  headings.reserve(items.size());
  for (const Tree& item : items) {
    const Heading heading = heading_for(item.key, roles);
    headings.push_back(heading.use == Heading::Use::unknown ? heading_in_a_schedule(item.key)
                                                            : heading);
  }
  Entry duals;
  for (const bool names_the_row : {true, false}) {
    for (std::size_t k = 0; k < items.size(); ++k) {
      const Tree& item = items[k];
      const Heading& heading = headings[k];
      const EntryKey* key = heading.key;
      const bool is_owner =
          key != nullptr && (key->text == &Entry::event || key->text == &Entry::activity);
      if (is_owner != names_the_row || is_for_people(heading) ||
          (heading.is("shorten") && plain_key(item.key) == "action")) {
        continue;
      }
      if (key == nullptr) {
        entry.unread.push_back(unknown_key(item));
      } else if (!heading.owner.empty() && item.shape == Shape::scalar) {
        ((heading.holds_y ? duals : entry).*key->values).push_back({heading.owner, text_of(item)});
      } else if (heading.holds_y) {
        put(duals, *key, item);
      } else if (item.key == "activities" && has_nested_item(item)) {
        put_activities(entry, item, roles);
      } else if (key->is_written_in(entry) && item.shape != Shape::null) {
        entry.unread.push_back(
            {printable(item.key), fmt::format("this is '{}' again; give it once", key->name)});
      } else if (is_owner && item.shape == Shape::scalar) {
        entry.*key->text = printable(item.text);
      } else {
        put(entry, *key, item);
      }
    }
  }
  put_y(entry, duals);
  return entry;
}

void read_steps(const Tree& list, const ColumnRoles& roles, Worksheet& worksheet) {
  if (list.shape == Shape::scalar) {
    throw InputError(worksheet.source, list.line,
                     "'steps' must be a list; put '- ' before each step");
  }
  for (const Tree& item : list.shape == Shape::map ? std::vector<Tree>{list} : list.items) {
    worksheet.steps.push_back(read_entry(item, roles));
  }
  drop_unused_steps(worksheet);
}

// These counts carry no marks, so one that is spoilt holds nothing up.
std::size_t count_at(const Tree& map, std::string_view key) {
  const Tree* count = map.find(key);
  return count != nullptr && is_digits(count->text) && count->text.size() < 10
             ? std::stoul(count->text)
             : 0;
}

// The length of the `14,5` or `M-10,5` that `text` starts with, or 0.
std::size_t decimal_comma_length(std::string_view text) {
  const auto comma = text.find_first_not_of("0123456789M+-/.$");
  if (comma == 0 || comma == std::string_view::npos || text[comma] != ',' ||
      !is_digit(text[comma - 1]))
    return 0;
  const auto end = std::min(text.find_first_not_of("0123456789,.", comma), text.size());
  const auto length = text.substr(0, end).find_last_not_of(',') + 1;
  const auto next = trimmed(text.substr(length));
  const bool ends = next.starts_with(',') || next.starts_with('}') || next.starts_with(']');
  return length > comma && ends ? length : 0;
}

}  // namespace

Worksheet worksheet_from_tree(const Tree& root, const std::string& source,
                              const ColumnRoles& roles) {
  Worksheet worksheet{source};
  if (root.shape == Shape::list) read_steps(root, roles, worksheet);
  if (root.shape == Shape::scalar) {
    throw InputError(source, root.line,
                     "this is no worksheet; 'cpmtrace worksheet PROBLEM' writes one to fill in");
  }
  if (root.shape != Shape::map) return worksheet;
  if (root.find(trace_format::kVersionKey) != nullptr) {
    throw InputError(source, 0,
                     "this is a trace, not a worksheet; check it alone, without the problem");
  }
  if (const Tree* format = root.find("format"))
    check_worksheet_format(format->text, source, format->line);
  Entry drawing;
  for (const Tree& item : root.items) {
    const std::string key = plain_key(item.key);
    if (key == "network" || key == "arrows") {
      drawing.line = item.line;
      put(drawing, *key_named("network"), item);
    } else if (key == "steps") {
      read_steps(item, roles, worksheet);
    } else if (key == "practice") {
      worksheet.practice = Practice{count_at(item, "wrong_tries"), count_at(item, "hints")};
    } else if (key == "answer" || (names_the_answer(key) && root.find("answer") == nullptr)) {
      worksheet.answer = item.shape == Shape::scalar
                             ? Entry{.duration = text_of(item), .line = item.line}
                             : read_entry(item, roles);
    } else if (std::string* setting = setting_for(worksheet, key);
               setting != nullptr && !is_nested(item)) {
      *setting = text_of(item);
    } else if (key != "format" && !is_for_people(heading_for(item.key, roles))) {
      const bool is_problem = root.find("activities") != nullptr;
      throw InputError(
          source, item.line,
          is_problem
              ? "this is a problem, not a worksheet; give the problem first and the worksheet "
                "second"
              : fmt::format(
                    "unknown key {} in a worksheet; {}", in_quotes(item.key),
                    suggestion(item.key, {"algorithm", "big_m", "student", "steps", "answer"},
                               "the keys are student, algorithm, big_m, steps and answer")));
    }
  }
  put_network(worksheet, std::move(drawing));
  return worksheet;
}

std::string with_decimal_commas_quoted(std::string_view yaml) {
  std::string result;
  char quote = 0;  // Also '#', in a comment.
  bool in_spaced_list = false;
  char last = '\n';  // The last character that is not a space.
  for (std::size_t at = 0; at < yaml.size(); ++at) {
    const char c = yaml[at];
    const bool after_space = at == 0 || yaml[at - 1] == ' ' || yaml[at - 1] == '\n';
    const bool starts_value = (last == ':' && after_space) ||
                              (in_spaced_list && (last == '[' || (last == ',' && after_space)));
    if (quote != 0) {
      if (c == '\n' || (c == quote && c != '#')) quote = 0;
    } else if ((c == '#' && after_space) ||
               ((c == '"' || c == '\'') && (after_space || last == '[' || last == '{'))) {
      quote = c;
    } else if (c == '[' || c == ']') {
      constexpr std::size_t kLongestList = 4096;
      const auto ahead = yaml.substr(at, kLongestList);
      in_spaced_list =
          c == '[' && ahead.substr(0, ahead.find(']')).find(", ") != std::string_view::npos;
    } else if (const std::size_t length = starts_value ? decimal_comma_length(yaml.substr(at)) : 0;
               length > 0) {
      result += fmt::format("\"{}\"", yaml.substr(at, length));
      at += length - 1;
      last = '"';
      continue;
    }
    result += c;
    if (c != ' ') last = c;
  }
  return result;
}

}  // namespace cpmtrace
