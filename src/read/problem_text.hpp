// Tells the format of a problem's text, and reads those that need no outside library.
#pragma once

#include <string>
#include <string_view>

#include "cpmtrace/problem_file.hpp"
#include "read/cells/encoding.hpp"

namespace cpmtrace {

enum class TextFormat { yaml, xml, table, psplib, patterson, xer, mermaid };

// The content decides; the extension of `source` settles what the content leaves open.
TextFormat format_of(std::string_view text, std::string_view source);

// decode_text, with a notice if it had to guess.
DecodedText decode_problem(std::string bytes, const std::string& source, const ReadOptions& options,
                           PageConverter convert = nullptr);

// Any format but YAML and XML, which are refused: src/system has their parsers.
Problem problem_from_text(DecodedText decoded, const std::string& source,
                          const ReadOptions& options);

// The same from bytes, such as a pasted table.
Problem problem_from_text_bytes(std::string bytes, const std::string& source,
                                const ReadOptions& options = {});

}  // namespace cpmtrace
