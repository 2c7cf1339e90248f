#include "command_line/output_files.hpp"

#include <exception>

#include "run/progress.hpp"
#include "run/signals.hpp"
#include "write/files.hpp"

namespace matlift::app {

void OutputFiles::declare(CommandLine& line, std::vector<Format> formats) {
  const std::string help =
      fmt::format("Also write a {} file; may be repeated", list_extensions(formats));
  const auto add = [this, formats = std::move(formats)](const std::string& path) {
    files_.emplace_back(path, format_of(path, formats));
  };
  line.custom("-o,--output", "OUT", add, help).arity = Option::Arity::repeated;
}

void OutputFiles::keep_to(const std::vector<Format>& formats) const {
  for (const auto& file : files_) format_of(file.first, formats);
}

void OutputFiles::check(const std::string& input) const {
  for (const auto& file : files_) check_writable(file.first, input);
}

void OutputFiles::check(const Problem& problem) const {
  for (const auto& file : files_) require_writable(problem, file.second);
}

void OutputFiles::write(const Writer& writer, const CommandLine* line) const {
  std::exception_ptr first_failure;
  for (const auto& file : files_) {
    try {
      const Activity activity(fmt::format("Writing the {} file", extension_of(file.second)));
      write_whole_file(
          file.first, [&](const Sink& sink) { writer(sink, file.second); }, remove_if_killed);
    } catch (const InputError&) {
      if (!first_failure) first_failure = std::current_exception();
    }
  }
  if (line != nullptr) writer(line->out(), line->format());
  if (first_failure) std::rethrow_exception(first_failure);
}

void OutputFiles::write(const Document& document, const CommandLine& line) const {
  write([&](const Sink& sink, Format format) { matlift::write(sink, document, format); }, &line);
}

}  // namespace matlift::app
