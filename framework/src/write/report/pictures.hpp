/// The pictures of a report and their legends, which the page and the SVG file share, and the data
/// from which the page's script draws its own.
#pragma once

#include <string_view>
#include <vector>

#include "write/report/scene.hpp"

namespace matlift::report {

/// Whether pointing at an edge shows its numbers.
enum class Tips { no, yes };

/// The first view of the report's drawing.
Picture draw_network(const Report& report, const Scene& scene, Tips tips);
/// The view's own keys, and those of the labels and the marked nodes.
std::vector<Key> network_legend(const Report& report, const View& view);

/// The chart must have a line.
Picture draw_chart(const Problem& problem, const Chart& chart, double width);
std::vector<Key> chart_legend(const Chart& chart);

/// Whether the curve has a line to draw, as that of a Plot must.
bool can_draw(const CurveAnswer& answer);

Picture draw_curve(const Plot& plot, double width);
std::vector<Key> curve_legend(const Plot& plot);

/// The most rows of the table.
std::size_t most_listed(const Problem& problem);

/// What the page's script shows, as assets/data.js describes it: JSON, deflated so that a large
/// table stays small. `scene` is null without a drawing.
std::string page_data(const Report& report, const Scene* scene);

/// Files of assets/, which the build embeds.
struct Asset {
  std::string_view text;
  /// Its SHA-256, by which a page's security policy admits it and nothing else.
  std::string_view hash;
};

extern const Asset style_sheet;
extern const Asset script;

}  // namespace matlift::report
