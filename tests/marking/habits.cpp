#include "marking/habits.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <numeric>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "document/workbook_writer.hpp"
#include "model/costs.hpp"
#include "model/schedule.hpp"
#include "system/worksheet_file.hpp"

namespace cpmtrace::testing {
namespace {

Names parts_of(std::string_view list) {
  Names parts;
  while (!list.empty()) parts.emplace_back(take_until(list, "|"));
  return parts;
}

std::string any_of(std::string_view choices, Random& random) {
  const Names parts = parts_of(choices);
  return parts[random.below(parts.size())];
}

// Activity, the six columns, and the labels of the two results.
constexpr std::string_view kPassWords[] = {
    "Activity|ES|EF|LS|LF|TF|FF|Project duration|Critical path",
    ("Task|Early Start|Early Finish|Late Start|Late Finish|Slack|Free slack|Duration:|Critical "
     "path(s)"),
    ("Act.|E.S.T.|E.F.T.|L.S.T.|L.F.T.|Float (total)|Float (free)|Minimum completion time|Critical "
     "paths"),
    ("Job|Earliest start time|Earliest finish time|Latest start time|Latest finish time|Total "
     "float|Free float|Project length|Longest path"),
    "Vorgang|FAZ|FEZ|SAZ|SEZ|GP|FP|Projektdauer|Kritischer Pfad",
    ("Tâche|Début au plus tôt|Fin au plus tôt|Début au plus tard|Fin au plus tard|Marge "
     "totale|Marge libre|Durée du projet|Chemin critique"),
    "Actividad|IC|TC|IL|TL|Holgura total|Holgura libre|Duración del proyecto|Ruta crítica",
    "Czynność|NWR|NWZ|NPR|NPZ|ZC|ZS|Czas trwania|Ścieżka krytyczna",
    ("Работа|Раннее начало|Раннее окончание|Позднее начало|Позднее окончание|Полный "
     "резерв|Свободный резерв|Продолжительность|Критический путь"),
    ("Shughuli|Mwanzo wa mapema|Mwisho wa mapema|Mwanzo wa kuchelewa|Mwisho wa kuchelewa|Nafasi "
     "yote|Nafasi huru|Muda wa mradi|Njia muhimu")};

// Step, shorten, lengthen, by, duration; a step's cost, the running extra, the direct and the total
// cost; the critical paths; and the labels of the two results.
constexpr std::string_view kCrashWords[] = {
    ("Step|Shorten|Lengthen|By|Duration|Cost|Cumulative cost|Direct cost|Total cost|Critical "
     "path(s)|Final duration|Cost"),
    ("Iteration|Activities to crash|Uncrash|Time saved|Project duration|Crash cost|Total crash "
     "cost|Project cost|Total project cost|Critical paths|Minimum duration|Total crashing cost"),
    ("#|Activity crashed|Relaxed|Weeks|New length|Added cost|Running total|Cost|Total|Critical "
     "path|Project duration|Minimum cost"),
    ("Schritt|Verkürzte Vorgänge|Verlängert|um|Projektdauer|Mehrkosten|Kosten kumuliert|Direkte "
     "Kosten|Gesamtkosten|Kritische Pfade|Dauer|Kosten"),
    ("Étape|Tâches réduites|Tâches rallongées|Réduction|Durée|Surcoût|Surcoût cumulé|Coût "
     "direct|Coût total|Chemins critiques|Durée finale|Coût"),
    ("Paso|Acortar|Alargar|Días|Duración|Costo adicional|Costo acumulado|Costo directo|Costo "
     "total|Rutas críticas|Duración final|Costo"),
    ("Hatua|Punguza|Ongeza|Kwa|Muda|Gharama ya hatua|Gharama limbikizi|Gharama halisi|Gharama "
     "zote|Njia muhimu|Muda wa mwisho|Gharama ya mwisho")};

// Step, path, set, amount, delta, W, flow, times, duration.
constexpr std::string_view kLabellingWords[] = {
    "Step|Path|Labelled set|Amount|Delta|W|Q|Times|Duration",
    "No.|Augmenting path|Labelled events|ε|δ|Work|Flow value|v|T",
    "Schritt|Weg|Markierte Knoten|eps|delta|W|Fluss|Zeiten|Projektdauer"};

template <std::size_t kCount>
Names any_words(const std::string_view (&languages)[kCount], Random& random) {
  return parts_of(languages[random.below(kCount)]);
}

std::string as_text(const Rows& rows, char separator) {
  std::string text;
  for (const Names& row : rows) {
    Names cells = row;
    for (std::string& cell : cells) {
      if (cell.find_first_of(",;") != kNowhere) cell = fmt::format("\"{}\"", cell);
    }
    text += join(cells, std::string(1, separator)) + "\r\n";
  }
  return text;
}

std::string as_utf16(std::string_view text) {
  std::string bytes = "\xFF\xFE";
  while (const auto character = take_character(text)) {
    bytes += static_cast<char>(*character & 0xFFU);
    bytes += static_cast<char>(*character >> 8U);
  }
  return bytes;
}

// The table and the results: together, or on sheets of their own; perhaps after a title or a note.
Paper laid_out(Rows table, const Rows& results, Random& random) {
  Paper paper;
  if (random.one_in(5)) paper.sheets.push_back({{"My working is on the next sheet"}});
  if (random.one_in(4)) table.insert(table.begin(), {{"Operations research, sheet 3"}, {}});
  paper.sheets.push_back(std::move(table));
  if (random.one_in(5)) {
    paper.sheets.push_back(results);
    return paper;
  }
  Rows& rows = paper.sheets.back();
  if (random.one_in(2)) rows.emplace_back();
  rows.insert(rows.end(), results.begin(), results.end());
  return paper;
}

std::string paths_text(const std::vector<Names>& paths, std::string_view within,
                       std::string_view between) {
  Names texts;
  for (const Names& path : paths) texts.push_back(join(path, within));
  return join(texts, between);
}

// Every path through a project, as the activities on it.
std::vector<std::vector<ArcIndex>> all_paths(const Project& project) {
  std::set<std::vector<ArcIndex>> paths;
  std::vector<ArcIndex> path;
  const std::function<void(NodeIndex)> extend = [&](NodeIndex node) {
    if (node == project.network().last()) paths.insert(path);
    for (const ArcIndex arc : project.network().arcs_from(node)) {
      if (!project.is_dummy(arc)) path.push_back(arc);
      extend(project.network().arc(arc).head);
      if (!project.is_dummy(arc)) path.pop_back();
    }
  };
  extend(project.network().first());
  return {paths.begin(), paths.end()};
}

class CrashingTable {
 public:
  CrashingTable(Case& given, const std::vector<Deed>& deeds)
      : project_(given.project),
        random_(given.random),
        words_(any_words(kCrashWords, random_)),
        paths_(all_paths(project_)) {
    const std::vector<Number> normal = normal_times(project_);
    states_.push_back({.times = {earliest_times(project_.network(), normal).back()},
                       .durations = {normal.begin(), normal.end()},
                       .objective = normal_cost(project_)});
    for (const Deed& deed : deeds) {
      if (!deed.sends) states_.push_back(deed);
    }
    table_.resize(states_.size() + 1);
  }

