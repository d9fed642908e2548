#include "core/formats/inkml_context.h"

#include "core/base/limits.h"
#include "core/base/text.h"

namespace olai {
namespace {

constexpr std::size_t kMostChannels = 64;

std::optional<double> numberIn(pugi::xml_node node, const char* attribute) {
  return parseNumber(trim(node.attribute(attribute).value()));
}

/// Device units to the inch or the like; 0 when the source does not say.
double resolutionOf(pugi::xml_node source, std::string_view channel) {
  for (const pugi::xml_node property : childNamed(source, "channelProperties").children()) {
    if (property.attribute("channel").value() == channel &&
        property.attribute("name").value() == std::string_view("resolution")) {
      return numberIn(property, "value").value_or(0);
    }
  }
  return 0;
}

InkMlChannel channelOf(pugi::xml_node node, pugi::xml_node source) {
  const std::string_view name = node.attribute("name").value();
  InkMlChannel channel{name == "X"   ? &Point::x
                       : name == "Y" ? &Point::y
                       : name == "T" ? &Point::time
                       : name == "F" ? &Point::pressure
                                     : nullptr};
  channel.value = numberIn(node, "default").value_or(0);
  if (name == "T" && node.attribute("units").value() == std::string_view("s")) channel.scale = 1000;
  if (const double most = numberIn(node, "max").value_or(0); name == "F" && most > 0)
    channel.scale = 1 / most;
  // Tablets often count finer down than across, which would stretch the letters.
  if (const double across = resolutionOf(source, "X"), down = resolutionOf(source, "Y");
      name == "Y" && across > 0 && down > 0) {
    channel.scale = across / down;
  }
  if (name != "F" && node.attribute("orientation").value() == std::string_view("-ve"))
    channel.scale *= -1;
  return channel;
}

}  // namespace

bool isColour(std::string_view text) {
  return text.size() == 7 && text[0] == '#' &&
         text.find_first_not_of("0123456789abcdefABCDEF", 1) == text.npos;
}

InkMlDefinitions::InkMlDefinitions(const XmlFile& xml) : xml_(xml) { index(xml.root()); }

void InkMlDefinitions::index(pugi::xml_node parent) {
  for (const pugi::xml_node node : parent.children()) {
    if (localName(node) == "annotationXML") continue;
    for (const char* name : {"xml:id", "id"}) {
      if (const pugi::xml_attribute id = node.attribute(name)) byId_.emplace(id.value(), node);
    }
    index(node);
  }
}

pugi::xml_node InkMlDefinitions::target(pugi::xml_node node, const char* attribute) const {
  std::string_view reference = trim(node.attribute(attribute).value());
  if (reference.starts_with('#')) reference.remove_prefix(1);
  if (const auto found = byId_.find(reference); found != byId_.end()) return found->second;
  if (reference.empty() || reference.starts_with("Default")) return {};
  throw xml_.errorAt(node,
                     std::string(attribute) + " " + excerpt(reference) + " is not in this file");
}

pugi::xml_node InkMlDefinitions::own(pugi::xml_node node, std::string_view child,
                                     const char* attribute) const {
  const pugi::xml_node inside =
      localName(node) == "context" ? childNamed(node, child) : pugi::xml_node();
  return inside.empty() ? target(node, attribute) : inside;
}

const std::vector<InkMlChannel>& InkMlDefinitions::channelsOf(pugi::xml_node format) {
  std::vector<InkMlChannel>& channels = formats_[format];
  if (!channels.empty()) return channels;
  const pugi::xml_node source =
      localName(format.parent()) == "inkSource" ? format.parent() : pugi::xml_node();
  for (const pugi::xml_node list : {format, childNamed(format, "intermittentChannels")}) {
    for (const pugi::xml_node node : list.children()) {
      if (localName(node) != "channel") continue;
      if (channels.size() == kMostChannels)
        throw xml_.errorAt(node, "more than 64 channels, which is the limit");
      channels.emplace_back(channelOf(node, source)).intermittent = list != format;
    }
  }
  for (const auto axis : {&Point::x, &Point::y}) {
    if (std::count_if(channels.begin(), channels.end(),
                      [&](const auto& c) { return c.target == axis; }) != 1) {
      throw xml_.errorAt(format, "the trace format must have one X and one Y channel");
    }
  }
  return channels;
}

Trace InkMlDefinitions::brushOf(pugi::xml_node brush, std::size_t depth) {
  if (const auto known = brushes_.find(brush); known != brushes_.end()) return known->second;
  if (depth > limits::kNesting) throw xml_.errorAt(brush, "brushes refer to each other in a loop");
  const pugi::xml_node parent = target(brush, "brushRef");
  Trace style = parent.empty() ? Trace() : brushOf(parent, depth + 1);
  for (const pugi::xml_node property : brush.children()) {
    const std::string_view name = property.attribute("name").value();
    const std::string_view value = property.attribute("value").value();
    if (name == "color" && isColour(value)) style.colour = asciiLower(std::string(value));
    // A width in physical units says nothing in the trace's own.
    if (name == "width" && property.attribute("units").empty())
      style.width = std::max(parseNumber(value).value_or(0), 0.0);
    if (name == "rasterOp" && value == "maskPen") style.tool = Tool::Highlighter;
    if (name == "tool" && value == "eraser") style.tool = Tool::Eraser;
  }
  return brushes_[brush] = style;
}

InkMlContext InkMlDefinitions::applied(pugi::xml_node node, InkMlContext context,
                                       std::size_t depth) {
  if (depth > limits::kNesting) throw xml_.errorAt(node, "contexts refer to each other in a loop");
  if (localName(node) == "traceFormat") return {channelsOf(node), context.brush};
  if (const pugi::xml_node parent = target(node, "contextRef")) {
    if (!contexts_.contains(parent)) contexts_[parent] = applied(parent, {}, depth + 1);
    context = contexts_[parent];
  } else if (!node.attribute("contextRef").empty()) {
    context = {};
  }
  pugi::xml_node format = own(node, "traceFormat", "traceFormatRef");
  if (format.empty()) format = childNamed(own(node, "inkSource", "inkSourceRef"), "traceFormat");
  if (!format.empty()) {
    context.channels = channelsOf(format);
  } else if (!node.attribute("traceFormatRef").empty()) {
    context.channels = InkMlContext().channels;
  }
  if (const pugi::xml_node brush = own(node, "brush", "brushRef"))
    context.brush = brushOf(brush, 0);
  // A context in the stream builds on the one before it, and a later reference means all of that.
  if (depth == 0 && localName(node) == "context") contexts_[node] = context;
  return context;
}

}  // namespace olai
