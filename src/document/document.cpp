#include "document/document.hpp"

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"

namespace cpmtrace {

Layout layout_named(std::string_view name) {
  constexpr auto kNames = names_of(Layout{});
  for (std::size_t k = 0; k < kNames.size(); ++k) {
    if (kNames[k] == name) return static_cast<Layout>(k);
  }
  throw InputError(
      fmt::format("{} is not a layout; use pages, compact or slides", in_quotes(name)));
}

}  // namespace cpmtrace
