#include "read/formats/xml.hpp"

#include <array>

#include "read/limits.hpp"
#include "read/text.hpp"

namespace matlift::read {
namespace {

constexpr std::array<std::string_view, 2> counted_tags{"edge", "node"};

/// A tag's name without its namespace prefix.
std::string_view local_name(std::string_view name) {
  return name.substr(name.rfind(':') + 1);
}

/// The position of the '>' that ends the tag at `at`, or of the '[' that opens a DOCTYPE's body.
std::size_t end_of_tag(std::string_view text, std::size_t at) {
  for (; at < text.size() && text[at] != '>' && text[at] != '['; ++at) {
    if (text[at] != '"' && text[at] != '\'') continue;
    at = text.find(text[at], at + 1);
    if (at == text.npos) break;
  }
  return at < text.size() ? at : text.npos;
}

void refuse_defined_entities(std::string_view text) {
  constexpr std::size_t longest_name = 64;  // Bounds the search after a stray ampersand.
  const std::size_t definition = text.find("<!ENTITY");
  if (definition == text.npos) return;
  for (auto at = text.find('&', text.find(']', definition)); at != text.npos;
       at = text.find('&', at + 1)) {
    const std::string_view name = text.substr(at + 1, text.substr(at + 1, longest_name).find(';'));
    if (name.starts_with('#') || is_one_of(name, {"amp", "lt", "gt", "quot", "apos"})) continue;
    refuse_line(count_line_ends(text.substr(0, at)) + 1,
                "the XML entity {} is not expanded, for safety; write its text in its place",
                shown(name));
  }
}

/// Walks an XML document's tags, and refuses it before a tree is built if it nests too deep, has
/// too many elements called edge or node, or uses an entity that it defines. Other faults are left
/// to the parser.
void check_xml_outline(std::string_view text, const ReadLimits& limits) {
  refuse_defined_entities(text);
  std::size_t depth = 0;
  std::array<std::size_t, counted_tags.size()> counts{};
  for (std::size_t at = text.find('<'); at != text.npos; at = text.find('<', at)) {
    const std::string_view tag = text.substr(at + 1);
    const auto line = [&, start = at] { return count_line_ends(text.substr(0, start)) + 1; };
    at = tag.starts_with("!--")        ? text.find("-->", at + 1)
         : tag.starts_with("![CDATA[") ? text.find("]]>", at)
         : tag.starts_with('?')        ? text.find("?>", at)
                                       : end_of_tag(text, at);
    if (at == text.npos || tag.starts_with('!') || tag.starts_with('?')) continue;
    if (tag.starts_with('/')) {
      depth -= std::min<std::size_t>(depth, 1);
      continue;
    }
    if (text[at - 1] != '/' && ++depth > limits.max_nesting) check_nesting(depth, line(), limits);
    const auto* end = std::ranges::find_if(
        tag, [](char c) { return is_blank(c) || c == '/' || c == '>' || c == '['; });
    const std::string_view name = local_name({tag.begin(), end});
    for (std::size_t i = 0; i < counts.size(); ++i) {
      if (name != counted_tags[i] || ++counts[i] <= most_elements(limits)) continue;
      check_elements(counts[i], std::string(name) + 's', line(), limits);
    }
  }
}

}  // namespace

XmlDocument::XmlDocument(std::string& text, const ReadLimits& limits, unsigned more_options) {
  check_xml_outline(text, limits);
  // Parsing in place overwrites line ends, so they are noted first.
  for (auto at = text.find('\n'); at != text.npos; at = text.find('\n', at + 1))
    line_ends_.push_back(at);
  const pugi::xml_parse_result result = document_.load_buffer_inplace(
      text.data(), text.size(), pugi::parse_default | pugi::parse_embed_pcdata | more_options,
      pugi::encoding_utf8);
  if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!result) {
    refuse_line(line_at(result.offset),
                "the XML is broken ({}); fetch the whole file, or correct it",
                lower(result.description()));
  }
}

pugi::xml_node XmlDocument::root(std::string_view name) const {
  const pugi::xml_node element = document_.document_element();
  if (is_named(element, name)) return element;
  refuse_line(line_of(element), "the XML document is {}, not '{}'; save the network as GraphML",
              shown(element.name()), name);
}

std::size_t XmlDocument::line_at(std::ptrdiff_t offset) const {
  const auto after = std::ranges::lower_bound(line_ends_, static_cast<std::size_t>(offset));
  return static_cast<std::size_t>(after - line_ends_.begin()) + 1;
}

std::string_view root_name(std::string_view text) {
  while ((text = trim(text)).starts_with("<?") || text.starts_with("<!")) {
    std::size_t end = text.starts_with("<!--") ? text.find("-->") : end_of_tag(text, 0);
    if (end != text.npos && text[end] == '[') end = text.find(']', end);
    end = text.find('>', end);
    if (end == text.npos) return "";
    text.remove_prefix(end + 1);
  }
  return consume(text, "<") ? local_name(text.substr(0, text.find_first_of(" \t\n/>"))) : "";
}

bool is_named(pugi::xml_node element, std::string_view name) {
  return element.type() == pugi::node_element && local_name(element.name()) == name;
}

pugi::xml_node child_named(pugi::xml_node element, std::string_view name) {
  return element.find_child([&](pugi::xml_node child) { return is_named(child, name); });
}

std::vector<pugi::xml_node> children_named(pugi::xml_node element, std::string_view name) {
  std::vector<pugi::xml_node> children;
  for (const pugi::xml_node child : element.children()) {
    if (is_named(child, name)) children.push_back(child);
  }
  return children;
}

std::string untrimmed_text_of(pugi::xml_node element) {
  std::string text = element.value();
  for (const pugi::xml_node child : element.children()) {
    if (child.type() != pugi::node_element) text += child.value();
  }
  return text;
}

std::string text_of(pugi::xml_node element) {
  return std::string(trim(untrimmed_text_of(element)));
}

}  // namespace matlift::read
