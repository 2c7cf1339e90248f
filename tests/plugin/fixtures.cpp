#include "fixtures.hpp"

#include <utility>

#include <matlift/core/detail/library_matroid.hpp>
#include <matlift/graphic/graphic_matroid.hpp>

#include "matroid/operations.hpp"
#include "plugin/adapters.hpp"
#include "support/brute_force.hpp"

namespace matlift::test {
namespace {

Elements cheapest_cut_by_enumeration(const Matroid& matroid, std::span<const std::int64_t> costs) {
  const std::vector<int> ranks = all_ranks(matroid);
  Elements best;
  std::int64_t best_cost = no_limit;
  for (std::size_t left = 0; left < ranks.size(); ++left) {
    if (ranks[left] == ranks.back()) continue;
    Elements cut;
    std::int64_t cost = 0;
    for (Element element = 0; element < matroid.size(); ++element) {
      if ((left >> element & 1) != 0) continue;
      cut.push_back(element);
      cost += costs[element];
    }
    if (cost >= best_cost) continue;
    best = cut;
    best_cost = cost;
  }
  return best;
}

template <class Answer>
Answer changed(const std::function<void(Answer&)>& change, Answer answer) {
  if (change) change(answer);
  return answer;
}

class Tampered final : public detail::LibraryMatroid,
                       public GreedyCapability,
                       public CircuitsCapability,
                       public MinorCapability,
                       public ComponentsCapability,
                       public SweepCapability,
                       public ShoresCapability,
                       public CheapestCutCapability,
                       public SwapsCapability {
 public:
  Tampered(std::shared_ptr<const Matroid> inner, Tampering tampering)
      : inner_(std::move(inner)), tampering_(std::move(tampering)) {}

  std::size_t size() const override { return inner_->size(); }
  bool is_trusted() const override { return !tampering_.independent; }
  bool withholds(std::string_view capability_name) const override {
    return tampering_.only_oracle ||
           (capability_name == CheapestCutCapability::name && size() > 10);
  }
  bool is_independent(ElementSpan set) const override {
    bool independent = inner_->is_independent(set);
    if (tampering_.independent) tampering_.independent(set, independent);
    return independent;
  }
  Elements greedy(ElementSpan order) const override {
    return changed(tampering_.greedy, matlift::greedy(*inner_, order));
  }
  std::vector<Circuit> circuits(ElementSpan independent, ElementSpan others) const override {
    return changed(tampering_.circuits, matlift::circuits(*inner_, independent, others));
  }
  std::unique_ptr<Matroid> make_minor(ElementSpan kept, ElementSpan contracted) const override {
    Elements to_keep(kept.begin(), kept.end());
    Elements to_contract(contracted.begin(), contracted.end());
    if (tampering_.minor) tampering_.minor(to_keep, to_contract);
    return tampered(matlift::make_minor(*inner_, to_keep, to_contract), tampering_);
  }
  std::vector<std::uint32_t> components() const override {
    return changed(tampering_.components, matlift::components(*inner_));
  }
  std::vector<Level> sweep(const Price& price, std::span<const Event> events,
                           Observer& observer) const override {
    observer.throw_if_stopped();
    return changed(tampering_.sweep, matlift::sweep(*inner_, price, events, observer));
  }
  std::vector<ShorePair> shores() const override {
    return changed(tampering_.shores, capability<ShoresCapability>(*inner_)->shores());
  }
  Elements cheapest_cut(std::span<const std::int64_t> costs,
                        Observer& /*observer*/) const override {
    return changed(tampering_.cut, cheapest_cut_by_enumeration(*inner_, costs));
  }
  Places swaps(ElementSpan order) const override {
    return changed(tampering_.swaps, matlift::swaps(*inner_, order));
  }
  Places evictions(ElementSpan order, PlaceSpan arrivals) const override {
    return changed(tampering_.evictions, matlift::evictions(*inner_, order, arrivals));
  }

 private:
  std::shared_ptr<const Matroid> inner_;
  Tampering tampering_;
};

class FunctionSolver final : public Solver {
 public:
  explicit FunctionSolver(SolveFunction function) : function_(std::move(function)) {}

  Solution solve(const Instance& instance, const Goal& goal, Observer& observer) const override {
    return function_(instance, goal, observer);
  }

 private:
  SolveFunction function_;
};

}  // namespace

std::unique_ptr<Matroid> tampered(std::shared_ptr<const Matroid> matroid, Tampering tampering) {
  return std::make_unique<Tampered>(std::move(matroid), std::move(tampering));
}

std::shared_ptr<const Matroid> kite() {
  return std::make_shared<GraphicMatroid>(
      5, std::vector<GraphicMatroid::Edge>{{0, 1}, {1, 2}, {0, 2}, {2, 3}, {0, 3}, {1, 3}, {3, 4}});
}

std::shared_ptr<const Matroid> across(std::unique_ptr<Matroid> matroid) {
  const std::size_t size = matroid->size();
  return plugin::import_matroid(plugin::export_matroid(std::move(matroid)),
                                {"matroid", "sample", size}, size);
}

std::unique_ptr<Solver> solver_of(SolveFunction function) {
  return std::make_unique<FunctionSolver>(std::move(function));
}

std::unique_ptr<Solver> across(std::unique_ptr<Solver> solver) {
  return plugin::import_solver(plugin::export_solver(std::move(solver)), {"solver", "guess"});
}

std::optional<std::size_t> row_of(const std::function<void()>& work) {
  try {
    work();
    ADD_FAILURE() << "nothing was thrown";
  } catch (const InputError& error) {
    return error.row();
  }
  return std::nullopt;
}

}  // namespace matlift::test
