// Successive shortest paths, one node at a time, by tiers of rising degree. A node of a later tier
// takes any flow for now, so most searches end nearby, and hubs are seldom crossed. A search keeps
// its tree from one path to the next, less what a full arc cuts off.
//
// Where hubs must trade with each other, each path cuts one off with all that hangs on it. Then
// the searches go on in cores, which are small and last for many paths.
#include "analysis/common/flow.hpp"

#include <algorithm>
#include <bit>
#include <deque>
#include <limits>

#include <matlift/core/detail/adjacency.hpp>
#include <matlift/core/detail/checked.hpp>
#include <matlift/core/errors.hpp>

#include "analysis/common/core.hpp"
#include "analysis/order_by.hpp"

namespace matlift::common {
namespace {

/// Twice an arc's index, and one more if it is taken from its head to its tail.
using Step = std::uint32_t;
constexpr Step outside = std::numeric_limits<Step>::max();
constexpr Step at_source = outside - 1;

struct Way {
  Step step;
  Node next;
};

class Balancer {
 public:
  /// Keeps to the core, if there is one.
  Balancer(Network& network, std::vector<Wide>& excess, const Core* core, Observer& observer)
      : arcs_(network.arcs),
        potentials_(network.potentials),
        excess_(excess),
        core_(core),
        observer_(observer),
        steps_(excess_.size(),
               [&](const auto& add) {
                 for (Step i = 0; i < (core ? core->arcs.size() : arcs_.size()); ++i) {
                   const Step index = core ? core->arcs[i] : i;
                   if (arcs_[index].tail == arcs_[index].head) continue;
                   add(arcs_[index].tail, Way{2 * index, arcs_[index].head});
                   add(arcs_[index].head, Way{2 * index + 1, arcs_[index].tail});
                 }
               }),
        tiers_(excess_.size()),
        entries_(excess_.size(), outside) {
    for (Node node = 0; node < tiers_.size(); ++node) {
      const auto width = static_cast<int>(std::bit_width(steps_.of(node).size()));
      tiers_[node] = static_cast<std::uint8_t>(2 * width + (network.supplies[node] > 0 ? 1 : 0));
    }
    tiers_[ground] = std::numeric_limits<std::uint8_t>::max();
  }

  /// Returns false if a node is left. Without a core, that is once the long searches have taken
  /// more than `patience` steps. In one, it is a node that would lead past the reach, and the
  /// others are tried only within those steps.
  bool balance_all(std::size_t patience) {
    bool is_balanced = true;
    for (const Node node : order_by(tiers_)) {
      if (node == ground || excess_[node] == 0) continue;
      const std::size_t before = scanned_;
      balance(node, core_ == nullptr ? patience : SIZE_MAX);
      is_balanced = is_balanced && excess_[node] == 0;
      if (!is_balanced && scanned_ > patience) return false;
      if (core_ == nullptr && scanned_ - before < patience / 4) scanned_ = before;
    }
    return is_balanced;
  }

  std::size_t scanned() const { return scanned_; }

 private:
  struct Opening {
    Wide time;
    Step step;

    bool operator==(const Opening&) const = default;
    bool operator<(const Opening& other) const {
      return time != other.time ? time > other.time : step > other.step;
    }
  };

  Node from(Step step) const { return step % 2 == 0 ? arcs_[step / 2].tail : arcs_[step / 2].head; }
  Node to(Step step) const { return from(step ^ 1U); }
  bool adds_flow(Step step) const { return (step % 2 == 0) == has_excess_; }
  bool is_inside(Node node) const { return entries_[node] != outside; }

  /// How much the step carries before its cost changes.
  Wide capacity(Step step) const {
    const Arc& arc = arcs_[step / 2];
    if (adds_flow(step)) return arc.flow < arc.room ? arc.room - arc.flow : largest_wide;
    return arc.flow > arc.room ? arc.flow - arc.room : arc.flow;
  }

  /// The tree's potentials move with time, and are kept as they would have been at time 0. So a
  /// step out of the tree costs nothing at the time that its reduced cost gives.
  Wide opening_time(Step step) const {
    const Arc& arc = arcs_[step / 2];
    const Wide rise = potentials_[arc.head] - potentials_[arc.tail];
    return adds_flow(step) ? arc.next_cost() - rise : rise - arc.last_cost();
  }

  /// How much of the source's excess, or shortage, a node takes.
  Wide appetite(Node node) const {
    if (tiers_[node] > tiers_[source_]) return largest_wide;
    return has_excess_ ? -excess_[node] : excess_[node];
  }

  void offer(Step step) {
    if (capacity(step) == 0) return;
    const Wide time = opening_time(step);
    if (time == time_)
      return appetite(to(step)) > 0 ? open_.push_front(step) : open_.push_back(step);
    openings_.push_back({time, step});
    std::ranges::push_heap(openings_, std::less());
  }

  void attach(Node node, Step entry) {
    if (core_) {
      const Wide moved = core_->starts[node] - potentials_[node];
      last_time_ = std::min(last_time_, time_ + core_->reach - (has_excess_ ? moved : -moved));
    }
    scanned_ += steps_.of(node).size();
    entries_[node] = entry;
    potentials_[node] += has_excess_ ? time_ : -time_;
    tree_.push_back(node);
    for (const auto [step, next] : steps_.of(node)) {
      if (!is_inside(next)) offer(step);
    }
  }

