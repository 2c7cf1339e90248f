#include "problem/verify/saved_json.hpp"

#include <utility>

#include <fmt/format.h>

#include "read/formats/json_parser.hpp"
#include "read/text.hpp"

namespace matlift {
namespace {

/// No path that counts has a longer prefix, and one that did would be stored with every value.
constexpr std::size_t longest_prefix = 32;

class Flattener final : public read::JsonParser {
 public:
  Flattener(const ReadLimits& limits, const std::function<void(const FlatJson&)>& on_entry)
      : JsonParser(limits), on_entry_(on_entry) {}

  SavedJson saved;

 private:
  void open(bool is_array) override {
    if (depth() == 1) list_ = is_array ? key() : "";
    if (depth() == 1 && list_ == "plan") saved.has_plan = true;
    if (depth() == 1 && list_ == "elements") saved.has_elements = true;
    if (depth() == 2 && list_ == "parts") saved.parts.emplace_back();
    if (is_array) require_object_in_plan();
    const bool starts_afresh = depth() == 0 || is_between_entries();
    prefixes_.push_back(starts_afresh ? ""
                                      : (prefixes_.back() + key() + '/').substr(0, longest_prefix));
  }

  void close() override {
    prefixes_.pop_back();
    if (is_between_entries() && list_ == "attack") entry_.values["in_attack"] = "yes";
    if (is_between_entries()) pass(std::exchange(entry_, {}));
    if (depth() == 1) list_.clear();
  }

  void value(std::string_view text) override {
    require_object_in_plan();
    if (depth() == 2 && list_ == "elements") {
      pass({{{"element", std::string(text)}}});
    } else if (depth() == 3 && list_ == "parts") {
      saved.parts.back().emplace_back(text);
    } else if (!text.empty() && depth() > 0 && (list_.empty() || has_entries())) {
      (list_.empty() ? saved.top : entry_).values[prefixes_.back() + key()] = text;
    }
  }

  bool has_entries() const { return list_ == "plan" || list_ == "attack"; }
  bool is_between_entries() const { return depth() == 2 && has_entries(); }

  void require_object_in_plan() {
    if (is_between_entries())
      throw read::LineError(line(), "an entry of \"plan\" is not an object; save the plan again");
  }

  void pass(const FlatJson& entry) {
    try {
      on_entry_(entry);
    } catch (const InputError& error) {
      throw read::LineError(line(), error.what());
    }
  }

  const std::function<void(const FlatJson&)>& on_entry_;
  FlatJson entry_;
  /// The path of each open object or array.
  std::vector<std::string> prefixes_;
  /// The name of the open array of the outermost object.
  std::string list_;
};

}  // namespace

std::optional<std::string> FlatJson::text(std::string_view path) const {
  const auto found = values.find(path);
  return found == values.end() ? std::nullopt : std::optional(found->second);
}

std::optional<Rational> FlatJson::number(std::string_view path) const {
  const auto written = text(path);
  if (!written) return std::nullopt;
  if (auto value = Rational::parse(*written)) return value;
  throw InputError(fmt::format("{} is {}, which is not a number", path, shown(*written)));
}

std::map<std::string, std::string> FlatJson::members(std::string_view prefix) const {
  std::map<std::string, std::string> found;
  for (const auto& [path, value] : values) {
    if (path.starts_with(prefix)) found[path.substr(prefix.size())] = value;
  }
  return found;
}

SavedJson read_saved_json(std::string_view text, const ReadLimits& limits,
                          const std::function<void(const FlatJson&)>& on_entry) {
  Flattener flattener(limits, on_entry);
  flattener.parse(text);
  return std::move(flattener.saved);
}

}  // namespace matlift
