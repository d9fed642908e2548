#include "core/engine/hand_training.h"

#include <algorithm>

#include "core/classify/retraining.h"
#include "core/engine/decoder.h"
#include "core/engine/word_fit.h"
#include "core/ink/variation.h"

namespace olai {
namespace {

/// In nats for each glyph. A text that fits its ink worse than this is not what was written: the
/// user chose another word, or labelled a stray dot. Olai's own reading must fit far better, as the
/// shipped network sees it, or a mistake would harden.
constexpr float kWorstLessonFit = -6;
constexpr float kWorstGuessFit = -1.5F;
/// In nats. A taught word that fits worse than this has most to teach, and comes up this often.
constexpr float kFitOfHardWord = -2;
constexpr std::size_t kTurnsOfHardWord = 2;

/// Few words get few steps, so that one wrong correction moves little.
constexpr int kLeastHandSteps = 16;
constexpr int kStepsPerLesson = 2;
constexpr int kMostHandSteps = 100;
/// In pixels: the width of one step's pictures, at most and for each word.
constexpr int kWidestBatch = 1600;
constexpr int kBatchWidthPerLesson = 500;
/// A longer stretch of ink is no word, and would take a step to itself.
constexpr int kWidestLessonPixels = 900;

/// Olai's own readings are learnt again once there are so many new ones, and half as many again as
/// there were. So the work of learning grows no faster than the note.
constexpr std::size_t kLeastNewGuesses = 8;
/// At most so many corrections are added to a hand at once, so many times in a row, in so many
/// steps, where they are this share of the lessons.
constexpr std::size_t kMostAddedAtOnce = 8;
constexpr std::uint32_t kMostAdditions = 12;
constexpr int kAdditionSteps = 16;
constexpr double kAddedShare = 0.3;

/// A hand is judged by so many words. In nats, the most that one counts for.
constexpr std::size_t kLeastWordsOfAHand = 4;
constexpr std::size_t kMostWordsOfAHand = 24;
constexpr double kMostGainOfAWord = 3;

/// A word made ready to be drawn again and again.
struct Exercise {
  /// In x-heights.
  Ink ink;
  Glyphs glyphs;
  /// In nats, by the shipped network.
  float fit = 0;

  /// Empty if the word teaches nothing.
  static std::optional<Exercise> of(const Profile::WordSample& word, const WordEngine& engine) {
    Glyphs glyphs = engine.glyphs().of(engine.script().toSymbols(word.text).value_or(Symbols()));
    if (glyphs.empty() || word.ink.empty()) return std::nullopt;
    const WordPose pose = poseOf(word.ink, word.letterHeight);
    const Ink pixels = framed(word.ink, pose);
    if (pictureWidthFor(pixels) > kWidestLessonPixels) return std::nullopt;
    const float fit =
        textScore(engine.network().columnsOf(drawWord(pixels, pictureWidthFor(pixels))), glyphs);
    if (fit < (word.guessed ? kWorstGuessFit : kWorstLessonFit) * static_cast<float>(glyphs.size()))
      return std::nullopt;
    return Exercise{inXHeights(word.ink, word.letterHeight), std::move(glyphs), fit};
  }

  /// As the same hand might write it another time.
  PictureLesson drawn(Random& random) const {
    const Ink again = wavered(ink, random.uniform(0.3, 1.3), random);
    const Ink pixels = framed(again, anyPoseOf(again, random));
    return {drawWord(pixels, pictureWidthFor(pixels)), glyphs};
  }
};

/// Deals each exercise once before any comes again.
class Deck {
 public:
  void add(const Exercise& exercise, std::size_t turns) {
    cards_.insert(cards_.end(), turns, exercise);
  }
  int size() const { return static_cast<int>(cards_.size()); }
  /// Precondition: it has some.
  const Exercise& deal(Random& random) {
    if (dealt_ % cards_.size() == 0) std::ranges::shuffle(cards_, random.engine());
    return cards_[dealt_++ % cards_.size()];
  }

