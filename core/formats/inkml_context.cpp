#include "core/formats/inkml_context.h"

#include "core/base/limits.h"
#include "core/base/text.h"

namespace olai {
namespace {

constexpr std::size_t kMostChannels = 64;

std::optional<double> numberIn(pugi::xml_node node, const char* attribute) {
  return parseNumber(trim(node.attribute(attribute).value()));
}

InkMlChannel channelOf(pugi::xml_node node) {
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
  channel.tipSwitch = name == "S";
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
  const pugi::xml_node source = localName(format.parent()) == "inkSource"
                                    ? format.parent()
                                    : own(format.parent(), "inkSource", "inkSourceRef");
  std::map<std::string_view, std::optional<ChannelStep>> steps;
  for (const pugi::xml_node list : {format, childNamed(format, "intermittentChannels")}) {
    for (const pugi::xml_node node : list.children()) {
      if (localName(node) != "channel") continue;
      if (channels.size() == kMostChannels)
        throw xml_.errorAt(node, "more than 64 channels, which is the limit");
      InkMlChannel& channel = channels.emplace_back(channelOf(node));
      channel.intermittent = list != format;
      if (channel.target == &Point::time) {
        if (const pugi::xml_node origin = target(node, "respectTo"))
          channel.origin = timeOf(origin);
      }
      steps[node.attribute("name").value()] = stepOf(node, source);
    }
  }
  // Tablets often count finer down than across, which would stretch the letters.
  if (const auto across = steps["X"], down = steps["Y"];
      across && down && across->physical == down->physical) {
    if (across->physical && !fileStep_) fileStep_ = across->length;
    const double step = across->physical ? *fileStep_ : across->length;
    for (InkMlChannel& channel : channels) {
      if (channel.target == &Point::x) channel.scale *= across->length / step;
      if (channel.target == &Point::y) channel.scale *= down->length / step;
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

double InkMlDefinitions::timeOf(pugi::xml_node timestamp, std::size_t depth) const {
  if (depth > limits::kNesting)
    throw xml_.errorAt(timestamp, "timestamps refer to each other in a loop");
  std::optional<double> time = numberIn(timestamp, "time");
  if (!time) time = parseDateTime(timestamp.attribute("timeString").value());
  if (const pugi::xml_node earlier = target(timestamp, "timestampRef"); !time && !earlier.empty())
    time = timeOf(earlier, depth + 1);
  return time.value_or(0) + numberIn(timestamp, "timeOffset").value_or(0);
}

Trace InkMlDefinitions::brushOf(pugi::xml_node brush, std::size_t depth) {
  if (const auto known = brushes_.find(brush); known != brushes_.end()) return known->second;
  if (depth > limits::kNesting) throw xml_.errorAt(brush, "brushes refer to each other in a loop");
  const pugi::xml_node parent = target(brush, "brushRef");
  Trace style = parent.empty() ? Trace() : brushOf(parent, depth + 1);
  bool translucent = false;
  bool chisel = false;
  for (const pugi::xml_node property : brush.children()) {
    const std::string_view name = property.attribute("name").value();
    const std::string_view value = property.attribute("value").value();
    if (name == "color" && isColour(value)) style.colour = asciiLower(std::string(value));
    // A width in physical units says nothing in the trace's own.
    if (name == "width" && property.attribute("units").empty())
      style.width = std::max(parseNumber(value).value_or(0), 0.0);
    if (name == "rasterOp" && value == "maskPen") style.tool = Tool::Highlighter;
    if (name == "tool" && value == "eraser") style.tool = Tool::Eraser;
    if (name == "olai-traced") style.isTraced = value == "true";
    if (name == "olai-drawing") style.isDrawing = value == "true";
    if (name == "transparency") translucent = parseNumber(value).value_or(0) > 0;
    if (name == "tip") chisel = value == "rectangle";
  }
  // OneNote marks its highlighter in no other way.
  if (translucent && chisel) style.tool = Tool::Highlighter;
  return brushes_[brush] = style;
}

InkMlContext InkMlDefinitions::applied(pugi::xml_node node, InkMlContext context,
                                       std::size_t depth) {
  if (depth > limits::kNesting) throw xml_.errorAt(node, "contexts refer to each other in a loop");
  if (localName(node) == "traceFormat") context.channels = channelsOf(node);
  if (localName(node) == "brush") context.brush = brushOf(node, 0);
  if (localName(node) == "traceFormat" || localName(node) == "brush") return context;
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
  // A reference to a default has no element, and an empty one gives that default.
  const auto names = [&](const char* child, const char* attribute) {
    return !node.attribute(attribute).empty() || !own(node, child, attribute).empty();
  };
  if (names("brush", "brushRef")) context.brush = brushOf(own(node, "brush", "brushRef"), 0);
  if (names("canvasTransform", "canvasTransformRef"))
    context.canvas = CanvasMap::of(own(node, "canvasTransform", "canvasTransformRef"));
  if (names("timestamp", "timestampRef"))
    context.timestamp = timeOf(own(node, "timestamp", "timestampRef"));
  // A context in the stream builds on the one before it, and a later reference means all of that.
  if (depth == 0 && localName(node) == "context") contexts_[node] = context;
  return context;
}

}  // namespace olai
