#pragma once

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "command_line/command.hpp"

namespace matlift::app {

/// The files that -o asks for, each in the format of its extension.
class OutputFiles {
 public:
  using Writer = std::function<void(const Sink&, Format)>;

  /// Declares -o for these formats. Any other is refused as it is parsed.
  void declare(CommandLine& line,
               std::vector<Format> formats = {Format::json, Format::csv, Format::html, Format::svg,
                                              Format::graphml, Format::geojson});

  /// Refuses the files of any other format, where an option leaves fewer than were declared.
  void keep_to(const std::vector<Format>& formats) const;

  bool empty() const { return files_.empty(); }

  /// Refuses a path that cannot be written, or is the input. Call it before the work.
  void check(const std::string& input) const;
  /// Refuses a format that needs what the problem lacks.
  void check(const Problem& problem) const;

  /// Writes every file, and then to the standard output of `line`, if given. A file that fails
  /// costs neither the others nor the printed answer: its error is thrown last.
  void write(const Writer& writer, const CommandLine* line) const;
  void write(const Document& document, const CommandLine& line) const;

 private:
  std::vector<std::pair<std::string, Format>> files_;
};

}  // namespace matlift::app
