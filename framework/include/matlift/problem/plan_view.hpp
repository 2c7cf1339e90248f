#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <vector>

#include <matlift/problem/cuts.hpp>
#include <matlift/problem/interdict.hpp>
#include <matlift/problem/model.hpp>
#include <matlift/problem/solve.hpp>

namespace matlift {

/// The answer to any question about plans, in one shape and in the user's units. It is what is
/// written, verified and given to Python. Members without a comment are as in Answer.
///
/// A cut has a graph's parts in place of the weight, or 0 in another matroid. Its goal of so many
/// is a target, and its bound for a budget is on the parts that are left, and not on their gain.
class PlanView : public PlanAnswer {
 public:
  /// A plan that changes nothing, to be filled in.
  PlanView(const Problem& as_read, const Model& asked);
  PlanView(Answer answer);
  PlanView(const InterdictAnswer& answer);
  PlanView(const CutAnswer& answer);
  PlanView(const StrengthAnswer& answer);

  const Model* model;
  /// How far the weight moves, in the model's direction. Absent if no base is left to weigh.
  std::optional<Rational> gain;
  std::size_t rank_lost = 0;
  /// The cost of a unit of gain: at the margin, or for the strength over all.
  std::optional<Rational> price;
  std::optional<std::string> guarantee;
  Elements free_elements;
  std::optional<std::string> hint;
  std::optional<std::vector<Lift>> trace;

  /// The elements that are paid for, and those of them that are removed. Both are ascending.
  Elements changed;
  Elements removed;
  /// In units of the library's choice: read it through change().
  Plan plan;

  /// A graph's parts, each with its nodes, once the removed edges are gone. Empty for another
  /// matroid, and for a plan that is no cut and splits nothing.
  std::vector<std::vector<std::uint32_t>> parts;
  /// The nodes that are left outside the largest part of their component, ascending.
  std::vector<std::uint32_t> cut_off;
  /// Their number, or with the option `load` their sum, by which "largest" then goes too.
  Rational load_cut_off;

  /// In a protection, the changes above are the worst attack found on it, and `gain` is proven to
  /// be the most that any attack adds.
  struct Defence {
    /// Those that are protected, ascending.
    Elements elements;
    /// What the attack adds, and what one adds with nothing protected. Absent if rank is lost.
    std::optional<Rational> attack_gain;
    std::optional<Rational> unprotected;
  } defence;

  bool is_budget() const { return goal.kind == Goal::Kind::budget; }
  std::optional<Rational> final_value() const;
  /// What is added to the element's weight. Absent if it is removed.
  std::optional<Rational> change(Element element) const;
  /// The same in the model's direction, so never below 0.
  std::optional<Rational> amount(Element element) const;
  Rational spent(Element element) const;

  struct Bases {
    /// For each element, whether the lightest base holds it. Of the lightest bases after the plan,
    /// this is one that keeps the most of the base before.
    std::vector<bool> before;
    std::vector<bool> after;
  };
  /// These three take a few passes over the problem, so each is worked out when it is first asked
  /// for, and then kept. Fill the members in before.
  const Bases& bases() const;
  /// For each element that leaves the base, the one that takes its place, unless there is none.
  const std::map<Element, Element>& replacements() const;
  /// See ties(const Answer&).
  const Elements& ties() const;
  /// The elements of `bases().after`, ascending.
  Elements base() const;

 private:
  struct Details;

  void pay_once(const Elements& elements);

  std::shared_ptr<Details> details_;
};

/// The elements to make immune within a budget, so that `interdict` with the budget `against` of
/// the problem's options adds least. The solver is the attacker's, and "exact" proves the optimum.
PlanView protect(const Problem& problem, const Rational& budget, const SolverOptions& solver = {},
                 const RunOptions& run = {});

struct LowerOptions {
  /// An element's cost is paid once, for its whole fall.
  bool all_or_nothing = false;

  /// For curve().
  const Model& model() const { return model_of(all_or_nothing ? "lower-all-or-nothing" : "lower"); }
};

/// The drops that make the lightest base lightest; a goal's increase counts as a decrease. They are
/// continuous if the goal or the problem says so. The default solver is "exchange".
PlanView lower(const Problem& problem, const Goal& goal, const SolverOptions& solver = {},
               const RunOptions& run = {}, const LowerOptions& options = {});

}  // namespace matlift
