#include "core/formats/ink_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <unordered_map>

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/erasures.h"

namespace olai {
namespace {

constexpr std::string_view kKnownLevels[] = {
    "DOCUMENT", "PAGE", "TEXT", "PARAGRAPH", "SENTENCE", "LINE", "WORD", "CHARACTER", "STROKE"};

std::ptrdiff_t depthOf(std::string_view level) {
  return std::find(std::begin(kKnownLevels), std::end(kKnownLevels), level) - kKnownLevels;
}

}  // namespace

std::size_t InkFile::strokeCount() const {
  return std::count_if(traces.begin(), traces.end(),
                       [](const Trace& trace) { return trace.tool != Tool::Hover; });
}

std::size_t InkFile::pointCount() const {
  std::size_t count = 0;
  for (const Trace& trace : traces) count += trace.tool != Tool::Hover ? trace.points.size() : 0;
  return count;
}

std::size_t InkFile::pageCount() const {
  const auto stated = notes.find(kPagesNote);
  std::size_t count = std::clamp<std::size_t>(
      stated != notes.end() ? parseIndex(stated->second).value_or(1) : 1, 1, limits::kPages);
  for (const Trace& trace : traces) count = std::max(count, trace.page + 1);
  return count;
}

std::vector<Ink> InkFile::writing() const {
  std::vector<Ink> pages;
  for (PageInk& page : pagesOf(*this)) pages.push_back(std::move(page.ink));
  return pages;
}

std::vector<TraceRange> InkFile::add(const Ink& ink) {
  std::vector<TraceRange> ranges;
  for (const Stroke& stroke : ink) {
    ranges.push_back({traces.size(), 0, stroke.size()});
    traces.push_back({stroke});
  }
  return ranges;
}

void InkFile::completeHierarchy() {
  std::set<std::string> used;
  for (const Segment& segment : segments) {
    if (!used.insert(segment.level).second) continue;
    if (used.size() > limits::kNesting) {
      throw Error(fmt::format("more than {} segment levels, which is the limit", limits::kNesting));
    }
    if (std::find(hierarchy.begin(), hierarchy.end(), segment.level) != hierarchy.end()) continue;
    const auto inner = std::find_if(hierarchy.begin(), hierarchy.end(), [&](const auto& level) {
      return depthOf(level) > depthOf(segment.level);
    });
    hierarchy.insert(inner, segment.level);
  }
  std::erase_if(hierarchy, [&](const std::string& level) { return used.erase(level) == 0; });
}

std::string InkFile::valuesOf(const Point& point) const {
  std::string text = formatNumber(point.x) + " " + formatNumber(point.y);
  if (hasTime) text += " " + formatNumber(point.time);
  if (hasPressure) text += " " + formatNumber(point.pressure);
  return text;
}

void InkFile::turnUpright() {
  notes["y-axis"] = kYWasUp;
  for (Trace& trace : traces) {
    for (Point& point : trace.points) point.y = -point.y;
  }
}

void InkFile::normalisePressure() {
  double highest = 1;
  for (const Trace& trace : traces) {
    for (const Point& point : trace.points) highest = std::max(highest, point.pressure);
  }
  for (Trace& trace : traces) {
    for (Point& point : trace.points) point.pressure = std::max(point.pressure, 0.0) / highest;
  }
}

void appendPages(InkFile& file, InkFile more) {
  const std::size_t pages = file.pageCount();
  file.notes[kPagesNote] = std::to_string(pages + more.pageCount());
  for (Segment& segment : more.segments) {
    for (TraceRange& range : segment.ranges) range.trace += file.traces.size();
    file.segments.push_back(std::move(segment));
  }
  for (Trace& trace : more.traces) file.traces.emplace_back(std::move(trace)).page += pages;
  file.hasTime |= more.hasTime;
  file.hasPressure |= more.hasPressure;
  file.completeHierarchy();
}

std::vector<Sample> samplesOf(const InkFile& file) {
  std::vector<Sample> samples;
  if (file.hierarchy.empty()) return samples;
  const auto writer = file.notes.find("writer");
  const std::string partLevel =
      std::ranges::count(file.hierarchy, "CHARACTER") > 0 ? "CHARACTER" : "WORD";
  // For each trace, the sample that holds it and its index there.
  std::unordered_map<std::size_t, std::pair<std::size_t, std::size_t>> owners;
  for (const Segment& segment : file.segments) {
    if (segment.level != file.hierarchy.front()) continue;
    Sample sample{cleanSpelling(segment.label), {}};
    sample.isOneWord = depthOf(segment.level) >= depthOf("WORD");
    if (writer != file.notes.end()) sample.writer = writer->second;
    for (const TraceRange& range : segment.ranges) {
      const Trace& trace = file.traces[range.trace];
      if (trace.tool != Tool::Pen) continue;
      owners[range.trace] = {samples.size(), sample.ink.size()};
      sample.traces.push_back(range.trace);
      sample.ink.emplace_back(trace.points.data() + range.begin, trace.points.data() + range.end);
    }
    samples.push_back(std::move(sample));
  }
  for (const Segment& segment : file.segments) {
    if (segment.level != partLevel || segment.level == file.hierarchy.front()) continue;
    Sample::Part part{cleanSpelling(segment.label), {}};
    std::optional<std::size_t> parent;
    for (const TraceRange& range : segment.ranges) {
      const auto owner = owners.find(range.trace);
      if (owner == owners.end() || (parent && *parent != owner->second.first)) continue;
      parent = owner->second.first;
      part.strokes.push_back(owner->second.second);
    }
    if (parent) samples[*parent].parts.push_back(std::move(part));
  }
  return samples;
}

InkFile fileOf(const std::vector<Sample>& samples) {
  InkFile file;

  for (const Sample& sample : samples) {
    const std::vector<TraceRange> ranges = file.add(sample.ink);
    file.segments.push_back({sample.isOneWord ? "WORD" : "LINE", sample.label, ranges});
    for (const Sample::Part& part : sample.parts) {
      Segment& segment = file.segments.emplace_back(Segment{"CHARACTER", part.label, {}});
      for (const std::size_t stroke : part.strokes) segment.ranges.push_back(ranges[stroke]);
    }
  }
  file.completeHierarchy();
  return file;
}

void InkBudget::spendStroke() {
  if (++strokes_ > limits::kStrokes) {
    throw Error(fmt::format("more than {} strokes, which is the limit", limits::kStrokes));
  }
}

void InkBudget::spend(const Point& point) {
  if (!(std::abs(point.x) <= limits::kCoordinate && std::abs(point.y) <= limits::kCoordinate)) {
    throw Error(fmt::format("a coordinate is beyond the limit of ±{:g}", limits::kCoordinate));
  }
  if (!(std::abs(point.time) < 1e18 && std::abs(point.pressure) < 1e18)) {
    throw Error("a time or a pressure is out of range");
  }
  if (++points_ > limits::kPoints) {
    throw Error(fmt::format("more than {} points, which is the limit", limits::kPoints));
  }
}

void InkBudget::spend(const TraceRange& range) {
  constexpr std::size_t kAllowance = 100'000;
  references_ += range.end - range.begin;
  if (references_ > kAllowance + points_ * 16) {
    throw Error("segments cover the same ink more than 16 times over, which is the limit");
  }
}

}  // namespace olai
