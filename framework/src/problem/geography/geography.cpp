#include "problem/geography/geography.hpp"

#include <cmath>

#include "problem/geography/surface.hpp"

namespace matlift {
namespace {

/// What an edge's columns call its ends, as in "from_lat" or "x1".
constexpr std::array<std::array<std::string_view, 2>, 8> end_words{{{"source", "target"},
                                                                    {"from", "to"},
                                                                    {"start", "end"},
                                                                    {"src", "dst"},
                                                                    {"origin", "destination"},
                                                                    {"origin", "dest"},
                                                                    {"0", "1"},
                                                                    {"1", "2"}}};

double apart(Position from, Position to) {
  return distance(Surface::plane, from, to);
}

double distance_to_an_end(Position position, const read::GeoLine& line) {
  return std::min(apart(position, line.first()), apart(position, line.last()));
}

bool fit_degrees(const Positions& positions) {
  return std::ranges::all_of(positions, [](auto& it) { return !it || it->fits_degrees(); });
}

/// Map tools often call degrees x and y. A drawing's own coordinates start near 0, or are whole.
bool look_like_degrees(const Positions& positions) {
  double south = 90;
  double north = -90;
  bool is_fractional = false;
  for (const auto& position : positions) {
    if (!position) continue;
    south = std::min(south, position->y);
    north = std::max(north, position->y);
    is_fractional |= position->y != std::floor(position->y);
  }
  return is_fractional && std::abs(north + south) > 2 * (north - south);
}

class Survey {
 public:
  Survey(const Description& problem, std::vector<std::string>& warnings)
      : problem_(problem), warnings_(warnings) {}

  std::shared_ptr<const Geography> finish() {
    read_shapes();
    const bool has_points = read_nodes() || read_ends();
    if (!has_points && found_.shapes.empty()) return nullptr;
    found_.nodes.resize(network().node_count());
    if (!found_.shapes.empty()) place_nodes_on_shapes();
    for (const auto& node : found_.nodes) {
      if (node) extent_.include(*node);
    }
    const CoordinateSystem system =
        find_system(problem_.options.read, problem_.input, srid_, found_.in_degrees, extent_);
    found_.in_degrees = system.surface == Surface::degrees;
    found_.crs = system.name;
    return places_most(found_.nodes) ? std::make_shared<Geography>(std::move(found_)) : nullptr;
  }

 private:
  const Network& network() const { return problem_.network(); }

  void warn(const BadCells& bad, const Table& table, std::string_view noun) {
    if (!bad.first) return;
    warnings_.push_back(fmt::format("{} (the coordinates of {} are left out)",
                                    read::locate(*bad.first, problem_.input.name, table).what(),
                                    counted(bad.count, noun)));
  }

  /// Whether at least half of the edges' ends have a position, and not all the same one.
  bool places_most(const Positions& nodes) const {
    std::size_t placed = 0;
    std::optional<Position> last;
    bool differ = false;
    for (const auto* ends : {&network().sources, &network().targets}) {
      for (const std::uint32_t node : *ends) {
        if (node >= nodes.size() || !nodes[node]) continue;
        ++placed;
        differ |= last && apart(*last, *nodes[node]) > 1e-100;
        last = nodes[node];
      }
    }
    return differ && placed >= network().edge_count();
  }

  void read_shapes() {
    const Column* column = read::find_wkt_column(problem_.input.table, read::Wkt::Kind::line);
    if (column == nullptr) return;
    found_.shape_column = column;
    found_.shapes.resize(problem_.roles.matroid_table.size());
    BadCells bad;
    for (Element edge = 0; edge < found_.shapes.size(); ++edge) {
      const std::size_t row = problem_.roles.row_of(edge);
      if (auto wkt = read::parse_wkt((*column)[row]); wkt && wkt->kind == read::Wkt::Kind::line) {
        extent_.include(found_.shapes[edge] = std::move(wkt->shape));
        srid_ = std::max(srid_, wkt->srid);
      } else if (!read::is_missing((*column)[row])) {
        bad.add(row, (*column)[row], *column, "a line, such as LINESTRING (9.5 52.4, 9.1 52.5)");
      }
    }
    warn(bad, problem_.input.table, "edge");
    found_.in_degrees = extent_.fits_degrees();
  }

