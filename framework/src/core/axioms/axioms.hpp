/// The axioms of a matroid, tested on samples. The host's check builds on this.
#pragma once

#include <chrono>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/axioms/sample.hpp"

namespace matlift {

/// Throws the MatroidError for an independence test that was caught in `symptom`.
[[noreturn]] void throw_broken_axiom(std::string_view symptom);

namespace check {

/// The brief check of a matroid that is not ours: 3,000 seeded independence tests, or as many as
/// `time` allows. Up to 11 elements, those cover every set. Throws MatroidError.
void require_axioms(const Matroid& matroid,
                    std::chrono::milliseconds time = std::chrono::milliseconds(250));

/// Ends a check after some time or so many polls. A Subject polls before each independence test.
class Brevity final : public Observer {
 public:
  using Clock = std::chrono::steady_clock;
  explicit Brevity(Clock::duration time, std::int64_t polls = INT64_MAX)
      : end_(Clock::now() + time), polls_left_(polls) {}

  bool stop_requested() override { return --polls_left_ < 0 || Clock::now() > end_; }

 private:
  Clock::time_point end_;
  std::int64_t polls_left_;
};

/// What a sample has shown to be wrong, and the elements that it takes.
struct Violation : std::runtime_error {
  Violation(const std::string& message, Elements taken)
      : std::runtime_error(message), elements(std::move(taken)) {}
  Elements elements;
};

/// Throws Violation. As a rule of the host's check, it returns that it had something to test.
bool check_axioms(const View& view);

/// Positions below `count`: all of them if they are few, or else some at even distances.
std::vector<std::size_t> spots(std::size_t count, const Sample& sample);

/// "{1, 4, 9}" in rising order, or "[9, 1, 4]" as given. Both cut a long list short.
std::string set_text(Elements set);
std::string list_text(ElementSpan list);
/// "independent" or "dependent".
std::string_view verdict(bool independent);

}  // namespace check
}  // namespace matlift
