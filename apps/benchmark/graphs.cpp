#include <fmt/core.h>

#include <matlift/analysis/lightest_base.hpp>

#include "benchmarks.hpp"
#include "generators/families.hpp"
#include "generators/network_instance.hpp"
#include "measure.hpp"

namespace matlift::bench {

bool graphs(Arguments /*arguments*/) {
  fmt::print("| family | lightest base, s |\n|---|---:|\n");
  for (const generators::Family& family : generators::families()) {
    const Instance instance = to_instance(generators::make_family(family.name, 1'000'000));
    fmt::print("| {} | {:.3f} |\n", family.name, median_seconds([&] { lightest_base(instance); }));
  }
  return true;
}

}  // namespace matlift::bench
