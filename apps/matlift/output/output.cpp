#include "output/output.hpp"

#include <cerrno>
#include <cstdio>
#include <system_error>

#include <poll.h>
#include <unistd.h>

#include <matlift/core/errors.hpp>

#include "output/text.hpp"

namespace matlift::app {
namespace {

std::string_view remedy(int error_number) {
  switch (error_number) {
    case ENOSPC:
    case EDQUOT:
    case EFBIG:
      return "free some space or write elsewhere";
    case ENOENT:
      return "create its folder or choose another path";
    default:
      return "write elsewhere";
  }
}

void print_message(std::string_view kind, std::string_view message) {
  const std::string line = fmt::format("matlift: {}: {}\n", kind, printable(message));
  std::fputs(line.c_str(), stderr);
}

}  // namespace

void Output::flush() {
  std::string_view rest = buffer_;
  while (!rest.empty()) {
    const ssize_t written = ::write(descriptor_, rest.data(), rest.size());
    if (written >= 0) {
      rest.remove_prefix(static_cast<std::size_t>(written));
    } else if (errno == EAGAIN) {  // Some parent programs hand over a pipe that does not block.
      pollfd wanted{.fd = descriptor_, .events = POLLOUT, .revents = 0};
      ::poll(&wanted, 1, -1);
    } else if (errno != EINTR) {
      throw_write_error(name_, errno);
    }
  }
  buffer_.clear();
}

void throw_write_error(std::string_view name, int error_number) {
  throw InputError(fmt::format("cannot write {}: {}; {}", name,
                               std::generic_category().message(error_number),
                               remedy(error_number)));
}

void print_warning(std::string_view message) {
  print_message("warning", message);
}

void print_error(std::string_view message) {
  print_message("error", message);
}

}  // namespace matlift::app
