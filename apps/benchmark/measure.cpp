#include "measure.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <ctime>
#include <fstream>
#include <numeric>
#include <random>
#include <stdexcept>
#include <system_error>

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "generators/families.hpp"

namespace matlift::bench {
namespace {

[[noreturn]] void run_child(const std::function<std::string()>& work, int pipe_end) {
  int status = 0;
  std::string text;
  try {
    text = work();
  } catch (const std::exception& error) {
    text = error.what();
    status = 1;
  }
  if (::write(pipe_end, text.data(), text.size()) != static_cast<ssize_t>(text.size())) status = 1;
  _exit(status);
}

double peak_megabytes(const rusage& usage) {
  return static_cast<double>(usage.ru_maxrss) * 1024 / 1e6;
}

double in_seconds(const timeval& time) {
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
}

}  // namespace

double seconds(const std::function<void()>& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

double cpu_seconds(const std::function<void()>& work) {
  const std::clock_t start = std::clock();
  work();
  return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

double median_seconds(const std::function<void()>& work) {
  std::array times{seconds(work), seconds(work), seconds(work)};
  std::ranges::sort(times);
  return times[1];
}

Isolated isolated(const std::function<std::string()>& work) {
  std::array<int, 2> ends{};
  std::fflush(stdout);
  const pid_t child = pipe(ends.data()) == 0 ? fork() : -1;
  if (child < 0) throw std::system_error(errno, std::generic_category(), "starting a process");
  if (child == 0) run_child(work, ends[1]);
  close(ends[1]);

  Isolated result;
  std::array<char, 4096> buffer{};
  for (ssize_t count = 0; (count = ::read(ends[0], buffer.data(), buffer.size())) > 0;) {
    result.text.append(buffer.data(), static_cast<std::size_t>(count));
  }
  close(ends[0]);
  int status = 0;
  rusage usage{};
  if (wait4(child, &status, 0, &usage) < 0 || status != 0) {
    throw std::runtime_error(result.text.empty() ? "a measurement crashed" : result.text);
  }
  result.megabytes = peak_megabytes(usage);
  return result;
}

ProgramRun run_program(std::vector<std::string> words, unsigned time_out) {
  std::vector<char*> pointers(words.size() + 1);
  std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });
  int status = 1;
  rusage usage{};
  const double time = seconds([&] {
    const pid_t child = fork();
    if (child == 0) {
      dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
      alarm(time_out);
      execvp(pointers[0], pointers.data());
      _exit(1);
    }
    if (child > 0) wait4(child, &status, 0, &usage);
  });
  const bool timed_out = WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM;
  if (status != 0 && !timed_out) {
    throw std::runtime_error(fmt::format("'{}' failed, or could not be started", words[0]));
  }
  return {time, in_seconds(usage.ru_utime) + in_seconds(usage.ru_stime), peak_megabytes(usage),
          timed_out};
}

ScratchFile::ScratchFile(const std::string& ending)
    : path(std::filesystem::temp_directory_path() /
           fmt::format("matlift-bench-{}.{}", getpid(), ending)) {}

ScratchFile::~ScratchFile() {
  unlink(path.c_str());
}

void write_family(const std::filesystem::path& path, const std::string& family, std::size_t edges,
                  bool is_shuffled) {
  auto network = generators::make_family(family, edges);
  std::vector<std::uint32_t> names(network.node_count);
  std::iota(names.begin(), names.end(), 0);
  if (is_shuffled) {
    std::mt19937 random(1);
    std::ranges::shuffle(names, random);
    std::ranges::shuffle(network.edges, random);
  }
  std::ofstream file(path);
  file.exceptions(std::ios::failbit | std::ios::badbit);
  file << "source,target,weight,cost,limit\n";
  for (const auto& [source, target, weight, cost, limit] : network.edges) {
    file << fmt::format("{},{},{},{},{}\n", names[source], names[target], weight, cost,
                        limit == no_limit ? "" : std::to_string(limit));
  }
  file.close();
}

}  // namespace matlift::bench
