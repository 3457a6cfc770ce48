#pragma once

#include <limits>
#include <map>
#include <variant>

#include "cpmtrace/project.hpp"
#include "cpmtrace/solution.hpp"
#include "cpmtrace/time.hpp"

/// @file
/// What a solver reports as it runs. A run is Started, then steps, then Finished. A step is an
/// EventTimed, or a labelling (SearchBegan and its Labelled events) closed by FlowSent, TimesMoved
/// or PathCrashed. PhaseBegan may stand between steps. Any other method reports each step as a
/// GeneralStep.

namespace cpmtrace {

/// An algorithm. The others have further values, which method_named() gives.
enum class Method { critical_path, fulkerson, jewell, kobayashi };

/// Stands for Jewell's return arc, from the last event to the first, where an arc is named.
inline constexpr ArcIndex kReturnArc = std::numeric_limits<ArcIndex>::max();

/// The values of a method's own options, by their names.
using MethodParameters = std::map<std::string, std::string>;

/// What a reader is told of a method. All of it is plain text, and only the name is required.
struct MethodDescription {
  std::string name;                     ///< For `--algorithm`: lower-case letters, digits and `-`.
  std::string title;                    ///< Such as "Bellman and Ford's rounds".
  std::string idea;                     ///< A paragraph that opens the walkthrough.
  std::vector<std::string> pseudocode;  ///< Its lines; each two leading spaces indent one level.
  /// Compares all members.
  bool operator==(const MethodDescription&) const = default;
};

/// What is fixed before a run starts.
struct Run {
  Method method = Method::critical_path;  ///< The algorithm.
  std::optional<Number> big_m;            ///< Kobayashi's M, unless it is a symbol.
  MethodParameters parameters{};          ///< Those that were given.
  MethodDescription description{};        ///< Of a method that reports general steps; else empty.
  /// Compares all members.
  bool operator==(const Run&) const = default;
};

/// A new value for one node or arc.
struct Change {
  std::size_t index = 0;  ///< A NodeIndex or an ArcIndex.
  Time value;             ///< The value from now on.
  /// Compares all members.
  bool operator==(const Change&) const = default;
};

/// The first state. All flows are 0, and a critical-path run has no times yet.
struct Started {
  std::vector<Time> times;        ///< v, by NodeIndex.
  std::vector<Change> durations;  ///< Of each location and each activity that can be shortened.
  std::vector<Change> y;          ///< The duals of the upper bounds that are not 0.
  Time objective;                 ///< The work W, or the direct cost.
  /// Compares all members.
  bool operator==(const Started&) const = default;
};

/// A part of a method.
enum class Phase { forward_pass, backward_pass, starting_procedure, minimal_flow, sweep };

/// The steps that follow belong to this phase.
struct PhaseBegan {
  Phase phase = Phase::sweep;  ///< The phase.
  /// Compares all members.
  bool operator==(const PhaseBegan&) const = default;
};

/// Old labels are erased and `source` is labelled.
struct SearchBegan {
  NodeIndex source = 0;              ///< Where labelling starts.
  NodeIndex target = 0;              ///< Where it hopes to arrive.
  std::optional<ArcIndex> location;  ///< In the starting procedure, the location to cover.
  /// Compares all members.
  bool operator==(const SearchBegan&) const = default;
};

/// The condition under which an arc passes a label on.
enum class Rule {
  along_tight,      ///< Jewell: gap = 0.
  against_surplus,  ///< Jewell: x > low.
  along_return,     ///< Jewell: the return arc, from the last event.
  against_return,   ///< Jewell: the return arc, from the first event.
  along_crashed,    ///< Sweep: span = d.
  along_normal,     ///< Sweep: span = D > d and x < c.
  against_normal,   ///< Sweep: span = D and x > 0.
  against_crashed,  ///< Sweep: span = d < D and x > c.
};

/// An arc as a label or a path crosses it.
struct Crossing {
  ArcIndex arc = 0;               ///< The arc, or kReturnArc.
  Rule rule = Rule::along_tight;  ///< Why it may be crossed, which also tells the direction.
  std::optional<Number> room;     ///< How much flow may pass this way; absent if unlimited.
  /// Compares all members.
  bool operator==(const Crossing&) const = default;
};

/// An event receives a label.
struct Labelled {
  NodeIndex node = 0;  ///< The event.
  Crossing via;        ///< The arc that brought the label.
  /// Compares all members.
  bool operator==(const Labelled&) const = default;
};

/// The name of a step that changes the flow.
enum class FlowStep { cover, reduce, augment };

/// The labelling reached its target, and flow is sent along the path.
struct FlowSent {
  FlowStep step = FlowStep::augment;  ///< The step's name.
  std::vector<Crossing> path;         ///< From source to target. A cover adds its location to x.
  Number amount;                      ///< How much is sent.
  std::vector<Change> x;              ///< The flows that changed.
  std::vector<Change> y;              ///< The duals of the upper bounds that changed.
  Number flow_value;                  ///< Q or q, afterwards.
  /// Compares all members.
  bool operator==(const FlowSent&) const = default;
};

/// What would end a move of the event times.
enum class Limit {
  gap,         ///< A leaving arc uses up its gap: span - T, or span - D in the sweep.
  crash,       ///< A leaving arc reaches its crash time: span - d.
  lengthened,  ///< An entering arc regains its normal time: D - span.
  stop,        ///< The run reaches its goal: W = U, or the duration asked for.
};

/// One term of the minimum that gives delta.
struct Candidate {
  Limit limit = Limit::gap;     ///< Its reason.
  std::optional<ArcIndex> arc;  ///< Its arc, unless it is the stop.
  Time value;                   ///< The longest move that it allows.
  /// Compares all members.
  bool operator==(const Candidate&) const = default;
};

/// The name of a step that changes the event times.
enum class MoveStep { shift, stretch, compress };

/// The labelling missed its target, so the labelled set is a cut, and one side moves by delta.
struct TimesMoved {
  MoveStep step = MoveStep::compress;  ///< The step's name.
  std::vector<NodeIndex> labelled;     ///< The labelled set, in rising order.
  std::vector<Candidate> candidates;   ///< In file order, the stop last.
  std::size_t binding = 0;             ///< The position of the first least candidate.
  Time delta;                          ///< That candidate's value.
  std::vector<Change> times;           ///< The event times that changed.
  std::vector<Change> durations;       ///< The parts or durations that changed.
  Time duration;                       ///< The project's duration afterwards.
  Time objective;                      ///< The work W, or the direct cost, afterwards.
  /// Compares all members.
  bool operator==(const TimesMoved&) const = default;
};

/// The labelling found a path with unlimited room, so no shorter duration exists.
struct PathCrashed {
  std::vector<ArcIndex> path;  ///< From the first event to the last.
  /// Compares all members.
  bool operator==(const PathCrashed&) const = default;
};

/// What one arc proposes as an event's time.
struct Proposal {
  ArcIndex arc = 0;  ///< An arc into the event (forward pass) or out of it (backward pass).
  Number time;       ///< The other end's time, plus or minus the duration.
  /// Compares all members.
  bool operator==(const Proposal&) const = default;
};

/// The forward or backward pass fixes the time of an event.
struct EventTimed {
  NodeIndex node = 0;               ///< The event.
  std::vector<Proposal> proposals;  ///< Empty at the event where the pass starts.
  Number time;                      ///< The greatest (forward) or least (backward) proposal.
  /// Compares all members.
  bool operator==(const EventTimed&) const = default;
};

/// The run is over.
struct Finished {
  Solution solution;  ///< The answer and its proof.
  /// Compares all members.
  bool operator==(const Finished&) const = default;
};

/// Anything that happens in a run.
using Event = std::variant<Started, PhaseBegan, SearchBegan, Labelled, FlowSent, TimesMoved,
                           PathCrashed, EventTimed, Finished>;

/// A step of any method. Its names and its reason are shown as they are, as plain text.
struct GeneralStep {
  /// Things under names of the method's choosing, in the order in which they are shown.
  template <typename Thing>
  using Named = std::vector<std::pair<std::string, Thing>>;

  std::string name;                           ///< What the step does, such as "round 2".
  std::string reason{};                       ///< Why; it may be empty.
  Named<std::vector<NodeIndex>> events{};     ///< Sets of events, which figures mark.
  Named<std::vector<ArcIndex>> activities{};  ///< Sets of activities, which figures mark.
  Named<Time> numbers{};                      ///< Such as the length of the step.
  Named<std::vector<Change>> event_values{};  ///< The values that changed, such as "time".
  Named<std::vector<Change>>
      activity_values{};  ///< Likewise. "duration" starts as the normal time.
  std::size_t line = 0;   ///< Of the pseudocode, from 1; 0 for none.
  /// Compares all members.
  bool operator==(const GeneralStep&) const = default;
};

/// Receives a run's events as they happen.
class EventSink {
 public:
  virtual ~EventSink() = default;
  /// Called once before the first event. The project outlives the last event.
  virtual void begin(const Project& /*project*/, const Run& /*run*/) {}
  /// Called for each event, in order.
  virtual void record(const Event& event) = 0;
  /// Called for each general step, between Started and Finished.
  virtual void record_step(const GeneralStep& /*step*/) {}
};

}  // namespace cpmtrace
