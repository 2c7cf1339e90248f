/// The parts that a Report is made of.
#pragma once

#include "write/report/report.hpp"

namespace matlift::report {

/// Edges that play no part, and those that only hold the network together.
inline constexpr Stroke idle_edge{colour::faint, 0.8};
inline constexpr Stroke plain_edge{colour::grey, 1.2};
/// Edges that stand out, but not by a number.
inline constexpr Stroke blue_edge{colour::blue, 2};
inline constexpr Stroke green_edge{colour::green, 2.4};
inline constexpr Stroke red_edge{colour::red, 3.4};

/// Sorts amounts into a few classes, each darker and wider than the one before.
class Shades {
 public:
  /// Only those above 0 count.
  explicit Shades(std::vector<double> amounts);

  const std::vector<Stroke>& strokes() const { return strokes_; }
  std::size_t of(double amount) const;
  /// A title, and a key for each class.
  std::vector<Key> legend(std::string title) const;

 private:
  /// Where each class starts.
  std::vector<double> starts_;
  bool one_amount_each_ = false;
  std::vector<Stroke> strokes_;
};

/// A view in which the marked edges stand out.
View highlight(std::string title, std::vector<bool> marks, Stroke stroke, std::string label,
               Stroke rest = idle_edge, std::string rest_label = "the rest");

/// What the matroid's lightest base is.
std::string meaning_of(const Problem& problem);
/// "Arcs", "Edges" or "Elements".
inline std::string plural_title(const Problem& problem) {
  return capitalised(about(problem).noun()) + 's';
}

/// Says so if a chart has no room for all of `count` rows.
std::string describe_first_lines(std::size_t count);

inline Cell or_word(const std::optional<Rational>& number, std::string word) {
  return number ? Cell(*number) : Cell(std::move(word));
}

/// Adds a plan's drawing or chart, the listing, and the words that explain them.
void add_changes(Report& report, const PlanView& plan);

}  // namespace matlift::report
