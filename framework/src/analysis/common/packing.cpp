#include "analysis/common/packing.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#include <matlift/core/detail/checked.hpp>

#include "analysis/common/starts.hpp"
#include "analysis/order_by.hpp"
#include "core/axioms/axioms.hpp"
#include "matroid/operations.hpp"

namespace matlift::common {
namespace {

constexpr int most_noise_bits = 20;
constexpr int least_noise_bits = 6;
/// A turn adds one layer to nested cycles, and Edmonds' algorithm all of them.
constexpr std::uint64_t turns_before_restart = 16;
/// Hardly any price takes so many turns, unless ties in the noise make it cycle.
constexpr std::uint64_t turns_before_new_noise = 64;

int bits_of(Wide positive) {
  const auto high = static_cast<std::uint64_t>(positive >> 64);
  const auto low = static_cast<std::uint64_t>(positive);
  return static_cast<int>(high != 0 ? 64 + std::bit_width(high) : std::bit_width(low));
}

}  // namespace

Packing::Packing(const Rules& rules, const Numbers& numbers, Observer& observer,
                 std::vector<bool> preferred)
    : rules_(rules),
      numbers_(numbers),
      observer_(observer),
      preferred_(std::move(preferred)),
      relaxation_(rules),
      levels_(rules.size()) {
  Network& network = relaxation_.network;
  for (Element e = 0; e < rules.size(); ++e) {
    scale_.ceiling = std::max({scale_.ceiling, 1 - numbers.weights[e], numbers.tops[e] + 1});
    network.arcs.push_back({.head = group_node(e)});
  }
  scale_.ceiling = checked_multiply(scale_.ceiling, 4 * Wide{rules.rank + 1});
  // The noise along a path, which has two elements for each unit of rank, stays below half a step.
  const int path_bits = bits_of(rules.rank) + 4;
  scale_.shift = std::min(most_noise_bits + path_bits, 122 - bits_of(scale_.ceiling));
  if (scale_.shift < least_noise_bits + path_bits) throw_too_large();
  noise_ = Wide{1} << (scale_.shift - path_bits);
  draw_noise();

  const Wide reward = scale_.ceiling << scale_.shift;
  network.potentials.assign(1 + rules.most.size(), reward);
  network.potentials[ground] = 0;
  for (Node group = 0; group < rules.most.size(); ++group) {
    network.arcs.push_back({1 + group, ground, 0, 0, -reward, reward});
  }
  restart();
}

void Packing::restart() {
  auto& [arcs, supplies, potentials] = relaxation_.network;
  std::vector<Wide> raised(rules_.size());
  for (Element e = 0; e < rules_.size(); ++e) {
    const Arc& arc = arcs[e];
    const Wide rise = turns_ > 0 ? potentials[arc.head] - potentials[arc.tail] : arc.cheap;
    raised[e] = numbers_.costs[e] > 0 ? std::clamp(rise, arc.cheap, arc.dear) : arc.dear;
  }
  const auto lightest =
      rules_.is_directed ? lightest_arborescence(rules_.shores, raised) : std::nullopt;
  if (turns_ == 0) relaxation_.start(lightest.has_value());
  if (!lightest && turns_ == 0) {
    std::ranges::copy(
        estimate_potentials(rules_, raised, scale_.ceiling << scale_.shift, observer_),
        potentials.begin() + 1);
  }
  // Potentials that start at whole steps stay within noise of them, and so round consistently.
  for (Wide& potential : potentials) potential = scale_.whole(potential) << scale_.shift;
  for (Element e = 0; e < rules_.size(); ++e) {
    Wide& potential = potentials[group_node(e)];
    // Halfway to the reward, so that neither a group nor a set is near the ground.
    if (lightest)
      potential =
          (scale_.ceiling << scale_.shift) / 2 + lightest->potentials[rules_.shores[e].second];
    raised[e] = 2 * (raised[e] - potential);
  }
  heights_.clear();
  for (const Element e : order_by(raised)) {
    levels_[e] = level_at(raised[e]);
  }
}

/// Heights must come in ascending order.
Level Packing::level_at(Wide height) {
  if (heights_.empty() || heights_.back() != height) heights_.push_back(height);
  return static_cast<Level>(heights_.size() - 1);
}

void Packing::draw_noise() {
  const auto draw = [&] { return static_cast<Wide>(random_()) & (noise_ - 1); };
  for (Element e = 0; e < rules_.size(); ++e) {
    Arc& arc = relaxation_.network.arcs[e];
    const Wide noise = draw() + (preferred_.empty() || preferred_[e] ? 0 : 2 * noise_);
    arc.cheap = (numbers_.weights[e] << scale_.shift) + noise;
    arc.dear = (numbers_.tops[e] << scale_.shift) + noise;
    if (arc.dear > arc.cheap) arc.dear += draw();
  }
}

void Packing::set_price(const Price& price) {
  const auto value = [](const Price& it) { return share_in(it.p, it.q); };
  const double change = value(price) / value(price_);
  const bool leaves_start = price_.p <= price_.q && change > 3;
  for (Element e = 0; e < rules_.size(); ++e) {
    Arc& arc = relaxation_.network.arcs[e];
    const Wide room = arc.dear > arc.cheap ? std::min(price.q * numbers_.costs[e], price.p + 1) : 0;
    const double share = share_in(arc.flow, price_.p);
    arc.flow = arc.flow == arc.room && share > 0 && share < 1 ? room : share_of(price.p, share);
    arc.room = room;
  }
  for (std::size_t group = 0; group < rules_.most.size(); ++group) {
    Arc& arc = relaxation_.network.arcs[rules_.size() + group];
    arc.room = price.p * rules_.most[group];
  }
  price_ = price;
  turns_at_price_ = 0;
  has_jumped_ = rules_.is_directed && (turns_ == 0 || std::abs(change - 1) > 0.1);
  if (!has_jumped_ || !leaves_start) return;
  // Edmonds' many sets would nearly all merge again, one path at a time. So start from none.
  std::ranges::fill(levels_, 0);
  solve_flow();
  sweep();
}

/// Returns whether the loads of the last flow fit. They go first at their heights.
bool Packing::sweep() {
  struct Arrival {
    Wide height;  // Doubled, and one more for load that the flow did not carry.
    Wide load;
    Element element;
  };
  std::vector<Arrival> arrivals;
  const auto& arcs = relaxation_.network.arcs;
  const auto& potentials = relaxation_.network.potentials;
  for (Element e = 0; e < rules_.size(); ++e) {
    const Arc& arc = arcs[e];
    const Wide cheap = std::min(arc.flow, arc.room);
    const auto arrive = [&](Wide weight, int is_new, Wide load) {
      const Wide height = 2 * (weight - potentials[arc.head]) + is_new;
      if (load > 0) arrivals.push_back({height, std::min(load, price_.p + 1), e});
    };
    arrive(arc.cheap, 0, cheap);
    arrive(arc.dear, 0, arc.flow - cheap);
    // An arborescence has a group for each node, so flows set its levels better than sweeps do. It
    // keeps the flow's sets, and the sweep only adds those that overflow.
    if (rules_.is_directed) {
      const Wide level = std::min(-potentials[arc.tail], arc.dear - potentials[arc.head]);
      arrivals.push_back({2 * level + 1, arc.flow > 0 ? price_.p + 1 : 0, e});
    } else {
      arrive(arc.cheap, 1, arc.room - cheap);
      arrive(arc.dear, 1, price_.p + 1);
    }
  }
  std::vector<Event> events;
  std::vector<Wide> loads;
  heights_.clear();
  for (const auto index :
       order_by(arrivals.size(), [&](Element i) { return arrivals[i].height; })) {
    const auto& [height, load, element] = arrivals[index];
    levels_[element] = level_at(height);
    if (load == 0) continue;
    events.push_back({element, levels_[element]});
    loads.push_back(load);
  }
  const std::vector<Level> levels =
      sweep_loads(*rules_.matroid, price_.p, events, loads, observer_);

  bool fits = true;
  for (std::size_t index = 0; index < events.size(); ++index) {
    const Event& event = events[index];
    fits = fits && (levels[index] != event.level || heights_[event.level] % 2 != 0);
    levels_[event.element] = std::min(levels_[event.element], levels[index]);
  }
  return fits;
}

void Packing::solve_flow() {
  // After a jump in price much flow must move, which the few nodes of a laminar family make quick.
  const bool is_anchored = !rules_.shores.empty() && !(has_jumped_ && turns_at_price_ == 0);
  const Family family = (is_anchored ? anchored_family : laminar_family)(rules_, levels_);
  relaxation_.solve(family, heights_, price_.p, observer_);
}

Dual Packing::take_turn() {
  observer_.throw_if_stopped();
  if (turns_at_price_ > turns_before_new_noise + 8 * rules_.size())
    throw_broken_axiom("no packing of it settles");
  if (turns_at_price_ >= turns_before_restart && std::has_single_bit(turns_at_price_)) {
    if (turns_at_price_ >= turns_before_new_noise) draw_noise();
    restart();
  }
  solve_flow();
  ++turns_;
  ++turns_at_price_;
  const bool is_packed = sweep();
  if (is_packed) {
    Wide load = 0;
    for (Element e = 0; e < rules_.size(); ++e) load += relaxation_.network.arcs[e].flow;
    size_ = load / price_.p;
  }
  Dual dual = dual_of(rules_, numbers_, relaxation_.network, scale_, price_.p, size_);
  dual.is_best = dual.is_best && is_packed;
  return dual;
}

Dual Packing::best_at(const Price& price) {
  set_price(price);
  for (;;) {
    if (Dual dual = take_turn(); dual.is_best) return dual;
  }
}

Elements Packing::support() const {
  return numbers_where(rules_.size(),
                       [&](Element e) { return relaxation_.network.arcs[e].flow > 0; });
}

}  // namespace matlift::common
