// What a network figure says, apart from where things stand.
#pragma once

#include "document/text.hpp"
#include "trace/general_step.hpp"
#include "trace/replay.hpp"

namespace cpmtrace::figure {

// The label of the node at which a labelling starts.
inline constexpr const char* kFirstLabel = "(•)";

struct Scene {
  struct Node {
    Text time;
    Text late_time;
    Text label;
    Text next_time;
    bool marked = false;  // Labelled, or the subject of the step.
  };

  enum class Weight { plain, slack, tight };
  // A band lies under the arc, with a pointer if it is walked in one direction.
  enum class Band { none, plain, along, against };

  struct Arc {
    Text duration;
    Text note;
    bool duration_changes = false;
    bool note_changes = false;
    bool at_crash_time = false;
    Weight weight = Weight::plain;
    Band band = Band::none;
  };

  // The legend's words. An entry is shown only where the figure has an instance of it.
  struct Key {
    Text note_name = "flow";  // For screen readers.
    Text duration = "duration";
    Text location = "location";
    Text note_sample = say("$[x]$");
    Text note = "flow";
    Text tight = "tight";
    Text slack = "not tight";
    Text band = "path";
    Text marked = "labelled";
    Text first_value;  // What a node holds, unless that is its times.
    Text second_value;
  };

  std::vector<Node> nodes;
  std::vector<Arc> arcs;
  std::optional<Arc> return_arc;
  bool has_times = true;  // Whether nodes have a place for times, even an empty one.
  bool has_cut = false;   // Whether a line parts the marked nodes from the rest.
  Key key;
  std::string title;  // For screen readers.
  Text caption;
};

// The data alone.
Scene problem_scene(const Project& project);
// The length that an arc's span must have for the arc to be tight.
enum class TightAt { duration, fixed_time };

Scene start_scene(const Project& project, TightAt tight_at, const State& state);
// The state in which the step's labels were found, and what the step changes.
Scene step_scene(const Project& project, TightAt tight_at, const Step& step);
// That state alone.
Scene scene_before(const Project& project, TightAt tight_at, const Step& step);
// Names a scene as the state before a step.
Scene shown_before(Scene scene);

// A general step's sets and changes, on the values that it leads to. Step 0 is the start.
Scene general_scene(const Project& project, std::size_t number, const GeneralStep& step,
                    const NamedState& before, const NamedState& after);
Scene optimum_scene(const Project& project, const Solution& solution);

// Any state, such as a student's work so far. Each list may be short or empty.
struct Sketch {
  std::vector<std::optional<Time>> times;  // By NodeIndex; early times in a critical-path problem.
  std::vector<std::optional<Time>> late_times;
  std::vector<std::optional<Time>> durations;  // By ArcIndex. The default is the normal time.
  std::vector<std::optional<Time>> flows;
  std::optional<Time> return_flow;  // If given, the return arc is drawn.
  std::vector<NodeIndex> marked_nodes;
  std::vector<ArcIndex> marked_arcs;  // kReturnArc too.
  std::vector<ArcIndex> tight_arcs;   // If there are any, the others are drawn as slack.
  bool has_cut = false;               // Round the marked nodes.
};

Scene sketch_scene(const Project& project, const Sketch& sketch);

}  // namespace cpmtrace::figure
