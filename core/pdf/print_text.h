#pragma once

#include "core/export/typeset.h"
#include "core/pdf/printed_page.h"

namespace olai {

/// The text set on A4 pages, of which there is at least one.
std::vector<PrintedPage> printedText(const Typescript& text);

}  // namespace olai
