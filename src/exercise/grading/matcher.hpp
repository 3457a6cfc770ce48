// Tells whose a submitted file is.
#pragma once

#include <map>
#include <optional>
#include <set>

#include "exercise/grading/upload_name.hpp"
#include "read/roster.hpp"

namespace cpmtrace {

struct Match {
  std::optional<std::size_t> student;  // The position in the class list.
  std::string remark;                  // Why there is none, or what speaks against this one.
};

// Trusts most what the student cannot change: the uploader that a learning platform put in the
// name. Then come an id in the path, the id inside the worksheet, and a name in the path.
class Matcher {
 public:
  // Keeps a reference to the list.
  explicit Matcher(const std::vector<Student>& students);

  // `path` is within the folder of submissions, and `declared` is the worksheet's `student`.
  Match match(std::string_view path, std::string_view declared) const;

 private:
  using Found = std::set<std::size_t>;
  using Index = std::map<std::string, Found, std::less<>>;

  Found with_id(std::string_view id) const;
  Found with_name(std::string_view name) const;
  Found uploader_of(const UploadName& upload) const;
  Found mentioned(const Index& index, std::string_view text) const;
  std::string ids_of(const Found& found) const;

  const std::vector<Student>& students_;
  Index ids_;      // Ids, stems and aliases, as folded words.
  Index numbers_;  // Numeric ids without their leading zeros.
  Index names_;    // In each likely order of their words, run together.
};

}  // namespace cpmtrace
