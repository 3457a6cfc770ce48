#pragma once

#include <iosfwd>

#include "trace/trace_format.hpp"

namespace cpmtrace {

// Writes each event as YAML as it arrives, and keeps none.
class TraceWriter : public EventSink {
 public:
  TraceWriter(std::ostream& output, std::string algorithm, const trace_format::Form& form)
      : output_(output), algorithm_(std::move(algorithm)), form_(form) {}

  void begin(const Project& project, const Run& run) override;
  void record(const Event& event) override;
  void record_step(const GeneralStep& step) override;

 private:
  void write(const Started& started);
  void write(const PhaseBegan& began);
  void write(const SearchBegan& search);
  void write(const Labelled& label);
  void write(const FlowSent& sent);
  void write(const TimesMoved& moved);
  void write(const PathCrashed& crashed);
  void write(const EventTimed& timed);
  void write(const Finished& finished);
  void write_flow(const Flow& flow, std::size_t indent);
  void write_method(const Run& run);
  void write_network();
  void begin_step();

  std::string node(NodeIndex index) const;
  std::string arc(ArcIndex index) const;
  std::string crossing(const Crossing& crossing) const;
  void write_nodes(std::size_t indent, std::string_view key, const std::vector<Change>& values);
  void write_arcs(std::size_t indent, std::string_view key, const std::vector<Change>& values);
  void write_path(std::size_t indent, const std::vector<ArcIndex>& path);

  std::ostream& output_;
  std::string algorithm_;
  trace_format::Form form_;
  const Project* project_ = nullptr;
  std::size_t steps_ = 0;
  bool has_labels_ = false;
};

}  // namespace cpmtrace
