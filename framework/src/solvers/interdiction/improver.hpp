#pragma once

#include <cstdint>

#include "solvers/interdiction/branching.hpp"
#include "solvers/interdiction/record.hpp"

namespace matlift::interdiction {

/// Improves a record by the gains of an instance's plans. The record stays valid if Stopped is
/// thrown, but the improver is then of no more use.
class Improver {
 public:
  /// Gives the record a first bound without asking whether to stop.
  Improver(Kernel whole, Record& record, Allowance& work);

  /// Does a fixed amount of work, or less. It is called once, and first.
  void estimate();
  /// Gives each of the two proofs a turn, which is twice as long as the last.
  void search();

 private:
  void narrow_to(Fates fates);
  void settle();
  bool is_content() const;
  void dive(const Survey& start, std::uint32_t passes);
  void choose_by_stakes(const Elements& plan);
  void list_plans(const Kernel& kernel, const Survey& found, Wide least_profit);
  void close_gap();

  Record& record_;
  Allowance& work_;
  /// Holds every plan that is better than the record's.
  Kernel kernel_;
  Branching branching_;
  std::uint64_t hurry_after_ = 0;
  std::uint64_t turn_ = 0;
  /// How far below the ceiling close_gap() lists next.
  Wide slack_ = 0;
};

}  // namespace matlift::interdiction
