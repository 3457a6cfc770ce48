// What an activity-on-node figure says, apart from where things stand.
#pragma once

#include <array>
#include <string_view>

#include "document/text.hpp"
#include "model/schedule.hpp"

namespace cpmtrace::figure {

// The cells of a box: its upper row, then its lower.
enum class BoxCell { early_start, duration, early_finish, late_start, total_float, late_finish };

inline constexpr std::array<std::string_view, 6> kBoxCellNames = {
    "early start", "duration", "early finish", "late start", "total float", "late finish"};

struct NodeScene {
  struct Value {
    Text text;
    bool is_new = false;  // Found or changed in this step.
  };
  struct Activity {
    std::array<Value, 6> cells;
    Text note;  // Beside its id.
    bool critical = false;
    bool marked = false;  // The subject of the step.

    Value& operator[](BoxCell cell) { return cells[static_cast<std::size_t>(cell)]; }
  };
  struct Link {
    bool critical = false;
    bool marked = false;
  };

  std::vector<Activity> activities;
  std::vector<Link> links;  // By position in links_of(project); it may be short.
  // The legend's words. An entry is shown only where the figure has an instance of it.
  Text heavy_activity = "critical";
  Text marked_activity = "found in this step";
  Text marked_link = "decides it";
  std::string title;  // For screen readers.
  Text caption;
};

struct Scene;

// What a scene on the arrows says of the activities, for a method that has no scenes of boxes.
NodeScene boxes_of(const Project& project, const Scene& arrows);
// The data alone, with the other cells left for a student to fill in.
NodeScene blank_boxes(const Project& project);
// Every cell, and the critical paths.
NodeScene filled_boxes(const Schedule& schedule);
// The times before a round of crashing, and the durations that it changes.
NodeScene crashed_boxes(const Schedule& before, const std::vector<Number>& durations_after);

}  // namespace cpmtrace::figure
