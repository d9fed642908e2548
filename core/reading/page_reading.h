#pragma once

#include <optional>

#include "core/document/note_text.h"
#include "core/page/page_reader.h"
#include "core/reading/file_page.h"

namespace olai {

/// What becomes of the text that a note's page has already.
enum class StoredText { Kept, OnlyCorrectionsKept, Ignored };

struct ReadingMode {
  /// Each segment, or else each page, is one symbol.
  bool symbols = false;
  /// The strokes go one by one through a note's page, as they do under the pen in the window.
  bool live = false;
  /// 0 is one for each core.
  unsigned threads = 1;
  /// Doubtful words are read once more.
  bool careful = true;
  /// It is always ignored if it is in another script than the recognizer's.
  StoredText stored = StoredText::Kept;
};

struct ReadPage {
  std::vector<TranscriptLine> lines;
  /// The strokes that are in no word: drawings, and with `live` gestures and what they erased.
  std::size_t strokesLeftOut = 0;
  /// By how much it was turned to be read, clockwise in radians.
  double turn = 0;
};

/// The one way from a page to its text. It shares nothing with other readings, so several pages
/// may be read side by side.
class PageReading {
 public:
  /// Finds the page's lines and words, and reads them.
  PageReading(FilePage page, const Recognizer& recognizer, const Context& context,
              const ReadingMode& mode);

  /// As it was given, so it can be read anew.
  const FilePage& page() const { return page_; }
  /// False for segments and symbols, and for a page on which there was nothing to read.
  bool showsHand() const { return showsHand_; }
  /// Its words as lessons in their hand. Precondition, for both: showsHand().
  std::vector<Profile::WordSample> samples() const;
  /// See reread().
  void readAnew(PageReader reader, const ReadingMode& mode);

  /// What was read in bare ink; nothing for a note's page that keeps its words.
  ReadPage lines() const;
  ShownPage text() const { return textOf(lines()); }
  /// The same for one who has its lines() already.
  ShownPage textOf(ReadPage read) const;

 private:
  /// Null for segments, and for a note's page that keeps its words.
  const InkPage* ink() const { return bare_ ? &*bare_ : std::get_if<InkPage>(&page_.content); }
  void readNote(NotePage note, PageReader reader, const ReadingMode& mode);
  void readLive(PageReader reader, const ReadingMode& mode);
  std::vector<TranscriptLine> liveLines(const NotePage& note) const;

  FilePage page_;
  const Script* script_;
  /// The ink of a photo, or of a note's page whose words are ignored.
  std::optional<InkPage> bare_;
  std::variant<std::vector<TranscriptLine>, PageText, NotePage> read_;
  /// With `live`, the stroke that each of the page's serials stands for.
  Indices liveStrokes_;
  double turn_ = 0;
  bool showsHand_ = false;
};

/// A PageReading of bare ink.
ReadPage transcribe(const PageInk& page, const Recognizer& recognizer, const Context& context,
                    const ReadingMode& mode);
/// A segment gives one line, whatever its ink's own.
TranscriptLine transcribe(const Sample& sample, const Recognizer& recognizer,
                          const Context& context, const ReadingMode& mode);

}  // namespace olai
