#pragma once

#include "core/engine/hand_training.h"
#include "core/engine/recognizer.h"
#include "core/page/page_text.h"

namespace olai {

/// A word as a lesson in its hand, clean and level. It has no text if its reading is too doubtful
/// to learn from.
Profile::WordSample sampleOf(const Ink& ink, const WordFrame& frame, const WordReading* reading,
                             bool corrected);

/// The words of a page that has been read.
std::vector<Profile::WordSample> samplesOf(const Ink& page, const PageText& text);

/// Keeps those of a note's words that its hand is learnt from: its corrections, and a few hundred
/// readings from all over it. As the note grows, most of them stay the same.
std::vector<Profile::WordSample> lessonsAmong(std::vector<Profile::WordSample> words);

/// The profile's layer with only what holds for any hand: its words.
PersonalLayer withoutHand(PersonalLayer layer);

}  // namespace olai
