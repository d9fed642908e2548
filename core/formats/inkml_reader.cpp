#include <span>

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/inkml.h"
#include "core/formats/inkml_traces.h"

namespace olai {
namespace {

/// What a trace, group or view stands for: the points of one trace, or a list of such things.
struct InkTree {
  std::optional<PointRuns> points;
  std::vector<InkTree> children;

  void flattenInto(PointRuns& runs) const {
    if (points) runs.insert(runs.end(), points->begin(), points->end());
    for (const InkTree& child : children) child.flattenInto(runs);
  }
  std::size_t size() const {
    std::size_t count = children.size();
    for (const TraceRange& run : points.value_or(PointRuns())) count += run.end - run.begin;
    return count;
  }
};

/// The points [begin, end), counted through the runs.
PointRuns stretchOf(const PointRuns& runs, std::size_t begin, std::size_t end) {
  PointRuns stretch;
  for (const TraceRange& run : runs) {
    const std::size_t size = run.end - run.begin;
    if (begin < std::min(size, end))
      stretch.push_back({run.trace, run.begin + begin, run.begin + std::min(size, end)});
    begin -= std::min(begin, size);
    end -= std::min(end, size);
  }
  return stretch;
}

/// Applies a view's "from" and "to", which count from 1 at each level.
InkTree narrowed(InkTree tree, std::span<const std::size_t> from, std::span<const std::size_t> to) {
  if (from.empty() && to.empty()) return tree;
  const std::size_t first = from.empty() ? 1 : from[0];
  const std::size_t last = to.empty() ? tree.size() : to[0];
  if (first < 1 || first > last || last > tree.size())
    throw Error("the view's range is outside its ink");
  if (tree.points) return {stretchOf(*tree.points, first - 1, last), {}};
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
  explicit InkMlReader(const XmlFile& xml)
      : xml_(xml), definitions_(xml), traces_(xml, definitions_, file_, budget_) {}

  InkFile read() && {
    traces_.readStream();
    readGroups(xml_.root(), 0);
    traces_.finish();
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
  InkTree treeOf(pugi::xml_node node, std::size_t depth) {
    if (depth > 2 * limits::kNesting)
      throw xml_.errorAt(node, "views refer to each other in a loop");
    if (++visits_ > 100'000 + limits::kNesting * (traces_.count() + file_.traces.size())) {
      throw xml_.errorAt(node, "views repeat the same ink past the limit");
    }
    if (localName(node) == "trace") {
      const PointRuns& runs = traces_.runsOf(node);
      visits_ += runs.size() / 2;
      return {runs, {}};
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

  PointRuns show(pugi::xml_node node) {
    PointRuns runs;
    treeOf(node, 0).flattenInto(runs);
    try {
      return traces_.shown(runs);
    } catch (const Error& error) {
      throw xml_.errorAt(node, error.what());
    }
  }

  /// A group with a label or a level is a segment.
  void readGroups(pugi::xml_node parent, std::size_t labelledDepth) {
    for (const pugi::xml_node node : parent.children()) {
      if (!holdsInk(node) || localName(node) == "trace") continue;
      Notes notes = annotationsOf(node);
      const bool isSegment = notes.contains("truth") || notes.contains("level");
      if (isSegment) {
        Segment segment{takeNote(notes, "level"), takeNote(notes, "truth"), show(node)};
        if (segment.level.empty()) segment.level = labelledDepth == 0 ? "WORD" : "CHARACTER";
        segment.notes = std::move(notes);
        file_.segments.push_back(std::move(segment));
      } else if (labelledDepth == 0 && !node.attribute("traceDataRef").empty()) {
        show(node);
      }
      readGroups(node, labelledDepth + (isSegment ? 1 : 0));
    }
  }

  const XmlFile& xml_;
  InkMlDefinitions definitions_;
  InkFile file_;
  InkBudget budget_;
  InkMlTraces traces_;
  std::size_t visits_ = 0;
};

}  // namespace

InkFile parseInkMl(const XmlFile& xml) { return InkMlReader(xml).read(); }

}  // namespace olai
