#pragma once

#include "core/training/made_pages.h"
#include "core/training/typeface.h"

namespace olai {

WordStock printedStock(const std::vector<std::string>& texts, const Typeface& face);

/// The page in uneven light, turned, with a camera's blur and noise. A spread lies on a desk, and
/// curves into its spine. `face` is that of a printed stock, and else null.
Picture photoOf(const MadePage& page, const Typeface* face, Random& random);

}  // namespace olai
