#include <cstring>
#include <optional>
#include <stdexcept>

#include <fmt/format.h>

#include "plugin/adapters.hpp"
#include "plugin/observers.hpp"

namespace matlift::plugin {
namespace {

static_assert(static_cast<int>(Guarantee::Kind::none) == MATLIFT_GUARANTEE_NONE);
static_assert(static_cast<int>(Guarantee::Kind::half_less_one) == MATLIFT_GUARANTEE_HALF_LESS_ONE);
static_assert(static_cast<int>(Guarantee::Kind::ratio) == MATLIFT_GUARANTEE_RATIO);

void submit(const Solution& solution, const matlift_solution_sink& sink) {
  const Plan& plan = solution.plan;
  if (!plan.hi.empty() && plan.hi.size() != plan.lo.size()) {
    throw std::length_error("the two halves of its plan differ in length");
  }
  NumberTexts text;
  const matlift_solution sent{
      .struct_size = sizeof sent,
      .count = plan.lo.size(),
      .lo = reinterpret_cast<const matlift_wide*>(plan.lo.data()),
      .hi = plan.hi.empty() ? nullptr : reinterpret_cast<const matlift_wide*>(plan.hi.data()),
      .share = text(plan.share),
      .bound = solution.bound < 0 ? nullptr : text(solution.bound),
      .price = text(solution.price),
      .ratio = text(solution.guarantee.ratio),
      .guarantee = static_cast<std::int32_t>(solution.guarantee.kind),
      .stopped = solution.stopped ? 1 : 0};
  sink.submit(sink.self, &sent);
}

void submit(const Hits& found, const matlift_hits_sink& sink) {
  NumberTexts text;
  const matlift_hits sent{sizeof sent, found.elements.data(), found.elements.size(),
                          text(found.bound), found.stopped ? 1 : 0};
  sink.submit(sink.self, &sent);
}

template <class Interface>
using SinkOf = std::conditional_t<std::same_as<Interface, Interdictor>, matlift_hits_sink,
                                  matlift_solution_sink>;

template <class Interface>
void answer(const void* self, const matlift_problem* sent, const matlift_observer* handle,
            const SinkOf<Interface>* sink) {
  const matlift_problem problem = read_sized(sent);
  matlift_matroid borrowed = *problem.matroid;
  borrowed.destroy = nullptr;
  const std::size_t size = borrowed.size;
  const auto instance =
      Instance::view(import_matroid(borrowed, Callee("matroid", "", size), size),
                     {problem.weights, size}, {problem.costs, size}, {problem.limits, size});
  const Goal goal{problem.goal == MATLIFT_GOAL_BUDGET ? Goal::Kind::budget : Goal::Kind::increase,
                  read_number(problem.amount, "goal", Callee("host", "")), problem.continuous != 0};
  ImportedObserver observer(handle);
  const auto& solver = *static_cast<const Interface*>(self);
  if constexpr (std::same_as<Interface, Interdictor>) {
    submit(solver.interdict(instance, goal, observer), *sink);
  } else if constexpr (std::same_as<Interface, QuotaSolver>) {
    const Quotas quotas{{problem.groups, problem.groups + size},
                        {problem.quotas, problem.quotas + problem.group_count}};
    submit(solver.solve(instance, quotas, goal, observer), *sink);
  } else {
    submit(solver.solve(instance, goal, observer), *sink);
  }
}

Raises read_raises(const matlift_wide* raises, std::size_t count) {
  if (raises == nullptr || count == 0) return {};
  Raises copy(count);
  std::memcpy(copy.data(), raises, count * sizeof(Wide));
  return copy;
}

Guarantee read_guarantee(const matlift_solution& solution, const Callee& callee) {
  switch (solution.guarantee) {
    case MATLIFT_GUARANTEE_NONE:
      return {};
    case MATLIFT_GUARANTEE_HALF_LESS_ONE:
      return {Guarantee::Kind::half_less_one};
    case MATLIFT_GUARANTEE_RATIO:
      return {Guarantee::Kind::ratio, read_number(solution.ratio, "ratio", callee)};
    default:
      callee.blame(fmt::format("its guarantee is of an unknown kind, {}", solution.guarantee));
  }
}

Solution read_answer(const matlift_solution& sent, std::size_t size, const Callee& callee) {
  const std::size_t count = sent.lo != nullptr ? sent.count : 0;
  if (count != size)
    callee.blame(fmt::format("its plan has {} raises for {} elements", count, size));
  return {.plan = {read_raises(sent.lo, size), read_raises(sent.hi, size),
                   read_optional_number(sent.share, "share", callee).value_or(0)},
          .bound = read_optional_number(sent.bound, "bound", callee).value_or(no_bound),
          .price = read_optional_number(sent.price, "price", callee),
          .guarantee = read_guarantee(sent, callee),
          .stopped = sent.stopped != 0};
}

Hits read_answer(const matlift_hits& sent, std::size_t size, const Callee& callee) {
  callee.require(sent.count <= (sent.elements != nullptr ? size : 0),
                 "it counts more hits than it can have");
  return {.elements = {sent.elements, sent.elements + sent.count},
          .bound = read_optional_number(sent.bound, "bound", callee),
          .stopped = sent.stopped != 0};
}

/// Puts the question to a handle's `function`, and returns what it submits to its sink.
template <class Answer, class Sink>
Answer ask(auto function, const void* self, const Callee& callee, const Instance& instance,
           const Quotas& quotas, const Goal& goal, Observer& observer) {
  if (goal.kind != Goal::Kind::budget && goal.kind != Goal::Kind::increase) {
    throw std::invalid_argument("a solver takes a budget or an increase; call it through solve()");
  }
  const matlift_matroid matroid = lend_matroid(instance.matroid());
  NumberTexts text;
  const matlift_problem problem{
      .struct_size = sizeof problem,
      .matroid = &matroid,
      .weights = instance.weights().data(),
      .costs = instance.costs().data(),
      .limits = instance.limits().data(),
      .goal = goal.kind == Goal::Kind::budget ? MATLIFT_GOAL_BUDGET : MATLIFT_GOAL_INCREASE,
      .continuous = goal.continuous ? 1 : 0,
      .amount = text(goal.amount),
      .groups = quotas.groups.data(),
      .quotas = quotas.most.data(),
      .group_count = quotas.most.size()};

  struct Collector {
    Callee callee;
    std::size_t size;
    std::optional<Answer> answer = {};
    DeferredException deferred = {};
  } collector{callee.with_rows(instance.size()), instance.size()};
  const Sink sink{&collector, [](void* to, const auto* sent) {
                    auto& that = *static_cast<Collector*>(to);
                    that.deferred.run([&] {
                      that.answer = read_answer(read_sized(sent), that.size, that.callee);
                    });
                  }};
  ExportedObserver lent(observer, collector.callee, instance.size());
  lent.call(function, self, &problem, &lent.handle, &sink);
  collector.deferred.rethrow_if_set();
  if (!collector.answer) callee.blame("it returned without a solution");
  return std::move(*collector.answer);
}

/// The two kinds of solver have handles of one shape.
class ImportedSolver final : public Solver, public QuotaSolver {
 public:
  ImportedSolver(const matlift_solver& handle, const Callee& callee, bool sends_zero_for_none)
      : handle_(handle), callee_(callee), sends_zero_for_none_(sends_zero_for_none) {
    callee.require(handle.solve != nullptr, "it made a solver with no solve function");
  }

