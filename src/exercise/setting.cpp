#include "exercise/setting.hpp"

#include <algorithm>
#include <charconv>
#include <sstream>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "exercise/class_page.hpp"
#include "exercise/platforms/hand_back.hpp"
#include "methods/narrate.hpp"
#include "methods/registry.hpp"
#include "model/problem_writer.hpp"

namespace cpmtrace {

std::uint64_t whole_option(std::string_view option, std::string_view text, std::uint64_t least,
                           std::uint64_t most) {
  std::uint64_t value = 0;
  const auto result = std::from_chars(text.data(), text.data() + text.size(), value);
  if (is_digits(text) && result.ec == std::errc() && value >= least && value <= most) return value;
  throw InputError(fmt::format("{}: {} will not do; use a whole number from {} to {}", option,
                               in_quotes(text), least, most));
}

CountRange iterations_in(std::string_view text) {
  const auto count = [](std::string_view part) {
    return static_cast<int>(whole_option("--iterations", part, 1, kMostIterations));
  };
  const std::size_t dash = text.find('-', 1);
  const int least = count(text.substr(0, dash));
  return {least, dash == std::string_view::npos ? least : count(text.substr(dash + 1))};
}

std::string feature_list() {
  const std::vector<Feature> features = all_features();
  return join({features.begin(), features.end()}, ", ");
}

void add_wishes(std::vector<Wish>& wishes, const std::vector<std::string>& lists, bool wanted) {
  const std::vector<Feature> known = all_features();
  for (std::string_view list : lists) {
    while (!list.empty()) {
      const std::string_view name = trimmed(take_until(list, ","));
      const auto feature = std::find(known.begin(), known.end(), name);
      if (feature == known.end() && name != "whole-optimum") {
        throw InputError(fmt::format("--{}: {} is unknown; use {} or whole-optimum",
                                     wanted ? "with" : "without", in_quotes(name), feature_list()));
      }
      wishes.push_back(feature == known.end() ? Wish{kFractional, !wanted}
                                              : Wish{*feature, wanted});
    }
  }
  // The order in which wishes are given must not change the problems.
  const auto key = [](const Wish& wish) { return std::pair(wish.feature, wish.wanted); };
  std::sort(wishes.begin(), wishes.end(),
            [&](const Wish& a, const Wish& b) { return key(a) < key(b); });
  wishes.erase(std::unique(wishes.begin(), wishes.end()), wishes.end());
}

std::vector<std::string> method_and_wishes(const ExerciseRequest& request) {
  std::vector<std::string> words;
  if (request.method) words.push_back(fmt::format("--algorithm {}", name_of(*request.method)));
  for (const auto& [name, value] : request.parameters)
    words.push_back(fmt::format("--{} {}", name, value));
  for (const Wish& wish : request.wishes) words.push_back(option_of(wish));
  return words;
}

std::string enrol(Manifest& manifest, const Cells& list, const Notify& notify) {
  manifest.students = roster_from_cells(list, notify);
  if (list.separator == ';') manifest.separator = ';';
  assign_stems(manifest.students);
  return platform_of(list).empty() ? "" : export_as_csv(list);
}

void enrol_numbered(Manifest& manifest, std::string_view count) {
  const std::uint64_t last = whole_option("--count", count, 1, kMostStudents);
  for (std::size_t k = 1; k <= last; ++k) manifest.students.push_back({numbered_id(k)});
  assign_stems(manifest.students);
}

std::vector<Variant> deal(Generator& generator, Manifest& manifest,
                          const std::function<void(Problem&)>& finish, const Notify& notify,
                          const std::function<void(std::size_t)>& on_progress) {
  for (const std::string& notice : generator.notices()) notify(notice);
  manifest.run = generator.run();
  std::vector<Variant> variants;
  std::vector<std::string> redrawn;
  for (const Student& student : manifest.students) {
    on_progress(variants.size());
    Generator::Dealt dealt =
        generator.deal(student.variant_key.empty() ? student.id : student.variant_key);
    if (dealt.is_redrawn) redrawn.push_back(student.id);
    finish(dealt.problem);
    variants.emplace_back(student, std::move(dealt.problem), manifest.run);
  }
  if (!redrawn.empty()) {
    notify(fmt::format(
        "drawn again, to differ from a student earlier in the list: {}; add any late students at "
        "the end of the list, so that these keep their variants",
        join(redrawn, ", ")));
  }
  const Project& first = variants.front().project;
  if (first.problem().deadline && !has_goals(first.kind()) &&
      !descriptor_of(manifest.run.method).has_own_question) {
    notify("nothing can be crashed here, so the task leaves the deadline out");
  } else if (variants.front().profile.workload.out_of_reach) {
    notify("the deadline is out of reach, so the keys end at the shortest duration");
  }
  manifest.title = title_of(first).plain();
  return variants;
}

std::string fingerprint_of(const Manifest& manifest, const std::vector<Variant>& variants) {
  std::ostringstream content;
  content << name_of(manifest.run.method) << ' '
          << (manifest.run.big_m ? manifest.run.big_m->str() : "");
  for (const auto& [name, value] : manifest.run.parameters) content << ' ' << name << '=' << value;
  for (const Variant& variant : variants) write_problem(content, variant.project.problem());
  return one_way_hash(content.str());
}

std::string moodle_category(const Manifest& manifest, const std::vector<Variant>& variants,
                            std::uint64_t seed) {
  return fmt::format("{} (seed {}, {})", manifest.title, seed,
                     fingerprint_of(manifest, variants).substr(0, 8));
}

}  // namespace cpmtrace
