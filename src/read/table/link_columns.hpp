// The columns of links: lists of predecessors or successors, and the types and lags beside them.
#pragma once

#include "read/links.hpp"
#include "read/plan.hpp"
#include "read/table/number_reader.hpp"
#include "read/table/outline.hpp"
#include "read/table/roles.hpp"

namespace cpmtrace::tabular {

// Adds links to a plan. Their lags wait as text until the table's units are known.
class LinkColumns {
 public:
  // Keeps the references. `table` may be another than that of the activities.
  LinkColumns(const Outline& table, const Roles& roles, LinkReader& reader, Plan& plan,
              const ReadOptions& options);

  // The lists in `row`, which are those of the activity at this position.
  void read(const Row& row, std::size_t activity);
  // After the last row.
  void finish(std::vector<std::string>& notices);

  void observe_lags(NumberReader& numbers);
  // `usual_unit` is that of a lag that names none.
  void read_lags(NumberReader& numbers, std::string_view usual_unit);

 private:
  struct WrittenLag {
    std::size_t terms;
    std::string text;
    std::string_view unit;
    std::size_t line;
  };
  struct Source {
    std::size_t column;
    bool is_bare;  // It was written without a type or a lag.
  };
  struct Listed : Mention {
    std::size_t column;
    std::string_view unit{};
  };

  [[noreturn]] void refuse(const std::string& fault) const;
  void read_list(std::string_view list, std::size_t column);
  Dashes settle_dashes(const LinkFault& fault, std::size_t column);
  void add_details(const Row& row, const std::vector<std::size_t>& columns);
  void add_detail(std::string_view cell, std::size_t column, const std::vector<Listed*>& links);
  void refuse_unclear_nones() const;

  const Outline& table_;
  const Roles& roles_;
  LinkReader& reader_;
  Plan& plan_;
  std::vector<std::size_t> lists_;
  std::vector<std::size_t> details_[3];                // The columns of types, lags and leads.
  std::vector<std::optional<LinkType>> headed_types_;  // By column, as in "Predecessors (SS)".

  bool is_plain_ = false;  // There is one list, of predecessors, and no other column of links.

  std::size_t activity_ = 0;  // These are of the row in hand.
  std::size_t line_ = 0;
  std::vector<Mention> found_;
  std::vector<std::size_t> positions_;
  std::vector<Listed> listed_;

  std::vector<Source> sources_;  // By link, from `first_link_`.
  std::size_t first_link_;
  std::vector<WrittenLag> lags_;
  Quantity quantity_{"lag"};
  std::vector<std::pair<std::size_t, std::string_view>> spelled_nones_;
  std::string dash_notice_;
};

// The roles of a table that has only links, one a row or as lists; nothing if it is not one. The
// column of the activities that the lists belong to has the role `id`.
std::optional<Roles> roles_of_link_table(const Outline& table);

}  // namespace cpmtrace::tabular
