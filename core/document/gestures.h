#pragma once

#include "core/document/edits.h"

namespace olai {

enum class PenMeaning { Ink, CrossOut, Split, Join, OpenGap };

constexpr double kNoEdge = 1e300;

struct PenStep {
  PenMeaning meaning = PenMeaning::Ink;
  Change change;
};

/// Does what a stroke of the pen means, in one step of the history. It is ink, unless it crosses
/// out writing, parts a word with an upright line, joins two with an arc under their gap, or opens
/// a gap with a tall L. Words that a gap pushes past `rightEdge` flow on to the next line.
/// Only a pen that writes makes gestures.
PenStep applyPen(NotePage& page, Stroke given, double rightEdge = kNoEdge, const Brush& brush = {});

}  // namespace olai
