#pragma once

#include "core/document/written_text.h"

namespace olai {

/// The page's drawings, gathered by nearness, from the top. Highlights, rules, specks and rings
/// around words are none. `unit` is the height of its letters.
std::vector<Drawing> figuresOn(const WrittenText& page, double unit);

bool isUnderlined(const Box& line, const WrittenText& page, double unit);

}  // namespace olai
