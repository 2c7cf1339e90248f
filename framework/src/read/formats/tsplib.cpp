/// TSPLIB: every two cities are joined, unless an EDGE_DATA_SECTION lists the edges.
#include <cmath>
#include <set>

#include "read/decimal.hpp"
#include "read/formats/numbered_graph.hpp"
#include "read/formats/readers.hpp"
#include "read/formats/shapes.hpp"

namespace matlift::read {
namespace {

using Point = std::array<double, 3>;

/// A GEO coordinate, written as degrees.minutes, in degrees.
double geo_degrees(double coordinate) {
  const double degrees = std::trunc(coordinate);
  return degrees + 5 * (coordinate - degrees) / 3;
}

double geographical(const Point& from, const Point& to) {
  // Published optima depend on these very digits.
  constexpr double pi = 3.141592;
  constexpr double earth_radius = 6378.388;
  const auto radians = [](double coordinate) { return pi * geo_degrees(coordinate) / 180; };
  const double across = std::cos(radians(from[1]) - radians(to[1]));
  const double apart = std::cos(radians(from[0]) - radians(to[0]));
  const double together = std::cos(radians(from[0]) + radians(to[0]));
  const double cosine = 0.5 * ((1 + across) * apart - (1 - across) * together);
  return std::floor(earth_radius * std::acos(std::clamp(cosine, -1.0, 1.0)) + 1);
}

/// A distance function (Reinelt, "TSPLIB 95", section 2). It gives a whole number, which the format
/// defines through double arithmetic, so that is the exact value.
double city_distance(std::string_view metric, const Point& from, const Point& to) {
  if (metric == "geo") return geographical(from, to);
  const double x = std::abs(from[0] - to[0]);
  const double y = std::abs(from[1] - to[1]);
  const double z = std::abs(from[2] - to[2]);
  if (metric.starts_with("man")) return std::floor(x + y + z + 0.5);
  if (metric.starts_with("max")) return std::floor(std::max({x, y, z}) + 0.5);
  const double square = x * x + y * y + z * z;
  if (metric == "att") return std::ceil(std::sqrt(square / 10));
  return metric == "ceil_2d" ? std::ceil(std::sqrt(square)) : std::floor(std::sqrt(square) + 0.5);
}

/// A keyword's value, or the lines of a section, and the line that names it.
struct Entry {
  std::string_view text;
  std::size_t line = 1;
};

using Entries = std::map<std::string, Entry>;

/// Splits "KEY : value" or "KEY value"; the key comes back in lower case.
std::pair<std::string, std::string_view> split_keyword(std::string_view line) {
  const std::size_t end = std::min(line.find_first_of(": \t"), line.size());
  std::string_view value = trim(line.substr(end));
  consume(value, ":");
  return {lower(line.substr(0, end)), trim(value)};
}

Entries read_entries(std::string_view text) {
  Entries entries;
  Entry* section = nullptr;
  for (Lines lines(text); lines.next_filled();) {
    if (!is_letter(lines.text().front())) {
      if (section != nullptr) section->text = {section->text.data(), lines.text().end()};
      continue;
    }
    const auto [key, value] = split_keyword(lines.text());
    if (key == "eof") break;
    Entry& entry = entries[key] = {value, lines.number()};
    section = key.ends_with("_section") ? &entry : nullptr;
  }
  return entries;
}

class TsplibReader {
 public:
  TsplibReader(std::string_view text, const ReadLimits& limits)
      : entries_(read_entries(text)),
        limits_(limits),
        cities_(header_count(value("dimension"), "cities (DIMENSION)", line("dimension"), limits)),
        graph_(cities_, line("dimension"), limits) {}

  void read(Input& input) {
    const bool listed = has("edge_data_section");
    if (!listed) {
      check_elements(cities_ * (cities_ - 1) / (directed_ ? 1 : 2), "edges between the cities",
                     line("dimension"), limits_);
    }
    if (is_computed_) {
      read_points("node_coord_section", metric_.ends_with("3d") ? 3 : 2);
    } else if (has("display_data_section")) {
      read_points("display_data_section", 2);
    }
    if (listed) {
      read_edge_list();
    } else if (is_computed_) {
      const std::uint64_t end = first_city_ + cities_;
      for (std::uint64_t from = first_city_; from < end; ++from) {
        for (std::uint64_t to = from + 1; to < end; ++to) join(from, to, point_lines_[from]);
      }
    } else {
      read_matrix(input);
    }
    graph_.finish(input);
  }