  Solution solve(const Instance& instance, const Goal& goal, Observer& observer) const override {
    Solution solution = solve(instance, {}, goal, observer);
    const bool claims_only_zero =
        solution.bound == 0 && !solution.price && solution.guarantee.kind == Guarantee::Kind::none;
    if (sends_zero_for_none_ && claims_only_zero && goal.kind == Goal::Kind::budget)
      solution.bound = no_bound;
    return solution;
  }

  Solution solve(const Instance& instance, const Quotas& quotas, const Goal& goal,
                 Observer& observer) const override {
    return ask<Solution, matlift_solution_sink>(handle_.solve, handle_.self, callee_, instance,
                                                quotas, goal, observer);
  }

 private:
  Owned<matlift_solver> handle_;
  Callee callee_;
  bool sends_zero_for_none_;
};

class ImportedInterdictor final : public Interdictor {
 public:
  ImportedInterdictor(const matlift_interdictor& handle, const Callee& callee)
      : handle_(handle), callee_(callee) {
    callee.require(handle.interdict != nullptr,
                   "it made an interdictor with no interdict function");
  }

  Hits interdict(const Instance& instance, const Goal& goal, Observer& observer) const override {
    return ask<Hits, matlift_hits_sink>(handle_.interdict, handle_.self, callee_, instance, {},
                                        goal, observer);
  }

 private:
  Owned<matlift_interdictor> handle_;
  Callee callee_;
};

}  // namespace

template <class Interface>
HandleOf<Interface> export_solver(std::unique_ptr<Interface> solver) {
  if (!solver) throw std::logic_error("it returned a null solver");
  return {solver.release(), ForC<answer<Interface>>::call,
          [](void* self) { delete static_cast<Interface*>(self); }};
}

template <class Interface>
std::unique_ptr<Interface> import_solver(const HandleOf<Interface>& handle, const Callee& callee,
                                         bool sends_zero_for_none) {
  if constexpr (std::same_as<Interface, Interdictor>) {
    return std::make_unique<ImportedInterdictor>(handle, callee);
  } else {
    return std::make_unique<ImportedSolver>(handle, callee, sends_zero_for_none);
  }
}

template matlift_solver export_solver(std::unique_ptr<Solver>);
template matlift_solver export_solver(std::unique_ptr<QuotaSolver>);
template matlift_interdictor export_solver(std::unique_ptr<Interdictor>);
template std::unique_ptr<Solver> import_solver(const matlift_solver&, const Callee&, bool);
template std::unique_ptr<QuotaSolver> import_solver(const matlift_solver&, const Callee&, bool);
template std::unique_ptr<Interdictor> import_solver(const matlift_interdictor&, const Callee&,
                                                    bool);

}  // namespace matlift::plugin
