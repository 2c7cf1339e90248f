#include "core/axioms/sample.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

namespace matlift::check {
namespace {

/// A view takes 2^width independence tests, each as long as the context.
constexpr std::size_t wide_focus = 7;
constexpr std::size_t narrow_focus = 4;
constexpr std::size_t largest_wide_pool = 1024;

Element take_at(Elements& elements, std::size_t index) {
  const Element taken = elements[index];
  elements.erase(elements.begin() + static_cast<std::ptrdiff_t>(index));
  return taken;
}

struct Split {
  Elements independent;
  /// Spanned by `independent`.
  Elements rejected;
};

/// The greedy over `pool`, until it has rejected enough. It adds runs that double in length while
/// they fit, so a rejection costs O(log n) tests however many elements come before it.
Split split(const Subject& subject, ElementSpan pool, std::size_t most_rejected) {
  Split split;
  std::size_t run = 1;
  while (!pool.empty() && split.rejected.size() < most_rejected) {
    run = std::min(run, pool.size());
    const std::size_t before = split.independent.size();
    split.independent.insert(split.independent.end(), pool.data(), pool.data() + run);
    if (subject.is_independent(split.independent)) {
      pool = pool.subspan(run);
      run *= 2;
      continue;
    }
    split.independent.resize(before);
    if (run == 1) {
      split.rejected.push_back(pool.front());
      pool = pool.subspan(1);
    }
    run = std::max<std::size_t>(run / 4, 1);
  }
  return split;
}

/// The length of the shortest prefix of `set` that spans `element`, given that all of it does. The
/// prefix ends with a member of the element's circuit.
std::size_t spanning_prefix(const Subject& subject, ElementSpan set, Element element) {
  const auto end = std::ranges::partition_point(set, [&](const Element& next) {
    Elements prefix(set.data(), &next);
    return subject.can_add(prefix, element);
  });
  return static_cast<std::size_t>(end - set.begin());
}

}  // namespace

bool Subject::is_independent(ElementSpan set) const {
  observer.throw_if_stopped();
  return matroid.is_independent(set);
}

bool Subject::can_add(Elements& set, Element element) const {
  set.push_back(element);
  const bool independent = is_independent(set);
  set.pop_back();
  return independent;
}

Elements Subject::base_of(ElementSpan order) const {
  return split(*this, order, order.size()).independent;
}

std::uint64_t Sample::roll(std::uint64_t count, std::uint64_t purpose, Element element) const {
  // The finaliser of SplitMix64.
  std::uint64_t mixed = seed + 0x9E3779B97F4A7C15 * ((purpose << 32) + element + 1);
  mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
  mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
  return (mixed ^ (mixed >> 31)) % count;
}

void Sampler::shuffle(Elements& elements, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) {
    std::swap(elements[i], elements[i + below(elements.size() - i)]);
  }
}

Elements Sampler::draw_pool(std::size_t size) {
  if (below(2) == 0) {
    shuffle(all_, size);
    return {all_.data(), all_.data() + size};
  }
  Elements run(size);
  std::iota(run.begin(), run.end(), static_cast<Element>(below(all_.size() - size + 1)));
  shuffle(run, size);
  return run;
}

Sample Sampler::draw_all() {
  return {.context = draw_pool(all_.size()), .focus = {}, .seed = random_()};
}

Sample Sampler::draw(std::size_t pool_size) {
  Elements pool = draw_pool(std::min(pool_size, all_.size()));
  if (pool.size() <= wide_focus && below(2) == 0) return {{}, std::move(pool), random_()};

  const bool is_large = pool.size() > largest_wide_pool;
  const std::size_t width = is_large ? narrow_focus : wide_focus;
  auto [context, rejected] = split(subject_, pool, is_large ? 2 : 64);
  Elements focus;
  while (!rejected.empty() && focus.size() + 2 <= width) {
    const Element element = take_at(rejected, below(rejected.size()));
    // Over a context that spans it, the element is a loop. Mostly, open up its circuit.
    if ((is_large || below(8) != 0) && !subject_.can_add(context, element)) {
      const std::size_t prefix = spanning_prefix(subject_, context, element);
      if (prefix > 0) focus.push_back(take_at(context, prefix - 1));
    }
    focus.push_back(element);
  }
  while (!context.empty() && focus.size() < width) {
    focus.push_back(take_at(context, below(context.size())));
  }
  shuffle(focus, focus.size());
  return {std::move(context), std::move(focus), random_()};
}

View::View(Subject& subject, Sample sample) : subject_(subject), sample_(std::move(sample)) {
  for (Mask mask = 0; mask < end(); ++mask) {
    independent_.push_back(subject_.is_independent(with_context(mask)));
    int best = independent_.back() ? std::popcount(mask) : 0;
    for (std::size_t i = 0; i < width(); ++i) {
      if ((mask & bit(i)) != 0) best = std::max(best, rank_[mask ^ bit(i)]);
    }
    rank_.push_back(best);
  }
}

Elements View::members(Mask mask) const {
  return picked(sample_.focus,
                numbers_where(width(), [&](Place i) { return (mask & bit(i)) != 0; }));
}

}  // namespace matlift::check
