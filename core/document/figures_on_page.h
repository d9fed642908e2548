#pragma once

#include "core/document/text_page.h"

namespace olai {

/// The page's drawings, gathered by nearness, from the top. Highlights, rules, specks and rings
/// around words are none. `unit` is the height of its letters.
std::vector<Drawing> figuresOn(const TextPage& page, double unit);

bool isUnderlined(const Box& line, const TextPage& page, double unit);

}  // namespace olai
