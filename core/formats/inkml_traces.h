#pragma once

#include <map>

#include "core/formats/inkml_context.h"

namespace olai {

/// Points that an element stands for, in order. They may lie in several traces, since a tip switch
/// parts one trace element into strokes.
using PointRuns = std::vector<TraceRange>;

/// Turns an InkML file's trace elements into the file's traces.
class InkMlTraces {
 public:
  InkMlTraces(const XmlFile& xml, InkMlDefinitions& definitions, InkFile& file, InkBudget& budget);

  /// Reads the ink stream. Traces among the definitions are ink only as far as a view shows them.
  void readStream();
  std::size_t count() const { return runs_.size() + defined_.size(); }
  /// The points of a trace element. Pass them through shown() before they go into the file.
  const PointRuns& runsOf(pugi::xml_node trace);
  /// Adds what is still only defined to the file, and joins runs that follow on each other.
  PointRuns shown(const PointRuns& runs);
  /// Says in the file's warnings what was mended and what was left out.
  void finish();

 private:
  void readChildren(pugi::xml_node parent, InkMlContext context, bool defining);
  void read(pugi::xml_node node, const InkMlContext& outer, bool defined);
  InkMlPoints pointsOf(pugi::xml_node node, InkMlContext& context);

  const XmlFile& xml_;
  InkMlDefinitions& definitions_;
  InkFile& file_;
  InkBudget& budget_;
  std::map<pugi::xml_node, PointRuns> runs_;
  /// Traces among the definitions that no view has asked for yet.
  std::map<pugi::xml_node, InkMlContext> defined_;
  /// Those that one has, and for each the stretches that are in the file, with their trace there.
  std::vector<Trace> held_;
  std::multimap<std::size_t, TraceRange> shown_;
  std::map<pugi::xml_node, InkMlContext> continued_;
  std::size_t lackingValues_ = 0;
  std::size_t withExtraValues_ = 0;
  std::size_t unmapped_ = 0;
};

}  // namespace olai
