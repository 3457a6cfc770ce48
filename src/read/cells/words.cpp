#include "read/cells/words.hpp"

#include <algorithm>

#include "base/utf8.hpp"

namespace cpmtrace {
namespace {

// The plain letter of each character from U+00C0 to U+017F, or a full stop.
constexpr std::string_view kPlainLetters =
    "aaaaaaaceeeeiiiidnooooo.ouuuuy.saaaaaaaceeeeiiiidnooooo.ouuuuy.y"
    "aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiii..jjkk.llllll."
    ".llnnnnnn...oooooooorrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzz.";

// The same for each pair of a capital and a small letter from U+1EA0 to U+1EF9.
constexpr std::string_view kPlainVietnamese = "aaaaaaaaaaaaeeeeeeeeiioooooooooooouuuuuuuyyyy";

char32_t folded(char32_t c) {
  if (c < 0x80) return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
  if (c >= 0xC0 && c < 0x180 && kPlainLetters[c - 0xC0] != '.')
    return static_cast<char32_t>(kPlainLetters[c - 0xC0]);
  if (c >= U'Ạ' && c <= U'ỹ') return static_cast<char32_t>(kPlainVietnamese[(c - U'Ạ') / 2]);
  if ((c >= U'Α' && c <= U'Ω') || (c >= U'А' && c <= U'Я')) return c + 0x20;
  if (c >= U'Ѐ' && c <= U'Џ') return c + 0x50;
  if ((c >= 0x2010 && c <= 0x2015) || c == 0x2212) return '-';
  constexpr std::u32string_view kMarked = U"ƠơƯưȘșȚțºª‘’“”„άέήίόύώΆΈΉΊΌΎΏς";
  constexpr std::u32string_view kPlain = U"oouussttoa\'\'\"\"\"αεηιουωαεηιουωσ";
  const std::size_t position = kMarked.find(c);
  return position == std::u32string_view::npos ? c : kPlain[position];
}

struct Spellings {
  std::string_view meaning;
  std::string_view words;
};

constexpr Spellings kTimeUnits[] = {
    {"days",
     "d|day|days|dy|dys|workday|workdays|tag|tage|tagen|arbeitstage|werktage|j|jour|jours|"
     "dia|dias|giorno|giorni|gg|dag|dagen|dagar|dage|dager|dzien|dni|den|dny|dnu|nap|zi|zile|"
     "gun|paivaa|день|дня|дней|дни|дн|днях|ημερεσ|ngay|hari|天|日|日間|工作日|个工作日|일"},
    {"weeks",
     "w|wk|wks|week|weeks|woche|wochen|sem|semaine|semaines|semana|semanas|settimana|"
     "settimane|weken|vecka|veckor|uge|uger|uker|tydzien|tygodnie|tygodni|tydny|tydnu|hafta|"
     "saptamani|неделя|недели|недель|нед|εβδομαδεσ|tuan|minggu|pekan|周|週|週間|星期|주"},
    {"months",
     "mo|mon|mons|mos|mth|mths|month|months|monat|monate|monaten|mois|mes|meses|mese|mesi|"
     "maand|maanden|miesiace|miesiecy|luni|месяц|месяца|месяцев|мес|thang|bulan|月|个月|個月|ヶ月|"
     "か月|개월"},
    {"years", "yr|yrs|year|years|jahr|jahre|jahren|ans|annees|ano|anos|anni|jaar|tahun|年|년"},
    {"hours",
     "h|hr|hrs|hour|hours|stunde|stunden|heure|heures|hora|horas|ora|ore|uur|uren|godz|"
     "godziny|timmar|час|часа|часов|часы|ч|gio|jam|小时|小時|時間|시간"},
    {"minutes",
     "min|mins|minute|minutes|minuten|minuto|minutos|minuti|minuty|мин|phut|menit|分钟|分鐘|分|분"},
    {"seconds", "s|sec|secs|second|seconds|sekunden|secondes|segundos|secondi"}};

constexpr Spellings kCurrencies[] = {{"$", "$|us$|usd|dollar|dollars|a$|aud|c$|cad|nz$|hk$|s$"},
                                     {"€", "€|eur|euro|euros"},
                                     {"£", "£|gbp|pounds"},
                                     {"¥", "¥|jpy|cny|yen|yuan|rmb|元|円"},
                                     {"₹", "₹|rs|inr|rupees"},
                                     {"R$", "r$|brl"},
                                     {"CHF", "chf|fr"},
                                     {"zł", "zl|pln"},
                                     {"kr", "kr|sek|nok|dkk"},
                                     {"Kč", "kc|czk"},
                                     {"Ft", "ft|huf"},
                                     {"lei", "lei|ron"},
                                     {"₽", "₽|rub|руб"},
                                     {"₺", "₺|tl"},
                                     {"₴", "₴|uah|грн"},
                                     {"₱", "₱|php"},
                                     {"₩", "₩|krw|원"},
                                     {"₦", "₦|ngn"},
                                     {"₫", "₫|vnd"},
                                     {"Rp", "rp|idr"},
                                     {"RM", "rm|myr"},
                                     {"units of money", "ge|um|mu"}};

template <typename List>
std::string_view meaning_of(std::string_view word, const List& list) {
  for (const Spellings& entry : list) {
    if (is_one_of(word, entry.words)) return entry.meaning;
  }
  return {};
}

}  // namespace

std::string folded(std::string_view text) {
  text = trimmed(text);
  std::string result;
  while (const auto character = take_character(text)) {
    const bool accent = *character >= 0x300 && *character < 0x370;
    if (!accent && (*character != ' ' || !result.ends_with(' ')))
      append_character(result, folded(*character));
  }
  return result;
}

std::string words_of(std::string_view text) {
  std::string result;
  for (const char c : folded(text)) {
    if (!is_ascii(c) || is_ascii_letter(c) || is_digit(c)) {
      result += c;
    } else if (!result.empty() && result.back() != ' ') {
      result += ' ';
    }
  }
  if (result.ends_with(' ')) result.pop_back();
  return result;
}

bool means_nothing(std::string_view text) {
  if (text.empty()) return true;
  if (text.size() > 24 || is_digit(text.front())) return false;
  if (text == "Ø" || text == "ø") return true;
  if (folded(text).find_first_not_of("-_./\\'\"()[]{}~ ") == std::string::npos) return true;
  const std::string words = words_of(text);
  return !text.starts_with('#') &&
         is_one_of(
             words,
             "none|na|n a|nil|null|nan|no|nothing|empty|∅|·|•|no predecessor|no predecessors|"
             "not applicable|kein|keine|keiner|aucun|aucune|neant|rien|ninguna|ninguno|ningun|"
             "nada|nenhum|nenhuma|nessuno|nessuna|geen|brak|ingen|inga|zadna|zadny|nincs|yok|"
             "нет|καμια|khong|khong co|tidak ada|无|無|没有|沒有|なし|無し|ー|없음");
}

std::optional<bool> yes_or_no(std::string_view text) {
  if (text.empty()) return false;
  const std::string word = folded(text);
  if (is_one_of(word,
                "true|yes|y|t|x|1|1.0|*|✓|✔|divisible|ja|j|wahr|oui|vrai|si|verdadero|vero|sim|"
                "verdadeiro|waar|tak|prawda|sant|да|истина|co|ya|是|はい|○|예|네")) {
    return true;
  }
  if (means_nothing(text) || is_one_of(word,
                                       "false|n|f|0|0.0|nein|falsch|non|faux|falso|nao|nee|onwaar|"
                                       "nie|falsz|nej|falskt|ложь|tidak|否|いいえ|아니오|아니요")) {
    return false;
  }
  return std::nullopt;
}

std::string_view time_unit(std::string_view word) { return meaning_of(word, kTimeUnits); }

std::string_view currency(std::string_view word) { return meaning_of(word, kCurrencies); }

bool means_per(std::string_view word) { return is_one_of(word, "/|per|pro|par|por|je|al|za|в"); }

bool is_code(std::string_view text) {
  return !text.empty() && text.find(' ') == std::string_view::npos &&
         (text.size() <= 2 || std::any_of(text.begin(), text.end(), is_digit));
}

}  // namespace cpmtrace
