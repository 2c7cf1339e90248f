#include <zlib.h>

#include <matlift/core/detail/lists.hpp>

#include "write/markup.hpp"
#include "write/report/pictures.hpp"

namespace matlift::report {
namespace {

/// The map's coordinates are whole numbers up to this: a metre or two on a continent.
constexpr double resolution = 1 << 22;
/// Shapes with more points in all are thinned, or the map would be slow to draw.
constexpr std::size_t most_points = 1'500'000;
constexpr std::size_t longest_name = 200;
/// Higher levels take several times as long, and save a twentieth.
constexpr int deflate_level = 4;

std::string deflated(const std::string& text) {
  uLongf size = compressBound(text.size());
  std::string bytes(size, 0);
  if (compress2(reinterpret_cast<Bytef*>(bytes.data()), &size,
                reinterpret_cast<const Bytef*>(text.data()), text.size(), deflate_level) != Z_OK)
    throw std::bad_alloc();
  bytes.resize(size);
  return bytes;
}

void number_the_rest(Renumbering& numbering, std::size_t count) {
  for (std::uint32_t item = 0; item < count; ++item) numbering(item);
}

class DataWriter {
 public:
  DataWriter(Output& out, const Report& report, const Scene* scene)
      : json_(out),
        report_(report),
        problem_(report.answer.problem),
        scene_(scene),
        rows_(std::max(problem_.size(), report.listing ? report.listing->rows.size() : 0)) {}

  void write() {
    json_.begin_object(JsonWriter::Layout::one_line);
    if (report_.listing) write_rows(*report_.listing);
    if (scene_ != nullptr) write_map(*report_.drawing);
    if (report_.plot) write_curve(report_.plot->curve);
    json_.end();
  }

 private:
  template <class TextOf>
  void write_texts(std::string_view key, const Renumbering& numbering, const TextOf& text_of) {
    json_.key(key).begin_array();
    for (const std::uint32_t item : numbering.originals())
      json_.text(printable(clipped(text_of(item), longest_name)));
    json_.end();
  }

  void write_rows(const Listing& listing) {
    const bool of_nodes = listing.of == Listing::Of::nodes;
    const ElementSpan listed = first_of(listing.rows, most_listed(problem_));
    for (const Element row : of_nodes ? ElementSpan() : listed) rows_(row);
    if (scene_ != nullptr) {
      for (const Scene::Line& line : scene_->lines) rows_(line.edge);
    }
    if (listing.has_names() && problem_.size() <= most_rows)
      number_the_rest(rows_, problem_.size());
    json_.key("listed").number(Wide{of_nodes ? 0 : listed.size()}).key("cells").begin_array();
    // NOLINTNEXTLINE(modernize-loop-convert): a cell that names an element may add a row.
    for (std::size_t row = 0; row < rows_.originals().size(); ++row)
      json_.text(of_nodes ? "\t" : cells_of(listing, rows_.originals()[row]));
    json_.end();
    if (listing.has_names()) write_names(listing, of_nodes ? listed : ElementSpan());
  }

  std::string cells_of(const Listing& listing, Element row) {
    std::string text;
    for (const Listing::Column& column : listing.columns) {
      if (&column != listing.columns.data()) text += '\t';
      const Cell cell = column.cell(row);
      if (const auto* other = std::get_if<Element>(&cell)) text += std::to_string(rows_(*other));
      if (const auto* word = std::get_if<std::string>(&cell)) text += printable(*word);
      if (const auto* number = std::get_if<Rational>(&cell)) text += lossless(*number);
    }
    return text;
  }

  void write_names(const Listing& listing, ElementSpan listed_nodes) {
    if (about(problem_).labels) {
      write_texts("labels", rows_, [&](Element it) { return (*about(problem_).labels)[it]; });
    }
    if (about(problem_).shows_ids) {
      write_texts("ids", rows_, [&](Element it) { return (*about(problem_).ids)[it]; });
    } else if (!problem_.is_network()) {
      write_texts("ids", rows_, [&](Element it) { return problem_.name(it); });
    }
    if (!problem_.is_network()) return;
    const Network& network = about(problem_).network();
    Renumbering nodes(network.node_count());
    if (scene_ != nullptr) {
      for (const Scene::Node& node : scene_->nodes) nodes(node.number);
    }
    if (problem_.size() <= most_rows) number_the_rest(nodes, network.node_count());
    if (about(problem_).is_directed()) json_.key("directed").boolean(true);
    json_.key("nodeRows").begin_array();
    for (const std::uint32_t node : listed_nodes)
      json_.begin_array().number(nodes(node)).text(cells_of(listing, node)).end();
    json_.end().key("ends").begin_array();
    for (const Element edge : rows_.originals())
      json_.number(nodes(network.sources[edge])).number(nodes(network.targets[edge]));
    json_.end();
    write_texts("nodeIds", nodes, [&](std::uint32_t it) { return network.nodes.name(it); });
    if (node_labels(about(problem_).roles.matroid_table) != nullptr)
      write_texts("nodeLabels", nodes, [&](std::uint32_t it) { return network.label(it); });
  }