  Paper write() {
    const std::string between = any_of(" |, |+| & | and ", random_);
    const std::string nothing = any_of("|-|none", random_);
    const auto listed = [&](const std::vector<ArcIndex>& arcs) {
      return arcs.empty() ? nothing : join(arc_names(project_, arcs), between);
    };
    if (!random_.one_in(4)) add(words_[0], [](std::size_t k) { return std::to_string(k); });
    add(words_[1], [&](std::size_t k) { return listed(states_[k].shortened); });
    const auto lengthens = [](const Deed& deed) { return !deed.lengthened.empty(); };
    if (std::any_of(states_.begin(), states_.end(), lengthens) || random_.one_in(3))
      add(words_[2], [&](std::size_t k) { return listed(states_[k].lengthened); });
    const bool has_paths = paths_.size() <= 8 && random_.one_in(3);
    if (!has_paths || random_.one_in(2)) add_lengths();
    add_costs();
    if (has_paths) add_paths();
    if (!has_paths && !random_.one_in(3)) table_.erase(table_.begin() + 1);

    const Deed& last = states_.back();
    const bool is_extra = words_[11].find("crashing") != kNowhere;
    return laid_out(table_,
                    {{words_[10], last.times.back().str() + any_of("| weeks", random_)},
                     {words_[11], money(last.objective - (is_extra ? normal_cost(project_) : 0))}},
                    random_);
  }

 private:
  void add(const std::string& header, const std::function<std::string(std::size_t)>& cell) {
    table_[0].push_back(header);
    for (std::size_t k = 0; k < states_.size(); ++k) table_[k + 1].push_back(cell(k));
  }

