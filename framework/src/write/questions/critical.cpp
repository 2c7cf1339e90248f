#include "matroid/operations.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

struct Ranking {
  explicit Ranking(const CriticalAnswer& answer) : groups(answer.problem.size()) {
    for (const Critical::Group& group : answer.critical.groups) {
      order.insert(order.end(), group.elements.begin(), group.elements.end());
      for (const Element element : group.elements) groups[element] = &group;
    }
    priced = order.size();
    std::ranges::copy(complement(order, groups.size()), std::back_inserter(order));
  }

  std::optional<Rational> price(Element it) const {
    return groups[it] != nullptr ? std::optional(groups[it]->price) : std::nullopt;
  }
  std::optional<Rational> budget(Element it) const {
    return groups[it] != nullptr ? std::optional(groups[it]->budget) : std::nullopt;
  }

  /// By element; null for one without a price.
  std::vector<const Critical::Group*> groups;
  /// Cheapest first, then those without a price, and otherwise in file order.
  Elements order;
  std::size_t priced;
};

std::string describe_end(const CriticalAnswer& answer, std::size_t priced) {
  if (answer.stopped) return describe_stop(*answer.stopped);
  if (answer.is_unbounded()) {
    return fmt::format(
        "The increase is unbounded: those of price 0 give any amount for nothing. {}.",
        bounding_advice(answer.problem));
  }
  if (priced == answer.problem.size()) return {};
  if (!answer.critical.final_price) return "No budget makes it pay to raise the others.";
  return fmt::format(
      "No budget reaches the others, because the increase has no end at a price of {}. A {} "
      "would rank more of them.",
      readable(*answer.critical.final_price), option(answer.problem, "limit"));
}

/// Says so where the ranking tells little, because one price has many of the elements.
std::optional<std::string> tie_hint(const CriticalAnswer& answer, std::size_t priced) {
  constexpr std::size_t many = 10;  // And a fifth of those ranked.
  const auto size = [](const Critical::Group& group) { return group.elements.size(); };
  const auto largest = std::ranges::max_element(answer.critical.groups, {}, size);
  if (largest == answer.critical.groups.end() || size(*largest) < std::max(many, priced / 5))
    return std::nullopt;
  return fmt::format(
      "{} tie at a price of {}, so their order here means nothing. To see what losing each one "
      "costs, use 'sensitivity'.",
      counted(size(*largest), about(answer.problem).noun()), readable(largest->price));
}

}  // namespace

void write_json(Output& out, const CriticalAnswer& answer) {
  const Problem& problem = answer.problem;
  const Ranking ranking(answer);
  JsonWriter json = begin_answer(out, problem);
  json.key("priced").number(Wide{ranking.priced});
  json.figures({{"final_price", answer.critical.final_price}});
  json.key("stopped").text_or_null(stop_name(answer.stopped));
  json.key("warnings").texts(answer.warnings);
  json.key("hint").text_or_null(tie_hint(answer, ranking.priced));
  json.key("elements").begin_array();
  for (const Element element : ranking.order) {
    json.begin_object(JsonWriter::Layout::one_line);
    write_element(json, problem, element);
    json.key("weight").number(problem.weight(element)).key("cost").number(problem.cost(element));
    json.figures({{"price", ranking.price(element)}, {"budget", ranking.budget(element)}}).end();
  }
  json.end().end();
}

void write_csv(Output& out, const CriticalAnswer& answer) {
  const Ranking ranking(answer);
  const auto exact = [&](Element it) {
    return ranking.price(it) ? lossless(*ranking.price(it)) : "";
  };
  write_ranking(out, answer.problem,
                {Field::number("cost", [&](Element it) { return answer.problem.cost(it); }),
                 Field::number("price", [&](Element it) { return ranking.price(it); }),
                 Field::number("budget", [&](Element it) { return ranking.budget(it); }),
                 Field::text("exact_price", exact)},
                ranking.order);
}

void write_text(Output& out, const CriticalAnswer& answer, std::size_t most_rows) {
  const Problem& problem = answer.problem;
  const Ranking ranking(answer);
  const std::size_t priced = ranking.priced;
  write_paragraphs(out, {fmt::format("Raising pays for {} of {}. {}", readable(Wide{priced}),
                                     counted(problem.size(), about(problem).noun()),
                                     describe_end(answer, priced))});
  if (priced > 0) {
    write_paragraphs(out, {"Each starts to rise when a unit of increase costs its price, which "
                           "happens once that budget has been spent."});
    if (const auto hint = tie_hint(answer, priced)) write_paragraphs(out, {*hint});
    out.write('\n');
    if (priced > most_rows)
      out.print("The first {}{}:\n", most_rows, saves_them_all(problem, "critical.csv"));
    write_table(out, problem,
                {Field::figure("cost", [&](Element it) { return problem.cost(it); }),
                 Field::figure("price", [&](Element it) { return *ranking.price(it); }),
                 Field::figure("budget", [&](Element it) { return *ranking.budget(it); })},
                first_of(ranking.order, std::min(priced, most_rows)));
  }
  write_input_line(out, problem);
}

}  // namespace matlift
