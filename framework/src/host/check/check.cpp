#include <algorithm>
#include <array>

#include <matlift/host/check.hpp>

#include "host/check/trial.hpp"
#include "plugin/adapters.hpp"

namespace matlift::check {
namespace {

using Status = Outcome::Status;

struct Test {
  std::string_view name;
  Rule rule;
  bool (*is_offered)(const Matroid& matroid);
};

template <class Capability>
constexpr Test test_of(Rule rule) {
  return {Capability::name.substr(0, Capability::name.find('/')), rule,
          [](const Matroid& matroid) { return capability<Capability>(matroid) != nullptr; }};
}

// The others rest on the axioms, and use minors only while those are sound, so these come first.
constexpr std::size_t axioms = 0;
constexpr std::size_t minors = 1;
constexpr std::size_t greedy = 2;
constexpr std::array tests = {Test{"axioms", check_axioms, [](const Matroid&) { return true; }},
                              test_of<MinorCapability>(check_minor),
                              test_of<GreedyCapability>(check_greedy),
                              test_of<CircuitsCapability>(check_circuits),
                              test_of<ComponentsCapability>(check_components),
                              test_of<SweepCapability>(check_sweep),
                              test_of<ShoresCapability>(check_shores),
                              test_of<CheapestCutCapability>(check_cheapest_cut),
                              test_of<SwapsCapability>(check_swaps)};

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

class Checker {
 public:
  Checker(const Matroid& matroid, Observer& observer) : subject_{matroid, observer} {
    for (const Test& test : tests) {
      outcomes_.push_back(
          {test.name, test.is_offered(matroid) ? Status::untested : Status::not_offered});
    }
  }

  void run_samples(const Options& options) {
    Sampler sampler(subject_, options.seed);
    for (const std::size_t pool_size : pool_sizes(subject_.matroid.size(), options, sampler)) {
      const View view(subject_, sampler.draw(pool_size));
      run_test(axioms, view);
      if (has_failed(axioms)) return;
      for (std::size_t index = minors; index < tests.size(); ++index) run_test(index, view);
    }
    if (tests[greedy].is_offered(subject_.matroid)) {
      run_test(greedy, View(subject_, sampler.draw_all()));
    }
  }

  /// The independence test itself failed, outside any rule.
  void fail_axioms(const std::exception& error) {
    outcomes_[axioms].status = Status::failed;
    outcomes_[axioms].counterexample = Counterexample{error.what(), {}};
  }

  std::vector<Outcome> outcomes() const {
    std::vector<Outcome> outcomes = outcomes_;
    for (std::size_t index = minors; has_failed(axioms) && index < tests.size(); ++index) {
      if (outcomes[index].status != Status::not_offered) outcomes[index] = {tests[index].name};
    }
    return outcomes;
  }

 private:
  bool has_failed(std::size_t index) const { return outcomes_[index].status == Status::failed; }

  void run_test(std::size_t index, const View& view) {
    if (has_failed(index)) return;
    const Trial trial{tests[index].rule, index != axioms && !has_failed(minors)};
    Finding finding = run(trial, view);
    Outcome& outcome = outcomes_[index];
    if (finding.counterexample) {
      outcome.counterexample = shrink(trial, view, std::move(*finding.counterexample));
      outcome.status = Status::failed;
    } else if (finding.tested) {
      outcome.status = Status::passed;
      ++outcome.samples;
    }
  }

  Subject subject_;
  std::vector<Outcome> outcomes_;
};

}  // namespace

std::string_view to_string(Status status) {
  switch (status) {
    case Status::passed:
      return "passed";
    case Status::failed:
      return "failed";
    case Status::not_offered:
      return "not-offered";
    case Status::untested:
      break;
  }
  return "untested";
}

bool Report::has_failure() const {
  return std::ranges::count(outcomes, Status::failed, &Outcome::status) > 0;
}

Report check_matroid(const Matroid& matroid, const Options& options, Observer& observer) {
  // The boundary makes sure that answers are of the right length and in range.
  const auto guarded =
      plugin::import_matroid(plugin::lend_matroid(matroid), {"matroid", ""}, matroid.size());
  Checker checker(*guarded, observer);
  try {
    checker.run_samples(options);
  } catch (const Stopped&) {
    // The report covers the samples that were finished.
  } catch (const PluginError& error) {
    checker.fail_axioms(error);
  } catch (const MatroidError& error) {
    checker.fail_axioms(error);
  }
  return {checker.outcomes()};
}

}  // namespace matlift::check
