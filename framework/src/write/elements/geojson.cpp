/// RFC 7946, with a feature for each edge. The ends, weights, costs and limits stand under their
/// usual names, whatever gave them, so that the file reads back as the same problem.
#include <set>

#include "problem/geography/geography.hpp"
#include "write/elements/fields.hpp"
#include "write/files.hpp"
#include "write/json_writer.hpp"

namespace matlift {
namespace {

using Layout = JsonWriter::Layout;
using Type = Field::Type;

/// A GIS holds whole numbers of up to this many digits exactly.
constexpr std::size_t most_whole_digits = 15;

/// Whether JSON spells a number so. A code such as "007" is none.
bool is_plain_number(std::string_view cell) {
  consume(cell, "-");
  const auto take_digits = [&cell] {
    const std::size_t count = std::min(cell.find_first_not_of("0123456789"), cell.size());
    cell.remove_prefix(count);
    return count;
  };
  const std::size_t most = cell.starts_with('0') ? 1 : most_whole_digits;
  const std::size_t whole = take_digits();
  return whole > 0 && whole <= most && (!consume(cell, ".") || take_digits() > 0) && cell.empty();
}

Fields problem_fields(const Problem& problem) {
  const Network& network = about(problem).network();
  Fields fields{Field::text("source", [&](Element it) { return problem.source(it); }),
                Field::text("target", [&](Element it) { return problem.target(it); })};
  if (node_labels(about(problem).roles.matroid_table) != nullptr) {
    fields.push_back(Field::text("source_label",
                                 [&](Element it) { return network.label(network.sources[it]); }));
    fields.push_back(Field::text("target_label",
                                 [&](Element it) { return network.label(network.targets[it]); }));
  }
  fields.push_back(Field::number("cost", [&](Element it) { return problem.cost(it); }));
  if (about(problem).is_cut()) return fields;
  fields.push_back(Field::number("weight", [&](Element it) { return problem.weight(it); }));
  fields.push_back(Field::number("limit", [&](Element it) { return problem.limit(it); }));
  return fields;
}

/// Whether one of the problem's fields already stands for the column.
bool is_repeated(const Problem& problem, const InputColumn& column) {
  const RoleColumns& used = about(problem).roles.used;
  const std::string key = read::name_key(column.name());
  if (column.is_end()) return !key.empty() && used.matroid_reads(column.cells(), key);
  return (key == "weight" && column.name() == used.weight.choice()) ||
         (key == "cost" && column.name() == used.cost.choice()) ||
         (key == "limit" && column.name() == used.limit.choice());
}

Type type_of(const Problem& problem, const InputColumn& column) {
  const std::string key = read::name_key(column.name());
  const bool is_name = (column.is_used() && !column.is_number()) || key.ends_with("name") ||
                       key.ends_with("label") ||
                       (about(problem).labels && about(problem).labels->name() == column.name());
  for (Element edge = 0; !is_name && edge < problem.size(); ++edge) {
    const std::string cell = column.cell(edge);
    if (!cell.empty() && !is_plain_number(cell)) return Type::text;
  }
  return is_name ? Type::text : Type::number;
}

Fields properties_of(const Problem& problem, const Fields& of_answer) {
  Fields fields = problem_fields(problem);
  fields.insert(fields.end(), of_answer.begin(), of_answer.end());
  // To a GIS, names that differ only in their letters' case are one.
  std::set<std::string> taken{""};
  for (const Field& field : fields) taken.insert(field.name);
  const Column* shapes = about(problem).geography->shape_column;
  for (const InputColumn& column : input_columns(problem)) {
    if (&column.cells() == shapes || is_repeated(problem, column)) continue;
    std::string name = column.name();
    while (!taken.insert(lower(name)).second) name.insert(0, "input_");
    fields.push_back(
        {name, type_of(problem, column), [column](Element edge) { return column.cell(edge); }});
  }
  return fields;
}

void write_value(JsonWriter& json, Type type, const std::string& value) {
  if (value.empty()) {
    json.null();
  } else if (type == Type::text) {
    json.text(value);
  } else if (type == Type::boolean) {
    json.boolean(value == "1");
  } else {
    json.literal(value);
  }
}

void write_geometry(JsonWriter& json, const read::GeoLine& line) {
  const bool has_parts = line.parts.size() > 1;
  json.begin_object().key("type").text(has_parts ? "MultiLineString" : "LineString");
  json.key("coordinates");
  if (has_parts) json.begin_array();
  for (const std::vector<Position>& part : line.parts) {
    json.begin_array();
    for (const auto [x, y] : part) json.begin_array().approximate(x).approximate(y).end();
    json.end();
  }
  if (has_parts) json.end();
  json.end();
}

}  // namespace

void write_geojson(Output& out, const Problem& problem, const Fields& fields) {
  require_writable(problem, Format::geojson);
  const Geography& geography = *about(problem).geography;
  const Network& network = about(problem).network();
  const Fields properties = properties_of(problem, fields);
  JsonWriter json(out);
  json.begin_object().key("type").text("FeatureCollection");
  if (!geography.crs.empty()) {  // As before the RFC, which a GIS still reads.
    json.key("crs").begin_object(Layout::one_line).key("type").text("name").key("properties");
    json.begin_object().key("name").text(geography.crs);
    json.end().end();
  }
  json.key("features").begin_array();
  for (Element edge = 0; edge < problem.size(); ++edge) {
    json.begin_object(Layout::one_line).key("type").text("Feature");
    json.key("properties").begin_object();
    for (const Field& field : properties)
      write_value(json.key(field.name), field.type, field.value(edge));
    json.end().key("geometry");
    const auto& source = geography.nodes[network.sources[edge]];
    const auto& target = geography.nodes[network.targets[edge]];
    if (geography.has_shape(edge)) {
      write_geometry(json, geography.shapes[edge]);
    } else if (source && target) {
      write_geometry(json, {{{*source, *target}}});
    } else {
      json.null();
    }
    json.end();
  }
  json.end().end();
}

}  // namespace matlift
