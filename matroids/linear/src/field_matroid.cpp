#include "field_matroid.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include <matlift/core/detail/lists.hpp>
#include <matlift/matroid/fallbacks.hpp>

#include "echelon.hpp"

namespace matlift::linear {
namespace {

using fallback::Entry;
using fallback::Height;

/// One vector for each element.
template <class Field>
struct Matrix {
  Matrix(Field its_field, std::size_t rows, std::size_t columns)
      : field(its_field), size(rows), dimension(columns), words(rows * Field::words_for(columns)) {}
  Matrix(Field its_field, std::size_t rows, std::size_t columns, const auto& entry)
      : Matrix(its_field, rows, columns) {
    for (std::size_t row = 0; row < rows; ++row) {
      for (std::size_t column = 0; column < columns; ++column)
        Field::set((*this)[row], column, entry(row, column));
    }
  }

  RowView operator[](std::size_t element) const {
    return RowView(words).subspan(element * width(), width());
  }
  Row operator[](std::size_t element) { return Row(words).subspan(element * width(), width()); }
  std::size_t width() const { return Field::words_for(dimension); }

  Field field;
  std::size_t size;
  std::size_t dimension;
  std::vector<Word> words;
};

/// The same matroid in as many dimensions as its rank: the pivot columns decide the others.
template <class Field>
Matrix<Field> without_idle_columns(Matrix<Field> matrix) {
  Echelon<Field> echelon(matrix.field, matrix.dimension);
  std::vector<Word> work;
  for (std::size_t row = 0; row < matrix.size; ++row) echelon.try_add(matrix[row], work);
  if (echelon.is_full()) return matrix;
  const auto entry = [&](std::size_t row, std::size_t column) {
    return Field::get(matrix[row], echelon.pivots()[column]);
  };
  return {matrix.field, matrix.size, echelon.rank(), entry};
}

/// Keeps its elimination, so that each question and change takes O(rank^2) instead of O(rank^3).
template <class Field>
class EchelonSet final : public fallback::IndependentSet {
 public:
  /// All clones share `work`.
  EchelonSet(const Matrix<Field>& matrix, std::vector<Word>& work)
      : matrix_(matrix), work_(work), echelon_(matrix.field, matrix.dimension, matrix.dimension) {}

  std::unique_ptr<IndependentSet> clone() const override {
    return std::make_unique<EchelonSet>(*this);
  }

  ElementSpan members() const override { return members_; }

  Entry find_entry(Element element, std::span<const Height> heights) const override {
    if (echelon_.is_full() && heights[element] == 0) return {};
    if (std::ranges::find(members_, element) != members_.end()) return {};
    if (!echelon_.reduce(matrix_[element], work_)) return {Entry::Kind::free};
    Entry entry;
    for (std::size_t index = 0; index < members_.size(); ++index) {
      const Element member = members_[index];
      if (heights[member] >= heights[element]) continue;
      if (entry.kind == Entry::Kind::exchange && entry.leaving < member) continue;
      if (echelon_.coordinate(work_, index) != 0) entry = {Entry::Kind::exchange, member};
    }
    return entry;
  }

  bool spans(Element element) const override {
    return echelon_.is_full() || echelon_.reduce(matrix_[element], work_);
  }

  // The element is still in `work_`, reduced by the question that came just before.
  void enter(Element element, const Entry& entry) override {
    if (entry.kind == Entry::Kind::free) {
      echelon_.add(work_);
      members_.push_back(element);
    } else {
      const auto place = std::ranges::find(members_, entry.leaving);
      echelon_.exchange(work_, static_cast<std::size_t>(place - members_.begin()));
      *place = element;
    }
  }

 private:
  const Matrix<Field>& matrix_;
  std::vector<Word>& work_;
  Echelon<Field> echelon_;
  Elements members_;
};

template <class Field>
class FieldMatroid final : public LinearMatroid {
 public:
  explicit FieldMatroid(Matrix<Field> matrix) : matrix_(without_idle_columns(std::move(matrix))) {}

  std::size_t size() const override { return matrix_.size; }

