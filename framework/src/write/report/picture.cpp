#include "write/report/picture.hpp"

#include "write/markup.hpp"

namespace matlift::report {
namespace {

double round_step(double least) {
  const double power = std::pow(10, std::floor(std::log10(least)));
  for (const double factor : {1, 2, 5}) {
    if (factor * power >= least * (1 - 1e-9)) return factor * power;
  }
  return 10 * power;
}

/// All labels of one axis share the suffix that suits its step.
std::string tick_label(double value, double step) {
  if (value == 0) return "0";
  if (step < 2e3 || step >= 1e12) return fmt::format("{:.12g}", value);
  if (step < 2e5) return fmt::format("{:.12g}k", value / 1e3);
  return step < 1e8 ? fmt::format("{:.12g}M", value / 1e6) : fmt::format("{:.12g}bn", value / 1e9);
}

}  // namespace

std::string Stroke::path(std::string_view data) const {
  if (data.empty()) return {};
  const std::string ends =
      dashed ? fmt::format(R"(stroke-dasharray="{:.2f} {:.2f}")", 2.4 * width, 1.8 * width)
             : R"(stroke-linecap="round" stroke-linejoin="round")";
  return fmt::format(R"(<path fill="none" stroke="{}" stroke-width="{:.2f}" {} d="{}"/>)", colour,
                     width, ends, data);
}

std::string Stroke::dots(std::span<const Point> places) const {
  std::string data;
  for (const Point& place : places) data += fmt::format("M{}h0", at(place));
  return path(data);
}

std::string at(Point point) {
  return fmt::format("{:.1f} {:.1f}", point.x, point.y);
}

std::string text_at(Point place, std::string_view anchor, std::string_view text) {
  return fmt::format(R"(<text x="{:.1f}" y="{:.1f}" dy=".35em" text-anchor="{}">{}</text>)",
                     place.x, place.y, anchor, escaped(text));
}

std::string text_group(std::string_view texts, double size, std::string_view colour, bool bold) {
  return fmt::format(R"(<g font-size="{}" font-weight="{}" fill="{}" stroke="#fff" )"
                     R"(stroke-width="3" stroke-linejoin="round" paint-order="stroke">{}</g>)",
                     size, bold ? 600 : 400, colour, texts);
}

Axis::Axis(double low, double high, double start, double end)
    : low_(low), high_(high), start_(start), end_(end) {
  // Any narrower, and the ticks could not be told apart.
  const double narrowest = std::abs(low) * 1e-9;
  if (high <= low + narrowest) high_ = low + (high > low ? narrowest : std::max(1.0, narrowest));
}

Axis Axis::covering(double high, int count, double start, double end) {
  const double step = round_step(high / count);
  return {0, std::ceil(high / step - 1e-9) * step, start, end};
}

std::vector<Axis::Tick> Axis::ticks(int count) const {
  const double step = round_step((high_ - low_) / count);
  const double first = std::ceil(low_ / step);
  std::vector<Tick> ticks;
  for (int index = 0; index <= count; ++index) {
    const double value = (first + index) * step;
    if (value > high_ + step * 1e-6) break;
    ticks.push_back({position(value), tick_label(value, step)});
  }
  return ticks;
}

}  // namespace matlift::report
