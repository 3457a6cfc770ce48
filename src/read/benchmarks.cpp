#include "read/benchmarks.hpp"

#include <algorithm>

#include "base/fields.hpp"
#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/problem_rules.hpp"

namespace cpmtrace {
namespace {

constexpr std::string_view kPrecedences = "PRECEDENCE RELATIONS";
constexpr std::string_view kDurations = "REQUESTS/DURATIONS";
constexpr std::string_view kLimits = "RESOURCEAVAILABILITIES";

// Whole numbers between white space.
class Numbers {
 public:
  Numbers(std::string_view text, const std::string& source, std::size_t line)
      : text_(text), source_(source), line_(line) {}

  // Of the number last taken, or after at_end() of the next.
  std::size_t line() const { return line_; }

  bool at_end() {
    const std::size_t gap = std::min(text_.find_first_not_of(" \t\n"), text_.size());
    if (gap < text_.size())
      line_ += static_cast<std::size_t>(std::count(text_.begin(), text_.begin() + gap, '\n'));
    text_.remove_prefix(gap);
    return text_.empty();
  }

  Number take_number(std::string_view what) {
    if (at_end()) refuse(fmt::format("{} is missing; is the file cut short?", what));
    const std::string_view word = text_.substr(0, text_.find_first_of(" \t\n"));
    text_.remove_prefix(word.size());
    const auto number = is_digits(word) ? parse_number(word, source_, line_) : std::nullopt;
    if (!number)
      refuse(fmt::format("{} is {}; it must be a whole number, 0 or more", what, in_quotes(word)));
    return *number;
  }

  std::size_t take_count(std::string_view what) {
    const Number number = take_number(what);
    if (number > INT32_MAX)
      refuse(fmt::format("{} is far beyond the limit; is the file damaged?", what));
    return static_cast<std::size_t>(number.to_int64().value_or(0));
  }

  [[noreturn]] void refuse(const std::string& fault) const {
    throw InputError(source_, line_, fault);
  }

 private:
  std::string_view text_;
  const std::string& source_;
  std::size_t line_;
};

// Jobs are numbered from 1, and list their successors.
class Jobs {
 public:
  explicit Jobs(const std::string& source) { problem_.source = source; }

  std::vector<Activity>& activities() { return problem_.activities; }

  void add(std::size_t line, Number duration) {
    check_activity_count(activities().size() + 1, problem_.source, line);
    activities().push_back({.id = std::to_string(activities().size() + 1),
                            .duration = std::move(duration),
                            .line = line});
  }

  void take_successors(Numbers& numbers) {
    const std::size_t count = numbers.take_count("the number of successors");
    check_link_count(links_.size() + count, problem_.source, numbers.line());
    for (std::size_t k = 0; k < count; ++k) {
      links_.emplace_back(static_cast<std::uint32_t>(activities().size()),
                          static_cast<std::uint32_t>(numbers.take_count("a successor")));
    }
  }

  // They are called R1, R2 and so on.
  void add_resource(Number limit) {
    problem_.resources.push_back(
        {fmt::format("R{}", problem_.resources.size() + 1), std::move(limit)});
  }

  void take_demands(Numbers& numbers, Activity& activity) const {
    for (const Problem::Resource& resource : problem_.resources) {
      Number amount = numbers.take_number("a job's use of a resource");
      if (amount != 0) activity.demands.emplace_back(resource.name, std::move(amount));
    }
  }

  Problem finish() {
    for (const auto& [job, successor] : links_) {
      const Activity& activity = activities()[job - 1];
      if (successor < 1 || successor > activities().size()) {
        throw InputError(problem_.source, activity.line,
                         fmt::format("job {} has the unknown successor {}; jobs run from 1 to {}",
                                     job, successor, activities().size()));
      }
      activities()[successor - 1].after.push_back(activity.id);
    }
    return std::move(problem_);
  }