  /// Each point is written as its step from the one before, which packs better.
  void write_step(Point point) {
    const Point exact = (point - scene_->box.low) * (1 / unit());
    const Point whole{std::round(exact.x), std::round(exact.y)};
    json_.number(std::llround(whole.x - last_.x)).number(std::llround(whole.y - last_.y));
    last_ = whole;
  }

  double unit() const { return std::max(scene_->box.extent(), scene_->spacing) / resolution; }

  double tolerance() const {
    for (double tolerance = unit();; tolerance *= 2) {
      std::size_t count = 0;
      for (const Scene::Line& line : scene_->lines)
        count += thinned(line.points, tolerance).size() - 2;
      if (count <= most_points) return tolerance;
    }
  }

  void write_map(const Drawing& drawing) {
    const Scene& scene = *scene_;
    json_.key("map").begin_object();
    json_.key("width").approximate(scene.box.width() / unit());
    json_.key("height").approximate(scene.box.height() / unit());
    json_.key("spacing").approximate(scene.spacing / unit());
    if (scene.is_mercator) {
      json_.key("mercator").begin_object().key("top").approximate(scene.box.low.y);
      json_.key("unit").approximate(unit()).end();
    }
    json_.key("cutOff").number(Wide{scene.cut_off_count}).key("markedAs").text(drawing.marked_as);
    json_.key("labelled").begin_array();
    for (const std::size_t row : {drawing.labelled.first, drawing.labelled.second})
      json_.number(Wide{std::min(row, most_listed(problem_))});
    json_.end().key("lines").begin_array();
    const double least_step = tolerance();
    for (const Scene::Line& line : scene.lines) {
      const std::vector<Point> points = thinned(line.points, least_step);
      json_.number(rows_(line.edge)).number(Wide{points.size()});
      for (const Point& point : points) write_step(point);
    }
    std::size_t item = rows_.originals().size();
    for (const Scene::Node& node : scene.nodes) {
      json_.number(Wide{item++}).number(1);
      write_step(node.position);
    }
    json_.end().key("views").begin_array();
    for (const View& view : drawing.views) write_view(view);
    json_.end().end();
  }

  void write_view(const View& view) {
    std::string letters;
    for (const Scene::Line& line : scene_->lines)
      letters += static_cast<char>('a' + view.stroke_of(line.edge));
    json_.begin_object().key("letters").text(letters).key("strokes").begin_array();
    const double least_scale = scene_->least_scale(view);
    for (std::size_t index = 0; index < view.strokes.size(); ++index) {
      const Stroke& stroke = view.strokes[index];
      json_.begin_object().key("colour").text(stroke.colour).key("width").approximate(stroke.width);
      json_.key("leastScale").approximate(index < view.background ? 0 : least_scale);
      json_.key("dashed").boolean(stroke.dashed).end();
    }
    json_.end().end();
  }

  void write_curve(const CurveAnswer& answer) {
    const Curve::End end = answer.curve.end;
    json_.key("curve").begin_object();
    json_.key("goesOn").boolean(end == Curve::End::flat || end == Curve::End::ray);
    json_.key("lowers").boolean(answer.model->lowers());
    json_.key("points").begin_array();
    for (const Curve::Point& point : outline_of(answer)) {
      json_.begin_array().approximate(point.cost.to_double());
      json_.approximate(point.increase.to_double()).approximate(point.error.to_double()).end();
    }
    json_.end().end();
  }

  JsonWriter json_;
  const Report& report_;
  const Problem& problem_;
  const Scene* scene_;
  /// Those of the listing, then the other edges of the map, and then the rest.
  Renumbering rows_;
  Point last_;
};

}  // namespace

/// A page that cannot hold all stops earlier, so as to stay under 15 MB even with long decimals.
std::size_t most_listed(const Problem& problem) {
  constexpr std::size_t most_of_a_larger_problem = 200'000;
  return problem.size() <= most_rows ? most_rows : most_of_a_larger_problem;
}

std::string page_data(const Report& report, const Scene* scene) {
  std::string text;
  Output json([&text](std::string_view bytes) { text += bytes; });
  DataWriter(json, report, scene).write();
  json.flush();
  return deflated(text);
}

}  // namespace matlift::report
