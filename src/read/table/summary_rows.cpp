// Each sign of an outline (levels, parents, outline numbers, indentation) is one reading of which
// rows are parts of which. It is checked against the data: a summary has no duration or that of its
// parts, and no link to them. The stronger the sign, the less the data must say.
#include "read/table/summary_rows.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "read/cells/words.hpp"
#include "read/problem_rules.hpp"
#include "read/table/amounts.hpp"
#include "read/table/columns.hpp"
#include "read/table/details.hpp"

namespace cpmtrace::tabular {
namespace {

enum class Evidence {
  stated,  // By a column that is there for it.
  shown,   // By outline numbers, or by clear indentation.
  hinted,  // By what often means nothing, so the durations must bear it out.
  spelt,   // By ids such as B, B1 and B2, which only a missing duration bears out.
};

struct Nesting {
  std::vector<std::size_t> parents;
  Evidence evidence;
  std::string sign;  // For messages.
};

constexpr const char* kIndentation = "the indentation of ";

enum class Verdict { work, summary, unclear };

// "2.1" for "2.1.", "2.1.0" and "2.1 Base". Only in a column headed as an outline may it be a word.
std::string_view outline_number(std::string_view text, bool is_headed) {
  text = text.substr(0, std::min<std::size_t>(text.find(' '), 200));
  if (text.ends_with('.') || text.ends_with(')')) text.remove_suffix(1);
  while (text.ends_with(".0") || text.ends_with(",0")) text.remove_suffix(2);
  return is_headed || is_code(text) ? text : "";
}

// The number one level up, or nothing.
std::string outline_above(std::string number, bool is_headed) {
  const std::size_t mark = number.find_last_of(is_headed ? ".,-_" : ".,");
  if (mark != kNowhere) return number.substr(0, mark);
  // 1100 is a part of 1000.
  const std::size_t last = number.find_last_not_of('0');
  if (!is_headed || !is_digits(number) || number.size() < 3 || last == 0 || last == kNowhere)
    return "";
  number[last] = '0';
  return number;
}

// Bullets push a name in as spaces do.
std::size_t depth_of(const Row& row, std::size_t column) {
  std::size_t depth = row.indent(column);
  std::string_view text = row[column];
  if (text.empty() || is_ascii_letter(text.front()) || is_digit(text.front())) return depth;
  constexpr std::u32string_view kBullets = U"-–—•·◦>↳└├─";
  while (kBullets.find(take_character(text).value_or(0)) != kNowhere) depth += 2;
  return depth;
}

class SummaryFinder {
 public:
  SummaryFinder(const Outline& table, const Roles& roles, LinkReader& ids,
                const ReadOptions& options, Plan& plan)
      : table_(table),
        roles_(roles),
        ids_(ids),
        plan_(plan),
        rows_(plan.problem.activities),
        time_(roles.has(Role::duration) ? roles.column_of(Role::duration)
                                        : roles.column_of(Role::likely)),
        marks_(roles.columns_of(Role::milestone)),
        insists_(reads_as(options, "summaries")) {
    for (const std::size_t column : roles.columns_of(Role::summary)) marks_.push_back(column);
  }

  void find() {
    for (const Nesting& nesting : nestings()) {
      if (adopt(nesting)) break;
    }
    find_headings();
  }

 private:
  using Rows = std::vector<std::size_t>;

  // The likeliest first.
  std::vector<Nesting> nestings() {
    std::vector<Nesting> found;
    const auto add = [&](Rows parents, Evidence evidence, std::size_t column, const char* sign) {
      if (std::any_of(parents.begin(), parents.end(),
                      [](std::size_t row) { return row != kNowhere; }))
        found.push_back({std::move(parents), evidence,
                         fmt::format("{}{}", sign, column_label(table_, column))});
    };
    for (std::size_t column = 0; column < table_.width(); ++column) {
      const Role role = roles_[column].value_or(Role::skip);
      const Header& header = table_.headers[column];
      const bool labels = holds_labels(column);
      const bool unused = role == Role::skip;
      if (role == Role::level) add(by_level(column), Evidence::stated, column, "");
      if (role == Role::parent) add(by_parent(column), Evidence::stated, column, "");
      if (role == Role::outline) add(by_number(column), Evidence::stated, column, "");
      if (labels || (unused && !header.role && (column == 0 || header.mentions(Idea::outline))))
        add(by_number(column), Evidence::shown, column, "the numbers in ");
      if (labels) {
        auto [parents, evidence] = by_indentation(column);
        add(std::move(parents), evidence, column, kIndentation);
        if (!unused) add(by_column(column), Evidence::hinted, column, "the gaps in ");
      }
      if (unused && header.mentions(Idea::level))
        add(by_level(column), evidence_of_levels(column), column, "");
      if (role == Role::id) add(by_spelling(), Evidence::spelt, column, "the ids in ");
    }
    std::stable_sort(found.begin(), found.end(),
                     [](const Nesting& a, const Nesting& b) { return a.evidence < b.evidence; });
    return found;
  }

