#include "command_line/command.hpp"

#include <cstdio>

#include <CLI/CLI.hpp>
#include <boost/algorithm/string/replace.hpp>
#include <fmt/ranges.h>

#include "write/output.hpp"

namespace matlift::app {
namespace {

constexpr std::size_t help_column = 28;
constexpr const char* help_names = "-h,--help";

struct HelpPrinted : InputError {
  HelpPrinted() : InputError("the help was asked for") {}
};

void print_overview(std::span<const Command> commands, const Sink& sink) {
  Output out(sink);
  out.write(
      "Raise weights within a budget to make a network's minimum spanning tree, or any matroid's\n"
      "lightest base, as heavy as possible.\n\n"
      "Usage: matlift COMMAND [OPTIONS]\n\nCommands:\n");
  for (const Command& command : commands) out.print("  {:<13}{}\n", command.name, command.summary);
  out.write(
      "\n'matlift COMMAND --help' shows a command's options, and 'matlift --version' the "
      "version.\n\nExample:\n  matlift solve examples/network.csv --budget 500\n");
  out.flush();
}

const Command& find_command(std::span<const Command> commands, std::string_view name) {
  const auto found = std::ranges::find(commands, name, &Command::name);
  if (found != commands.end()) return *found;
  std::vector<std::string_view> names(commands.size());
  std::ranges::transform(commands, names.begin(), &Command::name);
  refuse_input("'{}' is not a command; start with one of: {}", name, fmt::join(names, ", "));
}

std::string_view longest_name(const Option& option) {
  return std::string_view(option.names).substr(option.names.rfind(',') + 1);
}

void set_all(const Option& option, const std::vector<std::string>& values) {
  try {
    if (option.arity == Option::Arity::once && values.size() > 1) {
      throw InputError("given more than once; keep one");
    }
    for (const std::string& value : values) option.set(value);
  } catch (const InputError& error) {
    refuse_input("{}: {}", longest_name(option), error.what());
  }
}

void add_option(CLI::App& app, const Option& option) {
  CLI::Option* added = nullptr;
  if (option.arity == Option::Arity::flag) {
    const auto set = [&option] { set_all(option, {""}); };
    added = app.add_flag_callback(option.names, set, option.help);
  } else if (option.arity == Option::Arity::optional) {
    const auto set = [&option](const std::string& value) {
      set_all(option, {value == "true" ? "" : value});  // CLI11's word for no value.
    };
    added = app.add_flag(option.names)->each(set);
  } else {
    const auto set = [&option](const CLI::results_t& values) {
      set_all(option, values);
      return true;
    };
    added = app.add_option(option.names, CLI::callback_t(set), option.help);
    added->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)->type_name(option.placeholder);
  }
  added->required(option.required);
}

bool is_argument(const Option& option) {
  return !option.names.starts_with('-');
}

/// `text` with every line after its first indented.
std::string indented(std::string_view text, std::size_t width) {
  return boost::replace_all_copy(std::string(text), "\n", '\n' + std::string(width, ' '));
}

std::string help_row(std::string_view names, std::string_view placeholder, std::string_view help) {
  std::string row = fmt::format("  {} {}", names, placeholder);
  row.resize(std::max(row.size() + 1, help_column), ' ');
  return row + indented(help, help_column) + '\n';
}

// Laid out here because CLI11's own layout changes from release to release.
void print_help(const Command& command, std::span<const Option> options, const Sink& sink) {
  std::string usage;
  std::vector<std::pair<std::string, std::string>> sections{
      {"Arguments", ""}, {"Options", help_row(help_names, "", "Show this help")}};
  for (const Option& option : options) {
    if (option.help.empty()) continue;
    if (is_argument(option)) {
      usage += option.required ? " " + option.names : " [" + option.names + "]";
    }
    const std::string heading = is_argument(option) ? "Arguments" : option.heading;
    auto section = std::ranges::find(sections, heading, [](auto& pair) { return pair.first; });
    if (section == sections.end()) section = sections.emplace(section, heading, "");
    section->second += help_row(option.names, option.placeholder, option.help);
  }
  Output out(sink);
  out.print("{}\nUsage: matlift {} [OPTIONS]{}\n", command.summary, command.name, usage);
  for (const auto& [heading, rows] : sections) {
    if (!rows.empty()) out.print("\n{}:\n{}", heading, rows);
  }
  out.print("\nExample:\n  {}\n", indented(command.examples, 2));
  out.flush();
}

[[noreturn]] void throw_usage(const Command& command, std::string_view cause) {
  refuse_input("{}; see 'matlift {} --help'", cause, command.name);
}

ExitCode run_command(const Command& command, std::vector<std::string> arguments,
                     const Sink& out) try {
  CommandLine line(command, std::move(arguments), out);
  return command.run(line);
} catch (const HelpPrinted&) {
  return ExitCode::answered;
}

void print_message(std::string_view kind, std::string_view message) {
  const std::string line =
      fmt::format("matlift: {}: {}\n", kind, printable(spell_out(message, as_flag)));
  std::fputs(line.c_str(), stderr);
}

}  // namespace

CommandLine::CommandLine(const Command& command, std::vector<std::string> arguments, Sink out)
    : command_(command), arguments_(std::move(arguments)), out_(std::move(out)) {
  flag("--json", json_, "Print the result as JSON");
}

void CommandLine::parse() {
  CLI::App app;
  app.set_help_flag(help_names);
  app.allow_extras();
  for (const Option& option : list_) add_option(app, option);
  try {
    std::ranges::reverse(arguments_);  // CLI11 takes them from the back.
    app.parse(arguments_);
  } catch (const CLI::CallForHelp&) {
    print_help(command_, list_, out_);
    throw HelpPrinted();
  } catch (const CLI::ParseError& error) {
    throw_usage(command_, error.what());
  }
  std::vector<std::string> extras = app.remaining();
  std::erase(extras, "--");
  const auto unknown = std::ranges::find_if(
      extras, [](const std::string& extra) { return extra.size() > 1 && extra[0] == '-'; });
  if (unknown != extras.end()) throw_usage(command_, fmt::format("unknown option {}", *unknown));
  if (!extras.empty()) throw_usage(command_, fmt::format("unexpected argument '{}'", extras[0]));
}

ExitCode dispatch(std::span<const Command> commands, std::span<const char* const> arguments,
                  const Sink& out) {
  if (arguments.empty()) {
    throw InputError(
        "give a command, as in 'matlift solve network.csv --budget 500'; 'matlift --help' lists "
        "them");
  }
  const std::string_view first = arguments[0];
  const bool wants_help = first == "--help" || first == "-h" || first == "help";
  if (first == "--version") {
    out("matlift " MATLIFT_VERSION "\n");
  } else if (!wants_help) {
    return run_command(find_command(commands, first), {arguments.begin() + 1, arguments.end()},
                       out);
  } else if (arguments.size() > 1) {
    return run_command(find_command(commands, arguments[1]), {"--help"}, out);
  } else {
    print_overview(commands, out);
  }
  return ExitCode::answered;
}

void print_warnings(std::span<const std::string> messages) {
  for (const std::string& message : messages) print_message("warning", message);
}

void print_warnings(const BasicAnswer& answer, const Problem& asked) {
  for (const std::string& message : answer.warnings) {
    if (std::ranges::count(asked.warnings(), message) == 0) print_message("warning", message);
  }
}

void print_error(std::string_view message) {
  print_message("error", message);
}

}  // namespace matlift::app
