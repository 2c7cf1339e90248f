/// Reads a saved result without building a document, since its plan can have millions of entries.
#include <deque>

#include "problem/verify/plan_file.hpp"
#include "read/encoding.hpp"
#include "read/formats/json_parser.hpp"

namespace matlift {
namespace {

using Cursor = read::JsonCursor;

/// No path that counts is deep, or has a long key but its last. One that had would be stored with
/// every value below it.
bool may_count(const Cursor& at) {
  return at.depth() <= 4 && !at.path.back().is_array &&
         std::all_of(at.path.begin(), at.path.end() - 1,
                     [](const auto& level) { return level.key.size() <= 32; });
}

/// A number as saved: plain, under "exact", or both.
struct Figure {
  Figure(const FlatJson& object, std::string_view key)
      : plain(object.number(key)), exact(object.number("exact/" + std::string(key))) {}

  const std::optional<Rational>& value() const { return exact ? exact : plain; }
  /// The form that contradicts `truth`, if either does.
  std::optional<Rational> contradiction(const Rational& truth) const {
    if (exact && *exact != truth) return exact;
    return plain && !stands_for(*plain, truth) ? plain : std::nullopt;
  }

  std::optional<Rational> plain;
  std::optional<Rational> exact;
};

/// An entry may come before the question that says what it calls its change.
Figure change_in(const FlatJson& entry) {
  for (const Model& model : all_models()) {
    if (Figure change(entry, model.words.change); change.value()) return change;
  }
  return {{}, ""};
}

class JsonPlan final : public PlanFile {
 public:
  JsonPlan(std::string_view bytes, const ReadLimits& limits) {
    std::array<ColumnBuilder, name_keys.size()> names;
    FlatJson entry;
    read::walk_json(bytes, limits, [&](Cursor& at) {
      if (!take(at, entry)) return;
      for (std::size_t key = 0; key < names.size(); ++key)
        names[key].push_back(entry.text(name_keys[key]).value_or(""));
      add_entry(std::exchange(entry, {}), at);
    });
    for (std::size_t key = 0; key < names.size(); ++key)
      names_.push_back(names[key].finish(std::string(name_keys[key])));
    if (top_.number("schema_version") > Rational(schema_version))
      throw InputError("a newer matlift wrote this plan; use that version to verify it");
    if (migrate(top_, has_plan_)) question.flagged = SavedQuestion::Flagged::by_migration;
    read_question();
  }

  std::vector<Change> match(Verdict& verdict) override {
    const Problem& problem = verdict.problem;
    const auto size = top_.number("problem/elements");
    if (size && *size != Wide{problem.size()}) {
      add_fault(verdict, Check::file, "The plan was made for {} {}s, but {} has {}.",
                readable(*size), about(problem).noun(), about(problem).input.name,
                readable(Wide{problem.size()}));
    }
    std::vector<Change> changes;
    immune.clear();
    std::vector<bool> listed(2 * problem.size());
    const WrittenNumbers written(problem);
    for (std::size_t index = 0; index < entries_.size(); ++index) {
      const Change& change = entries_[index].change;
      auto misfit = find_misfit(problem, written, index);
      const bool is_protected = question.model->protects() && !entries_[index].in_attack;
      const std::size_t place = std::size_t{2} * change.element + (is_protected ? 1 : 0);
      if (!misfit && listed[place]) misfit = "is listed twice";
      if (misfit) {
        add_fault(verdict, Check::file, "Element {} of the plan {}.", change.element, *misfit);
        continue;
      }
      listed[place] = true;
      if (is_protected) {
        immune.push_back(change.element);
      } else if (question.model->pays_once() || change.amount != Rational()) {
        changes.push_back(change);
      }
    }
    return changes;
  }

  void check_claims(const Recomputed& found, Verdict& verdict) const override {
    for (const std::string& message : contradictions_)
      add_fault(verdict, Check::claim, "{}", message);
    const auto holds = [&](std::string_view key, std::string_view what, const Rational& truth) {
      const auto claimed = Figure(top_, key).contradiction(truth);
      if (claimed) {
        add_fault(verdict, Check::claim, "The saved {} is {}, but it really is {}.", what,
                  lossless(*claimed), lossless(truth));
      }
      return !claimed;
    };
    const Model& model = *question.model;
    const Rational gain = (found.final_weight - found.initial) * model.direction;
    holds("initial", "initial weight", found.initial);
    if (!holds("rank_lost", "rank_lost", Wide{found.rank_lost})) return;
    holds("cost", "cost", found.cost);
    if (model.protects()) {
      holds("attack_increase", "increase of the attack", gain);
      return check_protection_status(gain, found, verdict);
    }
    holds(model.words.gain, model.words.gain, gain);
    holds("final", "final weight", found.final_weight);
    if (!base_.empty() && !has_lightest_base(found, verdict.problem))
      add_fault(verdict, Check::claim, "The saved base is not a lightest one.");
    if (found.rank_lost > 0) holds("strength", "strength", found.cost / Wide{found.rank_lost});
    if (verdict.parts && holds("components", "number of parts", Wide{*verdict.parts}))
      check_parts(found, verdict);
    check_status(verdict.parts ? Wide{*verdict.parts} : gain, found, verdict);
  }

