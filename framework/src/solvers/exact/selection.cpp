#include <algorithm>
#include <utility>

#include "solvers/exact/blocks.hpp"

namespace matlift::exact {
namespace {

/// Copies that all lose nothing, filled up to an increase without passing it.
std::vector<Choice> lossless_start(std::span<const Block> blocks, Wide increase) {
  for (const Block& block : blocks) increase -= block.copies * Wide{block.least_gain};
  std::vector<Choice> start;
  for (std::size_t index = 0; index < blocks.size(); ++index) {
    const Block& block = blocks[index];
    const Wide extra = block.most_gain - block.least_gain;
    const Wide raised = extra == 0 ? 0 : std::min(block.copies, increase / extra);
    increase -= raised * extra;
    if (raised > 0) start.push_back({index, block.most_gain, raised});
    if (raised < block.copies) start.push_back({index, block.least_gain, block.copies - raised});
  }
  return start;
}

}  // namespace

Cuts select_cuts(const Neighbourhood& around, Cuts::By by, const Price& price, const Aim& aim,
                 Merits merits, std::uint64_t most_work, Observer& observer) {
  Totals totals = around.lower_totals;
  const std::vector<Choice> start =
      lossless_start(around.blocks, aim.with_merit(merits.most).increase - totals.increase);
  const auto cut_of = [&](const Choice& choice) {
    return Totals{around.blocks[choice.block].table[choice.gain].cost, choice.gain};
  };
  for (const Choice& choice : start) totals += choice.copies * cut_of(choice);

  const Wide slack = loss(aim.with_merit(merits.least) - totals, price);
  std::uint64_t entries = 0;
  std::vector<OptionGroup> groups;
  for (const Choice& choice : start) {
    const std::vector<Block::Entry>& table = around.blocks[choice.block].table;
    entries += table.size();
    OptionGroup& group = groups.emplace_back(OptionGroup{{}, choice.copies});
    for (std::size_t gain = 0; gain < table.size(); ++gain) {
      const Block::Entry& entry = table[gain];
      const Wide cost =
          by == Cuts::By::lower_bounds && entry.is_open() ? entry.lower_bound : entry.cost;
      if (gain == choice.gain || cost == Block::unknown) continue;
      const Totals change = Totals{cost, gain} - cut_of(choice);
      if (loss(change, price) <= slack) group.options.push_back(change);
    }
  }
  const Selection selection = choose_options(
      groups, price, aim.after(totals),
      {merits.least - aim.merit(totals), merits.most - aim.merit(totals)}, most_work, observer);
  Cuts result{{}, {}, selection.is_complete, selection.work + entries};
  if (!selection.change) return result;

  result.totals = totals + *selection.change;
  result.choices = start;
  for (const auto& [group, increase] : selection.picks) {
    --result.choices[group].copies;
    const auto gain = static_cast<std::int64_t>(start[group].gain) + increase;
    result.choices.push_back({start[group].block, static_cast<std::size_t>(gain), 1});
  }
  std::ranges::stable_sort(result.choices, {}, &Choice::block);
  return result;
}

}  // namespace matlift::exact