 private:
  Problem problem_;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> links_;
};

// Visits the rows of numbers from `heading` to the next line of stars.
template <typename Visit>
void for_each_row(std::string_view text, std::string_view heading, const std::string& source,
                  Visit visit) {
  const std::size_t start = text.find(heading);
  if (start == kNowhere)
    throw InputError(
        source, 0,
        fmt::format("the PSPLIB section '{}' is missing; is the file cut short?", heading));
  auto line = static_cast<std::size_t>(std::count(text.begin(), text.begin() + start, '\n'));
  text.remove_prefix(start);
  for (bool started = false; !text.empty();) {
    const std::string_view row = trimmed(take_line(text));
    ++line;
    if (row.starts_with('*')) return;
    if (row.empty() || (!started && !is_digit(row.front()))) continue;
    started = true;
    Numbers numbers(row, source, line);
    visit(numbers);
  }
  throw InputError(
      source, line,
      fmt::format("the PSPLIB section '{}' does not end in a line of stars; is the file cut short?",
                  heading));
}

void take_job_and_mode(Numbers& row, std::size_t expected) {
  if (const std::size_t job = row.take_count("the job number"); job != expected) {
    row.refuse(fmt::format("job {} stands where job {} should; list the jobs in order, each once",
                           job, expected));
  }
  if (row.take_count("the mode") != 1)
    row.refuse("this job has several modes, which is not supported; use a single-mode (.sm) file");
}

void read_limits(std::string_view text, const std::string& source, Jobs& jobs) {
  std::string_view heading = text.substr(std::min(text.find(kLimits), text.size()));
  take_line(heading);
  if (take_line(heading).find_first_of("ND") != kNowhere) {
    throw InputError(source, 0,
                     "the file has nonrenewable or doubly constrained resources, which are not "
                     "supported; use a file with renewable ones only");
  }
  for_each_row(text, kLimits, source, [&](Numbers& row) {
    while (!row.at_end()) jobs.add_resource(row.take_number("a resource's limit"));
  });
}

}  // namespace

bool looks_like_psplib(std::string_view text) {
  const std::string_view start = text.substr(0, 8192);
  return start.find("jobnr.") != kNowhere && start.find(kPrecedences) != kNowhere;
}

Problem problem_from_psplib(std::string_view text, const std::string& source, bool with_resources) {
  Jobs jobs(source);
  auto& activities = jobs.activities();
  for_each_row(text, kPrecedences, source, [&](Numbers& row) {
    take_job_and_mode(row, activities.size() + 1);
    jobs.add(row.line(), 0);
    jobs.take_successors(row);
    if (!row.at_end())
      row.refuse("this job lists more successors than it counts; correct the count");
  });
  if (with_resources) read_limits(text, source, jobs);
  std::size_t timed = 0;
  for_each_row(text, kDurations, source, [&](Numbers& row) {
    if (timed == activities.size())
      row.refuse("this job has no row under PRECEDENCE RELATIONS; add it there");
    take_job_and_mode(row, timed + 1);
    activities[timed].duration = row.take_number("the duration");
    jobs.take_demands(row, activities[timed++]);
    if (with_resources && !row.at_end())
      row.refuse("this job has more demands than there are limits; give each resource its limit");
  });
  if (timed < activities.size()) {
    throw InputError(
        source, activities[timed].line,
        fmt::format("job {} has no row under {}; add it there", timed + 1, kDurations));
  }
  return jobs.finish();
}

// Two counts, the resources' limits, and then a first job that has successors. A table of numbers
// without a header fails at least one of these.
bool looks_like_patterson(std::string_view text) {
  text = text.substr(0, 8192);
  if (text.find_first_not_of("0123456789 \t\n") != kNowhere) return false;
  std::vector<std::vector<std::string_view>> rows;
  while (!text.empty() && rows.size() < 3) {
    std::vector<std::string_view> words;
    for (std::string_view line = trimmed(take_line(text)); !line.empty(); line = trimmed(line))
      words.push_back(take_until(line, " \t"));
    if (!words.empty()) rows.push_back(std::move(words));
  }
  if (rows.size() < 3 || rows[0].size() != 2 || rows[0][0].size() + rows[0][1].size() > 12 ||
      is_one_of(rows[0][0], "0|1"))
    return false;
  if (rows[0][1] == "0")
    return rows[1].size() >= 3 && rows[1][1] == std::to_string(rows[1].size() - 2);
  return rows[0][1] == std::to_string(rows[1].size()) && rows[2].size() >= rows[1].size() + 3;
}

Problem problem_from_patterson(std::string_view text, const std::string& source,
                               bool with_resources) {
  Numbers numbers(text, source, 1);
  const std::size_t count = numbers.take_count("the number of jobs");
  check_activity_count(count, source, numbers.line());
  const std::size_t resources = numbers.take_count("the number of resources");
  Jobs jobs(source);
  for (std::size_t k = 0; k < resources; ++k) {
    Number limit = numbers.take_number("a resource's limit");
    if (with_resources) jobs.add_resource(std::move(limit));
  }
  for (std::size_t job = 0; job < count; ++job) {
    Number duration = numbers.take_number("a job's duration");
    jobs.add(numbers.line(), std::move(duration));
    jobs.take_demands(numbers, jobs.activities().back());
    for (std::size_t k = 0; !with_resources && k < resources; ++k)
      numbers.take_number("a job's use of a resource");
    jobs.take_successors(numbers);
  }
  if (!numbers.at_end())
    numbers.refuse(fmt::format(
        "the file goes on after its {} jobs; check the counts of jobs and successors", count));
  return jobs.finish();
}

}  // namespace cpmtrace
