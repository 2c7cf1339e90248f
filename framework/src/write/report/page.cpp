/// A Report as HTML. Every text is escaped here. The script fills in the map and the table; without
/// it, a still picture and the first rows take their place.
#include <filesystem>

#include "problem/description.hpp"
#include "write/describe.hpp"
#include "write/markup.hpp"
#include "write/report/assets.hpp"
#include "write/report/chart_picture.hpp"
#include "write/report/curve_picture.hpp"
#include "write/report/network_picture.hpp"
#include "write/report/page_data.hpp"

namespace matlift::report {
namespace {

constexpr std::size_t longest_text = 1000;
constexpr std::size_t most_still_rows = 100;
constexpr std::size_t most_still_edges = 20'000;

constexpr std::string_view head = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'sha256-{}'; script-src 'sha256-{}'; img-src data:; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{} · matlift</title>
<style>{}</style>
</head>
<body>
<main>
)";

constexpr std::string_view map_frame = R"(<div class="stage scripted" hidden>
<div class="map" tabindex="0" role="application" aria-label="Map of the network. The arrow keys pan, plus and minus zoom, and Enter picks the edge at the centre.">
<canvas></canvas><svg class="overlay" aria-hidden="true"><path class="pointed"/><path class="chosen"/><g class="labels"></g></svg>
<div class="scale" hidden></div><div class="tip" hidden></div></div>
<div class="zoom"><button data-zoom="2" aria-label="Zoom in">+</button><button data-zoom="0.5" aria-label="Zoom out">−</button><button data-zoom="0" aria-label="Show all">All</button></div>
<div class="card" role="status" hidden><button aria-label="Close">×</button><h3></h3><dl></dl><p class="note"></p></div>
</div>
)";

constexpr std::string_view search_box =
    R"(<input type="search" placeholder="Search names" aria-label="Search names">)";

constexpr std::string_view table_frame = R"(<div class="scripted" hidden>
<div class="controls">{}<output class="note"></output><label><input type="checkbox"> Exact figures</label>
<button class="more" hidden>More columns →</button></div>
<div class="scroll"><table role="grid" tabindex="0" aria-labelledby="table-title"><thead>{}</thead><tbody></tbody></table></div>
</div>
)";

std::string prose(std::string_view text) {
  return escaped(clipped(text, longest_text));
}

/// So that no line ends between a number and its "million".
std::string unbroken(std::string text) {
  for (std::size_t at = text.find("llion"); at != text.npos; at = text.find("llion", at + 2)) {
    const std::size_t space = text.rfind(' ', at);
    if (space != text.npos && space > 0 && is_digit(text[space - 1]))
      text.replace(space, 1, "\u00A0");
  }
  return text;
}

/// A page is sent on, so it does not tell where its writer keeps files.
std::string file_name(const read::Input& input) {
  return std::filesystem::path(input.name).filename().string();
}

/// A warning without its folders, and without the clauses that name an option, which are of no use
/// to a reader.
std::string for_a_reader(std::string text, const Problem& problem) {
  for (const read::Input* input :
       {&about(problem).input,
        about(problem).node_file ? &*about(problem).node_file : &about(problem).input}) {
    if (const auto start = text.find(input->name); start != std::string::npos)
      text.replace(start, input->name.size(), file_name(*input));
  }
  const std::string spelt = spell_out(text, as_flag);
  const auto option = std::ranges::mismatch(text, spelt).in1;
  if (option == text.end()) return text;
  const std::size_t clause = text.rfind("; ", static_cast<std::size_t>(option - text.begin()));
  return clause == std::string::npos ? "" : text.substr(0, clause);
}

class Page {
 public:
  Page(Output& out, const Report& report)
      : out_(out), report_(report), problem_(report.answer.problem) {
    if (report.drawing) scene_ = make_scene(problem_, *report.drawing);
  }

