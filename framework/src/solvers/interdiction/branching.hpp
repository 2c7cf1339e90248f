/// The proof for dense problems: depth-first branch and bound, with a price for each node.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "solvers/interdiction/record.hpp"

namespace matlift::interdiction {

class Branching {
 public:
  /// `root` holds every plan that is better than the record's, and stays as it is from run() on.
  /// The kernels on the path hold at most `room` open entries, at some 120 bytes each. Any that do
  /// not fit are made again from the root.
  Branching(const Kernel& root, Record& record, Allowance& work, std::size_t room = 1'000'000)
      : root_(root), record_(record), work_(work), room_(room) {}

  /// Proves the record. If Exhausted cuts it short, the next call goes on from there.
  void run();

 private:
  /// A node on the way to the next one.
  struct Level {
    /// Absent when it is not needed again, or if there was no room to keep it.
    std::optional<Kernel> kernel;
    Fates fates;
    Wide bound = 0;
    /// The entry that was chosen, its element, and its fate on the way down.
    std::size_t entry = 0;
    Element element = 0;
    Fate fate = Fate::hit;
    /// Whether the plans that spare it are still to come.
    bool has_sibling = false;
    /// Of the kernels that are kept above it.
    std::size_t entries_above = 0;
  };

  std::optional<Kernel> next_kernel();
  std::optional<Survey> lower_ceiling(Kernel& kernel);
  void branch(Kernel kernel, const Survey& found);
  void back_up();

  const Kernel& root_;
  Record& record_;
  Allowance& work_;
  std::size_t room_;
  std::vector<Level> path_;
};

}  // namespace matlift::interdiction
