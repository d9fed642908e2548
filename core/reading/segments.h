#pragma once

#include <functional>

#include "core/document/transcript.h"
#include "core/engine/recognizer.h"
#include "core/formats/ink_file.h"

namespace olai {

/// The file's lines and words by their gaps alone, not yet read: a line for each top-level segment
/// of a UNIPEN file, and for each written line of any other ink. With `symbols`, each segment is
/// one word.
std::vector<TranscriptLine> unreadLinesOf(const InkFile& file, bool symbols = false);
TranscriptLine unreadLineOf(const Sample& sample, bool symbols = false);

/// Reads the words from left to right, each in the context of the last.
void readWordByWord(TranscriptLine& line, const Recognizer& recognizer, Context context,
                    bool symbols = false);

/// UNIPEN does not say which way y points. Turns such a file over when a comment says that y
/// points up, or when it reads clearly better that way; `judge` is called only if needed.
bool turnOverIfYPointsUp(InkFile& file, const std::function<const Recognizer&()>& judge);

}  // namespace olai
