#pragma once

#include "core/base/files.h"
#include "core/engine/hand_training.h"

namespace olai {

/// What the user's notes have taught unasked is kept in a private folder, under each note's
/// identity, so that it can go when the note does. None of these fails: at worst a hand is learnt
/// again.

/// Says where the note lies. Any other that lay there has been replaced, and counts as deleted.
void rememberNote(const std::string& note, const Path& file);
/// What was remembered at the one place now lies at the other.
void followNote(const Path& from, const Path& to);
/// False once its file has gone, and for a note that was never remembered.
bool isNoteThere(const std::string& note);

/// Null if none is kept.
SharedHand loadHandOfNote(const std::string& note, const WordEngine& engine);
/// Only the latest few notes keep theirs.
void keepHandOfNote(const std::string& note, const LearntHand& hand, const WordEngine& engine);

void forgetHandOfNote(const std::string& note);
/// Returns whether there were any.
bool forgetHandsOfDeletedNotes();
/// For when a lesson is taken back that any of them may hold.
void forgetHandsOfAllNotes(const Script& script);

}  // namespace olai
