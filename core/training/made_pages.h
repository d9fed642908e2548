#pragma once

#include <string>

#include "core/base/random.h"
#include "core/ink/ink.h"

namespace olai {

/// A word to lay out. Lengths here are in letter heights.
struct StockWord {
  std::string text;
  double width = 0;
  /// From x = 0, with its middle at y = 0. Empty for one that is to be printed.
  Ink ink{};

  /// From ink of any size and place.
  static StockWord of(std::string text, const Ink& ink, double letterHeight);
};

/// The words of one hand or font.
struct WordStock {
  std::vector<StockWord> words;
  bool isPrint = false;
};

enum class MadeLayout { Columns, MarginNote, Spread, Form, RuledTable, AlignedTable, Plain };

/// A page whose layout and text are known.
struct MadePage {
  struct Word {
    const StockWord* word;
    /// Of its left end, at its middle.
    Point at;
  };

  /// In reading order.
  std::vector<Word> words{};
  /// Rules, and the dots of dotted lines and colons.
  Ink rules{};
  Box sheet{};
  /// A table's cells, row by row, each with the numbers of its words.
  std::vector<std::vector<Indices>> cells{};
  /// Of a spread.
  double spine = 0;
  /// Of its lines and words, and clockwise in radians.
  double pitch = 0;
  double space = 0;
  double turn = 0;

  /// Its words and then its rules, turned, with letters so high.
  Ink ink(double letterHeight) const;
};

/// The stock must outlive the page.
MadePage makePage(MadeLayout layout, const WordStock& stock, Random& random);
/// The same words in one column.
MadePage plainCopyOf(const MadePage& page, Random& random);

}  // namespace olai
