#pragma once

#include <functional>
#include <unordered_map>

#include "core/engine/recognizer.h"
#include "core/page/spacing.h"

namespace olai {

struct PageWord {
  /// In the order in which its readings number them.
  Indices strokes;
  std::vector<WordReading> readings{};
  /// Orders the words of a line.
  double along = 0;
  /// It turned out to be no writing.
  bool drawing = false;
};

/// Finds the words of a line and reads them. The window and the command line both come here. It
/// remembers what it has read, so it serves one thread.
class LineReader {
 public:
  /// The readings that these strokes already have; null to have them read.
  using Known = std::function<const std::vector<WordReading>*(const Indices& strokes)>;

  /// Without a recognizer, words are found by their gaps alone and stay unread. It, and what the
  /// context points to, must outlive this.
  LineReader(const Recognizer* recognizer, Context context)
      : recognizer_(recognizer), context_(std::move(context)) {}

  std::vector<PageWord> read(const Page& page, const PageStrokes& strokes, const WrittenLine& line,
                             const Known& known = {});
  const Recognizer* recognizer() const { return recognizer_; }

 private:
  Context contextFor(const LinePieces& pieces);
  double fitOf(const Ink& ink, const Context& context);
  void joinListedPhrases(const Page& page, const Track& line, const LinePieces& pieces,
                         std::vector<WordSpan>& spans);

  const Recognizer* recognizer_;
  Context context_;
  ScoreCache cache_;
  std::unordered_map<std::uint64_t, double> fits_;
};

}  // namespace olai
