/// A report's picture on its own white card, which reads well on a light or a dark page.
#include "write/markup.hpp"
#include "write/report/pictures.hpp"

namespace matlift::report {
namespace {

constexpr std::string_view fonts = "system-ui, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";
constexpr double margin = 20;
constexpr std::size_t longest_caption = 400;

struct Content {
  Picture picture = {wide, 0, {}};
  std::string note = {};
  std::vector<Key> legend = {};
};

Content content_of(const Report& report) {
  const Problem& problem = report.answer.problem;
  if (const auto& drawing = report.drawing) {
    const Scene scene = make_scene(problem, *drawing);
    return {draw_network(report, scene, Tips::yes), scene.note,
            network_legend(report, drawing->views.front())};
  }
  if (const auto& chart = report.chart)
    return {draw_chart(problem, *chart, wide), chart->note, chart_legend(*chart)};
  if (const auto& plot = report.plot)
    return {draw_curve(*plot, wide), plot->note, curve_legend(*plot)};
  return {.note = report.sentences.size() > 1 ? report.sentences.back() : ""};
}

/// Breaks text at spaces into lines that fit the card, from `top` on, and moves `top` past them.
std::string paragraph(std::string_view text, double size, double& top) {
  std::string lines;
  while (!text.empty()) {
    std::size_t end = text.size();
    while (text_width(text.substr(0, end), size) > wide && text.find(' ') < end) {
      end = text.rfind(' ', end - 1);
    }
    lines += text_at({margin, top + 0.7 * size}, "start", text.substr(0, end));
    top += 1.4 * size;
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return lines;
}

std::string legend_rows(std::span<const Key> legend, double& top) {
  constexpr double size = 13;
  std::string shapes;
  double left = 0;
  for (const Key& key : legend) {
    const double indent = key.sample.empty() ? 0 : 32;
    const double needed = indent + text_width(key.label, size);
    if (left > 0 && left + needed > wide) {
      left = 0;
      top += 22;
    }
    shapes += fmt::format("<g transform=\"translate({})\">{}{}</g>\n", at({margin + left, top}),
                          key.sample,
                          text_group(text_at({indent, 7}, "start", key.label), size, colour::ink));
    left += needed + 8;
  }
  top += 14;
  return shapes;
}

}  // namespace

void write_svg(Output& out, const Report& report) {
  const auto [picture, note, legend] = content_of(report);
  const std::string headline = clipped(report.sentences.front(), longest_caption);
  double top = margin;
  std::string shapes = text_group(paragraph(headline, 17, top), 17, colour::ink, true);
  shapes += text_group(paragraph(report.caution, 13, top), 13, colour::ink);
  shapes += text_group(paragraph(clipped(note, longest_caption), 13, top), 13, colour::muted);
  shapes += fmt::format("\n<g transform=\"translate({})\">{}</g>\n", at({margin, top + 6}),
                        picture.shapes);
  top += picture.height + 16;
  shapes += legend_rows(legend, top);

  const double width = wide + 2 * margin;
  const double height = std::round(top + margin);
  out.print(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}\" height=\"{1}\" "
      "viewBox=\"0 0 {0} {1}\" font-family=\"{2}\" role=\"img\" aria-label=\"{3}\">\n",
      width, height, fonts, escaped(headline));
  out.print(R"(<rect x="0.5" y="0.5" width="{}" height="{}" rx="10" fill="#fff" stroke="{}"/>)",
            width - 1, height - 1, colour::faint);
  out.write('\n');
  out.write(shapes);
  out.write("</svg>\n");
}

}  // namespace matlift::report
