#include <cstdlib>

#include <gtest/gtest.h>

#include <matlift/cographic/cographic_matroid.hpp>

#include "matroid/operations.hpp"
#include "support/seeded.hpp"

// Counting threads would miss brief ones, but glibc remembers whether any was ever started.
#if __has_include(<sys/single_threaded.h>)
#include <sys/single_threaded.h>

namespace matlift::test {
namespace {

/// Sweeps a minor of a large cographic matroid, and exits with 1 if that started a thread.
[[noreturn]] void sweep_and_exit(unsigned limit) {
  constexpr std::size_t nodes = 30'000;
  Random random(1);
  std::vector<GraphicMatroid::Edge> edges(4 * nodes);
  for (GraphicMatroid::Edge& edge : edges) edge = {random.below(nodes), random.below(nodes)};
  const std::unique_ptr<Matroid> matroid = make_cographic_matroid(nodes, edges, limit);
  Observer observer;
  sweep(*make_minor(*matroid, all_elements(*matroid), {}), {10, 1},
        random_events(random, edges.size(), 1000, {.least_cost = 5, .most_cost = 9}), observer);
  std::_Exit(__libc_single_threaded != 0 ? 0 : 1);
}

TEST(Cographic, StartsThreadsOnlyIfItMay) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");  // Each runs in a new process.
  EXPECT_EXIT(sweep_and_exit(1), testing::ExitedWithCode(0), "");
  EXPECT_EXIT(sweep_and_exit(2), testing::ExitedWithCode(1), "");
}

}  // namespace
}  // namespace matlift::test
#endif
