#include "core/formats/transcribe.h"

#include <utility>

#include "core/engine/engine.h"
#include "core/reading/segments.h"

namespace olai {

const Stages& Recognizer::stages() const { return *engine_; }

std::vector<TranscriptLine> linesOf(const InkFile& file, bool symbols) {
  return unreadLinesOf(file, symbols);
}

TranscriptLine lineOf(const Sample& sample, bool symbols) { return unreadLineOf(sample, symbols); }

void readLine(TranscriptLine& line, const Recognizer& recognizer, Context context, bool symbols) {
  readWordByWord(line, recognizer, std::move(context), symbols);
}

bool turnUprightIfNeeded(InkFile& file, const std::function<const Recognizer&()>& judge) {
  return turnOverIfYPointsUp(file, judge);
}

}  // namespace olai