 private:
  std::vector<Exercise> cards_;
  std::size_t dealt_ = 0;
};

enum class Study { None, Addition, Afresh };

Study studyFor(const Syllabus& now, const SharedHand& known) {
  if (!known) return now == Syllabus{.note = now.note} ? Study::None : Study::Afresh;
  const Syllabus& before = known->syllabus;
  const std::size_t corrections = std::max(keysAdded(before.taught, now.taught).size(),
                                           keysAdded(before.corrected, now.corrected).size());
  if (before.isOutlivedBy(now) || keysAdded(before.guessed, now.guessed).size() >=
                                      std::max(kLeastNewGuesses, before.size() / 2))
    return Study::Afresh;
  if (corrections == 0) return Study::None;
  return corrections <= kMostAddedAtOnce && known->additions < kMostAdditions ? Study::Addition
                                                                              : Study::Afresh;
}

}  // namespace

bool canLearn(const WordEngine& engine, const Profile::WordSample& word) {
  return Exercise::of(word, engine).has_value();
}

bool isWorthLearning(const HandLessons& lessons, const SharedHand& known) {
  return studyFor(Syllabus::of(lessons), known) != Study::None;
}

SharedHand learnHand(const WordEngine& engine, const HandLessons& lessons, const SharedHand& known,
                     const std::function<bool()>& giveUp) {
  Syllabus syllabus = Syllabus::of(lessons);
  const Study study = studyFor(syllabus, known);
  if (study == Study::None) return known;
  const bool adds = study == Study::Addition;
  Syllabus::Keys newKeys;
  if (adds)
    std::ranges::merge(keysAdded(known->syllabus.taught, syllabus.taught),
                       keysAdded(known->syllabus.corrected, syllabus.corrected),
                       std::back_inserter(newKeys));
  Deck all;
  Deck added;
  for (const bool ofNote : {false, true}) {
    for (const Profile::WordSample& word : ofNote ? lessons.ofNote : lessons.ofProfile) {
      if (giveUp && giveUp()) return nullptr;
      const std::optional<Exercise> exercise = Exercise::of(word, engine);
      if (!exercise) continue;
      all.add(*exercise, !word.guessed && exercise->fit < kFitOfHardWord ? kTurnsOfHardWord : 1);
      if (!word.guessed && std::ranges::binary_search(
                               newKeys, ofNote ? keyOfWord(word.text) : Syllabus::keyOf(word)))
        added.add(*exercise, 1);
    }
  }
  if (all.size() == 0) return nullptr;

  Random random(1);
  std::optional<WordModel> model =
      retrained(engine.network().model(), adds ? &known->network.model() : nullptr,
                {adds ? kAdditionSteps
                      : std::min(kLeastHandSteps + kStepsPerLesson * all.size(), kMostHandSteps),
                 std::min(kBatchWidthPerLesson * all.size(), kWidestBatch),
                 [&] {
                   Deck& deck = added.size() > 0 && random.chance(kAddedShare) ? added : all;
                   return deck.deal(random).drawn(random);
                 },
                 giveUp});
  if (!model) return nullptr;
  return std::make_shared<const LearntHand>(LearntHand{
      WordNetwork(std::move(*model)), std::move(syllabus), adds ? known->additions + 1 : 0});
}

std::optional<bool> isSameHand(const WordEngine& engine, const SharedHand& hand,
                               std::span<const Profile::WordSample> words) {
  if (!hand || hand->syllabus.size() < kLeastLessonsToJudgeBy || words.size() < kLeastWordsOfAHand)
    return std::nullopt;
  const PersonalLayer handAlone = withHand({{}, Lexicon(engine.script(), {})}, hand, engine);
  double gain = 0;
  for (std::size_t i = 0; i < words.size(); i += (words.size() - 1) / kMostWordsOfAHand + 1) {
    const Profile::WordSample& word = words[i];
    gain += std::clamp<double>(
        fitOfWord(engine, word.ink, {.letterHeight = word.letterHeight, .personal = &handAlone}) -
            fitOfWord(engine, word.ink, {.letterHeight = word.letterHeight}),
        -kMostGainOfAWord, kMostGainOfAWord);
  }
  return gain > 0;
}

PersonalLayer withHand(PersonalLayer layer, SharedHand hand, const Engine& engine) {
  layer.head = std::move(hand);
  layer.identity = newIdentity();
  layer.madeFor = engine.identity();
  return layer;
}

}  // namespace olai
