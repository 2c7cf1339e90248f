/// What a page or a picture says, whatever the question. Each answer fills one in
/// (in questions/). All its text is plain, and is escaped only where it is written.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "write/describe.hpp"
#include "write/report/picture.hpp"

namespace matlift::report {

/// The most rows of a table, and the most edges of a map. Browsers scroll no further than about
/// 500,000 rows, and this many keep a page small enough to send.
inline constexpr std::size_t most_rows = 300'000;

using Facts = std::vector<std::pair<std::string, std::string>>;

/// One of the few numbers at the top.
struct Figure {
  std::string title;
  std::string value;
  std::string detail = {};
};

/// A number, a word, or another element, which a map marks beside the chosen one. In a column of
/// numbers a word, such as "none", sorts above them all, and an empty one last.
using Cell = std::variant<Rational, std::string, Element>;

/// What a column holds. A rise is a number with a plus sign.
enum class Kind { number, rise, words, element };

struct Listing {
  struct Column {
    std::string title;
    Kind kind;
    /// A page also asks about the elements that are not listed.
    std::function<Cell(Element)> cell;

    /// Rounded for reading.
    std::string text(const Problem& problem, Element row) const;
  };

  std::string title;
  std::string note = {};
  /// They follow the elements' names. The first also labels the edges of a map.
  std::vector<Column> columns;
  /// The most important first.
  Elements rows;
  /// Points are numbered by the question, and have no names.
  enum class Of { elements, nodes, points } of = Of::elements;

  bool has_names() const { return of != Of::points; }
};

/// One way to colour a network.
struct View {
  std::string title;
  /// In the order of painting.
  std::vector<Stroke> strokes;
  /// How many of the first strokes are mere background. The others must show even on a tiny edge.
  std::size_t background = 1;
  std::function<std::size_t(Element)> stroke_of = {};
  std::vector<Key> legend;
};

struct Drawing {
  std::string title;
  /// A picture has only the first.
  std::vector<View> views = {};
  /// How much each element matters, from 0 up, and what that measures: "the spending".
  std::vector<double> amounts;
  std::string measure;
  /// The edges that show the shape of a network too dense to draw whole.
  std::vector<bool> skeleton;
  /// The rows of the listing that may be labelled, from and to.
  std::pair<std::size_t, std::size_t> labelled = {};
  /// The nodes that the answer cuts off, which are marked, and labelled first.
  std::vector<std::uint32_t> cut_off = {};
  /// What the mark says of a node.
  std::string marked_as = "is cut off";
};

/// A line for each of a few elements, in place of the drawing where there is no network.
struct Chart {
  static constexpr std::size_t most_lines = 40;

  struct Mark {
    Rational value;
    bool is_filled = true;
  };
  struct Line {
    Element element;
    Mark from;
    std::optional<Mark> to = {};
    std::string tag = {};
  };

  std::string title;
  std::string note;
  std::string axis;
  /// For the legend, which leaves out what is empty.
  std::string from, to, between, hollow;
  std::vector<Line> lines = {};
};

struct Plot {
  struct Mark {
    Curve::Point point;
    std::string label;
  };

  std::string note;
  CurveAnswer curve;
  std::optional<Mark> mark;
};

/// Refers to its answer. A part that is absent leaves no trace.
struct Report {
  const BasicAnswer& answer;
  /// The first is the headline.
  std::vector<std::string> sentences;
  /// Warns against reading too much into the answer.
  std::string caution = {};
  std::vector<Figure> figures = {};
  std::vector<std::string> explanations = {};
  std::vector<std::pair<std::string, std::optional<Rational>>> exact = {};
  /// A drawing needs a listing, though that may have no rows.
  std::optional<Drawing> drawing = {};
  std::optional<Chart> chart = {};
  std::optional<Listing> listing = {};
  std::optional<Plot> plot = {};
  /// The parts that a cut leaves, each as its size and its nodes.
  Facts parts = {};
  /// How the question was asked.
  Facts facts = {};
};

/// One page that requests nothing.
void write_html(Output& out, const Report& report);
/// The drawing, or else the chart or the plot, under the headline.
void write_svg(Output& out, const Report& report);

}  // namespace matlift::report
