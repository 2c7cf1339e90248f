#include "problem/verify/plan_file.hpp"
#include "read/encoding.hpp"

namespace matlift {

namespace {

/// Tells JSON from a table, which may be a workbook, by the content.
template <class Load>
std::unique_ptr<PlanFile> read_plan(const std::string& name, const ProblemOptions& options,
                                    const Load& load) {
  return spelling_errors(options.spelling, [&] {
    std::string bytes;
    read::naming_file(name, [&] {
      bytes = load();
      if (read::is_gzip(bytes)) bytes = read::gunzip(bytes, options.read.limits);
      if (!bytes.starts_with(read::zip_mark)) read::decode(bytes, "");
      if (trim(bytes).starts_with('<') && trim(bytes).ends_with('>')) {
        throw InputError("this is XML or HTML; give the plan as JSON or CSV");
      }
    });
    if (trim(bytes).starts_with('{')) return parse_json_plan(bytes, name, options.read.limits);
    return parse_csv_plan(std::move(bytes), name, options.read.limits);
  });
}

}  // namespace

SavedPlan::SavedPlan(std::unique_ptr<PlanFile> file) : file_(std::move(file)) {}
SavedPlan::SavedPlan(SavedPlan&&) noexcept = default;
SavedPlan& SavedPlan::operator=(SavedPlan&&) noexcept = default;
SavedPlan::~SavedPlan() = default;

SavedPlan SavedPlan::from_file(const std::filesystem::path& path, const ProblemOptions& options) {
  return SavedPlan(read_plan(path == "-" ? "standard input" : path.string(), options,
                             [&] { return read::load_bytes(path.string(), options.read.limits); }));
}

SavedPlan SavedPlan::from_text(std::string text, const ProblemOptions& options) {
  return SavedPlan(read_plan("the plan", options, [&] { return std::move(text); }));
}

const Model& SavedPlan::model() const {
  return *file_->question.model;
}

ProblemOptions SavedPlan::complete(ProblemOptions options) const {
  const SavedQuestion& saved = file_->question;
  options.question = saved.model->is_cut() ? saved.model->name : "verify";
  const Flags given = flags_of(options);
  for (const auto& [name, text] : saved.flags) {
    if (name == "nodes" || name == "load")
      continue;  // No check needs them, and the file may have moved.
    const bool is_overruled =
        (options.continuous && (name == "step" || name == "round-weights")) ||
        given.contains(name.starts_with("no-") ? name.substr(3) : "no-" + name);
    if (is_flag(name) && !given.contains(name) && !is_overruled) options.set(name, text);
  }
  if (saved.continuous && !given.contains("step") && !given.contains("round-weights"))
    options.continuous = true;
  if (options.matroid.empty()) options.matroid = saved.matroid;
  for (const auto& [full_key, value] : saved.parameters) {
    std::string_view key = full_key;
    if (consume(key, options.matroid + '.') && !options.parameters.contains(full_key))
      options.parameters.emplace(key, value);
  }
  return options;
}

bool stands_for(const Rational& shown, const Rational& exact) {
  if (shown == exact) return true;
  const Rational size = std::max(exact, -exact);
  if (exact.is_whole() && size <= Wide{1} << 53) return false;
  return std::max(shown - exact, exact - shown) * 10'000'000 <= size;
}

}  // namespace matlift
