#include "read/cells/encoding.hpp"

#include <algorithm>

#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/code_pages.hpp"
#include "read/cells/east_asian.hpp"

namespace cpmtrace {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";
constexpr char kDosEndOfFile = '\x1A';

struct WideEncoding {
  std::size_t width;
  bool big_endian;
};

std::optional<WideEncoding> wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return WideEncoding{4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return WideEncoding{4, true};
  if (bytes.starts_with("\xFF\xFE")) return WideEncoding{2, false};
  if (bytes.starts_with("\xFE\xFF")) return WideEncoding{2, true};
  // Without a mark, UTF-16 shows in the zero half of each ASCII character.
  const std::string_view start = bytes.substr(0, 4096);
  std::size_t zeros[2] = {};
  for (std::size_t k = 0; k < start.size(); ++k) zeros[k % 2] += start[k] == '\0' ? 1 : 0;
  const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
  if (8 * more <= start.size() || 8 * fewer > more) return std::nullopt;
  return WideEncoding{2, zeros[0] > zeros[1]};
}

std::string from_wide(std::string_view bytes, WideEncoding encoding, const std::string& source) {
  const auto take_unit = [&] {
    if (bytes.size() < encoding.width) {
      throw InputError(source, 0, "the file ends in the middle of a character; save it again");
    }
    char32_t unit = 0;
    for (std::size_t k = 0; k < encoding.width; ++k) {
      const char byte = bytes[encoding.big_endian ? k : encoding.width - 1 - k];
      unit = unit << 8 | static_cast<unsigned char>(byte);
    }
    bytes.remove_prefix(encoding.width);
    return unit;
  };
  std::string text;
  while (!bytes.empty()) {
    char32_t character = take_unit();
    if (character >> 10 == 0xD800 >> 10) {
      const char32_t low = take_unit();
      if (low >> 10 == 0xDC00 >> 10)
        character = 0x10000 + ((character & 0x3FF) << 10) + (low & 0x3FF);
    }
    if (character > 0x10FFFF || character >> 11 == 0xD800 >> 11) {
      throw InputError(source, 0, "the file is damaged Unicode text; save it again as UTF-8");
    }
    append_character(text, character);
  }
  return text;
}

struct Utf8Census {
  std::size_t valid = 0;  // Characters beyond ASCII.
  std::size_t invalid = 0;
};

Utf8Census census(std::string_view bytes) {
  Utf8Census found;
  while (true) {
    bytes.remove_prefix(
        std::find_if(bytes.begin(), bytes.end(), [](char c) { return !is_ascii(c); }) -
        bytes.begin());
    if (bytes.empty()) return found;
    if (take_character(bytes)) {
      ++found.valid;
    } else {
      ++found.invalid;
      bytes.remove_prefix(1);
    }
  }
}

std::string from_code_page(std::string_view bytes, const CodePage& page, bool keep_utf8) {
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    if (const auto character =
            keep_utf8 || is_ascii(bytes.front()) ? take_character(bytes) : std::nullopt) {
      append_character(text, *character);
    } else {
      append_character(text, page.upper_half[static_cast<unsigned char>(bytes.front()) - 128]);
      bytes.remove_prefix(1);
    }
  }
  return text;
}

// Office's older files share one container, which names its streams in UTF-16.
void refuse_old_office_file(std::string_view bytes, const std::string& source) {
  if (!bytes.starts_with("\xD0\xCF\x11\xE0")) return;
  const auto names = [&](std::string_view stream) {
    std::string wide;
    for (const char c : stream) wide.append({c, '\0'});
    return bytes.find(wide) != kNowhere;
  };
  const std::string name = lower_case(source);
  const char* message =
      "this is an old or password-protected Office file; save it as .xlsx or CSV, without a "
      "password";
  if (names("EncryptedPackage")) {
    message = "this Office file has a password; save it as .xlsx or CSV, without one";
  } else if (name.ends_with(".mpp") || names("TBkndTask") || bytes.find("MSProject.") != kNowhere) {
    message =
        "this is a Microsoft Project .mpp file; open it there, choose File > Save As and the type "
        "XML Format, and give that file";
  } else if (name.ends_with(".xls") || names("Workbook")) {
    message = "this is an old Excel workbook (.xls); open it and save it as .xlsx or CSV";
  }
  throw InputError(source, 0, message);
}

