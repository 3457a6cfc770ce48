#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/utf8.hpp"
#include "cli/command.hpp"
#include "cli/examples.hpp"
#include "cpmtrace/error.hpp"
#include "document/back_ends.hpp"
#include "system/files.hpp"

namespace cpmtrace::cli {
namespace {

// Each example opens with a comment that says what it is.
std::string list_of_examples() {
  Table table{{{"Name", Table::Align::left}, {"What it is", Table::Align::left}}};
  for (const EmbeddedFile& file : example_files()) {
    table.rows.push_back(
        {{example_name(file)}, {file.content.substr(2, file.content.find('\n') - 2)}});
  }
  return to_text({.sections = {{.blocks = {std::move(table)}}}});
}

class ExamplesCommand : public Command {
 public:
  Help help() const override {
    return {"examples", "List the built-in examples, or print one",
            "  cpmtrace examples\n"
            "  cpmtrace examples ferry -o mine.yaml\n"
            "  cpmtrace solve ferry"};
  }

  Arguments arguments() override {
    return {{"NAME", "", "The example to print", &name_},
            {"-o,--output", "FILE", "Write to this file", &output_}};
  }

  ExitStatus run() override {
    write_file(output_.value_or(""), name_ ? content_of(*name_) : list_of_examples());
    return kDone;
  }

 private:
  static std::string content_of(const std::string& name) {
    if (auto content = example_called(name)) return std::move(*content);
    std::vector<std::string_view> names;
    for (const EmbeddedFile& file : example_files()) names.push_back(example_name(file));
    throw InputError(fmt::format("no example is called {}; {}", in_quotes(name),
                                 suggestion(name, names, "'cpmtrace examples' lists them")));
  }

  std::optional<std::string> name_;
  std::optional<std::string> output_;
};

}  // namespace

std::unique_ptr<Command> examples_command() { return std::make_unique<ExamplesCommand>(); }

}  // namespace cpmtrace::cli
