#include "read/table/link_columns.hpp"

#include <algorithm>
#include <map>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "read/cells/words.hpp"
#include "read/problem_rules.hpp"
#include "read/table/columns.hpp"
#include "read/table/details.hpp"
#include "read/table/evidence.hpp"

namespace cpmtrace::tabular {
namespace {

std::optional<LinkType> type_in_header(std::string_view header) {
  const std::string words = words_of(header);
  std::optional<LinkType> found;
  for (std::string_view rest = words; !rest.empty();) {
    const auto terms = take_terms(rest);
    if (!terms) take_until(rest, " ");
    if (!terms || !terms->type || terms->is_foreign) continue;
    // "Type (FS/SS/FF)" lists the choices, and "Predecessors (e.g. 3SS+2)" shows one.
    if (found || std::any_of(words.begin(), words.end(), is_digit)) return std::nullopt;
    found = terms->type;
  }
  return found;
}

// Counting commas refuses too many links long before reading them would.
void check_listed_links(const Outline& table, const std::vector<std::size_t>& columns) {
  std::size_t count = 0;
  for (std::size_t k = 0; k < table.size(); ++k) {
    for (const std::size_t column : columns) {
      const std::string_view list = table[k][column];
      count += static_cast<std::size_t>(std::count(list.begin(), list.end(), ','));
    }
    check_link_count(count, table.cells.source, table[k].line());
  }
}

bool is_zero_lag(std::string_view lag) {
  return lag.empty() || (lag.find('0') != kNowhere && lag.find_first_of("123456789=") == kNowhere);
}

// The items of a cell of types or lags; one for each of `count` links, or else one for all.
std::vector<std::string_view> items_of(std::string_view cell, std::size_t count) {
  for (const std::string_view separators : {";", ",", "/", " "}) {
    std::vector<std::string_view> items;
    for (std::string_view rest = cell; !rest.empty() && items.size() <= count;)
      items.push_back(trimmed(take_until(rest, separators)));
    const bool has_unit = items.size() > 1 && !time_unit(folded(items[1])).empty();
    const bool is_fraction = separators == "/" && !cell.empty() && is_digit(cell.front());
    if (count > 1 && items.size() == count && !has_unit && !is_fraction) return items;
  }
  return {cell};
}

}  // namespace

LinkColumns::LinkColumns(const Outline& table, const Roles& roles, LinkReader& reader, Plan& plan,
                         const ReadOptions& options)
    : table_(table),
      roles_(roles),
      reader_(reader),
      plan_(plan),
      details_{roles.columns_of(Role::link_type), roles.columns_of(Role::lag),
               roles.columns_of(Role::lead)},
      headed_types_(roles.size()),
      first_link_(plan.links.size()) {
  for (std::size_t column = 0; column < roles.size(); ++column) {
    const Role role = roles[column].value_or(Role::skip);
    if (is_link(role)) lists_.push_back(column);
    if ((is_link(role) || role == Role::lag) && column < table.header_texts.size())
      headed_types_[column] = type_in_header(table.header_texts[column]);
  }
  is_plain_ = lists_.size() == 1 && roles.has(Role::after) && !headed_types_[lists_.front()] &&
              details_[0].empty() && details_[1].empty() && details_[2].empty();
  check_listed_links(table, lists_);
  if (reads_as(options, "lists")) reader.read_dashes_as(Dashes::lists);
  if (reads_as(options, "ranges")) reader.read_dashes_as(Dashes::ranges);
}

void LinkColumns::refuse(const std::string& fault) const {
  throw InputError(table_.cells.source, line_,
                   activity_label(plan_.problem.activities[activity_]) + " " + fault);
}

// Dashes part lists if nothing else does, and some cell has them where no range would.
Dashes LinkColumns::settle_dashes(const LinkFault& fault, std::size_t column) {
  bool shown = false;
  bool other_joints = false;
  for (std::size_t k = 0; k < table_.size(); ++k) {
    const std::string list = folded(table_[k][column]);
    other_joints = other_joints || list.find_first_of(",;+") != kNowhere;
    std::string_view second = list;
    const auto low = reader_.find(trimmed(take_until(second, "-")));
    if (!low || second.empty()) continue;
    const auto high = reader_.find(trimmed(second));
    shown = shown || list.find(" - ") != kNowhere || second.find('-') != kNowhere ||
            (high && (*high == *low + 1 || (*high < *low && !is_digits(second))));
  }
  if (!shown || other_joints) {
    throw Ambiguity(
        table_.cells.source, line_,
        fmt::format("{} can be read in more than one way, as two activities or as a range",
                    in_quotes(fault.text)),
        {{"", "lists"}, {"", "ranges"}});
  }
  dash_notice_ =
      fmt::format("{} on line {} is read as two activities; for a range pass --read-as ranges",
                  in_quotes(fault.text), line_);
  return Dashes::lists;
}

void LinkColumns::read_list(std::string_view list, std::size_t column) {
  const LinkDirection direction =
      roles_[column] == Role::after ? LinkDirection::predecessors : LinkDirection::successors;
  found_.clear();
  auto fault = reader_.read(list, direction, found_);
  if (fault && fault->cause == LinkFault::Cause::dash) {
    reader_.read_dashes_as(settle_dashes(*fault, column));
    found_.clear();
    fault = reader_.read(list, direction, found_);
  }
  if (fault) refuse(reader_.explain(*fault, direction));
  if (found_.empty() && list.size() > 1 && !reader_.spelled_by(list).empty())
    spelled_nones_.emplace_back(activity_, list);
  for (Mention& mention : found_) {
    if (!mention.type) mention.type = headed_types_[column];
    listed_.push_back({std::move(mention), column});
  }
}

void LinkColumns::add_detail(std::string_view cell, std::size_t column,
                             const std::vector<Listed*>& links) {
  const auto refuse_cell = [&](std::string_view fault) {
    refuse(fmt::format("has {} under {}, {}, or pass --columns {}", in_quotes(cell),
                       column_label(table_, column), fault, pinned(Role::skip, column)));
  };
  const std::string plain =
      roles_[column] == Role::link_type ? with_plain_types(cell) : with_plain_terms(cell);
  const std::vector<std::string_view> items = items_of(plain, links.size());
  for (std::size_t k = 0; k < std::max<std::size_t>(links.size(), 1); ++k) {
    std::string_view item = items[std::min(k, items.size() - 1)];
    if (means_nothing(item)) continue;
    WrittenTerms terms{headed_types_[column], std::string(item)};
    if (roles_[column] == Role::link_type) {
      const auto found = take_terms(item);
      // "Start to start (SS)" says it twice.
      const auto again = found ? take_terms(item) : std::nullopt;
      if (!found || !item.empty() || (again && (again->type != found->type || !again->lag.empty())))
        refuse_cell("which is not one type for each link; write FS, SS, FF or SF");
      terms = found.value_or(TermsFound());
    } else if (items.size() == 1 && links.size() > 1 && item.find_first_of(",;") != kNowhere) {
      refuse_cell("which is not one lag for each link; give one for each");
    } else if (roles_[column] == Role::lead && !item.starts_with('-')) {
      terms.lag = "-" + terms.lag.substr(item.starts_with('+') ? 1 : 0);
    }
    // Many tables fill in a type on every row.
    if (links.empty() && is_zero_lag(terms.lag)) return;
    if (links.empty())
      refuse_cell("but no link for it; give its predecessor, or head the column not_before");
    Listed& link = *links[k];
    if ((terms.type && link.type && terms.type != link.type) ||
        (!is_zero_lag(terms.lag) && !is_zero_lag(link.lag) && terms.lag != link.lag))
      refuse_cell(
          "but its link already has another type or lag; write each link out, as 'A SS+2, A FF+1'");
    if (terms.type) link.type = terms.type;
    if (is_zero_lag(terms.lag)) continue;
    link.lag = std::move(terms.lag);
    link.unit = table_.headers[column].unit;
  }
}

// Each of the columns goes with one list, in order; or else with all the predecessors.
void LinkColumns::add_details(const Row& row, const std::vector<std::size_t>& columns) {
  if (columns.empty()) return;
  const Role usual = roles_.has(Role::after) ? Role::after : Role::successors;
  const bool paired = columns.size() == lists_.size();
  for (std::size_t k = 0; k < columns.size(); ++k) {
    const std::size_t place = columns[k];
    if (row[place].empty()) continue;
    refuse_date(row.type(place), "lag", table_.cells.source, line_);
    std::vector<Listed*> links;
    for (Listed& link : listed_) {
      if (paired ? link.column == lists_[k] : roles_[link.column] == usual) links.push_back(&link);
    }
    add_detail(row[place], columns[k], links);
  }
}

void LinkColumns::read(const Row& row, std::size_t activity) {
  positions_.clear();
  if (is_plain_ && row.type(lists_[0]) != CellType::date &&
      reader_.read_plain(row[lists_[0]], positions_)) {
    for (const std::size_t earlier : positions_) plan_.link(earlier, activity);
    return;
  }
  activity_ = activity;
  line_ = row.line();
  listed_.clear();
  for (const std::size_t column : lists_) {
    refuse_date(row.type(column), name_of(roles_[column].value_or(Role::after)),
                table_.cells.source, line_);
    read_list(row[column], column);
  }
  for (const auto& columns : details_) add_details(row, columns);
  for (Listed& link : listed_) {
    const LinkType type = link.type.value_or(LinkType::finish_start);
    const bool has_lag = !is_zero_lag(link.lag);
    const std::size_t terms =
        type != LinkType::finish_start || has_lag ? plan_.add_terms({type}) : 0;
    if (has_lag) lags_.push_back({terms, std::move(link.lag), link.unit, line_});
    if (lists_.size() > 1) sources_.push_back({link.column, !link.type && !has_lag});
    roles_[link.column] == Role::successors ? plan_.link(activity, link.position, terms)
                                            : plan_.link(link.position, activity, terms);
  }
}

// Where "BC" is a list, "NA" may be one too, unless it would have an activity wait for itself.
void LinkColumns::refuse_unclear_nones() const {
  if (!reader_.saw_letters_run_together()) return;
  for (const auto& [index, word] : spelled_nones_) {
    const auto letters = reader_.spelled_by(word);
    if (*std::max_element(letters.begin(), letters.end()) >= index) continue;
    const Activity& activity = plan_.problem.activities[index];
    throw InputError(table_.cells.source, activity.line,
                     fmt::format("{} has {}, which could mean none or a list of ids; write a dash, "
                                 "or the ids with commas between",
                                 activity_label(activity), in_quotes(word)));
  }
}

void LinkColumns::finish(std::vector<std::string>& notices) {
  refuse_unclear_nones();
  if (!dash_notice_.empty()) notices.push_back(dash_notice_);
  if (lists_.size() < 2 || plan_.terms.size() == 1) return;
  // A link that is listed in two columns, as from both ends, may have its terms in only one.
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::size_t> termed;
  std::vector<Plan::Link> kept(plan_.links.begin(), plan_.links.begin() + first_link_);
  for (std::size_t k = 0; k < sources_.size(); ++k) {
    const Plan::Link& link = plan_.links[first_link_ + k];
    if (link.terms != 0) termed[{link.earlier, link.later}] = sources_[k].column;
  }
  for (std::size_t k = 0; k < sources_.size(); ++k) {
    const Plan::Link& link = plan_.links[first_link_ + k];
    const auto other = termed.find({link.earlier, link.later});
    if (!sources_[k].is_bare || other == termed.end() || other->second == sources_[k].column)
      kept.push_back(link);
  }
  plan_.links = std::move(kept);
}

void LinkColumns::observe_lags(NumberReader& numbers) {
  for (const WrittenLag& lag : lags_) {
    numbers.units().observe(lag.unit, lag.line);
    numbers.observe(lag.text, CellType::text, quantity_, lag.line);
  }
}

void LinkColumns::read_lags(NumberReader& numbers, std::string_view usual_unit) {
  for (const WrittenLag& lag : lags_) {
    LinkTerms& terms = plan_.terms[lag.terms];
    terms.is_percent = lag.text.ends_with('%');
    quantity_.unit = terms.is_percent   ? numbers.units().smallest()
                     : lag.unit.empty() ? usual_unit
                                        : lag.unit;
    const std::string_view text =
        trimmed(std::string_view(lag.text).substr(0, lag.text.size() - (terms.is_percent ? 1 : 0)));
    terms.lag = numbers.read(text, CellType::text, quantity_, lag.line).value_or(0);
  }
}

std::optional<Roles> roles_of_link_table(const Outline& table) {
  Roles claims(table.width());
  for (std::size_t column = 0; column < table.width(); ++column) {
    const std::optional<Role> claim = table.headers[column].role;
    claims[column] = claim == Role::from ? Role::after
                     : claim == Role::to ? Role::successors
                                         : claim;
  }
  if (table.size() == 0 || !claims.has_links() || claims.has_times()) return std::nullopt;
  // Beside both ends, an id only numbers the links.
  const bool has_ends = claims.has(Role::after) && claims.has(Role::successors) &&
                        (!claims.has(Role::id) ||
                         !means_nothing(table[0][claims.column_of(Role::after).value_or(0)]));
  auto owner = has_ends ? claims.column_of(Role::successors) : claims.column_of(Role::id);
  if (!owner) owner = claims.column_of(Role::name);
  if (!owner || holds_dates(table, *owner)) return std::nullopt;
  Roles roles(table.width());
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (is_link(claims[column].value_or(Role::skip))) roles[column] = claims[column];
  }
  roles[*owner] = Role::id;
  award_details(table, roles, Contents::links);
  roles.close();
  return roles;
}

}  // namespace cpmtrace::tabular
