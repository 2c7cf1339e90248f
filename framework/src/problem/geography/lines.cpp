/// What a table's column of lines gives its rows: lengths, and ends.
#include <cmath>
#include <tuple>

#include <matlift/core/instance.hpp>

#include "problem/geography/geography.hpp"
#include "problem/geography/junctions.hpp"
#include "problem/roles/steps.hpp"
#include "read/formats/table_builder.hpp"

namespace matlift {
namespace {

/// Millimetres on the globe. A plane's unit may be much larger than a metre.
int length_places(Surface surface) {
  return surface == Surface::plane ? 6 : 3;
}

bool is_length(const Table& table, const Column* column) {
  return std::ranges::any_of(std::array{"length", "dist", "distance"}, [&](const char* name) {
    return read::find_column(table, name) == column;
  });
}

bool lacks_weights(const Table& table, const ProblemOptions& options) {
  return options.weight.text().empty() && read::find_weights(table) == nullptr;
}

bool needs_lengths(const Table& table, const ProblemOptions& options) {
  if (lacks_weights(table, options)) return true;
  const auto names_length = [](const Source* source) {
    return read::name_key(split_factor(source->text()).first) == "length";
  };
  return read::find_column(table, "length") == nullptr &&
         std::ranges::any_of(std::array{&options.weight, &options.cost, &options.limit},
                             names_length);
}

/// No finer than a double can count the largest number in.
Rational finest_unit(const std::vector<read::Decimal>& wholes) {
  const Rational largest = read::largest_absolute(wholes);
  int places = read::usual_places(wholes);
  while (places > 0 && largest > power_of_ten(std::numeric_limits<double>::digits10 - places))
    --places;
  return power_of_ten(-places);
}

/// Rounds the running total, in an order that a line shares with its reverse.
std::vector<Rational> shares_of(const Rational& whole, std::span<const LinePart> parts,
                                const Rational& unit) {
  RowNumbers order = all_rows(parts.size());
  std::ranges::sort(order, {}, [&](std::size_t it) {
    const auto [low, high] = std::minmax(parts[it].ends[0], parts[it].ends[1]);
    return std::tuple(low, high, parts[it].length);
  });
  double total = 0;
  for (const std::size_t it : order) total += parts[it].length;
  const Rational size = whole < 0 ? -whole : whole;
  const double units = std::min((size / unit).to_double(), static_cast<double>(largest_number));
  std::vector<Rational> shares(parts.size());
  double length = 0;
  Rational given;
  for (const std::size_t it : order) {
    length += parts[it].length;
    const std::int64_t count = total > 0 ? std::llround(units * (length / total)) : 0;
    const Rational so_far = it == order.back() ? size : std::min(size, unit * count);
    shares[it] = whole < 0 ? given - so_far : so_far - given;
    given = so_far;
  }
  return shares;
}

/// `wholes` has each part's line's number. Gives each its share by length, with a decimal point,
/// so that a line's shares add up to its number exactly. All but one are multiples of `unit`,
/// which without a value is as fine as weights are kept. A cell without a number stays as it is.
Column shared_by_length(const Column& cells, const std::vector<read::Decimal>& wholes,
                        std::span<const LinePart> parts, std::optional<Rational> unit) {
  if (!unit) unit = finest_unit(wholes);
  ColumnBuilder shared;
  for (std::size_t first = 0, last = 0; first < parts.size(); first = last) {
    while (last < parts.size() && parts[last].line == parts[first].line) ++last;
    if (wholes[first].missing) {
      while (shared.size() < last) shared.push_back(cells[first]);
    } else if (last == first + 1) {
      shared.push_back(decimal(wholes[first].value()));
    } else {
      const auto of_line = parts.subspan(first, last - first);
      for (const Rational& share : shares_of(wholes[first].value(), of_line, *unit))
        shared.push_back(decimal(share));
    }
  }
  return shared.finish(cells.name());
}

/// A table whose rows are lines, on its way to one whose rows are edges.
class LineTable {
 public:
  /// With `needs_all`, every row must have a line.
  LineTable(read::Input& input, const ProblemOptions& options, const Column& shapes, bool needs_all)
      : input_(input), options_(options), shapes_(shapes), lines_(shapes.size()) {
    Extent extent;
    for (std::size_t row = 0; row < shapes.size(); ++row) {
      auto wkt = read::parse_wkt(shapes[row]);
      if (wkt && wkt->kind == read::Wkt::Kind::line && !wkt->shape.parts.empty()) {
        take_code(row, wkt->srid);
        extent.include(lines_[row] = std::move(wkt->shape));
      } else if (needs_all) {
        refuse_row(row,
                   "{} in column {} is not a line, such as LINESTRING (9.5 52.4, 9.1 52.5); "
                   "correct it, or delete the row",
                   shown(shapes[row]), shown(shapes.name()));
      }
    }
    const auto surface =
        find_system(options.read, input, srid_, input.format == "geojson", extent).surface;
    is_unit_known_ = surface.has_value();
    surface_ = surface.value_or(Surface::plane);
  }