void refuse_binary(std::string_view text, const std::string& source) {
  if (text.starts_with("\xAC\xED") && lower_case(source).ends_with(".pod"))
    throw InputError(source, 0, "this is a ProjectLibre file; save it as Microsoft Project XML");
  if (text.starts_with("%PDF-")) {
    throw InputError(source, 0, "this is a PDF; copy its table into a CSV file");
  }
  if (text.starts_with("\x1F\x8B")) {
    throw InputError(source, 0, "this file is compressed; unpack it with gunzip first");
  }
  if (text.find('\0') != std::string_view::npos) {
    throw InputError(source, 0, "this is not a text file; save it as YAML, CSV or .xlsx");
  }
}

// CR CR LF, which a doubly converted file has, is one line end too.
void unify_line_ends(std::string& text) {
  if (text.find('\r') == std::string::npos) return;
  std::size_t kept = 0;
  for (std::size_t k = 0; k < text.size(); ++k) {
    if (text[k] == '\r' && (text[k + 1] == '\n' || (text[k + 1] == '\r' && text[k + 2] == '\n')))
      continue;
    text[kept++] = text[k] == '\r' ? '\n' : text[k];
  }
  text.resize(kept);
}

// Text copied from a Markdown page may bring its code fence. Line numbers stay as they were.
void remove_fence(std::string& text) {
  constexpr std::string_view kFence = "```";
  const std::string_view body = trimmed(text);
  const std::size_t first_line = body.find('\n');
  if (!body.starts_with(kFence) || !body.ends_with(kFence) || first_line == std::string::npos)
    return;
  const auto start = static_cast<std::size_t>(body.data() - text.data());
  text.resize(start + body.size() - kFence.size());
  text.erase(start, first_line);
}

// R Markdown puts ## or #> before each line that R prints.
void remove_output_marks(std::string& text) {
  std::string plain;
  for (std::string_view rest = text; !rest.empty(); plain += '\n') {
    const std::string_view line = trimmed(take_line(rest));
    if (!line.empty() && !is_one_of(line.substr(0, 3), "##|## |#>|#> ")) return;
    plain += line.substr(std::min<std::size_t>(line.size(), 3));
  }
  if (trimmed(plain).find('\n') != kNowhere) text = std::move(plain);
}

}  // namespace

std::string encoding_notice(std::string_view encoding) {
  return "read as " + std::string(encoding) + "; if names look wrong, save the file as UTF-8";
}

DecodedText decode_text(std::string bytes, const std::string& source, PageConverter convert) {
  refuse_old_office_file(bytes, source);
  if (const auto wide = wide_encoding(bytes)) bytes = from_wide(bytes, *wide, source);
  refuse_binary(bytes, source);
  std::size_t start = 0;
  while (std::string_view(bytes).substr(start).starts_with(kUtf8Mark)) start += kUtf8Mark.size();
  bytes.erase(0, start);
  if (bytes.ends_with(kDosEndOfFile)) bytes.pop_back();
  unify_line_ends(bytes);
  remove_fence(bytes);
  remove_output_marks(bytes);
  const Utf8Census found = census(bytes);
  if (found.invalid == 0) return {std::move(bytes), {}};
  if (auto decoded = convert != nullptr ? decode_east_asian(bytes, convert) : std::nullopt)
    return std::move(*decoded);
  // A UTF-8 file that was edited under a code page has both.
  const bool mixed = found.valid >= found.invalid;
  const CodePage& page = mixed ? western_code_page() : likeliest_code_page(bytes);
  return {from_code_page(bytes, page, mixed), page.name};
}

}  // namespace cpmtrace
