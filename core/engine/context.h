#pragma once

#include <deque>
#include <memory>
#include <unordered_map>

#include "core/classify/experts.h"
#include "core/classify/own_hand.h"
#include "core/decode/reading.h"
#include "core/language/lexicon.h"
#include "core/segment/feedback.h"

namespace olai {

struct LearntHand;
struct WordView;
/// Its name in earlier releases.
using WordHead = LearntHand;

/// Classifier scores kept from one pen-up to the next. The caller owns it, and uses it on one
/// thread at a time. It holds a bounded number, and may serve several recognizers.
class ScoreCache {
 public:
  /// Null when absent. The pointer lasts until the next store().
  const Scores* find(std::uint64_t key) const;
  void store(std::uint64_t key, Scores scores);
  /// How many groups have been classified, as opposed to found here.
  std::size_t stored() const { return stored_; }
  /// The same for what the word network made of whole words.
  std::shared_ptr<const WordView> findView(std::uint64_t key) const;
  void storeView(std::uint64_t key, std::shared_ptr<const WordView> view);

 private:
  std::unordered_map<std::uint64_t, Scores> recent_;
  std::unordered_map<std::uint64_t, Scores> older_;
  std::size_t stored_ = 0;
  std::deque<std::pair<std::uint64_t, std::shared_ptr<const WordView>>> views_;
};

/// A Profile made ready for one recognizer; see Recognizer::personalise().
struct PersonalLayer {
  OwnHand hand;
  Lexicon words;
  /// The word network as the user's words have retrained it; null if they have not.
  std::shared_ptr<const LearntHand> head{};
  /// Tell that network from any other, and name the recognizer that it fits.
  std::uint64_t identity = 0;
  std::uint64_t madeFor = 0;
};

/// The steps behind a reading, for the inspector.
struct Inspection {
  /// By overlap alone.
  StrokeGroups firstGroups;
  std::vector<Suspicion> suspicions;
  Stroke dominantPoints;
  std::vector<ExpertOpinion> opinions;
};

/// What the caller knows besides the ink. What it points to must outlive the call.
struct Context {
  std::string previousWord{};
  /// Of the writing around the word; 0 when unknown.
  double letterHeight = 0;
  std::vector<Pin> pins{};
  /// Limits the answers to its words.
  const Lexicon* lexicon = nullptr;
  bool digitsOnly = false;
  /// The pen may come back to this word, so a sign that still lacks its letter is a fair reading.
  bool beingWritten = false;
  const PersonalLayer* personal = nullptr;
  ScoreCache* cache = nullptr;
  Inspection* inspection = nullptr;
  /// At most; fewer are given when fewer are plausible. More than five come from a wider search.
  std::size_t candidates = 5;
  /// Looks at the ink in several ways and searches more widely, in about four times as long.
  bool careful = false;
  /// The careful pass will follow, so a second opinion can wait for that.
  bool hasty = false;
  /// The word's first letters: the script's, or Latin ones by sound. Only the default engine heeds
  /// it.
  std::string begins{};
};

}  // namespace olai
