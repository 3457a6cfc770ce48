// "Find the slip" in a crashing table. One round is priced wrongly, as students price it, and the
// later costs carry that on.
#include "base/hash.hpp"
#include "cpmtrace/error.hpp"
#include "marking/cell_reader.hpp"
#include "methods/fulkerson/crashing_table.hpp"
#include "methods/fulkerson/fulkerson.hpp"
#include "methods/invention/sheet_forms.hpp"
#include "methods/planning/own_task.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {
namespace {

// It depends on the problem alone, so a sheet, its key and its marking agree without storing it.
struct SlippedRounds {
  explicit SlippedRounds(const Project& project) {
    Recording sweep;
    FulkersonSolver({}).solve(project, &sweep);
    rounds = crashing_rounds(project, sweep);
    if (rounds.size() < 2) {
      throw InputError(project.problem().source, 0,
                       "nothing is crashed here, so no slip can be planted; give an earlier "
                       "--deadline, or use --task solve");
    }
    std::string costs;
    for (const CrashRound& each_round : rounds) costs += each_round.end.cost.str() + " ";
    Random random(stable_hash(costs));
    number = 1 + random.below(rounds.size() - 1);
    const CrashRound& round = rounds[number];
    const auto& [longer, shorter] = round.changes;
    const ArcIndex one = shorter[random.below(shorter.size())];
    slope = round.slope;
    if (!longer.empty() && project.slope(longer.front()) != 0) {
      slope += project.slope(longer.front());
      cause = say("What lengthening @ saves was not taken off the price.",
                  project.arc_name(longer.front()));
    } else if (project.slope(one) != 0 && project.slope(one) < slope) {
      slope -= project.slope(one);
      cause = say("The slope of @ was left out of the price.", project.arc_name(one));
    } else if (by() != 1 && slope != 0) {
      error = slope - slope * by();
      cause = "The price was paid once, and not for each unit saved.";
    } else {
      error = random.between(1, 2);
      cause = "The cost was wrongly added up.";
    }
    error += (slope - round.slope) * by();
  }

  const CrashStage& end() const { return rounds[number].end; }
  Number by() const { return rounds[number - 1].end.duration - end().duration; }

  Text in_words() const {
    return say(
        "The slip is in round @, which ends at $T = @$. @ The cost is given as @, but it is $@ + @ "
        "* @ = @$.",
        number, end().duration, cause, end().cost + error, rounds[number - 1].end.cost,
        operand(rounds[number].slope), operand(by()), end().cost);
  }

  std::vector<CrashRound> rounds;  // As they should be.
  std::size_t number = 0;          // Of the round with the slip.
  Number slope;                    // As it is written there.
  Number error;                    // In its cost, and in each later one.
  Text cause;
};

class CrashSlipTask : public OwnTask {
  Text question(const Phrases& /*words*/) const override {
    return say(
        "An activity can be shortened from its normal time $D$ as far as its crash time $d$, at a "
        "cost of $c$ for each unit saved. Someone has crashed this project round by round, and "
        "made one slip in the costs. They carried its result on. Which round has the slip, and "
        "what should the direct cost be after it?");
  }

  void add_given(const Phrases& words, Illustrator& illustrator, Section& section) const override {
    SlippedRounds slipped(words.project());
    slipped.rounds[slipped.number].slope = slipped.slope;
    for (std::size_t k = slipped.number; k < slipped.rounds.size(); ++k)
      slipped.rounds[k].end.cost += slipped.error;
    section.add_if_drawn(illustrator.network());
    section.tell(
        "Here is the work. A round's slope is its price for each unit, and the cost is the direct "
        "cost after it, normal costs included.");
    section.add(rounds_table(words, slipped.rounds));
  }

  Text in_brief(const Phrases& words) const override {
    const SlippedRounds slipped(words.project());
    return say("the slip is in round @, where the cost at @ is @", slipped.number,
               slipped.end().duration, slipped.end().cost);
  }

  std::optional<Section> answer(const Phrases& words) const override {
    return Section{"The slip", 1, {Paragraph{SlippedRounds(words.project()).in_words()}}};
  }

  void set_task(const Phrases& /*words*/, Section& task, Section& working) const override {
    task.add(
        Bullets{{"Find the one round whose slope or cost does not follow from the data and the "
                 "round before it.",
                 "Give the duration at which that round ends, and the right direct cost there."}});
    add_answer_form(working, std::vector<Text>{"Duration", "Direct cost"});
  }

  exercise::Quiz quiz(const Project& project) const override {
    const SlippedRounds slipped(project);
    return {.items = {{"The number of the round with the slip:", slipped.number, 3},
                      {"The right direct cost after that round:", slipped.end().cost, 2}}};
  }

  std::string blank(const Project& project) const override {
    const SlippedRounds refuses_a_problem_without_rounds(project);
    return "# Give the duration at which the round with the slip ends, and the right cost there.\n"
           "answer: {duration: , cost: }\n";
  }

  Worksheet solved(const Project& project) const override {
    const SlippedRounds slipped(project);
    return {.answer = {.duration = slipped.end().duration.str(), .cost = slipped.end().cost.str()}};
  }

  Marking mark(const Project& project, const Worksheet& worksheet,
               const MarkOptions& /*options*/) const override {
    const SlippedRounds slipped(project);
    const Entry& entry = worksheet.answer;
    Marking marking;
    MarkedStep& marked = marking.answer = {.is_answer = true, .line = entry.line};
    const checking::Glossary glossary(project);
    checking::CellReader reader(project, glossary, std::nullopt, marked);
    reader.refuse_the_rest(entry, {"duration", "cost"});
    for (const Entry& step : worksheet.steps)
      marking.steps.push_back({.number = marking.steps.size() + 1,
                               .line = step.line,
                               .summary = "not asked for",
                               .verdict = Verdict::missing});
    const auto duration = reader.number("duration", entry.duration);
    const auto cost = reader.number("cost", entry.cost);
    const bool is_found = duration && duration->stands_for(slipped.end().duration);
    const bool is_mended = is_found && cost && cost->stands_for(slipped.end().cost);
    if (duration) marked.summary = "the slip is in the round that ends at " + duration->text;
    if (duration && !is_found) {
      marked.findings.push_back({Mistake::slip_not_found, "duration", duration->text,
                                 "No round that ends there breaks its rule.", slipped.in_words()});
    } else if (duration && cost && !is_mended) {
      marked.findings.push_back({Mistake::arithmetic, "cost", cost->text,
                                 "That is the round, but this is not its right cost.",
                                 slipped.in_words()});
    }
    conclude_slip(marking, duration.has_value(), is_found, is_mended);
    if (duration && entry.cost.empty()) marking.left_out.emplace_back("the right cost");
    if (!duration)
      marking.next = "Price each round from the slopes, and stop at the first that does not agree.";
    return marking;
  }

  std::vector<StepTool> tools(const Project& /*project*/) const override {
    return {{.label = "The slip",
             .prompt = "Give the duration at which the round with the slip ends, and the right "
                       "direct cost there.",
             .fields = {{"duration", "Duration"}, {"cost", "Direct cost"}},
             .is_answer = true}};
  }
};

}  // namespace

const OwnTask& crash_slip_task() {
  static const CrashSlipTask task;
  return task;
}

}  // namespace cpmtrace
