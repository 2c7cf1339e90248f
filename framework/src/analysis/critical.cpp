#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <exception>
#include <future>
#include <iterator>
#include <map>
#include <mutex>

#include <matlift/analysis/critical.hpp>

#include "analysis/stretch.hpp"
#include "matroid/watch.hpp"

namespace matlift {
namespace {

/// The elements that a corner raises and the lower plan of its window does not, ascending.
Elements first_raised(const Instance& instance, const Swept& swept) {
  const Window& window = *swept.window;
  Elements raised;
  for (std::size_t index = 0; index < window.events().size(); ++index) {
    const Event& event = window.events()[index];
    if (event.cost == Event::unbounded || swept.corner.levels[index] == event.level) continue;
    const Element element = window.origin(event.element);
    if (window.level_weights()[event.level] == instance.weights()[element]) {
      raised.push_back(element);
    }
  }
  std::ranges::sort(raised);
  return raised;
}

/// Prices the elements that start to rise within a stretch. A part in which none does is left
/// alone, so most corners of a long curve are never found. The other parts are independent, and
/// each thread splits the cheapest that no other has taken.
class Pricing : Observer {
 public:
  Pricing(const Instance& instance, const Stretch& whole) : instance_(instance) {
    add({whole, first_raised(instance, *whole.parent)});
  }

  /// Appends the groups, cheapest first. If it throws, those are the first few.
  void run(const NestedSweeps& sweeps, Observer& observer, unsigned threads,
           std::vector<Critical::Group>& groups) {
    std::vector<std::future<void>> helpers;
    for (unsigned count = 1; count < threads; ++count)
      helpers.push_back(std::async([this, &sweeps] { work(sweeps, *this); }));
    work(sweeps, observer);
    helpers.clear();
    for (auto& [price, group] : found_) {
      if (!parts_.empty() && parts_.begin()->first < price) break;
      groups.push_back(std::move(group));
    }
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  struct Part {
    Stretch stretch;
    Elements starting;
    bool is_taken = false;
  };

  /// The helpers' observer, since only the first thread may call the user's.
  bool stop_requested() override { return has_failed_; }

  void add(Part part) {
    const auto& [lo, hi, parent, side] = part.stretch;
    if (part.starting.empty()) return;
    if (part.stretch.is_straight()) {
      found_[hi.price] = {hi.price, lo.totals.cost, std::move(part.starting)};
    } else {
      parts_.emplace(Rational(lo.price), std::move(part));
    }
  }

  void work(const NestedSweeps& sweeps, Observer& observer) try {
    constexpr std::chrono::milliseconds between_polls(10);
    std::unique_lock lock(mutex_);
    while (!parts_.empty() && !has_failed_) {
      const auto next = std::ranges::find_if(parts_, [](auto& it) { return !it.second.is_taken; });
      if (next == parts_.end()) {
        changed_.wait_for(lock, between_polls);
        observer.throw_if_stopped();
        continue;
      }
      next->second.is_taken = true;
      lock.unlock();
      auto [below, above] = sweeps.split_at_run(next->second.stretch, observer);
      Elements early = first_raised(instance_, *below.parent);
      Elements late;
      std::ranges::set_difference(next->second.starting, early, std::back_inserter(late));
      lock.lock();
      parts_.erase(next);
      add({std::move(below), std::move(early)});
      add({std::move(above), std::move(late)});
      changed_.notify_all();
    }
  } catch (...) {
    const std::scoped_lock lock(mutex_);
    if (!has_failed_.exchange(true)) failure_ = std::current_exception();
  }

  const Instance& instance_;
  std::mutex mutex_;
  std::condition_variable changed_;
  /// Those that are not yet split, by their lower prices.
  std::map<Rational, Part> parts_;
  std::map<Rational, Critical::Group> found_;
  std::atomic<bool> has_failed_ = false;
  std::exception_ptr failure_;
};

}  // namespace

Critical critical(const Instance& instance, Observer& observer, unsigned threads) {
  Critical ranking;
  Watch watch(instance, observer, Watch::Stage::search);
  NestedSweeps sweeps(watch.instance(), observer);
  try {
    while (const auto stretch = sweeps.next())
      Pricing(instance, *stretch).run(sweeps, observer, threads, ranking.groups);
  } catch (const Stopped&) {
    ranking.stopped = true;
  }
  ranking.final_price = sweeps.ray_price();
  return ranking;
}

}  // namespace matlift