 private:
  static constexpr std::array<std::string_view, 3> name_keys = {"source", "target", "id"};

  struct Entry {
    Change change;
    std::optional<Rational> weight;
    bool in_attack;
  };

  /// Returns whether that completes `entry`. A cut's entries have only "element".
  bool take(Cursor& at, FlatJson& entry) {
    const bool is_value = at.event == Cursor::value;
    const std::string_view list = at.is_array(1) ? at.key(0) : "";
    const bool has_entries = list == "plan" || list == "attack";
    if (at.depth() == 1 && at.event == Cursor::array) {
      has_plan_ |= at.key(0) == "plan";
      has_elements_ |= at.key(0) == "elements";
    } else if (at.depth() == 2 && has_entries) {
      if (is_value || at.event == Cursor::array)
        read::refuse_line(at.line(), "an entry of \"plan\" is not an object; save the plan again");
      return at.closes();
    } else if (at.depth() == 2 && list == "elements" && is_value) {
      entry.values["element"] = at.text;
      return true;
    } else if (at.depth() == 2 && list == "base" && is_value) {
      base_.push_back(static_cast<Element>(parse_count(at.text, 0, UINT32_MAX)));
    } else if (list == "parts") {
      if (at.depth() == 2 && at.opens()) parts_.emplace_back();
      if (at.depth() == 3 && is_value) parts_.back().emplace_back(at.text);
    } else if (!at.text.empty() && at.depth() > 0 && (list.empty() || has_entries) &&
               may_count(at)) {
      (has_entries ? entry : top_).values[at.name_from(has_entries ? 2 : 0, "", '/')] = at.text;
    }
    return false;
  }

  void add_entry(const FlatJson& entry, Cursor& at) try {
    const auto element = entry.text("element");
    if (!element) throw InputError(R"(an entry of the plan has no "element"; add its number)");
    const Figure change = change_in(entry);
    entries_.push_back(
        {{static_cast<Element>(parse_count(*element, 0, largest_size)), change.value()},
         entry.number("weight"),
         at.key(0) == "attack"});
    if (!change.value()) return;
    if (const auto other = change.contradiction(*change.value())) {
      contradictions_.push_back(
          fmt::format("The change of element {} is saved as {}, but under \"exact\" as {}.",
                      *element, lossless(*other), lossless(*change.value())));
    }
  } catch (const InputError& error) {
    throw read::LineError(at.line(), error.what());
  }

  void read_question() {
    const Model& model = model_of(top_.text("problem/question").value_or("solve"));
    if (model.ask == nullptr || !(model.is_cut() ? has_elements_ : has_plan_))
      throw InputError("there is no array \"plan\"; give a result that has a plan or a cut");
    question.model = &model;
    for (const auto& [path, value] : top_.values) {
      std::string_view key = path;
      if (!consume(key, "problem/")) continue;
      if (consume(key, "flags/")) {
        question.flags.emplace(key, value);
      } else if (consume(key, "parameters/")) {
        question.parameters.emplace(key, value);
      } else if (auto goal = parse_goal(key, value)) {
        question.goal = std::move(goal);
      }
    }
    question.matroid = top_.text("problem/matroid").value_or("");
    question.continuous = model.is_continuous || top_.text("problem/continuous") == "true";
    question.step = top_.number("problem/step");
    if (question.step && *question.step <= 0) throw InputError("the step must be above 0");
    for (const Entry& entry : entries_) {
      // Only a removal has no amount.
      if (entry.change.amount || model.removes()) continue;
      refuse_input("element {} of the plan has no \"{}\"; add it", entry.change.element,
                   model.words.change);
    }
  }

  /// How an entry differs from its element in the file, to follow "Element 3 of the plan".
  std::optional<std::string> find_misfit(const Problem& problem, const WrittenNumbers& written,
                                         std::size_t index) const {
    const Element element = entries_[index].change.element;
    const auto& weight = entries_[index].weight;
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
      if (!saved.empty() && !own[key].empty() && !is_name(saved, own[key]))
        return differs(name_keys[key], saved, own[key]);
    }
    if (!weight || stands_for(*weight, problem.weight(element)) ||
        stands_for(*weight, written.weight(element)))
      return std::nullopt;
    return differs("weight", lossless(*weight), lossless(problem.weight(element)));
  }

