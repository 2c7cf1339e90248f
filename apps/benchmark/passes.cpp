// What each pass after the paper's rounding is worth: the default solver, with one switched off.
#include <algorithm>
#include <array>
#include <fstream>
#include <iterator>
#include <sstream>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <matlift/analysis/solve.hpp>

#include "benchmarks.hpp"
#include "expected_rows.hpp"
#include "generators/families.hpp"
#include "generators/network_instance.hpp"
#include "matroid_rows.hpp"
#include "measure.hpp"
#include "problem/problem_data.hpp"
#include "solve_file.hpp"
#include "solvers/rounding.hpp"
#include "solvers/whole/trim.hpp"

namespace matlift::bench {
namespace {

const std::filesystem::path known_answers = "tests/known_answers";

WholeSettings without(WholeSettings settings, Pass pass) {
  settings.passes.reset(static_cast<std::size_t>(pass));
  return settings;
}

/// One row of the table. It is a solver so that its goals come as a solver's do.
class Tally final : public Solver {
 public:
  void add(const Instance& instance, const Goal& goal) { matlift::solve(instance, goal, *this); }

  void print(const std::string& name) const {
    fmt::print("| {} | {} | {} | {} |", name, questions_, paper_gaps_, gaps_);
    for (const auto& [count, most] : widened_) {
      fmt::print(" {} |", count == 0 ? "0" : fmt::format("{}, {:.2g}%", count, 100 * most));
    }
    fmt::print("\n");
  }

  Solution solve(const Instance& instance, const Goal& goal, Observer& observer) const override {
    const Bracket bracket = search_price(instance, goal, observer);
    const auto gap = [&](const WholeSettings& settings) {
      Solution solution = answer_from(instance, goal, bracket, settings, observer);
      const Totals totals = totals_of(instance, std::move(solution.plan.lo));
      const Rational value = goal.kind == Goal::Kind::budget ? totals.increase : totals.cost;
      const auto [low, high] = std::minmax(value, solution.bound);
      return low == high ? 0 : (1 - low / high).to_double();
    };
    ++questions_;
    if (gap({.passes = 0}) > 0) {
      ++paper_gaps_;
      const double usual = gap({});
      gaps_ += usual > 0 ? 1 : 0;
      const WholeSettings quick = without(without({}, Pass::local_search), Pass::proof);
      const double quick_gap = gap(quick);
      for (std::size_t index = 0; index < pass_names.size(); ++index) {
        // The slow passes are run again only if they would start from a plan of another value.
        const auto pass = static_cast<Pass>(index);
        if (quick.has(pass) && gap(without(quick, pass)) == quick_gap) continue;
        const double wider = gap(without({}, pass)) - usual;
        if (wider <= 0) continue;
        widened_[index] = {widened_[index].first + 1, std::max(widened_[index].second, wider)};
      }
    }
    return answer_from(instance, goal, bracket, {.passes = 0}, observer);
  }

 private:
  mutable int questions_ = 0;
  mutable int paper_gaps_ = 0;
  mutable int gaps_ = 0;
  /// For each pass, how many gaps are wider without it, and by how much at most.
  mutable std::array<std::pair<int, double>, pass_names.size()> widened_ = {};
};

void add_question(Tally& tally, Arguments words) {
  Question question = parse_question(words);
  const Problem problem = question.flags.load();
  tally.add(data_of(problem).instance, data_of(problem).units().to_instance(question.goal));
}

void add_known_answers(Tally& tally) {
  for (const char* name : {"graphic", "graphic-gap", "cuts", "matroids", "matroids-gap"}) {
    std::ifstream lines(known_answers / "cases" / fmt::format("{}.jsonl", name));
    for (std::string line; std::getline(lines, line);) {
      const nlohmann::json known = nlohmann::json::parse(line);
      const ScratchFile file("case.csv");
      std::ofstream(file.path) << known["table"].get<std::string>();
      std::vector<std::string> words{
          file.path, "--matroid", known["matroid"],
          fmt::format("--{}={}", known["goal"].get<std::string>(), known["amount"].dump())};
      for (const auto& [key, value] : known["params"].items()) {
        words.push_back(fmt::format("--param={}={}", key,
                                    value.is_string() ? value.get<std::string>() : value.dump()));
      }
      add_question(tally, words);
    }
  }
}

void add_networks(Tally& tally, const std::filesystem::path& folder) {
  for (const ExpectedRow& row : read_expected(known_answers / "cases/proofs.tsv")) {
    std::istringstream text(row.at("question"));
    std::vector<std::string> words(std::istream_iterator<std::string>(text), {});
    if (std::exchange(words[0], folder / row.at("file")) == "solve") {
      add_question(tally, words);
      continue;
    }
    const std::vector<std::string> reading{words[0], "--budget=0"};
    const Problem cuts = read_as(parse_question(reading).flags.load(), Reading::cuts);
    const Wide parts = std::ssize(cuts->network().without({}).parts);
    tally.add(cuts->instance, Goal::increase(std::stoi(words.back()) - parts));
  }
}

void add_families(Tally& tally, const std::string& edges) {
  for (const char* table : {"expected.tsv", "hard.tsv"}) {
    for (const ExpectedRow& row : read_expected(known_answers / "families" / table)) {
      if (row.at("edges") != edges) continue;
      tally.add(
          generators::to_instance(generators::make_family(row.at("family"), std::stoul(edges))),
          Goal::budget(Rational::parse(row.at("budget")).value()));
    }
  }
}

/// No family's row asks for part of one cut through a small graph, where gaps are widest.
void add_cuts(Tally& tally) {
  for (const char* family : {"flat", "regular", "torus"}) {
    generators::Network network = generators::make_family(family, 600);
    for (generators::Network::Edge& edge : network.edges) edge.weight = 0;
    for (const int gain : {10, 60})
      tally.add(generators::to_instance(network), Goal::increase(gain));
  }
}

}  // namespace

bool passes(Arguments arguments) {
  if (arguments.empty()) {
    throw InputError(
        "give any of: known, cuts, matroids, a number of edges, or the folder around the public "
        "networks");
  }
  fmt::print("| questions | count | gaps after step 3 | gaps at the end | {} |\n|---|",
             fmt::join(pass_names, " | "));
  for (std::size_t column = 0; column < 3 + pass_names.size(); ++column) fmt::print("--:|");
  fmt::print("\n");
  for (const std::string& name : arguments) {
    Tally tally;
    if (name == "known") {
      add_known_answers(tally);
    } else if (name == "cuts") {
      add_cuts(tally);
    } else if (name == "matroids") {
      for_each_matroid_row(
          [&](const Instance& instance, const Goal& goal) { tally.add(instance, goal); });
    } else if (std::filesystem::is_directory(name)) {
      add_networks(tally, name);
    } else {
      add_families(tally, name);
    }
    tally.print(name);
  }
  return true;
}

}  // namespace matlift::bench
