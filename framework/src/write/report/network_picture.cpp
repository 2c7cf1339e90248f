/// The still picture. The page's script draws its map by the same rules, in paint.js and labels.js.
#include <set>

#include "write/markup.hpp"
#include "write/report/labels.hpp"
#include "write/report/pictures.hpp"

namespace matlift::report {
namespace {

constexpr double tallest = 760;
/// At this spacing in pixels, a stroke has its own width; a small network is not blown up past the
/// widest.
constexpr double usual_spacing = 30;
constexpr double widest_spacing = 130;
/// A picture of few edges has their nodes, and more labels.
constexpr std::size_t few_edges = 150;
/// Square pixels for each label of an edge.
constexpr double label_room = 40'000;
constexpr double label_room_for_few = 14'000;
/// Among many edges, labels any closer in pixels would hide the place that they point to.
constexpr double least_label_distance = 60;
/// Among more lines, no label could keep clear of them.
constexpr std::size_t most_avoided = 1000;
/// Each edge's tip would make a larger picture slow to show.
constexpr std::size_t most_tips = 4000;
constexpr std::size_t longest_label = 26;
/// How far along an arc its arrow is: clear of its label, and of the reverse arc's arrow.
constexpr double arrow_place = 0.75;

/// The path of an arrowhead for a line of this width; nothing if the line is too short for one.
std::string arrow_on(std::span<const Point> points, double width) {
  const double size = 3 + 1.3 * width;
  const Point tip = along(points, arrow_place);
  const Point back = along(points, arrow_place - 0.01) - tip;
  if (100 * back.length() < 2.5 * size) return {};
  const Point stem = back * (size / back.length());
  const Point wing = Point{stem.y, -stem.x} * 0.55;
  return fmt::format("M{} {} {}", at(tip + stem + wing), at(tip), at(tip + stem - wing));
}

class NetworkPicture {
 public:
  NetworkPicture(const Report& report, const Scene& scene)
      : report_(report), problem_(report.answer.problem), scene_(scene) {
    const double margin = is_small() ? 44 : 14;
    scale_ =
        std::min({(wide - 2 * margin) / scene.box.width(),
                  (tallest - 2 * margin) / scene.box.height(), widest_spacing / scene.spacing});
    size_ = {wide, std::ceil(scene.box.height() * scale_ + 2 * margin)};
    pen_ = std::clamp(scene.spacing * scale_ / usual_spacing, 0.5, 1.6);
  }

  Picture draw(Tips with) const {
    const Labels labels = place_labels();
    return {size_.x, size_.y,
            edges() + dots(labels) + labels.shapes() + (with == Tips::yes ? tips() : "")};
  }

 private:
  bool is_small() const { return scene_.lines.size() <= few_edges; }
  std::size_t most_labels() const {
    const double area = (scene_.box.width() * scale_ + 100) * (scene_.box.height() * scale_ + 100);
    return static_cast<std::size_t>(
        std::ceil(area / (is_small() ? label_room_for_few : label_room)));
  }
  Point place(Point point) const { return (point - scene_.box.centre()) * scale_ + size_ * 0.5; }

  std::vector<Point> points_of(const Scene::Line& line) const {
    std::vector<Point> points = thinned(line.points, 1 / scale_);
    for (Point& point : points) point = place(point);
    return points;
  }

  std::string path_of(const Scene::Line& line) const {
    std::string data;
    for (const Point& point : points_of(line))
      data.append(data.empty() ? "M" : " ").append(at(point));
    return data;
  }

  std::string edges() const {
    const View& view = report_.drawing->views.front();
    std::vector<std::vector<const Scene::Line*>> lines(view.strokes.size());
    for (const Scene::Line& line : scene_.lines) lines[view.stroke_of(line.edge)].push_back(&line);
    const double foreground = std::max(pen_, scene_.least_scale(view));
    std::string shapes;
    for (std::size_t index = 0; index < lines.size(); ++index) {
      Stroke stroke = view.strokes[index];
      stroke.width *= index < view.background ? pen_ : foreground;
      std::string data;
      std::string arrows;
      for (const Scene::Line* line : lines[index]) {
        data += path_of(*line);
        if (about(problem_).is_directed()) arrows += arrow_on(points_of(*line), stroke.width);
      }
      shapes += stroke.path(data) + Stroke{stroke.colour, std::sqrt(stroke.width)}.path(arrows);
    }
    return shapes;
  }

  std::string dots(const Labels& labels) const {
    std::vector<Point> cut_off;
    for (const Scene::Node& node : std::span(scene_.nodes).first(scene_.cut_off_count))
      cut_off.push_back(place(node.position));
    const double width =
        std::clamp(120 / std::sqrt(static_cast<double>(cut_off.size() + 1)), 3.6, 10.0);
    const auto plain = std::span(labels.dots()).subspan(std::min(cut_off.size(), few_edges));
    return Stroke{colour::ink, 7.2}.dots(plain) + Stroke{"#fff", 4.8}.dots(plain) +
           Stroke{"#fff", width + 1.2}.dots(cut_off) +
           Stroke{colour::purple, width - 1.2}.dots(cut_off);
  }

