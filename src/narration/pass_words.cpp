#include "narration/pass_words.hpp"

#include <algorithm>

#include "model/presentation.hpp"

namespace cpmtrace {
namespace {

class Sum {
 public:
  explicit Sum(const Number& first) : text_(say("$@$", first)) {}

  Sum& plus(const Number& term) {
    if (term != 0) text_ += term > 0 ? say("$ + @$", term) : say("$ - @$", -term);
    has_terms_ = has_terms_ || term != 0;
    return *this;
  }
  const Text& text() const { return text_; }
  bool has_terms() const { return has_terms_; }

 private:
  Text text_;
  bool has_terms_ = false;
};

int day_shift(const Project& project) { return in_numbered_days(project.problem()) ? 1 : 0; }

Text other_end(const Phrases& words, const Link& link, bool forward) {
  return link_text(words.project().arc_name(forward ? link.from : link.to), link.type, link.lag);
}

Sum offered_sum(const ActivityTimes& times, const TimeOffer& offer, bool forward) {
  const Project& project = times.project();
  const int shift = day_shift(project);
  if (offer.link == nullptr) return Sum(forward ? offer.time + shift : offer.time);
  const Link& link = *offer.link;
  const bool from_start = leaves_start(link.type);
  const bool to_finish = enters_finish(link.type);
  if (forward) {
    return Sum(from_start ? times.early_start[link.from] + shift : times.early_finish[link.from])
        .plus(link.lag)
        .plus(to_finish ? -project.normal_time(link.to) : 0)
        .plus(from_start ? 0 : shift);
  }
  return Sum(to_finish ? times.late_finish[link.to] : times.late_start[link.to] + shift)
      .plus(-link.lag)
      .plus(from_start ? project.normal_time(link.from) : 0)
      .plus(to_finish ? 0 : -shift);
}

Text worked_extreme(const Phrases& words, const ActivityTimes& times,
                    const std::vector<TimeOffer>& offers, bool forward, const Number& result) {
  bool has_sums = false;
  const auto terms = each(offers, [&](const TimeOffer& offer) {
    const Sum sum = offered_sum(times, offer, forward);
    has_sums = has_sums || sum.has_terms();
    return because(sum.text(), offer.link != nullptr ? other_end(words, *offer.link, forward)
                               : !forward            ? "the end"
                               : offer.time == 0     ? "the start"
                                                     : "not before");
  });
  const Text choice = forward ? greatest_of(terms) : least_of(terms);
  return terms.size() == 1 && !has_sums ? choice : say("$@ = @$", choice, result);
}

// The activities at the other ends of the offers that count, each once.
template <typename Test>
std::vector<ArcIndex> others_among(const std::vector<TimeOffer>& offers, bool forward,
                                   Test counts) {
  std::vector<ArcIndex> others;
  for (const TimeOffer& offer : offers) {
    if (offer.link != nullptr && counts(offer))
      others.push_back(forward ? offer.link->from : offer.link->to);
  }
  others.erase(std::unique(others.begin(), others.end()), others.end());
  return others;
}

bool are_plain(const std::vector<TimeOffer>& offers) {
  return std::all_of(offers.begin(), offers.end(), [](const TimeOffer& offer) {
    return offer.link != nullptr && offer.link->is_plain();
  });
}

const TimeOffer& deciding(const std::vector<TimeOffer>& offers, const Number& time) {
  return *std::find_if(offers.begin(), offers.end(),
                       [&](const TimeOffer& offer) { return offer.time == time; });
}

// ", with a lag of 2".
Text lag_clause(const Link& link) {
  return link.lag == 0 ? Text() : say(", with a lag of @", link.lag);
}

}  // namespace

Text early_start_arithmetic(const Phrases& words, const ActivityTimes& times,
                            std::size_t activity) {
  return worked_extreme(words, times, times.start_offers(activity), true,
                        shown_start(words.project(), times.ruled_early_start(activity)));
}

Text late_finish_arithmetic(const Phrases& words, const ActivityTimes& times,
                            std::size_t activity) {
  return worked_extreme(words, times, times.finish_offers(activity), false,
                        times.ruled_late_finish(activity));
}

Text early_finish_arithmetic(const ActivityTimes& times, std::size_t activity) {
  const Project& project = times.project();
  const Number& start = times.early_start[activity];
  return say("$@ + @@ = @$", shown_start(project, start), project.normal_time(activity),
             day_shift(project) == 1 ? say("$ - 1$") : Text(),
             start + project.normal_time(activity));
}

Text late_start_arithmetic(const ActivityTimes& times, std::size_t activity) {
  const Project& project = times.project();
  const Number& finish = times.late_finish[activity];
  return say("$@ - @@ = @$", finish, project.normal_time(activity),
             day_shift(project) == 1 ? say("$ + 1$") : Text(),
             shown_start(project, finish - project.normal_time(activity)));
}

Text early_start_reason(const Phrases& words, const ActivityTimes& times, std::size_t activity) {
  const Text name = words.arc(activity);
  const auto offers = times.start_offers(activity);
  const Number time = times.ruled_early_start(activity);
  const auto all = others_among(offers, true, [](const TimeOffer&) { return true; });
  if (are_plain(offers)) {
    if (all.size() == 1) return say("@ waits only for @.", name, words.arc(all.front()));
    const auto last =
        others_among(offers, true, [&](const TimeOffer& offer) { return offer.time == time; });
    return say("@ waits for @, and @ @ last.", name, words.arcs(all), words.arcs(last),
               last.size() == 1 ? "finishes" : "finish");
  }
  const Link* link = deciding(offers, time).link;
  if (link == nullptr && time > 0) return say("@ is held by its not-before time.", name);
  if (link == nullptr) {
    return say(all.empty()
                   ? "Nothing comes before @, so it starts with the project."
                   : "The links would let @ start before the project does, which it cannot.",
               name);
  }
  return say(
      "@The @ of @ is held by the @ of @@.@", offers.size() > 1 ? "The latest limit counts. " : "",
      enters_finish(link->type) ? "finish" : "start", name,
      leaves_start(link->type) ? "start" : "finish", words.arc(link->from), lag_clause(*link),
      enters_finish(link->type)
          ? say(" @ is not stretched, so it starts its own duration earlier.", name)
          : Text());
}

Text late_finish_reason(const Phrases& words, const ActivityTimes& times, std::size_t activity) {
  const Text name = words.arc(activity);
  const auto offers = times.finish_offers(activity);
  const Number time = times.ruled_late_finish(activity);
  const auto all = others_among(offers, false, [](const TimeOffer&) { return true; });
  if (are_plain(offers)) {
    if (all.size() == 1) return say("Only @ waits for @.", words.arc(all.front()), name);
    const auto first =
        others_among(offers, false, [&](const TimeOffer& offer) { return offer.time == time; });
    return say("@ wait for @, and @ must start first.", words.arcs(all), name, words.arcs(first));
  }
  const Link* link = deciding(offers, time).link;
  if (link == nullptr) {
    return say(all.empty()
                   ? "Nothing comes after @, so it may finish with the project."
                   : "The links would let @ finish after the project does, which it must not.",
               name);
  }
  return say(
      "@The @ of @ must leave time for the @ of @@.@",
      offers.size() > 1 ? "The earliest limit counts. " : "",
      leaves_start(link->type) ? "start" : "finish", name,
      enters_finish(link->type) ? "finish" : "start", words.arc(link->to), lag_clause(*link),
      leaves_start(link->type) ? say(" @ finishes its own duration after that.", name) : Text());
}

Table passes_table(const Phrases& words, const ActivityTimes& times) {
  Table table{{words_column("Activity"),
               words_column("Early start"),
               {"Early finish"},
               words_column("Late finish"),
               {"Late start"}}};
  for (const std::size_t k : times.order()) {
    if (table.rows.size() == kMostRows) break;
    table.rows.push_back({{words.arc(k)},
                          {early_start_arithmetic(words, times, k)},
                          {times.early_finish[k]},
                          {late_finish_arithmetic(words, times, k)},
                          {shown_start(words.project(), times.late_start[k])}});
  }
  return table;
}

}  // namespace cpmtrace
