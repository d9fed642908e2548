#pragma once

#include "core/document/note_page.h"

namespace olai {

struct TextWord {
  std::string text;
  Box box{};
  /// The height of its letters.
  double unit = 1;
  WordId id = 0;
  bool doubtful = false;
  Break breakBefore = Break::AsWritten;
  /// It finishes the word before it, which a hyphen parted at the end of a line.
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
};
using TextLine = std::vector<TextWord>;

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
};

Box boundsOf(const TextLine& line);

WrittenText writtenTextOf(const NotePage& page);

/// In page units: how high the letters of a photo or of another program's page are made.
constexpr double kUsualLetter = 26;

}  // namespace olai
