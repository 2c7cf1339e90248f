#include "solvers/interdiction/connected.hpp"

#include <algorithm>

#include <matlift/core/detail/radix_sort.hpp>

namespace matlift::interdiction {
namespace {

/// The places of the entries that are not hit and are no phantoms; first the open ones, in order.
Places standing(const Kernel& kernel, const Fates& fates) {
  Places places;
  for (std::size_t i = 0; i < fates.size(); ++i) {
    if (fates[i] != Fate::hit) places.push_back(kernel.open[i].place);
  }
  for (const Place place : kernel.lasting) {
    if (kernel.weights[place] != kernel.phantom_weight) places.push_back(place);
  }
  return places;
}

}  // namespace

bool spare_coloops(const Kernel& kernel, Fates& fates, Allowance& work) {
  work.spend(kernel.pass_work());
  const Places partners = swaps_among(kernel, standing(kernel, fates), work.observer());
  auto partner = partners.begin();
  for (Fate& fate : fates) {
    if (fate != Fate::hit && *partner++ == no_place) fate = Fate::spared;
  }
  std::size_t rank = 0;
  for (Place at = 0; at < partners.size(); ++at) rank += partners[at] > at ? 1 : 0;
  return rank == kernel.lasting.size();
}

void reopen_cuts(const Kernel& kernel, const Ranking& ranking, Fates& fates) {
  Places places = standing(kernel, fates);
  for (std::size_t rank = ranking.size(); rank-- > 0;) {
    const std::uint32_t entry = ranking[rank];
    if (fates[entry] == Fate::hit) places.push_back(kernel.open[entry].place);
  }
  const std::vector<bool> is_needed = membership(lightest(kernel, places), kernel.order.size());
  for (std::size_t i = 0; i < fates.size(); ++i) {
    if (fates[i] == Fate::hit && is_needed[kernel.open[i].place]) fates[i] = Fate::open;
  }
}

// In the pass, an entry helps to span the lighter ones from its weight up to the level of its end.
// Above the end of the last entry that could replace it, a plan that hits it loses rank for good.
Notes connected_notes(const Kernel& kernel, const Pass& pass, std::span<const std::uint32_t> taken,
                      Allowance& work) {
  const std::int64_t top = kernel.phantom_weight;
  const auto weight = [&](std::size_t entry) { return kernel.weights[kernel.open[entry].place]; };
  Notes notes{pass.gains};
  std::vector<std::int64_t> ends(kernel.order.size(), top);
  for (std::size_t i = 0; i < kernel.open.size(); ++i) {
    ends[kernel.open[i].place] = weight(i) + pass.gains[i];
  }
  // Taken entries may all count on the same replacement, so they are paid for at once, together.
  for (const std::uint32_t entry : taken) {
    std::int64_t& end = ends[kernel.open[entry].place];
    if (end != top) continue;
    end = weight(entry);
    notes.excess += pass.gains[entry];
  }

  Places places = standing(kernel, Fates(kernel.open.size(), Fate::open));
  radix_sort(places, [&](Place place) { return -ends[place]; });
  work.spend(kernel.pass_work());
  const Places partners = swaps_among(kernel, places, work.observer());
  std::vector<std::int64_t> replaced_until = ends;
  for (Place at = 0; at < places.size(); ++at) {
    if (partners[at] <= at) continue;
    const Place place = places[at];
    notes.excess -= top - ends[place];
    replaced_until[place] =
        partners[at] == no_place ? kernel.weights[place] : ends[places[partners[at]]];
  }
  for (std::size_t i = 0; i < kernel.open.size(); ++i) {
    notes.of_entries[i] =
        std::max<std::int64_t>(replaced_until[kernel.open[i].place] - weight(i), 0);
  }
  return notes;
}

}  // namespace matlift::interdiction
