#pragma once

#include <memory>

#include "core/decode/reading.h"
#include "core/ink/ink.h"
#include "core/layout/region.h"

namespace olai {

/// Strokes that the user has vouched for as one word, which may still grow.
struct HeldWord {
  Indices strokes;
  /// They count within its strokes.
  std::vector<Pin> pins{};
};

/// A word of an earlier reading. If its strokes make a word again, they are not read again.
struct KnownWord {
  Indices strokes;
  std::shared_ptr<const std::vector<WordReading>> readings;
  double along = 0;
};

/// A page, or a few neighbouring lines of one, with what is known of it besides its ink.
struct Page {
  Ink ink;
  std::vector<HeldWord> held{};
  /// Strokes that are known to be no writing.
  Indices drawing{};
  /// Of the letters on the whole page; 0 to judge by this ink.
  double usualHeight = 0;
  /// The stroke that the pen has just left, whose word may be unfinished.
  std::optional<std::size_t> penStroke{};
  /// What the text follows on, if it is written into other text.
  std::string previousWord{};
  /// The keyOfWord() of words that are sure elsewhere in the document.
  std::vector<std::uint64_t> sureWords{};
  std::vector<KnownWord> known{};
  /// Where ink has changed since those were read. A line of known words away from it stays as it
  /// is.
  Box changed{};
  /// It comes from a picture, so the order of its strokes means nothing.
  bool isTraced = false;
  /// Someone waits for the answer, and will have a word read again if its reading is hasty.
  bool isHasty = false;
  /// The user's, in the user's order.
  std::vector<Region> regions{};
};

/// How a word was read, for reading it again by itself.
struct WordFrame {
  /// Of its line.
  double letterHeight = 0;
  /// What made it level, in radians.
  double turn = 0;
  /// The chance that its ends are spaces and nothing within it is.
  double spacing = 1;
  /// Null for the page's own. Readings in another script have no symbols.
  const Script* script = nullptr;
};

struct PageWord {
  /// In the order in which its readings number them.
  Indices strokes;
  /// Best first.
  std::vector<WordReading> readings{};
  /// Its written line, in no particular order, and its place along that.
  std::size_t line = 0;
  double along = 0;
  WordFrame frame{};
  /// It is one of Page::known.
  bool known = false;
};

struct PageText {
  /// In reading order.
  std::vector<std::vector<PageWord>> lines;
  /// The strokes that are no writing, by the figures or the illegible words that they make.
  std::vector<Indices> drawings{};
  /// By how much the page was turned to be read, clockwise in radians.
  double turn = 0;
};

}  // namespace olai
