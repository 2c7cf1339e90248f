/// What the questions about losses share.
#pragma once

#include <memory>
#include <optional>

#include <matlift/analysis/interdict.hpp>
#include <matlift/analysis/losses.hpp>
#include <matlift/problem/interdict.hpp>

#include "host/selection.hpp"

namespace matlift {

/// A graphic problem's network with its numbers, in their own units.
LoadedGraph loaded_graph(const Problem& problem);

/// The problem as an interdictor gets it. Under a penalty P no element is removed: it rises to P,
/// which is just what the base pays for a unit of rank that it loses.
class Attack {
 public:
  /// Throws InputError for options that contradict, and for a penalty that some weight can pass.
  explicit Attack(const Problem& as_read);

  const Instance& instance() const;
  const Rational& weight_unit() const { return weight_unit_; }
  /// A cost is paid once, and not for each unit of weight.
  const Rational& cost_unit() const;

  /// The one that the options call for.
  std::unique_ptr<Interdictor> interdictor(const host::Selection& selection) const;
  /// Any split makes a budget unbounded, so this takes one that cuts off much in its place.
  void worsen_split(Interdiction& found, const Rational& budget) const;
  /// In the user's units.
  InterdictAnswer answer(Interdiction found, const Goal& goal) const;

 private:
  Problem problem_;
  Rational weight_unit_;
  std::optional<Instance> penalised_;
};

struct ProtectionCosts {
  std::vector<std::int64_t> of_elements;
  Rational unit = 1;
};
ProtectionCosts protection_costs(const Problem& problem);

}  // namespace matlift
