/// The pictures with axes: the chart of a few elements, and the curve.

#include "write/markup.hpp"
#include "write/report/pictures.hpp"

namespace matlift::report {
namespace {

constexpr double line_height = 24;
constexpr double top = 26;
constexpr Stroke bar{colour::orange, 6};

std::string paint(bool is_filled, std::string_view colour) {
  return fmt::format(R"(fill="{}" stroke="{}" stroke-width="1.5")", is_filled ? colour : "#fff",
                     colour);
}

std::string from_mark(Point place, bool is_filled) {
  return fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="3.5" {}/>)", place.x, place.y,
                     paint(is_filled, colour::ink));
}

/// Large enough to show around the other mark where both are at one value.
std::string to_mark(Point place, bool is_filled, double radius = 8) {
  return fmt::format(R"(<path d="M{0}l{1} {1}-{1} {1}-{1}-{1}z" {2}/>)",
                     at(place - Point{0, radius}), radius, paint(is_filled, colour::blue));
}

constexpr int ticks_up = 7;
constexpr std::size_t most_dots = 40;
constexpr Stroke known_line{colour::blue, 2.5};
constexpr Stroke onward_line{colour::blue, 2, true};

std::string diamond(Point place) {
  return fmt::format(R"(<path d="M{}l7 7-7 7-7-7z" fill="{}" stroke="{}" stroke-width="1.5"/>)",
                     at(place - Point{0, 7}), colour::orange, colour::ink);
}

/// The axes of a chart that starts at no cost and no increase.
class Frame {
 public:
  Frame(Point most, double width)
      : size_{width, width < wide ? 270.0 : 380.0},
        up_(Axis::covering(most.y, ticks_up, size_.y - 40, 30)),
        across_(Axis::covering(most.x, ticks_across(), left_margin(up_), width - 22)) {}

  Point size() const { return size_; }
  Point place(const Curve::Point& point) const {
    return {across_.position(point.cost.to_double()), up_.position(point.increase.to_double())};
  }

  std::string draw(std::string_view gain) const {
    const Point origin = place({0, 0});
    std::string grid;
    std::string marks = fmt::format("M{}H{}", at(origin), size_.x);
    std::string texts = text_at({0, 8}, "start", gain);
    texts += text_at({size_.x, size_.y - 8}, "end", "budget");
    for (const Axis::Tick& tick : up_.ticks(ticks_up)) {
      grid += fmt::format("M{}H{}", at({origin.x, tick.position}), size_.x);
      texts += text_at({origin.x - 8, tick.position}, "end", tick.label);
    }
    for (const Axis::Tick& tick : across_.ticks(ticks_across())) {
      marks += fmt::format("M{}v5", at({tick.position, origin.y}));
      texts += text_at({tick.position, origin.y + 15}, "middle", tick.label);
    }
    return Stroke{colour::rule}.path(grid) + Stroke{colour::muted}.path(marks) +
           text_group(texts, font_size, colour::muted) + scales();
  }

 private:
  int ticks_across() const { return size_.x < wide ? 6 : 10; }

  /// From which the page's script tells what a place in the picture stands for.
  std::string scales() const {
    const Point low{across_.position(0), up_.position(up_.high())};
    const Point size = Point{across_.position(across_.high()), up_.position(0)} - low;
    return fmt::format(R"(<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" fill="none" )"
                       R"(data-cost="{}" data-increase="{}"/>)",
                       low.x, low.y, size.x, size.y, across_.high(), up_.high());
  }

  static double left_margin(const Axis& up) {
    double widest = 0;
    for (const Axis::Tick& tick : up.ticks(ticks_up))
      widest = std::max(widest, text_width(tick.label, font_size));
    return widest + 16;
  }

  Point size_;
  Axis up_;
  Axis across_;
};

std::string draw_mark(const Plot::Mark& mark, const Frame& frame) {
  const Point place = frame.place(mark.point);
  const Point origin = frame.place({0, 0});
  const std::string guides =
      fmt::format("M{}H{:.1f}V{:.1f}", at({origin.x, place.y}), place.x, origin.y);
  // A concave curve leaves room below and to the right, or else above and to the left.
  const double width = text_width(mark.label, 14);
  const bool fits = place.x + width + 8 < frame.size().x && place.y + 24 < origin.y;
  const std::string label =
      fits ? text_at(place + Point{8, 15}, "start", mark.label)
           : text_at({std::max(place.x - 8, origin.x + width), place.y - 15}, "end", mark.label);
  return Stroke{colour::muted, 1, true}.path(guides) + diamond(place) +
         text_group(label, 13, colour::ink, true);
}

}  // namespace

