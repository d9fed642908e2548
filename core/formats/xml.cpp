#include "core/formats/xml.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/base/limits.h"
#include "core/base/text.h"

namespace olai {

XmlFile::XmlFile(std::string_view text, Path path) : text_(text), path_(std::move(path)) {
  const pugi::xml_parse_result result = document_.load_buffer(
      text.data(), text.size(), pugi::parse_default | pugi::parse_doctype, pugi::encoding_utf8);
  if (!result) {
    throw errorAt(result.offset,
                  fmt::format("the XML is malformed or cut off ({})", result.description()));
  }
  for (const pugi::xml_node node : document_.children()) {
    if (node.type() == pugi::node_doctype &&
        std::string_view(node.value()).find("<!ENTITY") != std::string::npos) {
      throw errorAt(node, "XML entity definitions are not allowed");
    }
    if (node.type() == pugi::node_element && node != root())
      throw errorAt(node, "the XML has a second root element");
  }
  struct DepthCheck : pugi::xml_tree_walker {
    pugi::xml_node tooDeep;
    bool for_each(pugi::xml_node& node) override {
      if (static_cast<std::size_t>(depth()) > limits::kNesting) tooDeep = node;
      return tooDeep.empty();
    }
  } check;
  if (!document_.traverse(check)) {
    throw errorAt(check.tooDeep,
                  fmt::format("elements are nested past the limit of {}", limits::kNesting));
  }
}

Error XmlFile::errorAt(pugi::xml_node node, const std::string& cause) const {
  return errorAt(node.offset_debug(), cause);
}

Error XmlFile::errorAt(std::ptrdiff_t offset, const std::string& cause) const {
  const std::string_view before = text_.substr(0, std::max<std::ptrdiff_t>(offset, 0));
  return {path_,
          fmt::format("line {}: {}", std::count(before.begin(), before.end(), '\n') + 1, cause)};
}

std::string_view localName(pugi::xml_node node) {
  const std::string_view name = node.name();
  return name.substr(name.find(':') + 1);
}

pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name) {
  return parent.find_child([&](pugi::xml_node child) { return localName(child) == name; });
}

std::string textOf(pugi::xml_node node) {
  std::string text;
  for (const pugi::xml_node child : node.children()) {
    if (child.type() == pugi::node_pcdata || child.type() == pugi::node_cdata)
      text += child.value();
  }
  return text;
}

std::string escapeXml(std::string_view text) {
  std::string escaped;
  for (const char letter : printable(text)) {
    switch (letter) {
      case '&':
        escaped += "&amp;";
        break;
      case '<':
        escaped += "&lt;";
        break;
      case '>':
        escaped += "&gt;";
        break;
      case '"':
        escaped += "&quot;";
        break;
      default:
        escaped += letter;
    }
  }
  return escaped;
}

}  // namespace olai
