#pragma once

#include "command_line/command.hpp"
#include "cuts/cut.hpp"

namespace matlift::app {

/// The first few elements with their costs, under a title.
void write_cut_table(Output& out, const Problem& problem, ElementSpan cut);

ExitCode write_cut(Output& out, Style style, const Problem& problem, const Partition& partition,
                   const CutAnswer& answer);

}  // namespace matlift::app
