#include "problem/verify/saved_json.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "core/number_text.hpp"
#include "read/formats/json_parser.hpp"
#include "read/text.hpp"

namespace matlift {
namespace {

/// No path that counts is deep, or has a long key but its last. One that had would be stored with
/// every value below it.
bool may_count(const read::JsonCursor& at) {
  return at.depth() <= 4 && !at.path.back().is_array &&
         std::all_of(at.path.begin(), at.path.end() - 1,
                     [](const auto& level) { return level.key.size() <= 32; });
}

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
  using Cursor = read::JsonCursor;
  SavedJson saved;
  FlatJson entry;
  read::walk_json(text, limits, [&](Cursor& at) {
    const auto pass = [&] {
      try {
        on_entry(std::exchange(entry, {}));
      } catch (const InputError& error) {
        throw read::LineError(at.line(), error.what());
      }
    };
    const bool is_value = at.event == Cursor::value;
    const std::string_view list = at.is_array(1) ? at.key(0) : "";
    const bool has_entries = list == "plan" || list == "attack";
    if (at.depth() == 1 && at.event == Cursor::array) {
      saved.has_plan |= at.key(0) == "plan";
      saved.has_elements |= at.key(0) == "elements";
    } else if (at.depth() == 2 && has_entries) {
      if (is_value || at.event == Cursor::array)
        read::refuse_line(at.line(), "an entry of \"plan\" is not an object; save the plan again");
      if (list == "attack") entry.values["in_attack"] = "yes";
      if (at.closes()) pass();
    } else if (at.depth() == 2 && list == "elements" && is_value) {
      entry.values["element"] = at.text;
      pass();
    } else if (at.depth() == 2 && list == "base" && is_value) {
      saved.base.push_back(static_cast<Element>(parse_count(at.text, 0, UINT32_MAX)));
    } else if (list == "parts") {
      if (at.depth() == 2 && at.opens()) saved.parts.emplace_back();
      if (at.depth() == 3 && is_value) saved.parts.back().emplace_back(at.text);
    } else if (!at.text.empty() && at.depth() > 0 && (list.empty() || has_entries) &&
               may_count(at)) {
      (has_entries ? entry : saved.top).values[at.name_from(has_entries ? 2 : 0, "", '/')] =
          at.text;
    }
  });
  return saved;
}

}  // namespace matlift
