#include <algorithm>
#include <array>
#include <stdexcept>

#include <fmt/format.h>

#include <matlift/core/detail/library_matroid.hpp>

#include "plugin/adapters.hpp"
#include "plugin/observers.hpp"

namespace matlift::plugin {
namespace {

const Matroid& matroid_of(const void* self) {
  return *static_cast<const Matroid*>(self);
}

template <class Capability>
const Capability& as(const void* self) {
  return dynamic_cast<const Capability&>(matroid_of(self));
}

// The caller's buffers are exactly as long as a right answer, so lengths are checked on this side.
void require_length(std::string_view call, std::size_t length, std::size_t expected) {
  if (length == expected) return;
  throw std::length_error(
      fmt::format("{} returned {} answers instead of {}", call, length, expected));
}

template <class Item>
void copy_answers(std::string_view call, const std::vector<Item>& answers, std::size_t expected,
                  Item* output) {
  require_length(call, answers.size(), expected);
  std::ranges::copy(answers, output);
}

void copy_set(std::string_view call, const Elements& set, std::size_t room, matlift_element* output,
              std::size_t* count) {
  if (set.size() > room) {
    throw std::length_error(
        fmt::format("{} returned {} elements out of {}", call, set.size(), room));
  }
  std::ranges::copy(set, output);
  *count = set.size();
}

void is_independent(const void* self, const matlift_element* set, std::size_t count,
                    int* independent) {
  *independent = matroid_of(self).is_independent({set, count}) ? 1 : 0;
}

void greedy(const void* self, const matlift_element* order, std::size_t count,
            matlift_element* picked, std::size_t* picked_count) {
  copy_set("greedy", as<GreedyCapability>(self).greedy({order, count}), count, picked,
           picked_count);
}

void circuits(const void* self, const matlift_element* independent, std::size_t independent_count,
              const matlift_element* others, std::size_t other_count,
              const matlift_circuit_sink* sink) {
  std::vector<Circuit> found = as<CircuitsCapability>(self).circuits(
      {independent, independent_count}, {others, other_count});
  require_length("circuits", found.size(), other_count);
  for (std::size_t index = 0; index < other_count; ++index) {
    // Moved out, so that a large batch is never held twice.
    const Circuit circuit = std::move(found[index]);
    if (circuit) sink->add(sink->self, index, circuit->data(), circuit->size());
  }
}

void make_minor(const void* self, const matlift_element* kept, std::size_t kept_count,
                const matlift_element* contracted, std::size_t contracted_count,
                matlift_matroid* result) {
  *result = export_matroid(
      as<MinorCapability>(self).make_minor({kept, kept_count}, {contracted, contracted_count}));
}

void components(const void* self, std::uint32_t* labels) {
  copy_answers("components", as<ComponentsCapability>(self).components(), matroid_of(self).size(),
               labels);
}

void sweep(const void* self, matlift_wide p, matlift_wide q, const matlift_event* events,
           std::size_t count, const matlift_observer* observer, std::uint32_t* levels) {
  ImportedObserver imported(observer);
  copy_answers(
      "sweep",
      as<SweepCapability>(self).sweep({std::bit_cast<Wide>(p), std::bit_cast<Wide>(q)},
                                      {reinterpret_cast<const Event*>(events), count}, imported),
      count, levels);
}

void resume(const void* self, const Price* price, const Event* events, std::size_t count,
            const float* shares, std::size_t share_count, const Wide* loads, std::size_t load_count,
            const matlift_observer* observer, matlift::detail::Trace* traces) {
  ImportedObserver imported(observer);
  const auto& own = as<matlift::detail::ResumedSweep>(self);
  std::ranges::copy(
      own.resume(*price, {events, count}, {shares, share_count}, {loads, load_count}, imported),
      traces);
}

void shores(const void* self, matlift_shore_pair* pairs) {
  copy_answers("shores", as<ShoresCapability>(self).shores(), matroid_of(self).size(),
               reinterpret_cast<ShorePair*>(pairs));
}

void cheapest_cut(const void* self, const std::int64_t* costs, const matlift_observer* observer,
                  matlift_element* cut, std::size_t* cut_count) {
  ImportedObserver imported(observer);
  const std::size_t size = matroid_of(self).size();
  copy_set("cheapest_cut", as<CheapestCutCapability>(self).cheapest_cut({costs, size}, imported),
           size, cut, cut_count);
}

void swaps(const void* self, const matlift_element* order, std::size_t count, Place* places) {
  copy_answers("swaps", as<SwapsCapability>(self).swaps({order, count}), count, places);
}

void evictions(const void* self, const matlift_element* order, std::size_t count,
               const Place* arrivals, std::size_t arrival_count, Place* places) {
  copy_answers("evictions",
               as<SwapsCapability>(self).evictions({order, count}, {arrivals, arrival_count}),
               arrival_count, places);
}

/// The C struct that holds `functions`, if `name` is this capability's and the matroid offers it.
template <class Capability, class Struct, auto... functions>
const void* offered_struct(const Matroid& matroid, std::string_view name) {
  static constexpr Struct offered{ForC<functions>::call...};
  return name == Capability::name && capability<Capability>(matroid) ? &offered : nullptr;
}

const void* find_capability(const void* self, const char* name) {
  static constexpr std::array offers = {
      offered_struct<GreedyCapability, matlift_greedy, greedy>,
      offered_struct<CircuitsCapability, matlift_circuits, circuits>,
      offered_struct<MinorCapability, matlift_minor, make_minor>,
      offered_struct<ComponentsCapability, matlift_components, components>,
      offered_struct<SweepCapability, matlift_sweep, sweep>,
      offered_struct<matlift::detail::ResumedSweep, ResumedSweepTable, resume>,
      offered_struct<ShoresCapability, matlift_shores, shores>,
      offered_struct<CheapestCutCapability, matlift_cheapest_cut, cheapest_cut>,
      offered_struct<SwapsCapability, matlift_swaps, swaps, evictions>};
  const std::string_view wanted = name;
  if (wanted == trusted_capability)
    return matlift::detail::is_trusted(matroid_of(self)) ? self : nullptr;
  for (const auto ask : offers) {
    if (const void* found = ask(matroid_of(self), wanted)) return found;
  }
  return nullptr;
}

}  // namespace

matlift_matroid lend_matroid(const Matroid& matroid) {
  return {.self = const_cast<Matroid*>(&matroid),
          .size = matroid.size(),
          .is_independent = ForC<is_independent>::call,
          .capability = find_capability,
          .destroy = nullptr};
}

matlift_matroid export_matroid(std::unique_ptr<Matroid> matroid) {
  if (!matroid) throw std::logic_error("it returned a null matroid");
  matlift_matroid handle = lend_matroid(*matroid);
  handle.self = matroid.release();
  handle.destroy = [](void* self) { delete static_cast<Matroid*>(self); };
  return handle;
}

}  // namespace matlift::plugin