 private:
  bool has(const std::string& key) const { return entries_.contains(key); }
  std::size_t line(const std::string& key) const { return has(key) ? entries_.at(key).line : 1; }
  std::string_view value(const std::string& key) const {
    std::string_view text = has(key) ? entries_.at(key).text : "";
    return take_word(text);
  }

  Lines section(const std::string& key) const {
    if (has(key)) return Lines(entries_.at(key).text, line(key));
    refuse_input("the file has no {}; fetch the whole file, or correct its EDGE_WEIGHT_TYPE",
                 key == "node_coord_section" ? "NODE_COORD_SECTION" : "EDGE_WEIGHT_SECTION");
  }

  void read_points(const std::string& key, std::size_t dimensions) {
    Lines counter = section(key);
    std::uint64_t count = 0;
    while (!counter.next_word().empty()) ++count;
    check_complete(count / (dimensions + 1), cities_, "cities", counter.number());
    if (count > cities_ * (dimensions + 1)) {
      refuse_line(line(key),
                  "the section has more than {} cities of {} coordinates; correct DIMENSION or "
                  "EDGE_WEIGHT_TYPE",
                  cities_, dimensions);
    }
    points_.resize(cities_ + 1);
    point_lines_.resize(cities_ + 1);
    Lines words = section(key);
    for (std::uint64_t i = 0; i < cities_; ++i) read_point(words, dimensions);
    first_city_ = point_lines_[0] == 0 ? 1 : 0;
  }

  void read_point(Lines& words, std::size_t dimensions) {
    const std::string_view name = words.next_word();
    const std::uint64_t city = graph_.node(name, words.number());
    if (std::exchange(point_lines_[city], words.number()) != 0)
      refuse_line(words.number(), "city {} is given twice; number each once", city);
    for (std::size_t axis = 0; axis < dimensions; ++axis) {
      const std::string_view word = words.next_word();
      points_[city][axis] = require_coordinate(word, words.number());
      if (metric_ == "geo") {
        graph_.describe_node(city, axis == 0 ? "latitude" : "longitude",
                             fmt::format("{:.6f}", geo_degrees(points_[city][axis])));
      } else {
        graph_.describe_node(city, std::string_view("xyz").substr(axis, 1), word);
      }
    }
  }

  void join(std::uint64_t from, std::uint64_t to, std::size_t line) {
    if (!is_computed_) return graph_.add_edge(from, to, {}, line);
    const std::string distance = std::to_string(
        static_cast<std::int64_t>(city_distance(metric_, points_[from], points_[to])));
    const std::string_view cell = distance;
    graph_.add_edge(from, to, {&cell, 1}, line);
  }

  /// Pairs of cities, or each city with its neighbours and -1. A last -1 ends the section.
  void read_edge_list() {
    if (has("edge_weight_section")) {
      refuse_line(line("edge_data_section"),
                  "a list of edges beside a matrix of weights is not read; keep one of the two");
    }
    const bool lists = equals_ignoring_case(value("edge_data_format"), "adj_list");
    Lines words = section("edge_data_section");
    const auto next_city = [&]() -> std::optional<std::uint64_t> {
      const std::string_view word = words.next_word();
      if (word.empty())
        refuse_line(words.number(), "the edges end without -1; fetch the whole file");
      return word == "-1" ? std::nullopt : std::optional(graph_.node(word, words.number()));
    };
    std::set<std::pair<std::uint64_t, std::uint64_t>> joined;
    while (const auto from = next_city()) {
      while (const auto to = next_city()) {
        if (joined.insert(std::minmax(*from, *to)).second) join(*from, *to, words.number());
        if (!lists) break;
      }
    }
  }