  void add_lengths() {
    if (reading_of(options_) != Model::Reading::cuts) {
      if (lacks_weights(input_.table, options_)) refuse_likely_weights();
      if (!is_unit_known_) refuse_unit();
      input_.notes.push_back(
          fmt::format("lengths measured along the lines, in {}",
                      surface_ == Surface::plane ? "the plane's unit" : "metres on the globe"));
    }
    const Column lengths = read::make_column("length", lines_.size(), [&](std::size_t row) {
      double length = 0;
      for (const auto& points : lines_[row].parts) {
        for (std::size_t next = 1; next < points.size(); ++next)
          length += distance(surface_, points[next - 1], points[next]);
      }
      return lines_[row].parts.empty() ? ""
                                       : fmt::format("{:.{}f}", length, length_places(surface_));
    });
    std::vector<Column> columns = input_.table.columns();
    columns.insert(std::ranges::find(columns, shapes_.name(), &Column::name), lengths);
    input_.table = input_.table.with_columns(std::move(columns));
    input_.added_columns.emplace_back("length");
    is_measured_ = true;
  }

  /// Returns each new row's old one, or nothing if no line was split.
  std::vector<std::uint32_t> add_ends(const std::vector<std::string>& matroid_columns) {
    find_parts();
    std::vector<std::uint32_t> rows;
    if (parts_.size() > lines_.size()) {
      rows.resize(parts_.size());
      std::ranges::transform(parts_, rows.begin(), &LinePart::line);
      // The shapes are not repeated, since a long line may have very many parts.
      const Column shapes = part_shapes();
      replace(Column(shapes_.name(), std::vector<std::string>(lines_.size())));
      input_.table = read::repeat_rows(input_.table, rows, input_.limits);
      replace(shapes);
    }
    name_ends();
    if (!rows.empty()) share_numbers(matroid_columns);
    return rows;
  }

 private:
  void take_code(std::size_t row, std::uint32_t srid) {
    if (srid_ == 0) srid_ = srid;
    if (srid == 0 || srid == srid_) return;
    refuse_row(
        row,
        "the line has the SRID {}, but one above has {}; convert them all to one coordinate system",
        srid, srid_);
  }

  [[noreturn]] static void refuse_unit() {
    refuse_input(
        "the lines' coordinates could be longitudes and latitudes, or lie in a plane; say which "
        "with {} or {}",
        option("crs", "degrees"), option("crs", "planar"));
  }

  void refuse_likely_weights() const {
    for (const Column& column : input_.table.columns()) {
      const bool is_named_so = read::name_key(column.name()).find("weight") != std::string::npos;
      if (!is_named_so || !read::is_numeric(column)) continue;
      refuse_input(
          "the weights could be in the column {}, or be the lines' lengths; choose with {} or {}",
          shown(column.name()), option("weight", printable(column.name())),
          option("weight", "length"));
    }
  }

  void find_parts() {
    if (!options_.read.snap) {
      for (std::uint32_t row = 0; row < lines_.size(); ++row)
        parts_.push_back({row, {lines_[row].first(), lines_[row].last()}, {}, 0});
      input_.notes.emplace_back("lines meet only where their first or last points are equal");
      return;
    }
    Junctions found = find_junctions(lines_, surface_, *options_.read.snap, input_.limits);
    parts_ = std::move(found.parts);
    constexpr double noise = 1e-7;
    const double gap = found.widest_gap;
    // A gap that would be bridged in degrees too leaves no doubt.
    if (!is_unit_known_ && gap > noise + *options_.read.snap / scale_at(Surface::degrees, {}).y)
      refuse_unit();
    std::string note = "lines meet where they touch";
    if (gap > noise)
      note += fmt::format(", across gaps of up to {:.2g}{}", gap,
                          surface_ == Surface::plane ? "" : " m");
    if (parts_.size() > lines_.size()) {
      note += fmt::format(", which splits {} into {}", counted(lines_.size(), "line"),
                          counted(parts_.size(), "part"));
    }
    input_.notes.push_back(note);
  }

