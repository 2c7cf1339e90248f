/// Python's columns to the library's.
#pragma once

#include <array>
#include <charconv>
#include <cmath>
#include <span>

#include "values.hpp"

namespace matlift::python {

template <class Number>
std::string digits_of(Number number) {
  std::array<char, 32> text{};
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), number).ptr};
}

/// The commonest types are spelt here, which is several times quicker than `spell`.
inline std::string to_cell(py::handle value, const py::object& spell) {
  if (PyUnicode_CheckExact(value.ptr())) return py::reinterpret_borrow<py::str>(value);
  if (PyFloat_CheckExact(value.ptr())) {
    const double number = PyFloat_AS_DOUBLE(value.ptr());
    if (std::abs(number) < 0x1p53 && number == std::trunc(number))
      return digits_of(static_cast<std::int64_t>(number));
    return std::isnan(number) ? "" : digits_of(number);
  }
  if (PyLong_CheckExact(value.ptr())) {
    int overflow = 0;
    const long long number = PyLong_AsLongLongAndOverflow(value.ptr(), &overflow);
    if (overflow == 0) return digits_of(number);
  }
  return value.is_none() || value.ptr() == Py_Ellipsis ? "" : std::string(py::str(spell(value)));
}

/// `cells` is a list, or a contiguous buffer of 64-bit floats or integers.
inline ColumnData to_column(const std::string& name, py::handle cells) {
  if (py::isinstance<py::list>(cells)) {
    const py::object spell = py::module_::import("matlift._text").attr("spell");
    std::vector<std::string> texts;
    texts.reserve(py::len(cells));
    for (const py::handle cell : cells) texts.push_back(to_cell(cell, spell));
    return {name, texts};
  }
  const py::buffer_info block = py::reinterpret_borrow<py::buffer>(cells).request();
  const auto size = static_cast<std::size_t>(block.size);
  const py::gil_scoped_release released;
  if (block.format == "d") return {name, std::span(static_cast<const double*>(block.ptr), size)};
  return {name, std::span(static_cast<const std::int64_t*>(block.ptr), size)};
}

inline std::vector<ColumnData> to_columns(const py::dict& columns) {
  std::vector<ColumnData> all;
  all.reserve(columns.size());
  for (const auto& [name, cells] : columns) all.push_back(to_column(py::str(name), cells));
  return all;
}

}  // namespace matlift::python
