// The default solver with a parameter for each of its passes, to show what each is worth.
#include <algorithm>
#include <memory>
#include <string>

#include <matlift/plugin/plugin.hpp>

#include "solvers/rounding.hpp"

namespace matlift {
namespace {

std::string parameter_of(std::size_t pass) {
  std::string name(pass_names.at(pass));
  std::ranges::replace(name, ' ', '-');
  return name;
}

class Ablation final : public Solver {
 public:
  explicit Ablation(const plugin::Parameters& parameters) {
    for (std::size_t pass = 0; pass < pass_names.size(); ++pass) {
      settings_.passes[pass] = parameters.flag(parameter_of(pass));
    }
  }

  Solution solve(const Instance& instance, const Goal& goal, Observer& observer) const override {
    return answer_from(instance, goal, search_price(instance, goal, observer), settings_, observer);
  }

 private:
  WholeSettings settings_;
};

auto pass_parameters() {
  decltype(plugin::SolverPlugin::parameters) parameters;
  for (std::size_t pass = 0; pass < pass_names.size(); ++pass) {
    parameters.push_back({parameter_of(pass), "yes", "no to leave this pass out"});
  }
  return parameters;
}

std::unique_ptr<Solver> make_ablation(const plugin::Parameters& parameters) {
  return std::make_unique<Ablation>(parameters);
}

}  // namespace
}  // namespace matlift

MATLIFT_SOLVER_PLUGIN({.name = "ablation",
                       .summary = "the solver 'sweep', less some passes",
                       .parameters = matlift::pass_parameters(),
                       .make = matlift::make_ablation})
