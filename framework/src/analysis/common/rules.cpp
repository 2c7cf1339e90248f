#include "analysis/common/rules.hpp"

#include <algorithm>

#include "matroid/operations.hpp"

namespace matlift::common {

Rules::Rules(const Matroid& whole, const Quotas& quotas) : most(quotas.most.size()) {
  const auto is_unknown = [&](std::uint32_t group) { return group >= most.size(); };
  if (quotas.groups.size() != whole.size() || std::ranges::any_of(quotas.groups, is_unknown)) {
    throw InputError("the quotas must give each element a group, and each group a number");
  }
  const std::vector<Circuit> is_loop = circuits(whole, {}, all_elements(whole));
  for (Element element = 0; element < whole.size(); ++element) {
    const std::uint32_t group = quotas.groups[element];
    if (is_loop[element] || quotas.most[group] == 0) continue;
    origins.push_back(element);
    groups.push_back(group);
    if (most[group] < quotas.most[group]) ++most[group];
  }
  matroid = make_minor(whole, origins, {});
  rank = matlift::rank(*matroid);
  const auto* own = capability<ShoresCapability>(*matroid);
  if (own == nullptr) return;

  shores = own->shores();
  std::vector<std::uint32_t> heads(most.size());
  std::vector<std::uint32_t> owners(count_shores(shores));
  for (Element e = 0; e < size(); ++e) {
    heads[groups[e]] = shores[e].second;
    owners[shores[e].second] = groups[e];
  }
  is_directed = std::ranges::all_of(all_elements(*matroid), [&](Element e) {
    const std::uint32_t group = groups[e];
    return most[group] == 1 && heads[group] == shores[e].second && owners[heads[group]] == group;
  });
}

}  // namespace matlift::common
