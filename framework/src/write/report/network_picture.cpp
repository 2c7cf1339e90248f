/// The still picture. The page's script draws its map by the same rules, in paint.js and labels.js.
#include "write/report/network_picture.hpp"

#include "problem/description.hpp"
#include "write/markup.hpp"
#include "write/report/labels.hpp"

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
constexpr double label_room = 50'000;
constexpr double label_room_for_few = 18'000;
/// Among many edges, labels any closer in pixels would hide the place that they point to.
constexpr double least_label_distance = 70;
/// Each edge's tip would make a larger picture slow to show.
constexpr std::size_t most_tips = 4000;
constexpr std::size_t longest_label = 26;

double length_of(std::span<const Point> points) {
  double length = 0;
  for (std::size_t i = 1; i < points.size(); ++i) length += (points[i] - points[i - 1]).length();
  return length;
}

Point middle_of(std::span<const Point> points) {
  double left = length_of(points) / 2;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const Point step = points[i] - points[i - 1];
    if (step.length() > left) return points[i - 1] + step * (left / step.length());
    left -= step.length();
  }
  return points.back();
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
    return {size_.x, size_.y, edges() + nodes() + labels() + (with == Tips::yes ? tips() : "")};
  }

 private:
  bool is_small() const { return scene_.lines.size() <= few_edges; }
  std::size_t most_labels() const {
    const double area = (scene_.box.width() * scale_ + 100) * (scene_.box.height() * scale_ + 100);
    return static_cast<std::size_t>(
        std::ceil(area / (is_small() ? label_room_for_few : label_room)));
  }
  bool is_crowded(Point point, std::span<const Point> labelled) const {
    const auto is_near = [&](Point other) {
      return (other - point).length() < least_label_distance;
    };
    return !is_small() && std::ranges::any_of(labelled, is_near);
  }
  Point place(Point point) const { return (point - scene_.box.centre()) * scale_ + size_ * 0.5; }

  std::string path_of(const Scene::Line& line) const {
    std::string data;
    for (const Point& point : thinned(line.points, 1 / scale_))
      data.append(data.empty() ? "M" : " ").append(at(place(point)));
    return data;
  }

  std::string edges() const {
    const View& view = report_.drawing->views.front();
    std::vector<std::string> data(view.strokes.size());
    for (const Scene::Line& line : scene_.lines) data[view.stroke_of(line.edge)] += path_of(line);
    const double foreground = std::max(pen_, scene_.least_scale(view));
    std::string shapes;
    for (std::size_t index = 0; index < data.size(); ++index) {
      Stroke stroke = view.strokes[index];
      stroke.width *= index < view.background ? pen_ : foreground;
      shapes += stroke.path(data[index]);
    }
    return shapes;
  }

  std::string nodes() const {
    if (!is_small()) return {};
    std::string dots;
    for (const Scene::Node& node : scene_.nodes)
      dots += fmt::format("M{}h0", at(place(node.position)));
    return Stroke{colour::ink, 5.4 * pen_}.path(dots) + Stroke{"#fff", 3.6 * pen_}.path(dots);
  }

  std::string labels() const {
    Labels labels(size_, font_size);
    for (std::size_t node = 0; is_small() && node < scene_.nodes.size(); ++node)
      labels.keep_clear(place(scene_.nodes[node].position), 2 * pen_);
    const std::string of_edges = edge_labels(labels);
    std::string names;
    std::vector<Point> named;
    for (const Scene::Node& node : scene_.nodes) {
      if (!is_small() && named.size() == most_labels()) break;
      const std::string name = clipped(about(problem_).network().label(node.number), longest_label);
      const auto is_word = [](char byte) { return is_letter(byte) || !is_ascii(byte); };
      // A node's mere number says little among many.
      if (!is_small() && std::ranges::none_of(name, is_word)) continue;
      const Point position = place(node.position);
      const auto box =
          is_crowded(position, named) ? std::nullopt : labels.beside(position, node.side, name);
      if (!box) continue;
      named.push_back(position);
      names += text_at(box->centre(), "middle", name);
    }
    return text_group(names, font_size, colour::ink) + of_edges;
  }

  /// On its edge if that is long enough, and else beside a dot, or a ring around a tiny one.
  std::string edge_labels(Labels& labels) const {
    const auto [from, to] = report_.drawing->labelled;
    std::string plates, dots, rings, texts;
    std::vector<Point> labelled;
    for (std::size_t row = from; row < to && labelled.size() < most_labels(); ++row) {
      const Element edge = report_.listing->rows[row];
      const auto line = std::ranges::lower_bound(scene_.lines, edge, {}, &Scene::Line::edge);
      if (line == scene_.lines.end() || line->edge != edge) continue;
      const Point middle = place(middle_of(line->points));
      if (is_crowded(middle, labelled)) continue;
      std::string text = report_.listing->columns.front().text(edge);
      if (about(problem_).labels && !(*about(problem_).labels)[edge].empty())
        text = fmt::format("{} {}", clipped((*about(problem_).labels)[edge], longest_label), text);
      const double length = length_of(line->points) * scale_;
      const auto on =
          length > text_width(text, font_size) + 24 ? labels.on(middle, text) : std::nullopt;
      const auto box = on ? on : labels.beside(middle, 1, text);
      if (!box) continue;
      if (length < 10) {
        rings += fmt::format("M{}a6 6 0 1 0 .01 0", at(middle - Point{0, 6}));
      } else if (!on) {
        dots += fmt::format("M{}h0", at(middle));
      }
      labelled.push_back(middle);
      plates += fmt::format("M{}h{:.1f}", at({box->low.x + 6, box->centre().y}), box->width() - 12);
      texts += text_at(box->centre(), "middle", text);
    }
    return Stroke{colour::ink}.path(rings) + Stroke{"#fff", 6}.path(dots) +
           Stroke{colour::ink, 3.5}.path(dots) + Stroke{colour::grey, font_size + 5}.path(plates) +
           Stroke{"#fff", font_size + 3.5}.path(plates) +
           text_group(texts, font_size - 1, colour::ink, true);
  }

  /// Invisible, with a <title> each, which a browser shows on hovering.
  std::string tips() const {
    if (scene_.lines.size() > most_tips) return {};
    std::string shapes;
    for (const Scene::Line& line : scene_.lines) {
      std::string tip = escaped(clipped(problem_.name(line.edge), 100));
      for (const Listing::Column& column : report_.listing->columns)
        tip += fmt::format("\n{}: {}", column.title, escaped(clipped(column.text(line.edge), 100)));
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

}  // namespace matlift::report
