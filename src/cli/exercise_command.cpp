#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cli/document_options.hpp"
#include "cli/method_options.hpp"
#include "cli/page_options.hpp"
#include "cli/problem_options.hpp"
#include "cpmtrace/error.hpp"
#include "exercise/class_page.hpp"
#include "exercise/setting.hpp"
#include "methods/registry.hpp"
#include "system/files.hpp"
#include "system/graphviz.hpp"
#include "system/table_file.hpp"

namespace cpmtrace::cli {
namespace {

template <typename Enum>
std::vector<std::string> choices_of() {
  const auto names = names_of(Enum{});
  return {names.begin(), names.end()};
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
        {"--lab", "", "Also write the page that the whole class opens", &lab_},
        {"--assessment", "", "The same, but the page judges nothing and gives no hints",
         &assessment_},
        {"--force", "", "Replace the exercise that is in the folder", &force_}};
    method_.declare(arguments);
    problem_.declare(arguments);
    return arguments;
  }

  ExitStatus run() override {
    const ExerciseRequest request = read_request();
    Manifest manifest{.made_by = "cpmtrace " CPMTRACE_VERSION, .options = options_of(request)};
    const std::string lab = lab_ || assessment_ ? read_lab() : "";
    ExerciseExtras extras{.class_list = read_class(manifest)};
    Generator generator(request);
    OutputFolder folder(output_, "exercise",
                        force_ ? OutputFolder::Existing::replace : OutputFolder::Existing::refuse);
    const auto finish = [&](Problem& problem) {
      if (!own_ && !pattern_) problem = problem_.as_asked(std::move(problem));
      if (title_) problem.title = printable(*title_);
    };
    Progress dealing("problems");
    const std::vector<Variant> variants =
        deal(generator, manifest, finish, notify,
             [&](std::size_t done) { dealing.update(done, manifest.students.size()); });
    dealing.finish();
    if (moodle_) extras.moodle_category = moodle_category(manifest, variants, request.seed);
    if (!lab.empty()) extras.class_page = class_page(lab, manifest, variants, assessment_);

    std::vector<const Project*> projects;
    projects.reserve(variants.size());
    for (const Variant& variant : variants) projects.push_back(&variant.project);
    Progress progress("sheets and keys");
    write_exercise(
        std::bind_front(&OutputFolder::add, &folder), manifest, variants, extras,
        laid_out_together(projects, graphviz_layout()),
        formats_.options(progress, variants.size(), layout_named(layout_.value_or("pages"))));
    folder.commit();
    progress.finish();
    write_file("",
               fmt::format("{0}: {1} {2} with {3}.\nHand out {4}/students. Keep {4}/lecturer.\n",
                           manifest.title, variants.size(),
                           variants.size() == 1 ? "sheet" : "sheets, each",
                           workload_in_words(variants.front()), display_name(output_)));
    if (!lab.empty()) {
      write_file("", fmt::format("Or post {}/{} for the whole class. It names nobody, but whoever "
                                 "guesses an id sees that problem.\n",
                                 display_name(output_), kClassPagePath));
    }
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

    const Project project = problem_.load(*file, method_);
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
    for (std::string& word : method_and_wishes(request)) words.push_back(std::move(word));
    return join(words, " ");
  }

  std::string read_class(Manifest& manifest) const {
    refuse_if(roster_ && count_, "--roster and --count exclude each other; keep one");
    if (roster_) return enrol(manifest, read_cells(*roster_), notify);
    enrol_numbered(manifest, count_.value_or("1"));
    return "";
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
  bool lab_ = false;
  bool assessment_ = false;
  bool force_ = false;
  MethodOptions method_;
  ProblemOptions problem_;
};

}  // namespace

std::unique_ptr<Command> exercise_command() { return std::make_unique<ExerciseCommand>(); }

}  // namespace cpmtrace::cli
