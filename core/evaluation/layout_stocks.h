#pragma once

#include "core/engine/recognizer.h"
#include "core/training/made_photos.h"

namespace olai {

/// Seeds under this are for tuning, and the rest for reporting.
constexpr std::uint64_t kFirstReportedSeed = 1000;
/// Of each layout, in each medium.
constexpr std::size_t kPagesRead = 6;

constexpr std::pair<MadeLayout, const char*> kMadeLayouts[] = {
    {MadeLayout::Columns, "Columns"},         {MadeLayout::MarginNote, "Margin notes"},
    {MadeLayout::Spread, "Facing pages"},     {MadeLayout::Form, "Forms"},
    {MadeLayout::RuledTable, "Ruled tables"}, {MadeLayout::AlignedTable, "Aligned tables"},
    {MadeLayout::Plain, "Plain text"}};

/// The words of each real page that has enough, as they were written.
std::vector<WordStock> handsIn(const Path& data, const Recognizer& recognizer);

/// A font that no lesson was set in, and running text to set in it.
struct PrintShop {
  PrintShop(const Path& data, const Script& script, Random& random);

  Typeface face;
  WordStock stock;
};

}  // namespace olai
