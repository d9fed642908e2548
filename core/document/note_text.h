#pragma once

#include "core/document/written_text.h"

namespace olai {

/// The text of a note, or of some files, across its pages: what every export is made from.
struct NoteText {
  /// Stands for the whole.
  const Script* script = nullptr;
  std::vector<WrittenText> pages{};
};

/// A page's text, each word with its ink and readings, and how the page looks.
struct ShownPage {
  WrittenText text;
  /// The drawings among them.
  Drawing strokes{};
  std::shared_ptr<const Photo> photo{};
  /// Empty for an endless page.
  Box paper{};
};

/// Its strokes are numbered from `firstStroke`.
ShownPage shownPageOf(const NotePage& page, std::size_t firstStroke = 0);
/// For a page that was read outside any note, from all its strokes and the lines read in them. It
/// is turned clockwise by `turn` radians and, unless it lies on a photo, scaled to page units.
ShownPage shownPageOf(const Script& script, std::vector<TranscriptLine> lines, Drawing strokes,
                      double turn, std::shared_ptr<const Photo> photo);
/// Segments are all written in one place, so they are laid one under another.
ShownPage shownListOf(const Script& script, std::vector<TranscriptLine> lines);

/// `placed` is the word's ink as it lies on the page.
TextWord textWordOf(TranscriptWord word, const Ink& placed);

}  // namespace olai
