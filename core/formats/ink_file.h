#pragma once

#include <map>
#include <string>

#include "core/ink/ink.h"

namespace olai {

enum class InkFormat { InkMl, Unipen, Xournal, Picture };
/// Hover is the path of a lifted pen: kept for conversions, but not a stroke.
enum class Tool { Pen, Highlighter, Eraser, Hover };
using Notes = std::map<std::string, std::string>;

/// The "y-axis" note is "up" or "down" when a UNIPEN file says, or this.
constexpr const char* kYWasUp = "was up";

/// A note that holds the number of pages, when the last of them have no ink.
constexpr const char* kPagesNote = "olai-pages";

/// The note by which an ink file says what made it.
constexpr const char* kMadeByNote = "olai-made-by";

struct Trace {
  Stroke points;
  Tool tool = Tool::Pen;
  std::string colour{};  ///< "#rrggbb", or empty.
  double width = 0;      ///< 0 when unknown.
  std::size_t page = 0;
  /// It comes from a picture, so its order and direction mean nothing.
  bool isTraced = false;
  /// The user has said that it is no writing.
  bool isDrawing = false;

  bool operator==(const Trace&) const = default;
};

/// The points [begin, end) of one trace.
struct TraceRange {
  std::size_t trace = 0;
  std::size_t begin = 0;
  std::size_t end = 0;

  bool operator==(const TraceRange&) const = default;
};

/// A named stretch of ink: a UNIPEN segment or an InkML trace group.
struct Segment {
  std::string level;  ///< WORD, CHARACTER and so on.
  std::string label;
  std::vector<TraceRange> ranges;
  Notes notes{};

  bool operator==(const Segment&) const = default;
};

/// A picture or a PDF's page that a page of a Xournal notebook is written on, as that names it.
struct Background {
  std::size_t page = 0;
  /// Of the page, which it fills.
  Point size{};
  bool isPdf = false;
  /// "absolute", "attach" or "clone". A PDF's is given only once, with its file.
  std::string domain{};
  std::string file{};
  /// Of the PDF's page, from 1.
  std::size_t number = 0;
};

/// What any ink file holds.
struct InkFile {
  InkFormat format = InkFormat::InkMl;
  std::vector<Trace> traces;
  std::vector<Segment> segments;
  /// The levels of the segments, outermost first.
  std::vector<std::string> hierarchy;
  bool hasTime = false;
  bool hasPressure = false;
  Notes notes;
  std::vector<std::string> warnings;
  std::vector<Background> backgrounds;

  std::size_t strokeCount() const;
  std::size_t pointCount() const;
  std::size_t pageCount() const;
  /// The pen strokes of each page, less what was erased.
  std::vector<Ink> writing() const;
  /// Adds the ink as new traces, and returns their ranges.
  std::vector<TraceRange> add(const Ink& ink);
  /// Lists the levels that segments use, keeping the order of those already listed.
  void completeHierarchy();
  /// For ink whose y pointed up. The "y-axis" note remembers that it did.
  void turnUpright();
  /// "x y", then time and pressure if the file has them.
  std::string valuesOf(const Point& point) const;
  /// Scales pressures in device units into 0 to 1.
  void normalisePressure();
};

/// Adds the other file's ink and segments as further pages.
void appendPages(InkFile& file, InkFile more);

/// The ink of one top-level segment.
struct Sample {
  struct Part {
    std::string label;
    Indices strokes;
  };

  std::string label;
  Ink ink;
  /// The innermost segments inside it: the truth for segmentation.
  std::vector<Part> parts{};
  /// A word or less, as opposed to a line that may hold several.
  bool isOneWord = true;
  std::string writer{};
  /// For each stroke, the trace of the file that it came from.
  Indices traces{};
};

std::vector<Sample> samplesOf(const InkFile& file);
/// One top-level segment for each sample, with its parts nested.
InkFile fileOf(const std::vector<Sample>& samples);

/// Counts ink against the limits while a reader takes it in. Throws Error with the cause alone.
class InkBudget {
 public:
  void spendStroke();
  void spend(const Point& point);
  /// Segments may share ink, so what they refer to is counted apart.
  void spend(const TraceRange& range);

 private:
  std::size_t strokes_ = 0;
  std::size_t points_ = 0;
  std::size_t references_ = 0;
};

}  // namespace olai
