/// matlift._core: the library's public API as functions over plain data. _core.pyi has their types.
#include <algorithm>
#include <variant>

#include <matlift/problem/parts.hpp>

#include "callbacks.hpp"

namespace matlift::python {
namespace {

std::string as_keyword(std::string_view name, std::string_view value) {
  if (name == "no-header") return "header=False";
  if (name == "keep-connected") return "keep_connected=True";
  if (name == "output") return "save()";
  std::string keyword(name);
  std::ranges::replace(keyword, '-', '_');
  if (name == "param" || name == "plugin") keyword += 's';
  if (value.empty()) return '`' + keyword + '`';
  const bool is_literal = value.front() == '\'' || Rational::parse(value);
  const std::string quote = is_literal ? "" : "'";
  return keyword + '=' + quote + std::string(value) + quote;
}

ProblemOptions to_options(const py::dict& given) {
  auto options = from_python<ProblemOptions>(given);
  options.spelling = as_keyword;
  for (const auto& [name, text] : std::exchange(options.as_typed, {})) {
    try {
      options.set(name, text);
    } catch (const InputError& error) {
      throw InputError(as_keyword(name, "") + ": " + error.what());
    }
  }
  if (given.contains("own")) options.own_matroid = std::make_shared<PythonMatroid>(given["own"]);
  return options;
}

template <class Item>
py::list list_of(std::size_t count, const Item& item) {
  py::list items;
  for (Element index = 0; index < count; ++index) items.append(item(index));
  return items;
}

void bind_plugins(py::module_& module) {
  py::class_<Plugins>(module, "Plugins")
      .def(py::init([](const std::vector<std::string>& paths, const std::string& built_in) {
        return Plugins({paths.begin(), paths.end()}, built_in);
      }))
      .def("declared_by", [](const Plugins& plugins, const std::string& name) {
        py::list columns;
        py::list parameters;
        for (const Plugin& plugin : plugins.all()) {
          if (plugin.name != name) continue;
          for (const auto& column : plugin.columns) columns.append(column.name);
          for (const auto& parameter : plugin.parameters) parameters.append(parameter.name);
        }
        return py::make_tuple(columns, parameters);
      });
}

void bind_problem(py::module_& module) {
  const auto from_file = [](const std::string& path, const std::optional<std::string>& bytes,
                            const py::dict& given, const Plugins& plugins) {
    const ProblemOptions options = to_options(given);
    return without_gil([&] {
      return bytes ? Problem::from_bytes(*bytes, path, options, plugins)
                   : Problem::from_file(path, options, plugins);
    });
  };
  const auto from_columns = [](const py::dict& edges, const py::dict& nodes, const py::dict& given,
                               const Plugins& plugins) {
    const ProblemOptions options = to_options(given);
    const auto columns = to_columns(edges);
    const auto declared = to_columns(nodes);
    return without_gil([&] { return Problem::from_columns(columns, options, plugins, declared); });
  };
  const auto with = [](const Problem& problem, const py::dict& given, const py::dict& numbers) {
    const ProblemOptions options = to_options(given);
    const auto columns = to_columns(numbers);
    return without_gil([&] { return problem.with(options, columns); });
  };
  const auto cells = [](const Problem& problem, const std::string& role) {
    return list_of(problem.size(), [&](Element element) {
      const std::optional<Rational> number = role == "weight" ? problem.weight(element)
                                             : role == "cost" ? problem.cost(element)
                                                              : problem.limit(element);
      return to_str(number ? Source(*number).text() : "");
    });
  };
  py::class_<Problem>(module, "Problem")
      .def_static("from_file", from_file)
      .def_static("from_columns", from_columns)
      .def("with_options", with)
      .def("with_nodes",
           [](const Problem& it, const py::dict& nodes, const std::string& load) {
             return it.with_nodes(to_columns(nodes), load);
           })
      .def("__len__", &Problem::size)
      .def("is_network", &Problem::is_network)
      .def("warnings", [](const Problem& problem) { return to_python(problem.warnings()); })
      .def("notes", [](const Problem& problem) { return to_python(problem.notes()); })
      .def("weight", [](const Problem& it, Element at) { return to_python(it.weight(at)); })
      .def("node_name", [](const Problem& it, std::size_t at) { return to_str(it.node_name(at)); })
      .def("elements_of_rows", [](const Problem& it) { return to_python(it.elements_of_rows()); })
      .def("rows_of_elements", [](const Problem& it) { return to_python(it.rows_of_elements()); })
      .def("rows_of_parts", [](const Problem& it) { return to_python(rows_of_parts(it)); })
      .def("out_of_reach", [](const Problem& it) { return to_python(it.out_of_reach()); })
      .def("cell_of_part", &cell_of_part)
      .def("with_parts_as_rows",
           [](const Problem& it) { return without_gil([&] { return with_parts_as_rows(it); }); })
      .def("cells", cells)
      .def("ends", [](const Problem& problem) {
        return list_of(problem.size(), [&](Element edge) {
          return py::make_tuple(to_str(problem.source(edge)), to_str(problem.target(edge)));
        });
      });
}

/// An answer of the library's, as Python holds it.
struct Held {
  std::variant<PlanView, CurveAnswer, CriticalAnswer, SensitivityAnswer, NodeLossAnswer, Verdict,
               InfoAnswer, CheckAnswer>
      answer;

