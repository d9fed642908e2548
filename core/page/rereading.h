#pragma once

#include "core/page/page_reader.h"

namespace olai {

/// Reads a page again whole, spaces included, as after learning its hand. Page::known is what has
/// been shown so far. Of that, a held word stays as it is, and a sure one gives way only to words
/// that are sure. No word becomes a drawing. `cells` is empty, or has a number for each known word;
/// words with different numbers are never joined.
PageText reread(const Page& page, PageReader& reader, PageOptions options = {},
                const Indices& cells = {});

/// The words of an earlier reading, for Page::known.
std::vector<KnownWord> knownWordsOf(const PageText& text);

}  // namespace olai
