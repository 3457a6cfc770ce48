#include "system/east_asian.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>

#include <iconv.h>

#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/cells.hpp"
#include "read/table/header_search.hpp"
#include "read/table/headers.hpp"

namespace cpmtrace {
namespace {

// What iconv calls them, and what people do.
constexpr std::pair<const char*, std::string_view> kEastAsianPages[] = {{"GB18030", "GBK"},
                                                                        {"BIG5", "Big5"},
                                                                        {"CP932", "Shift JIS"},
                                                                        {"CP949", "EUC-KR"},
                                                                        {"CP1258", "Windows-1258"}};

// Nothing if the bytes are not valid in `page`, or this system lacks it.
std::optional<std::string> from_page(std::string bytes, const char* page) {
  iconv_t handle = iconv_open("UTF-8", page);
  if (reinterpret_cast<std::intptr_t>(handle) == -1) return std::nullopt;
  std::string text(4 * bytes.size() + 16, '\0');
  char* in = bytes.data();
  char* out = text.data();
  std::size_t unread = bytes.size();
  std::size_t room = text.size();
  const bool valid = iconv(handle, &in, &unread, &out, &room) != static_cast<std::size_t>(-1);
  // A letter may be held back, in case an accent follows.
  iconv(handle, nullptr, nullptr, &out, &room);
  iconv_close(handle);
  text.resize(text.size() - room);
  return valid ? std::optional(std::move(text)) : std::nullopt;
}

std::size_t roles_named_in(std::string bytes, const std::string& source) {
  try {
    const Cells cells = cells_from_text_bytes(std::move(bytes), source);
    const auto upright = tabular::turned_upright(cells);
    return tabular::count_roles(
        tabular::read_headers(tabular::known_header(upright ? *upright : cells).texts));
  } catch (const InputError&) {
    return 0;
  }
}

}  // namespace

std::string_view decode_east_asian(std::string& bytes, const std::string& source) {
  constexpr std::size_t kSampleBytes = 16000;
  const std::string sample = bytes.substr(
      0, bytes.size() > kSampleBytes ? std::min(bytes.rfind('\n', kSampleBytes), kSampleBytes)
                                     : kNowhere);
  std::string_view rest = sample;
  while (take_character(rest)) continue;
  if (rest.empty() || sample.find('\0') != kNowhere) return {};

  std::size_t most = std::max<std::size_t>(roles_named_in(sample, source), 1);
  const std::pair<const char*, std::string_view>* best = nullptr;
  for (const auto& page : kEastAsianPages) {
    const std::size_t roles = roles_named_in(from_page(sample, page.first).value_or(""), source);
    if (roles > most) best = &page;
    most = std::max(most, roles);
  }
  auto text = best != nullptr ? from_page(bytes, best->first) : std::nullopt;
  if (!text) return {};
  bytes = std::move(*text);
  return best->second;
}

}  // namespace cpmtrace
