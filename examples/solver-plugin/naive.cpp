// A baseline to compare solvers with: the continuous optimum, with each raise rounded by itself.
#include <matlift/matlift.hpp>
#include <matlift/plugin/plugin.hpp>

class NaiveSolver : public matlift::Solver {
 public:
  matlift::Solution solve(const matlift::Instance& instance, const matlift::Goal& goal,
                          matlift::Observer& observer) const override {
    matlift::Solution relaxed =
        matlift::SweepSolver().solve(instance, goal.continuously(), observer);
    if (goal.continuous) return relaxed;

    // Rounding down keeps within a budget, and rounding up keeps an increase.
    const bool down = goal.kind == matlift::Goal::Kind::budget;
    matlift::Raises raises;
    for (matlift::Element element = 0; element < instance.size(); ++element) {
      const matlift::Rational raise = relaxed.plan.raise(element);
      raises.push_back((down ? raise.floor() : raise.ceil()).to_wide());
    }
    // No whole plan beats the continuous bound, and a whole plan's value is whole.
    return {.plan = {std::move(raises)},
            .bound = down ? relaxed.bound.floor() : relaxed.bound.ceil(),
            .price = relaxed.price,
            .stopped = relaxed.stopped};
  }
};

MATLIFT_SOLVER_PLUGIN({.name = "naive",
                       .summary = "rounds each raise of the continuous optimum by itself",
                       .make = matlift::plugin::construct<NaiveSolver>})
