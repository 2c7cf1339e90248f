#include <bit>
#include <tuple>
#include <unordered_map>

#include "core/name_index.hpp"
#include "problem/roles/steps.hpp"

namespace matlift {
namespace {

struct Arc {
  std::uint64_t ends;  // The lower node's number, then the higher one's.
  std::uint32_t row;
  bool backward;

  bool is_loop() const { return ends >> 32 == (ends & ~0U); }
};

template <class Test>
std::vector<Arc> number_arcs(const Ends& ends, Test is_wanted) {
  const RowNumbers rows = rows_where(ends[0]->size(), is_wanted);
  const Table table({ends[0]->renamed("source"), ends[1]->renamed("target")});
  const NumberedEdges edges =
      number_edges(rows.size() == table.size() ? table : table.with_rows(rows));
  std::vector<Arc> arcs;
  arcs.reserve(rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const auto [low, high] = std::minmax(edges.sources[i], edges.targets[i]);
    arcs.push_back({std::uint64_t{low} << 32 | high, rows[i], edges.sources[i] != low});
  }
  return arcs;
}

/// Within each run of the same ends that `fit`, lets the earliest free reverse arc stand for each
/// arc. Leaves the arcs that are still alone, in their order, and returns the number of pairs.
template <class Fit>
std::size_t pair_off(std::vector<Arc>& arcs, Fit fit, RowNumbers& stand_ins) {
  // Those from `oldest` up to `alone` wait for a reverse. They all point the same way.
  std::size_t oldest = 0;
  std::size_t alone = 0;
  std::vector<bool> is_paired(stand_ins.size());
  for (const Arc arc : arcs) {
    if (oldest < alone && (arcs[oldest].ends != arc.ends || !fit(arcs[oldest], arc)))
      oldest = alone;
    if (oldest < alone && (arcs[oldest].backward != arc.backward || arc.is_loop())) {
      stand_ins[arc.row] = arcs[oldest++].row;
      is_paired[stand_ins[arc.row]] = true;
    } else {
      arcs[alone++] = arc;
    }
  }
  arcs.resize(alone);
  return std::erase_if(arcs, [&](const Arc& arc) { return is_paired[arc.row]; });
}

std::uint64_t quick_hash(std::string_view name) {
  std::uint64_t hash = 0;
  for (const char c : name) hash = hash * 31 + static_cast<unsigned char>(c);
  return hash;
}

/// The pairs of nodes that rows join, by how they are listed.
struct Listing {
  std::size_t links = 0;
  std::size_t both_ways = 0;  ///< As often in one direction as in the other.
  std::size_t alike = 0;      ///< Those of them whose weights are the same both ways.
  std::size_t unevenly = 0;   ///< Several times, but not as often in each direction.