  std::string money(const Time& amount) const {
    return currency_ + (rounds_ ? amount.constant().decimal(0) : amount.str());
  }

  void add_lengths() {
    add(words_[3], [&](std::size_t k) { return k == 0 ? "" : states_[k].delta.str(); });
    const std::string arrow = any_of("|| -> |→", random_);
    add(words_[4], [&](std::size_t k) {
      return (k == 0 || arrow.empty() ? "" : states_[k - 1].times.back().str() + arrow) +
             states_[k].times.back().str();
    });
    if (paths_.size() > 8 || !random_.one_in(3)) return;
    const std::string between = any_of("; |, | and | / ", random_);
    add(words_[9], [&](std::size_t k) {
      std::vector<Names> critical;
      for (const auto& path : paths_) {
        if (length_of(path, k) == states_[k].times.back())
          critical.push_back(arc_names(project_, path));
      }
      return paths_text(critical, "-", between);
    });
  }

  void add_costs() {
    const auto cost_of = [this](std::size_t sense, std::size_t k) -> std::string {
      const Time& direct = states_[k].objective;
      if (sense == 0) return k == 0 ? "" : money(direct - states_[k - 1].objective);
      return money(
          direct - (sense == 1 ? normal_cost(project_) : 0) +
          (sense == 3 ? project_costs(project_.problem(), states_[k].times.back().constant()).sum()
                      : 0));
    };
    for (std::size_t sense = 0; sense < 4; ++sense) {
      if (random_.one_in(2))
        add(words_[5 + sense], [&](std::size_t k) { return cost_of(sense, k); });
    }
  }

  Time length_of(const std::vector<ArcIndex>& path, std::size_t state) const {
    Time length;
    for (const ArcIndex arc : path) length += states_[state].durations[arc];
    return length;
  }

  void add_paths() {
    const std::string within = any_of("-| ", random_);
    for (const auto& path : paths_)
      add(join(arc_names(project_, path), within),
          [&](std::size_t k) { return length_of(path, k).str(); });
  }

