#include "write/elements/fields.hpp"

#include <algorithm>

#include "write/csv_writer.hpp"

namespace matlift {

Field Field::flag(std::string_view name, std::vector<bool> values) {
  return {std::string(name), Type::boolean,
          [values = std::move(values)](Element element) { return values[element] ? "1" : "0"; }};
}

std::string name_beside(const Fields& fields, const Problem& problem, const InputColumn& column) {
  std::string name = column.name();
  if (std::ranges::count(fields, name, &Field::name) == 0) return name;
  do {
    name.insert(0, "input_");
  } while (about(problem).input.table.find(name) != nullptr);
  return name;
}

void write_csv(Output& out, const Problem& problem, const Fields& fields) {
  const std::vector<InputColumn> columns = input_columns(problem);
  CsvWriter csv(out);
  for (const InputColumn& column : columns) csv.text(name_beside(fields, problem, column));
  for (const Field& field : fields) csv.text(field.name);
  csv.end_row();
  for (Element element = 0; element < problem.size(); ++element) {
    for (const InputColumn& column : columns) csv.text(column.cell(element));
    for (const Field& field : fields) csv.text(field.value(element));
    csv.end_row();
  }
}

}  // namespace matlift