  Rows by_level(std::size_t column) const {
    Rows levels(rows_.size(), kNowhere);
    for (std::size_t k = 0; k < rows_.size(); ++k) {
      const std::string_view level = without_point_zero(table_[k][column]);
      if (is_digits(level) && level.size() < 6) levels[k] = std::stoul(std::string(level));
      if (levels[k] == kNowhere) levels[k] = k == 0 ? 0 : levels[k - 1];
    }
    return parents_by_level(levels);
  }

  // A parent may go by any of its labels. One that has no row is only a label itself.
  Rows by_parent(std::size_t column) {
    std::map<std::string_view, std::size_t> labelled;
    for (std::size_t other = 0; other < table_.width(); ++other) {
      for (std::size_t k = 0; holds_labels(other) && roles_[other] != Role::id && k < rows_.size();
           ++k)
        labelled.emplace(table_[k][other], k);
    }
    Rows parents(rows_.size(), kNowhere);
    for (std::size_t k = 0; k < rows_.size(); ++k) {
      const std::string_view cell = table_[k][column];
      if (cell.empty()) continue;
      const auto by_label = labelled.find(cell);
      const std::size_t parent =
          ids_.find(cell).value_or(by_label == labelled.end() ? k : by_label->second);
      if (parent != k) parents[k] = parent;
    }
    return parents;
  }

  bool holds_labels(std::size_t column) const {
    const std::optional<Role> role =
        roles_[column] == Role::skip ? table_.headers[column].role : roles_[column];
    return role == Role::id || role == Role::name;
  }

  // "Level" may also be a skill, or how many activities must come first. An outline steps down one
  // level at a time, and has deep rows that wait for nothing.
  Evidence evidence_of_levels(std::size_t column) const {
    std::vector<bool> waits(rows_.size());
    for (const Plan::Link& link : plan_.links) waits[link.later] = true;
    bool has_free_part = false;
    for (std::size_t k = 1; k < rows_.size(); ++k) {
      const std::string_view level = table_[k][column];
      const std::string_view above = table_[k - 1][column];
      if (level.size() != 1 || above.size() != 1 || level < table_[0][column] ||
          level[0] > above[0] + 1)
        return Evidence::hinted;
      has_free_part = has_free_part || (level > table_[0][column] && !waits[k]);
    }
    return has_free_part && HeaderWords(table_.header_texts[column]).is_one_word()
               ? Evidence::shown
               : Evidence::hinted;
  }

  Rows by_number(std::size_t column) const {
    const bool is_headed =
        table_.headers[column].mentions(Idea::outline) || roles_[column] == Role::outline;
    std::size_t k = 0;
    while (k < rows_.size() && !is_headed && table_[k][column].find('.') == kNowhere &&
           table_[k][column].find(',') == kNowhere)
      ++k;
    if (k == rows_.size()) return {};
    NameIndex numbers(rows_.size());
    Rows owners;
    for (k = 0; k < rows_.size(); ++k) {
      if (numbers.insert(outline_number(table_[k][column], is_headed)).second) owners.push_back(k);
    }
    // Schedulers put the whole project first, as 0 or without a number. A start has links.
    const auto touches_first = [](const Plan::Link& link) {
      return link.earlier == 0 || link.later == 0;
    };
    const bool has_root = is_headed && (table_[0][column] == "0" || table_[0][column].empty()) &&
                          !plan_.links.empty() &&
                          std::none_of(plan_.links.begin(), plan_.links.end(), touches_first);
    Rows parents(rows_.size(), kNowhere);
    for (k = 0; k < rows_.size(); ++k) {
      std::string number(outline_number(table_[k][column], is_headed));
      while (parents[k] == kNowhere &&
             !(number = outline_above(std::move(number), is_headed)).empty()) {
        if (const auto slot = numbers.find(number)) parents[k] = owners[*slot];
      }
      if (has_root && k > 0 && parents[k] == kNowhere) parents[k] = 0;
    }
    return parents;
  }

