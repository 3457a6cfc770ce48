#include "worksheet/working_words.hpp"

#include <map>
#include <vector>

#include "base/utf8.hpp"
#include "read/cells/words.hpp"

namespace cpmtrace {
namespace {

struct TermWords {
  Term term;
  std::string_view words;
};

// Folded words. `x*` is any word that starts with x, and `*x` any that holds it, for compounds.
constexpr TermWords kTermWords[] = {
    {Term::early,
     "early|earliest|fruh*|frueh*|tot|tempran*|cercan*|cedo|presto|vroeg*|najwczes*|"
     "wczesn*|nejdriv*|tidig*|tidlig*|legkorabb*|korai|erken|aikais*|varhais*|devreme|"
     "ранн*|νωριτερ*|*最早|som"},
    {Term::late,
     "late|latest|spat*|spaet*|tard|tardi*|tarde|lejan*|laat*|najpoz*|pozn*|nejpozd*|"
     "senast*|senest*|legkesobb*|kesoi|gec|myohais*|tarziu|поздн*|пізн*|"
     "αργοτερ*|βραδυτερ*|*最迟|*最晚|*最遲|muon"},
    {Term::start,
     "start|begin|*anfang|debut|inicio|inizio|comienzo|rozpocz*|zacatek|kezd*|baslama|"
     "baslangic|alku|aloitus|incep*|начало|початок|εναρξη|*开始|"
     "*開始|bat"},
    {Term::finish,
     "finish|end|ende|*endzeit|fin|fim|fine|termin|termino|terminacion|completion|zakoncz*|"
     "konec|slut*|befejez*|bitis|loppu|lopetus|sfarsit|окончание|"
     "закінчення|ληξη|περασ|*完成|*结束|*結束|ket"},
    {Term::floats,
     "float|floats|slack|*puffer|marge|marges|holgura*|folga*|margine|scorrimento|"
     "slittamento|*speling|zapas*|luz|rezerva|glapp|slakk|*tartalek|bolluk|*pelivara|"
     "резерв*|περιθωριο|*时差|*時差|*浮动"},
    {Term::free,
     "free|frei*|libre|livre|libero|vrij*|swobod*|woln*|voln*|fri|fritt|szabad|serbest|"
     "vapaa|libera|свободн*|вільн*|ελευθερ*|*自由"},
    {Term::other_float,
     "independ*|interfer*|unabhang*|indipend*|certaine|safety|niezalez*|"
     "независим*|deadline"},
    {Term::critical,
     "critical|crit|critic*|critique*|kritis*|kritiek*|krytycz*|kritick*|kritik*|"
     "kriittinen|критич*|κρισιμ*|*关键|*關鍵|gang"},
    {Term::path,
     "path|paths|route|routes|*pfad|weg|wege|chemin*|ruta|rutas|camino*|caminho*|percors*|"
     "cammin*|pad|paden|sciezk*|cesta|cesty|linje|vag|vej|vei|ut|yol|yolu|polku|drum*|"
     "путь|пути|шлях*|διαδρομ*|μονοπατι|*路径|*线路|*路徑|"
     "duong"},
    {Term::project,
     "project*|projekt*|projet|proyecto|projeto|progetto|proiect*|proje|проект*|"
     "εργου"},
    {Term::span, "makespan|doorlooptijd|срок|*工期"},
    {Term::dummy, "dummy*|dummies|schein*|fictiv*|fictici*|fittizi*|фиктив*"},
    {Term::step,
     "step|steps|iteration*|iter|stage|round|schritt|etape|paso|passo|etapa|iteracion|"
     "iteracao|iterazione|stap|krok|iteracja|steg|trin|lepes|adim|vaihe|pas|шаг|"
     "крок|βημα|*步骤|buoc"},
    {Term::shorten,
     "shorten*|reduce|kurzen|verkurz*|gekurzt*|raccourci*|reduire|acort*|reducir|encurt*|"
     "reduzir|accorci*|ridurre|inkort*|skroc*|zkrat*|forkort*|сокра*|скоро*|"
     "*压缩"},
    {Term::lengthen,
     "lengthen*|uncrash*|decrash*|relax*|extend*|restor*|verlanger*|verlaenger*|allong*|"
     "rallong*|alarg*|along*|alonga*|allung*|verleng*|wydluz*|prodlouz*|forlang*|"
     "удлин*|подовж*|*延长"},
    {Term::by, "by|amount|um|saved"},
    {Term::left, "remaining|left|available|possible|options|candidates|eligible"},
    {Term::total,
     "total*|sum|gesamt*|summe|totaal|somme|suma|soma|calkowit*|razem|celk*|osszes*|toplam|"
     "kokonais*|общ*|полн*|итого|всего|загальн*|συνολ*|*总|"
     "tong"},
    {Term::direct, "direct*|direkt*|diret*|bezposred*|прям*"},
    {Term::indirect,
     "indirect*|indirekt*|indiret*|overhead*|gemeinkosten|penalty|penalties|bonus|posredn*|"
     "косвен*"},
    {Term::running, "cum|cumul*|accumul*|acumul*|kumul*|skumul*|running|накоплен*"},
    {Term::initial, "initial|inicial|iniziale|original|starting|ausgang*|deadline|target|исходн*"},
    {Term::labelled,
     "labelled|labeled|unlabelled|unlabeled|markiert*|marques|etiquetad*|marcad*|"
     "etichettat*|помечен*"},
    {Term::flow, "fluss|flot|flujo|fluxo|flusso|przeplyw|поток"},
    {Term::answer,
     "answer|answers|result|results|final|solution|optimum|conclusion|antwort|ergebnis*|"
     "losung|reponse|resultat*|respuesta|resultado*|resposta|risposta|risultat*|antwoord|"
     "odpowiedz|wynik*|vysledek|svar|eredmeny|sonuc|vastaus|raspuns|ответ|"
     "результат*|відповідь|απαντηση|*答案"},
    {Term::remark,
     "note|notes|comment*|remark*|reason*|why|explanation|bemerkung*|"
     "kommentar*|remarque*|observa*|nota|notas|opmerking*|uwagi|poznamk*|примечан*|"
     "*备注"},
    {Term::conjunction, "and|or|und|oder|sowie|et|ou|y|e|o|en|oraz|i|och|og|es|ve|ja|si|и|та|και"}};

struct Lexicon {
  std::multimap<std::string_view, Term> whole;
  std::vector<TermWords> starts;
  std::vector<TermWords> parts;

