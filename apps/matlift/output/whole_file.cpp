#include "output/whole_file.hpp"

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <optional>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <matlift/core/errors.hpp>

#include "run/signals.hpp"

namespace matlift::app {
namespace {

namespace fs = std::filesystem;
using FileStatus = struct stat;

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

mode_t default_permissions() {
  const mode_t mask = ::umask(0);
  ::umask(mask);
  return 0666 & ~mask;
}

/// Where the bytes go until commit(): a hidden file beside the target, or a pipe or device itself.
class Draft {
 public:
  explicit Draft(const std::string& path) : path_(path), target_(follow_links(path)) {
    const auto earlier = status_of(path);
    if (earlier && !S_ISREG(earlier->st_mode)) {
      descriptor_ = ::open(path.c_str(), O_WRONLY | O_CLOEXEC);
      require(descriptor_ >= 0);
      return;
    }
    permissions_ = earlier ? earlier->st_mode & 0777 : default_permissions();
    hidden_ = target_.parent_path() / ".matlift-XXXXXX";
    descriptor_ = ::mkstemp(hidden_.data());
    require(descriptor_ >= 0);
    remove_if_killed(hidden_.c_str());
  }
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() {
    ::close(descriptor_);
    if (!hidden_.empty()) ::unlink(hidden_.c_str());
    remove_if_killed(nullptr);
  }

  int descriptor() const { return descriptor_; }

  void commit() {
    if (hidden_.empty()) return;
    ::fchmod(descriptor_, permissions_);  // Not every file system has permissions.
    require(::fsync(descriptor_) == 0 || errno == EINVAL);
    require(::rename(hidden_.c_str(), target_.c_str()) == 0);
    remove_if_killed(nullptr);
    hidden_.clear();
  }

 private:
  void require(bool succeeded) const {
    if (!succeeded) throw_write_error(path_, errno);
  }

  std::string path_;
  fs::path target_;
  std::string hidden_;
  mode_t permissions_ = 0;
  int descriptor_ = -1;
};

}  // namespace

void check_writable(const std::string& path, const std::string& input) {
  if (const auto earlier = status_of(path)) {
    const auto source = status_of(input);
    if (source && source->st_dev == earlier->st_dev && source->st_ino == earlier->st_ino) {
      throw InputError(fmt::format("-o {} would replace the input; choose another name", path));
    }
    if (S_ISDIR(earlier->st_mode)) throw_write_error(path, EISDIR);
    if (::access(path.c_str(), W_OK) != 0) throw_write_error(path, errno);
    if (!S_ISREG(earlier->st_mode)) return;
  } else if (errno != ENOENT) {
    throw_write_error(path, errno);
  }
  const Draft trial(path);
}

void write_whole_file(const std::string& path, const std::function<void(Output&)>& write) {
  Draft draft(path);
  Output out(draft.descriptor(), path);
  write(out);
  out.flush();
  draft.commit();
}

}  // namespace matlift::app
