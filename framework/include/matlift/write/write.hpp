#pragma once

#include <concepts>
#include <filesystem>
#include <functional>
#include <iosfwd>
#include <map>
#include <memory>
#include <string_view>

#include <matlift/problem/inspect.hpp>
#include <matlift/problem/plan_view.hpp>
#include <matlift/problem/prices.hpp>
#include <matlift/problem/sensitivity.hpp>
#include <matlift/problem/verify.hpp>

namespace matlift {

enum class Format { text, json, csv, html, svg, graphml, geojson };

/// Takes the bytes, a large piece at a time.
using Sink = std::function<void(std::string_view)>;

/// Any answer, as write() and save() take it. It holds its own view of a plan, and only refers to
/// any other answer, like a string_view. All have text and JSON.
class Document {
 public:
  /// Every format, though GraphML needs a network and GeoJSON its coordinates. The page traces the
  /// curve around the plan, which `run` can cut short.
  template <std::convertible_to<PlanView> Planned>
  Document(const Planned& answer, const RunOptions& run = {})
      : Document(std::make_shared<const PlanView>(answer), run) {}
  /// The same, without a copy.
  explicit Document(std::shared_ptr<const PlanView> view, const RunOptions& run = {});
  /// Also CSV, HTML and SVG.
  Document(const CurveAnswer& answer);
  /// Also CSV. The text shows the first `rows`.
  Document(const CriticalAnswer& answer, std::size_t rows = 20);
  /// Every format too.
  Document(const SensitivityAnswer& answer, std::size_t rows = 20);
  /// Also CSV, HTML and SVG.
  Document(const NodeLossAnswer& answer, std::size_t rows = 20);

  Document(const InfoAnswer& answer);
  Document(const CheckAnswer& answer);
  Document(const Verdict& verdict);
  Document(const Plugins& plugins, Spelling spelling = as_member);

 private:
  friend void write(const Sink& sink, const Document& document, Format format);
  std::map<Format, std::function<void(const Sink&)>> writers_;
};

/// These throw InputError if the answer has no such format, or the bytes cannot be written.
void write(const Sink& sink, const Document& document, Format format);
void write(std::ostream& stream, const Document& document, Format format = Format::text);
/// The extension names the format, with .txt for text. The file appears whole or not at all.
void save(const std::filesystem::path& path, const Document& document);

/// Checks a plan that is in memory, against any reading of its file, just as if it had been saved.
Verdict verify(const Problem& problem, const PlanView& plan, const std::optional<Goal>& goal = {});

}  // namespace matlift
