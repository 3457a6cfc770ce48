#include "read/cells/code_pages.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/utf8.hpp"

namespace cpmtrace {
namespace {

constexpr CodePage kWestern{"Windows-1252",
                            u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ"
                            u"\u00A0¡¢£¤¥¦§¨©ª«¬\u00AD®¯°±²³´µ¶·¸¹º»¼½¾¿"
                            u"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
                            u"àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ"};
constexpr CodePage kCentral{"Windows-1250",
                            u"€\uFFFD‚\uFFFD„…†‡\uFFFD‰Š‹ŚŤŽŹ\uFFFD‘’“”•–—\uFFFD™š›śťžź"
                            u"\u00A0ˇ˘Ł¤Ą¦§¨©Ş«¬\u00AD®Ż°±˛ł´µ¶·¸ąş»Ľ˝ľż"
                            u"ŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢß"
                            u"ŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙"};
constexpr CodePage kCyrillic{"Windows-1251",
                             u"ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\uFFFD™љ›њќћџ"
                             u"\u00A0ЎўЈ¤Ґ¦§Ё©Є«¬\u00AD®Ї°±Ііґµ¶·ё№є»јЅѕї"
                             u"АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ"
                             u"абвгдежзийклмнопрстуфхцчшщъыьэюя"};
constexpr CodePage kGreek{"Windows-1253",
                          u"€\uFFFD‚ƒ„…†‡\uFFFD‰\uFFFD‹\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD‘’“”•–—\uFFFD™"
                          u"\uFFFD›\uFFFD\uFFFD\uFFFD\uFFFD"
                          u"\u00A0΅Ά£¤¥¦§¨©\uFFFD«¬\u00AD®―°±²³΄µ¶·ΈΉΊ»Ό½ΎΏ"
                          u"ΐΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡ\uFFFDΣΤΥΦΧΨΩΪΫάέήί"
                          u"ΰαβγδεζηθικλμνξοπρςστυφχψωϊϋόύώ\uFFFD"};
constexpr CodePage kTurkish{"Windows-1254",
                            u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFD\uFFFD\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFD\uFFFDŸ"
                            u"\u00A0¡¢£¤¥¦§¨©ª«¬\u00AD®¯°±²³´µ¶·¸¹º»¼½¾¿"
                            u"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏĞÑÒÓÔÕÖ×ØÙÚÛÜİŞß"
                            u"àáâãäåæçèéêëìíîïğñòóôõö÷øùúûüışÿ"};
constexpr CodePage kMac{"Mac Roman",
                        u"ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü"
                        u"†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø"
                        u"¿¡¬√ƒ≈∆«»…\u00A0ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ"
                        u"‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\uF8FFÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ"};
constexpr CodePage kDos{"code page 850",
                        u"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒ"
                        u"áíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐"
                        u"└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀"
                        u"ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00AD±‗¾¶§÷¸°¨·¹³²■\u00A0"};

constexpr std::u16string_view kSigns = u"\u00A0€£¥§°ºª–—‘’“”„«»…·×½¼¾№";
constexpr std::u16string_view kWesternAlphabets[] = {u"äöüßéÄÖÜ",        u"àâçéèêëîïôùûœÀÇÉÈÊ",
                                                     u"áéíóúñü¿¡ÁÉÍÓÚÑ", u"áâãàçéêíóôõúÁÂÃÇÉÊÍÓÕÚ",
                                                     u"àèéìòùÀÈÉ",       u"åäöæøéÅÄÖÆØ"};
constexpr std::u16string_view kCentralAlphabets[] = {
    u"ąćęłńóśźżĄĆĘŁŃÓŚŹŻ", u"áčďéěíľňóôřšťúůýžÁČĎÉĚÍŇŘŠŤÚŮÝŽ", u"áéíóöőúüűÁÉÍÓÖŐÚÜŰ", u"ăâîşţĂÂÎŞŢ",
    u"čćđšžČĆĐŠŽ"};
constexpr std::u16string_view kTurkishAlphabet = u"çğıöşüÇĞİÖŞÜ";
constexpr std::u16string_view kCyrillicCommonest = u"оеаинтсрвлкмдпуяыьбОЕАИНТСР";
constexpr std::u16string_view kGreekCommonest = u"αοιετσνηυρπκμλςάέίόήΑΟΙΕΤΣΝΗ";

// Windows has these where Mac Roman has é, ä and å, and no word has a capital after a small letter.
constexpr std::u16string_view kTelltaleCapitals = u"ŽŠŚŤŹ";

struct ByteCount {
  std::size_t all = 0;
  std::size_t after_small_letter = 0;
};
using ByteCounts = std::array<ByteCount, 128>;

std::size_t fit(const ByteCounts& counts, const CodePage& page, std::u16string_view alphabet) {
  std::size_t total = 0;
  for (std::size_t k = 0; k < counts.size(); ++k) {
    const char16_t character = page.upper_half[k];
    if (alphabet.find(character) != std::u16string_view::npos ||
        kSigns.find(character) != std::u16string_view::npos) {
      const bool capital = kTelltaleCapitals.find(character) != std::u16string_view::npos;
      total += counts[k].all - (capital ? counts[k].after_small_letter : 0);
    }
  }
  return total;
}

}  // namespace

const CodePage& western_code_page() { return kWestern; }

const CodePage& likeliest_code_page(std::string_view bytes) {
  ByteCounts counts{};
  std::size_t in_long_runs = 0;
  std::size_t total = 0;
  std::size_t run = 0;
  char last = 0;
  for (const char byte : bytes) {
    const char before = std::exchange(last, byte);
    run = is_ascii(byte) ? 0 : run + 1;
    if (run == 0) continue;
    ByteCount& count = counts[static_cast<unsigned char>(byte) - 128];
    ++count.all;
    if (before >= 'a' && before <= 'z') ++count.after_small_letter;
    ++total;
    if (run > 3) ++in_long_runs;
  }
  // Latin scripts have an accent here and there; the others fill whole words.
  if (8 * in_long_runs > total) {
    return fit(counts, kGreek, kGreekCommonest) > fit(counts, kCyrillic, kCyrillicCommonest)
               ? kGreek
               : kCyrillic;
  }
  const CodePage* best = &kWestern;
  std::size_t best_fit = 0;
  const auto consider = [&](const CodePage& page, std::u16string_view alphabet) {
    if (const std::size_t found = fit(counts, page, alphabet); found > best_fit) {
      best = &page;
      best_fit = found;
    }
  };
  for (const auto alphabet : kWesternAlphabets) consider(kWestern, alphabet);
  for (const auto alphabet : kCentralAlphabets) consider(kCentral, alphabet);
  consider(kTurkish, kTurkishAlphabet);
  for (const auto alphabet : kWesternAlphabets) consider(kMac, alphabet);
  for (const auto alphabet : kWesternAlphabets) consider(kDos, alphabet);
  return *best;
}

}  // namespace cpmtrace