  bool has_lightest_base(const Recomputed& found, const Problem& problem) const {
    return base_.back() < problem.size() &&
           std::ranges::adjacent_find(base_, std::greater_equal()) == base_.end() &&
           is_lightest_base(problem, base_, found, true);
  }

  static bool is_name(std::string_view saved, std::string_view own) {
    if (saved == valid_utf8(own)) return true;
    std::string composed(saved);
    read::compose_accents(composed);
    return composed == own;
  }

  void check_parts(const Recomputed& found, Verdict& verdict) const {
    if (parts_.empty()) return;
    const Network& network = about(verdict.problem).network();
    const auto is_part = [&](const auto& names, const auto& nodes) {
      return std::ranges::equal(names, nodes, is_name, {},
                                [&](std::uint32_t node) { return network.nodes.name(node); });
    };
    if (!std::ranges::equal(parts_, network.without(found.removed).parts, is_part))
      add_fault(verdict, Check::claim, "The saved parts are not those that the cut leaves.");
  }

  /// Only a solver can prove a bound, but the plan can refute it, and the status must follow.
  /// `gain` is what a budget's bound is on.
  void check_status(const Rational& gain, const Recomputed& found, Verdict& verdict) const {
    const auto status = top_.text("status");
    const auto& goal = question.goal;
    if (!found.has_weight() && !question.model->is_cut() &&
        (!goal || goal->kind == Goal::Kind::budget || goal->kind == Goal::Kind::most)) {
      if (goal && status && status != "unbounded")
        add_fault(verdict, Check::claim, "The saved status is '{}', but the plan lowers the rank.",
                  *status);
      return;
    }
    if (status == "infeasible" || status == "unbounded") {
      return add_fault(verdict, Check::goal, "The saved result is {}, so it has no plan.", *status);
    }
    if (!goal) return;
    const Figure figure(top_, "bound");
    if (!figure.value()) {
      if (status == "optimal")
        add_fault(verdict, Check::claim, "The saved status is 'optimal', but there is no bound.");
      return;
    }
    const Rational& bound = *figure.value();
    const bool is_budget = goal->kind == Goal::Kind::budget;
    const Rational& value = is_budget ? gain : found.cost;
    const std::string_view measure = verdict.parts ? "number of parts" : question.model->words.gain;
    const std::string facts =
        fmt::format("the plan's {} is {} and its bound {}", is_budget ? measure : "cost",
                    lossless(value), lossless(figure.contradiction(bound).value_or(bound)));
    if (figure.contradiction(bound) || (is_budget ? value > bound : value < bound)) {
      add_fault(verdict, Check::claim, "The saved bound is wrong: {}.", facts);
    } else if (status && status != (value == bound ? "optimal" : "feasible")) {
      add_fault(verdict, Check::claim, "The saved status is '{}', but {}.", *status, facts);
    }
  }

  /// That no attack is worse takes a solver to prove, but the saved one can refute it.
  void check_protection_status(const Rational& gain, const Recomputed& found,
                               Verdict& verdict) const {
    const auto most = Figure(top_, "increase").value();
    const auto bound = Figure(top_, "bound").value();
    const auto status = top_.text("status");
    if (most && (!found.has_weight() || gain > *most)) {
      add_fault(verdict, Check::claim, "The saved increase is {}, but the saved attack does more.",
                lossless(*most));
    } else if (most && bound > most) {
      add_fault(verdict, Check::claim, "The saved bound is wrong: the plan does better.");
    } else if (status && ((status == "optimal") != (most && bound == most) ||
                          (status == "unbounded" && found.has_weight()))) {
      add_fault(verdict, Check::claim,
                "The saved status is '{}', which its figures do not bear out.", *status);
    }
  }

  FlatJson top_;
  /// Whether its entries came from an array "plan", or from a cut's "elements".
  bool has_plan_ = false;
  bool has_elements_ = false;
  /// A cut's parts, with the names of their nodes.
  std::vector<std::vector<std::string>> parts_;
  /// The lightest base after the plan, if it names one.
  Elements base_;
  std::deque<Entry> entries_;
  /// For each of `name_keys`, a cell for each entry.
  std::vector<Column> names_;
  std::vector<std::string> contradictions_;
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
  refuse_input("{} is {}, which is not a number", path, shown(*written));
}

std::unique_ptr<PlanFile> parse_json_plan(std::string_view bytes, const std::string& name,
                                          const ReadLimits& limits) {
  return read::naming_file(name, [&] { return std::make_unique<JsonPlan>(bytes, limits); });
}

}  // namespace matlift
