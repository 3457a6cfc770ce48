// A hand computation as its author wrote it. Values stay text until they are marked, so that one
// unreadable cell blocks nothing else. docs/checking.md tells what each key means.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cpmtrace {

// Events or activity ids.
using Names = std::vector<std::string>;

struct NamedValue {
  std::string name;  // Empty in a plain list, and for the value of a step's `event` or `activity`.
  std::string text;
  bool operator==(const NamedValue&) const = default;
};

using NamedValues = std::vector<NamedValue>;

// What a reader could not make sense of.
struct Unread {
  std::string key;
  std::string why;  // The cause and the mend.
  bool operator==(const Unread&) const = default;
};

// One step, or the answer. Whatever is empty was not written.
struct Entry {
  // What a step does.
  std::string cover;  // The location that a step of a starting procedure is for.
  NamedValues labels;
  Names path;
  std::string amount;
  Names labelled;
  Names cut;
  Names shorten;
  Names lengthen;
  std::string delta;  // Also written `by`.

  // The values reached.
  std::string duration;
  std::string work;
  std::string flow;
  std::string cost;
  std::string total_cost;
  NamedValues costs;         // Further figures of cost, each under its own heading.
  NamedValues path_lengths;  // Each under the path's name.
  NamedValues times;
  NamedValues flows;
  NamedValues durations;
  NamedValues allocation;

  // The critical path method.
  std::string event;
  std::string activity;
  NamedValues early;
  NamedValues late;
  NamedValues early_start;
  NamedValues early_finish;
  NamedValues late_start;
  NamedValues late_finish;
  NamedValues total_float;
  NamedValues free_float;
  NamedValues independent_float;
  NamedValues interfering_float;
  NamedValues float_to_deadline;
  Names critical;
  std::vector<Names> critical_paths;
  std::string planned_duration;  // Without the delays.
  NamedValues network;  // Each arrow's two events, as `1-2`, under its activity or `dummy`.
  Names serves;         // The two activities for whose sake the dummy named as `activity` is there.

  // Uncertain times. The first three are an activity's, or in the answer the project's.
  NamedValues mean;
  NamedValues variance;
  NamedValues deviation;
  std::string z;
  std::string probability;
  std::string probability_after;
  std::string probability_between;
  std::string confidence;
  std::string duration_at_confidence;

  // Resources. The first two are by activity, and the peaks by resource.
  NamedValues starts;
  NamedValues finishes;
  NamedValues peak;
  NamedValues late_peak;
  NamedValues peak_bound;
  std::string squares;

  std::vector<Unread> unread;
  std::size_t line = 0;  // Or row; 0 if it came from no file.

  // Whether nothing is written, beyond the name of an event or activity.
  bool is_blank() const;
  bool operator==(const Entry&) const = default;
};

// What the lab counted while it judged each step at once. The student could edit it.
struct Practice {
  std::size_t wrong_tries = 0;
  std::size_t hints = 0;
};

struct WrittenTables;  // See worksheet_table.hpp.

struct Worksheet {
  std::string source;     // The file's name, for messages.
  std::string student;    // An id.
  std::string algorithm;  // Its name, or other words for it.
  std::string big_m;
  std::vector<Entry> steps;
  Entry answer;
  std::vector<std::string> notices;  // Such as that a column was passed over.
  std::string options{};             // The method's own, as `name=value; name=value`.
  bool has_start_row = false;        // The first of `steps` is the start, and the next is step 1.
  // Tables mean little without the problem, so they wait here until they are marked. Till then
  // there are no steps and no answer.
  std::shared_ptr<const WrittenTables> tables;
  std::optional<Practice> practice;
};

inline constexpr std::string_view kWorksheetFormat = "cpmtrace-worksheet/1";

// The keys that a single number fills where no activity is named.
inline constexpr std::string_view kSpreadKeys = "mean|variance|deviation";

// A key of an entry. Exactly one member pointer is set, except for `critical_paths`.
struct EntryKey {
  std::string_view name;
  std::string Entry::*text = nullptr;
  Names Entry::*names = nullptr;
  NamedValues Entry::*values = nullptr;

  bool is_written_in(const Entry& entry) const;
};

// In the order in which they are written.
const std::vector<EntryKey>& entry_keys();

// Null if there is none.
const EntryKey* key_named(std::string_view name);

}  // namespace cpmtrace
