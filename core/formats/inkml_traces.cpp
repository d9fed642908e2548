#include "core/formats/inkml_traces.h"

#include <fmt/format.h>

#include "core/base/limits.h"
#include "core/base/text.h"

namespace olai {
namespace {

/// Added to the number of a trace that is held back among the definitions.
constexpr std::size_t kHeld = std::size_t{1} << 40;

std::size_t pageOf(pugi::xml_node group, std::size_t otherwise) {
  for (const pugi::xml_node node : group.children()) {
    if (localName(node) == "annotation" &&
        node.attribute("type").value() == std::string_view("olai-page"))
      return parseIndex(trim(textOf(node))).value_or(otherwise);
  }
  return otherwise;
}

const InkMlChannel* channelFor(const InkMlContext& context, double Point::*target) {
  const auto found = std::ranges::find(context.channels, target, &InkMlChannel::target);
  return found != context.channels.end() && found->started ? &*found : nullptr;
}

}  // namespace

InkMlTraces::InkMlTraces(const XmlFile& xml, InkMlDefinitions& definitions, InkFile& file,
                         InkBudget& budget)
    : xml_(xml), definitions_(definitions), file_(file), budget_(budget) {}

void InkMlTraces::readStream() { readChildren(xml_.root(), {}, false); }

void InkMlTraces::readChildren(pugi::xml_node parent, InkMlContext context, bool defining) {
  for (const pugi::xml_node node : parent.children()) {
    const std::string_view name = localName(node);
    const bool unnamed = node.attribute("xml:id").empty() && node.attribute("id").empty();
    if (!defining && (name == "context" || name == "traceFormat" || (name == "brush" && unnamed))) {
      const std::size_t page = context.brush.page;
      context = definitions_.applied(node, context);
      context.brush.page = page;
    } else if (name == "definitions") {
      readChildren(node, context, true);
    } else if (name == "trace" && defining) {
      defined_[node] = context;
    } else if (name == "trace") {
      read(node, context, false);
    } else if (name == "traceGroup") {
      InkMlContext inner = definitions_.applied(node, context);
      inner.brush.page = pageOf(node, context.brush.page);
      if (inner.brush.page >= limits::kPages)
        throw xml_.errorAt(node, "the page number is past the limit");
      readChildren(node, inner, defining);
    }
  }
}

InkMlPoints InkMlTraces::pointsOf(pugi::xml_node node, InkMlContext& context) {
  InkMlPoints read = parseInkMlTrace(textOf(node), context.channels);
  // A lone point with values left over may as well be several points without their commas.
  if (read.valuesLeftOver && read.points.size() == 1 && withExtraValues_ == 0)
    throw Error("point 1 of the trace: it has more values than the trace format has channels");
  lackingValues_ += read.valuesMissing ? 1 : 0;
  withExtraValues_ += read.valuesLeftOver ? 1 : 0;
  unmapped_ += context.canvas ? 0 : 1;

  const std::optional<double> start = parseNumber(trim(node.attribute("timeOffset").value()));
  const double duration = parseNumber(trim(node.attribute("duration").value())).value_or(0);
  context.traceStart = start.value_or(context.traceStart);
  const InkMlChannel* time = channelFor(context, &Point::time);
  const bool pressed = channelFor(context, &Point::pressure) != nullptr;
  file_.hasTime |= time != nullptr || start.has_value();
  file_.hasPressure |= pressed;
  const bool indeterminate = node.attribute("type").value() == std::string_view("indeterminate");
  for (std::size_t i = 0; i < read.points.size(); ++i) {
    Point& point = read.points[i];
    if (context.canvas) context.canvas->apply(point);
    if (time != nullptr) {
      point.time += time->origin.value_or(context.timestamp + context.traceStart);
    } else if (start) {
      point.time = context.timestamp + *start +
                   duration * static_cast<double>(i) /
                       std::max(static_cast<double>(read.points.size()) - 1, 1.0);
    }
    if (indeterminate && pressed && point.pressure <= 0) read.touching[i] = false;
    budget_.spend(point);
  }
  return read;
}

void InkMlTraces::read(pugi::xml_node node, const InkMlContext& outer, bool defined) {
  InkMlContext context = definitions_.applied(node, outer);
  const auto prior = continued_.find(definitions_.target(node, "priorRef"));
  if (prior != continued_.end()) context = prior->second;
  context.brush.page = outer.brush.page;
  std::vector<Trace>& traces = defined ? held_ : file_.traces;
  const std::size_t base = defined ? kHeld : 0;
  std::optional<std::size_t> open;
  if (prior != continued_.end() && !runs_[prior->first].empty()) {
    const TraceRange& last = runs_[prior->first].back();
    if ((last.trace >= kHeld) == defined && last.end == traces[last.trace - base].points.size())
      open = last.trace - base;
  }
  PointRuns& runs = runs_[node];
  try {
    const InkMlPoints read = pointsOf(node, context);
    const bool lifted = node.attribute("type").value() == std::string_view("penUp");
    for (std::size_t i = 0; i < read.points.size(); ++i) {
      const Tool tool = lifted || !read.touching[i] ? Tool::Hover : context.brush.tool;
      if (!open || traces[*open].tool != tool) {
        budget_.spendStroke();
        open = traces.size();
        traces.emplace_back(context.brush).tool = tool;
      }
      Stroke& points = traces[*open].points;
      if (runs.empty() || runs.back().trace != *open + base)
        runs.push_back({*open + base, points.size(), 0});
      points.push_back(read.points[i]);
      runs.back().end = points.size();
    }
    if (open && prior == continued_.end()) traces[*open].points.shrink_to_fit();
  } catch (const Error& error) {
    throw xml_.errorAt(node, error.what());
  }
  if (!node.attribute("continuation").empty()) continued_[node] = context;
}

const PointRuns& InkMlTraces::runsOf(pugi::xml_node trace) {
  if (auto entry = defined_.extract(trace)) read(trace, entry.mapped(), true);
  return runs_[trace];
}

PointRuns InkMlTraces::shown(const PointRuns& runs) {
  PointRuns joined;
  for (const TraceRange& run : runs) {
    if (!joined.empty() && joined.back().trace == run.trace && joined.back().end == run.begin) {
      joined.back().end = run.end;
    } else {
      joined.push_back(run);
    }
  }
  for (TraceRange& run : joined) {
    budget_.spend(run);
    if (run.trace < kHeld) continue;
    const auto [first, last] = shown_.equal_range(run.trace);
    auto known = std::find_if(first, last, [&](const auto& entry) {
      return entry.second.begin <= run.begin && entry.second.end >= run.end;
    });
    if (known == last) {
      known = shown_.emplace(run.trace, TraceRange{file_.traces.size(), run.begin, run.end});
      const Trace& whole = held_[run.trace - kHeld];
      budget_.spendStroke();
      file_.traces.push_back({{whole.points.data() + run.begin, whole.points.data() + run.end},
                              whole.tool,
                              whole.colour,
                              whole.width,
                              whole.page,
                              whole.isTraced,
                              whole.isDrawing});
    }
    run = {known->second.trace, run.begin - known->second.begin, run.end - known->second.begin};
  }
  return joined;
}

void InkMlTraces::finish() {
  const auto warn = [&](std::size_t count, const char* what) {
    if (count > 0)
      file_.warnings.push_back(
          fmt::format("{}: {} {}", utf8Of(xml_.path()), counted(count, "trace"), what));
  };
  warn(lackingValues_, "had fewer values than the trace format declares; the positions were read");
  warn(withExtraValues_, "had more values than the trace format declares; the rest were left out");
  warn(unmapped_, "had a canvas transform that Olai cannot apply, and may be out of place");
  warn(defined_.size(), "among the definitions went unread, as no view shows them");
}

}  // namespace olai
