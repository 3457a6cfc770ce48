#include "read/table/margins.hpp"

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/words.hpp"
#include "read/table/amounts.hpp"
#include "read/table/header_words.hpp"

namespace cpmtrace::tabular {
namespace {

constexpr std::size_t kLongestLabel = 60;

constexpr std::pair<std::string_view, std::string_view> kLabels[] = {
    {"title", "title|titel|titre|titulo|titolo"},
    {"unit", "unit|time unit|zeiteinheit|unite|unidad"},
    {"work", "work|u|work u|total work|divisible work|arbeit|travail|trabajo|lavoro|trabalho"},
    {"deadline",
     "deadline|the deadline|project deadline|target duration|frist|delai|plazo|prazo|scadenza"},
    {"indirect_cost",
     "indirect cost|indirect costs|indirect|overhead|overheads|overhead cost|indirekte kosten|"
     "gemeinkosten|cout indirect|couts indirects|costo indirecto|coste indirecto|"
     "costos indirectos|costes indirectos|costi indiretti|custo indireto|custos indiretos"},
    {"fixed_cost",
     "fixed cost|fixed costs|fixkosten|cout fixe|costo fijo|coste fijo|costo fisso|custo fixo"},
    {"due", "due|due date|echeance"},
    {"penalty",
     "penalty|penalty cost|late penalty|vertragsstrafe|penalite|penalizacion|multa|penale"},
    {"bonus", "bonus|early bonus|pramie|prime|bonificacion|premio"}};

std::string_view unit_in(std::string_view text) {
  const std::string words = words_of(text);
  if (words.starts_with("daily ")) return time_unit("day");
  if (words.starts_with("weekly ")) return time_unit("week");
  return time_unit(std::string_view(words).substr(words.rfind(' ') + 1));
}

// "Indirect cost per day ($)" is the label "indirect cost".
std::string_view key_of(std::string_view label) {
  if (label.size() > kLongestLabel) return {};
  const std::string words = words_of(label.substr(0, label.find_first_of("(/[")));
  std::string_view stem = words;
  for (std::string_view rest = words; !rest.empty();) {
    const std::size_t before = words.size() - rest.size();
    if (means_per(take_until(rest, " ")) && before > 0) stem = stem.substr(0, before - 1);
  }
  // Only before a cost: "Daily work" and "The title" are as likely activities.
  const bool cost = stem.find(" cost") != std::string_view::npos || stem.ends_with(" overhead");
  for (const std::string_view opening : {"the ", "daily ", "weekly "}) {
    if (cost && stem.starts_with(opening)) stem.remove_prefix(opening.size());
  }
  for (const auto& [key, labels] : kLabels) {
    if (is_one_of(stem, labels)) return key;
  }
  return {};
}

// "Total days" or "Overall duration", but not "Total rebuild".
bool labels_a_total(std::string_view words) {
  if (!is_one_of(take_until(words, " "), "total|overall")) return false;
  if (words.starts_with("project ")) take_until(words, " ");
  const HeaderWords rest(words);
  return !rest.has(Idea::unknown) && !rest.has(Idea::other);
}

std::size_t next_filled(const Row& row, std::size_t column) {
  while (column < row.size() && row[column].empty()) ++column;
  return column;
}

}  // namespace

std::size_t first_filled(const Row& row) { return next_filled(row, 0); }

bool follows_blank(const Cells& cells, std::size_t row) {
  return row > 0 && cells[row].line() > cells[row - 1].line() + 1;
}

std::optional<SettingRow> as_setting(const Row& row) {
  if (row.filled() > 3) return std::nullopt;
  const std::size_t first = first_filled(row);
  std::size_t second = next_filled(row, first + 1);
  SettingRow found{.label = row[first], .line = row.line()};
  const std::size_t sign = found.label.find_first_of(":=");
  if (sign != std::string_view::npos && sign + 1 < found.label.size()) {
    found.value = trimmed(found.label.substr(sign + 1));
    found.label = found.label.substr(0, sign + 1);
    second = first;
  } else if (const std::size_t verb = std::min(found.label.find(" is "), found.label.find(" are "));
             verb != std::string_view::npos) {
    found.value = trimmed(found.label.substr(verb + 4));
    found.label = found.label.substr(0, verb + 1);
    second = first;
  } else {
    found.value = row[second];
    found.type = row.type(second);
  }
  found.key = key_of(found.label);
  const std::size_t third = next_filled(row, second + 1);
  if (found.key.empty() || found.value.empty() || found.type == CellType::date) return std::nullopt;
  for (const Setting& setting : kSettings) {
    if (setting.key == found.key) found.setting = &setting;
  }
  if (found.setting == nullptr) return row[third].empty() ? std::optional(found) : std::nullopt;
  if (!is_amount(found.value)) return std::nullopt;
  found.is_split = is_amount(row[third]) && found.label.size() > 1;
  if (found.is_split) return found;
  found.unit = unit_in(row[third].empty() ? found.label : row[third]);
  if (!row[third].empty() && found.unit.empty() && currency(folded(row[third])).empty())
    return std::nullopt;
  return found;
}

bool is_total(const Row& row) {
  const std::size_t first = first_filled(row);
  const std::string_view label = row[first];
  if (label.size() > kLongestLabel || (label.size() < 3 && label != "Σ") || is_digit(label.back()))
    return false;
  const std::string words = words_of(label);
  if (is_one_of(words, "critical path|kritischer pfad|chemin critique|ruta critica|camino critico"))
    return true;
  if (!labels_a_total(words) &&
      !is_one_of(
          words,
          "project length|project completion time|project time|makespan|projektdauer|duree "
          "totale|duree du projet|duracion total|duracion del proyecto|durata totale|duracao total|"
          "total|totals|sum|σ|∑|subtotal|sub total|grand total|total cost|total costs|total "
          "duration|"
          "total time|project "
          "duration|summe|gesamt|insgesamt|gesamtdauer|somme|totaux|totale|totales|"
          "somma|suma|soma|totaal|razem|summa|totalt|celkem|osszesen|toplam|итого|всего|συνολο|"
          "tong|tong cong|jumlah|合计|合計|总计|總計|总工期|총계|합계")) {
    return false;
  }
  for (std::size_t column = first + 1; column < row.size(); ++column) {
    const std::string_view cell = row[column];
    const bool unit = cell.size() > 1 && !unit_in(cell).empty();
    if (!is_amount(cell) && !means_nothing(cell) && !unit && !cell.starts_with('=')) return false;
  }
  return true;
}

bool is_remark(const Row& row) {
  const std::size_t first = first_filled(row);
  const std::string_view text = row[first];
  if (row.type(first) == CellType::prose || text.starts_with("//") || text.starts_with("```"))
    return true;
  // "#1" is an id, and "#REF!" a spreadsheet's error.
  if (text.starts_with('#'))
    return text.size() == 1 ||
           (!is_digit(text[1]) && !text.ends_with('!') && text != "#N/A" && text != "#NAME?");
  const std::size_t colon = text.find(':');
  return colon < kLongestLabel && is_one_of(words_of(text.substr(0, colon)),
                                            "note|notes|nb|source|sources|legend|key|hinweis|"
                                            "quelle|remarque|nota|fuente|fonte|bron");
}

}  // namespace cpmtrace::tabular