  /// First the nodes that are cut off, then the edges by rank, then the other nodes.
  Labels place_labels() const {
    std::vector<Labels::Segment> segments;
    for (std::size_t i = 0; scene_.lines.size() <= most_avoided && i < scene_.lines.size(); ++i) {
      const std::vector<Point> points = points_of(scene_.lines[i]);
      for (std::size_t to = 1; to < points.size(); ++to)
        segments.push_back({points[to - 1], points[to], scene_.lines[i].edge});
    }
    Labels labels(size_, std::move(segments), is_small());
    const std::span nodes(scene_.nodes);
    const std::size_t cut_off = scene_.cut_off_count;
    for (const auto& node : is_small() ? nodes : nodes.first(std::min(cut_off, few_edges)))
      labels.add_dot(place(node.position));
    name_nodes(labels, nodes.first(cut_off), true);
    label_edges(labels);
    name_nodes(labels, nodes.subspan(cut_off), false);
    return labels;
  }

  bool is_crowded(Point point, std::span<const Point> labelled) const {
    const auto is_near = [&](Point other) {
      return (other - point).length() < least_label_distance;
    };
    return !is_small() && std::ranges::any_of(labelled, is_near);
  }

  void name_nodes(Labels& labels, std::span<const Scene::Node> nodes, bool are_cut_off) const {
    const std::size_t most = is_small() ? nodes.size() : most_labels() * (are_cut_off ? 2 : 1);
    std::vector<Point> named;
    for (const Scene::Node& node : nodes) {
      if (named.size() == most) break;
      const std::string name = clipped(about(problem_).network().label(node.number), longest_label);
      const auto is_word = [](char byte) { return is_letter(byte) || !is_ascii(byte); };
      // A node's mere number says little among many.
      if (!is_small() && !are_cut_off && std::ranges::none_of(name, is_word)) continue;
      const Point position = place(node.position);
      if (nodes.size() > most && is_crowded(position, named)) continue;
      if (labels.add_node(position, name, are_cut_off)) named.push_back(position);
    }
  }

  /// A street has many edges, and is named on the first.
  void label_edges(Labels& labels) const {
    const auto [from, to] = report_.drawing->labelled;
    const View& view = report_.drawing->views.front();
    const std::optional<Column>& names = about(problem_).labels;
    std::vector<Point> labelled;
    std::set<std::string_view> named;
    for (std::size_t row = from; row < to && labelled.size() < most_labels(); ++row) {
      const Element edge = report_.listing->rows[row];
      const auto line = std::ranges::lower_bound(scene_.lines, edge, {}, &Scene::Line::edge);
      if (line == scene_.lines.end() || line->edge != edge) continue;
      const std::vector<Point> points = points_of(*line);
      const std::string_view name = names ? (*names)[edge] : "";
      const bool is_new = !name.empty() && !named.contains(name);
      if (is_crowded(along(points, 0.5), labelled) || (!name.empty() && !is_new && !is_small()))
        continue;
      const std::string text = (is_new ? clipped(name, longest_label) + ": " : "") +
                               report_.listing->columns.front().text(problem_, edge);
      if (!labels.add_edge(edge, points, text, view.strokes[view.stroke_of(edge)].colour)) continue;
      labelled.push_back(along(points, 0.5));
      named.insert(name);
    }
  }

  /// Invisible, with a <title> each, which a browser shows on hovering.
  std::string tips() const {
    if (scene_.lines.size() > most_tips) return {};
    std::string shapes;
    for (const Scene::Line& line : scene_.lines) {
      std::string tip = escaped(clipped(problem_.name(line.edge), 100));
      for (const Listing::Column& column : report_.listing->columns) {
        if (report_.listing->of != Listing::Of::elements) break;
        if (const std::string text = column.text(problem_, line.edge); !text.empty())
          tip += fmt::format("\n{}: {}", column.title, escaped(clipped(text, 100)));
      }
      shapes += fmt::format("<path d=\"{}\"><title>{}</title></path>\n", path_of(line), tip);
    }
    return fmt::format(
        R"(<g fill="none" stroke="#000" stroke-opacity="0" stroke-width="10">{}</g>)", shapes);
  }

  const Report& report_;
  const Problem& problem_;
  const Scene& scene_;
  double scale_ = 1;
  Point size_;
  /// The factor on every stroke's width.
  double pen_ = 1;
};

}  // namespace

Picture draw_network(const Report& report, const Scene& scene, Tips tips) {
  return NetworkPicture(report, scene).draw(tips);
}

std::vector<Key> network_legend(const Report& report, const View& view) {
  const Drawing& drawing = *report.drawing;
  std::vector<Key> keys = view.legend;
  if (!drawing.cut_off.empty())
    keys.push_back({Stroke{colour::purple, 9}.path("M14 7h0"), "node that " + drawing.marked_as});
  if (drawing.labelled.first < drawing.labelled.second) {
    keys.push_back(
        {plate({{3, 1}, {25, 13}}, colour::muted),
         fmt::format("label: “{}” of the {} that it lies on or points to",
                     report.listing->columns.front().title, about(report.answer.problem).noun())});
  }
  return keys;
}

}  // namespace matlift::report
