#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <matlift/write/write.hpp>

#include "command_line/options.hpp"

namespace matlift::app {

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

/// The arguments of one command, which all take --json, and its standard output.
class CommandLine : public Options {
 public:
  CommandLine(const Command& command, std::vector<std::string> arguments, Sink out);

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
};

/// Runs the command that the arguments name, or prints the help or the version.
ExitCode dispatch(std::span<const Command> commands, std::span<const char* const> arguments,
                  const Sink& out);

}  // namespace matlift::app
