#include "read/problem_text.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/benchmarks.hpp"
#include "read/cells/text_layouts.hpp"
#include "read/problem_rules.hpp"
#include "read/problem_table.hpp"
#include "read/schedulers/schedulers.hpp"

namespace cpmtrace {
namespace {

bool starts_with_key(std::string_view line) {
  const std::size_t colon = line.find(':');
  return colon != kNowhere && colon > 0 &&
         line.substr(0, colon).find_first_of(" ,;\t|") == kNowhere;
}

// A Markdown page may open with a tag or a comment too.
bool looks_like_xml(std::string_view text) {
  text = trimmed(text);
  return text.starts_with("<?xml") ||
         (text.starts_with('<') && text.ends_with('>') && !has_markdown_rule(text));
}

struct YamlSigns {
  bool opens_with_bracket = false;
  bool lists_activities = false;  // "activities:" and then a list.
  bool lists_maps = false;        // "- id: A" or "- {".
  bool only_keys = true;
  bool any_colon = false;
};

YamlSigns yaml_signs(std::string_view text) {
  YamlSigns signs;
  text = text.substr(0, 65536);
  signs.any_colon = text.find(':') != kNowhere;
  bool first = true;
  bool under_activities = false;
  while (!text.empty()) {
    const std::string_view line = trimmed(take_line(text));
    if (line.empty() || line.starts_with('#') || line == "---") continue;
    const std::string_view rest = trimmed(line.substr(1));
    if (first)
      signs.opens_with_bracket = line.starts_with('{') ||
                                 (line.starts_with('[') && rest.find_first_of("[{") == 0) ||
                                 line == "[";
    const bool item = line.starts_with('-') && (rest.starts_with('{') || starts_with_key(rest));
    const bool heading = line.starts_with("activities:");
    signs.lists_activities = signs.lists_activities ||
                             (under_activities && (line == "-" || line.find("- ") != kNowhere) &&
                              line.find('|') == kNowhere) ||
                             (heading && line.find('[') != kNowhere);
    signs.lists_maps = signs.lists_maps || item;
    signs.only_keys = signs.only_keys && (starts_with_key(line) || line.starts_with('-'));
    under_activities = heading;
    first = false;
  }
  return signs;
}

}  // namespace

TextFormat format_of(std::string_view text, std::string_view source) {
  const std::string extension =
      lower_case(source.substr(std::min(source.rfind('.'), source.size())));
  if (looks_like_xml(text)) return TextFormat::xml;
  if (looks_like_xer(text)) return TextFormat::xer;
  if (looks_like_mermaid(text)) return TextFormat::mermaid;
  if (looks_like_psplib(text)) return TextFormat::psplib;
  const YamlSigns signs = yaml_signs(text);
  if (signs.opens_with_bracket || signs.lists_activities) return TextFormat::yaml;
  if (is_one_of(extension, ".yaml|.yml|.json") && (signs.any_colon || signs.only_keys))
    return TextFormat::yaml;
  if (is_one_of(extension, ".sm|.mm")) return TextFormat::psplib;
  if (extension == ".rcp") return TextFormat::patterson;
  if (is_one_of(extension, ".csv|.tsv|.md") || has_markdown_rule(text)) return TextFormat::table;
  if (looks_like_patterson(text)) return TextFormat::patterson;
  return signs.lists_maps || (signs.only_keys && signs.any_colon) ? TextFormat::yaml
                                                                  : TextFormat::table;
}

DecodedText decode_problem(std::string bytes, const std::string& source, const ReadOptions& options,
                           PageConverter convert) {
  DecodedText decoded = decode_text(std::move(bytes), source, convert);
  if (!decoded.guessed_encoding.empty())
    notify(options, source, encoding_notice(decoded.guessed_encoding));
  return decoded;
}

Problem problem_from_text(DecodedText decoded, const std::string& source,
                          const ReadOptions& options) {
  const TextFormat format = format_of(decoded.text, source);
  if (format == TextFormat::yaml || format == TextFormat::xml) {
    throw InputError(
        source, 0,
        fmt::format("this is {}, which only the cpmtrace program reads; give a table with "
                    "headers such as id,duration,after",
                    format == TextFormat::xml ? "XML" : "YAML"));
  }
  if (format == TextFormat::xer) return problem_from_xer(decoded.text, source, options);
  if (format == TextFormat::mermaid) return problem_from_mermaid(decoded.text, source, options);
  if (format == TextFormat::table) {
    const Cells cells = cells_from_text(decoded.text, source);
    std::string().swap(decoded.text);
    return problem_from_cells(cells, options);
  }
  refuse_columns_option(options, source);
  const bool psplib = format == TextFormat::psplib;
  const bool keeps = options.keeps_resources || !options.resources.empty();
  Problem problem = psplib ? problem_from_psplib(decoded.text, source, keeps)
                           : problem_from_patterson(decoded.text, source, keeps);
  notify(options, source,
         fmt::format("read as a {} file{}", psplib ? "PSPLIB" : "Patterson",
                     keeps ? ", with its resources" : "; its resources are left out"));
  return problem;
}

Problem problem_from_text_bytes(std::string bytes, const std::string& source,
                                const ReadOptions& options) {
  return problem_from_text(decode_problem(std::move(bytes), source, options), source, options);
}

}  // namespace cpmtrace