  /// A triangle by columns has the numbers of the opposite triangle by rows.
  void read_matrix(Input& input) {
    if (metric_ != "explicit") {
      refuse_line(line("edge_weight_type"),
                  "EDGE_WEIGHT_TYPE {} is not read; use EXPLICIT, EUC_2D, EUC_3D, CEIL_2D, MAN_2D, "
                  "MAN_3D, MAX_2D, MAX_3D, ATT or GEO",
                  shown(value("edge_weight_type")));
    }
    const std::string layout = lower(value("edge_weight_format"));
    const bool full = layout == "full_matrix";
    const bool upper =
        is_one_of(layout, {"upper_row", "upper_diag_row", "lower_col", "lower_diag_col"});
    if (!full && !upper &&
        !is_one_of(layout, {"lower_row", "lower_diag_row", "upper_col", "upper_diag_col"})) {
      refuse_line(line("edge_weight_format"),
                  "EDGE_WEIGHT_FORMAT {} is not known; use one such as FULL_MATRIX or UPPER_ROW",
                  shown(value("edge_weight_format")));
    }
    input.directed = directed_ = directed_ && full;
    const std::uint64_t precedences =
        read_cells(full, upper, full || layout.find("diag") != layout.npos);
    if (precedences == 0) return;
    input.warnings.push_back(
        fmt::format("skipped {}: in an SOP file, -1 orders two jobs and is no distance",
                    counted(precedences, "precedence constraint")));
  }

  /// Returns how many of them only order two jobs.
  std::uint64_t read_cells(bool full, bool upper, bool diagonal) {
    const std::uint64_t promised =
        full ? cities_ * cities_ : cities_ * (diagonal ? cities_ + 1 : cities_ - 1) / 2;
    Lines words = section("edge_weight_section");
    const bool is_sop = equals_ignoring_case(value("type"), "sop");
    // Most such files repeat the dimension first.
    if (is_sop && parse_count(value("edge_weight_section")) == cities_) words.next_word();
    std::vector<std::string_view> cells;
    std::uint64_t precedences = 0;
    for (std::uint64_t row = 0, found = 0; row < cities_; ++row) {
      const std::uint64_t end = full || upper ? cities_ : row + (diagonal ? 1 : 0);
      for (std::uint64_t column = upper ? row + (diagonal ? 0 : 1) : 0; column < end;
           ++column, ++found) {
        const std::string_view cell = words.next_word();
        if (cell.empty()) check_complete(found, promised, "distances", words.number());
        if (full && !directed_) {
          cells.push_back(cell);
          if (column < row) require_equal(cell, cells[column * cities_ + row], words.number());
          if (column < row) continue;
        }
        if (row == column) continue;
        if (is_sop && cell == "-1") {
          ++precedences;
        } else {
          graph_.add_edge(row + first_city_, column + first_city_, {&cell, 1}, words.number());
        }
      }
    }
    if (!words.next_word().empty()) {
      refuse_line(
          words.number(),
          "there are more distances than the cities need; correct DIMENSION or EDGE_WEIGHT_FORMAT");
    }
    return precedences;
  }

  static void require_equal(std::string_view cell, std::string_view mirror, std::size_t line) {
    if (same_number(cell, mirror)) return;
    refuse_line(line,
                "the distance is {} one way and {} the other; correct it, or set TYPE to ATSP",
                shown(mirror), shown(cell));
  }

  Entries entries_;
  const ReadLimits& limits_;
  std::uint64_t cities_;
  NumberedGraph graph_;
  bool directed_ = is_one_of(value("type"), {"atsp", "sop"});
  std::string metric_ = lower(value("edge_weight_type"));
  bool is_computed_ = is_one_of(metric_, {"euc_2d", "euc_3d", "ceil_2d", "man_2d", "man_3d",
                                          "max_2d", "max_3d", "att", "geo"});
  std::uint64_t first_city_ = 1;
  std::vector<Point> points_;
  std::vector<std::size_t> point_lines_;
};

}  // namespace

void read_tsplib(std::string& text, const Request& options, Input& input) {
  TsplibReader(text, options.limits).read(input);
}

bool looks_like_tsplib(std::string_view text) {
  constexpr int sampled_lines = 100;  // A dozen keywords, and room for comments.
  bool has_dimension = false;
  Lines lines(text);
  for (int count = 0; count < sampled_lines && lines.next_filled(); ++count) {
    const std::string key = split_keyword(lines.text()).first;
    has_dimension |= key == "dimension";
    if (has_dimension && is_one_of(key, {"edge_weight_type", "edge_weight_section",
                                         "node_coord_section", "edge_data_section"}))
      return true;
  }
  return false;
}

}  // namespace matlift::read
