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

/// The layer for one document's hand, and whether that is the profile's; empty if that cannot be
/// told.
struct AdaptedLayer {
  PersonalLayer layer;
  std::optional<bool> isProfilesHand{};
};

/// The profile's layer with only what holds for any hand: its words.
PersonalLayer withoutHand(PersonalLayer layer);

/// Learns the hand of a document from its own words, and from the profile's too unless they are in
/// another hand. `personal` is the profile made ready. Precondition: the recognizer reads whole
/// words, and the trainer is its engine's.
AdaptedLayer adaptTo(std::span<const Profile::WordSample> words, const Recognizer& recognizer,
                     HandTrainer& trainer, const Profile& profile, const PersonalLayer& personal,
                     const std::function<bool()>& giveUp = {});

}  // namespace olai
