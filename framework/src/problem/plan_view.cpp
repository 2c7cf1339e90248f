#include <algorithm>
#include <mutex>
#include <utility>

#include <matlift/core/detail/disjoint_sets.hpp>
#include <matlift/problem/plan_view.hpp>

#include "problem/questions/shared.hpp"

namespace matlift {
namespace {

std::vector<std::uint32_t> nodes_cut_off(const Description& problem, const Network::Split& split) {
  const Network& network = problem.network();
  const auto& parts = split.parts;
  std::vector<std::pair<Wide, std::size_t>> sizes(parts.size());
  for (std::uint32_t node = 0; node < network.node_count(); ++node) {
    sizes[split.part_of[node]].first += problem.loads[node];
    ++sizes[split.part_of[node]].second;
  }
  DisjointSets components(parts.size());
  for (const Element edge : split.cut)
    components.unite(split.part_of[network.sources[edge]], split.part_of[network.targets[edge]]);
  // By component. Of equal parts, the first stays.
  std::vector<std::optional<std::uint32_t>> largest(parts.size());
  for (std::uint32_t part = 0; part < parts.size(); ++part) {
    auto& best = largest[components.find(part)];
    if (!best || sizes[part] > sizes[*best]) best = part;
  }
  return rows_where(network.node_count(), [&](std::uint32_t node) {
    return largest[components.find(split.part_of[node])] != split.part_of[node];
  });
}

/// Pairs elements that only the base before holds with elements that only the one after holds, such
/// that the exchanges, made in some order, each leave a base. The one after may be the smaller.
std::map<Element, Element> pair_bases(const Matroid& matroid, const PlanView::Bases& bases) {
  const auto& [before, after] = bases;
  Elements staying;
  Elements joining;
  Elements leaving;
  for (Element element = 0; element < matroid.size(); ++element) {
    if (before[element] || after[element])
      (!before[element] ? joining : after[element] ? staying : leaving).push_back(element);
  }
  Elements moving = joining;
  moving.insert(moving.end(), leaving.begin(), leaving.end());
  const auto minor = make_minor(matroid, moving, staying);
  const Elements all = all_elements(*minor);
  const Elements replaced = exchanges(*minor, ElementSpan(all).first(joining.size()),
                                      ElementSpan(all).last(leaving.size()));
  std::map<Element, Element> pairs;
  for (std::size_t i = 0; i < joining.size(); ++i) pairs[moving[replaced[i]]] = joining[i];
  return pairs;
}

}  // namespace

struct PlanView::Details {
  /// A value that any thread may be the first to ask for.
  template <class Value>
  class Lazy {
   public:
    template <class Find>
    const Value& get(const Problem& problem, const Find& find) {
      const std::scoped_lock lock(mutex_);
      if (!value_) value_ = data_of(problem).selection.with_blame(find);
      return *value_;
    }

   private:
    std::mutex mutex_;
    std::optional<Value> value_;
  };

  Lazy<Bases> bases;
  Lazy<std::map<Element, Element>> replacements;
  Lazy<Elements> ties;
};

PlanView::PlanView(const Problem& as_read, const Model& asked)
    : PlanAnswer(as_read), model(&asked), details_(std::make_shared<Details>()) {}

PlanView::PlanView(Answer answer) : PlanView(answer.problem, model_of("solve")) {
  static_cast<PlanAnswer&>(*this) = answer;
  std::tie(gain, price, guarantee, free_elements, hint) =
      std::tie(answer.increase, answer.price, answer.guarantee, answer.free_elements, answer.hint);
  trace = std::move(answer.trace);
  changed = answer.raised();
  plan = std::move(answer.plan);
}

PlanView::PlanView(const InterdictAnswer& answer)
    : PlanView(answer.problem, model_of("interdict")) {
  static_cast<PlanAnswer&>(*this) = answer;
  gain = answer.increase;
  rank_lost = answer.rank_lost;
  pay_once(answer.hits);
}

PlanView::PlanView(const CutAnswer& answer)
    : PlanView(answer.problem, model_of(answer.k ? "kcut" : "components")) {
  static_cast<PlanAnswer&>(*this) = answer;
  guarantee = answer.guarantee;
  pay_once(answer.cut);
}

PlanView::PlanView(const StrengthAnswer& answer) : PlanView(answer.problem, model_of("strength")) {
  static_cast<BasicAnswer&>(*this) = answer;
  const Strength found = answer.strength.value_or(Strength());
  status = answer.strength ? Status::optimal : Status::infeasible;
  if (answer.strength) price = found.value;
  rank_lost = found.rank_lost;
  gain = Wide{rank_lost};
  cost = found.value * *gain;
  pay_once(found.elements);
}

/// Sets the plan and what it cuts off, and for a graph's cut the figures that count its parts.
void PlanView::pay_once(const Elements& elements) {
  changed = elements;
  std::ranges::sort(changed);
  plan.lo.resize(problem.size());
  const auto limits = data_of(problem).structure->limits();
  for (const Element element : changed) {
    if (model->is_cut() || limits[element] == no_limit) {
      removed.push_back(element);
    } else {
      plan.lo[element] = limits[element];
    }
  }
  if (!about(problem).is_graphic() || (!model->is_cut() && rank_lost == 0)) return;
  const Network& network = about(problem).network();
  Network::Split split = network.without(removed);
  cut_off = nodes_cut_off(about(problem), split);
  Wide load = 0;
  for (const std::uint32_t node : cut_off) load += about(problem).loads[node];
  load_cut_off = about(problem).loads.unit * load;
  parts = std::move(split.parts);
  if (!model->is_cut()) return;
  rank_lost = static_cast<std::size_t>(std::ranges::count_if(
      parts, [&](const auto& part) { return std::ranges::binary_search(cut_off, part.front()); }));
  gain = Wide{rank_lost};
  initial = Wide{parts.size() - rank_lost};
}

std::optional<Rational> PlanView::final_value() const {
  return gain ? std::optional(initial + *gain * model->direction) : std::nullopt;
}

std::optional<Rational> PlanView::change(Element element) const {
  if (std::ranges::binary_search(removed, element)) return std::nullopt;
  return data_of(problem).units().weight(plan.raise(element));
}

std::optional<Rational> PlanView::amount(Element element) const {
  auto value = change(element);
  if (value && model->lowers()) *value = -*value;
  return value;
}

Rational PlanView::spent(Element element) const {
  if (!model->pays_once()) return *amount(element) * problem.cost(element);
  return std::ranges::binary_search(changed, element) ? problem.cost(element) : Rational();
}

const PlanView::Bases& PlanView::bases() const {
  return details_->bases.get(problem, [&] {
    const Structure& structure = *data_of(problem).structure;
    std::vector<bool> before = marks_of(problem, structure.lightest().elements);
    std::vector<bool> after = marks_of(problem, structure.lightest_after(plan, removed, before));
    return Bases{std::move(before), std::move(after)};
  });
}

Elements PlanView::base() const {
  const std::vector<bool>& after = bases().after;
  return rows_where(after.size(), [&](Element it) { return after[it]; });
}

const std::map<Element, Element>& PlanView::replacements() const {
  return details_->replacements.get(problem, [&] {
    // Two common bases may differ by a whole cycle of exchanges, and by no single one.
    if (about(problem).options.has_quotas()) return std::map<Element, Element>();
    return pair_bases(instance_of(problem).matroid(), bases());
  });
}

const Elements& PlanView::ties() const {
  return details_->ties.get(problem, [&] { return find_ties(*this); });
}

Elements ties(const Answer& answer) {
  return PlanView(answer).ties();
}

}  // namespace matlift
