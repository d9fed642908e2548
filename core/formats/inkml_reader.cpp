#include <fmt/core.h>

#include <span>

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/inkml.h"
#include "core/formats/inkml_context.h"

namespace olai {
namespace {

/// What a trace, group or view stands for: a stretch of one trace, or a list of such things.
struct InkTree {
  std::optional<TraceRange> range;
  std::vector<InkTree> children;

  void flattenInto(std::vector<TraceRange>& ranges) const {
    if (range) ranges.push_back(*range);
    for (const InkTree& child : children) child.flattenInto(ranges);
  }
};

/// Applies a view's "from" and "to", which count from 1 at each level.
InkTree narrowed(InkTree tree, std::span<const std::size_t> from, std::span<const std::size_t> to) {
  if (from.empty() && to.empty()) return tree;
  const std::size_t size = tree.range ? tree.range->end - tree.range->begin : tree.children.size();
  const std::size_t first = from.empty() ? 1 : from[0];
  const std::size_t last = to.empty() ? size : to[0];
  if (first < 1 || first > last || last > size) throw Error("the view's range is outside its ink");
  if (tree.range)
    return {TraceRange{tree.range->trace, tree.range->begin + first - 1, tree.range->begin + last},
            {}};
  InkTree part;
  for (std::size_t i = first; i <= last; ++i) {
    part.children.push_back(narrowed(std::move(tree.children[i - 1]),
                                     from.subspan(i == first && !from.empty() ? 1 : from.size()),
                                     to.subspan(i == last && !to.empty() ? 1 : to.size())));
  }
  return part;
}

Indices positionsIn(std::string_view text) {
  Indices positions;
  if (trim(text).empty()) return positions;
  for (const std::string_view part : split(text, ':'))
    positions.push_back(parseIndex(trim(part)).value_or(0));
  return positions;
}

Notes annotationsOf(pugi::xml_node parent) {
  Notes notes;
  for (const pugi::xml_node node : parent.children()) {
    if (localName(node) == "annotation")
      notes.emplace(printable(node.attribute("type").value()), printable(trim(textOf(node))));
  }
  notes.erase("");
  return notes;
}

std::string takeNote(Notes& notes, const std::string& name) {
  auto note = notes.extract(name);
  return note ? std::move(note.mapped()) : std::string();
}

class InkMlReader {
 public:
  explicit InkMlReader(const XmlFile& xml) : xml_(xml), definitions_(xml) {}

  InkFile read() && {
    readTraces(xml_.root(), {});
    readGroups(xml_.root(), 0);
    file_.notes = annotationsOf(xml_.root());
    const std::string levels = takeNote(file_.notes, "hierarchy");
    for (const std::string_view level : split(levels, ' ')) file_.hierarchy.emplace_back(level);
    try {
      file_.completeHierarchy();
    } catch (const Error& error) {
      throw xml_.errorAt(xml_.root(), error.what());
    }
    file_.normalisePressure();
    return std::move(file_);
  }

 private:
  void readTraces(pugi::xml_node parent, InkMlContext context) {
    for (const pugi::xml_node node : parent.children()) {
      const std::string_view name = localName(node);
      if (name == "context" || name == "traceFormat") {
        const std::size_t page = context.brush.page;
        context = definitions_.applied(node, context);
        context.brush.page = page;
      } else if (name == "trace") {
        readTrace(node, context);
      } else if (name == "traceGroup") {
        InkMlContext inner = definitions_.applied(node, context);
        inner.brush.page =
            parseIndex(annotationsOf(node)["olai-page"]).value_or(context.brush.page);
        if (inner.brush.page >= limits::kPages)
          throw xml_.errorAt(node, "the page number is past the limit");
        readTraces(node, inner);
      }
    }
  }

