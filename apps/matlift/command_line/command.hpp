/// How a command declares its options and speaks to its user. Only command.cpp knows the library
/// that parses them.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <matlift/core/errors.hpp>
#include <matlift/problem/answer.hpp>
#include <matlift/write/write.hpp>

#include "core/number_text.hpp"
#include "read/text.hpp"

namespace matlift::app {

using read::refuse_input;

struct Option {
  /// An `optional` value follows an equals sign, and is empty if there is none.
  enum class Arity { flag, optional, once, repeated };
  /// Receives each value. An InputError from it is reported under the option's name.
  using Setter = std::function<void(const std::string&)>;

  /// "--budget" or "-o,--output"; without a dash, as in "FILE", a positional argument.
  std::string names;
  /// What stands for the value in the help.
  std::string placeholder;
  /// Without any, the option is not listed.
  std::string help;
  std::string heading;
  Arity arity = Arity::once;
  bool required = false;
  Setter set;
};

enum class ExitCode {
  answered = 0,
  /// Infeasible, unbounded, or a check that fails. The result is still printed.
  negative = 1,
  bad_input = 2,
  failure = 3,
};

class CommandLine;

struct Command {
  std::string_view name;
  std::string_view summary;
  /// Whole command lines, one a line, for the help.
  std::string_view examples;
  /// Declares its options, calls parse(), and does its work. It reports a fault by throwing:
  /// InputError ends in `bad_input`, and all else in `failure`, with its text as the one message.
  ExitCode (*run)(CommandLine& line);
};

/// The arguments of one command, which all take --json, and its standard output. An option's
/// variable is left alone unless it is given, and must outlive the parsing. A new option is
/// returned, valid until the next is added, so that it can be made `required`.
class CommandLine {
 public:
  CommandLine(const Command& command, std::vector<std::string> arguments, Sink out);

  /// Titles the options that follow, in the help.
  void heading(std::string_view title) { heading_ = title; }

  /// A required positional argument.
  Option& argument(std::string_view name, std::string& value, std::string_view help) {
    const auto set = [&value](const std::string& given) { value = given; };
    Option& option = custom(name, "", set, help);
    option.required = true;
    return option;
  }

  Option& flag(std::string_view names, bool& value, std::string_view help) {
    const auto set = [&value](const std::string&) { value = true; };
    Option& option = custom(names, "", set, help);
    option.arity = Option::Arity::flag;
    return option;
  }

  Option& text(std::string_view names, std::string_view placeholder, std::string& value,
               std::string_view help) {
    const auto set = [&value](const std::string& given) {
      if (given.empty()) throw InputError("the value is empty; give one or leave the option out");
      value = given;
    };
    return custom(names, placeholder, set, help);
  }

  /// A whole number from `least` to `most`.
  Option& count(std::string_view names, std::string_view placeholder,
                std::optional<std::uint64_t>& value, std::string_view help, std::uint64_t least = 0,
                std::uint64_t most = std::numeric_limits<std::uint64_t>::max()) {
    const auto set = [&value, least, most](const std::string& given) {
      value = parse_count(given, least, most);
    };
    return custom(names, placeholder, set, help);
  }

  Option& custom(std::string_view names, std::string_view placeholder, Option::Setter set,
                 std::string_view help) {
    return list_.emplace_back(Option{.names = std::string(names),
                                     .placeholder = std::string(placeholder),
                                     .help = std::string(help),
                                     .heading = heading_,
                                     .set = std::move(set)});
  }

  /// Sets the options' variables. Throws InputError for bad usage, and ends the command after help.
  void parse();

  std::string_view name() const { return command_.name; }
  const Sink& out() const { return out_; }
  Format format() const { return json_ ? Format::json : Format::text; }
  void print(const Document& answer) const { write(out_, answer, format()); }

 private:
  const Command& command_;
  std::vector<std::string> arguments_;
  Sink out_;
  bool json_ = false;
  std::string heading_ = "Options";
  std::vector<Option> list_;
};

/// Runs the command that the arguments name, or prints the help or the version.
ExitCode dispatch(std::span<const Command> commands, std::span<const char* const> arguments,
                  const Sink& out);

/// Each message is one line on standard error.
void print_warnings(std::span<const std::string> messages);
/// Those that the answer has beyond the problem that was asked.
void print_warnings(const BasicAnswer& answer, const Problem& asked);
void print_error(std::string_view message);

}  // namespace matlift::app
