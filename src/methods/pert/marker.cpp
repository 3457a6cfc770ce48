// Marks the results of a worksheet in the order in which they are found, and adds up the marks.
#include "methods/pert/marker.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "marking/scheme.hpp"
#include "methods/pert/decimals.hpp"
#include "methods/pert/path_marks.hpp"
#include "methods/pert/question.hpp"

namespace cpmtrace::pert {
namespace {

using checking::Written;

// The value itself, and the two entries of a table that lie round it.
std::vector<Number> as_in_a_table(const Number& z) {
  return {z, (100 * z).floor() / 100, -(-100 * z).floor() / 100};
}

Expected z_between(const Expected& mean, const Expected& deviation, const Number& date) {
  Expected z = derived(mean, deviation, [&date](const Number& middle, const Number& spread) {
    return spread.sign() > 0 ? std::vector{(date - middle) / spread} : std::vector<Number>();
  });
  // To cut z off after two places is as good as to round it.
  for (const Number& value : std::set(z.fair))
    z.fair.insert(value.sign() * (100 * magnitude(value)).floor() / 100);
  return z;
}

// A table's areas, kept since many roundings of z lead to the same entry.
class Areas {
 public:
  std::vector<Number> near(const Number& z) {
    std::vector<Number> areas;
    for (const Number& entry : as_in_a_table(rounded(z, 8))) {
      const auto [place, is_new] = known_.try_emplace(entry);
      if (is_new) place->second = rounded(normal_below(entry), 12);
      areas.push_back(place->second);
    }
    return areas;
  }

 private:
  std::map<Number, Number> known_;
};

Expected complement_of(const Expected& chance) {
  return derived(chance, [](const Number& part) { return std::vector{1 - part}; });
}

// One line of the marking scheme.
struct Asked {
  const char* name;
  const char* rule;
  int weight;
  Number share;
  bool is_written;
  bool is_implied;          // A later figure is right, and could not be without it.
  bool is_working = false;  // As opposed to a result.
};

class PertMarker {
 public:
  PertMarker(const Project& project, const Run& run, const Worksheet& worksheet,
             const MarkOptions& options)
      : uncertain_(project),
        question_(question_of(run.parameters)),
        answer_(worksheet.answer),
        options_(options),
        glossary_(uncertain_.at_means()),
        marking_{.method = run.method, .answer = {.is_answer = true, .line = answer_.line}},
        reader_(uncertain_.at_means(), glossary_, std::nullopt, marking_.answer),
        activities_(uncertain_, worksheet, glossary_, marking_),
        path_(mark_path(uncertain_, activities_, answer_, reader_, marking_.answer)) {}

  Marking mark() && {
    reader_.refuse_the_rest(
        answer_, {"path", "critical_paths", "critical", "duration", "mean", "variance", "deviation",
                  "z", "probability", "probability_after", "probability_between", "confidence",
                  "duration_at_confidence"});
    read_confidence();
    judge_sums();
    if (const auto& deadline = uncertain_.at_means().problem().deadline) {
      judge_date(*deadline);
    } else if (!answer_.probability.empty() || !answer_.probability_after.empty()) {
      reader_.refuse("probability", "", "the problem has no deadline; check it with --deadline");
    }
    judge_between();
    judge_confidence();
    checking::settle_verdict(marking_.answer);
    score();
    return std::move(marking_);
  }

 private:
  Verdict judge(const char* key, const std::optional<Written>& written, Expected& expected,
                const Text& how) {
    if (written) {
      std::string& summary = marking_.answer.summary;
      summary += fmt::format("{}{} {}", summary.empty() ? "" : ", ", key, written->text);
    }
    return judge_figure(key, written, expected, how, marking_.answer);
  }

  std::optional<Written> figure(const char* key, const NamedValues& values) {
    return is_of_the_project(values) ? reader_.number(key, values[0].text) : std::nullopt;
  }

