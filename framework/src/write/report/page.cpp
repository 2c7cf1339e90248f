/// A Report as HTML. Every text is escaped here. The script fills in the map and the table; without
/// it, a still picture and the first rows take their place. On paper, so do those rows.
#include <filesystem>

#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/transform_width.hpp>

#include "write/markup.hpp"
#include "write/report/pictures.hpp"

namespace matlift::report {
namespace {

constexpr std::size_t longest_text = 1000;
constexpr std::size_t most_still_rows = 100;
constexpr std::size_t most_still_edges = 20'000;

constexpr std::string_view head = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'sha256-{}='; script-src 'sha256-{}='; img-src data:; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{} · matlift</title>
<style>{}</style>
</head>
<body>
<main>
)";

constexpr std::string_view map_frame = R"(<div class="stage live">
<div class="card" role="status"><p class="hint">Tap an edge, a node or a label for its figures. Pinch or double-tap to zoom, and then drag.</p>
<button aria-label="Close">×</button><h3></h3><dl></dl><p class="note"></p></div>
<div class="zoom"><button data-zoom="2" aria-label="Zoom in">+</button><button data-zoom="0.5" aria-label="Zoom out">−</button><button data-zoom="0" aria-label="Show all">All</button></div>
<div class="map" tabindex="0" role="application" aria-label="Map of the network" aria-describedby="keys">
<canvas></canvas><svg class="overlay" aria-hidden="true"><g class="marks"><path class="found"/><path class="partner"/><path class="pointed"/><path class="chosen"/></g><g class="labels"></g><g class="scale"></g></svg>
<div class="tip" hidden></div></div></div>
)";

constexpr std::string_view map_keys =
    R"(<p id="keys" class="keys note live"><kbd>Ctrl</kbd> with the wheel, <kbd>+</kbd> and <kbd>−</kbd> zoom. <kbd>0</kbd> shows all. The arrows pan. <kbd>Enter</kbd> picks at the centre. <kbd>Esc</kbd> closes the card.</p>
)";

constexpr std::string_view search_box =
    R"(<input type="search" placeholder="Search" aria-label="Search all names">)";

constexpr std::string_view table_frame = R"(<div class="live">
<div class="controls">{}<output class="note"></output><label><input type="checkbox"> Exact figures</label>
<button class="more" hidden>More columns →</button></div>
<div class="scroll"><table role="grid" tabindex="0" aria-labelledby="table-title"><thead><tr></tr></thead><tbody></tbody></table></div>
<p class="keys note">A title sorts. <kbd>↑</kbd> <kbd>↓</kbd> <kbd>Home</kbd> <kbd>End</kbd> choose a row.</p>
</div>
)";

constexpr std::string_view plot_frame =
    R"(<div class="plot" role="slider" tabindex="0" aria-label="Budget" aria-valuemin="0" aria-valuenow="0">)";

constexpr std::string_view curve_reading =
    R"(<p class="reading live"><label>Budget<input inputmode="decimal" autocomplete="off"></label><output>Type a budget, point at the curve, or use the arrows on it.</output></p>
)";

