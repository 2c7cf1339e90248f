#include <ostream>

#include "write/files.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

constexpr std::array all_formats{Format::text, Format::json,    Format::csv,    Format::html,
                                 Format::svg,  Format::graphml, Format::geojson};
constexpr std::array<std::string_view, all_formats.size()> extensions{
    ".txt", ".json", ".csv", ".html", ".svg", ".graphml", ".geojson"};

using Writers = std::map<Format, std::function<void(const Sink&)>>;

template <class Write>
Writers::mapped_type buffered(Write write) {
  return [write = std::move(write)](const Sink& sink) {
    Output out(sink);
    write(out);
    out.flush();
  };
}

/// One for each format that "write/writers.hpp" gives the answer.
template <class Answered, class... Extra>
Writers writers_of(const Answered& answer, Extra... for_text) {
  Writers writers;
  const auto add = [&](Format format, auto write) { writers[format] = buffered(write); };
  add(Format::text, [&, for_text...](Output& out) { write_text(out, answer, for_text...); });
  add(Format::json, [&](Output& out) { write_json(out, answer); });
  if constexpr (requires { report_of(answer); }) {
    add(Format::html, [&](Output& out) { write_html(out, report_of(answer)); });
    add(Format::svg, [&](Output& out) { write_svg(out, report_of(answer)); });
  }
  if constexpr (requires { fields_of(answer); }) {
    add(Format::csv, [&](Output& it) { write_csv(it, answer.problem, fields_of(answer)); });
    add(Format::graphml, [&](Output& it) { write_graphml(it, answer.problem, fields_of(answer)); });
    add(Format::geojson, [&](Output& it) { write_geojson(it, answer.problem, fields_of(answer)); });
  }
  if constexpr (requires(Output & out) { write_csv(out, answer); })
    add(Format::csv, [&](Output& out) { write_csv(out, answer); });
  return writers;
}

}  // namespace

Document::Document(std::shared_ptr<const PlanView> view, const RunOptions& run)
    : writers_(writers_of(*view)) {
  // This writer keeps the view alive for all of them.
  writers_[Format::html] = buffered([view = std::move(view), run](Output& out) {
    write_html(out, report_of(*view, outlook_of(*view, run)));
  });
}

Document::Document(const CurveAnswer& answer) : writers_(writers_of(answer)) {}
Document::Document(const CriticalAnswer& answer, std::size_t rows)
    : writers_(writers_of(answer, rows)) {}
Document::Document(const SensitivityAnswer& answer, std::size_t rows)
    : writers_(writers_of(answer, rows)) {}
Document::Document(const NodeLossAnswer& answer, std::size_t rows)
    : writers_(writers_of(answer, rows)) {}
Document::Document(const InfoAnswer& answer) : writers_(writers_of(answer)) {}
Document::Document(const CheckAnswer& answer) : writers_(writers_of(answer)) {}
Document::Document(const Verdict& verdict) : writers_(writers_of(verdict)) {}
Document::Document(const Plugins& plugins, Spelling spelling)
    : writers_(writers_of(plugins, spelling)) {}

std::string_view extension_of(Format format) {
  return extensions.at(static_cast<std::size_t>(format));
}

std::string list_extensions(std::span<const Format> formats) {
  std::vector<std::string> names(formats.size());
  std::ranges::transform(formats, names.begin(), extension_of);
  return listed(names, 0, "or");
}

Format format_of(const std::string& path, std::span<const Format> formats) {
  for (const Format format : formats) {
    if (lower(path).ends_with(extension_of(format))) return format;
  }
  refuse_input("cannot tell a format from '{}'; end the name in {}", path,
               list_extensions(formats));
}

void require_writable(const Problem& problem, Format format) {
  if (format != Format::graphml && format != Format::geojson) return;
  if (!problem.is_network()) {
    refuse_input("{} needs a network, and this matroid has none; write a .csv file",
                 format == Format::graphml ? "GraphML" : "GeoJSON");
  }
  if (format == Format::geojson && !problem.has_coordinates()) {
    refuse_input(
        "GeoJSON needs coordinates, and {} has none for most of its nodes; give them with {}, or "
        "add a column of lines in WKT",
        about(problem).input.name, option(problem, "nodes", "FILE"));
  }
}

void write(const Sink& sink, const Document& document, Format format) {
  if (const auto found = document.writers_.find(format); found != document.writers_.end()) {
    return found->second(sink);
  }
  std::vector<Format> offered;
  for (const auto& entry : document.writers_) offered.push_back(entry.first);
  refuse_input("this answer cannot be written as {}; choose {}", extension_of(format),
               list_extensions(offered));
}

void write(std::ostream& stream, const Document& document, Format format) {
  write([&](std::string_view bytes) { stream << bytes; }, document, format);
  if (!stream.flush()) throw InputError("cannot write to the stream; check that it is open");
}

Verdict verify(const Problem& problem, const PlanView& plan, const std::optional<Goal>& goal) {
  std::string json;
  write([&](std::string_view bytes) { json += bytes; }, plan, Format::json);
  return verify(problem, SavedPlan::from_text(std::move(json)), goal);
}

void save(const std::filesystem::path& path, const Document& document) {
  const Format format = format_of(path.string(), all_formats);
  write_whole_file(path.string(), [&](const Sink& sink) { write(sink, document, format); });
}

}  // namespace matlift