  std::pair<Rows, Evidence> by_indentation(std::size_t column) const {
    std::size_t k = 0;
    for (std::size_t above = SIZE_MAX; k < rows_.size(); ++k) {
      const std::size_t depth = depth_of(table_[k], column);
      if (depth > std::exchange(above, depth)) break;
    }
    if (k >= rows_.size()) return {{}, Evidence::hinted};
    Rows levels;
    Rows edges[2];  // Where the text starts and ends in the line.
    bool is_clear = true;
    bool is_padded = false;
    for (k = 0; k < rows_.size(); ++k) {
      const Row row = table_[k];
      levels.push_back(depth_of(row, column));
      is_clear = is_clear && (k == 0 || levels[k] != levels[k - 1] + 1);
      is_padded = is_padded || row.indent(column) != table_[0].indent(column);
      std::size_t start = row.indent(column);
      for (std::size_t before = 0; before < column; ++before)
        start += row.indent(before) + row[before].size();
      edges[0].push_back(start);
      edges[1].push_back(start + row[column].size());
    }
    // Spaces that line a column up are no indentation.
    for (const Rows& edge : edges) {
      if (is_padded && std::count(edge.begin(), edge.end(), edge.front()) == std::ssize(edge))
        is_clear = false;
    }
    return {parents_by_level(levels), is_clear ? Evidence::shown : Evidence::hinted};
  }

  // A phase may have its name one column to the left of the tasks' names, or they theirs to the
  // right.
  Rows by_column(std::size_t column) const {
    const auto is_spare = [&](std::size_t other) {
      return other < roles_.size() && roles_[other] == Role::skip;
    };
    if (!is_spare(column - 1) && !is_spare(column + 1)) return {};
    Rows levels;
    for (std::size_t k = 0; k < rows_.size(); ++k) {
      const Row row = table_[k];
      const bool right =
          is_spare(column + 1) && !row[column + 1].empty() && !is_amount(row[column + 1]);
      levels.push_back(!row[column].empty() ? 1 : right ? 2 : 0);
    }
    return parents_by_level(levels);
  }

  Rows by_spelling() const {
    Rows parents;
    for (std::size_t head = 0, k = 1; k < rows_.size(); ++k) {
      const std::string_view stem = rows_[head].id;
      const std::string_view id = rows_[k].id;
      // B1 follows B, and 101 or 110 follows 100.
      const bool is_round = stem.size() > 2 && stem.ends_with("00") && id.size() == stem.size() &&
                            id.starts_with(stem.substr(0, stem.size() - 2)) && !is_timed(head);
      const bool extends =
          !is_digit(stem.back()) && id.starts_with(stem) &&
          is_digits(id.substr(std::min(id.find_first_not_of("-_", stem.size()), id.size())));
      if (!is_round && !extends) {
        head = k;
        continue;
      }
      parents.resize(rows_.size(), kNowhere);
      parents[k] = head;
    }
    return parents;
  }

  RowKind marked_kind(std::size_t k) const {
    for (const std::size_t column : marks_) {
      const std::string_view cell = table_[k][column];
      if (yes_or_no(cell) == true)
        return roles_[column] == Role::summary ? RowKind::summary : RowKind::milestone;
      if (const RowKind kind = kind_named(cell); kind != RowKind::work) return kind;
    }
    return RowKind::work;
  }

  bool is_timed(std::size_t k) const {
    if (!time_) return true;
    const std::string_view cell = table_[k][*time_];
    if (!cell.empty() && (is_digit(cell.front()) || !means_nothing(cell))) return true;
    for (std::size_t column = 0; column < roles_.size(); ++column) {
      const bool is_work = roles_[column] == Role::likely || roles_[column] == Role::divisible;
      if (is_work && yes_or_no(table_[k][column]) != false) return true;
    }
    return marked_kind(k) == RowKind::milestone;
  }

