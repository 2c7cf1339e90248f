#include "run/signals.hpp"

#include <atomic>
#include <csignal>
#include <cstdint>
#include <ctime>

#include <unistd.h>

namespace matlift::app {
namespace {

constexpr std::int64_t not_yet = -1;
// `timeout` and some shells deliver one Ctrl-C twice: to the process and to its group.
constexpr std::int64_t echo_milliseconds = 1000;

std::atomic<const char*> unfinished_file = nullptr;
std::atomic<int> catchers = 0;
std::atomic<std::int64_t> interrupted_at = not_yet;

std::int64_t milliseconds_now() {
  timespec now{};
  ::clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1000 + now.tv_nsec / 1'000'000;
}

bool absorb_interrupt() {
  const std::int64_t now = milliseconds_now();
  if (catchers > 0 && interrupted_at == not_yet) interrupted_at = now;
  return interrupted_at != not_yet && now - interrupted_at < echo_milliseconds;
}

void on_signal(int number) {
  if (number == SIGINT && absorb_interrupt()) return;
  if (const char* path = unfinished_file) ::unlink(path);
  std::signal(number, SIG_DFL);
  std::raise(number);
}

}  // namespace

void install_signal_handlers() {
  std::signal(SIGXFSZ, SIG_IGN);
  struct sigaction action {};
  action.sa_handler = on_signal;
  action.sa_flags = SA_RESTART;
  // Scripts start their background jobs with SIGINT ignored, yet stop them with `kill -INT`.
  ::sigaction(SIGINT, &action, nullptr);
  for (const int number : {SIGTERM, SIGHUP}) {
    struct sigaction earlier {};
    ::sigaction(number, nullptr, &earlier);
    if (earlier.sa_handler != SIG_IGN) ::sigaction(number, &action, nullptr);  // As under nohup.
  }
}

void remove_if_killed(const char* path) {
  unfinished_file = path;
}

InterruptCatcher::InterruptCatcher() {
  ++catchers;
}

InterruptCatcher::~InterruptCatcher() {
  --catchers;
}

bool InterruptCatcher::caught() const {
  return interrupted_at != not_yet;
}

}  // namespace matlift::app
