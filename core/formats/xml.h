#pragma once

#include <pugixml.hpp>
#include <string>

#include "core/base/error.h"
#include "core/base/files.h"

namespace olai {

/// A parsed XML file that can say on which line a node is.
class XmlFile {
 public:
  /// `text` is UTF-8, and must outlive this. Throws Error for malformed XML, entity definitions
  /// and nesting past the limit.
  XmlFile(std::string_view text, Path path);

  pugi::xml_node root() const { return document_.document_element(); }
  Error errorAt(pugi::xml_node node, const std::string& cause) const;
  const Path& path() const { return path_; }

 private:
  Error errorAt(std::ptrdiff_t offset, const std::string& cause) const;

  std::string_view text_;
  Path path_;
  pugi::xml_document document_;
};

/// Without its namespace prefix.
std::string_view localName(pugi::xml_node node);
pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name);
/// All the text directly inside, even if comments break it up.
std::string textOf(pugi::xml_node node);

/// Safe as XML or HTML text and attribute values.
std::string escapeXml(std::string_view text);

}  // namespace olai
