#include <algorithm>
#include <charconv>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cli/document_options.hpp"
#include "cli/method_options.hpp"
#include "cli/page_options.hpp"
#include "cli/problem_options.hpp"
#include "cpmtrace/error.hpp"
#include "exercise/generator.hpp"
#include "methods/narrate.hpp"
#include "methods/registry.hpp"
#include "system/files.hpp"
#include "system/table_file.hpp"

namespace cpmtrace::cli {
namespace {

constexpr int kUsualSpread = 30;

template <typename Enum>
std::vector<std::string> choices_of() {
  const auto names = names_of(Enum{});
  return {names.begin(), names.end()};
}

std::uint64_t whole_option(std::string_view option, std::string_view text, std::uint64_t least,
                           std::uint64_t most) {
  std::uint64_t value = 0;
  const auto result = std::from_chars(text.data(), text.data() + text.size(), value);
  if (is_digits(text) && result.ec == std::errc() && value >= least && value <= most) return value;
  throw InputError(fmt::format("{}: {} will not do; use a whole number from {} to {}", option,
                               in_quotes(text), least, most));
}

// "4" or "3-5".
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

void refuse_if(bool is_wrong, const char* message) {
  if (is_wrong) throw InputError(message);
}

class ExerciseCommand : public Command {
 public:
  Help help() const override {
    return {"exercise", "Make individual sheets, worksheets and keys for a class",
            "  cpmtrace exercise --kind time-cost --seed 1 --roster class.csv -o week3\n"
            "  cpmtrace exercise --kind divisible --with give-back --seed 7 --count 30 -o week4\n"
            "  cpmtrace exercise --pattern plan.yaml --count 30 --format pdf -o resit"};
  }

  Arguments arguments() override {
    Arguments arguments{
        {"-o,--output", "DIR", "The folder to write", &output_},
        {"--kind", "", "The kind of problem to invent", &kind_, choices_of<Kind>()},
        {"--level", "", "Its size; the default is medium", &level_, choices_of<Level>()},
        {"--goal", "", "Where crashing stops; the default is deadline", &goal_, choices_of<Goal>()},
        {"--problem", "FILE", "Give everyone this problem instead", &own_},
        {"--pattern", "FILE", "Or vary the numbers of this one", &pattern_},
        {"--spread", "PERCENT", "How far they vary; the default is 30", &spread_},
        {"--seed", "N", "Fixes the variants; the default is 1", &seed_},
        {"--roster", "FILE", "A class list, with ids and perhaps names", &roster_},
        {"--count", "N", "Or this many numbered variants; the default is 1", &count_},
        {"--with", "LIST", "What it must teach: " + feature_list() + ", whole-optimum", &with_},
        {"--without", "LIST", "What it must avoid, from the same list", &without_},
        {"--iterations", "N", "How many steps change the duration, as 4 or 3-5", &iterations_},
        {"--title", "TEXT", "The heading of the sheets", &title_},
        formats_.argument(),
        layout_argument("Set the keys", layout_),
        {"--moodle", "", "Also write the variants as Moodle XML", &moodle_},
        {"--force", "", "Replace the exercise that is in the folder", &force_}};
    method_.declare(arguments);
    problem_.declare(arguments);
    return arguments;
  }

  ExitStatus run() override {
    const ExerciseRequest request = read_request();
    Manifest manifest{.made_by = "cpmtrace " CPMTRACE_VERSION, .options = options_of(request)};
    read_class(manifest);
    Generator generator(request);
    OutputFolder folder(output_, "exercise",
                        force_ ? OutputFolder::Existing::replace : OutputFolder::Existing::refuse);
    for (const std::string& notice : generator.notices()) notify(notice);
    manifest.run = generator.run();
    const std::vector<Variant> variants = deal(generator, manifest);
    manifest.title = title_of(variants.front().project).plain();

    Progress progress("sheets and keys");
    const std::string category = fmt::format("{} (seed {})", manifest.title, request.seed);
    write_exercise(
        folder, manifest, variants, moodle_ ? category : "",
        formats_.options(progress, variants.size(), layout_named(layout_.value_or("pages"))));
    progress.finish();
    write_file("",
               fmt::format("{0}: {1} {2} with {3}.\nHand out {4}/students. Keep {4}/lecturer.\n",
                           manifest.title, variants.size(),
                           variants.size() == 1 ? "sheet" : "sheets, each",
                           workload_in_words(variants.front()), display_name(output_)));
    return kDone;
  }