  Lexicon() {
    for (auto [term, words] : kTermWords) {
      while (!words.empty()) {
        const std::string_view word = take_until(words, "|");
        if (word.starts_with('*')) {
          parts.push_back({term, word.substr(1)});
        } else if (word.ends_with('*')) {
          starts.push_back({term, word.substr(0, word.size() - 1)});
        } else {
          whole.emplace(word, term);
        }
      }
    }
  }

  std::uint32_t terms_of(std::string_view word) const {
    std::uint32_t terms = 0;
    const auto add = [&terms](Term term) { terms |= 1U << static_cast<unsigned>(term); };
    const auto [first, last] = whole.equal_range(word);
    for (auto entry = first; entry != last; ++entry) add(entry->second);
    if (word.size() < 3 || is_digit(word[0])) return terms;
    for (const TermWords& stem : starts) {
      if (word.starts_with(stem.words)) add(stem.term);
    }
    for (const TermWords& stem : parts) {
      if (word.find(stem.words) != kNowhere) add(stem.term);
    }
    return terms;
  }
};

}  // namespace

WorkingWords::WorkingWords(std::string_view text) {
  constexpr std::size_t kLongestText = 120;
  static const Lexicon lexicon;
  if (text.size() > kLongestText) return;
  const std::string words = words_of(text);
  for (std::string_view rest = words; !rest.empty();) {
    const std::uint32_t terms = lexicon.terms_of(take_until(rest, " "));
    terms_ |= terms;
    shared_ &= terms;
  }
}

}  // namespace cpmtrace