  // Roughly, as the table's ways with numbers are not known yet.
  std::optional<Number> length_of(std::size_t k, std::optional<std::string_view>& unit) const {
    const std::string_view cell = time_ ? table_[k][*time_] : "";
    const auto amount = split_amount(cell);
    if (!amount || unit.value_or(amount->unit) != amount->unit) return std::nullopt;
    unit = amount->unit;
    return rough_value(cell);
  }

  struct Family {
    Rows parts;
    std::vector<std::pair<std::size_t, std::size_t>> links;  // Between its parts: later, earlier.
    bool is_linked_to_part = false;
  };

  // Whether the row's duration is the sum of its parts', or their span; and whether it could be.
  std::pair<bool, bool> fit_of(std::size_t row, Family& family) const {
    std::optional<std::string_view> unit;
    const auto own = length_of(row, unit);
    std::sort(family.links.begin(), family.links.end());
    auto link = family.links.begin();
    std::map<std::size_t, Number> finishes;
    Number sum;
    Number span;
    Number longest;
    for (const std::size_t part : family.parts) {
      const auto length = is_timed(part) ? length_of(part, unit) : std::optional(Number());
      if (!own || !length) return {false, true};
      Number start;
      for (; link != family.links.end() && link->first == part; ++link)
        start = std::max(start, finishes[link->second]);
      span = std::max(span, finishes[part] = start + *length);
      longest = std::max(longest, *length);
      sum += *length;
    }
    return {own == sum || own == span, own >= longest};
  }

  // With `has_worker`, some row that heads others is linked to one of them.
  Verdict judge(std::size_t row, Family& family, const Nesting& nesting, bool has_worker) const {
    const Evidence evidence = nesting.evidence;
    if (insists_ || evidence == Evidence::stated || !is_timed(row) ||
        marked_kind(row) == RowKind::summary)
      return Verdict::summary;
    const auto [fits, could_fit] = fit_of(row, family);
    const bool several = family.parts.size() > 1;
    const bool shown = evidence == Evidence::shown;
    // Work comes before or after other work, but a summary does not.
    if (family.is_linked_to_part)
      return shown && fits && several ? Verdict::unclear : Verdict::work;
    if (evidence == Evidence::spelt) return fits && several ? Verdict::unclear : Verdict::work;
    if (!shown) return fits && several ? Verdict::summary : Verdict::work;
    std::optional<std::string_view> unit;
    if (fits || (several && could_fit) || length_of(row, unit) == Number() || !time_)
      return Verdict::summary;
    if (has_worker) return Verdict::work;
    // One row may be pushed in by a slip of the hand.
    return several || !nesting.sign.starts_with(kIndentation) ? Verdict::unclear : Verdict::work;
  }

  std::map<std::size_t, Family> families_of(const Rows& parents) const {
    std::map<std::size_t, Family> families;
    for (std::size_t k = 0; k < parents.size(); ++k) {
      if (parents[k] != kNowhere) families[parents[k]].parts.push_back(k);
    }
    for (const Plan::Link& link : plan_.links) {
      const std::size_t parent = parents[link.later];
      if (parent == link.earlier) families[parent].is_linked_to_part = true;
      if (parents[link.earlier] == link.later) families[link.later].is_linked_to_part = true;
      if (parent != kNowhere && parent == parents[link.earlier])
        families[parent].links.emplace_back(link.later, link.earlier);
    }
    return families;
  }