  bool is_independent(ElementSpan set) const override {
    return set.size() <= matrix_.dimension && greedy(set).size() == set.size();
  }

  Elements greedy(ElementSpan order) const override {
    Echelon<Field> echelon(matrix_.field, matrix_.dimension);
    std::vector<Word> work;
    return filtered(order,
                    [&](Element element) { return echelon.try_add(matrix_[element], work); });
  }

  std::vector<Circuit> circuits(ElementSpan independent, ElementSpan others) const override {
    const Echelon<Field> echelon = eliminate(independent, independent.size());
    std::vector<Word> work;
    const auto is_used = [&](Place member) { return echelon.coordinate(work, member) != 0; };
    return mapped(others, [&](Element other) -> Circuit {
      if (!echelon.reduce(matrix_[other], work)) return std::nullopt;
      return picked(independent, numbers_where(independent.size(), is_used));
    });
  }

  std::unique_ptr<LinearMatroid> linear_minor(ElementSpan kept,
                                              ElementSpan contracted) const override {
    const Echelon<Field> echelon = eliminate(contracted, 0);
    Matrix<Field> minor(matrix_.field, kept.size(), matrix_.dimension);
    std::vector<Word> work;
    for (std::size_t row = 0; row < kept.size(); ++row) {
      echelon.reduce(matrix_[kept[row]], work);
      std::ranges::copy(work, minor[row].begin());
    }
    return std::make_unique<FieldMatroid>(std::move(minor));
  }

  std::vector<Level> sweep(const Price& price, std::span<const Event> events,
                           Observer& observer) const override {
    std::vector<Word> work;
    return fallback::sweep(EchelonSet<Field>(matrix_, work), size(), price, events, observer);
  }

 private:
  Echelon<Field> eliminate(ElementSpan set, std::size_t tail_size) const {
    Echelon<Field> echelon(matrix_.field, matrix_.dimension, tail_size);
    std::vector<Word> work;
    for (const Element element : set) echelon.try_add(matrix_[element], work);
    return echelon;
  }

  Matrix<Field> matrix_;
};

}  // namespace

std::unique_ptr<LinearMatroid> make_field_matroid(
    Word prime, std::size_t size, std::size_t dimension,
    const std::function<Word(std::size_t, std::size_t)>& residue) {
  const auto make_over = [&]<class Field>(Field field) -> std::unique_ptr<LinearMatroid> {
    return std::make_unique<FieldMatroid<Field>>(Matrix<Field>(field, size, dimension, residue));
  };
  return prime == 2 ? make_over(BinaryField()) : make_over(PrimeField(prime));
}

// Miller and Rabin's test, which with the first twelve primes as bases is exact for 64 bits.
bool is_prime(std::int64_t number) {
  constexpr std::array<Word, 12> bases = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
  if (number < 2) return false;
  const auto modulus = static_cast<Word>(number);
  for (const Word base : bases) {
    if (modulus % base == 0) return modulus == base;
  }
  const PrimeField field(modulus);
  const int twos = std::countr_zero(modulus - 1);
  return std::ranges::all_of(bases, [&](Word base) {
    for (int halvings = 1; halvings <= twos; ++halvings) {
      if (field.power(base, (modulus - 1) >> halvings) == field.minus_one()) return true;
    }
    return field.power(base, (modulus - 1) >> twos) == 1;
  });
}

}  // namespace matlift::linear

std::unique_ptr<matlift::Matroid> matlift::make_linear_matroid(
    std::int64_t prime, const std::vector<std::vector<std::int64_t>>& vectors) {
  if (!linear::is_prime(prime)) {
    throw InputError(
        fmt::format("the field {} is not a prime; expected a prime, such as 2 or 7", prime));
  }
  const auto residue = [&](std::size_t row, std::size_t column) {
    const std::int64_t rest = vectors[row][column] % prime;
    return static_cast<linear::Word>(rest < 0 ? rest + prime : rest);
  };
  return linear::make_field_matroid(static_cast<linear::Word>(prime), vectors.size(),
                                    linear::common_length(vectors), residue);
}
