// What the readers of YAML and of tables share: a key's aliases, and a value written as text.
#pragma once

#include <optional>

#include "worksheet/worksheet.hpp"

namespace cpmtrace {

// In lower case, with `_` between words and nothing in brackets or after a comma: `Total float
// (days)` gives `total_float`.
std::string plain_key(std::string_view word);

// The key that a word such as `by`, `ES` or `Total float` stands for, or null.
const EntryKey* entry_key_for(std::string_view word);

// Keys that are for people, such as `note`, and are passed over.
bool is_comment_key(std::string_view word);

// The member that a setting such as `algorithm` or `M` goes to, or null.
std::string* setting_for(Worksheet& worksheet, std::string_view word);

// Throws InputError unless this program reads that version of the format.
void check_worksheet_format(std::string_view format, const std::string& source, std::size_t line);

// Empty for a dash and the like, which stand for no value.
std::string cell_text(std::string_view text);

// Stores a text such as `0 4 4 9` or `1-3: 21/2; 4-5: 4`. Set `event` or `activity` first.
void put_text(Entry& entry, const EntryKey& key, const std::string& text);

// The duals y are kept among an entry's `flows`, under names such as `y(1-2)`.
std::string name_of_y(std::string_view owner);
// The activity in such a name. It is empty for a value from a plain list.
std::optional<std::string> owner_of_y(std::string_view name);
// Adds the `flows` of `duals` to the entry, as its y.
void put_y(Entry& entry, const Entry& duals);

// Drops blank steps at the end, as of a form that was not used up.
void drop_unused_steps(Worksheet& worksheet);

}  // namespace cpmtrace
