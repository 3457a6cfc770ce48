// YAML and JSON to a Tree. Every fault is an InputError with its line.
//
// A plain `null` or `~` is a null whose text keeps the word, so that it can still serve as a name.
// An item of a map has the line of its key.
#pragma once

#include <functional>
#include <iosfwd>
#include <string>
#include <string_view>

#include "base/limits.hpp"
#include "base/tree.hpp"

namespace cpmtrace {

// `text` may be in any encoding that decode_text reads, and may be indented with tabs.
Tree parse_yaml(std::string_view text, const std::string& source);

using OnYamlItem = std::function<void(const Tree& root_so_far, Tree item)>;

// Hands each item of the top-level list under `streamed_key` to `on_item` as it completes. In the
// tree returned, that list is empty. A stream has no size limit.
Tree parse_yaml(std::istream& input, const std::string& source, std::string_view streamed_key,
                const OnYamlItem& on_item);

// The same for bytes in memory.
Tree parse_yaml(std::string bytes, const std::string& source, std::string_view streamed_key,
                const OnYamlItem& on_item, std::size_t most_held = limits::kHeldTraceValues);

}  // namespace cpmtrace
