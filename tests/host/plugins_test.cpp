#include <cstdlib>
#include <fstream>

#include <matlift/host/check.hpp>
#include <matlift/plugin/abi.h>

#include "host/module.hpp"
#include "plugin/fixtures.hpp"
#include "plugin/values.hpp"

namespace matlift::test {
namespace {

namespace fs = std::filesystem;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

std::filesystem::path test_module(const std::string& name) {
  return std::filesystem::path(TEST_MODULES) / (name + ".so");
}

/// Without the built-in plugins, whose place is given as a folder that has none.
Plugins load(const std::vector<fs::path>& modules, const std::string& plugin_path = "") {
  setenv("MATLIFT_PLUGIN_PATH", plugin_path.c_str(), 1);
  return Plugins(modules, fs::path(TEST_MODULES).parent_path());
}

std::string load_failure(const std::vector<fs::path>& modules) {
  return message_of<PluginError>([&] { load(modules); });
}

class Loader : public testing::Test {
 protected:
  void SetUp() override {
    std::string name = testing::TempDir() + "matlift-XXXXXX";
    ASSERT_NE(mkdtemp(name.data()), nullptr);
    folder_ = fs::canonical(name);
  }
  void TearDown() override {
    unsetenv("MATLIFT_PLUGIN_PATH");
    fs::current_path(start_);
    fs::remove_all(folder_);
  }

  const fs::path& folder() const { return folder_; }
  fs::path copy(const std::string& module, const std::string& name) const {
    fs::copy_file(test_module(module), folder_ / name);
    return folder_ / name;
  }

