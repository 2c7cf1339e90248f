#include <cstring>
#include <optional>
#include <stdexcept>

#include <fmt/format.h>

#include "plugin/adapters.hpp"
#include "plugin/observers.hpp"
#include "plugin/values.hpp"

namespace matlift::plugin {
namespace {

static_assert(static_cast<int>(Guarantee::Kind::none) == MATLIFT_GUARANTEE_NONE);
static_assert(static_cast<int>(Guarantee::Kind::half_less_one) == MATLIFT_GUARANTEE_HALF_LESS_ONE);
static_assert(static_cast<int>(Guarantee::Kind::ratio) == MATLIFT_GUARANTEE_RATIO);

Instance read_instance(const matlift_problem& problem) {
  matlift_matroid borrowed = *problem.matroid;
  borrowed.destroy = nullptr;
  const std::size_t size = borrowed.size;
  return Instance::view(import_matroid(borrowed, Callee("matroid", "", size), size),
                        {problem.weights, size}, {problem.costs, size}, {problem.limits, size});
}

Goal read_goal(const matlift_problem& problem) {
  return {.kind = problem.goal == MATLIFT_GOAL_BUDGET ? Goal::Kind::budget : Goal::Kind::increase,
          .amount = read_number(problem.amount, "goal", Callee("host", "")),
          .continuous = problem.continuous != 0};
}

void submit(const Solution& solution, const matlift_solution_sink& sink) {
  const Plan& plan = solution.plan;
  if (!plan.hi.empty() && plan.hi.size() != plan.lo.size()) {
    throw std::length_error("the two halves of its plan differ in length");
  }
  const NumberText share(plan.share);
  const NumberText bound(solution.bound);
  const NumberText price(solution.price);
  const NumberText ratio(solution.guarantee.ratio);
  const matlift_solution sent{
      .struct_size = sizeof sent,
      .count = plan.lo.size(),
      .lo = reinterpret_cast<const matlift_wide*>(plan.lo.data()),
      .hi = plan.hi.empty() ? nullptr : reinterpret_cast<const matlift_wide*>(plan.hi.data()),
      .share = share.c_str(),
      .bound = solution.bound < 0 ? nullptr : bound.c_str(),
      .price = price.c_str(),
      .ratio = ratio.c_str(),
      .guarantee = static_cast<std::int32_t>(solution.guarantee.kind),
      .stopped = solution.stopped ? 1 : 0};
  sink.submit(sink.self, &sent);
}

void submit(const Hits& found, const matlift_hits_sink& sink) {
  const NumberText bound(found.bound);
  const matlift_hits sent{sizeof sent, found.elements.data(), found.elements.size(), bound.c_str(),
                          found.stopped ? 1 : 0};
  sink.submit(sink.self, &sent);
}

template <class Interface, auto question, class Sink>
void answer(const void* self, const matlift_problem* sent, const matlift_observer* observer,
            const Sink* sink) {
  const matlift_problem problem = read_sized(sent);
  ImportedObserver imported(observer);
  const auto& solver = *static_cast<const Interface*>(self);
  const Instance instance = read_instance(problem);
  if constexpr (std::same_as<Interface, QuotaSolver>) {
    const Quotas quotas{{problem.groups, problem.groups + instance.size()},
                        {problem.quotas, problem.quotas + problem.group_count}};
    submit(solver.solve(instance, quotas, read_goal(problem), imported), *sink);
  } else {
    submit((solver.*question)(instance, read_goal(problem), imported), *sink);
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

/// Owns the handle of a solver or an interdictor.
template <class Handle>
class Imported {
 public:
  Imported(const Handle& handle, const Callee& callee) : handle_(handle), callee_(callee) {}
  Imported(const Imported&) = delete;
  Imported& operator=(const Imported&) = delete;
  ~Imported() {
    if (handle_.destroy != nullptr) handle_.destroy(handle_.self);
  }

  /// Puts the question to the handle's `function`, and returns what it submits to its sink.
  template <class Answer, class Sink, class Function>
  Answer ask(Function Handle::*function, const Instance& instance, const Goal& goal,
             Observer& observer, const Quotas& quotas = {}) const {
    if (goal.kind != Goal::Kind::budget && goal.kind != Goal::Kind::increase) {
      throw std::invalid_argument(
          "a solver takes a budget or an increase; call it through solve()");
    }
    const matlift_matroid matroid = lend_matroid(instance.matroid());
    const NumberText amount(goal.amount);
    const matlift_problem problem{
        .struct_size = sizeof problem,
        .matroid = &matroid,
        .weights = instance.weights().data(),
        .costs = instance.costs().data(),
        .limits = instance.limits().data(),
        .goal = goal.kind == Goal::Kind::budget ? MATLIFT_GOAL_BUDGET : MATLIFT_GOAL_INCREASE,
        .continuous = goal.continuous ? 1 : 0,
        .amount = amount.c_str(),
        .groups = quotas.groups.data(),
        .quotas = quotas.most.data(),
        .group_count = quotas.most.size()};

    struct Collector {
      Callee callee;
      std::size_t size;
      std::optional<Answer> answer = {};
      DeferredException deferred = {};
    } collector{callee_.with_rows(instance.size()), instance.size()};
    const Sink sink{&collector, [](void* self, const auto* sent) {
                      auto& that = *static_cast<Collector*>(self);
                      that.deferred.run([&] {
                        that.answer = read_answer(read_sized(sent), that.size, that.callee);
                      });
                    }};
    ExportedObserver lent(observer, collector.callee, instance.size());
    lent.call(handle_.*function, handle_.self, &problem, &lent.handle, &sink);
    collector.deferred.rethrow_if_set();
    if (!collector.answer) callee_.blame("it returned without a solution");
    return std::move(*collector.answer);
  }

 private:
  Handle handle_;
  Callee callee_;
};

struct ImportedSolver final : Solver, Imported<matlift_solver> {
  using Imported::Imported;

  Solution solve(const Instance& instance, const Goal& goal, Observer& observer) const override {
    Solution solution =
        ask<Solution, matlift_solution_sink>(&matlift_solver::solve, instance, goal, observer);
    const bool claims_only_zero =
        solution.bound == 0 && !solution.price && solution.guarantee.kind == Guarantee::Kind::none;
    if (sends_zero_for_none && claims_only_zero && goal.kind == Goal::Kind::budget) {
      solution.bound = no_bound;
    }
    return solution;
  }

  bool sends_zero_for_none = false;
};

struct ImportedQuotaSolver final : QuotaSolver, Imported<matlift_solver> {
  using Imported::Imported;

  Solution solve(const Instance& instance, const Quotas& quotas, const Goal& goal,
                 Observer& observer) const override {
    return ask<Solution, matlift_solution_sink>(&matlift_solver::solve, instance, goal, observer,
                                                quotas);
  }
};

struct ImportedInterdictor final : Interdictor, Imported<matlift_interdictor> {
  using Imported::Imported;

  Hits interdict(const Instance& instance, const Goal& goal, Observer& observer) const override {
    return ask<Hits, matlift_hits_sink>(&matlift_interdictor::interdict, instance, goal, observer);
  }
};

}  // namespace

matlift_solver export_solver(std::unique_ptr<Solver> solver) {
  if (!solver) throw std::logic_error("it returned a null solver");
  return {solver.release(), ForC<answer<Solver, &Solver::solve, matlift_solution_sink>>::call,
          [](void* self) { delete static_cast<Solver*>(self); }};
}

std::unique_ptr<Solver> import_solver(const matlift_solver& handle, const Callee& callee,
                                      bool sends_zero_for_none) {
  auto solver = std::make_unique<ImportedSolver>(handle, callee);
  solver->sends_zero_for_none = sends_zero_for_none;
  callee.require(handle.solve != nullptr, "it made a solver with no solve function");
  return solver;
}

matlift_solver export_solver(std::unique_ptr<QuotaSolver> solver) {
  if (!solver) throw std::logic_error("it returned a null solver");
  return {solver.release(),
          ForC<answer<QuotaSolver, &QuotaSolver::solve, matlift_solution_sink>>::call,
          [](void* self) { delete static_cast<QuotaSolver*>(self); }};
}

std::unique_ptr<QuotaSolver> import_quota_solver(const matlift_solver& handle,
                                                 const Callee& callee) {
  auto solver = std::make_unique<ImportedQuotaSolver>(handle, callee);
  callee.require(handle.solve != nullptr, "it made a solver with no solve function");
  return solver;
}

matlift_interdictor export_solver(std::unique_ptr<Interdictor> interdictor) {
  if (!interdictor) throw std::logic_error("it returned a null interdictor");
  return {interdictor.release(),
          ForC<answer<Interdictor, &Interdictor::interdict, matlift_hits_sink>>::call,
          [](void* self) { delete static_cast<Interdictor*>(self); }};
}

std::unique_ptr<Interdictor> import_solver(const matlift_interdictor& handle,
                                           const Callee& callee) {
  auto interdictor = std::make_unique<ImportedInterdictor>(handle, callee);
  callee.require(handle.interdict != nullptr, "it made an interdictor with no interdict function");
  return interdictor;
}

}  // namespace matlift::plugin