  // 0.874, 87.4% or 87.4. Tables have four places, and a whole per cent is the roughest that will
  // do.
  std::optional<Written> chance(const char* key, const std::string& text) {
    std::string bare(trimmed(text));
    const bool has_sign = bare.ends_with('%');
    if (has_sign) bare.pop_back();
    auto written = reader_.number(key, std::string(trimmed(bare)));
    if (!written) return written;
    const int scale = has_sign || written->value > 1 ? 100 : 1;
    const Number roughest = Number(1) / 200;
    const bool is_whole = written->value.constant().is_integer() && written->tolerance == 0;
    return Written{text, written->value / scale,
                   is_whole ? roughest : std::min(written->tolerance / scale, roughest),
                   std::nullopt, Number(1) / 10'000};
  }

  // A worksheet may say which confidence it is for, where the run does not.
  void read_confidence() {
    const auto written =
        question_.confidence ? std::nullopt : chance("confidence", answer_.confidence);
    if (!written) return;
    try {
      question_.confidence =
          question_of({{"confidence", written->value.constant().str()}}).confidence;
    } catch (const InputError&) {
      reader_.refuse("confidence", answer_.confidence,
                     "this is no chance between 0 and 1; write it as 0.95");
    }
  }

  void judge_sums() {
    mean_ = path_.mean;
    const auto duration = answer_.duration.empty() ? figure("mean", answer_.mean)
                                                   : reader_.number("duration", answer_.duration);
    verdicts_.mean =
        judge("duration", duration, mean_,
              "The expected duration is the sum of the means along the critical path.");
    if (!duration) mean_.allow_rounding(2);

    variance_ = path_.variance;
    const auto variance = figure("variance", answer_.variance);
    if (variance) {
      variance_.suspect(Mistake::deviations_added, path_.deviations_added);
      variance_.suspect(Mistake::deviation_for_variance, square_root(variance_.exact));
    }
    verdicts_.variance = judge("variance", variance, variance_,
                               "The variances of the critical path add, and no others.");
    if (!variance) variance_.allow_rounding(2);

    deviation_ = derived(variance_, [](const Number& square) {
      return std::vector{square_root(magnitude(square))};
    });
    deviation_.suspect(Mistake::deviations_added, path_.deviations_added);
    const auto suspect_the_variance = [this] {
      for (const Number& square : variance_.fair)
        deviation_.suspect(Mistake::variance_for_deviation, square);
    };
    suspect_the_variance();
    const auto deviation = figure("deviation", answer_.deviation);
    verdicts_.deviation = judge("deviation", deviation, deviation_,
                                "The standard deviation is the root of the path's variance.");
    if (deviation) {
      suspect_the_variance();
    } else {
      deviation_.allow_rounding(2);
    }
  }

  Expected z_for_confidence() const {
    const Number wanted = question_.confidence.value_or(Number(1) / 2);
    Expected z{normal_quantile(wanted)};
    for (const Number& entry : as_in_a_table(z.exact)) z.fair.insert(entry);
    z.fair.insert(rounded(z.exact, 3));
    for (const Number& entry : z.fair) z.suspect(Mistake::wrong_tail, -entry);
    z.suspect(Mistake::wrong_tail, rounded(normal_quantile((1 + wanted) / 2), 2));
    return z;
  }

  Expected chance_at(const Expected& z) {
    return derived(z, [this](const Number& at) { return areas_.near(at); });
  }

  void judge_date(const Number& deadline) {
    const Normal exact{mean_.exact, variance_.exact};
    const auto by = chance("probability", answer_.probability);
    const auto after = chance("probability_after", answer_.probability_after);
    Expected z = z_between(mean_, deviation_, deadline);
    auto written = exact.is_certain() ? std::nullopt : reader_.number("z", answer_.z);
    if (written && !matches(*written, z)) {
      // Those who work from the other end, or with a table of positive z, write z without its sign.
      Written mirrored = *written;
      mirrored.value = Time() - written->value;
      const Expected unslipped = chance_at(z);
      const bool ends_right =
          by ? matches(*by, unslipped) : after && matches(*after, complement_of(unslipped));
      if (ends_right && matches(mirrored, z)) {
        written = mirrored;
      } else if (question_.confidence && matches(*written, z_for_confidence())) {
        written.reset();
      }
    }
    for (const Number& value : written ? z.fair : std::set<Number>())
      z.suspect(Mistake::wrong_tail, -value);
    verdicts_.z =
        judge("z", written, z, say("$z$ is the date less the mean, over the standard deviation."));
    // A slip that leaves nothing to look up does not earn the looking up.
    const auto is_trivial = [](const Number& value) { return value == 0 || magnitude(value) > 4; };
    is_table_needless_ =
        !is_trivial(z.exact) && std::all_of(z.fair.begin(), z.fair.end(), is_trivial);

    Expected within = exact.is_certain() ? fixed_at(exact.chance_by(deadline)) : chance_at(z);
    for (const Number& value : within.fair) {
      within.suspect(Mistake::wrong_tail, 1 - value);
      within.suspect(Mistake::wrong_tail, magnitude(value - Number(1) / 2));
    }
    Expected beyond = complement_of(within);
    verdicts_.chance =
        judge("probability", by, within,
              say("The chance of finishing by the date is the area to the left of $z$."));
    if (verdicts_.chance == Verdict::wrong) beyond = complement_of(within);
    const Verdict other =
        judge("probability_after", after, beyond,
              say("The chance of finishing later is the area to the right of $z$."));
    if (!by || other == Verdict::wrong) verdicts_.chance = other;
  }

  void judge_between() {
    const auto written = chance("probability_between", answer_.probability_between);
    if (!written) return;
    const std::vector<Number>& dates = question_.between;
    if (dates.empty())
      return reader_.refuse("probability_between", "",
                            "no two dates are given; check it with --between");
    Expected expected = derived(mean_, deviation_, [&](const Number& middle, const Number& spread) {
      if (spread.sign() <= 0)
        return std::vector{Normal{middle, 0}.chance_between(dates[0], dates[1])};
      std::vector<Number> differences;
      for (const Number& last : areas_.near((dates[1] - middle) / spread)) {
        for (const Number& first : areas_.near((dates[0] - middle) / spread))
          differences.push_back(last - first);
      }
      return differences;
    });
    verdicts_.between = judge("probability_between", written, expected,
                              "It is the chance of the later date less that of the earlier.");
  }

  void judge_confidence() {
    auto written = reader_.number("duration_at_confidence", answer_.duration_at_confidence);
    if (!question_.confidence) {
      if (written)
        reader_.refuse(
            "duration_at_confidence", "",
            "no confidence is given; add 'confidence: 0.95', or check it with --confidence");
      return;
    }
    Expected z = z_for_confidence();
    if (!uncertain_.at_means().problem().deadline)
      judge("z", reader_.number("z", answer_.z), z,
            say("$z$ is where the table has the confidence."));
    if (!written) return;
    const Expected margin = derived(z, deviation_, [](const Number& count, const Number& spread) {
      return std::vector{count * spread, rounded(count * spread, 2)};
    });
    // A promise may be rounded to a whole day, or up to one.
    Expected expected = derived(mean_, margin, [](const Number& middle, const Number& more) {
      return std::vector{middle + more, rounded(middle + more, 0), -(-middle - more).floor()};
    });
    verdicts_.confidence = judge("duration_at_confidence", written, expected,
                                 say("It is the mean and $z$ standard deviations, where the table "
                                     "has the confidence at $z$."));
  }

  // The share of the activities in `needed` whose figure is right. A column that was copied or
  // filled with one number shows nothing.
  Number share_right(const std::vector<JudgedFigure>& figures, const std::vector<ArcIndex>& needed,
                     bool are_means) const {
    std::size_t right = 0;
    std::size_t count = 0;
    std::set<Number> values;
    bool is_copied = are_means;
    for (ArcIndex arc = 0; arc < figures.size(); ++arc) {
      const std::vector<Number>& times = uncertain_.activities()[arc].estimates;
      const auto& [written, verdict] = figures[arc];
      if (times.empty()) continue;
      if (written) values.insert(*written);
      is_copied = is_copied && (!written || *written == times[1]);
      if (verdict != Verdict::wrong && std::count(needed.begin(), needed.end(), arc) == 0) continue;
      ++count;
      right += verdict == Verdict::right ? 1 : 0;
    }
    const bool has_wrong =
        are_means ? activities_.has_wrong_mean() : activities_.has_wrong_variance();
    if (has_wrong && (is_copied || values.size() == 1)) return 0;
    return count == 0 ? Number(values.empty() ? 0 : 1) : Number(right) / count;
  }

  std::vector<Asked> scheme() const {
    const auto& activities = uncertain_.activities();
    std::vector<ArcIndex> all(activities.size());
    std::iota(all.begin(), all.end(), 0);
    const Number means = share_right(activities_.means(), all, true);
    const Number variances = share_right(activities_.variances(), path_.counted, false);
    const auto is_right = [](auto... verdict) { return ((verdict == Verdict::right) || ...); };
    // Following through pays only where the work starts from something that is right.
    const bool is_grounded = 2 * means >= 1 || 2 * variances >= 1 ||
                             is_right(path_.verdict, verdicts_.mean, verdicts_.variance);
    const auto figure = [&](const char* name, const char* rule, int weight, Verdict verdict,
                            bool is_implied, bool may_follow = true) {
      const bool earns =
          verdict == Verdict::right || (verdict == Verdict::follows && is_grounded && may_follow);
      return Asked{name, rule, weight, earns ? 1 : 0, verdict != Verdict::missing, is_implied};
    };
    const auto is_written = [](const std::vector<JudgedFigure>& figures) {
      return std::any_of(figures.begin(), figures.end(),
                         [](const JudgedFigure& one) { return one.written.has_value(); });
    };
    const bool ends_right = is_right(verdicts_.chance, verdicts_.between, verdicts_.confidence);
    const bool has_mean = ends_right || is_right(verdicts_.mean, verdicts_.z);
    const bool has_variance =
        ends_right || is_right(verdicts_.variance, verdicts_.deviation, verdicts_.z);
    std::vector<Asked> asked;
    if (uses_estimates(uncertain_.at_means())) {
      asked.push_back({"Means", "For the mean of each activity.", 20, means,
                       is_written(activities_.means()), has_mean, true});
      asked.push_back({"Variances", "For the variance of each activity on the critical path.", 15,
                       variances, is_written(activities_.variances()), has_variance, true});
    }
    asked.push_back(figure("The critical path", "For a longest path of the means.", 10,
                           path_.verdict, has_mean && has_variance));
    asked.push_back(
        figure("The duration", "For the sum of its means.", 10, verdicts_.mean, has_mean));
    asked.push_back(figure("The variance", "For the sum of its variances.", 15, verdicts_.variance,
                           has_variance));
    asked.push_back(figure("The standard deviation", "For the root of that.", 5,
                           verdicts_.deviation, has_variance));
    if (uncertain_.at_means().problem().deadline) {
      if (variance_.exact != 0)
        asked.push_back(figure("The value of z", "For the date's distance from the mean.", 10,
                               verdicts_.z, is_right(verdicts_.chance)));
      asked.push_back(figure("The chance", "For the right tail of the table.", 15, verdicts_.chance,
                             false, !is_table_needless_));
    }
    if (!question_.between.empty())
      asked.push_back(
          figure(kBetweenPart, "For the difference of two chances.", 15, verdicts_.between, false));
    if (question_.confidence)
      asked.push_back(figure(kConfidencePart, "For reading the table backwards.", 15,
                             verdicts_.confidence, false));
    return asked;
  }

  void score() {
    const std::vector<Asked> asked = scheme();
    int total = 0;
    for (const Asked& line : asked) total += line.weight;
    std::vector<Part> parts;
    std::vector<std::string> open;
    std::size_t given = 0;
    int weighed = 0;
    for (const Asked& line : asked) {
      const bool is_required =
          line.is_working ? options_.require_steps : options_.require_whole_answer;
      const bool is_excused = !line.is_written && line.is_implied && !is_required;
      weighed += line.weight;
      const std::size_t marks = kFullMarks * weighed / total - given;
      given += marks;
      parts.push_back(part_of(line.name, line.rule, marks, is_excused ? 1 : line.share));
      if (line.is_written || is_excused) continue;
      if (marking_.answer.verdict != Verdict::unreadable) parts.back().note = "It was not given.";
      open.push_back(line.is_working ? "the activities' " + lower_case(line.name)
                                     : lower_case(line.name));
    }
    if (marking_.answer.summary.empty() && path_.verdict == Verdict::missing &&
        marking_.answer.findings.empty())
      marking_.answer.verdict = Verdict::missing;
    marking_.finished = open.empty();
    if (!open.empty()) marking_.next = say("Find @.", join_in_words(open));
    offer_next_row();
    add_up(marking_, std::move(parts));
  }

  void offer_next_row() {
    for (ArcIndex arc = 0; arc < uncertain_.activities().size(); ++arc) {
      const Activity& activity = uncertain_.activities()[arc];
      if (activity.estimates.empty() || activities_.means()[arc].written) continue;
      Entry& row = marking_.next_step.emplace(Entry{.activity = activity.id});
      row.mean = {{"", uncertain_.mean(arc).str()}};
      row.variance = {{"", uncertain_.variance(arc).str()}};
      return;
    }
    marking_.reached.complete = true;
  }

  UncertainProject uncertain_;
  Question question_;
  const Entry& answer_;
  const MarkOptions& options_;
  checking::Glossary glossary_;
  Marking marking_;
  checking::CellReader reader_;
  ActivityMarks activities_;
  PathMarks path_;

  Areas areas_;
  Expected mean_;  // These three are as the student carries them on.
  Expected variance_;
  Expected deviation_;
  struct {
    Verdict mean = Verdict::missing;
    Verdict variance = Verdict::missing;
    Verdict deviation = Verdict::missing;
    Verdict z = Verdict::missing;
    Verdict chance = Verdict::missing;
    Verdict between = Verdict::missing;
    Verdict confidence = Verdict::missing;
  } verdicts_;
  bool is_table_needless_ = false;
};

}  // namespace

Marking mark_worksheet(const Project& project, const Run& run, const Worksheet& worksheet,
                       const MarkOptions& options) {
  return PertMarker(project, run, worksheet, options).mark();
}

}  // namespace cpmtrace::pert