  const Project& project_;
  Random& random_;
  Names words_;
  std::vector<std::vector<ArcIndex>> paths_;
  std::string currency_ = any_of("||$|€", random_);
  bool rounds_ = random_.one_in(2);
  std::vector<Deed> states_;
  Rows table_;
};

// A name for each event: ours, or the student's own.
Names event_numbers(const Project& project, Random& random) {
  const Network& network = project.network();
  Names names(network.node_count());
  const bool is_own = !project.in_arrow_form() && random.one_in(2);
  const std::size_t first = random.below(2);
  for (std::size_t place = 0; place < names.size(); ++place) {
    std::vector<NodeIndex> ready;
    for (NodeIndex node = 0; node < names.size(); ++node) {
      const auto arcs = network.arcs_into(node);
      const auto is_named = [&](ArcIndex arc) { return !names[network.arc(arc).tail].empty(); };
      if (names[node].empty() && std::all_of(arcs.begin(), arcs.end(), is_named))
        ready.push_back(node);
    }
    const NodeIndex node = ready[is_own ? random.below(ready.size()) : 0];
    names[node] = is_own ? std::to_string(first + place) : network.node_name(node);
  }
  return names;
}

}  // namespace

std::string Paper::shown() const {
  std::string text;
  for (const Rows& rows : sheets) text += as_text(rows, '|') + "=====\n";
  return text;
}

Worksheet handed_in(const Paper& paper, Random& random) {
  if (paper.sheets.size() > 1 || random.one_in(5)) {
    std::vector<WorkbookSheet> sheets;
    for (const Rows& rows : paper.sheets) {
      Table table;
      for (const Names& row : rows)
        table.columns.resize(std::max(table.columns.size(), row.size()));
      for (const Names& row : rows) {
        auto& cells = table.rows.emplace_back(table.columns.size());
        for (std::size_t k = 0; k < row.size(); ++k) cells[k].text = row[k];
      }
      sheets.push_back(
          {fmt::format("Sheet{}", sheets.size() + 1), {{.blocks = {std::move(table)}}}});
    }
    return worksheet_from_bytes(to_workbook(sheets), "work.xlsx");
  }
  std::string text = as_text(paper.sheets[0], ",;\t"[random.below(3)]);
  if (random.one_in(4)) text = lower_case(text);
  const std::size_t encoding = random.below(3);
  return worksheet_from_bytes(encoding == 0   ? text
                              : encoding == 1 ? "\xEF\xBB\xBF" + text
                                              : as_utf16(text),
                              "work.csv");
}

Problem course_problem(Random& random, Kind kind) {
  Problem problem;
  for (int k = 0; k < 10; ++k) {
    Activity activity{.id = std::string(1, static_cast<char>('A' + k)),
                      .duration = random.between(2, 9)};
    std::set<std::string> after;
    for (int count = k < 3 ? 0 : random.between(1, 2); count > 0; --count)
      after.insert(problem.activities[random.between(std::max(0, k - 5), k - 1)].id);
    activity.after.assign(after.begin(), after.end());
    if (kind == Kind::time_cost) {
      activity.crash_duration = std::max<Number>(1, activity.duration - random.between(1, 3));
      activity.cost = 100 * random.between(5, 30);
      activity.slope =
          Number(100 * random.between(1, 12)) / (activity.duration - *activity.crash_duration);
    }
    activity.divisible = kind == Kind::divisible && (k % 3 == 0 || random.one_in(5));
    if (activity.divisible) activity.duration = 0;
    problem.activities.push_back(std::move(activity));
  }
  if (kind == Kind::divisible) problem.work = random.between(40, 90);
  return problem;
}

PassTable work_passes(const Problem& problem, const PassSlip& slip) {
  const auto& activities = problem.activities;
  PassTable table{std::vector<PassRow>(activities.size())};
  auto& rows = table.rows;
  const auto put = [&](std::size_t k, std::size_t column, const Number& value) {
    rows[k][column] = value + (k == slip.activity && column == slip.column ? slip.error : 0);
  };
  const auto precedes = [&](std::size_t a, std::size_t b) {
    return std::count(activities[b].after.begin(), activities[b].after.end(), activities[a].id) > 0;
  };
  const auto is_last = [&](std::size_t k) {
    for (std::size_t other = k; other < rows.size(); ++other) {
      if (precedes(k, other)) return false;
    }
    return true;
  };
  for (std::size_t k = 0; k < rows.size(); ++k) {
    std::optional<Number> start;
    for (std::size_t other = 0; other < k; ++other) {
      if (precedes(other, k)) start = std::max(start.value_or(rows[other][1]), rows[other][1]);
    }
    put(k, 0, start.value_or(0));
    put(k, 1, rows[k][0] + activities[k].duration);
    if (is_last(k)) table.duration = std::max(table.duration, rows[k][1]);
  }
  for (std::size_t k = rows.size(); k-- > 0;) {
    std::optional<Number> finish;
    std::optional<Number> next;
    for (std::size_t other = k; other < rows.size(); ++other) {
      if (!precedes(k, other)) continue;
      finish = std::min(finish.value_or(rows[other][2]), rows[other][2]);
      next = std::min(next.value_or(rows[other][0]), rows[other][0]);
    }
    put(k, 3, finish.value_or(table.duration));
    put(k, 2, rows[k][3] - activities[k].duration);
    put(k, 4, rows[k][2] - rows[k][0]);
    put(k, 5, next.value_or(table.duration) - rows[k][1]);
  }
  const Project project(problem);
  for (const auto& path : all_paths(project)) {
    bool is_critical = true;
    for (std::size_t k = 0; k < path.size(); ++k)
      is_critical = is_critical && rows[path[k]][4] == 0 &&
                    (k == 0 || rows[path[k]][0] == rows[path[k - 1]][1] || slip.error != 0);
    if (is_critical) table.critical_paths.push_back(arc_names(project, path));
  }
  return table;
}

Paper plain_passes(const Problem& problem, const PassTable& table) {
  Rows rows{parts_of("Activity|ES|EF|LS|LF|TF|FF")};
  for (std::size_t k = 0; k < table.rows.size(); ++k) {
    Names& row = rows.emplace_back(Names{problem.activities[k].id});
    for (const Number& value : table.rows[k]) row.push_back(value.str());
  }
  rows.push_back({"Project duration", table.duration.str()});
  rows.push_back({"Critical path", paths_text(table.critical_paths, "-", "; ")});
  return {{rows}};
}

Paper passes_by_habit(const Problem& problem, const PassTable& table, Random& random) {
  const Names words = any_words(kPassWords, random);
  const int first_day = random.one_in(4) ? 1 : 0;
  const std::string zero = any_of("0|0|0|-|nil|–", random);
  const std::string star = any_of("|||*| (critical)", random);
  const bool repeats_data = random.one_in(3);
  std::vector<std::size_t> order{0, 1, 2, 3, 4, 5};
  if (random.one_in(3)) std::swap(order[1], order[2]);
  if (random.one_in(4)) std::swap(order[4], order[5]);

  Rows rows{{words[0]}};
  if (repeats_data)
    rows[0].insert(rows[0].end(),
                   {any_of("Duration|d|Days", random), any_of("Predecessors|Needs|Kabla", random)});
  for (const std::size_t column : order) rows[0].push_back(words[1 + column]);
  for (std::size_t k = 0; k < table.rows.size(); ++k) {
    const Activity& activity = problem.activities[k];
    Names& row = rows.emplace_back(Names{activity.id + (table.rows[k][4] == 0 ? star : "")});
    if (repeats_data) row.insert(row.end(), {activity.duration.str(), join(activity.after, ", ")});
    for (const std::size_t column : order) {
      const Number value = table.rows[k][column] + (column == 0 || column == 2 ? first_day : 0);
      row.push_back(column > 3 && value == 0 ? zero : value.str());
    }
  }
  const Rows results{{words[7], table.duration.str() + any_of("| days", random)},
                     {words[8], paths_text(table.critical_paths, any_of("-| -> |→| |", random),
                                           any_of("; |, | and ", random))}};
  if (!random.one_in(6)) return laid_out(rows, results, random);
  // The forward pass on one sheet, and the rest on another.
  Rows rest = rows;
  for (std::size_t k = 0; k < rows.size(); ++k) {
    rows[k].resize(rows[k].size() - 4);
    rest[k].erase(rest[k].begin() + 1, rest[k].end() - 4);
  }
  Paper paper = laid_out(rest, results, random);
  paper.sheets.insert(paper.sheets.begin(), rows);
  return paper;
}

Worksheet passes_by_own_events(const Project& project, Random& random) {
  const Schedule schedule(project, normal_times(project));
  std::vector<std::size_t> numbers(project.network().node_count());
  std::iota(numbers.begin(), numbers.end(), random.below(2));
  random.shuffle(numbers);
  Rows rows{parts_of("Event|Earliest time|Latest time")};
  for (NodeIndex node = 0; node < numbers.size(); ++node)
    rows.push_back(
        {std::to_string(numbers[node]), schedule.early(node).str(), schedule.late(node).str()});
  return handed_in({{rows}}, random);
}

Paper crashing_by_habit(Case& given, const std::vector<Deed>& deeds) {
  return CrashingTable(given, deeds).write();
}

Paper labellings_by_habit(Case& given, const std::vector<Deed>& deeds) {
  Random& random = given.random;
  const Names words = any_words(kLabellingWords, random);
  const Names names = event_numbers(given.project, random);
  const bool gives_other_side = random.one_in(3);
  const bool keeps_origin = given.run.method == Method::jewell && random.one_in(2);
  const bool omits_covers = random.one_in(3);
  Rows rows{words};
  Time origin;
  for (const Deed& deed : deeds) {
    if (deed.sends && deed.location && omits_covers && random.one_in(2)) continue;
    Names path;
    for (const NodeIndex node : deed.events) path.push_back(names[node]);
    Names set;
    Names times;
    if (!deed.sends && keeps_origin && deed.set.contains(0)) origin += deed.delta;
    for (NodeIndex node = 0; !deed.sends && node < names.size(); ++node) {
      if (deed.set.contains(node) != gives_other_side) set.push_back(names[node]);
      times.push_back(fmt::format("{}: {}", names[node], deed.times[node] + origin));
    }
    rows.push_back({std::to_string(rows.size()), join(path, "-"),
                    deed.sends ? "" : "{" + join(set, ", ") + "}",
                    deed.sends ? deed.amount.str() : "", deed.sends ? "" : deed.delta.str(),
                    deed.objective.str(), deed.flow.str(), join(times, "; "),
                    deed.times.back().str()});
  }
  Rows results{{"Answer"}, {"Duration", deeds.back().times.back().str()}};
  Time left = given.project.problem().work.value_or(0);
  for (ArcIndex arc = 0; arc < given.project.problem().activities.size(); ++arc) {
    if (!given.project.is_location(arc)) continue;
    const Time part = std::min(left, deeds.back().durations[arc]);
    left -= part;
    results.push_back({given.project.arc_name(arc), part.str()});
  }
  return laid_out(rows, results, random);
}

}  // namespace cpmtrace::testing
