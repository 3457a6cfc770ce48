// What the readers of YAML and of tables share: a value written as text.
#pragma once

#include <optional>

#include "worksheet/worksheet.hpp"

namespace cpmtrace {

// Throws InputError unless this program reads that version of the format.
void check_worksheet_format(std::string_view format, const std::string& source, std::size_t line);

// Empty for a dash and the like, which stand for no value.
std::string cell_text(std::string_view text);
// The same under a key. For a float or a start, a dash or "nil" is 0.
std::string cell_text(std::string_view text, const EntryKey& key);

// Stores a text such as `0 4 4 9` or `1-3: 21/2; 4-5: 4`. Set `event` or `activity` first.
void put_text(Entry& entry, const EntryKey& key, const std::string& text);

// The duals y are kept among an entry's `flows`, under names such as `y(1-2)`.
std::string name_of_y(std::string_view owner);
// The activity in such a name. It is empty for a value from a plain list.
std::optional<std::string> owner_of_y(std::string_view name);
// Adds the `flows` of `duals` to the entry, as its y.
void put_y(Entry& entry, const Entry& duals);

// Makes a drawn network the first step, unless that is the start.
void put_network(Worksheet& worksheet, Entry drawing);

// Drops blank steps at the end, as of a form that was not used up.
void drop_unused_steps(Worksheet& worksheet);

}  // namespace cpmtrace
