#include "problem/questions/attack.hpp"

#include <algorithm>

#include "analysis/plans.hpp"
#include "problem/questions/shared.hpp"

namespace matlift {
namespace {

/// In units that are `scale` times as fine as the problem's, of which the penalty is `top`.
Instance with_penalty(const Problem& problem, const Rational& scale, const Rational& top) {
  const Instance& plain = instance_of(problem);
  const Rational& penalty = *about(problem).options.penalty;
  const std::string flag = option(problem, "penalty", lossless(penalty));
  const auto held = [&](const Rational& units) {
    if (std::max(units, -units) <= largest_number)
      return static_cast<std::int64_t>(units.to_wide());
    throw InputError(flag + " has too many digits beside the weights; round it, or make it less");
  };
  const auto most = [&](Element it) {
    return plain.weights()[it] + (plain.limits()[it] == no_limit ? 0 : plain.limits()[it]);
  };
  std::vector<std::int64_t> weights(plain.size());
  std::vector<std::int64_t> limits(plain.size());
  Element heaviest = 0;
  for (Element it = 0; it < plain.size(); ++it) {
    if (most(it) > most(heaviest)) heaviest = it;
    weights[it] = held(scale * plain.weights()[it]);
    limits[it] =
        held(plain.limits()[it] == no_limit ? top - weights[it] : scale * plain.limits()[it]);
  }
  if (plain.size() > 0 && scale * most(heaviest) > top) {
    refuse_input("{} is less than {} {}, so a loss would pay; give at least {}", flag,
                 problem.name(heaviest),
                 plain.limits()[heaviest] == no_limit ? "weighs" : "can weigh after a hit",
                 lossless(data_of(problem).units().weight(most(heaviest))));
  }
  return {plain.shared_matroid(),
          std::move(weights),
          {plain.costs().begin(), plain.costs().end()},
          std::move(limits)};
}

}  // namespace

LoadedGraph loaded_graph(const Problem& problem) {
  const detail::ProblemData& data = data_of(problem);
  const Network& network = data.network();
  return {network.node_count(),      network.sources,         network.targets,
          data.structure->weights(), data.structure->costs(), data.loads.of_nodes};
}

Attack::Attack(const Problem& as_read)
    : problem_(as_read), weight_unit_(data_of(as_read).units().weight_unit) {
  const ProblemOptions& options = about(as_read).options;
  if (!options.penalty) return;
  if (options.keep_connected) {
    refuse_input("{} forbids what {} prices; keep one", option(as_read, "keep-connected"),
                 option(as_read, "penalty"));
  }
  const Rational top = *options.penalty / weight_unit_;
  weight_unit_ /= top.denominator();
  penalised_ = with_penalty(as_read, top.denominator(), top.numerator());
}

const Instance& Attack::instance() const {
  return penalised_ ? *penalised_ : instance_of(problem_);
}

const Rational& Attack::cost_unit() const {
  return data_of(problem_).units().cost_unit;
}

std::unique_ptr<Interdictor> Attack::interdictor(const host::Selection& selection) const {
  const ProblemOptions& options = about(problem_).options;
  return spelling_errors(options.spelling, [&] {
    return selection.make_solver<Interdictor>(model_of("interdict").capability_for(options));
  });
}

void Attack::worsen_split(Interdiction& found, const Rational& budget) const {
  if (found.rank_lost == 0 || !about(problem_).is_graphic()) return;
  const auto limits = instance().limits();
  std::erase_if(found.hits, [&](Element hit) { return limits[hit] != no_limit; });
  Split split = worst_split(loaded_graph(problem_), limits, budget / cost_unit(), found.hits);
  found.hits = std::move(split.edges);
  found.cost = split.cost;
  found.rank_lost = base_after_hits(instance(), found.hits).rank_lost;
}

InterdictAnswer Attack::answer(Interdiction found, const Goal& goal) const {
  const bool is_budget = goal.kind == Goal::Kind::budget;
  InterdictAnswer answer(problem_);
  answer.goal = goal;
  answer.status = found.status;
  answer.hits = std::move(found.hits);
  answer.initial = found.initial * weight_unit_;
  if (found.increase) answer.increase = *found.increase * weight_unit_;
  answer.rank_lost =
      penalised_ ? base_after_hits(instance_of(problem_), answer.hits).rank_lost : found.rank_lost;
  answer.cost = found.cost * cost_unit();
  if (found.bound && (found.increase || !is_budget)) {
    answer.bound = *found.bound * (is_budget ? weight_unit_ : cost_unit());
    answer.gap = gap_between(is_budget ? *answer.increase : answer.cost, *answer.bound);
  }
  if (found.reachable) answer.reachable = *found.reachable * weight_unit_;
  return answer;
}

// They are read as the costs of the same table are, with every rule for factors, sums and decimals.
ProtectionCosts protection_costs(const Problem& problem) {
  const detail::ProblemData& data = data_of(problem);
  if (data.options.protection_cost.text().empty())
    return {std::vector<std::int64_t>(problem.size(), 1)};
  ProblemOptions options = data.options;
  options.cost = options.protection_cost;
  options.weight = data.roles.used.weight.choice();
  try {
    const Problem priced = problem.with(options);
    ProtectionCosts costs{{}, data_of(priced).units().cost_unit};
    for (Element element = 0; element < problem.size(); ++element) {
      const std::size_t same = about(priced).roles.element_of(data.roles.row_of(element));
      costs.of_elements.push_back(data_of(priced).structure->costs()[same]);
    }
    return costs;
  } catch (const InputError& error) {
    refuse_input("{}: {}", option(problem, "protection-cost"), error.what());
  }
}

}  // namespace matlift