 private:
  fs::path start_ = fs::current_path();
  fs::path folder_;
};

TEST_F(Loader, SaysWhyAModuleCannotBeLoaded) {
  std::ofstream(folder() / "text.so") << std::string(200, 'x');
  fs::resize_file(copy("frozen_matroid", "short.so"), 3000);
  const std::vector<std::pair<fs::path, std::string>> cases = {
      {folder() / "absent.so", "there is no such file"},
      {folder() / "text.so", "it is not a library that this system can load (invalid ELF header)"},
      {folder() / "short.so", "the file is cut short"},
      {test_module("missing_symbol"), "undefined symbol: defined_nowhere"},
      {test_module("no_entry"), "does not export matlift_entry"},
      {test_module("wrong_abi"), "built for plugin ABI 99, and this program has ABI 1"}};
  for (const auto& [module, cause] : cases) {
    EXPECT_THAT(load_failure({module}), AllOf(HasSubstr(module.filename()), HasSubstr(cause)));
  }
}

TEST_F(Loader, RefusesAnEmptyFolderOrPath) {
  EXPECT_THAT(load_failure({folder()}), HasSubstr("holds no plugins"));
  EXPECT_THAT(load_failure({""}), HasSubstr("is not the path of a plugin"));
}

TEST_F(Loader, RefusesTwoRequiredPluginsOfOneName) {
  EXPECT_THAT(load_failure({copy("frozen_matroid", "a.so"), copy("frozen_matroid", "b.so")}),
              AllOf(HasSubstr("b.so: the name 'colours' is taken by"), HasSubstr("a.so")));
}

TEST_F(Loader, PrefersTheEarlierPlaceAndWarns) {
  const fs::path mine = copy("frozen_matroid", "mine.so");
  const Plugins plugins = load({mine}, test_module("frozen_matroid"));
  EXPECT_EQ(plugins.matroid("colours").path, mine);
  EXPECT_THAT(plugins.warnings(), ElementsAre(HasSubstr("is taken by")));
}

TEST_F(Loader, LoadsOneFileOnceHoweverItIsReached) {
  fs::create_symlink(copy("frozen_matroid", "a.so"), folder() / "link.so");
  fs::current_path(folder());
  const Plugins plugins = load({"a.so", folder()}, ".");
  EXPECT_EQ(plugins.all().size(), 1);
  EXPECT_THAT(plugins.warnings(), IsEmpty());
}

TEST_F(Loader, ABrokenPluginOnThePathDoesNotStopTheOthers) {
  const Plugins plugins = load({}, (folder() / "absent").string() + ":" TEST_MODULES);
  EXPECT_EQ(plugins.all().size(), 2);
  EXPECT_EQ(plugins.warnings().size(), 4);
}

TEST_F(Loader, SearchesTheVariableAndTheProgramsFolderButNotTheCurrentOne) {
  copy("frozen_matroid", "here.so");
  fs::current_path(folder());
  setenv("MATLIFT_PLUGIN_PATH", (":" + test_module("frozen_solver").string() + "::").c_str(), 1);
  const Plugins plugins;
  EXPECT_NO_THROW(plugins.solver("echo"));
  EXPECT_NO_THROW(plugins.matroid("graphic"));
  EXPECT_THROW(plugins.matroid("colours"), InputError);
}

TEST(Names, AnUnknownOneGetsTheNearestAndTheList) {
  const Plugins plugins;
  EXPECT_THAT(message_of<InputError>([&] { plugins.solver("Swepe"); }),
              AllOf(HasSubstr("did you mean 'sweep'?"), HasSubstr("exchange, lift and sweep")));
  EXPECT_THAT(message_of<InputError>([&] { plugins.solver("annealing"); }),
              testing::Not(HasSubstr("did you mean")));
  EXPECT_THAT(message_of<InputError>([&] { plugins.matroid("lift"); }),
              HasSubstr("use --solver lift"));
}

TEST(Descriptor, FaultsAreRefused) {
  const Plugins plugins = load({test_module("frozen_matroid")});
  const auto failure = [&](const std::function<void(matlift_plugin&)>& change) {
    matlift_plugin descriptor = plugin::read_sized(plugins.all().front().descriptor);
    change(descriptor);
    return message_of<PluginError>([&] { host::read_descriptor(&descriptor); });
  };
  const std::vector<matlift_parameter_info> twice(2, {"key", nullptr, nullptr});
  EXPECT_THROW(host::read_descriptor(nullptr), PluginError);
  EXPECT_THAT(failure([](auto& plugin) { plugin.struct_size = 16; }), HasSubstr("too short"));
  EXPECT_THAT(failure([](auto& plugin) { plugin.name = "a.b"; }), HasSubstr("cannot name"));
  EXPECT_THAT(failure([](auto& plugin) { plugin.name = nullptr; }), HasSubstr("cannot name"));
  EXPECT_THAT(failure([](auto& plugin) { plugin.make_matroid = nullptr; }), HasSubstr("factory"));
  EXPECT_THAT(failure([](auto& plugin) { plugin.columns = nullptr; }), HasSubstr("lists none"));
  EXPECT_THAT(failure([&](auto& plugin) {
                plugin.parameters = twice.data();
                plugin.parameter_count = twice.size();
              }),
              HasSubstr("'key' twice"));
}

TEST(Descriptor, MayBeLongerThanOurs) {
  const Plugins plugins = load({test_module("frozen_matroid")});
  struct {
    matlift_plugin known;
    std::int64_t later;
  } newer{plugin::read_sized(plugins.all().front().descriptor), -1};
  newer.known.struct_size = sizeof newer;
  EXPECT_EQ(host::read_descriptor(&newer.known).name, "colours");
}

class FrozenAbi : public testing::Test {
 protected:
  const Plugins plugins = load({test_module("frozen_matroid"), test_module("frozen_solver")});
  const host::Selection selection{plugins.matroid("colours"), &plugins.solver("echo"), {}};
};

TEST_F(FrozenAbi, TheDescriptorIsRead) {
  const Plugin& plugin = selection.matroid();
  EXPECT_EQ(plugin.summary, "no colour twice");
  EXPECT_EQ(plugin.columns.at(0).help, "a letter");
  EXPECT_EQ(plugin.parameters.at(0).default_value, "z");
  EXPECT_EQ(plugin.parameters.at(0).help, "the colour of loops");
}

TEST_F(FrozenAbi, EveryCapabilityWorks) {
  const auto matroid = selection.make_matroid(
      Table({Column("colour", {"a", "b", "a", "z", "c", "b", "a", "d", "d"})}));
  EXPECT_TRUE(matroid->is_independent(Elements{0, 1}));
  EXPECT_FALSE(matroid->is_independent(Elements{3}));
  Recorder observer;
  for (const check::Outcome& outcome : check::check_matroid(*matroid, {}, observer).outcomes) {
    const bool is_newer = outcome.name == "swaps";
    EXPECT_EQ(to_string(outcome.status), is_newer ? "not-offered" : "passed") << outcome.name;
  }
  observer.stop = true;
  EXPECT_THROW(capability<SweepCapability>(*matroid)->sweep({}, {}, observer), Stopped);
}

TEST_F(FrozenAbi, ABadCellKeepsItsRowAndMessage) {
  const auto make = [&] { selection.make_matroid(Table({Column("colour", {"a", "red"})})); };
  EXPECT_EQ(row_of(make), 1);
  EXPECT_EQ(message_of<InputError>(make), "expected one small letter");
}

TEST_F(FrozenAbi, EveryFieldOfASolveCrosses) {
  const auto matroid = selection.make_matroid(Table({Column("colour", {"a", "b"})}));
  const Instance instance(matroid, {3, 4}, {1, 2}, {no_limit, 9});
  Recorder observer;
  observer.stop = true;
  const Solution solution =
      selection.make_solver()->solve(instance, Goal::increase({11, 2}).continuously(), observer);
  EXPECT_TRUE(solution.plan.lo == (Raises{3, 4}));
  EXPECT_TRUE(solution.plan.hi == (Raises{Wide{1} << 64, (Wide{2} << 64) + 9}));
  EXPECT_EQ(solution.plan.share, Rational(1, 3));
  EXPECT_EQ(solution.bound, Rational(11, 2));
  EXPECT_EQ(solution.price, Rational(7));
  EXPECT_EQ(solution.guarantee.kind, Guarantee::Kind::ratio);
  EXPECT_EQ(solution.guarantee.ratio, Rational(5, 4));
  EXPECT_TRUE(solution.stopped);

  ASSERT_THAT(observer.stages, ElementsAre("echo"));
  const Progress& progress = observer.progress.front();
  EXPECT_TRUE(progress.count == 1 && progress.low == Rational(1, 2) && !progress.high);
  const Lift& lift = observer.lifts.at(0);
  EXPECT_THAT(lift.set, ElementsAre(0, 1));
  EXPECT_TRUE(lift.coverage == 1 && !lift.tolerance);
  EXPECT_TRUE(lift.inc_cost == 2 && lift.amount == 3 && lift.balance == 4);
}

TEST_F(FrozenAbi, ACSolverPassesOnTheMatroidsFailure) {
  const Tampering tampering{.independent = [](auto&&...) { throw std::runtime_error("oops"); }};
  const std::vector<std::int64_t> ones(7, 1);
  const Instance instance = Instance::view(across(tampered(kite(), tampering)), ones, ones, ones);
  Observer observer;
  EXPECT_EQ(message_of<PluginError>(
                [&] { selection.make_solver()->solve(instance, Goal::budget(1), observer); }),
            "matroid plugin 'sample' failed: oops");
}

}  // namespace
}  // namespace matlift::test
