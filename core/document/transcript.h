#pragma once

#include <string_view>

#include "core/decode/reading.h"

namespace olai {

/// Stands for a word whose ink fits no reading.
constexpr std::string_view kUnreadable = "\ufffd";

struct TranscriptWord {
  Ink ink;
  /// The number of each stroke in its file.
  Indices strokes;
  /// The chosen one first.
  std::vector<WordReading> readings{};
  bool corrected = false;

  std::string text() const {
    return readings.empty() ? std::string(kUnreadable) : readings.front().text;
  }
};

struct TranscriptLine {
  std::vector<TranscriptWord> words;
  std::size_t page = 0;
  /// The file that it came from, if it matters.
  std::string source{};
  /// Null for the transcript's own.
  const Script* script = nullptr;
};

/// Text with the ink behind it, in reading order: what every export starts from.
struct Transcript {
  const Script* script = nullptr;
  std::vector<TranscriptLine> lines;
};

}  // namespace olai