/// Without padding. No name in the bytes can then end a tag.
std::string base64(std::string_view bytes) {
  using namespace boost::archive::iterators;
  using Letters = base64_from_binary<transform_width<const char*, 6, 8>>;
  return {Letters(bytes.data()), Letters(bytes.data() + bytes.size())};
}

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
  const std::string with_flags = spell_out(text, as_flag);
  const auto option = std::ranges::mismatch(text, with_flags).in1;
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
    out_.print(head, base64(style_sheet.hash), base64(script.hash),
               prose(file_name(about(problem_).input)), style_sheet.text);
    write_answer();
    const bool plot_leads = !report_.listing || !report_.listing->has_names();
    if (report_.plot && plot_leads) write_plot(*report_.plot);
    out_.write("<div class=\"desk\">\n");
    if (report_.drawing) write_drawing(*report_.drawing);
    if (report_.chart) write_chart(*report_.chart);
    if (report_.drawing || (report_.listing && !report_.listing->rows.empty()))
      write_listing(*report_.listing);
    out_.write("</div>\n");
    if (!report_.parts.empty()) {
      begin_section("parts", "The parts", "");
      write_facts(report_.parts);
      out_.write("</section>\n");
    }
    if (report_.plot && !plot_leads) write_plot(*report_.plot);
    write_input();
    out_.write("<footer>Made by matlift.</footer>\n</main>\n<template id=\"data\">");
    out_.write(base64(page_data(report_, scene_ ? &*scene_ : nullptr)));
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
    const std::vector<View>& views = drawing.views;
    if (views.size() > 1) {
      out_.write(R"(<div class="views live" role="group" aria-label="What to show">)");
      for (const View& view : views) {
        out_.print(R"(<button aria-pressed="{}">{}</button>)", &view == views.data(),
                   prose(view.title));
      }
      out_.write("</div>\n");
    }
    out_.write(map_frame);
    out_.write("<div class=\"still\">");
    if (scene_->lines.size() <= most_still_edges) {
      write_picture(draw_network(report_, *scene_, Tips::no), "", drawing.title);
    } else {
      paragraph("note", "A map this large needs a browser that runs scripts.");
    }
    out_.write("</div>\n");
    for (const View& view : views)
      write_legend(network_legend(report_, view), &view != views.data());
    out_.write(map_keys);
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
    out_.write(plot_frame);
    const std::string title = capitalised(plot.curve.model->words.gain) + " against cost";
    write_picture(draw_curve(plot, wide), "wide", title);
    write_picture(draw_curve(plot, narrow), "narrow", title);
    out_.write("</div>\n");
    write_legend(curve_legend(plot));
    out_.write(curve_reading);
    out_.write("</section>\n");
  }

  /// The script takes the columns' titles and kinds from here.
  void write_row(const Listing& listing, std::string_view tag, std::string_view rank,
                 std::string_view name, const auto& text_of) {
    constexpr std::array kinds{"number", "rise", "words", "element"};
    const auto add = [&](std::string_view kind, std::string_view text) {
      out_.print("<{0} class=\"{1}\">{2}</{0}>", tag, kind, prose(text));
    };
    out_.write("<tr>");
    if (listing.has_names()) {
      add("rank", rank);
      add("name", name);
    }
    for (const Listing::Column& column : listing.columns)
      add(kinds.at(static_cast<std::size_t>(column.kind)), text_of(column));
    out_.write("</tr>\n");
  }

  void write_listing(const Listing& listing) {
    const std::size_t count = listing.rows.size();
    const auto say_what_is_left_out = [&](std::string_view css_class, std::size_t most) {
      if (count <= most) return;
      paragraph(css_class, fmt::format("Here are the first {} of {}, which leaves out {}.",
                                       readable(Wide{most}), counted(count, "row"),
                                       readable(Wide{count - most})));
    };
    begin_section("table", listing.title, listing.note);
    say_what_is_left_out("note live", most_listed(problem_));
    if (listing.has_names() && problem_.size() > most_rows)
      paragraph("note live",
                "In a problem this large, the search finds only what is listed or drawn.");
    out_.print(table_frame, listing.has_names() ? search_box : "");
    out_.write("<div class=\"still\">");
    say_what_is_left_out("note", most_still_rows);
    out_.write("<div class=\"scroll\"><table><thead>");
    write_row(listing, "th", "#",
              listing.of == Listing::Of::nodes ? "Node" : capitalised(about(problem_).noun()),
              [](const Listing::Column& column) { return column.title; });
    out_.write("</thead>");
    for (std::size_t rank = 1; rank <= std::min(count, most_still_rows); ++rank) {
      const Element row = listing.rows[rank - 1];
      write_row(listing, "td", std::to_string(rank),
                listing.of == Listing::Of::nodes ? std::string(about(problem_).network().label(row))
                : listing.has_names()            ? problem_.name(row)
                                                 : "",
                [&](const Listing::Column& column) { return column.text(problem_, row); });
    }
    out_.write("</table></div></div>\n</section>\n");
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
