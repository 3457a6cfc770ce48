#include "methods/invention/project_names.hpp"

#include <algorithm>
#include <array>

namespace cpmtrace::exercise {
namespace {

struct Story {
  const char* title;
  const char* unit;
  const char* divisible;  // Work that can be done in pieces, at several stages.
  std::array<const char*, 16> tasks;
};

constexpr std::array<Story, 6> kStories{{
    {"Refitting a ferry",
     "days",
     "Painting",
     {"Survey the hull", "Drain the tanks", "Strip the cabins", "Lift out the engine",
      "Blast the hull", "Renew the plating", "Overhaul the engine", "Renew the pipework",
      "Rewire the bridge", "Refit the engine", "Align the shaft", "Fit out the cabins",
      "Service the lifeboats", "Test the alarms", "Load the stores", "Train the crew"}},
    {"Opening a branch library",
     "days",
     "Cataloguing",
     {"Survey the rooms", "Choose the stock", "Order the shelving", "Clear the building",
      "Repair the roof", "Rewire the rooms", "Plaster the walls", "Lay the network", "Decorate",
      "Lay the carpets", "Put up the shelving", "Install the terminals", "Shelve the books",
      "Put up the signs", "Train the staff", "Send the invitations"}},
    {"Staging an exhibition",
     "days",
     "Framing",
     {"Agree the theme", "Set the budget", "Request the loans", "Plan the rooms",
      "Arrange insurance", "Write the catalogue", "Build the partitions", "Paint the gallery",
      "Ship the works", "Print the catalogue", "Hang the works", "Set the lighting",
      "Mount the labels", "Test the alarms", "Brief the guides", "Brief the press"}},
    {"Launching a weather station",
     "weeks",
     "Documentation",
     {"Survey the site", "Write the specification", "Obtain the permits", "Order the sensors",
      "Build the access track", "Pour the base", "Write the software", "Raise the mast",
      "Lay the power cable", "Calibrate the sensors", "Mount the sensors", "Set up the radio link",
      "Fence the site", "Test the data feed", "Train the observers", "Inspect the station"}},
    {"Overhauling a bottling line",
     "shifts",
     "Cleaning",
     {"Isolate the power", "Drain the line", "Remove the guards", "Strip the filler",
      "Strip the capper", "Inspect the conveyors", "Machine new parts", "Replace the bearings",
      "Rebuild the filler", "Rebuild the capper", "Update the controls", "Align the conveyors",
      "Refit the guards", "Calibrate the gauges", "Test the interlocks", "Train the operators"}},
    {"Building a footbridge",
     "weeks",
     "Landscaping",
     {"Survey the banks", "Test the ground", "Order the steel", "Divert the path", "Clear the site",
      "Drive the piles", "Make the girders", "Cast the abutments", "Build the ramps",
      "Lift in the girders", "Lay the deck", "Fix the railings", "Paint the steel",
      "Install the lighting", "Surface the paths", "Put up the signs"}},
}};

}  // namespace

void tell_story(Problem& problem, std::uint64_t story, Random& random) {
  const Story& told = kStories[static_cast<std::size_t>(story % kStories.size())];
  problem.title = told.title;
  problem.unit = told.unit;
  auto& activities = problem.activities;
  auto unnamed = static_cast<std::size_t>(std::count_if(
      activities.begin(), activities.end(), [](const Activity& a) { return !a.divisible; }));
  std::size_t next = 0;
  for (Activity& activity : activities) {
    if (activity.divisible) {
      activity.name = told.divisible;
      continue;
    }
    // Each choice of tasks, in their order, is as likely as any other.
    while (random.below(told.tasks.size() - next) >= unnamed) ++next;
    activity.name = told.tasks.at(next++);
    --unnamed;
  }
}

}  // namespace cpmtrace::exercise
