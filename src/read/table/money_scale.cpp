#include "read/table/money_scale.hpp"

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/words.hpp"
#include "read/table/amounts.hpp"

namespace cpmtrace::tabular {
namespace {

// 1 for a bare currency, and 0 if the label says nothing.
int scale_of(std::string_view label) {
  std::string text = folded(label);
  bool money = false;
  for (const std::string_view sign : {"$", "€", "£", "¥", "₹"}) {
    if (const std::size_t place = text.find(sign); place != std::string::npos) {
      text.replace(place, sign.size(), " ");
      money = true;
    }
  }
  const std::string words = words_of(text);
  for (std::string_view rest = words; !rest.empty();) {
    const std::string_view word = take_until(rest, " ");
    if (is_one_of(word, "000|000s|1000|1000s|k|thousand|thousands|tsd|teur|milliers|miles|тыс"))
      return 1000;
    if (is_one_of(word, "million|millions|mio|mn|millones|млн")) return 1000000;
    money = money || !currency(word).empty();
  }
  return money ? 1 : 0;
}

}  // namespace

void refuse_mixed_scales(const Outline& table, const Roles& roles) {
  int scale = 0;
  std::string_view first;
  const auto use = [&](int found, std::string_view label, std::size_t line) {
    if (found == 0 || found == scale) return;
    if (scale != 0) {
      throw InputError(
          table.cells.source, line,
          fmt::format("{} and {} count money on different scales; give all costs on one",
                      in_quotes(first), in_quotes(label)));
    }
    scale = found;
    first = label;
  };
  for (std::size_t column = 0; table.header_row && column < table.header_texts.size(); ++column) {
    const std::string& text = table.header_texts[column];
    if (is_money(roles[column].value_or(Role::skip)))
      use(scale_of(text), text, table.header_row->line());
  }
  for (const SettingRow& row : table.settings) {
    if (scale == 0 || row.setting == nullptr || is_one_of(row.key, "work|deadline|due")) continue;
    const auto amount = split_amount(row.value);
    const bool whole_money = amount && (!amount->currency.empty() || amount->scale != 1);
    const int labelled = scale_of(row.label);
    use(labelled == 0 && whole_money ? 1 : labelled, labelled == 0 ? row.value : row.label,
        row.line);
  }
}

}  // namespace cpmtrace::tabular
