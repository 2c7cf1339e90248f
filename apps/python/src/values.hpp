/// C++ values to plain Python data and back.
#pragma once

#include <charconv>
#include <cmath>
#include <cstring>
#include <optional>
#include <set>
#include <string>
#include <type_traits>
#include <vector>

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "records.hpp"

namespace matlift::python {

namespace py = pybind11;

template <class T, template <class...> class Template>
inline constexpr bool is_a = false;
template <template <class...> class Template, class... Arguments>
inline constexpr bool is_a<Template<Arguments...>, Template> = true;

/// A list whose items cross as one block of bytes.
template <class T>
concept Block = is_a<T, std::vector> && std::is_trivially_copyable_v<typename T::value_type>;

template <class T>
concept Record = requires(T& value) {
  Fields<T>::each(value, [](const char*, auto&) {});
};

/// Takes over a new reference, or throws the error that its absence stands for.
inline py::object own(PyObject* made) {
  if (made == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::object>(made);
}

inline py::object to_str(std::string_view text) {
  return own(PyUnicode_DecodeUTF8(text.data(), std::ssize(text), "replace"));
}

inline py::object to_fraction(const Rational& value) {
  // Never released, since Python may be gone by the time statics are destroyed.
  static py::handle fraction;
  if (!fraction) fraction = py::object(py::module_::import("fractions").attr("Fraction")).release();
  const auto whole = [](const Rational& part) {
    return own(PyLong_FromString(part.to_string().c_str(), nullptr, 10));
  };
  return value.is_whole() ? fraction(whole(value))
                          : fraction(whole(value.numerator()), whole(value.denominator()));
}

template <class T>
py::object to_python(const T& value) {
  if constexpr (std::is_same_v<T, Rational>) {
    return to_fraction(value);
  } else if constexpr (std::is_convertible_v<T, std::string_view>) {
    return to_str(value);
  } else if constexpr (std::is_same_v<T, const Model*>) {
    return to_str(value->name);
  } else if constexpr (std::is_enum_v<T>) {
    return to_str(names_of<T>.at(static_cast<std::size_t>(value)));
  } else if constexpr (is_a<T, std::optional>) {
    return value ? to_python(*value) : py::none();
  } else if constexpr (Block<T>) {
    return py::bytes(reinterpret_cast<const char*>(value.data()), value.size() * sizeof value[0]);
  } else if constexpr (is_a<T, std::vector>) {
    py::list items;
    for (const auto& item : value) items.append(to_python(item));
    return items;
  } else if constexpr (Record<T>) {
    py::dict fields;
    Fields<T>::each(value, [&](const char* name, auto& field) { fields[name] = to_python(field); });
    return fields;
  } else {
    return py::cast(value);
  }
}

/// A record keeps the fields that `source` leaves out.
template <class T>
void assign(T& value, py::handle source) {
  if constexpr (std::is_same_v<T, Rational>) {
    value = Rational::parse(std::string(py::str(source))).value();
  } else if constexpr (std::is_same_v<T, std::string_view>) {
    static std::set<std::string> kept;  // Only the few names of the capabilities come here.
    value = *kept.insert(source.cast<std::string>()).first;
  } else if constexpr (std::is_same_v<T, const Model*>) {
    value = &model_of(source.cast<std::string>());
  } else if constexpr (std::is_enum_v<T>) {
    const auto found = std::ranges::find(names_of<T>, source.cast<std::string>());
    value = static_cast<T>(found - names_of<T>.begin());
  } else if constexpr (is_a<T, std::optional>) {
    value.reset();
    if (source.is_none()) return;
    value = typename T::value_type{};
    assign(*value, source);
  } else if constexpr (Block<T>) {
    const auto bytes = source.cast<std::string_view>();
    value.resize(bytes.size() / sizeof value[0]);
    if (!bytes.empty()) std::memcpy(static_cast<void*>(value.data()), bytes.data(), bytes.size());
  } else if constexpr (is_a<T, std::vector>) {
    value.clear();
    for (const py::handle item : source) assign(value.emplace_back(), item);
  } else if constexpr (Record<T>) {
    Fields<T>::each(value, [&](const char* name, auto& field) {
      if (source.contains(name)) assign(field, source[name]);
    });
  } else {
    value = source.cast<T>();
  }
}

template <class T>
T from_python(py::handle source) {
  T value{};
  assign(value, source);
  return value;
}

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
