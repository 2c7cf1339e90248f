/// The framework in one header. Each matroid has its own, such as graphic/boost_graph.hpp.
#pragma once

#include <matlift/analysis/common_bases.hpp>
#include <matlift/analysis/coverage.hpp>
#include <matlift/analysis/critical.hpp>
#include <matlift/analysis/curve.hpp>
#include <matlift/analysis/interdict.hpp>
#include <matlift/analysis/lightest_base.hpp>
#include <matlift/analysis/losses.hpp>
#include <matlift/analysis/protect.hpp>
#include <matlift/analysis/sensitivity.hpp>
#include <matlift/analysis/solve.hpp>
#include <matlift/analysis/strength.hpp>
#include <matlift/core/capabilities.hpp>
#include <matlift/core/errors.hpp>
#include <matlift/matroid/constructions.hpp>
#include <matlift/matroid/operations.hpp>
#include <matlift/solvers/common_bases.hpp>
#include <matlift/solvers/exact.hpp>
#include <matlift/solvers/exchange.hpp>
#include <matlift/solvers/interdictors.hpp>
#include <matlift/solvers/lift.hpp>
#include <matlift/solvers/solve.hpp>
#include <matlift/solvers/sweep.hpp>

#if __has_include(<fmt/format.h>)
#include <matlift/core/format.hpp>
#endif
