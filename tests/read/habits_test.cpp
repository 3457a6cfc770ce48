// Known projects are written out in random mixtures of the habits that people have.
#include <algorithm>
#include <array>

#include "base/random.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "cpmtrace/project.hpp"
#include "model/schedule.hpp"
#include "read/tables.hpp"
#include "support/catch.hpp"

namespace cpmtrace {
namespace {

struct KnownLink {
  std::size_t earlier;
  int type;  // FS, SS, FF, SF.
  int lag;
};

struct KnownTask {
  int tenths;  // Its duration.
  std::vector<KnownLink> links;
  int start = 0;
};

class DressedProject {
 public:
  explicit DressedProject(std::uint64_t seed) : random_(seed) {
    const bool has_lags = random_.one_in(4);
    const bool has_decimals = random_.one_in(3);
    tasks_.resize(static_cast<std::size_t>(random_.between(4, 9)));
    for (std::size_t k = 0; k < tasks_.size(); ++k) {
      KnownTask& task = tasks_[k];
      task.tenths = 10 * random_.between(1, 12) +
                    (has_decimals && random_.one_in(3) ? random_.between(1, 5) : 0);
      for (std::size_t other = 0; other < k; ++other) {
        if (!random_.one_in(3) && !(k == 1 && other == 0)) continue;
        const bool termed = has_lags && random_.one_in(2);
        const KnownLink link{other, termed ? random_.between(0, 3) : 0,
                             termed ? random_.between(-2, 4) : 0};
        task.links.push_back(link);
        task.start = std::max(task.start, tasks_[other].start + 10 * link.lag +
                                              (link.type % 2 == 0 ? tasks_[other].tenths : 0) -
                                              (link.type >= 2 ? task.tenths : 0));
      }
    }
  }

  // "0+3 3+4": each activity's early start and duration.
  std::string times() const {
    std::string text;
    for (const KnownTask& task : tasks_)
      text += fmt::format("{}+{} ", Number(task.start) / 10, Number(task.tenths) / 10);
    return text;
  }

  std::string dressed() {
    choose_habits();
    std::vector<Line> lines = {header()};
    for (std::size_t k = 0; k < tasks_.size(); ++k) {
      if (k == phase_) lines.push_back(summary_line());
      add_lines(k, lines);
    }
    std::vector<std::size_t> order;
    for (const std::size_t column : {kTime, kList, kType, kLag, kName, kLevel, kDone}) {
      if (!lines[0][column].empty()) order.push_back(column);
    }
    random_.shuffle(order);
    order.insert(order.begin(), kId);
    const bool is_indexed = random_.one_in(8);
    std::string text = pick({"", "", "Exercise 3\n", "Bridge, north side\n\n"});
    for (std::size_t k = 0; k < lines.size(); ++k) {
      std::vector<std::string> cells;
      if (is_indexed) cells.push_back(k == 0 ? "" : std::to_string(k - 1));
      for (const std::size_t column : order) cells.push_back(quoted(lines[k][column]));
      text += join(cells, separator_) + (random_.one_in(12) ? "\n\n" : "\n");
    }
    if (random_.one_in(4)) {
      text += fmt::format("\n{}{}", pick({"", "Solution\n"}),
                          join({lines[0][kId], "ES", "EF\n"}, separator_));
      for (std::size_t k = 0; k < tasks_.size(); ++k)
        text += join({ids_[k], "1", "2\n"}, separator_);
    }
    return text;
  }

 private:
  static constexpr std::size_t kId = 0, kTime = 1, kList = 2, kType = 3, kLag = 4, kName = 5,
                               kLevel = 6, kDone = 7;
  using Line = std::array<std::string, 8>;
  enum class Sign { level, indentation, numbers, parent };

  std::string pick(const std::vector<std::string>& choices) {
    return choices[random_.below(choices.size())];
  }

  void choose_habits() {
    separator_ = pick({",", ",", ";", "\t"});
    joint_ = pick({",", ", ", ";", " ", " - "});
    none_ = pick({"", "", "-", "none"});
    mark_ = pick({".", ","});
    unit_ = pick({"", "", " days", "d"});
    quotes_ = !random_.one_in(4);
    row_a_link_ = random_.one_in(6);
    term_columns_ = random_.one_in(3);
    // Two tasks that are not the first may stand under a summary.
    phase_ = random_.one_in(3) ? 1 + random_.below(tasks_.size() - 2) : kNowhere;
    sign_ = static_cast<Sign>(random_.below(4));
    std::vector<std::string> words = {"Cost", "Time", "Name",  "Plan",     "Test",
                                      "Note", "Work", "Start", "Lay pipe", "Path"};
    std::vector<std::string> letters = {"A", "M", "B", "D", "T", "S", "F", "C", "E"};
    random_.shuffle(words);
    const std::size_t style = random_.below(4);
    for (std::size_t k = 0; k < tasks_.size(); ++k) {
      ids_.push_back(style == 0   ? std::to_string(k + 1)
                     : style == 1 ? letters[k]
                     : style == 2 ? fmt::format("T{}", k + 1)
                                  : words[k]);
    }
    if (phase_ == kNowhere || sign_ != Sign::numbers) return;
    for (std::size_t k = 0; k < tasks_.size(); ++k)
      ids_[k] = is_part(k) ? fmt::format("{}.{}", phase_ + 1, k - phase_ + 1)
                           : std::to_string(k < phase_ ? k + 1 : k);
  }

