#include "read/table/header_words.hpp"

#include <map>
#include <vector>

#include "base/utf8.hpp"
#include "read/cells/words.hpp"

namespace cpmtrace::tabular {
namespace {

constexpr std::size_t kLongestHeader = 120;

struct Entry {
  Idea idea;
  std::string_view words;
};

// Folded words. `x*` is any word that starts with x, and `*x` any that holds it, for compounds.
constexpr Entry kWords[] = {
    {Idea::filler,
     "of|the|in|for|by|on|a|an|s|de|del|la|le|les|des|du|di|da|do|der|em|en|w|v|ij|immediate|"
     "immediately|immediat*|inmediat*|imediat*|direct*|direkt*|unmittelbar*|total|required|"
     "needed|planned|complete|completion|working|list|000|000s|1000|ts"},
    {Idea::id,
     "id|ids|uid|code|codes|cod|codigo|codice|kod|no|nr|n°|num|number|numero|numer|*nummer|ref|"
     "key|clave|label|letter|letra|lettre|symbol|simbolo|sigla|identif*|kurzel|kennung|repere|"
     "wbs|lp|sno|cislo|№|код|номер|шифр|κωδικοσ"},
    {Idea::activity,
     "act|activ*|aktiv*|attivita|ativid*|task|tasks|job|jobs|step|item|operat*|operac*|"
     "vorgang|vorgange|vorgangs*|aufgabe*|tatigkeit*|taetigkeit*|arbeitspaket*|tache|taches|"
     "tarea*|tarefa*|compito|taak|czynnos*|zadani*|cinnost*|tevekenyseg*|faaliyet*|tehtava*|"
     "uppgift*|работа|работы|задача|задачи|δραστηριοτητα"},
    {Idea::name,
     "name|names|title|desc|descr*|details|designation|libelle|intitule|nom|nombre|nome|naam|"
     "omschrijving|*bezeichnung|*beschreibung|vorgangsname|opis|nazwa|nazev|popis|namn|navn|"
     "beskriv*|denumire|название|наименование|описание|περιγραφη"},
    {Idea::predecessor,
     "after|pre|pred|preds|prec|prev|previous|prior|predec*|predes*|preced*|preceed*|prereq*|"
     "prerreq*|requisit*|depend*|dep|deps|requires|needs|follows|ip|ipa|*vorganger|"
     "*vorgaenger|vorlaufer|voraussetzung*|abhangig*|abhaengig*|anteced*|anteces*|"
     "anterior*|anterieur*|prealable*|previa*|prelacion*|dipend*|voorganger*|voorafgaand*|"
     "afhankelijk*|poprzed*|predchu*|predchoz*|predchaz*|foregang*|forgang*|foregaende|"
     "megelozo*|elozmeny*|oncul*|onceki|edelta*|предшеств*|попередн*|προαπαιτουμεν*|προηγουμεν*"},
    {Idea::successor,
     "succ|succs|success*|suces*|next|following|followers|precedes|dependents|dependants|"
     "blocks|*nachfolger|suivant*|posterieur*|posterior*|siguiente*|seguinte*|opvolger*|"
     "succeeding|succeeded|nastepuj*|nastepn*|nasledn*|efterfolj*|последующ*|последовател*"},
    {Idea::lag, "lag|lags|overlap|offset|wartezeit|versatz|decalage|desfase|*zeitabstand"},
    {Idea::type, "type|types|typ|tipo"},
    {Idea::relation, "relation*|relacion*|link|links|anordnungsbeziehung*"},
    {Idea::from, "from|tail|source|src|origin*|origen|origem|von|desde|van|fran|fra|od|от"},
    {Idea::to, "to|head|target|dst|dest|destin*|nach|bis|vers|hasta|para|naar|till|til|до"},
    {Idea::start, "start*|begin*|initial*|inicial|inicio|inizi*|debut|anfang*|poczat*|начал*"},
    {Idea::end,
     "end|ending|ende|endknoten|endereignis|finish*|fin|fine|fim|final*|terminal|eind*|"
     "konc*|koniec|конеч*|окончание"},
    {Idea::event,
     "node*|event*|vertex|*knoten|*ereignis|noeud|noud|sommet|etape|nodo|nudo|suceso|wezel|"
     "zdarzenie|uzel|событие"},
    {Idea::arrow, "arrow|arc|arco|edge|pfeil|kante|fleche|flecha"},
    {Idea::divisible, "divisib*|divisiv*|splittable|teilbar|deelbaar|podzieln*|delbar|делим*"},
    {Idea::duration,
     "dur|durat*|durac*|duree|durees|durada|*dauer|*duur|trwania|trvani|varaktighet|varighed|"
     "varighet|idotartam|kesto|sure|suresi|*длительность|*продолжительность|тривалість|διαρκεια"},
    {Idea::time,
     "time|times|length|*zeit|temps|delai|tiempo*|tempo|tempi|*tijd|czas|doba|cas|tid|timp|"
     "время|χρονοσ"},
    {Idea::normal, "normal*|normalcost|normaal*|norm|regular|standard|нормальн*"},
    {Idea::expected,
     "expected|estimat*|estimad*|estime*|est|mean|average|te|erwartet*|esperad*|attes*|prevu*"},
    {Idea::optimistic, "opt|optim*|ottim*|otim*|optym*|best|оптимист*"},
    {Idea::likely,
     "likely|ml|probab*|provavel|realis*|modal|*wahrscheinlich|waarschijnlijk*|prawdopodobn*|"
     "haufigst*|trolig*|sannolik*|вероятн*"},
    {Idea::pessimistic, "pes|pess|pessim*|pesim*|pesym*|worst|conservative|пессимист*"},
    {Idea::least, "min|tmin|minim*|mindest*|shortest|kurzeste|минимальн*"},
    {Idea::most, "max|tmax|maxim*|massim*|longest|allowable|allowed|possible|максимальн*"},
    {Idea::crash,
     "crash*|crashcost|shortened|emergency|limite|ruptura|expedit*|rush|fast|fastest|accel*|aceler*"
     "|beschleunigt*|verkurzt*|urgen*|intensiv*|"
     "quiebre|verkort*|forcer*|"
     "choque|tope|compress*|comprimid*|reduced|reduit*|reducid*|reduzid*|ridott*|versneld*|"
     "graniczn*|skrocon*|ускорен*"},
    {Idea::reduction,
     "reduction|crashable|reduccion|reducao|riduzione|saving|saved|shortening|*verkurzung"},
    {Idea::cost,
     "cost|costs|normalcost|crashcost|surcout|coste|costes|costo|costos|costi|cout|couts|custo*|*"
     "kosten|kost|*kostnad|koszt*|"
     "naklady|price|maliyet*|стоимость|затраты|κοστοσ"},
    {Idea::slope, "slope|gradient|marginal|pente|pendiente|pendenza|*steigung|grenzkosten"},
    {Idea::per, "per|each|pro|par|por|je|al|daily|weekly|unitario|unitaire"},
    {Idea::unit, "unit|units|period|periods|ze|zeiteinheit|daily|weekly|unitario|unitaire"},
    {Idea::extra,
     "extra|additional|added|increase|incremental|delta|mehrkosten|zusatz*|surcout|adicional"},
    {Idea::other,
     "early|earliest|late|latest|es|ef|ls|lf|float|slack|buffer|wait|waiting|variance|var|"
     "deviation|sd|std|sigma|"
     "critical|resource*|actual|remaining|baseline|date|dates|datum|fecha|percent|progress|"
     "status|note|notes|comment*|remark*|owner|assign*|responsa*|responsib*|priority|crew|"
     "workers|count|indirect|effort|work|lead|faz|fez|saz|sez|fruh*|spat*|*puffer|marge|holgura|"
     "folga|ressource*|recurso*|bemerkung*|kommentar*|verantwortlich*"}};

// These mean something other than their words do.
constexpr Entry kPhrases[] = {
    {Idea::successor,
     "followed by|required for|required by|prerequisite for|prerequisite to|predecessor of|"
     "predecessor to|precede a|must precede|activity after|activities after|tasks after|"
     "needed for|needed by"},
    {Idea::predecessor,
     "blocked by|waits for|must follow|successor of|activity before|activities before|"
     "tasks before|dependent on|waits on|waiting on|waiting for|work before|starts after|start "
     "after"},
    {Idea::other,
     "number of pred|no of pred|number of succ|no of succ|num pred|num succ|n pred|n succ"},
    {Idea::arrow, "i j|from to"},
    {Idea::outline, "outline level|gliederungsebene|nivel de esquema|niveau hierarchique"},
    {Idea::reduction,
     "crash by|crashed by|shorten by|shortened by|reduce by|reduced by|can be crashed|can be "
     "shortened|can be reduced|can be cut"}};

struct Vocabulary {
  std::multimap<std::string_view, Idea> whole;
  std::vector<Entry> starts;
  std::vector<Entry> parts;
};

const Vocabulary& vocabulary() {
  static const Vocabulary built = [] {
    Vocabulary result;
    for (auto [idea, words] : kWords) {
      while (!words.empty()) {
        const std::string_view word = take_until(words, "|");
        if (word.starts_with('*')) {
          result.parts.push_back({idea, word.substr(1)});
        } else if (word.ends_with('*')) {
          result.starts.push_back({idea, word.substr(0, word.size() - 1)});
        } else {
          result.whole.emplace(word, idea);
        }
      }
    }
    return result;
  }();
  return built;
}

// "CrashTime2" becomes "Crash Time 2", and "$/day" "$ per day".
std::string spaced(std::string_view header) {
  std::string result;
  for (const char c : header) {
    const char last = result.empty() ? ' ' : result.back();
    if (last >= 'a' && last <= 'z' && ((c >= 'A' && c <= 'Z') || is_digit(c))) result += ' ';
    result += c == '/' ? " per " : std::string(1, c);
  }
  return result;
}

}  // namespace

HeaderWords::HeaderWords(std::string_view header) {
  if (header == "#") add(Idea::id);
  if (header.starts_with("#succ") || header.starts_with("# of")) add(Idea::other);
  if (header.find('%') != kNowhere) add(Idea::other);
  if (header.size() > kLongestHeader) return;
  std::string words = words_of(spaced(header));
  // "Work" alone is effort.
  if (const std::size_t place = words.find("work day"); place != kNowhere)
    words.erase(place + std::string_view("work").size(), 1);
  if (is_one_of(words, "delay|delay days")) add(Idea::lag);
  const bool min_is_unit = lower_case(header).find("(min") != kNowhere || words.ends_with("in min");
  // "Can be crashed to" gives a time, not a saving.
  const bool phrase = !words.ends_with("ed to") && add_phrases(words);
  for (std::string_view rest = words; !rest.empty(); ++word_count_) {
    last_word_ = take_until(rest, " ");
    if (!phrase || has(Idea::reduction) || has(Idea::arrow)) add_word(last_word_, min_is_unit);
  }
  const bool sign =
      header.find('$') != kNowhere || header.find("€") != kNowhere || header.find("£") != kNowhere;
  if (sign && (has(Idea::crash) || has(Idea::normal))) add(Idea::cost);
  if (has(Idea::cost) && (words.starts_with("unit ") || words.ends_with(" a " + last_word_) ||
                          words.ends_with(" one " + last_word_)))
    add(Idea::per);
  // Like "Maximum crash time", these are the shortest time in one book and the saving in another.
  if (has(Idea::crash) && !has(Idea::cost) &&
      ((words.find("limit") != kNowhere && words.find("limite") == kNowhere) ||
       words.find("available") != kNowhere))
    add(Idea::most);
}

bool HeaderWords::add_phrases(const std::string& words) {
  const std::string padded = " " + words;
  for (auto [idea, phrases] : kPhrases) {
    while (!phrases.empty()) {
      const std::size_t place = padded.find(take_until(phrases, "|"));
      if (place == kNowhere || padded[place - 1] != ' ') continue;
      add(idea);
      return true;
    }
  }
  return false;
}

void HeaderWords::add_word(std::string_view word, bool min_is_unit) {
  const Vocabulary& known = vocabulary();
  const bool short_unit =
      word.size() == 1 && (word_count_ == 0 || word == "s" || word == "j" || word == "w");
  if (!time_unit(word).empty() && !short_unit && (word != "min" || min_is_unit)) {
    unit_ = time_unit(word);
    return add(Idea::unit);
  }
  const auto [first, last] = known.whole.equal_range(word);
  for (auto entry = first; entry != last; ++entry) add(entry->second);
  if (first != last || is_digits(word) || !currency(word).empty()) return;
  bool found = false;
  const auto try_stem = [&](Idea idea, bool matches) {
    if (matches) add(idea);
    found = found || matches;
  };
  for (const Entry& stem : known.starts) try_stem(stem.idea, word.starts_with(stem.words));
  for (const Entry& stem : known.parts) try_stem(stem.idea, word.find(stem.words) != kNowhere);
  if (!found) add(Idea::unknown);
}

}  // namespace cpmtrace::tabular
