#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "command_line/options.hpp"
#include "output/output.hpp"

namespace matlift::app {

/// The files that -o asks for, each in the format of its extension.
class OutputFiles {
 public:
  using Writer = std::function<void(Output&)>;

  /// Declares -o for these extensions, such as ".csv". Any other is refused as it is parsed.
  void declare(Options& options, std::vector<std::string> extensions);

  bool empty() const { return paths_.empty(); }
  bool wants(std::string_view extension) const;
  /// Refuses a path that cannot be written, or is the input. Call it before the work.
  void check(const std::string& input) const;

  /// Writes every file, given a writer for each extension, and then calls `print` on `out`. A file
  /// that fails costs neither the others nor the printed answer: its error is thrown last.
  void write(const std::vector<std::pair<std::string_view, Writer>>& writers, Output& out,
             const Writer& print) const;

 private:
  std::vector<std::string> paths_;
};

}  // namespace matlift::app
