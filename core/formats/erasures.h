#pragma once

#include "core/formats/ink_file.h"

namespace olai {

/// The stretches of pen strokes that no later eraser stroke covers, in the file's order.
std::vector<TraceRange> unerasedRanges(const InkFile& file);

/// The strokes of one page that are writing, and the trace that each came from.
struct PageInk {
  Ink ink;
  Indices traces;
  bool isTraced = false;
};
std::vector<PageInk> pagesOf(const InkFile& file);

/// A file's pages, copied out one at a time. The file must outlive it.
class PagedFile {
 public:
  explicit PagedFile(const InkFile& file);

  const InkFile& file() const { return file_; }
  std::size_t count() const { return shown_.size(); }
  /// Its highlights, and then what is left of its pen strokes.
  const std::vector<TraceRange>& shownOn(std::size_t page) const { return shown_[page]; }
  Stroke pointsOf(const TraceRange& range) const;
  PageInk writingOn(std::size_t page) const;

 private:
  const InkFile& file_;
  std::vector<std::vector<TraceRange>> shown_;
};

/// Whether the file's segments, and not its pages, are what is read.
bool isReadBySegment(const InkFile& file, bool symbols = false);

/// Counts the strokes which reading a file leaves out.
struct UnreadInk {
  std::size_t highlights = 0;
  std::size_t erased = 0;
  std::size_t outsideSegments = 0;

  void add(const InkFile& file, bool symbols = false);
  std::vector<std::string> sentences() const;
};
std::vector<std::string> unreadInk(const InkFile& file, bool symbols = false);

}  // namespace olai
