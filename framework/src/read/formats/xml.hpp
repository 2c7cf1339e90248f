/// What the readers of XML share. Elements go by their names without a namespace prefix.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <pugixml.hpp>

#include "read/read.hpp"

namespace matlift::read {

/// A document within the limits, parsed in place: the text must outlive it. Errors are LineErrors.
class XmlDocument {
 public:
  XmlDocument(std::string& text, const ReadLimits& limits, unsigned more_options = 0);

  /// The outermost element, which must have this name.
  pugi::xml_node root(std::string_view name) const;
  std::size_t line_of(pugi::xml_node element) const { return line_at(element.offset_debug()); }
  /// Frees the tree.
  void clear() { document_.reset(); }

 private:
  std::size_t line_at(std::ptrdiff_t offset) const;

  pugi::xml_document document_;
  std::vector<std::size_t> line_ends_;
};

/// The name of the first element, found without parsing; empty if the text starts otherwise.
std::string_view root_name(std::string_view text);

bool is_named(pugi::xml_node element, std::string_view name);
/// The first such child, or an empty node.
pugi::xml_node child_named(pugi::xml_node element, std::string_view name);
std::vector<pugi::xml_node> children_named(pugi::xml_node element, std::string_view name);

/// Visits the elements below `top` in document order, without recursion, and enters those for which
/// `visit` returns true.
template <class Visit>
void walk_xml(pugi::xml_node top, const Visit& visit) {
  for (std::vector<pugi::xml_node> places{top.first_child()}; !places.empty();) {
    const pugi::xml_node element = std::exchange(places.back(), places.back().next_sibling());
    if (element.empty()) places.pop_back();
    if (!element.empty() && visit(element)) places.push_back(element.first_child());
  }
}

/// All of an element's own text, which comments and CDATA sections may cut into pieces.
std::string untrimmed_text_of(pugi::xml_node element);
std::string text_of(pugi::xml_node element);

}  // namespace matlift::read
