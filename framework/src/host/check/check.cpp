#include <algorithm>
#include <array>
#include <utility>

#include <fmt/format.h>

#include <matlift/host/check.hpp>

#include "host/check/rules.hpp"
#include "plugin/adapters.hpp"

namespace matlift::check {
namespace {

using Status = Outcome::Status;
using Rule = bool (*)(const View& view);

struct Test {
  std::string_view name;
  Rule rule;
  bool (*is_offered)(const Matroid& matroid);
};

template <class Capability, auto rule>
constexpr Test test_of() {
  const auto if_offered = [](const View& view) {
    const auto* own = capability<Capability>(view.subject().matroid);
    const bool applies = view.is_independent(0) || std::same_as<Capability, GreedyCapability>;
    return own != nullptr && applies && rule(*own, view);
  };
  return {Capability::name.substr(0, Capability::name.find('/')), if_offered,
          [](const Matroid& matroid) { return capability<Capability>(matroid) != nullptr; }};
}

// The others rest on the axioms, and use minors only while those are sound, so these come first.
constexpr std::size_t axioms = 0;
constexpr std::size_t minors = 1;
constexpr std::size_t greedy = 2;
constexpr std::array tests = {Test{"axioms", check_axioms, [](const Matroid&) { return true; }},
                              test_of<MinorCapability, check_minor>(),
                              test_of<GreedyCapability, check_greedy>(),
                              test_of<CircuitsCapability, check_circuits>(),
                              test_of<ComponentsCapability, check_components>(),
                              test_of<SweepCapability, check_sweep>(),
                              test_of<ShoresCapability, check_shores>(),
                              test_of<CheapestCutCapability, check_cheapest_cut>(),
                              test_of<SwapsCapability, check_swaps>()};

/// The size of each sample's pool. Most are small, because those are quick and give small
/// counterexamples. The last few grow fourfold up to the whole matroid, so they take linear time.
std::vector<std::size_t> pool_sizes(std::size_t size, const Options& options, Sampler& sampler) {
  constexpr std::size_t small_pool = 256;
  // An independence test may take time in the size of the matroid, however small its set.
  const std::size_t count =
      options.samples.value_or(std::clamp<std::size_t>(18'000'000 / (size + 1), 24, 300));
  std::vector<std::size_t> sizes;
  for (std::size_t pool = size; pool > small_pool && 2 * sizes.size() < count; pool /= 4) {
    sizes.push_back(pool);
  }
  while (sizes.size() < count) {
    const std::size_t scale = std::size_t{4} << sampler.below(6);
    sizes.push_back(std::min(size, scale + sampler.below(scale)));
  }
  std::ranges::sort(sizes);
  return sizes;
}

struct Finding {
  bool tested = false;
  std::optional<Counterexample> counterexample = {};
};

Counterexample make_counterexample(std::string message, Elements elements) {
  std::ranges::sort(elements);
  elements.erase(std::unique(elements.begin(), elements.end()), elements.end());
  return {std::move(message), std::move(elements)};
}

bool run_on_minor(Rule rule, const View& view) {
  const auto* own = capability<MinorCapability>(view.subject().matroid);
  if (own == nullptr || !view.is_independent(0)) return false;
  const SampledMinor minor(*own, view);
  Subject subject{*minor.matroid, view.subject().observer};
  try {
    return rule(View(subject, Sampler(subject, view.sample().seed).draw(minor.kept.size())));
  } catch (const Violation& violation) {
    throw Violation(fmt::format("in {}, whose elements are numbered from 0: {}", minor.describe(),
                                violation.what()),
                    view.sample().elements());
  }
}

/// Tries the rule on a minor as well if asked, since a minor has capabilities of its own. A
/// plugin's failure is a counterexample like any other.
Finding run(Rule rule, bool with_minor, const View& view) {
  const auto failure = [&](const std::exception& error) {
    const Elements elements = view.sample().elements();
    const std::string message =
        fmt::format("{} (on the sample {})", error.what(), set_text(elements));
    return Finding{true, make_counterexample(message, elements)};
  };
  try {
    const bool tested = rule(view);
    return {(with_minor && run_on_minor(rule, view)) || tested};
  } catch (const Violation& violation) {
    return {true, make_counterexample(violation.what(), violation.elements)};
  } catch (const PluginError& error) {
    return failure(error);
  } catch (const MatroidError& error) {
    return failure(error);
  }
}

/// Drops elements from the sample, in ever shorter runs, for as long as the rule still fails (delta
/// debugging). The work is bounded, and a request to stop only ends it early.
Counterexample shrink(Rule rule, bool with_minor, const View& view, Counterexample best) {
  // In elements of the samples tried, with some more for each attempt.
  constexpr std::size_t most_work = 4'000'000;
  std::size_t work = 0;
  Sample sample = view.sample();
  const auto drops_from = [&](Elements Sample::*part) {
    const std::ptrdiff_t before = std::ssize(sample.*part);
    for (auto length = before; length > 0; length = length == 1 ? 0 : (length + 1) / 2) {
      for (std::ptrdiff_t begin = 0; begin < std::ssize(sample.*part) && work < most_work;) {
        Sample smaller = sample;
        Elements& list = smaller.*part;
        list.erase(list.begin() + begin, list.begin() + std::min(begin + length, std::ssize(list)));
        work += smaller.context.size() + 4'000 + view.subject().matroid.size() / 32;
        if (auto found = run(rule, with_minor, View(view.subject(), smaller)).counterexample) {
          best = std::move(*found);
          sample = std::move(smaller);
        } else {
          begin += length;
        }
      }
    }
    return std::ssize(sample.*part) < before;
  };
  try {
    do {
      drops_from(&Sample::context);
    } while (drops_from(&Sample::focus));
  } catch (const Stopped&) {
    // What has been found so far is still a counterexample.
  }
  return best;
}

void run_samples(Subject subject, const Options& options, std::vector<Outcome>& outcomes) {
  const auto has_failed = [&](std::size_t index) {
    return outcomes[index].status == Status::failed;
  };
  const auto run_test = [&](std::size_t index, const View& view) {
    if (has_failed(index)) return;
    const Rule rule = tests[index].rule;
    const bool with_minor = index != axioms && !has_failed(minors);
    Finding finding = run(rule, with_minor, view);
    Outcome& outcome = outcomes[index];
    if (finding.counterexample) {
      outcome.counterexample = shrink(rule, with_minor, view, std::move(*finding.counterexample));
      outcome.status = Status::failed;
    } else if (finding.tested) {
      outcome.status = Status::passed;
      ++outcome.samples;
    }
  };
  Sampler sampler(subject, options.seed);
  for (const std::size_t pool_size : pool_sizes(subject.matroid.size(), options, sampler)) {
    const View view(subject, sampler.draw(pool_size));
    for (std::size_t index = 0; index < tests.size(); ++index) {
      run_test(index, view);
      if (has_failed(axioms)) return;
    }
  }
  if (tests[greedy].is_offered(subject.matroid))
    run_test(greedy, View(subject, sampler.draw_all()));
}

}  // namespace

std::string_view to_string(Status status) {
  constexpr std::array names{"passed", "failed", "not-offered", "untested"};
  return names.at(static_cast<std::size_t>(status));
}

bool Report::has_failure() const {
  return std::ranges::count(outcomes, Status::failed, &Outcome::status) > 0;
}

Report check_matroid(const Matroid& matroid, const Options& options, Observer& observer) {
  // The boundary makes sure that answers are of the right length and in range.
  const auto guarded =
      plugin::import_matroid(plugin::lend_matroid(matroid), {"matroid", ""}, matroid.size());
  std::vector<Outcome> outcomes = mapped(tests, [&](const Test& test) {
    return Outcome{test.name, test.is_offered(*guarded) ? Status::untested : Status::not_offered};
  });
  // The independence test itself failed, outside any rule.
  const auto fail_axioms = [&](const std::exception& error) {
    outcomes[axioms].status = Status::failed;
    outcomes[axioms].counterexample = Counterexample{error.what(), {}};
  };
  try {
    run_samples({*guarded, observer}, options, outcomes);
  } catch (const Stopped&) {
    // The report covers the samples that were finished.
  } catch (const PluginError& error) {
    fail_axioms(error);
  } catch (const MatroidError& error) {
    fail_axioms(error);
  }
  if (outcomes[axioms].status == Status::failed) {
    for (Outcome& outcome : std::span(outcomes).subspan(minors)) {
      if (outcome.status != Status::not_offered) outcome = {outcome.name};
    }
  }
  return {std::move(outcomes)};
}

}  // namespace matlift::check
