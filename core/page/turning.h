#pragma once

#include "core/page/span_reader.h"

namespace olai {

/// By how much the ink must be turned to be read, clockwise in radians. It is 0 unless a few words
/// read clearly better some other way up than as they lie.
double turnToRead(const Ink& ink, SpanReader& reader);

/// The share of the ink that reads well as it lies, judged by a few words.
double legibleShareOf(const Ink& ink, SpanReader& reader);

/// Under this share of its ink in words that read well, a page may lie the wrong way up.
constexpr double kLegibleShare = 0.5;

}  // namespace olai