  Column part_shapes() const {
    const std::string prefix = srid_ == 0 ? "" : fmt::format("SRID={};", srid_);
    return read::make_column(shapes_.name(), parts_.size(), [&](std::size_t row) {
      const std::uint32_t line = parts_[row].line;
      const bool is_split = (row > 0 && parts_[row - 1].line == line) ||
                            (row + 1 < parts_.size() && parts_[row + 1].line == line);
      return is_split ? prefix + parts_[row].shape.well_known_text() : std::string(shapes_[line]);
    });
  }

  void replace(const Column& column) {
    std::vector<Column> columns = input_.table.columns();
    *std::ranges::find(columns, column.name(), &Column::name) = column;
    input_.table = input_.table.with_columns(std::move(columns));
  }

  /// A node is called by its place, as in "6.08 50.77".
  void name_ends() {
    std::array<ColumnBuilder, 2> ends;
    read::PlacedNodes nodes(input_.place_names);
    for (const LinePart& part : parts_) {
      for (const std::size_t side : {0U, 1U}) {
        const std::string name = part.ends[side].text();
        ends[side].push_back(name);
        nodes.add(name, part.ends[side]);
      }
    }
    std::vector<Column> columns{ends[0].finish("source"), ends[1].finish("target")};
    for (const Column& column : input_.table.columns())
      columns.push_back(column.renamed(std::string(read::attribute_column(column.name()))));
    input_.table = input_.table.with_columns(std::move(columns))
                       .with_nodes(nodes.finish(surface_ == Surface::degrees));
  }

  /// A cost is a price for each unit, hit or cut, and so holds for every part, unless it is a
  /// length. So does a weight that prices a cut.
  void share_numbers(const std::vector<std::string>& matroid_columns) {
    const read::Input unshared = input_;
    const Table& table = unshared.table;
    std::vector<std::string> said_again_later;
    const RoleColumns roles = choose_columns(table, options_, matroid_columns, said_again_later);
    std::map<const Column*, std::optional<Rational>> units;
    const auto add = [&](const NumberSource& source) {
      if (source.column == nullptr) return;
      units[source.column] =
          options_.step ? std::optional(*options_.step / source.scale()) : std::nullopt;
    };
    if (roles.cost.column != nullptr && is_length(table, roles.cost.column))
      units[roles.cost.column];
    if (reading_of(options_) != Model::Reading::cuts) {
      add(roles.limit);
      add(roles.weight);
    }
    if (is_measured_) {
      auto& unit = units[table.find("length")];
      if (!unit) unit = power_of_ten(-length_places(surface_));
    }
    for (const auto& [column, unit] : units) {
      // Whatever else the role forbids is refused when the shares are read.
      const read::NumberRole role{column == roles.weight.column  ? "weight"
                                  : column == roles.limit.column ? "limit"
                                                                 : "cost",
                                  true, true};
      const auto wholes = read::read_numbers(*column, false, role, unshared, said_again_later);
      replace(shared_by_length(*column, wholes, parts_, unit));
      input_.added_columns.push_back(column->name());
    }
  }

  read::Input& input_;
  const ProblemOptions& options_;
  Column shapes_;
  /// By row of the table as it came. A row without a line has no parts.
  std::vector<read::GeoLine> lines_;
  std::vector<LinePart> parts_;
  std::uint32_t srid_ = 0;
  Surface surface_ = Surface::plane;
  bool is_unit_known_ = false;
  bool is_measured_ = false;
};

}  // namespace

std::vector<std::uint32_t> follow_lines(read::Input& input, const ProblemOptions& options,
                                        const std::vector<std::string>& matroid_columns) {
  const Column* shapes = read::find_wkt_column(input.table, read::Wkt::Kind::line);
  if (shapes == nullptr) return {};
  try {
    if (input.dialect && !input.dialect->header && options.read.columns.empty() &&
        shapes < input.table.columns().data() + 2) {
      throw InputError("the table has lines but no header; add one, or name the columns with " +
                       option("columns", "geometry,weight"));
    }
    const bool needs_ends = std::ranges::count(matroid_columns, "source") > 0 &&
                            options.ends.empty() &&
                            !read::find_ends(read::column_names(input.table));
    const bool is_measured = needs_lengths(input.table, options);
    if (!needs_ends && !is_measured) return {};
    LineTable table(input, options, *shapes, needs_ends);
    if (is_measured) table.add_lengths();
    return needs_ends ? table.add_ends(matroid_columns) : std::vector<std::uint32_t>();
  } catch (const InputError& error) {
    throw read::locate(error, input.name, input.table);
  }
}

}  // namespace matlift