Picture draw_chart(const Problem& problem, const Chart& chart, double width) {
  std::vector<Chart::Line> lines = chart.lines;
  std::ranges::sort(lines, {},
                    [](const Chart::Line& it) { return std::pair(it.from.value, it.element); });
  const auto name = [&](const Chart::Line& line) {
    return clipped(problem.name(line.element), width < wide ? 16 : 36);
  };
  const auto values = [](const Chart::Line& line) {
    return Point{line.from.value.to_double(), line.to.value_or(line.from).value.to_double()};
  };
  Box range;
  Point margins;
  for (const Chart::Line& line : lines) {
    range.include(values(line));
    margins = {std::max(margins.x, text_width(name(line), font_size)),
               std::max(margins.y, text_width(line.tag, font_size))};
  }
  const Axis axis(std::min(range.low.x, range.low.y), std::max(range.high.x, range.high.y),
                  margins.x + 22, width - margins.y - 22);
  const double bottom = top + line_height * static_cast<double>(lines.size());

  std::string grid, bars, marks, names, tags;
  std::string scale = text_at({margins.x + 4, 10}, "end", width < wide ? "" : chart.axis);
  for (const Axis::Tick& tick : axis.ticks(width < wide ? 4 : 10)) {
    grid += fmt::format("M{}V{}", at({tick.position, top - 4}), bottom);
    scale += text_at({tick.position, 10}, "middle", tick.label);
  }
  double y = top + line_height / 2;
  for (const Chart::Line& line : lines) {
    const Point from{axis.position(values(line).x), y};
    const Point to{axis.position(values(line).y), y};
    grid += fmt::format("M{}H{:.1f}", at({margins.x + 10, y}), from.x);
    if (to.x != from.x) bars += fmt::format("M{} {}", at(from), at(to));
    if (line.to) marks += to_mark(to, line.to->is_filled);
    marks += from_mark(from, line.from.is_filled);
    names += text_at({margins.x + 4, y}, "end", name(line));
    tags += text_at({std::max(from.x, to.x) + 13, y}, "start", line.tag);
    y += line_height;
  }
  return {width, bottom + 4,
          Stroke{colour::rule}.path(grid) + bar.path(bars) + marks +
              text_group(scale, font_size, colour::muted) +
              text_group(names, font_size, colour::ink) +
              text_group(tags, font_size, colour::ink, true)};
}

std::vector<Key> chart_legend(const Chart& chart) {
  std::vector<Key> keys{{from_mark({14, 7}, true), chart.from},
                        {to_mark({14, 7}, true, 6), chart.to},
                        bar.key(chart.between)};
  std::erase_if(keys, [](const Key& key) { return key.label.empty(); });
  keys.push_back({from_mark({14, 7}, false), "hollow: " + chart.hollow});
  return keys;
}

bool can_draw(const CurveAnswer& answer) {
  const std::vector<Curve::Point> outline = outline_of(answer);
  // Axes are laid out in doubles, which a goal can be too small or too large for.
  const auto fits = [](const Rational& end) {
    return 1e-290 < end.to_double() && end.to_double() < 1e290;
  };
  return outline.size() > 1 && fits(outline.back().cost) && fits(outline.back().increase);
}

Picture draw_curve(const Plot& plot, double width) {
  const auto& [note, answer, mark] = plot;
  const std::vector<Curve::Point> outline = outline_of(answer);
  Box range;
  for (const Curve::Point& point : {outline.back(), mark ? mark->point : outline.back()}) {
    range.include({point.cost.to_double(), point.increase.to_double()});
  }
  const Frame frame(range.high, width);

  const std::vector<Curve::Point>& points = answer.curve.points;
  std::string line;
  std::vector<Point> dots;
  for (const Curve::Point& point : points) {
    line += ' ' + at(frame.place(point));
    if (points.size() <= most_dots) dots.push_back(frame.place(point));
  }
  std::string shapes = frame.draw(answer.model->words.gain) + known_line.path('M' + line) +
                       Stroke{colour::blue, 6}.dots(dots);
  if (outline.size() > points.size()) {
    shapes += onward_line.path(
        fmt::format("M{} {}", at(frame.place(points.back())), at(frame.place(outline.back()))));
  }
  if (mark) shapes += draw_mark(*mark, frame);
  return {width, frame.size().y, shapes};
}

std::vector<Key> curve_legend(const Plot& plot) {
  const CurveAnswer& answer = plot.curve;
  std::vector<Key> keys{known_line.key(answer.model->lowers()
                                           ? "plans, and the bound between them"
                                           : "the most increase, with fractional raises")};
  if (answer.curve.end == Curve::End::flat)
    keys.push_back(onward_line.key("the limits allow no more"));
  if (answer.curve.end == Curve::End::ray) {
    keys.push_back(onward_line.key(
        fmt::format("without end, at {} a unit", page_voice.number(*answer.curve.final_price))));
  }
  if (plot.mark) keys.push_back({diamond({14, 7}), plot.mark->label});
  return keys;
}

}  // namespace matlift::report
