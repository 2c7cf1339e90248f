#include <array>
#include <deque>
#include <utility>

#include <fmt/format.h>

#include "core/number_text.hpp"
#include "problem/goal_text.hpp"
#include "problem/plan_format.hpp"
#include "problem/verify/flat_json.hpp"
#include "problem/verify/plan_file.hpp"
#include "read/encoding.hpp"

namespace matlift {
namespace {

std::optional<std::string> text_at(const FlatJson& object, std::string_view path) {
  const auto found = object.find(path);
  return found == object.end() ? std::nullopt : std::optional(found->second);
}

std::optional<Rational> number_at(const FlatJson& object, std::string_view path) {
  const auto text = text_at(object, path);
  if (!text) return std::nullopt;
  if (auto number = Rational::parse(*text)) return number;
  throw InputError(fmt::format("{} is '{}', which is not a number", path, *text));
}

std::map<std::string, std::string> members_at(const FlatJson& object, std::string_view prefix) {
  std::map<std::string, std::string> members;
  for (const auto& [path, value] : object) {
    if (path.starts_with(prefix)) members[path.substr(prefix.size())] = value;
  }
  return members;
}

/// A number as saved: plain, under "exact", or both.
struct Figure {
  Figure(const FlatJson& object, const std::string& key)
      : plain(number_at(object, key)), exact(number_at(object, "exact/" + key)) {}

  const std::optional<Rational>& value() const { return exact ? exact : plain; }
  /// The form that contradicts `truth`, if either does.
  std::optional<Rational> contradiction(const Rational& truth) const {
    if (exact && *exact != truth) return exact;
    return plain && !stands_for(*plain, truth) ? plain : std::nullopt;
  }

  std::optional<Rational> plain;
  std::optional<Rational> exact;
};

class JsonPlan final : public PlanFile {
 public:
  JsonPlan(std::string_view bytes, std::string name) : name_(std::move(name)) {
    std::array<ColumnBuilder, name_keys.size()> names;
    top_ = read_flat_json(bytes, name_, [&](const FlatJson& entry) {
      located([&] { add_entry(entry); }, entries_.size() + 1);
      for (std::size_t key = 0; key < names.size(); ++key) {
        names[key].push_back(text_at(entry, name_keys[key]).value_or(""));
      }
    });
    for (std::size_t key = 0; key < names.size(); ++key) {
      names_.push_back(names[key].finish(std::string(name_keys[key])));
    }
    located([&] { read_top(); });
    for (std::size_t index = 0; index < entries_.size() && !question_.interdicts; ++index) {
      if (!entries_[index].raise) located([] { throw InputError(incomplete_entry); }, index + 1);
    }
  }

  std::unique_ptr<PlanFile> copy() const override { return std::make_unique<JsonPlan>(*this); }
  SavedQuestion question() const override { return question_; }

  std::vector<Rational> take_raises(const Problem& problem, Faults& faults) override {
    if (size_ && *size_ != Wide{problem.size()}) {
      faults.add(Check::file,
                 fmt::format("The plan was made for {} {}s, but {} has {}.", readable(*size_),
                             about(problem).noun(), about(problem).input.name,
                             readable(Wide{problem.size()})));
    }
    std::vector<Rational> raises(problem.size());
    std::vector<bool> listed(problem.size());
    const WrittenNumbers written(problem);
    for (std::size_t index = 0; index < entries_.size(); ++index) {
      const Element element = entries_[index].element;
      auto misfit = find_misfit(problem, written, index);
      if (!misfit && listed[element]) misfit = "is listed twice";
      if (misfit) {
        faults.add(Check::file, fmt::format("Element {} of the plan {}.", element, *misfit));
      } else {
        listed[element] = true;
        raises[element] = entries_[index].raise.value_or(0);
        if (question_.interdicts) hits.push_back({element, entries_[index].raise});
      }
    }
    entries_ = decltype(entries_)();
    names_.clear();
    return raises;
  }

  void check_claims(const Problem& /*problem*/, const Recomputed& found,
                    Faults& faults) const override {
    for (const std::string& message : contradictions_) faults.add(Check::claim, message);
    const auto check = [&](const std::string& key, std::string_view what, const Rational& truth) {
      const auto claimed = figures_.at(key).contradiction(truth);
      if (!claimed) return;
      faults.add(Check::claim, fmt::format("The saved {} is {}, but it really is {}.", what,
                                           lossless(*claimed), lossless(truth)));
    };
    check("initial", "initial weight", found.initial);
    if (rank_lost_ && *rank_lost_ != Wide{*found.rank_lost}) {
      return faults.add(Check::claim, fmt::format("The saved rank_lost is {}, but it really is {}.",
                                                  lossless(*rank_lost_), *found.rank_lost));
    }
    check("increase", "increase", found.increase());
    check("final", "final weight", found.final_weight);
    check("cost", "cost", found.cost);
    check_status(found, faults);
  }

 private:
  static constexpr const char* incomplete_entry = R"(it needs an "element" and a "raise")";
  static constexpr std::array<std::string_view, 3> name_keys = {"source", "target", "id"};

  struct Entry {
    Element element;
    std::optional<Rational> raise;
    std::optional<Rational> weight;
  };

  template <class Reading>
  void located(const Reading& reading, std::size_t entry = 0) const {
    try {
      reading();
    } catch (const InputError& error) {
      const std::string place = entry == 0 ? "" : fmt::format(", entry {} of the plan", entry);
      throw InputError(fmt::format("{}{}: {}", name_, place, error.what()));
    }
  }

