#pragma once

#include "core/engine/shape_models.h"

namespace olai {

/// Makes the first of the ranked readings surer if it is like the words of the language, and less
/// sure if it is not: a misreading often leads its rivals clearly, but is seldom a likely word.
/// Numbers and English are left alone, and the user's own words never lose.
void weighFamiliarity(const Stages& stages, const Context& context,
                      std::vector<WordReading>& readings);

}  // namespace olai