  bool is_part(std::size_t k) const { return phase_ != kNowhere && k >= phase_ && k < phase_ + 2; }
  std::string phase_id() const {
    return sign_ == Sign::numbers ? std::to_string(phase_ + 1) : "P9";
  }

  Line header() {
    Line line = random_.one_in(4) ? Line{"工作", "工期", "紧前工作"}
                                  : Line{pick({"ID", "Activity", "Task", "Vorgang", "Kegiatan"}),
                                         pick({"Duration", "Time", "Days", "DAUER", "Thời gian"}),
                                         pick({"Predecessors", "depends on", "Vorgänger", "Pred"})};
    if (term_columns_) {
      line[kType] = pick({"Type", "Link type", "Relationship"});
      line[kLag] = "Lag";
    }
    if (phase_ != kNowhere && sign_ == Sign::indentation) line[kName] = "Description";
    if (phase_ != kNowhere && sign_ == Sign::level) line[kLevel] = "Outline level";
    if (phase_ != kNowhere && sign_ == Sign::parent) line[kLevel] = "Parent";
    if (random_.one_in(3)) line[kDone] = pick({"Complete", "% done", "Workers"});
    return line;
  }

  std::string time_text(int tenths) const {
    return (tenths % 10 == 0 ? std::to_string(tenths / 10)
                             : fmt::format("{}{}{}", tenths / 10, mark_, tenths % 10)) +
           unit_;
  }

  Line summary_line() {
    const int sum = tasks_[phase_].tenths + tasks_[phase_ + 1].tenths;
    return {phase_id(),
            pick({"", time_text(sum), time_text(sum + 20)}),
            none_,
            "",
            "",
            "Shell",
            sign_ == Sign::level ? "1" : "",
            "0"};
  }

  void add_lines(std::size_t k, std::vector<Line>& lines) {
    constexpr const char* kTypes[2][4] = {{"FS", "SS", "FF", "SF"}, {"F-S", "S-S", "F-F", "S-F"}};
    Line line = {ids_[k],
                 time_text(tasks_[k].tenths),
                 none_,
                 "",
                 "",
                 fmt::format("{}Part {} of it", is_part(k) ? "   " : "", k),
                 sign_ == Sign::level ? (is_part(k) ? "2" : "1")
                 : is_part(k)         ? phase_id()
                                      : "",
                 pick({"0", "50", "100"})};
    std::vector<std::string> cells[3];
    for (const KnownLink& link : tasks_[k].links) {
      const bool written_out = !term_columns_ && (link.type != 0 || link.lag != 0);
      cells[0].push_back(
          ids_[link.earlier] +
          (written_out ? fmt::format(" {}{:+}", kTypes[0][link.type], link.lag) : ""));
      cells[1].emplace_back(kTypes[tasks_.size() % 2][link.type]);
      cells[2].push_back(std::to_string(link.lag));
    }
    for (std::size_t link = 0; link < (row_a_link_ ? std::max<std::size_t>(cells[0].size(), 1) : 1);
         ++link) {
      for (std::size_t cell = 0; cell < 3 && !cells[0].empty(); ++cell)
        line[kList + cell] =
            row_a_link_ ? cells[cell][link] : join(cells[cell], cell == 0 ? joint_ : ";");
      lines.push_back(line);
    }
  }

  // Without quotes, a comma in a list or a number splits its cell.
  std::string quoted(const std::string& cell) const {
    const bool needs = cell.find(separator_) != kNowhere && (quotes_ || separator_ != ",");
    return needs ? '"' + cell + '"' : cell;
  }

  Random random_;
  std::vector<KnownTask> tasks_;
  std::vector<std::string> ids_;
  std::string separator_, joint_, none_, mark_, unit_;
  bool quotes_ = true;
  bool row_a_link_ = false;
  bool term_columns_ = false;
  std::size_t phase_ = kNowhere;
  Sign sign_ = Sign::level;
};

TEST_CASE("a project in any mixture of habits gives its own times or a refusal") {
  constexpr int kProjects = 1000;
  int refused = 0;
  for (int seed = 0; seed < kProjects; ++seed) {
    DressedProject known(static_cast<std::uint64_t>(seed));
    const std::string text = known.dressed();
    CAPTURE(seed, text);
    std::string times;
    try {
      const Project project(problem_from_text_bytes(text, "t"));
      const Schedule schedule(project, normal_times(project));
      for (ArcIndex arc = 0; arc < project.problem().activities.size(); ++arc)
        times += fmt::format("{}+{} ", schedule.early_start(arc), schedule.duration(arc));
    } catch (const InputError&) {
      ++refused;
      continue;
    }
    CHECK(times == known.times());
  }
  // A reader that refused everything would pass the rest.
  CHECK(refused < kProjects / 10);
}

}  // namespace

}  // namespace cpmtrace
