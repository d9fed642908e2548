#pragma once

#include <span>
#include <unordered_map>

#include "core/engine/decoder.h"
#include "core/engine/recognizer.h"

namespace olai {

struct WordPart;

/// Reads stretches of clean ink, each by itself, and remembers what it found. It serves one thread.
class SpanReader {
 public:
  SpanReader(Recognizer recognizer, Context context)
      : recognizer_(std::move(recognizer)), context_(std::move(context)) {}

  const Recognizer& recognizer() const { return recognizer_; }
  const Context& context() const { return context_; }

  /// The plain reader of that script, loaded when it is first wanted; this one for null or its own.
  SpanReader& inScript(const Script* script);

  /// How well the ink reads as one word, in nats. Precondition: the recognizer reads whole words.
  double fitOf(const Ink& ink, double letterHeight);
  /// A guess at that for the word that the parts make, from what was seen of their own words.
  double roughFitOf(std::span<const WordPart> parts, double letterHeight);

  struct Question {
    double letterHeight = 0;
    std::vector<Pin> pins{};
    bool beingWritten = false;
    bool careful = false;
    bool hasty = false;
  };
  Candidates candidatesOf(const Ink& ink, const Question& question);
  /// A doubtful reading that was a lesson in its own hand is sure only if the shipped network is
  /// sure of it too. These are the readings of that ink, question and neighbours.
  void temper(std::vector<WordReading>& readings, const std::function<Ink()>& ink,
              const Question& question, const Neighbours& neighbours);
  /// With no neighbours.
  std::vector<WordReading> read(const Ink& ink, const Question& question);
  std::vector<WordReading> read(const Ink& ink, double letterHeight) {
    return read(ink, Question{letterHeight});
  }

 private:
  Context contextFor(const Question& question);

  Recognizer recognizer_;
  Context context_;
  /// The same without the learnt hand; null until it is needed.
  std::unique_ptr<SpanReader> unlearnt_;
  std::unordered_map<const Script*, std::unique_ptr<SpanReader>> others_;
  ScoreCache cache_;
  std::unordered_map<std::uint64_t, double> fits_;
  std::unordered_map<std::uint64_t, Candidates> candidates_;
};

/// No word has so many clean strokes.
constexpr std::size_t kMostStrokesInWord = 160;

}  // namespace olai
