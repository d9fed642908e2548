#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "core/decode/reading.h"
#include "core/document/overlay.h"
#include "core/ink/brush.h"
#include "core/ink/word_place.h"

namespace olai {

/// A word never changes. An edit makes a new word with a new id, so an answer that arrives for an
/// old id is plainly stale.
using WordId = std::uint64_t;

/// A correction that has since had ink added to it, such as a full stop or a suffix.
struct Stem {
  WordReading correction;
  /// What the engine had read there.
  std::string misread;
};

/// What the user has said of the place before a word.
enum class Break { AsWritten, Line, None };

struct Word {
  WordId id = 0;
  Ink ink;
  /// For each stroke, its place in the order in which the page was written.
  std::vector<std::uint64_t> serials;
  std::vector<Pin> pins{};
  /// What the user chose or typed.
  std::optional<WordReading> correction{};
  /// The user drew its borders, so new ink never merges it with another word.
  bool sealed = false;
  /// Shown until its own reading arrives.
  std::string formerText{};
  /// Derived from the ink.
  WordPlace place{};
  /// How many of its last strokes came after the user corrected, pinned or sealed it.
  std::size_t addedStrokes = 0;
  std::optional<Stem> stem{};
  /// Its ink has yet to find its words.
  bool loose = false;
  /// It is a rule or a picture, and no part of the text.
  bool drawing = false;
  /// One for each stroke; the plain pen where it is left out.
  std::vector<Brush> brushes{};
  Break breakBefore = Break::AsWritten;
  /// Unlike its id, this stays through edits, readings, tracings and saves. The parts of a word
  /// that is split share it.
  Anchor anchor = 0;

  /// Takes on a stroke of another word.
  void take(const Word& other, std::size_t stroke) {
    ink.push_back(other.ink[stroke]);
    serials.push_back(other.serials[stroke]);
    brushes.push_back(other.brushes[stroke]);
  }
  /// A drawing by the user's word, which is never read.
  bool isFigure() const { return !brushes.empty() && brushes.front().kind != Brush::Kind::Writing; }
  /// Whether the user has said anything of it, so that its strokes must stay together.
  bool isHeld() const { return sealed || correction || stem || !pins.empty(); }
};
using SharedWord = std::shared_ptr<const Word>;

/// What an edit does to a page's words.
struct Change {
  std::vector<SharedWord> removed;
  std::vector<SharedWord> added;

  bool empty() const { return removed.empty() && added.empty(); }
  Change reversed() const { return {added, removed}; }
};

}  // namespace olai
