/// Small minors of a matroid of any size, on which everything can be settled by enumeration.
///
/// A few elements drawn from a large matroid are nearly always independent, which tests nothing. So
/// a sample also contracts an independent set, chosen so that the few form circuits over it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <random>
#include <vector>

#include <matlift/core/capabilities.hpp>
#include <matlift/core/detail/lists.hpp>

namespace matlift::check {

/// A matroid under test, and those of its answers that no sample changes.
struct Subject {
  const Matroid& matroid;
  Observer& observer;
  std::optional<std::vector<std::uint32_t>> labels = {};
  std::optional<std::vector<std::uint32_t>> true_labels = {};
  std::optional<std::vector<ShorePair>> shores = {};

  /// Throws Stopped if the observer asks.
  bool is_independent(ElementSpan set) const;
  /// Whether `set` is independent with one more element. It is left as it was.
  bool can_add(Elements& set, Element element) const;
  /// The greedy, by the independence test alone.
  Elements base_of(ElementSpan order) const;
};

struct Sample {
  /// Contracted.
  Elements context;
  /// So few that their subsets can be listed.
  Elements focus;
  std::uint64_t seed = 0;

  /// The context and then the focus.
  Elements elements() const { return joined(context, focus); }
  /// A random number below `count` that is fixed for each element and purpose, so that a test makes
  /// the same choices while its sample shrinks.
  std::uint64_t roll(std::uint64_t count, std::uint64_t purpose, Element element = 0) const;
};

class Sampler {
 public:
  Sampler(const Subject& subject, std::uint64_t seed)
      : subject_(subject), random_(seed), all_(numbers_below(subject.matroid.size())) {}

  /// So many elements in random order: any, or else a run of neighbouring rows, which tend to form
  /// circuits sooner.
  Elements draw_pool(std::size_t size);
  /// A sample out of such a pool.
  Sample draw(std::size_t pool_size);
  /// Every element in random order as the context, which is then not independent.
  Sample draw_all();
  std::size_t below(std::size_t count) { return random_() % count; }

 private:
  /// Moves a random `count` of the elements to the front, in random order.
  void shuffle(Elements& elements, std::size_t count);

  const Subject& subject_;
  std::mt19937_64 random_;
  Elements all_;
};

/// A subset of a sample's focus, with bit i for focus[i].
using Mask = std::uint32_t;

/// What the independence test says of the context with each subset of the focus.
class View {
 public:
  View(Subject& subject, Sample sample);

  Subject& subject() const { return subject_; }
  const Sample& sample() const { return sample_; }
  std::size_t width() const { return sample_.focus.size(); }
  Mask end() const { return Mask{1} << width(); }

  bool is_independent(Mask mask) const { return independent_[mask]; }
  /// Beyond the context's.
  int rank(Mask mask) const { return rank_[mask]; }
  Elements members(Mask mask) const;
  Elements with_context(Mask mask) const { return joined(sample_.context, members(mask)); }

 private:
  Subject& subject_;
  Sample sample_;
  std::vector<bool> independent_;
  std::vector<int> rank_;
};

inline Mask bit(std::size_t position) {
  return Mask{1} << position;
}

}  // namespace matlift::check
