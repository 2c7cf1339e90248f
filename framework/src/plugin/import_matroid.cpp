#include <algorithm>

#include <fmt/format.h>

#include <matlift/core/detail/library_matroid.hpp>
#include <matlift/core/detail/lists.hpp>

#include "plugin/adapters.hpp"
#include "plugin/observers.hpp"

namespace matlift::plugin {
namespace {

static_assert(GreedyCapability::name == MATLIFT_GREEDY);
static_assert(CircuitsCapability::name == MATLIFT_CIRCUITS);
static_assert(MinorCapability::name == MATLIFT_MINOR);
static_assert(ComponentsCapability::name == MATLIFT_COMPONENTS);
static_assert(SweepCapability::name == MATLIFT_SWEEP);
static_assert(ShoresCapability::name == MATLIFT_SHORES);
static_assert(CheapestCutCapability::name == MATLIFT_CHEAPEST_CUT);
static_assert(SwapsCapability::name == MATLIFT_SWAPS);

/// Fills outputs beforehand. It is no label, shore, level or place, so one left unwritten is
/// noticed.
constexpr std::uint32_t unwritten = never - 1;

bool is_subsequence(ElementSpan part, ElementSpan whole) {
  std::size_t matched = 0;
  for (const Element element : whole) {
    if (matched == part.size()) break;
    matched += part[matched] == element ? 1U : 0U;
  }
  return matched == part.size();
}

/// Whether `set` has only elements that are `allowed`, and none twice. If so, `allowed` is
/// unchanged.
bool is_subset(ElementSpan set, std::vector<bool>& allowed) {
  for (const Element element : set) {
    if (element >= allowed.size() || !allowed[element]) return false;
    allowed[element] = false;
  }
  for (const Element element : set) allowed[element] = true;
  return true;
}

/// Receives the circuits of one call.
struct CircuitCollector {
  const Callee& callee;
  std::vector<bool> in_independent;
  std::vector<Circuit> circuits;
  DeferredException deferred = {};

