#pragma once

#include "core/document/word.h"
#include "core/engine/profile.h"

namespace olai {

/// What a correction teaches: the word, and the ink of each symbol that had been read otherwise.
/// `before` may be null, and then every symbol is new.
Profile lessonFrom(const Script& script, const Ink& ink, const WordReading* before,
                   const WordReading& after);

/// Whether `aligned` may be what the ink says, and not merely what the writer would rather have.
bool isPlausibleLabel(const WordReading& read, const WordReading& aligned);

/// What pinning one symbol teaches.
Profile lessonFrom(const Script& script, const Ink& ink, const Parts& parts, Symbol form);

/// What a word teaches whose text is known: its ink as a whole, and the word itself.
Profile lessonFrom(const Script& script, const Profile::WordSample& sample);

}  // namespace olai