  void write() {
    out_.print(head, style_sheet.hash, script.hash, prose(file_name(about(problem_).input)),
               style_sheet.text);
    write_answer();
    const bool plot_leads = !report_.listing || !report_.listing->lists_elements;
    if (report_.plot && plot_leads) write_plot(*report_.plot);
    if (report_.drawing) write_drawing(*report_.drawing);
    if (report_.chart) write_chart(*report_.chart);
    if (report_.listing && !report_.listing->rows.empty()) write_listing(*report_.listing);
    if (report_.plot && !plot_leads) write_plot(*report_.plot);
    write_input();
    out_.write("<footer>Made by matlift.</footer>\n</main>\n<template id=\"data\">");
    write_page_data(out_, report_, scene_ ? &*scene_ : nullptr);
    out_.print("</template>\n<script>{}</script>\n</body>\n</html>\n", script.text);
  }

 private:
  void paragraph(std::string_view css_class, std::string_view text) {
    if (!text.empty()) out_.print("<p class=\"{}\">{}</p>\n", css_class, prose(text));
  }

  void begin_section(std::string_view id, std::string_view title, std::string_view note) {
    out_.print("<section id=\"{0}\">\n<h2 id=\"{0}-title\">{1}</h2>\n", id, prose(title));
    paragraph("note", note);
  }

  void write_facts(const Facts& facts) {
    out_.write("<dl class=\"facts\">\n");
    for (const auto& [term, value] : facts)
      out_.print("<dt>{}</dt><dd>{}</dd>\n", prose(term), prose(value));
    out_.write("</dl>\n");
  }

  void write_answer() {
    out_.print("<p class=\"note\">{} · {}</p>\n<h1>{}</h1>\n<p id=\"answer\">",
               prose(file_name(about(problem_).input)),
               counted(problem_.size(), about(problem_).noun()),
               prose(unbroken(report_.sentences.front())));
    for (const std::string& sentence : std::span(report_.sentences).subspan(1))
      out_.print("{} ", prose(sentence));
    out_.write("</p>\n");
    paragraph("caution", report_.caution);
    out_.write("<dl class=\"figures\">\n");
    for (const auto& [title, value, detail] : report_.figures) {
      out_.print("<div><dt>{}</dt><dd>{}</dd><dd class=\"note\">{}</dd></div>\n", prose(title),
                 prose(value), prose(unbroken(detail)));
    }
    out_.write("</dl>\n");
    for (const std::string& text : report_.explanations) paragraph("explanation", text);
    Facts exact;
    for (const auto& [title, value] : report_.exact) {
      if (!value) continue;
      const std::string text = lossless(*value);
      const bool is_shown_whole = power_of_ten(9) * *value == (power_of_ten(9) * *value).floor();
      exact.emplace_back(title, is_shown_whole
                                    ? readable(*value)
                                    : fmt::format("{} (about {})", text, readable(*value)));
    }
    if (exact.empty()) return;
    out_.write("<details><summary>Exact figures</summary>\n");
    write_facts(exact);
    out_.write("</details>\n");
  }

  void write_legend(std::span<const Key> keys, bool is_hidden = false) {
    out_.print("<ul class=\"legend\"{}>\n", is_hidden ? " hidden" : "");
    for (const Key& key : keys) {
      out_.write("<li>");
      if (!key.sample.empty())
        out_.print(R"(<svg width="28" height="14" aria-hidden="true">{}</svg>)", key.sample);
      out_.print("{}</li>\n", prose(key.label));
    }
    out_.write("</ul>\n");
  }

  void write_picture(const Picture& picture, std::string_view css_class, std::string_view title) {
    out_.print(
        "<svg class=\"picture {}\" viewBox=\"0 0 {:.0f} {:.0f}\" role=\"img\" "
        "aria-label=\"{}\">{}</svg>\n",
        css_class, picture.width, picture.height, prose(title), picture.shapes);
  }

