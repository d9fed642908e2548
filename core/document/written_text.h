#pragma once

#include <functional>

#include "core/document/note_page.h"
#include "core/page/reading_order.h"

namespace olai {

struct TextWord {
  std::string text;
  Box box{};
  /// The height of its letters.
  double unit = 1;
  WordId id = 0;
  bool doubtful = false;
  Break breakBefore = Break::AsWritten;
  /// It finishes the word before it, which a box or a hyphen at the end of a line parted.
  bool joinsOn = false;
  /// Its ink as its file has it, and its readings. Null where only the text was asked for.
  std::shared_ptr<const TranscriptWord> read{};
  /// What Olai read, if the user has corrected that.
  std::string misread{};
  Anchor anchor = 0;
  /// Which of a note page's written lines it is in.
  std::size_t row = 0;
  /// It has no ink, and takes its place and its row from a neighbour.
  bool isTyped = false;
  WordSeat seat{};
};
using TextLine = std::vector<TextWord>;

/// A part of a photo.
struct Cutting {
  std::string jpeg;
  /// In pixels.
  int width = 0;
  int height = 0;
  /// On the page.
  Box area{};
};

/// Its words are those that have their seats in it.
struct TextRegion : PlanRegion {
  /// A figure's strokes, those of its labels too.
  Drawing figure{};
  /// How a figure looks in its photo; null until an export has cut it out.
  std::shared_ptr<const Cutting> cutting{};
};

/// A page's words in their written lines, and its drawings: all that its structure depends on.
struct WrittenText {
  const Script* script = nullptr;
  std::vector<TextLine> lines{};
  Drawing drawings{};
  /// Its lines are separate samples, which make no headings or paragraphs.
  bool isList = false;
  /// The file that it came from, if that matters, and which page of it this is.
  std::string source{};
  std::size_t number = 0;
  /// The user's own text, if there is one. Its lines are still those of the ink.
  std::vector<Passage> passages{};
  /// In reading order. Without any, all of it is text.
  std::vector<TextRegion> regions{};
};

Box boundsOf(const TextLine& line);

/// Without the words that the user has said to ignore.
WrittenText writtenTextOf(const NotePage& page);

/// For a page that is in no note: finds its regions, and puts its lines in their order. `inkOf`
/// gives a word as it lies on the page.
void findRegions(WrittenText& page, bool isByPen,
                 const std::function<Drawing(const TextWord&)>& inkOf);

/// A word that no ink stands for.
TextWord typedWordOf(std::string_view text);

/// In page units: how high the letters of a photo or of another program's page are made.
constexpr double kUsualLetter = 26;

}  // namespace olai
