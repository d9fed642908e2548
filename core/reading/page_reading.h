#pragma once

#include "core/formats/erasures.h"
#include "core/formats/transcribe.h"

namespace olai {

class FileHand;

struct ReadingMode {
  /// Each segment, or else each page, is one symbol.
  bool symbols = false;
  /// The strokes go one by one through a document, as they do under the pen in the window.
  bool live = false;
  /// 0 is one for each core.
  unsigned threads = 1;
  /// Doubtful words are read once more.
  bool careful = true;
  /// If set, it learns each page's hand, and the doubtful words are then read again.
  FileHand* hand = nullptr;
  /// A page that is illegible as it lies is tried the other ways up.
  bool turns = true;
};

struct ReadPage {
  std::vector<TranscriptLine> lines;
  /// The strokes that are in no word: drawings, and with `live` gestures and what they erased.
  std::size_t strokesLeftOut = 0;
  /// By how much it was turned to be read, clockwise in radians.
  double turn = 0;
};

/// Finds a page's lines and words, and reads them.
ReadPage transcribe(const PageInk& page, const Recognizer& recognizer, const Context& context,
                    const ReadingMode& mode);
/// A segment gives one line, whatever its ink's own.
TranscriptLine transcribe(const Sample& sample, const Recognizer& recognizer,
                          const Context& context, const ReadingMode& mode);

/// Tells from a page's readings that its writing is in another script.
class ScriptCheck {
 public:
  void add(const WordReading& best);
  void add(const std::vector<TranscriptLine>& lines);
  /// The script that most words look like, if that is not the one they were read as.
  const Script* likelierScript() const;
  /// Whether hardly a word is legible, as in a script that Olai does not know.
  bool isIllegible() const;

 private:
  std::size_t words_ = 0;
  std::size_t illegible_ = 0;
  std::map<const Script*, std::size_t> foreign_;
};

}  // namespace olai