 private:
  ExerciseRequest read_request() const {
    const auto& file = own_ ? own_ : pattern_;
    const SolverOptions solver = method_.solver_options();
    refuse_if(!kind_ && !file && !solver.method,
              "say what to set, with --kind, --algorithm, --problem FILE or --pattern FILE");
    refuse_if(own_ && pattern_, "--problem and --pattern exclude each other; keep one");
    refuse_if(file && (level_ || goal_),
              "--level and --goal are for invented problems; leave them out");
    refuse_if(spread_ && !pattern_, "--spread is for --pattern FILE; leave it out");
    refuse_if(!file && problem_.any_data_given(),
              "--work, --deadline, --columns and the costs are for --problem or --pattern; an "
              "invented problem has its own");

    ExerciseRequest request{
        .method = solver.method, .big_m = solver.big_m, .parameters = solver.parameters};
    if (solver.method) request.kind = kind_solved_by(*solver.method);
    request.kind = from_name<Kind>(kind_.value_or("")).value_or(request.kind);
    refuse_if(goal_ && !has_goals(request.kind), "--goal is for --kind time-cost; leave it out");
    request.level = from_name<Level>(level_.value_or("")).value_or(request.level);
    request.goal = from_name<Goal>(goal_.value_or("")).value_or(request.goal);
    if (seed_) request.seed = whole_option("--seed", *seed_, 0, UINT64_MAX);
    if (iterations_) request.iterations = iterations_in(*iterations_);
    add_wishes(request.wishes, with_, true);
    add_wishes(request.wishes, without_, false);
    if (!file) return request;

    const Project project = problem_.load(*file);
    if (kind_ && project.kind() != request.kind) {
      throw InputError(
          project.problem().source, 0,
          fmt::format("this is a {} problem; leave --kind out", name_of(project.kind())));
    }
    request.own = project.problem();
    if (pattern_) {
      request.spread =
          spread_ ? static_cast<int>(whole_option("--spread", *spread_, 1, 90)) : kUsualSpread;
    }
    return request;
  }

  // Those that decide the problems, for the record.
  std::string options_of(const ExerciseRequest& request) const {
    std::vector<std::string> words{fmt::format("--seed {}", request.seed)};
    for (const auto& [option, value] : {std::pair("--kind", &kind_),
                                        {"--level", &level_},
                                        {"--goal", &goal_},
                                        {"--problem", &own_},
                                        {"--pattern", &pattern_},
                                        {"--spread", &spread_},
                                        {"--iterations", &iterations_}}) {
      if (*value) words.push_back(fmt::format("{} {}", option, printable(**value)));
    }
    if (request.method) words.push_back(fmt::format("--algorithm {}", name_of(*request.method)));
    for (const auto& [name, value] : request.parameters)
      words.push_back(fmt::format("--{} {}", name, value));
    for (const Wish& wish : request.wishes) words.push_back(option_of(wish));
    return join(words, " ");
  }

  void read_class(Manifest& manifest) const {
    refuse_if(roster_ && count_, "--roster and --count exclude each other; keep one");
    if (roster_) {
      const Cells cells = read_cells(*roster_);
      manifest.students = roster_from_cells(cells, notify);
      if (cells.separator == ';') manifest.separator = ';';
    } else {
      const std::size_t count = whole_option("--count", count_.value_or("1"), 1, kMostStudents);
      for (std::size_t k = 1; k <= count; ++k) manifest.students.push_back({numbered_id(k)});
    }
    assign_stems(manifest.students);
  }

  std::vector<Variant> deal(Generator& generator, const Manifest& manifest) const {
    Progress progress("problems");
    std::vector<Variant> variants;
    std::vector<std::string> redrawn;
    for (const Student& student : manifest.students) {
      progress.update(variants.size(), manifest.students.size());
      Generator::Dealt dealt = generator.deal(student.id);
      if (dealt.is_redrawn) redrawn.push_back(student.id);
      if (!own_ && !pattern_) dealt.problem = problem_.as_asked(std::move(dealt.problem));
      if (title_) dealt.problem.title = printable(*title_);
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
    return variants;
  }

  std::string output_;
  std::optional<std::string> kind_;
  std::optional<std::string> level_;
  std::optional<std::string> goal_;
  std::optional<std::string> own_;
  std::optional<std::string> pattern_;
  std::optional<std::string> spread_;
  std::optional<std::string> seed_;
  std::optional<std::string> roster_;
  std::optional<std::string> count_;
  std::vector<std::string> with_;
  std::vector<std::string> without_;
  std::optional<std::string> iterations_;
  std::optional<std::string> title_;
  PageFormats formats_;
  std::optional<std::string> layout_;
  bool moodle_ = false;
  bool force_ = false;
  MethodOptions method_;
  ProblemOptions problem_;
};

}  // namespace

std::unique_ptr<Command> exercise_command() { return std::make_unique<ExerciseCommand>(); }

}  // namespace cpmtrace::cli
