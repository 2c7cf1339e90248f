// Exact linear algebra over the rationals without large numbers. Scale each vector to whole
// numbers, and take its *images* modulo primes whose product exceeds every determinant (Hadamard's
// bound). A determinant other than 0 is not 0 modulo them all, so a set is independent exactly when
// it is so in some image. A question costs at most what it does in all the images together.
#include <algorithm>
#include <functional>
#include <limits>
#include <numeric>
#include <utility>

#include <matlift/core/detail/lists.hpp>
#include <matlift/matroid/fallbacks.hpp>
#include <matlift/matroid/operations.hpp>

#include "field_matroid.hpp"

namespace matlift::linear {
namespace {

using Images = std::vector<std::unique_ptr<LinearMatroid>>;

/// The elements that a sweep found spanned, by the first level at which they were.
Elements in_spanning_order(std::size_t size, std::span<const Event> events,
                           std::span<const Level> levels) {
  std::vector<Level> level_of(size, never);
  Elements spanned;
  for (std::size_t index = 0; index < events.size(); ++index) {
    Level& level = level_of[events[index].element];
    if (level == never && levels[index] != never) spanned.push_back(events[index].element);
    level = std::min(level, levels[index]);
  }
  std::ranges::stable_sort(spanned, {}, [&](Element element) { return level_of[element]; });
  return spanned;
}

class RationalMatroid final : public LinearMatroid {
 public:
  explicit RationalMatroid(Images images) : images_(std::move(images)) {
    for (const auto& image : images_) rank_ = std::max(rank_, rank(*image));
  }

  std::size_t size() const override { return images_.front()->size(); }

  bool is_independent(ElementSpan set) const override {
    return std::ranges::any_of(images_,
                               [&](const auto& image) { return image->is_independent(set); });
  }

  // Some image finds the true answer, and none can choose an element sooner.
  Elements greedy(ElementSpan order) const override {
    const ElementSpan unbeatable = order.first(std::min(order.size(), rank_));
    Elements best;
    for (const auto& image : images_) {
      Elements chosen = image->greedy(order);
      if (chooses_sooner(chosen, best, order)) best = std::move(chosen);
      if (std::ranges::equal(best, unbeatable)) break;
    }
    return best;
  }

  std::vector<Circuit> circuits(ElementSpan independent, ElementSpan others) const override {
    std::vector<Circuit> found(others.size(), Elements());
    for (const auto& image : images_) {
      if (!image->is_independent(independent)) {
        return fallback::circuits(*this, independent, others);
      }
      std::vector<Circuit> seen = image->circuits(independent, others);
      for (std::size_t index = 0; index < others.size(); ++index) unite(found[index], seen[index]);
    }
    return found;
  }

  // An image in which the contracted elements lose rank shows no set of the minor as independent.
  std::unique_ptr<LinearMatroid> linear_minor(ElementSpan kept,
                                              ElementSpan contracted) const override {
    const Elements base = greedy(contracted);
    Images minors;
    for (const auto& image : images_) {
      if (image->is_independent(base)) minors.push_back(image->linear_minor(kept, base));
    }
    return std::make_unique<RationalMatroid>(std::move(minors));
  }

  // An image's packing is a true one. So its tight sets are true too, unless they lost rank in it.
  std::vector<Level> sweep(const Price& price, std::span<const Event> events,
                           Observer& observer) const override {
    for (const auto& image : images_) {
      std::vector<Level> levels = image->sweep(price, events, observer);
      const Elements spanned = in_spanning_order(size(), events, levels);
      if (greedy(spanned) == image->greedy(spanned)) return levels;
    }
    return fallback::sweep(*this, price, events, observer);
  }

 private:
  /// Whether, at the first element of `order` on which two choices differ, the first has it.
  static bool chooses_sooner(const Elements& first, const Elements& second, ElementSpan order) {
    const auto [one, other] = std::ranges::mismatch(first, second);
    if (one == first.end() || other == second.end()) return one != first.end();
    return std::ranges::find(order, *one) < std::ranges::find(order, *other);
  }

  static void unite(Circuit& known, Circuit& seen) {
    if (!known || !seen) return known.reset();
    std::ranges::sort(*seen);
    Elements both;
    std::ranges::set_union(*known, *seen, std::back_inserter(both));
    known = std::move(both);
  }

  Images images_;
  std::size_t rank_ = 0;
};

std::vector<Rational> scaled_to_whole(std::vector<Rational> vector) {
  Rational scale = 1;
  for (const Rational& entry : vector) {
    if (!entry.is_whole()) scale *= (entry * scale).denominator();
  }
  if (scale != 1) {
    for (Rational& entry : vector) entry *= scale;
  }
  return vector;
}

/// A number of bits that holds every determinant of whole vectors.
std::size_t determinant_bits(const std::vector<std::vector<Rational>>& vectors,
                             std::size_t dimension) {
  std::vector<std::size_t> digits;  // Of each vector's squared length.
  for (const std::vector<Rational>& vector : vectors) {
    Rational square;
    for (const Rational& entry : vector) square += entry * entry;
    digits.push_back(square.to_string().size());
  }
  std::ranges::sort(digits, std::greater());
  digits.resize(std::min(digits.size(), dimension));
  // A digit is under 10/3 bits, and the square root halves them.
  return std::accumulate(digits.begin(), digits.end(), std::size_t{0}) * 5 / 3 + 1;
}

Word residue(const Rational& whole, std::int64_t prime) {
  if (whole >= 0 && whole < prime) return static_cast<Word>(whole.to_wide());
  if (whole < 0 && whole >= -prime) return static_cast<Word>(whole.to_wide() + prime);
  return static_cast<Word>((whole - (whole / prime).floor() * prime).to_wide());
}

}  // namespace
}  // namespace matlift::linear

std::unique_ptr<matlift::Matroid> matlift::make_linear_matroid(
    const std::vector<std::vector<Rational>>& vectors) {
  using namespace linear;
  const std::size_t dimension = common_length(vectors);
  constexpr std::size_t bits_per_prime = 62;
  constexpr std::size_t most_residues = std::size_t{1} << 28U;
  const std::vector<std::vector<Rational>> whole = mapped(vectors, scaled_to_whole);
  const std::size_t image_count = determinant_bits(whole, dimension) / bits_per_prime + 1;
  if (Wide{image_count} * vectors.size() * dimension > most_residues) {
    throw InputError(fmt::format(
        "exact arithmetic on {} vectors of {} such numbers would need over 2 GiB; use shorter "
        "numbers, fewer vectors or a prime field",
        vectors.size(), dimension));
  }

  Images images;
  for (auto prime = std::numeric_limits<std::int64_t>::max(); images.size() < image_count;
       prime -= 2) {
    if (!is_prime(prime)) continue;
    const auto entry = [&](std::size_t row, std::size_t column) {
      return residue(whole[row][column], prime);
    };
    images.push_back(
        make_field_matroid(static_cast<Word>(prime), vectors.size(), dimension, entry));
  }
  return std::make_unique<RationalMatroid>(std::move(images));
}