  void release(Node node) {
    entries_[node] = outside;
    potentials_[node] -= has_excess_ ? time_ : -time_;
  }

  void detach(Node top) {
    release(top);
    cut_off_.assign(1, top);
    for (std::size_t index = 0; index < cut_off_.size(); ++index) {
      for (const auto [step, next] : steps_.of(cut_off_[index])) {
        if (entries_[next] != step) continue;
        release(next);
        cut_off_.push_back(next);
      }
    }
    for (const Node node : cut_off_) {
      for (const auto [step, next] : steps_.of(node)) {
        if (is_inside(next)) offer(step ^ 1U);
      }
    }
  }

  void augment(Step exit) {
    Wide amount = std::min(-appetite(source_), appetite(to(exit)));
    Step full = exit;  // The full step nearest the source.
    for (Step step = exit; step != at_source; step = entries_[from(step)]) {
      if (capacity(step) > amount) continue;
      amount = capacity(step);
      full = step;
    }
    for (Step step = exit; step != at_source; step = entries_[from(step)]) {
      arcs_[step / 2].flow += adds_flow(step) ? amount : -amount;
    }
    excess_[source_] -= has_excess_ ? amount : -amount;
    excess_[to(exit)] += has_excess_ ? amount : -amount;
    if (excess_[source_] == 0) return;
    full == exit ? offer(exit) : detach(to(full));
  }

  bool is_stale(const Opening& opening) const {
    const auto& [time, step] = opening;
    return !is_inside(from(step)) || is_inside(to(step)) || capacity(step) == 0 ||
           time != opening_time(step);
  }

  Opening take_opening() {
    Opening next{time_, open_.empty() ? 0 : open_.front()};
    if (!open_.empty()) {
      open_.pop_front();
      return next;
    }
    // A hub leaves all its steps behind each time that it is cut off.
    if (openings_.size() > 2 * steps_.arc_count()) {
      std::erase_if(openings_, [&](const Opening& opening) { return is_stale(opening); });
      std::sort(openings_.rbegin(), openings_.rend());
      openings_.erase(std::unique(openings_.begin(), openings_.end()), openings_.end());
    }
    std::ranges::pop_heap(openings_, std::less());
    next = openings_.back();
    openings_.pop_back();
    return next;
  }

  void balance(Node source, std::size_t patience) {
    has_excess_ = excess_[source] > 0;
    source_ = source;
    time_ = 0;
    last_time_ = largest_wide;
    attach(source, at_source);
    while (excess_[source] != 0 && scanned_ <= patience && !(open_.empty() && openings_.empty())) {
      if (++work_ % 4096 == 0) observer_.throw_if_stopped();
      const Opening next = take_opening();
      if (is_stale(next)) continue;
      time_ = std::min(next.time, last_time_);
      if (time_ < next.time) break;
      appetite(to(next.step)) > 0 ? augment(next.step) : attach(to(next.step), next.step);
    }
    for (const Node node : tree_) {
      if (is_inside(node)) release(node);
    }
    tree_.clear();
    openings_.clear();
    open_.clear();
  }

  std::vector<Arc>& arcs_;
  std::vector<Wide>& potentials_;
  std::vector<Wide>& excess_;
  const Core* core_;
  Observer& observer_;
  Adjacency<Way> steps_;
  std::vector<std::uint8_t> tiers_;
  std::uint64_t work_ = 0;
  std::size_t scanned_ = 0;

  // One search. For a shortage it runs against the flow.
  bool has_excess_ = false;
  Node source_ = ground;
  Wide time_ = 0;
  Wide last_time_ = 0;     // After it, a potential would leave the core's reach.
  std::deque<Step> open_;  // At no cost now, the exits first.
  std::vector<Step> entries_;
  std::vector<Node> tree_;
  std::vector<Node> cut_off_;
  std::vector<Opening> openings_;  // A heap.
};

}  // namespace

void minimise_cost(Network& network, bool has_hubs, Observer& observer) {
  std::vector<Wide> excess = network.supplies;
  for (Arc& arc : network.arcs) {
    if (arc.tail == arc.head) continue;
    const Wide rise = network.potentials[arc.head] - network.potentials[arc.tail];
    if (rise > arc.cheap) arc.flow = std::max(arc.flow, arc.room);
    if (rise < arc.dear) arc.flow = std::min(arc.flow, rise < arc.cheap ? 0 : arc.room);
    excess[arc.tail] -= arc.flow;
    excess[arc.head] += arc.flow;
  }
  // So many steps of a search take about as long as making a core.
  const std::size_t patience = network.arcs.size() / 4 + 1000;
  bool is_balanced =
      Balancer(network, excess, nullptr, observer).balance_all(has_hubs ? patience : SIZE_MAX);
  for (std::size_t count = 64; !is_balanced;) {
    observer.throw_if_stopped();
    Core core(network, excess, count);
    Balancer balancer(network, excess, &core, observer);
    is_balanced = balancer.balance_all(patience);
    core.move_trees();
    if (!is_balanced && count > network.arcs.size())
      throw MatroidError("its ranks leave a load nowhere to go");
    // A core pays if it is small and has many paths. Where weights tie, none is small.
    const bool has_paid = core.arcs.size() < patience && balancer.scanned() > patience;
    count += has_paid ? count / 16 : count;
  }
}

}  // namespace matlift::common
