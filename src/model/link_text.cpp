#include "model/link_text.hpp"

#include <array>

namespace cpmtrace {
namespace {

constexpr std::array<std::string_view, 4> kLinkLetters = {"FS", "SS", "FF", "SF"};

bool is_ascii_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

std::string_view without_spaces(std::string_view text) {
  while (text.starts_with(' ')) text.remove_prefix(1);
  while (text.ends_with(' ')) text.remove_suffix(1);
  return text;
}

}  // namespace

std::string_view letters_of(LinkType type) { return kLinkLetters[static_cast<std::size_t>(type)]; }

std::optional<LinkType> link_type_named(std::string_view letters) {
  if (letters.size() != 2) return std::nullopt;
  const auto same = [](char written, char capital) {
    return written == capital || written == capital - 'A' + 'a';
  };
  for (std::size_t k = 0; k < kLinkLetters.size(); ++k) {
    if (same(letters[0], kLinkLetters[k][0]) && same(letters[1], kLinkLetters[k][1])) {
      return static_cast<LinkType>(k);
    }
  }
  return std::nullopt;
}

std::string link_label(LinkType type, const Number& lag) {
  if (lag.sign() == 0) return std::string(type == LinkType::finish_start ? "" : letters_of(type));
  return std::string(letters_of(type)).append(lag.sign() > 0 ? "+" : "").append(lag.str());
}

std::string link_text(std::string_view id, LinkType type, const Number& lag) {
  const std::string label = link_label(type, lag);
  return std::string(id).append(label.empty() ? "" : " ").append(label);
}

std::optional<LinkParts> split_link(std::string_view text) {
  LinkParts parts;
  std::string_view head = without_spaces(text);
  bool has_lag = false;
  if (const std::size_t sign = head.find_last_of("+-"); sign != std::string_view::npos) {
    const std::string_view amount = without_spaces(head.substr(sign + 1));
    const std::string_view digits = amount.substr(0, amount.find_first_not_of("0123456789./"));
    const std::string_view unit = without_spaces(amount.substr(digits.size()));
    const std::string_view before = without_spaces(head.substr(0, sign));
    const auto lag = Number::parse(digits);
    // In `A-1 SS` the sign belongs to the id.
    has_lag = lag && before.size() > 2 && link_type_named(before.substr(before.size() - 2)) &&
              !link_type_named(unit);
    if (has_lag) {
      parts.lag = head[sign] == '-' ? -*lag : *lag;
      parts.unit = unit;
      head = before;
    }
  }
  if (head.size() <= 2) return std::nullopt;
  const auto type = link_type_named(head.substr(head.size() - 2));
  // `Staff` is a word, not a link from `Sta`.
  if (!type || (!has_lag && is_ascii_letter(head[head.size() - 3]))) return std::nullopt;
  parts.type = *type;
  parts.id = without_spaces(head.substr(0, head.size() - 2));
  return parts;
}

}  // namespace cpmtrace
