#pragma once

#include "core/engine/recognizer.h"
#include "core/page/page_text.h"

namespace olai {

class SpanReader;

struct PageOptions {
  /// Reads the doubtful words once more, with Context::careful.
  bool careful = true;
  /// Turns a page that is illegible as it lies, if it is legible some other way up.
  bool turns = true;
  /// Leaves out the hand that the context's profile has learnt, if the page is in another.
  bool weighsHand = true;
  /// 0 is one for each core.
  unsigned threads = 1;
  /// Reads a passage in another script than the rest of its page, if only that makes it legible.
  bool picksScripts = true;
};

/// Ink in, lines of words out: it cleans the ink, sets drawings aside, finds the regions, their
/// lines and their spaces, and reads each word among its neighbours. It remembers what it has read,
/// so it serves one thread.
class PageReader {
 public:
  /// What the context points to must outlive it.
  explicit PageReader(const Recognizer& recognizer, Context context = {});
  /// Finds words by their gaps alone, and leaves them unread.
  PageReader();
  PageReader(PageReader&&) noexcept;
  PageReader& operator=(PageReader&&) noexcept;
  ~PageReader();

  /// Throws Error for an empty stroke, or a point at no finite place.
  PageText read(const Page& page, const PageOptions& options = {});

  /// The careful pass on the doubtful words of an earlier reading of this ink, within its spaces.
  void readDoubtsAgain(const Ink& page, PageText& text);

  /// The careful pass on one word of an earlier reading.
  std::vector<WordReading> readAgain(const Page& word, const WordFrame& frame);

  /// By how much the ink must be turned to be read, clockwise in radians; 0 unless that is clear.
  double turnNeeded(const Ink& ink);

  /// Null if it leaves words unread.
  const Recognizer* recognizer() const;
  /// Whether the context's profile has learnt a hand, and this ink is in another.
  bool isAnotherHand(const Ink& ink) const;

 private:
  std::unique_ptr<SpanReader> spans_;
};

}  // namespace olai