  /// A projected network may keep its nodes' degrees too, which do not go with its shapes.
  bool adopt(Positions nodes, const PointColumns& columns) {
    if (!places_most(nodes)) return false;
    if (found_.shapes.empty()) {
      found_.in_degrees = columns.named_as_degrees || look_like_degrees(nodes);
    } else if (fit_degrees(nodes) != found_.in_degrees) {
      return false;
    }
    found_.nodes = std::move(nodes);
    return true;
  }

  bool read_nodes() {
    const Table* nodes = problem_.roles.matroid_table.nodes();
    if (nodes == nullptr) return false;
    for (const PointColumns& columns : point_columns(*nodes)) {
      Points points = read_points(columns);
      if (!adopt(std::move(points.positions), columns)) continue;
      srid_ = std::max(srid_, points.srid);
      warn(points.bad, *nodes, "node");
      return true;
    }
    return false;
  }

  bool read_ends() {
    const Table& table = problem_.input.table;
    for (const auto& [source, target] : end_words) {
      const auto sources = point_columns(table, source);
      const auto targets = point_columns(table, target);
      if (sources.empty() || targets.empty()) continue;
      const std::array points{read_points(sources.front()), read_points(targets.front())};
      Positions nodes(network().node_count());
      for (Element edge = 0; edge < network().edge_count(); ++edge) {
        for (const std::size_t side : {0U, 1U}) {
          auto& node = nodes[network().ends(edge)[side]];
          if (!node) node = points[side].positions[problem_.roles.row_of(edge)];
        }
      }
      if (!adopt(std::move(nodes), sources.front())) continue;
      for (const Points& side : points) warn(side.bad, table, "end");
      return true;
    }
    return false;
  }

  /// Calls `place(edge, side, own, other)` for each end that has a shape but no position yet. A
  /// shape may have been drawn backwards, so the node is either at its `own` tip or at the `other`.
  template <class Place>
  void place_ends(const Place& place) {
    for (Element edge = 0; edge < network().edge_count(); ++edge) {
      if (!found_.has_shape(edge)) continue;
      const std::array tips{found_.shapes[edge].first(), found_.shapes[edge].last()};
      for (const std::size_t side : {0U, 1U}) {
        auto& node = found_.nodes[network().ends(edge)[side]];
        if (!node) node = place(edge, side, tips[side], tips[1 - side]);
      }
    }
  }

  /// A node is where two of its lines meet, or else at the tip away from its neighbour.
  void place_nodes_on_shapes() {
    std::vector<std::optional<Element>> first_edge(network().node_count());
    place_ends([&](Element edge, std::size_t side, Position own, Position other) {
      auto& first = first_edge[network().ends(edge)[side]];
      if (!first) first = edge;
      if (std::ranges::count(network().ends(*first), network().ends(edge)[1 - side]) > 0)
        return std::optional<Position>();
      const read::GeoLine& line = found_.shapes[*first];
      return std::optional(distance_to_an_end(other, line) < distance_to_an_end(own, line) ? other
                                                                                           : own);
    });
    place_ends([&](Element edge, std::size_t side, Position own, Position other) {
      const auto& neighbour = found_.nodes[network().ends(edge)[1 - side]];
      return neighbour && apart(own, *neighbour) < apart(other, *neighbour) ? other : own;
    });
  }

  const Description& problem_;
  std::vector<std::string>& warnings_;
  Geography found_;
  Extent extent_;
  std::uint32_t srid_ = 0;
};

}  // namespace

std::shared_ptr<const Geography> find_geography(const Description& problem,
                                                std::vector<std::string>& warnings) {
  return problem.has_ends() ? Survey(problem, warnings).finish() : nullptr;
}

}  // namespace matlift
