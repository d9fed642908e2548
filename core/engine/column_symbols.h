#pragma once

#include <array>
#include <map>

#include "core/engine/column_groups.h"
#include "core/engine/word_view.h"

namespace olai {

/// Gives the texts that the word network read in one view their symbols. They share most of the
/// work. What it is given must outlive it.
class ColumnSymbols {
 public:
  ColumnSymbols(const WordEngine& engine, const WordView& view, const Ink& ink)
      : engine_(engine), view_(view), ink_(ink), seen_(view.pixels) {}

  /// Each one's ink, its letter case and its alternatives. Empty if the text does not fit the
  /// picture.
  std::vector<SymbolReading> of(const Symbols& text);

 private:
  struct Alternatives {
    std::vector<Alternative> all;
    std::vector<Alternative> likeliest;
  };
  /// For a symbol at that place, in columns, whose neighbour is at the next.
  const Alternatives& alternativesAt(double place, double next);

  const WordEngine& engine_;
  const WordView& view_;
  const Ink& ink_;
  ProbedInk seen_;
  std::map<std::array<long, 2>, Alternatives> known_;
};

/// Where the two letters of a ligature such as க்ஷ were written clear of each other, gives each its
/// own symbol.
void partLigatures(const Script& script, const Ink& ink, std::vector<SymbolReading>& symbols);

}  // namespace olai