  /// The member of that name, or else all of them, for a pickle.
  py::dict members(std::string_view wanted = "") const {
    py::dict found(py::arg("kind") = answer.index());
    const auto take = [&](const char* name, const auto& member) {
      if (wanted.empty() || wanted == name) found[name] = to_python(member);
    };
    std::visit([&]<class Kind>(const Kind& it) { Fields<Kind>::each(it, take); }, answer);
    return found;
  }

  template <std::size_t kind = 0>
  static Held unpickled(const Problem& problem, const py::dict& members) {
    if constexpr (kind + 1 < std::variant_size_v<decltype(answer)>) {
      if (members["kind"].cast<std::size_t>() > kind) return unpickled<kind + 1>(problem, members);
    }
    auto made = [&] {
      if constexpr (kind == 0) return PlanView(problem, all_models().front());
      if constexpr (kind != 0) return std::variant_alternative_t<kind, decltype(answer)>(problem);
    }();
    assign(made, members);
    return {std::move(made)};
  }

  /// Hands it to `use` without the GIL. Ctrl-C ends the work that a plan's page takes.
  void as_document(const std::function<void(const Document&)>& use) const {
    Watcher watcher{py::none()};
    const auto document = [&]<class Kind>(const Kind& it) {
      if constexpr (std::is_same_v<Kind, PlanView>) {
        return Document({std::shared_ptr<void>(), &it}, {.observer = &watcher});
      } else {
        return Document(it);
      }
    };
    without_gil([&] { return use(std::visit(document, answer)), true; });
  }
};

void bind_answer(py::module_& module) {
  const auto text = [](const Held& held, py::handle name) {
    const auto format = from_python<Format>(name);
    std::string all;
    held.as_document([&](const Document& document) {
      write([&](std::string_view bytes) { all += bytes; }, document, format);
    });
    return to_str(all);
  };
  const auto changes = [](const Held& held) {
    const auto& plan = std::get<PlanView>(held.answer);
    py::dict all;
    for (const Element element : plan.changed)
      all[py::int_(element)] = to_python(plan.change(element));
    return all;
  };
  const auto margins = [](const Held& held) {
    const auto& answer = std::get<SensitivityAnswer>(held.answer);
    return list_of(answer.elements.size(), [&](std::size_t place) {
      const Margin& it = answer.elements[place];
      return py::make_tuple(it.element, it.in_base, to_python(answer.margin(it)), it.swap);
    });
  };
  const auto node_losses = [](const Held& held) {
    const auto& answer = std::get<NodeLossAnswer>(held.answer);
    return list_of(answer.nodes.size(), [&](std::size_t place) {
      const NodeLoss& it = answer.nodes[place];
      return py::make_tuple(it.node, to_python(answer.cut_off(it)), to_python(answer.change(it)));
    });
  };
  py::class_<Held>(module, "Answer")
      .def_static("unpickled", &Held::unpickled<>)
      .def("members", &Held::members, py::arg("wanted") = "")
      .def("write", text)
      .def("save",
           [](const Held& held, const std::string& path) {
             held.as_document([&](const Document& document) { save(path, document); });
           })
      .def("changes", changes)
      .def("base", [](const Held& it) { return to_python(std::get<PlanView>(it.answer).base()); })
      .def("margins", margins)
      .def("node_losses", node_losses);
}

/// Binds `question(problem, arguments..., run)`. The arguments arrive as plain data, after the
/// time limit and the callback for progress.
template <class... Arguments, class Question>
void bind_question(py::module_& module, const char* name, Question question) {
  module.def(name, [question](const Problem& problem, const py::tuple& run,
                              std::conditional_t<true, py::handle, Arguments>... given) {
    Watcher watcher(run[1]);
    const RunOptions options{run[0].cast<std::optional<double>>(), &watcher};
    return without_gil([&, ... arguments = from_python<Arguments>(given)] {
      return Held{question(problem, arguments..., options)};
    });
  });
}

SavedPlan to_plan(const std::string& plan, bool is_path) {
  const ProblemOptions options{.spelling = as_keyword};
  return is_path ? SavedPlan::from_file(plan, options) : SavedPlan::from_text(plan, options);
}

void bind_questions(py::module_& module) {
  // Every question in the table of models.
  bind_question<const Model*, Goal, SolverOptions>(
      module, "plan",
      [](auto& problem, auto* model, auto&... rest) { return model->ask(problem, rest...); });
  bind_question<const Model*, Goal, SolverOptions>(
      module, "traced",
      [](auto& problem, auto*, auto&... rest) { return PlanView(solve(problem, rest..., true)); });
  bind_question<const Model*, CurveOptions>(
      module, "curve",
      [](auto& problem, auto* model, auto&... rest) { return curve(problem, rest..., *model); });
#define CALL(function) [](const auto&... arguments) { return function(arguments...); }
  bind_question<>(module, "critical", CALL(critical));
  bind_question<>(module, "sensitivity", CALL(sensitivity));
  bind_question<>(module, "node_sensitivity", CALL(node_sensitivity));
  bind_question<check::Options>(module, "check", CALL(check_matroid));
#undef CALL
  bind_question<>(module, "info", [](auto& problem, auto&) { return info(problem); });
  bind_question<std::string, bool, std::optional<Goal>>(
      module, "verify", [](auto& problem, auto& plan, bool is_path, auto& goal, auto&) {
        return verify(problem, to_plan(plan, is_path), goal);
      });

  module.def("increase_by_share", [](const Problem& problem, py::handle given) {
    const auto share = from_python<Rational>(given);
    return to_python(without_gil([&] { return increase_by_share(problem, share); }));
  });
  module.def("direction_of", [](const std::string& model) { return model_of(model).direction; });
  module.def("options_of",
             [](const std::string& path) { return to_python(to_plan(path, true).complete()); });
}

}  // namespace

PYBIND11_MODULE(_core, module) {
  module.attr("version") = MATLIFT_VERSION;
  py::register_local_exception_translator([](std::exception_ptr thrown) {
    const auto raise = [](const char* type, const std::exception& error) {
      PyErr_SetObject(py::module_::import("matlift._errors").attr(type).ptr(),
                      to_str(error.what()).ptr());
    };
    try {
      std::rethrow_exception(std::move(thrown));
    } catch (const InputError& error) {
      raise("InputError", error);
    } catch (const PluginError& error) {
      raise("PluginError", error);
    } catch (const Stopped&) {
      PyErr_SetString(PyExc_TimeoutError, "the time_limit passed before there was an answer");
    }
  });
  bind_plugins(module);
  bind_problem(module);
  bind_answer(module);
  bind_questions(module);
}

}  // namespace matlift::python
