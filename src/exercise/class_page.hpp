// The one page that a whole class opens. docs/lab.md gives the form of what it carries.
//
// It holds no name, id, seed or key. Each problem lies under salted hashes of its student's ids, in
// an order that tells nothing of the class list. Whoever guesses an id can still see its problem.
#pragma once

#include "exercise/key.hpp"
#include "exercise/manifest.hpp"

namespace cpmtrace {

// Twenty hexadecimal digits of SHA-1. Stored pages depend on them.
std::string one_way_hash(std::string_view text);

// The keys under which a page with this salt may hold the problem of an id, the exact one first.
std::vector<std::string> class_keys(std::string_view salt, std::string_view id);

// `lab` with the class's problems inside it. Throws InputError if it is no lab that can hold them.
std::string class_page(std::string_view lab, const Manifest& manifest,
                       const std::vector<Variant>& variants, bool is_assessment);

}  // namespace cpmtrace