  void readTrace(pugi::xml_node node, const InkMlContext& outer) {
    InkMlContext context = definitions_.applied(node, outer);
    if (const auto prior = continued_.find(definitions_.target(node, "priorRef"));
        prior != continued_.end()) {
      context.channels = prior->second;
    }
    for (InkMlChannel& channel : context.channels) {
      file_.hasPressure |= channel.target == &Point::pressure;
      if (channel.target != &Point::time) continue;
      file_.hasTime = true;
      channel.offset = parseNumber(node.attribute("timeOffset").value()).value_or(channel.offset);
    }
    Trace trace = context.brush;
    trace.page = outer.brush.page;
    if (node.attribute("type").value() == std::string_view("penUp")) trace.tool = Tool::Hover;
    try {
      budget_.spendStroke();
      trace.points = parseInkMlTrace(textOf(node), context.channels, budget_);
    } catch (const Error& error) {
      throw xml_.errorAt(node, error.what());
    }
    if (!node.attribute("continuation").empty()) continued_[node] = context.channels;
    std::optional<TraceRange>& range = traces_[node];
    if (trace.points.empty()) return;
    range = {file_.traces.size(), 0, trace.points.size()};
    file_.traces.push_back(std::move(trace));
  }

  InkTree treeOf(pugi::xml_node node, std::size_t depth) {
    if (depth > 2 * limits::kNesting)
      throw xml_.errorAt(node, "views refer to each other in a loop");
    if (++visits_ > 100'000 + limits::kNesting * traces_.size()) {
      throw xml_.errorAt(node, "views repeat the same ink past the limit");
    }
    if (localName(node) == "trace") {
      // A trace among the definitions is drawn only once a view shows it.
      if (!traces_.contains(node)) readTrace(node, definitions_.applied(node.parent(), {}));
      return {traces_[node], {}};
    }
    if (const pugi::xml_node shown = definitions_.target(node, "traceDataRef")) {
      InkTree whole = treeOf(shown, depth + 1);
      try {
        return narrowed(std::move(whole), positionsIn(node.attribute("from").value()),
                        positionsIn(node.attribute("to").value()));
      } catch (const Error& error) {
        throw xml_.errorAt(node, error.what());
      }
    }
    InkTree tree;
    for (const pugi::xml_node child : node.children()) {
      ++visits_;
      if (holdsInk(child)) tree.children.push_back(treeOf(child, depth + 1));
    }
    return tree;
  }

  static bool holdsInk(pugi::xml_node node) {
    const std::string_view name = localName(node);
    return name == "trace" || name == "traceGroup" || name == "traceView";
  }

  /// A group with a label or a level is a segment.
  void readGroups(pugi::xml_node parent, std::size_t labelledDepth) {
    for (const pugi::xml_node node : parent.children()) {
      if (!holdsInk(node) || localName(node) == "trace") continue;
      Notes notes = annotationsOf(node);
      const bool isSegment = notes.contains("truth") || notes.contains("level");
      if (isSegment) {
        addSegment(node, std::move(notes), labelledDepth);
      } else if (labelledDepth == 0 && !node.attribute("traceDataRef").empty()) {
        treeOf(node, 0);
      }
      readGroups(node, labelledDepth + (isSegment ? 1 : 0));
    }
  }

  void addSegment(pugi::xml_node node, Notes notes, std::size_t labelledDepth) {
    Segment segment{takeNote(notes, "level"), takeNote(notes, "truth"), {}};
    if (segment.level.empty()) segment.level = labelledDepth == 0 ? "WORD" : "CHARACTER";
    segment.notes = std::move(notes);
    treeOf(node, 0).flattenInto(segment.ranges);
    try {
      for (const TraceRange& range : segment.ranges) budget_.spend(range);
    } catch (const Error& error) {
      throw xml_.errorAt(node, error.what());
    }
    file_.segments.push_back(std::move(segment));
  }

  const XmlFile& xml_;
  InkMlDefinitions definitions_;
  InkFile file_;
  InkBudget budget_;
  /// Empty for a trace without points.
  std::map<pugi::xml_node, std::optional<TraceRange>> traces_;
  std::map<pugi::xml_node, std::vector<InkMlChannel>> continued_;
  std::size_t visits_ = 0;
};

}  // namespace

InkFile readInkMl(const XmlFile& xml) { return InkMlReader(xml).read(); }

}  // namespace olai
