/// Each answer in each of its formats, from questions/. A Report becomes HTML or SVG, and Fields
/// become CSV, GraphML or GeoJSON. Both refer to their answer.
#pragma once

#include <matlift/write/write.hpp>

#include "problem/questions/outlook.hpp"
#include "write/elements/fields.hpp"
#include "write/output.hpp"
#include "write/report/report.hpp"

namespace matlift {

void write_text(Output& out, const PlanView& view);
void write_json(Output& out, const PlanView& view);
Fields fields_of(const PlanView& view);
report::Report report_of(const PlanView& view, const Outlook& outlook = {});
/// The parts' indices, by falling size.
std::vector<std::uint32_t> largest_first(const std::vector<std::vector<std::uint32_t>>& parts);
/// For each node its part, where they are numbered from 1, the largest first.
std::vector<std::uint32_t> part_numbers(const PlanView& view);

void write_text(Output& out, const CurveAnswer& answer);
void write_json(Output& out, const CurveAnswer& answer);
void write_csv(Output& out, const CurveAnswer& answer);
report::Report report_of(const CurveAnswer& answer);

void write_text(Output& out, const CriticalAnswer& answer, std::size_t most_rows);
void write_json(Output& out, const CriticalAnswer& answer);
void write_csv(Output& out, const CriticalAnswer& answer);

void write_text(Output& out, const SensitivityAnswer& answer, std::size_t most_rows);
void write_json(Output& out, const SensitivityAnswer& answer);
/// In the answer's own order.
void write_csv(Output& out, const SensitivityAnswer& answer);
Fields fields_of(const SensitivityAnswer& answer);
report::Report report_of(const SensitivityAnswer& answer);

void write_text(Output& out, const NodeLossAnswer& answer, std::size_t most_rows);
void write_json(Output& out, const NodeLossAnswer& answer);
void write_csv(Output& out, const NodeLossAnswer& answer);
report::Report report_of(const NodeLossAnswer& answer);

void write_text(Output& out, const InfoAnswer& answer);
void write_json(Output& out, const InfoAnswer& answer);
void write_text(Output& out, const CheckAnswer& answer);
void write_json(Output& out, const CheckAnswer& answer);
void write_text(Output& out, const Verdict& verdict);
void write_json(Output& out, const Verdict& verdict);
void write_text(Output& out, const Plugins& plugins, Spelling spelling);
void write_json(Output& out, const Plugins& plugins);

}  // namespace matlift
