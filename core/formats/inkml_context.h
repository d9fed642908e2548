#pragma once

#include <unordered_map>

#include "core/formats/inkml_trace.h"
#include "core/formats/inkml_units.h"
#include "core/formats/xml.h"

namespace olai {

/// How to read and draw the traces that an InkML context governs.
struct InkMlContext {
  std::vector<InkMlChannel> channels{{&Point::x}, {&Point::y}};
  /// The tool, colour and width; it has no points.
  Trace brush;
  /// Empty for a transform that Olai cannot apply.
  std::optional<CanvasMap> canvas = CanvasMap();
  /// In milliseconds: what times count from, and the start of the trace in hand after that.
  double timestamp = 0;
  double traceStart = 0;
};

/// Follows the references between an InkML file's contexts, formats, sources and brushes.
class InkMlDefinitions {
 public:
  explicit InkMlDefinitions(const XmlFile& xml);

  /// The element that an attribute refers to. Empty if there is no such attribute, or it names a
  /// default; throws Error if the element is missing.
  pugi::xml_node target(pugi::xml_node node, const char* attribute) const;
  /// `context` as changed by a context, traceFormat, brush, traceGroup or trace element.
  InkMlContext applied(pugi::xml_node node, InkMlContext context, std::size_t depth = 0);

 private:
  void index(pugi::xml_node parent);
  pugi::xml_node own(pugi::xml_node node, std::string_view child, const char* attribute) const;
  const std::vector<InkMlChannel>& channelsOf(pugi::xml_node format);
  double timeOf(pugi::xml_node timestamp, std::size_t depth = 0) const;
  Trace brushOf(pugi::xml_node brush, std::size_t depth);

  const XmlFile& xml_;
  std::unordered_map<std::string_view, pugi::xml_node> byId_;
  /// Each is worked out once, however many traces use it.
  std::map<pugi::xml_node, std::vector<InkMlChannel>> formats_;
  std::map<pugi::xml_node, Trace> brushes_;
  std::map<pugi::xml_node, InkMlContext> contexts_;
  /// In millimetres: the first format's step across, to which all others are brought.
  std::optional<double> fileStep_;
};

/// Whether the text is "#rrggbb".
bool isColour(std::string_view text);

}  // namespace olai
