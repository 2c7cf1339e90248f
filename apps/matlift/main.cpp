#include <exception>
#include <new>

#include <unistd.h>

#include <matlift/core/errors.hpp>

#include "commands/commands.hpp"
#include "run/signals.hpp"
#include "write/files.hpp"

namespace matlift::app {
namespace {

ExitCode fail(ExitCode code, std::string_view message) {
  print_error(message);
  return code;
}

ExitCode run(std::span<const char* const> arguments) try {
  install_signal_handlers();
  return dispatch(all_commands(), arguments, descriptor_sink(STDOUT_FILENO, "standard output"));
} catch (const InputError& error) {
  return fail(ExitCode::bad_input, error.what());
} catch (const Stopped&) {
  return fail(ExitCode::failure,
              "the work was stopped before it had any answer; give it more time");
} catch (const std::bad_alloc&) {
  return fail(ExitCode::failure, "out of memory");
} catch (const std::exception& error) {
  return fail(ExitCode::failure, error.what());
}

}  // namespace
}  // namespace matlift::app

int main(int argc, char** argv) {
  return static_cast<int>(matlift::app::run({argv + 1, argv + argc}));
}
