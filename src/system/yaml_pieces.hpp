#pragma once

#include "system/yaml.hpp"

namespace cpmtrace {

// Like parse_yaml on a stream, in constant memory. yaml-cpp keeps a record of every indentation
// that it has met, so this starts a new parser now and then, between two items of the streamed
// list. It cannot do so in a list in brackets, or below an anchor.
Tree parse_yaml_in_pieces(std::istream& input, const std::string& source,
                          std::string_view streamed_key, const OnYamlItem& on_item);

}  // namespace cpmtrace
