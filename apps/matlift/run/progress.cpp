#include "run/progress.hpp"

#include <chrono>
#include <condition_variable>
#include <cstdio>
#include <cstdlib>
#include <utility>

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "core/number_text.hpp"
#include "core/text.hpp"
#include "write/markup.hpp"

namespace matlift::app {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

constexpr auto quiet_start = 1s;
constexpr auto tick = 100ms;
constexpr const char* wipe = "\r\x1b[K";

const Clock::time_point program_start = Clock::now();

// There is one terminal, and so one line.
std::mutex line_mutex;
const Activity* line_owner = nullptr;
std::string line_shown;

bool has_terminal() {
  const char* kind = std::getenv("TERM");
  return ::isatty(STDERR_FILENO) == 1 && (kind == nullptr || std::string_view(kind) != "dumb");
}

/// A job in the background must not write over the shell's prompt.
bool is_in_background() {
  const pid_t foreground = ::tcgetpgrp(STDERR_FILENO);
  return foreground > 0 && foreground != ::getpgrp();
}

/// A line that wrapped could not be wiped.
std::size_t usable_columns() {
  winsize size{};
  return ::ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 2 ? size.ws_col - 1U : 79;
}

void show(std::string line) {
  if (line == line_shown) return;
  line_shown = std::move(line);
  std::fputs((wipe + line_shown).c_str(), stderr);
}

}  // namespace

Activity::Activity(std::string title, std::function<std::string()> detail)
    : title_(std::move(title)), detail_(std::move(detail)) {
  const std::scoped_lock lock(line_mutex);
  if (has_terminal())
    ticker_ = std::jthread([this](const std::stop_token& stop) { show_until_stopped(stop); });
  outer_ = std::exchange(line_owner, this);
}

Activity::~Activity() {
  const std::scoped_lock lock(line_mutex);
  line_owner = outer_;
  show("");
}

void Activity::show_until_stopped(const std::stop_token& stop) const {
  std::condition_variable_any never_notified;
  std::unique_lock lock(line_mutex);
  while (!never_notified.wait_for(lock, stop, tick, [&] { return stop.stop_requested(); })) {
    const auto elapsed = Clock::now() - program_start;
    if (line_owner != this || elapsed < quiet_start || is_in_background()) continue;
    const std::string detail = detail_ ? detail_() : "";
    const std::string line =
        fmt::format("[{} s] {}{}{}", elapsed / 1s, title_, detail.empty() ? "" : ": ", detail);
    show(clipped(printable(line), usable_columns()));
  }
}

Watcher::Watcher(std::string title, std::string objective)
    : objective_(std::move(objective)),
      activity_(std::move(title), [this] { return describe(); }) {}

void Watcher::on_progress(const Progress& progress) {
  const std::scoped_lock lock(mutex_);
  stage_ = progress.stage == "curve" ? "sweep" : progress.stage;
  latest_ = {{}, progress.count, progress.low, progress.high};
}

std::string Watcher::describe() {
  const std::scoped_lock lock(mutex_);
  if (stage_.empty()) return {};
  const auto& [stage, count, low, high] = latest_;
  std::string text = fmt::format("{} {}", stage_, readable(Wide{count}));
  if (low && !objective_.empty()) {
    text += fmt::format(", {} {}{}", objective_, high ? "" : "at least ", readable(*low));
    if (high) text += " to " + readable(*high);
  }
  if (low && high && *high > 0 && *high >= *low) {
    text += fmt::format(" (gap {})", percent((*high - *low) / *high));
  }
  return text;
}

}  // namespace matlift::app
