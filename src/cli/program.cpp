#include <filesystem>
#include <iostream>

#include <CLI/CLI.hpp>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "cpmtrace/error.hpp"
#include "cpmtrace/pipeline.hpp"
#include "methods/solving.hpp"
#include "system/files.hpp"
#include "system/temporaries.hpp"

namespace cpmtrace::cli {
namespace {

using Commands = std::vector<std::unique_ptr<Command>>;

void declare(CLI::App& app, const Argument& argument) {
  CLI::Option* option = nullptr;
  if (auto* const* flag = std::get_if<bool*>(&argument.target)) {
    app.add_flag(argument.names, **flag, argument.help);
    return;
  }
  if (auto* const* text = std::get_if<std::string*>(&argument.target)) {
    option = app.add_option(argument.names, **text, argument.help)->required();
  } else if (auto* const* list = std::get_if<std::vector<std::string>*>(&argument.target)) {
    option = app.add_option(argument.names, **list, argument.help)->allow_extra_args(false);
  } else {
    auto* target = std::get<std::optional<std::string>*>(argument.target);
    option = app.add_option_function<std::string>(
        argument.names, [target](const std::string& value) { *target = value; }, argument.help);
  }
  if (argument.choices.empty()) {
    option->type_name(argument.value_name);
    return;
  }
  option->type_name(join(argument.choices, "|"));
  option->check([choices = argument.choices](const std::string& value) -> std::string {
    if (std::find(choices.begin(), choices.end(), value) != choices.end()) return "";
    return fmt::format("'{}' is unknown; use {}", value, join_in_words(choices, "or"));
  });
}

void refuse_unknown_command(const std::string& word, const Commands& commands) {
  std::vector<std::string> names;
  for (const auto& command : commands) names.push_back(command->help().name);
  if (word.starts_with('-') || std::find(names.begin(), names.end(), word) != names.end()) return;
  throw InputError(fmt::format(
      "'{}' is not a command; {}", word,
      suggestion(word, {names.begin(), names.end()}, "use " + join_in_words(names, "or"))));
}

// A slip such as `trace plan.yaml -o plan.yaml` would lose the problem.
void refuse_to_overwrite_input(const CLI::App& subcommand) {
  const CLI::Option* output = subcommand.get_option_no_throw("--output");
  if (!output || output->empty()) return;
  const std::string& target = output->results().front();
  std::error_code absent;
  if (!std::filesystem::is_regular_file(target, absent)) return;
  for (const CLI::Option* option : subcommand.get_options()) {
    if (option->get_positional() && !option->empty() &&
        std::filesystem::equivalent(option->results().front(), target, absent)) {
      throw InputError(target, 0, "this is both the input and the output; give -o another name");
    }
  }
}

int run(int argc, char** argv) {
  CLI::App app("Critical paths, crashing and divisible activities, with every step shown.",
               "cpmtrace");
  app.set_version_flag("--version", "cpmtrace " CPMTRACE_VERSION);
  app.require_subcommand(1);
  app.footer("Exit status: 0 done, 1 the answer is no, 2 bad input or usage.");
  const Commands commands = all_commands();
  for (const auto& command : commands) {
    const Command::Help help = command->help();
    CLI::App* subcommand = app.add_subcommand(help.name, help.summary);
    subcommand->footer("Examples:\n" + help.examples);
    for (const Argument& argument : command->arguments()) {
      try {
        declare(*subcommand, argument);
      } catch (const CLI::OptionAlreadyAdded&) {
        throw MethodFault(fmt::format("an algorithm's option {} is also one of '{}'; rename it",
                                      argument.names, help.name));
      }
    }
  }
  if (argc < 2) {
    std::cerr << app.help();
    return kBadInput;
  }
  refuse_unknown_command(argv[1], commands);
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    OutputFile output("");
    const int status = app.exit(request, output.stream());
    output.commit();
    return status;
  } catch (const CLI::ParseError& error) {
    const auto chosen = app.get_subcommands();
    throw InputError(fmt::format("{} (see 'cpmtrace {}--help')", error.what(),
                                 chosen.empty() ? "" : chosen.front()->get_name() + " "));
  }
  refuse_to_overwrite_input(*app.get_subcommands().front());
  for (const auto& command : commands) {
    if (app.got_subcommand(command->help().name)) return command->run();
  }
  return kBadInput;
}

}  // namespace
}  // namespace cpmtrace::cli

int cpmtrace::run_program(int argc, char** argv) {
  remove_temporaries_on_signals();
  try {
    return cli::run(argc, argv);
  } catch (const InputError& error) {
    cli::report_error(error.what());
    return cli::kBadInput;
  } catch (const MethodFault& fault) {
    cli::report_error(fault.what());
    return cli::kInternalError;
  } catch (const std::bad_alloc&) {
    cli::report_error("out of memory; try a smaller problem or less detail");
    return cli::kBadInput;
  } catch (const std::exception& error) {
    cli::report_error(std::string("a fault in cpmtrace itself, please report it: ") + error.what());
    return cli::kInternalError;
  }
}
