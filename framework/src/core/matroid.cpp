#include <fmt/format.h>

#include <matlift/core/detail/library_matroid.hpp>
#include <matlift/core/errors.hpp>
#include <matlift/core/matroid.hpp>

namespace matlift {

bool Matroid::is_independent(std::initializer_list<Element> set) const {
  const ElementSpan elements(set.begin(), set.size());
  detail::require_elements(*this, elements);
  return is_independent(elements);
}

bool detail::is_trusted(const Matroid& matroid) {
  const auto* ours = dynamic_cast<const LibraryMatroid*>(&matroid);
  return ours != nullptr && ours->is_trusted();
}

bool detail::is_withheld(const Matroid& matroid, std::string_view capability_name) {
  const auto* ours = dynamic_cast<const LibraryMatroid*>(&matroid);
  return ours != nullptr && ours->withholds(capability_name);
}

void detail::require_elements(const Matroid& matroid, ElementSpan first, ElementSpan second) {
  if (first.empty() && second.empty()) return;
  std::vector<bool> is_given(matroid.size(), false);
  for (const ElementSpan list : {first, second}) {
    for (const Element element : list) {
      if (element >= is_given.size()) {
        throw InputError(fmt::format("there is no element {}; the matroid has {}, numbered from 0",
                                     element, is_given.size()));
      }
      if (is_given[element]) {
        throw InputError(fmt::format("element {} is given twice; give each once", element));
      }
      is_given[element] = true;
    }
  }
}

}  // namespace matlift
