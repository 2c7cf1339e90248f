#include "analysis/common/packing.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#include <matlift/core/detail/checked.hpp>

#include "analysis/common/edmonds.hpp"
#include "analysis/common/estimate.hpp"
#include "analysis/common/family.hpp"
#include "analysis/order_by.hpp"
#include "core/axioms/axioms.hpp"
#include "matroid/operations.hpp"

namespace matlift::common {
namespace {

constexpr int most_noise_bits = 20;
constexpr int least_noise_bits = 6;
constexpr std::size_t awake_per_node = 8;
/// A turn adds one layer to nested cycles, and Edmonds' algorithm all of them.
constexpr std::uint64_t turns_before_restart = 16;
/// Hardly any price takes so many turns, unless ties in the noise make it cycle.
constexpr std::uint64_t turns_before_new_noise = 64;

int bits_of(Wide positive) {
  const auto high = static_cast<std::uint64_t>(positive >> 64);
  const auto low = static_cast<std::uint64_t>(positive);
  return static_cast<int>(high != 0 ? 64 + std::bit_width(high) : std::bit_width(low));
}

bool is_hub(std::uint32_t quota) {
  return quota >= 16;
}

double share_in(Wide part, Wide whole) {
  return static_cast<double>(part) / static_cast<double>(whole);
}

Wide share_of(Wide whole, double share) {
  return share >= 1 ? whole
                    : std::min(whole, static_cast<Wide>(static_cast<double>(whole) * share));
}

}  // namespace

Raises raises_of(const Rules& rules, const Numbers& numbers, const Dual& dual) {
  Raises raises(rules.size());
  for (Element e = 0; e < rules.size(); ++e) {
    const Wide height = dual.levels[e] + dual.potentials[rules.groups[e]];
    raises[e] = std::clamp(height, numbers.weights[e], numbers.tops[e]) - numbers.weights[e];
  }
  return raises;
}

Packing::Packing(const Rules& rules, const Numbers& numbers, Observer& observer,
                 std::vector<bool> preferred)
    : rules_(rules),
      numbers_(numbers),
      observer_(observer),
      preferred_(std::move(preferred)),
      first_shares_(rules.size()),
      levels_(rules.size()) {
  for (Element e = 0; e < rules.size(); ++e) {
    ceiling_ = std::max({ceiling_, 1 - numbers.weights[e], numbers.tops[e] + 1});
    network_.arcs.push_back({.head = group_node(e)});
  }
  ceiling_ = checked_multiply(ceiling_, 4 * Wide{rules.rank + 1});
  // The noise along a path, which has two elements for each unit of rank, stays below half a step.
  const int path_bits = bits_of(rules.rank) + 4;
  shift_ = std::min(most_noise_bits + path_bits, 122 - bits_of(ceiling_));
  if (shift_ < least_noise_bits + path_bits) throw_too_large();
  noise_ = Wide{1} << (shift_ - path_bits);
  draw_noise();

  const Wide reward = ceiling_ << shift_;
  network_.potentials.assign(1 + rules.most.size(), reward);
  network_.potentials[ground] = 0;
  for (Node group = 0; group < rules.most.size(); ++group) {
    network_.arcs.push_back({1 + group, ground, 0, 0, -reward, reward});
  }
  restart();
}

void Packing::restart() {
  auto& [arcs, supplies, potentials] = network_;
  std::vector<Wide> raised(rules_.size());
  for (Element e = 0; e < rules_.size(); ++e) {
    const Arc& arc = arcs[e];
    const Wide rise = turns_ > 0 ? potentials[arc.head] - potentials[arc.tail] : arc.cheap;
    raised[e] = numbers_.costs[e] > 0 ? std::clamp(rise, arc.cheap, arc.dear) : arc.dear;
  }
  const auto lightest =
      rules_.is_directed ? lightest_arborescence(rules_.shores, raised) : std::nullopt;
  if (turns_ == 0) is_asleep_.assign(rules_.size(), lightest.has_value());
  if (!lightest && turns_ == 0) {
    std::ranges::copy(estimate_potentials(rules_, raised, ceiling_ << shift_, observer_),
                      potentials.begin() + 1);
  }
  // Potentials that start at whole steps stay within noise of them, and so round consistently.
  for (Wide& potential : potentials) potential = whole(potential) << shift_;
  for (Element e = 0; e < rules_.size(); ++e) {
    Wide& potential = potentials[group_node(e)];
    // Halfway to the reward, so that neither a group nor a set is near the ground.
    if (lightest)
      potential = (ceiling_ << shift_) / 2 + lightest->potentials[rules_.shores[e].second];
    raised[e] = 2 * (raised[e] - potential);
  }
  heights_.clear();
  for (const Element e : order_by(rules_.size(), [&](Element e) { return raised[e]; })) {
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
    Arc& arc = network_.arcs[e];
    const Wide noise = draw() + (preferred_.empty() || preferred_[e] ? 0 : 2 * noise_);
    arc.cheap = (numbers_.weights[e] << shift_) + noise;
    arc.dear = (numbers_.tops[e] << shift_) + noise;
    if (arc.dear > arc.cheap) arc.dear += draw();
  }
}

void Packing::set_price(const Price& price) {
  const auto value = [](const Price& it) { return share_in(it.p, it.q); };
  const double change = value(price) / value(price_);
  const bool leaves_start = price_.p <= price_.q && change > 3;
  for (Element e = 0; e < rules_.size(); ++e) {
    Arc& arc = network_.arcs[e];
    const Wide room = arc.dear > arc.cheap ? std::min(price.q * numbers_.costs[e], price.p + 1) : 0;
    const double share = share_in(arc.flow, price_.p);
    arc.flow = arc.flow == arc.room && share > 0 && share < 1 ? room : share_of(price.p, share);
    arc.room = room;
  }
  for (std::size_t group = 0; group < rules_.most.size(); ++group) {
    Arc& arc = network_.arcs[rules_.size() + group];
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
  const auto& arcs = network_.arcs;
  const auto& potentials = network_.potentials;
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
  auto& arcs = network_.arcs;
  auto& supplies = network_.supplies;
  auto& potentials = network_.potentials;
  const auto first_set = static_cast<Node>(1 + rules_.most.size());
  arcs.resize(rules_.size() + rules_.most.size());
  potentials.resize(first_set);
  supplies.assign(first_set, 0);
  for (const auto& [level, rank, parent] : family.sets) {
    const bool is_top = parent == Family::no_parent;
    arcs.push_back({static_cast<Node>(supplies.size()), is_top ? ground : first_set + parent});
    potentials.push_back(level == never ? 0 : std::max<Wide>(0, -(heights_[level] >> 1)));
    supplies.push_back(price_.p * rank);
  }
  const auto highest_home = [&](Element e) {
    const auto [first, second] = family.homes[e];
    return first_set +
           (potentials[first_set + first] < potentials[first_set + second] ? first : second);
  };
  for (Element e = 0; e < rules_.size(); ++e) arcs[e].tail = highest_home(e);
  wake_nearest();

  const std::size_t first_draw = arcs.size();
  for (Element e = 0; e < rules_.size(); ++e) {
    const Node first = first_set + family.homes[e].first;
    const Node second = first_set + family.homes[e].second;
    if (is_asleep_[e]) arcs[e].tail = arcs[e].head;
    if (is_asleep_[e] || first == second) continue;
    const Wide lead = potentials[second] - potentials[first];
    const Wide from_first = share_of(arcs[e].flow, lead == 0 ? first_shares_[e] : lead > 0 ? 1 : 0);
    const auto meeting = static_cast<Node>(supplies.size());
    potentials.push_back(potentials[std::exchange(arcs[e].tail, meeting)]);
    supplies.push_back(0);
    arcs.push_back({first, meeting, from_first});
    arcs.push_back({second, meeting, arcs[e].flow - from_first});
  }
  minimise_cost(network_, std::ranges::any_of(rules_.most, is_hub), observer_);
  for (std::size_t e = 0, draw = first_draw; e < rules_.size(); ++e) {
    if (is_asleep_[e]) arcs[e].tail = highest_home(static_cast<Element>(e));
    if (is_asleep_[e] || family.homes[e].first == family.homes[e].second) continue;
    first_shares_[e] = share_in(arcs[draw].flow, std::max<Wide>(1, arcs[e].flow));
    draw += 2;
  }
}

/// Of many arcs into each node, few ever carry load. The flows see only those that have been near
/// to it, which from Edmonds' start hold an arborescence.
void Packing::wake_nearest() {
  const auto& arcs = network_.arcs;
  const auto& potentials = network_.potentials;
  const std::size_t wanted = awake_per_node * rules_.rank;
  if (!rules_.is_directed || wanted >= rules_.size())
    return is_asleep_.assign(rules_.size(), false);
  const auto slack = [&](Element e) {
    return arcs[e].cheap + potentials[arcs[e].tail] - potentials[arcs[e].head];
  };
  std::vector<Wide> slacks(rules_.size());
  for (Element e = 0; e < rules_.size(); ++e) slacks[e] = slack(e);
  const auto last = slacks.begin() + static_cast<std::ptrdiff_t>(wanted);
  std::nth_element(slacks.begin(), last, slacks.end());
  for (Element e = 0; e < rules_.size(); ++e) {
    if (slack(e) <= std::max<Wide>(0, *last)) is_asleep_[e] = false;
  }
}

/// The potentials without their noise. They are best if they agree with loads that are packed.
Dual Packing::rounded(bool is_packed) {
  const auto potential = [&](Node node) { return whole(network_.potentials[node]); };
  Dual dual{.potentials = {}, .levels = {}, .totals = {}, .is_best = is_packed};
  for (const Arc& arc : network_.arcs) {
    const Wide rise = potential(arc.head) - potential(arc.tail);
    const bool would_add = rise > whole(arc.flow < arc.room ? arc.cheap : arc.dear);
    const bool would_drop =
        arc.flow > 0 && rise < whole(arc.flow > arc.room ? arc.dear : arc.cheap);
    if (would_add || would_drop) dual.is_best = false;
  }
  auto& [cost, weight] = dual.totals;
  const auto add = [&](Wide times, Wide term) {
    dual.totals.increase = checked_add(dual.totals.increase, checked_multiply(times, term));
  };
  Wide load = 0;
  for (Node node = 0; node < network_.supplies.size(); ++node) {
    if (network_.supplies[node] > 0) add(network_.supplies[node] / price_.p, -potential(node));
  }
  for (Node group = 0; group < rules_.most.size(); ++group) {
    dual.potentials.push_back(std::min<Wide>(0, potential(1 + group) - ceiling_));
    add(rules_.most[group], dual.potentials.back());
  }
  for (Element e = 0; e < rules_.size(); ++e) {
    load += network_.arcs[e].flow;
    dual.levels.push_back(ceiling_ - std::max<Wide>(0, potential(network_.arcs[e].tail)));
    const Wide height = dual.levels[e] + dual.potentials[rules_.groups[e]];
    const Wide reached = std::clamp(height, numbers_.weights[e], numbers_.tops[e]);
    cost = checked_add(cost, checked_multiply(reached - numbers_.weights[e], numbers_.costs[e]));
    add(-1, std::max<Wide>(0, height - reached));
  }
  if (is_packed) size_ = load / price_.p;
  add(size_, ceiling_);
  return dual;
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
  return rounded(sweep());
}

Dual Packing::best_at(const Price& price) {
  set_price(price);
  for (;;) {
    if (Dual dual = take_turn(); dual.is_best) return dual;
  }
}

Elements Packing::support() const {
  Elements loaded;
  for (Element e = 0; e < rules_.size(); ++e) {
    if (network_.arcs[e].flow > 0) loaded.push_back(e);
  }
  return loaded;
}

}  // namespace matlift::common
