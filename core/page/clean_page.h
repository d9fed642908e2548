#pragma once

#include "core/ink/cleaning.h"
#include "core/page/page_strokes.h"
#include "core/page/page_text.h"

namespace olai {

/// A page once its ink is clean. Stroke numbers are those of the clean ink, unless they are called
/// given.
class CleanPage {
 public:
  /// The page must outlive it. `turn` turns the clean ink clockwise, in radians.
  explicit CleanPage(const Page& given, double turn = 0);
  CleanPage(const CleanPage&) = delete;

  const Page& given() const { return given_; }
  /// Its held words have no pins, and it knows no words.
  const Page& page() const { return page_; }
  const PageStrokes& strokes() const { return strokes_; }
  const CleanInk& cleaned() const { return cleaned_; }

  /// The given strokes of a word: those of the held word that it has, and then the rest in order.
  Indices givenStrokes(const Indices& word, std::optional<std::size_t> held = {}) const;
  /// The clean strokes behind these given ones, each once.
  Indices cleanStrokes(const Indices& given) const;
  /// The known word that has this stroke, or null.
  const KnownWord* knownWordWith(std::size_t stroke) const;

 private:
  const Page& given_;
  CleanInk cleaned_;
  Indices owners_;
  Page page_;
  PageStrokes strokes_;
  std::vector<const KnownWord*> knownWords_;
};

}  // namespace olai
