#include "write/report/parts.hpp"

namespace matlift::report {
namespace {

/// Their lightness falls steadily, so they keep their order in any colour blindness, and in print.
constexpr std::array<Stroke, 5> all_shades{
    {{"#f2b33d", 1.7}, {"#ee8420", 2}, {"#d4500f", 2.3}, {"#ac2218", 2.7}, {"#640c24", 3.1}}};

std::string short_number(double amount) {
  return page_voice.number(*Rational::parse(fmt::format("{:.6g}", amount)));
}

double to_two_digits(double amount) {
  return Rational::parse(fmt::format("{:.2g}", amount))->to_double();
}

}  // namespace

std::string Listing::Column::text(const Problem& problem, Element row) const {
  const Cell value = cell(row);
  if (const auto* other = std::get_if<Element>(&value)) return problem.name(*other);
  if (const auto* word = std::get_if<std::string>(&value)) return *word;
  return (kind == Kind::rise ? "+" : "") + page_voice.number(std::get<Rational>(value));
}

/// Equal steps would put all but a few outliers in one class, so the classes are of equal count.
/// Each amount counts once, or those at a common limit would take several classes.
Shades::Shades(std::vector<double> amounts) {
  std::erase_if(amounts, [](double amount) { return amount <= 0; });
  std::ranges::sort(amounts);
  amounts.erase(std::unique(amounts.begin(), amounts.end()), amounts.end());
  one_amount_each_ = amounts.size() <= all_shades.size();
  if (one_amount_each_) {
    starts_ = amounts;
  } else {
    starts_ = {amounts.front()};
    for (std::size_t shade = 1; shade < all_shades.size(); ++shade) {
      const double start = to_two_digits(amounts[amounts.size() * shade / all_shades.size()]);
      if (start > starts_.back() && start <= amounts.back()) starts_.push_back(start);
    }
  }
  for (std::size_t shade = 0; shade < starts_.size(); ++shade) {
    strokes_.push_back(all_shades[(2 * shade + 1) * all_shades.size() / (2 * starts_.size())]);
  }
}

std::size_t Shades::of(double amount) const {
  const auto above = std::ranges::upper_bound(starts_, amount) - starts_.begin();
  return static_cast<std::size_t>(std::max<std::ptrdiff_t>(above - 1, 0));
}

std::vector<Key> Shades::legend(std::string title) const {
  if (starts_.empty()) return {};
  const auto label_of = [&](std::size_t shade) {
    std::string start = short_number(starts_[shade]);
    if (one_amount_each_) return start;
    if (shade + 1 == starts_.size()) return start + " or more";
    return (shade == 0 ? "under " : start + " to ") + short_number(starts_[shade + 1]);
  };
  std::vector<Key> keys{{"", std::move(title)}};
  for (std::size_t shade = 0; shade < starts_.size(); ++shade) {
    keys.push_back(strokes_[shade].key(label_of(shade)));
  }
  return keys;
}

View highlight(std::string title, std::vector<bool> marks, Stroke stroke, std::string label,
               Stroke rest, std::string rest_label) {
  return {.title = std::move(title),
          .strokes = {rest, stroke},
          .stroke_of = [marks = std::move(marks)](Element it) { return marks[it] ? 1U : 0U; },
          .legend = {stroke.key(std::move(label)), rest.key(std::move(rest_label))}};
}

std::string meaning_of(const Problem& problem) {
  if (about(problem).is_directed())
    return "A minimum arborescence is the lightest set of arcs by which the roots reach every node "
           "that they can.";
  if (about(problem).options.has_quotas()) {
    return fmt::format(
        "The lightest base is the lightest choice of as many {}s as the matroid's rules allow "
        "together, within the quota for each '{}'.",
        about(problem).noun(), about(problem).roles.used.group->name());
  }
  const std::string& meaning = about(problem).matroid.meaning;
  return !meaning.empty() ? meaning
                          : "The lightest base is the lightest choice of as many elements as the "
                            "matroid's rules allow together.";
}

std::string describe_first_lines(std::size_t count) {
  if (count <= Chart::most_lines) return "";
  return fmt::format("Shown are the {} that matter most of {}.", Chart::most_lines,
                     counted(count, "element"));
}

}  // namespace matlift::report
