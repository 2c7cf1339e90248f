#include "write/files.hpp"

#include <cerrno>
#include <filesystem>
#include <optional>
#include <random>
#include <system_error>

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include "problem/description.hpp"

namespace matlift {
namespace {

namespace fs = std::filesystem;
using FileStatus = struct stat;

std::string_view remedy(int error_number) {
  if (error_number == ENOSPC || error_number == EDQUOT || error_number == EFBIG)
    return "free some space or write elsewhere";
  return error_number == ENOENT ? "create its folder or choose another path" : "write elsewhere";
}

[[noreturn]] void throw_write_error(std::string_view name, int error_number) {
  refuse_input("cannot write {}: {}; {}", name, std::generic_category().message(error_number),
               remedy(error_number));
}

std::optional<FileStatus> status_of(const std::string& path) {
  FileStatus status{};
  const int failed = path == "-" ? ::fstat(STDIN_FILENO, &status) : ::stat(path.c_str(), &status);
  return failed != 0 ? std::nullopt : std::optional(status);
}

/// Unlike fs::canonical, this also follows a link whose target does not exist yet.
fs::path follow_links(const std::string& path) {
  constexpr int most_links = 40;
  fs::path target = path;
  for (int links = 0; links < most_links; ++links) {
    std::error_code not_a_link;
    const fs::path next = fs::read_symlink(target, not_a_link);
    if (not_a_link) return target;
    target = target.parent_path() / next;
  }
  throw_write_error(path, ELOOP);
}

/// Where the bytes go until commit(): a hidden file beside the target, or a pipe or device itself.
class Destination {
 public:
  Destination(const std::string& path, OnHiddenFile on_hidden)
      : path_(path), target_(follow_links(path)), on_hidden_(on_hidden) {
    const auto earlier = status_of(path);
    if (earlier && !S_ISREG(earlier->st_mode)) {
      descriptor_ = ::open(path.c_str(), O_WRONLY | O_CLOEXEC);
      require(descriptor_ >= 0);
      return;
    }
    // mkstemp would ignore the umask, which cannot be read without changing it for other threads.
    const mode_t permissions = earlier ? earlier->st_mode & 0777 : 0666;
    do {
      hidden_ = target_.parent_path() / fmt::format(".matlift-{:08x}", std::random_device()());
      descriptor_ = ::open(hidden_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, permissions);
    } while (descriptor_ < 0 && errno == EEXIST);
    require(descriptor_ >= 0);
    on_hidden_(hidden_.c_str());
    if (earlier) ::fchmod(descriptor_, permissions);  // Not every file system has permissions.
  }
  Destination(const Destination&) = delete;
  Destination& operator=(const Destination&) = delete;

  ~Destination() {
    ::close(descriptor_);
    if (!hidden_.empty()) ::unlink(hidden_.c_str());
    on_hidden_(nullptr);
  }

  int descriptor() const { return descriptor_; }

  void commit() {
    if (hidden_.empty()) return;
    require(::fsync(descriptor_) == 0 || errno == EINVAL);
    require(::rename(hidden_.c_str(), target_.c_str()) == 0);
    on_hidden_(nullptr);
    hidden_.clear();
  }

 private:
  void require(bool succeeded) const {
    if (!succeeded) throw_write_error(path_, errno);
  }

  std::string path_;
  fs::path target_;
  OnHiddenFile on_hidden_;
  std::string hidden_;
  int descriptor_ = -1;
};

}  // namespace

void check_writable(const std::string& path, const std::string& input) {
  if (const auto earlier = status_of(path)) {
    const auto source = status_of(input);
    if (source && source->st_dev == earlier->st_dev && source->st_ino == earlier->st_ino) {
      throw InputError(option("output", path) + " would replace the input; choose another name");
    }
    if (S_ISDIR(earlier->st_mode)) throw_write_error(path, EISDIR);
    if (::access(path.c_str(), W_OK) != 0) throw_write_error(path, errno);
    if (!S_ISREG(earlier->st_mode)) return;
  } else if (errno != ENOENT) {
    throw_write_error(path, errno);
  }
  const Destination trial(path, [](const char*) {});
}

Sink descriptor_sink(int descriptor, std::string name) {
  return [descriptor, name = std::move(name)](std::string_view rest) {
    while (!rest.empty()) {
      const ssize_t written = ::write(descriptor, rest.data(), rest.size());
      if (written >= 0) {
        rest.remove_prefix(static_cast<std::size_t>(written));
      } else if (errno == EAGAIN) {  // Some parent programs hand over a pipe that does not block.
        pollfd wanted{.fd = descriptor, .events = POLLOUT, .revents = 0};
        ::poll(&wanted, 1, -1);
      } else if (errno != EINTR) {
        throw_write_error(name, errno);
      }
    }
  };
}

void write_whole_file(const std::string& path, const std::function<void(const Sink&)>& write,
                      OnHiddenFile on_hidden) {
  Destination destination(path, on_hidden);
  write(descriptor_sink(destination.descriptor(), path));
  destination.commit();
}

}  // namespace matlift
