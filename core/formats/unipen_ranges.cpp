#include "core/formats/unipen_ranges.h"

#include <fmt/core.h>

#include <array>
#include <utility>

#include "core/base/error.h"
#include "core/base/text.h"

namespace olai {
namespace {

using Blocks = std::vector<UnipenBlock>;

std::vector<UnipenSpan> parseSpans(std::string_view range) {
  const auto parseEnd = [&](std::string_view text, std::optional<std::size_t>& point) {
    const std::vector<std::string_view> parts = split(text, ':');
    const auto block = parseIndex(parts[0]);
    if (parts.size() == 2) point = parseIndex(parts[1]);
    if (!block || (parts.size() > 1 && !point)) {
      throw Error(excerpt(range) + " is not a range of strokes");
    }
    return *block;
  };
  std::vector<UnipenSpan> spans;
  for (const std::string_view item : split(range, ',')) {
    const std::size_t dash = item.find('-');
    UnipenSpan& span = spans.emplace_back();
    span.firstBlock = parseEnd(item.substr(0, dash), span.firstPoint);
    span.lastBlock = parseEnd(dash == item.npos ? item : item.substr(dash + 1), span.lastPoint);
    if (span.lastBlock < span.firstBlock) throw Error(excerpt(range) + " runs backwards");
  }
  return spans;
}

std::string parseLabel(std::string_view quoted) {
  std::string label;
  for (std::size_t i = 1; i < quoted.size(); ++i) {
    if (quoted[i] == '"') return label;
    const bool escaped = quoted[i] == '\\' && i + 1 < quoted.size();
    const char letter = quoted[escaped ? ++i : i];
    const bool space = letter == '\n' || (escaped && (letter == 'n' || letter == 't'));
    label += space ? ' ' : letter;
  }
  throw Error("the label has no closing quote");
}

/// How badly the ranges fit: spans past the end, then strokes left out and spans without ink.
std::pair<std::size_t, std::size_t> misfitOf(const std::vector<UnipenSegment>& segments,
                                             const Blocks& numbered) {
  std::pair<std::size_t, std::size_t> misfit;
  std::vector<int> opened(numbered.size() + 1);
  for (const UnipenSegment& segment : segments) {
    for (const UnipenSpan& span : segment.spans) {
      if (span.lastBlock >= numbered.size()) {
        ++misfit.first;
        continue;
      }
      ++opened[span.firstBlock];
      --opened[span.lastBlock + 1];
      if (span.firstBlock == span.lastBlock && !numbered[span.firstBlock].penDown) ++misfit.second;
    }
  }
  int depth = 0;
  for (std::size_t i = 0; i < numbered.size(); ++i) {
    depth += opened[i];
    if (depth == 0 && numbered[i].penDown && numbered[i].trace) ++misfit.second;
  }
  return misfit;
}

Blocks bestNumbering(const std::vector<UnipenSegment>& segments, const Blocks& blocks) {
  // The standard numbers every block that has a point, so it comes first and wins ties.
  std::array<Blocks, 4> numberings{blocks, blocks, blocks, blocks};
  std::erase_if(numberings[0], [](const UnipenBlock& block) { return !block.trace; });
  std::erase_if(numberings[1], [](const auto& block) { return !block.penDown || !block.trace; });
  std::erase_if(numberings[2], [](const UnipenBlock& block) { return !block.penDown; });
  return *std::min_element(numberings.begin(), numberings.end(), [&](const auto& a, const auto& b) {
    return misfitOf(segments, a) < misfitOf(segments, b);
  });
}

void addRanges(const UnipenSpan& span, const Blocks& numbered, const InkFile& file,
               InkBudget& budget, Segment& segment) {
  if (span.lastBlock >= numbered.size()) {
    throw Error(
        fmt::format("the segment needs stroke {}, and there are only {}; is the file cut off?",
                    span.lastBlock, numbered.size()));
  }
  for (std::size_t i = span.firstBlock; i <= span.lastBlock; ++i) {
    if (!numbered[i].trace) {
      budget.spend(TraceRange{0, 0, 1});
      continue;
    }
    const std::size_t size = file.traces[*numbered[i].trace].points.size();
    const std::size_t first = i == span.firstBlock ? span.firstPoint.value_or(0) : 0;
    const std::size_t last = i == span.lastBlock ? span.lastPoint.value_or(size - 1) : size - 1;
    if (first > last || last >= size) {
      throw Error(fmt::format("stroke {} has no points {} to {}", i, first, last));
    }
    budget.spend(segment.ranges.emplace_back(TraceRange{*numbered[i].trace, first, last + 1}));
  }
}

}  // namespace

UnipenSegment parseUnipenSegment(std::string_view arguments) {
  UnipenSegment segment;
  const std::size_t quote = arguments.find('"');
  std::string_view head = arguments.substr(0, quote);
  segment.level = printable(takeToken(head));
  if (segment.level.empty()) throw Error(".SEGMENT names no level");
  std::string range;
  std::string_view token = takeToken(head);
  const auto continuesRange = [&] {
    if (token.empty()) return false;
    if (range.empty()) return token[0] >= '0' && token[0] <= '9';
    return range.ends_with(',') || range.ends_with('-') || token[0] == ',' || token[0] == '-';
  };
  for (; continuesRange(); token = takeToken(head)) range += token;
  if (range.empty() && token.starts_with('-')) range = token;
  if (!range.empty()) segment.spans = parseSpans(range);
  segment.inkless = range.empty() && token == "?" && trim(head) == "?";
  // `token` is now the quality, and whatever follows it is a label that lacks its quotes.
  segment.label =
      quote != arguments.npos ? parseLabel(arguments.substr(quote)) : std::string(trim(head));
  if (!isUtf8(segment.label)) throw Error("the label is not UTF-8; save the file as UTF-8");
  return segment;
}

void resolveUnipenSegments(const std::vector<UnipenSegment>& segments, const Blocks& blocks,
                           InkFile& file, InkBudget& budget) {
  const Blocks numbered = bestNumbering(segments, blocks);
  Indices ends(segments.size());
  std::map<std::string, std::size_t> nextStart;
  for (std::size_t i = segments.size(); i-- > 0;) {
    const auto next = nextStart.try_emplace(segments[i].level, blocks.size()).first;
    ends[i] = std::exchange(next->second, segments[i].blocksBefore);
  }
  for (std::size_t i = 0; i < segments.size(); ++i) {
    const UnipenSegment& written = segments[i];
    Segment segment{written.level, written.label, {}};
    try {
      for (const UnipenSpan& span : written.spans) addRanges(span, numbered, file, budget, segment);
      if (written.spans.empty() && !written.inkless && ends[i] > written.blocksBefore) {
        addRanges({written.blocksBefore, ends[i] - 1, {}, {}}, blocks, file, budget, segment);
      }
    } catch (const Error& error) {
      throw Error(written.place, error.what());
    }
    file.segments.push_back(std::move(segment));
  }
}

}  // namespace olai