  /// Parallel edges that point either way by chance are uneven at least as often as not, and
  /// seldom alike. The fewer links are listed both ways, the greater must their share be.
  bool has_arcs() const {
    const auto reaches = [&](std::size_t count, std::size_t least, std::size_t percent) {
      return count >= least && 100 * count >= percent * links;
    };
    if (alike >= 4 * unevenly && (reaches(alike, 3, 50) || reaches(alike, 8, 5))) return true;
    return both_ways >= 8 * unevenly && (reaches(both_ways, 4, 60) || reaches(both_ways, 12, 5));
  }
};

/// Of a longer table, about this many rows are looked at.
constexpr std::size_t sampled_arcs = 4096;

Listing sample_listing(const Ends& ends, const Column* weights) {
  const std::uint64_t share = ~std::uint64_t{0} / (ends[0]->size() / sampled_arcs + 1);
  const auto is_sampled = [&](std::size_t row) {
    // The sum is the same for an arc and its reverse, so the sample has both or neither.
    const std::uint64_t both = quick_hash((*ends[0])[row]) + quick_hash((*ends[1])[row]);
    return both * 0x9E3779B97F4A7C15 <= share;
  };
  /// What goes forward, less what goes backward.
  struct Balance {
    std::size_t rows = 0;
    std::int64_t arcs = 0;
    std::uint64_t weights = 0;
  };
  std::map<std::uint64_t, Balance> balances;
  for (const Arc& arc : number_arcs(ends, is_sampled)) {
    if (arc.is_loop()) continue;
    Balance& balance = balances[arc.ends];
    const std::uint64_t weight = weights != nullptr ? quick_hash((*weights)[arc.row]) : 0;
    ++balance.rows;
    balance.arcs += arc.backward ? -1 : 1;
    balance.weights += arc.backward ? -weight : weight;
  }
  Listing listing{balances.size()};
  for (const auto& [link, balance] : balances) {
    if (balance.rows > 1) ++(balance.arcs == 0 ? listing.both_ways : listing.unevenly);
    if (balance.arcs == 0 && balance.weights == 0) ++listing.alike;
  }
  return listing;
}

using Numbers = std::vector<read::Decimal>;

/// For each row, the first that joins the same two nodes.
RowNumbers first_rows(const Ends& ends, bool is_directed) {
  std::unordered_map<std::uint64_t, std::uint32_t> firsts(ends[0]->size());
  RowNumbers rows(ends[0]->size());
  for (const Arc& arc : number_arcs(ends, [](std::size_t) { return true; }))
    rows[arc.row] =
        firsts.try_emplace(std::rotl(arc.ends, is_directed && arc.backward ? 32 : 0), arc.row)
            .first->second;
  return rows;
}

/// For each row, the earliest of the least or the greatest among those with the same first row.
RowNumbers extreme_rows(RowNumbers firsts, const Numbers& numbers, Combine rule) {
  RowNumbers best = all_rows(firsts.size());
  for (std::uint32_t row = 0; row < firsts.size(); ++row) {
    std::uint32_t& holder = best[firsts[row]];
    if (holder == row) continue;
    const auto order = numbers[row].value() <=> numbers[holder].value();
    if (rule == Combine::min ? std::is_lt(order) : std::is_gt(order)) holder = row;
  }
  for (std::uint32_t& row : firsts) row = best[row];
  return firsts;
}

/// Each element's number in the plain style, with the sign that its cells have.
Column combined_column(const NumberSource& source, const Numbers& numbers, Combine rule,
                       const Roles& assigned) {
  std::vector<std::optional<Rational>> totals(assigned.rows.size(), Rational());
  for (std::size_t row = 0; row < numbers.size(); ++row) {
    const std::size_t element = assigned.elements[row];
    if (rule != Combine::sum && assigned.rows[element] != row) continue;
    auto& total = totals[element];
    if (numbers[row].missing) total.reset();
    if (total) *total += numbers[row].value();
  }
  ColumnBuilder cells;
  for (const auto& total : totals)
    cells.push_back(!total ? "" : lossless(source.factor < 0 ? -*total : *total));
  return cells.finish(source.column->name());
}

}  // namespace

MergeArcs choose_merge_rule(MergeArcs given, const Ends& ends, const read::Input& input,
                            std::vector<std::string>& notes) {
  if (given != MergeArcs::detect) return given;
  if (input.directed || input.undirected) return input.directed;
  const Listing listing = sample_listing(ends, read::find_weights(input.table));
  if (!listing.has_arcs() && listing.both_ways > 0)
    notes.emplace_back("rows in opposite directions are parallel edges");
  return listing.has_arcs();
}

void pair_arcs(MergeArcs rule, const Ends& ends, const read::Input& input, Roles& assigned) {
  const auto numbers = [&](const Arc& arc) {
    return std::tuple(assigned.weights[arc.row], assigned.costs[arc.row],
                      assigned.limits.empty() ? 0 : assigned.limits[arc.row]);
  };
  std::vector<Arc> arcs =
      number_arcs(ends, [&](std::size_t row) { return input.is_arc.empty() || input.is_arc[row]; });
  std::ranges::stable_sort(arcs, [&](const Arc& left, const Arc& right) {
    return left.ends != right.ends ? left.ends < right.ends : numbers(left) < numbers(right);
  });
  RowNumbers stand_ins = all_rows(assigned.weights.size());
  const auto are_equal = [&](const Arc& a, const Arc& b) { return numbers(a) == numbers(b); };
  const auto always = [](const Arc&, const Arc&) { return true; };
  const std::size_t equal = pair_off(arcs, are_equal, stand_ins);
  const std::size_t unequal = rule == MergeArcs::all ? pair_off(arcs, always, stand_ins) : 0;
  if (equal + unequal > 0) {
    assigned.notes.push_back(fmt::format(
        "{} merged{}", counted(equal + unequal, "two-way link"),
        unequal == 0 ? "" : fmt::format(", {} by the lighter of unequal arcs", unequal)));
    assigned.keep_rows(stand_ins);
    for (auto* values : {&assigned.weights, &assigned.costs, &assigned.limits}) {
      if (values->empty()) continue;
      for (std::size_t i = 0; i < assigned.rows.size(); ++i)
        (*values)[i] = (*values)[assigned.rows[i]];
      values->resize(assigned.rows.size());
      values->shrink_to_fit();
    }
  }
  if (!arcs.empty())
    assigned.notes.push_back(counted(arcs.size(), "lone arc") + " made undirected");
}

read::Input combine_rows(const read::Input& input, Combine rule, bool is_directed,
                         RoleColumns& roles, Roles& assigned) {
  const std::array sources{&roles.weight, &roles.cost, &roles.limit};
  const std::array numbers{roles.weight.numbers(read::weight_role, input, assigned.notes),
                           roles.cost.numbers(read::cost_role, input, assigned.notes),
                           roles.limit.numbers(read::limit_role, input, assigned.notes)};
  RowNumbers kept = first_rows(*roles.ends, is_directed);
  const Numbers& deciding = numbers[roles.weight.column != nullptr ? 0 : 1];
  if (rule != Combine::sum && !deciding.empty())
    kept = extreme_rows(std::move(kept), deciding, rule);

  assigned.keep_rows(kept);

  std::vector<Column> columns;
  for (std::size_t role = 0; role < sources.size(); ++role) {
    if (sources[role]->column == nullptr) continue;
    columns.push_back(combined_column(*sources[role], numbers[role], rule, assigned));
  }
  read::Input combined;
  combined.decimal = '.';
  combined.table = Table(assigned.rows.size(), std::move(columns));
  const Column* next = combined.table.columns().data();
  for (NumberSource* source : sources) {
    if (source->column != nullptr) source->column = next++;
  }
  if (rule == Combine::sum) assigned.sums = combined.table;
  return combined;
}

}  // namespace matlift
