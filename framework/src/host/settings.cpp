#include <fmt/format.h>

#include "core/option_names.hpp"
#include "core/text.hpp"
#include "host/selection.hpp"

namespace matlift::host {
namespace {

/// A declared parameter and its value so far.
struct Slot {
  std::size_t owner = 0;
  const ParameterInfo* info = nullptr;
  std::string full_name;
  std::optional<std::string> value;

  bool answers_to(std::string_view key) const { return key == info->name || key == full_name; }
};

std::vector<Slot> slots_of(const std::vector<const Plugin*>& plugins) {
  std::vector<Slot> slots;
  for (std::size_t owner = 0; owner < plugins.size(); ++owner) {
    for (const ParameterInfo& info : plugins[owner]->parameters) {
      slots.push_back({owner, &info, plugins[owner]->name + "." + info.name, info.default_value});
    }
  }
  return slots;
}

[[noreturn]] void reject_key(std::string_view key, const std::vector<const Plugin*>& plugins) {
  const bool is_qualified = key.find('.') != std::string_view::npos;
  std::vector<std::string> keys;
  std::vector<std::string> offers;
  for (const Plugin* plugin : plugins) {
    std::vector<std::string> names;
    for (const ParameterInfo& info : plugin->parameters) {
      names.push_back(info.name);
      keys.push_back(is_qualified ? plugin->name + "." + info.name : info.name);
    }
    offers.push_back(fmt::format("the {} '{}' takes {}", to_string(plugin->kind), plugin->name,
                                 names.empty() ? "none" : listed(names)));
  }
  throw InputError(
      fmt::format("there is no parameter '{}'{}; {}", key, suggestion(key, keys), listed(offers)));
}

void assign(const std::string& key, const std::string& value, std::vector<Slot>& slots,
            const std::vector<const Plugin*>& plugins) {
  Slot* chosen = nullptr;
  for (Slot& slot : slots) {
    if (!slot.answers_to(key)) continue;
    if (chosen != nullptr) {
      throw InputError(fmt::format("both plugins have a parameter '{}'; write {} or {}", key,
                                   chosen->full_name, slot.full_name));
    }
    chosen = &slot;
  }
  if (chosen == nullptr) reject_key(key, plugins);
  chosen->value = value;
}

}  // namespace

std::vector<Settings> assign_settings(const std::vector<const Plugin*>& plugins,
                                      const Assignments& assignments, const Settings& presets) {
  std::vector<Slot> slots = slots_of(plugins);
  for (Slot& slot : slots) {
    for (const std::string& key : {slot.info->name, slot.full_name}) {
      if (const auto preset = presets.find(key); preset != presets.end()) {
        slot.value = preset->second;
      }
    }
  }
  for (const auto& [key, value] : assignments) assign(key, value, slots, plugins);

  std::vector<Settings> settings(plugins.size());
  for (const Slot& slot : slots) {
    const ParameterInfo& info = *slot.info;
    if (!slot.value) {
      const Plugin& owner = *plugins[slot.owner];
      throw InputError(fmt::format("the {} '{}' needs {}{}", to_string(owner.kind), owner.name,
                                   option("param", info.name + "=VALUE"),
                                   info.help.empty() ? "" : ": " + info.help));
    }
    settings[slot.owner][info.name] = *slot.value;
  }
  return settings;
}

}  // namespace matlift::host