  // False if it shows no summary.
  bool adopt(const Nesting& nesting) {
    std::map<std::size_t, Verdict> verdicts;
    bool has_work = false;
    auto families = families_of(nesting.parents);
    const bool has_worker = std::any_of(families.begin(), families.end(), [](const auto& entry) {
      return entry.second.is_linked_to_part;
    });
    for (auto& [row, family] : families) {
      verdicts[row] = judge(row, family, nesting, has_worker);
      has_work = has_work || verdicts[row] == Verdict::work;
    }
    bool has_summary = false;
    for (auto& [row, verdict] : verdicts) {
      // An outline holds for the whole table, or it is none.
      if (verdict == Verdict::summary && has_work && is_timed(row) &&
          marked_kind(row) != RowKind::summary)
        verdict = nesting.evidence == Evidence::shown ? Verdict::unclear : Verdict::work;
      has_summary = has_summary || verdict == Verdict::summary;
      if (verdict != Verdict::unclear) continue;
      throw Ambiguity(table_.cells.source, rows_[row].line,
                      fmt::format("by {}, {} may sum up the rows below it, or be work of its own",
                                  nesting.sign, activity_label(rows_[row])),
                      {{"", "summaries"}, {"", "flat"}});
    }
    if (!has_summary) return false;
    plan_.parents = nesting.parents;
    for (std::size_t& parent : plan_.parents) {
      while (parent != kNowhere && verdicts[parent] == Verdict::work)
        parent = nesting.parents[parent];
    }
    return true;
  }

  // "PHASE 2" or "Roof:", beside names in small letters; or "II" above numbers.
  bool is_worded_as_heading(std::size_t k) const {
    const auto label = [&](std::size_t row) -> std::string_view {
      return rows_[row].name.empty() ? rows_[row].id : rows_[row].name;
    };
    const auto is_in_capitals = [](std::string_view text) {
      return std::count_if(text.begin(), text.end(), is_ascii_letter) > 3 &&
             std::none_of(text.begin(), text.end(), [](char c) { return c >= 'a' && c <= 'z'; });
    };
    const bool is_lettered =
        !is_digit(rows_[k].id.back()) && rows_[k].id.size() < 5 && is_digits(rows_[k + 1].id);
    return is_lettered || label(k).ends_with(':') || HeaderWords(label(k)).has(Idea::summary) ||
           (is_in_capitals(label(k)) && !is_in_capitals(label(k + 1)));
  }

  // Rows that no outline gives parts: those marked as summaries, and those with no duration or
  // link that head the rows below. One such row alone may have lost its duration.
  void find_headings() {
    std::size_t marked_end = marks_.empty() ? 0 : rows_.size();
    while (marked_end > 0 && marked_kind(marked_end - 1) == RowKind::summary) --marked_end;
    Rows bare;
    std::vector<bool> has_parts(rows_.size());
    for (const std::size_t parent : plan_.parents) {
      if (parent != kNowhere) has_parts[parent] = true;
    }
    for (std::size_t k = 0; k < rows_.size(); ++k) {
      // Where the last rows are marked too, the activities themselves are called phases.
      if (k < marked_end && marked_kind(k) == RowKind::summary) {
        plan_.headings.push_back(k);
      } else if (!is_timed(k) && !has_parts[k] && k + 1 < rows_.size()) {
        bare.push_back(k);
      }
    }
    if (bare.empty() && plan_.headings.empty()) return;
    std::vector<bool> is_linked(rows_.size());
    for (const Plan::Link& link : plan_.links)
      is_linked[link.earlier] = is_linked[link.later] = true;
    std::erase_if(bare, [&](std::size_t k) {
      return !insists_ && (plan_.links.empty() ||
                           (is_linked[k] && !HeaderWords(rows_[k].name).has(Idea::summary)));
    });
    const bool is_habit = bare.size() > 1 && bare.front() == 0;
    for (const std::size_t k : bare) {
      if (insists_ || (is_habit && is_timed(k + 1)) || is_worded_as_heading(k))
        plan_.headings.push_back(k);
    }
    if (!plan_.parents.empty() || plan_.headings.empty()) return;
    Rows levels(rows_.size(), 1);
    for (const std::size_t k : plan_.headings) levels[k] = 0;
    plan_.parents = parents_by_level(levels);
  }

  const Outline& table_;
  const Roles& roles_;
  LinkReader& ids_;
  Plan& plan_;
  const std::vector<Activity>& rows_;
  std::optional<std::size_t> time_;
  Rows marks_;
  bool insists_;
};

}  // namespace

void find_summaries(const Outline& table, const Roles& roles, LinkReader& ids,
                    const ReadOptions& options, Plan& plan) {
  if (!reads_as(options, "flat")) SummaryFinder(table, roles, ids, options, plan).find();
}

}  // namespace cpmtrace::tabular