  static void add(void* self, std::size_t index, const Element* members, std::size_t count) {
    auto& that = *static_cast<CircuitCollector*>(self);
    that.deferred.run([&] {
      that.callee.require(index < that.circuits.size() && !that.circuits[index],
                          "circuits returned more circuits than were asked for");
      that.callee.require(
          (members != nullptr || count == 0) && is_subset({members, count}, that.in_independent),
          "circuits returned an element twice, or one that is not in the independent set");
      that.circuits[index].emplace(members, members + count);
    });
  }
};

class ImportedMatroid final
    : public matlift::detail::CapableMatroid<ComponentsCapability, ShoresCapability,
                                             CheapestCutCapability, SwapsCapability,
                                             matlift::detail::ResumedSweep> {
 public:
  ImportedMatroid(const matlift_matroid& handle, const Callee& callee)
      : handle_(handle), callee_(callee) {}

  std::size_t size() const override { return handle_.size; }
  bool is_trusted() const override { return offered(trusted_capability) != nullptr; }

  bool withholds(std::string_view capability_name) const override {
    return std::ranges::find(offers_, capability_name) == offers_.end();
  }

  bool is_independent(ElementSpan set) const override {
    int independent = 0;
    callee_.call(handle_.is_independent, handle_.self, set.data(), set.size(), &independent);
    return independent != 0;
  }

  Elements greedy(ElementSpan order) const override {
    Elements picked(order.size());
    std::size_t count = 0;
    callee_.call(greedy_.greedy, handle_.self, order.data(), order.size(), picked.data(), &count);
    callee_.require(count <= order.size() && is_subsequence({picked.data(), count}, order),
                    "greedy returned elements that it was not given, or not in the order given");
    picked.resize(count);
    return picked;
  }

  std::vector<Circuit> circuits(ElementSpan independent, ElementSpan others) const override {
    CircuitCollector collector{callee_, membership(independent, size()),
                               std::vector<Circuit>(others.size())};
    const matlift_circuit_sink sink{&collector, CircuitCollector::add};
    callee_.call(circuits_.circuits, handle_.self, independent.data(), independent.size(),
                 others.data(), others.size(), &sink);
    collector.deferred.rethrow_if_set();
    return std::move(collector.circuits);
  }

  std::unique_ptr<Matroid> make_minor(ElementSpan kept, ElementSpan contracted) const override {
    matlift_matroid result{};
    callee_.call(minor_.make_minor, handle_.self, kept.data(), kept.size(), contracted.data(),
                 contracted.size(), &result);
    // A minor's elements are not the table's rows.
    return import_matroid(result, callee_.with_rows(0), kept.size());
  }

  std::vector<std::uint32_t> components() const override {
    std::vector<std::uint32_t> labels(size(), unwritten);
    callee_.call(components_.components, handle_.self, labels.data());
    callee_.require(
        std::ranges::all_of(labels, [&](std::uint32_t label) { return label < size(); }),
        "components returned a label that is not below the number of elements");
    return labels;
  }

  std::vector<Level> sweep(const Price& price, std::span<const Event> events,
                           Observer& observer) const override {
    std::vector<Level> levels(events.size(), unwritten);
    ExportedObserver lent(observer, callee_, size());
    lent.call(sweep_.sweep, handle_.self, std::bit_cast<matlift_wide>(price.p),
              std::bit_cast<matlift_wide>(price.q),
              reinterpret_cast<const matlift_event*>(events.data()), events.size(), &lent.handle,
              levels.data());
    const auto fits = [&](Level level, const Event& event) {
      return level == never || (event.level <= level && level <= events.back().level);
    };
    callee_.require(std::ranges::equal(levels, events, fits),
                    "sweep returned a level before its event's own, or after the last");
    return levels;
  }

  std::vector<matlift::detail::Trace> resume(const Price& price, std::span<const Event> events,
                                             std::span<const float> shares,
                                             std::span<const Wide> loads,
                                             Observer& observer) const override {
    std::vector<matlift::detail::Trace> traces(events.size());
    ExportedObserver lent(observer, callee_, size());
    lent.call(resumed_.resume, handle_.self, &price, events.data(), events.size(), shares.data(),
              shares.size(), loads.data(), loads.size(), &lent.handle, traces.data());
    return traces;
  }

  std::vector<ShorePair> shores() const override {
    std::vector<ShorePair> pairs(size(), {unwritten, unwritten});
    callee_.call(shores_.shores, handle_.self, reinterpret_cast<matlift_shore_pair*>(pairs.data()));
    const auto fits = [&](ShorePair pair) {
      return std::max(pair.first, pair.second) < 2 * size();
    };
    callee_.require(std::ranges::all_of(pairs, fits),
                    "shores returned a shore that is not below twice the number of elements");
    return pairs;
  }

  Elements cheapest_cut(std::span<const std::int64_t> costs, Observer& observer) const override {
    Elements cut(size());
    std::size_t count = 0;
    ExportedObserver lent(observer, callee_, size());
    lent.call(cut_.cheapest_cut, handle_.self, costs.data(), &lent.handle, cut.data(), &count);
    std::vector<bool> exists(size(), true);
    callee_.require(count <= size() && is_subset({cut.data(), count}, exists),
                    "cheapest_cut returned an element twice, or one that does not exist");
    return {cut.data(), cut.data() + count};
  }

  Places swaps(ElementSpan order) const override {
    Places places(order.size(), unwritten);
    callee_.call(swaps_.swaps, handle_.self, order.data(), order.size(), places.data());
    callee_.require(
        std::ranges::all_of(places,
                            [&](Place place) { return place == no_place || place < order.size(); }),
        "swaps returned a place that is not in the list");
    return places;
  }

  Places evictions(ElementSpan order, PlaceSpan arrivals) const override {
    Places places(arrivals.size(), unwritten);
    callee_.call(swaps_.evictions, handle_.self, order.data(), order.size(), arrivals.data(),
                 arrivals.size(), places.data());
    const auto fits = [&](Place leaving, Place arriving) {
      return leaving == no_place || (arriving <= leaving && leaving < order.size());
    };
    callee_.require(std::ranges::equal(places, arrivals, fits),
                    "evictions returned a place before the arrival's own, or not in the list");
    return places;
  }

 private:
  const void* offered(const char* capability_name) const {
    return handle_.capability != nullptr ? handle_.capability(handle_.self, capability_name)
                                         : nullptr;
  }

  /// A capability's C struct. The matroid offers it only if none of its `functions` is null.
  template <class Struct, class... Function>
  Struct find(const char* capability_name, Function Struct::*... functions) {
    const auto* found = static_cast<const Struct*>(offered(capability_name));
    if (found == nullptr || ((found->*functions == nullptr) || ...)) return {};
    offers_.emplace_back(capability_name);
    return *found;
  }

  Owned<matlift_matroid> handle_;
  Callee callee_;
  std::vector<std::string_view> offers_;
  matlift_greedy greedy_ = find(MATLIFT_GREEDY, &matlift_greedy::greedy);
  matlift_circuits circuits_ = find(MATLIFT_CIRCUITS, &matlift_circuits::circuits);
  matlift_minor minor_ = find(MATLIFT_MINOR, &matlift_minor::make_minor);
  matlift_components components_ = find(MATLIFT_COMPONENTS, &matlift_components::components);
  matlift_sweep sweep_ = find(MATLIFT_SWEEP, &matlift_sweep::sweep);
  ResumedSweepTable resumed_ = find(ResumedSweep::name.data(), &ResumedSweepTable::resume);
  matlift_shores shores_ = find(MATLIFT_SHORES, &matlift_shores::shores);
  matlift_cheapest_cut cut_ = find(MATLIFT_CHEAPEST_CUT, &matlift_cheapest_cut::cheapest_cut);
  matlift_swaps swaps_ = find(MATLIFT_SWAPS, &matlift_swaps::swaps, &matlift_swaps::evictions);
};

}  // namespace

std::unique_ptr<Matroid> import_matroid(const matlift_matroid& handle, const Callee& callee,
                                        std::size_t size) {
  auto matroid = std::make_unique<ImportedMatroid>(handle, callee);
  callee.require(handle.is_independent != nullptr, "it made a matroid with no independence test");
  if (handle.size != size) {
    callee.blame(fmt::format("it made a matroid of {} elements instead of {}", handle.size, size));
  }
  return matroid;
}

}  // namespace matlift::plugin
