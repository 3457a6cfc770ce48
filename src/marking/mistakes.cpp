#include "marking/mistakes.hpp"

#include <array>

namespace cpmtrace {
namespace {

// In the order of the enumeration.
constexpr auto kMistakes = std::to_array<MistakeInfo>({
    {"delta-overshoots", "The step overshoots: another path turns critical",
     "A step ends as soon as another path turns critical, because the best cut may change there."},
    {"past-crash-time", "An activity is shortened too far",
     "No activity can fall below its crash time, and no part of divisible work below nothing."},
    {"past-normal-time", "An activity is lengthened too far",
     "A step ends as soon as an activity that is lengthened again is back at its normal time."},
    {"past-the-stop", "The step goes past the goal",
     "A step ends as soon as the goal is reached: the deadline, or W = U."},
    {"not-divided-by-flow", "The difference of U and W was not divided by the flow",
     "Each unit of time changes W by the flow value, so divide the difference of U and W by it."},
    {"critical-path-not-cut", "A critical path is not cut",
     "The project gets shorter only if every critical path gets shorter."},
    {"dearer-cut", "A dearer cut was chosen",
     "Of all the cuts, take one with the best rate for each unit of time."},
    {"not-lengthened", "An activity should have been lengthened again",
     "Where a step shortens a path twice, an activity on it that was shortened earlier can take "
     "its time back, which refunds its cost."},
    {"lengthened", "An activity was lengthened again",
     "This method only shortens: time that was paid for is never given back."},
    {"not-a-cut", "The set is not a cut",
     "A labelled set holds the event where labelling starts, and not the one that it seeks."},
    {"empty-step", "The step does not advance", "A step's length or amount must be positive."},
    {"missed-backward-label", "A backward label was missed",
     "A label also passes against an arc, from head to tail, if the arc has flow to give back."},
    {"missed-label", "A label was missed",
     "Labelling goes on until no arc can pass a label out of the labelled set."},
    {"illegal-label", "An arc cannot be crossed that way",
     "A label or a path goes along an arc only if it is tight and has room, and against an arc "
     "only if it has flow to give back."},
    {"broken-path", "The path is broken",
     "A path follows arcs of the network, from where labelling starts to the event that it seeks, "
     "and visits no event twice."},
    {"amount-too-large", "The amount is too large",
     "The amount sent is at most the least room on the path."},
    {"nothing-to-cover", "The step serves no uncovered location",
     "Each step of the starting procedure labels from the head of a location that has no flow."},
    {"start-unfinished", "The starting procedure is not finished",
     "The project may grow only once it holds the most work that fits in its present duration."},
    {"max-min-swapped", "Max and min are swapped",
     "The forward pass takes the greatest of the candidates, and the backward pass the least."},
    {"arc-overlooked", "An activity was overlooked in a pass",
     "A pass compares every activity that leads in (forward) or out (backward), dummies too."},
    {"floats-confused", "Total and free float are confused",
     "Total float is measured to the late finish, and free float to the next early start."},
    {"not-critical", "That is not critical",
     "A critical path runs from start to finish through activities that have no total float."},
    {"critical-missed", "Something critical is left out",
     "Every activity without total float is critical, and there may be several critical paths."},
    {"lag-ignored", "A lag was left out, or has the wrong sign",
     "A lag is added in the forward pass and taken away in the backward pass, and no activity "
     "starts before its not_before."},
    {"link-type-confused", "A link was taken for another type",
     "A link's first letter is the end of the predecessor, and its second the end of the "
     "successor: S for the start, F for the finish."},
    {"float-ignored", "A delay was not set against the float",
     "A delay lengthens the project by what is left of it once the activity's total float is used "
     "up."},
    {"further-float-confused", "One float is given for another",
     "Interfering float is the total less the free float. Independent float is what is left with "
     "every predecessor late and every successor early."},
    {"not-a-path", "That is not a path",
     "A path follows the links, from an activity that starts the project to one that ends it."},
    {"path-missed", "A path is left out",
     "Every way along the links, from the start of the project to its end, is a path."},
    {"slip-not-found", "That is not where the slip is",
     "The slip is the one value that does not follow from the data and the values before it. "
     "Later values that only carry it on are not the slip."},
    {"precedence-lost", "The network loses a precedence",
     "Arrows or dummies must lead from the end of each predecessor to the start of its activity."},
    {"precedence-added", "The network adds a precedence",
     "An activity waits for everything that leads to its first event. Where it needs only some of "
     "that, it needs an event of its own and a dummy."},
    {"not-a-network", "The arrows do not make a network",
     "Each activity has exactly one arrow, and no arrows lead round in a loop."},
    {"wrong-reason", "That is not what the dummy is for",
     "A dummy makes one activity wait for another without making a third wait too, or it keeps two "
     "activities from joining the same two events."},
    {"likely-for-mean", "The likely time was used for the mean",
     "The mean is (a + 4m + b)/6. It equals the likely time m only where the extremes lie equally "
     "far from it."},
    {"deviation-for-variance", "The standard deviation was given as the variance",
     "The variance is the square of the standard deviation."},
    {"deviations-added", "Standard deviations were added",
     "Variances add along a path, and standard deviations do not. Take the root of the sum."},
    {"all-variances-added", "The variances of all activities were added",
     "Only the activities of the critical path count towards its variance."},
    {"lesser-variance", "Of tied paths, one with a lesser variance was taken",
     "Where several paths are critical, take the one with the greatest variance."},
    {"variance-for-deviation", "The variance was used for the standard deviation",
     "z counts standard deviations, so take the root of the variance first."},
    {"wrong-tail", "The wrong tail was read",
     "The chance of finishing by a date is all the area to the left of its z, which is below a "
     "half just where the date is before the mean."},
    {"overload", "A resource is overloaded",
     "At every time, the demands of the activities that are running must add up to no more than "
     "the limit."},
    {"precedence-broken", "An activity starts too early",
     "An activity starts only when all of its links, and any earliest start, allow."},
    {"could-have-started", "An activity could have started earlier",
     "When its priority gives an activity its turn, it starts at the earliest time that fits."},
    {"arithmetic", "A slip in the arithmetic",
     "Each value must follow from the step and the values before it."},
    {"infeasible", "The schedule does not fit",
     "Every activity must fit between its events, and every path within the duration."},
    {"not-optimal", "The result is not the optimum",
     "The result must be the best that the problem allows."},
    {"parts-do-not-add-up", "The parts do not add up",
     "The parts of the divisible activity add up to exactly U."},
    {"m-too-small", "M is too small",
     "A number can stand for M only if the run ends at a duration below it."},
    {"unreadable", "Something cannot be read", "Only what can be read can be marked."},
    {"altered-trace", "The trace does not follow from its problem",
     "Every value in a trace follows from the problem and the steps before it."},
});

static_assert(kMistakes.size() == static_cast<std::size_t>(Mistake::altered_trace) + 1);

}  // namespace

const MistakeInfo& about(Mistake mistake) { return kMistakes[static_cast<std::size_t>(mistake)]; }

}  // namespace cpmtrace
