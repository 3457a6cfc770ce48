#include "methods/critical_path/slip.hpp"

#include <map>

#include "base/hash.hpp"
#include "base/random.hpp"
#include "cpmtrace/error.hpp"
#include "methods/critical_path/wrong_extremes.hpp"
#include "model/presentation.hpp"
#include "narration/pass_words.hpp"

namespace cpmtrace {
namespace {

using figure::BoxCell;

struct WrongValue {
  std::size_t activity;
  BoxCell cell;
  Number value;
};

void run_passes(ActivityTimes& times, const WrongValue* slip) {
  const auto set = [&](std::vector<Number>& column, BoxCell cell, std::size_t k,
                       const Number& value) {
    column[k] = slip != nullptr && slip->activity == k && slip->cell == cell ? slip->value : value;
  };
  const Project& project = times.project();
  for (const std::size_t k : times.order()) {
    set(times.early_start, BoxCell::early_start, k, times.ruled_early_start(k));
    set(times.early_finish, BoxCell::early_finish, k,
        times.early_start[k] + project.normal_time(k));
  }
  times.duration = times.ruled_duration();
  for (auto k = times.order().rbegin(); k != times.order().rend(); ++k) {
    set(times.late_finish, BoxCell::late_finish, *k, times.ruled_late_finish(*k));
    set(times.late_start, BoxCell::late_start, *k, times.late_finish[*k] - project.normal_time(*k));
  }
}

using WrongValues = std::map<Mistake, std::vector<WrongValue>>;

void add_wrong_extremes(const ActivityTimes& times, std::size_t k, bool forward,
                        WrongValues& wrong) {
  const Number& right = (forward ? times.early_start : times.late_finish)[k];
  for (const auto& [mistake, value] : wrong_extremes(times, k, forward)) {
    // A time outside the project would give itself away.
    if (value == right || value < 0 || value > times.duration) continue;
    wrong[mistake].push_back({k, forward ? BoxCell::early_start : BoxCell::late_finish, value});
  }
}

std::uint64_t slip_seed(const Project& project) {
  std::string durations;
  for (const Activity& activity : project.problem().activities)
    durations += activity.duration.str() + " ";
  return stable_hash(durations);
}

}  // namespace

const Number& SlippedPasses::written(BoxCell which, std::size_t of) const {
  if (which == BoxCell::early_start) return times.early_start[of];
  if (which == BoxCell::early_finish) return times.early_finish[of];
  return (which == BoxCell::late_start ? times.late_start : times.late_finish)[of];
}

SlippedPasses slipped_passes(const Project& project) {
  SlippedPasses slipped{ActivityTimes(project)};
  ActivityTimes& times = slipped.times;
  run_passes(times, nullptr);
  Random random(slip_seed(project));
  WrongValues wrong;
  for (const std::size_t k : times.order()) {
    add_wrong_extremes(times, k, true, wrong);
    add_wrong_extremes(times, k, false, wrong);
    const int error = random.between(1, 2);
    auto& sums = wrong[Mistake::arithmetic];
    sums.push_back({k, BoxCell::early_finish, times.early_finish[k] + error});
    if (times.late_start[k] > times.early_start[k]) {
      sums.push_back({k, BoxCell::late_start, times.late_start[k] + error});
    }
  }
  if (wrong.empty()) {
    throw InputError(project.problem().source, 0,
                     "there are only dummies, so no slip can be planted; use --task solve");
  }
  const auto& [mistake, values] =
      *std::next(wrong.begin(), static_cast<std::ptrdiff_t>(random.below(wrong.size())));
  const WrongValue& slip = values[random.below(values.size())];
  slipped.activity = slip.activity;
  slipped.cell = slip.cell;
  slipped.mistake = mistake;
  slipped.right = slipped.written(slip.cell, slip.activity);
  run_passes(times, &slip);
  return slipped;
}

figure::NodeScene slipped_boxes(const SlippedPasses& slipped) {
  const ActivityTimes& times = slipped.times;
  const Project& project = times.project();
  figure::NodeScene scene = figure::blank_boxes(project);
  scene.caption = "The worked passes, with one slip.";
  for (const std::size_t k : times.order()) {
    auto& box = scene.activities[k];
    box[BoxCell::early_start].text = shown_start(project, times.early_start[k]);
    box[BoxCell::early_finish].text = times.early_finish[k];
    box[BoxCell::late_start].text = shown_start(project, times.late_start[k]);
    box[BoxCell::late_finish].text = times.late_finish[k];
    box[BoxCell::total_float].text = times.late_start[k] - times.early_start[k];
  }
  return scene;
}

void add_slipped_work(const Phrases& words, Illustrator& illustrator, Section& section) {
  const SlippedPasses slipped = slipped_passes(words.project());
  figure::NodeScene scene = slipped_boxes(slipped);
  Table table{{words_column("Activity"),
               {"Early start"},
               {"Early finish"},
               {"Late start"},
               {"Late finish"},
               {"Total float"}}};
  for (ArcIndex arc = 0; arc < scene.activities.size(); ++arc) {
    if (is_only_a_link(words.project(), arc)) continue;
    auto& row = table.rows.emplace_back();
    row.push_back({words.arc(arc)});
    for (const BoxCell cell : {BoxCell::early_start, BoxCell::early_finish, BoxCell::late_start,
                               BoxCell::late_finish, BoxCell::total_float}) {
      row.push_back({scene.activities[arc][cell].text});
    }
  }
  section.tell("Here is the work. It gives the project a duration of @.",
               words.time(slipped.times.duration));
  section.add(std::move(table));
  if (in_nodes(words.project())) section.add_if_drawn(illustrator.on_nodes([&] { return scene; }));
}

Text slip_in_words(const Phrases& words, const SlippedPasses& slipped) {
  const ActivityTimes& times = slipped.times;
  const std::size_t k = slipped.activity;
  const BoxCell cell = slipped.cell;
  const Text sum = cell == BoxCell::early_start    ? early_start_arithmetic(words, times, k)
                   : cell == BoxCell::early_finish ? early_finish_arithmetic(times, k)
                   : cell == BoxCell::late_start   ? late_start_arithmetic(times, k)
                                                   : late_finish_arithmetic(words, times, k);
  const bool is_start = cell == BoxCell::early_start || cell == BoxCell::late_start;
  const Number& written = slipped.written(cell, k);
  return say("The @ of @ is given as @, but it is @.",
             figure::kBoxCellNames[static_cast<std::size_t>(cell)], words.arc(k),
             is_start ? shown_start(words.project(), written) : written, sum);
}

Section slip_section(const Phrases& words) {
  const SlippedPasses slipped = slipped_passes(words.project());
  Section section{"The slip"};
  section.tell("**@.** @ Every other wrong value only carries this one on.",
               about(slipped.mistake).title, slip_in_words(words, slipped));
  return section;
}

}  // namespace cpmtrace