  void add_entry(const FlatJson& entry) {
    const auto element = text_at(entry, "element");
    const Figure raise(entry, "raise");
    // A hit that removes has a null raise, which no other plan may have.
    if (!element) throw InputError(incomplete_entry);
    entries_.push_back({static_cast<Element>(parse_count(*element, 0, largest_size)), raise.value(),
                        number_at(entry, "weight")});
    if (!raise.value()) return;
    if (const auto other = raise.contradiction(*raise.value())) {
      contradictions_.push_back(
          fmt::format("The raise of element {} is saved as {}, but under \"exact\" as {}.",
                      *element, lossless(*other), lossless(*raise.value())));
    }
  }

  void read_top() {
    if (number_at(top_, "schema_version") > Rational(schema_version)) {
      throw InputError("a newer matlift wrote this plan; use that version to verify it");
    }
    for (const std::string key : {"budget", "increase", "target"}) {
      if (const auto value = text_at(top_, "problem/" + key)) {
        question_.goal = parse_goal(key, *value);
      }
    }
    question_.matroid = text_at(top_, "problem/matroid").value_or("");
    rank_lost_ = number_at(top_, "rank_lost");
    question_.interdicts = rank_lost_.has_value();
    question_.continuous = question_.interdicts || text_at(top_, "problem/continuous") == "true";
    question_.step = number_at(top_, "problem/step");
    if (question_.step && *question_.step <= 0) throw InputError("the step must be above 0");
    question_.flags = members_at(top_, "problem/flags/");
    question_.parameters = members_at(top_, "problem/parameters/");
    size_ = number_at(top_, "problem/elements");
    for (const std::string key : {"initial", "increase", "final", "cost", "bound"}) {
      figures_.emplace(key, Figure(top_, key));
    }
    question_.may_be_from_1_0 = !question_.interdicts && size_ && figures_.at("cost").exact;
  }

  /// How an entry differs from its element in the file, to follow "Element 3 of the plan".
  std::optional<std::string> find_misfit(const Problem& problem, const WrittenNumbers& written,
                                         std::size_t index) const {
    const auto& [element, raise, weight] = entries_[index];
    const std::string& file = about(problem).input.name;
    if (element >= problem.size()) return fmt::format("is past the end of {}", file);
    const std::array<std::string_view, name_keys.size()> own = {
        problem.is_network() ? problem.source(element) : "",
        problem.is_network() ? problem.target(element) : "",
        about(problem).ids ? (*about(problem).ids)[element] : ""};
    const auto differs = [&](std::string_view key, std::string_view saved, std::string_view real) {
      return fmt::format("has {} '{}', but in {} that is '{}'", key, saved, file, real);
    };
    for (std::size_t key = 0; key < own.size(); ++key) {
      const std::string_view saved = names_[key][index];
      if (saved.empty() || own[key].empty() || saved == valid_utf8(own[key])) continue;
      std::string composed(saved);
      read::compose_accents(composed);
      if (composed != own[key]) return differs(name_keys[key], saved, own[key]);
    }
    if (!weight || stands_for(*weight, problem.weight(element)) ||
        stands_for(*weight, written.weight(element)))
      return std::nullopt;
    return differs("weight", lossless(*weight), lossless(problem.weight(element)));
  }

  /// Only a solver can prove a bound, but the plan can refute it, and the status must follow.
  void check_status(const Recomputed& found, Faults& faults) const {
    const auto status = text_at(top_, "status");
    const auto& goal = question_.goal;
    if (found.rank_lost > 0U &&
        (!goal || goal->kind == Goal::Kind::budget || goal->kind == Goal::Kind::most)) {
      if (!goal || !status || status == "unbounded") return;
      return faults.add(
          Check::claim,
          fmt::format("The saved status is '{}', but the plan lowers the rank.", *status));
    }
    if (status == "infeasible" || status == "unbounded") {
      faults.add(Check::goal, fmt::format("The saved result is {}, so it has no plan.", *status));
      return;
    }
    const Figure& figure = figures_.at("bound");
    if (!figure.value() && question_.interdicts && status == "optimal") {
      faults.add(Check::claim, "The saved status is 'optimal', but there is no bound.");
    }
    if (!figure.value() || !question_.goal) return;
    const Rational& bound = *figure.value();
    const bool is_budget = question_.goal->kind == Goal::Kind::budget;
    const Rational value = is_budget ? found.increase() : found.cost;
    const std::string facts =
        fmt::format("the plan's {} is {} and its bound {}", is_budget ? "increase" : "cost",
                    lossless(value), lossless(figure.contradiction(bound).value_or(bound)));
    if (figure.contradiction(bound) || (is_budget ? value > bound : value < bound)) {
      faults.add(Check::claim, fmt::format("The saved bound is wrong: {}.", facts));
    } else if (status && status != (value == bound ? "optimal" : "feasible")) {
      faults.add(Check::claim, fmt::format("The saved status is '{}', but {}.", *status, facts));
    }
  }

  std::string name_;
  FlatJson top_;
  SavedQuestion question_;
  std::optional<Rational> size_;
  std::optional<Rational> rank_lost_;
  std::map<std::string, Figure> figures_;
  std::deque<Entry> entries_;
  /// For each of `name_keys`, a cell for each entry.
  std::vector<Column> names_;
  std::vector<std::string> contradictions_;
};

}  // namespace

std::unique_ptr<PlanFile> parse_json_plan(std::string_view bytes, const std::string& name) {
  return std::make_unique<JsonPlan>(bytes, name);
}

}  // namespace matlift