  void write_drawing(const Drawing& drawing) {
    begin_section("network", drawing.title, scene_->note);
    out_.write(
        "<p class=\"note scripted\" hidden>Scroll or pinch to zoom, and tap an edge for its "
        "figures.</p>\n");
    const std::vector<View>& views = drawing.views;
    if (views.size() > 1) {
      out_.write(R"(<div class="views scripted" role="group" aria-label="What to show" hidden>)");
      for (const View& view : views) {
        out_.print(R"(<button aria-pressed="{}">{}</button>)", &view == views.data(),
                   prose(view.title));
      }
      out_.write("</div>\n");
    }
    out_.write(map_frame);
    out_.write("<noscript>");
    if (scene_->lines.size() <= most_still_edges) {
      write_picture(draw_network(report_, *scene_, Tips::no), "", drawing.title);
    } else {
      paragraph("note", "A map this large needs a browser that runs scripts.");
    }
    out_.write("</noscript>\n");
    for (const View& view : views) write_legend(view.legend, &view != views.data());
    out_.write("</section>\n");
  }

  void write_chart(const Chart& chart) {
    begin_section("chart", chart.title, chart.note);
    write_picture(draw_chart(problem_, chart, wide), "wide", chart.title);
    write_picture(draw_chart(problem_, chart, narrow), "narrow", chart.title);
    write_legend(chart_legend(chart));
    out_.write("</section>\n");
  }

  void write_plot(const Plot& plot) {
    begin_section("curve", "What each budget buys", plot.note);
    out_.write("<div class=\"plot\">\n");
    write_picture(draw_curve(plot, wide), "wide", "Increase against cost");
    write_picture(draw_curve(plot, narrow), "narrow", "Increase against cost");
    out_.write("</div>\n<p class=\"reading scripted\" hidden></p>\n");
    write_legend(curve_legend(plot));
    out_.write("</section>\n");
  }

  std::string titles_of(const Listing& listing, std::string_view open,
                        std::string_view close) const {
    std::string row = "<tr>";
    const auto add = [&](std::string_view css_class, std::string_view title) {
      row += fmt::format("<th class=\"{}\">{}{}{}</th>", css_class, open, prose(title), close);
    };
    if (listing.lists_elements) add("name", problem_.is_network() ? "Edge" : "Element");
    for (const Listing::Column& column : listing.columns) add(class_of(column), column.title);
    return row + "</tr>";
  }

  static std::string_view class_of(const Listing::Column& column) {
    return column.kind == Listing::Column::Kind::words ? "words" : "number";
  }

  void write_listing(const Listing& listing) {
    const auto first_of_all = [&](std::size_t most) {
      return listing.rows.size() <= most
                 ? ""
                 : fmt::format("Here are the first {} of {}. ", readable(Wide{most}),
                               counted(listing.rows.size(), "row"));
    };
    begin_section("table", listing.title, first_of_all(most_listed(problem_)) + listing.note);
    out_.print(table_frame, listing.lists_elements ? search_box : "",
               titles_of(listing, "<button>", "</button>"));
    out_.write("<noscript>");
    paragraph("note", first_of_all(most_still_rows));
    out_.print("<div class=\"scroll\"><table>{}\n", titles_of(listing, "", ""));
    const std::size_t count = std::min(listing.rows.size(), most_still_rows);
    for (const Element row : std::span(listing.rows).first(count)) {
      out_.write("<tr>");
      if (listing.lists_elements)
        out_.print("<td class=\"name\">{}</td>", prose(problem_.name(row)));
      for (const Listing::Column& column : listing.columns)
        out_.print("<td class=\"{}\">{}</td>", class_of(column), prose(column.text(row)));
      out_.write("</tr>\n");
    }
    out_.write("</table></div></noscript>\n</section>\n");
  }

  void write_input() {
    begin_section("input", "The input", "");
    Facts facts{{"File", file_name(about(problem_).input)}};
    if (about(problem_).node_file)
      facts.emplace_back("Nodes", file_name(*about(problem_).node_file));
    facts.emplace_back("Columns", describe_columns(problem_));
    facts.emplace_back("Matroid", about(problem_).matroid.name);
    facts.insert(facts.end(), report_.facts.begin(), report_.facts.end());
    write_facts(facts);
    for (const std::string& warning : about(problem_).roles.warnings)
      paragraph("warning note", for_a_reader(warning, problem_));
    out_.write("</section>\n");
  }

  Output& out_;
  const Report& report_;
  const Problem& problem_;
  std::optional<Scene> scene_;
};

}  // namespace

void write_html(Output& out, const Report& report) {
  Page(out, report).write();
}

}  // namespace matlift::report
