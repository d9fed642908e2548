#pragma once

#include <map>
#include <unordered_map>

#include "core/document/photo.h"
#include "core/document/transcript.h"
#include "core/document/word.h"
#include "core/page/page_text.h"

namespace olai {

/// Where a word stands in the text.
struct Placement {
  std::uint64_t line = 0;
  /// Orders the words of a line.
  double along = 0;
};

/// A place whose words have to be found and read anew; see tidy.h.
struct UntidyPlace {
  std::uint64_t number = 0;
  Box box;
  bool isOneStroke = false;
};

enum class PageLength { Endless, A4 };
/// In page units, of which a millimetre has nearly five.
constexpr Box kA4Page{0, 0, 1000, 1414};

/// A number that no other call gives, in any page or thread.
std::uint64_t newStamp();

/// A page of ink with its readings, its corrections and their history. edits.h makes the changes.
class NotePage {
 public:
  explicit NotePage(const Script& script, PageLength length = PageLength::Endless)
      : script_(&script), length_(length) {}

  const Script& script() const { return *script_; }
  PageLength length() const { return length_; }
  void setLength(PageLength length);
  /// Null for a page that was not traced.
  const std::shared_ptr<const Photo>& photo() const { return photo_; }
  void setPhoto(std::shared_ptr<const Photo> photo);
  /// Empty for an endless page.
  Box paper() const;
  /// Another after each change to its ink or its readings.
  std::uint64_t revision() const { return revision_; }
  const std::map<WordId, SharedWord>& words() const { return words_; }
  /// Null when it is no longer on the page.
  SharedWord find(WordId id) const;
  /// In reading order, without the drawings. The reference lasts until the next change.
  const std::vector<std::vector<SharedWord>>& lines() const;
  Box bounds() const;
  /// In the order in which it was written.
  Ink ink() const;
  Drawing strokes() const;
  std::uint64_t nextSerial() const { return nextSerial_; }

  /// Reads the same ink as another script from now on. Corrected text stays, and so does the
  /// history.
  void changeScript(const Script& script);

  /// Gives the word its id and its place. Precondition: it has ink.
  SharedWord make(Word word);
  /// Applies the change as a step that can be undone.
  void apply(const Change& change);
  /// Adds a word that was there when the page was opened.
  SharedWord restore(Word word);
  /// After the last restore(): finds the words' lines, and the places that are yet to be read.
  void arrange();
  /// Both return what they did, which is nothing at the end of the history.
  Change undo();
  Change redo();
  bool canUndo() const { return done_ > 0; }
  /// Steps that can be undone.
  std::size_t stepsDone() const { return done_; }
  /// Those, and the steps that can be done again.
  std::size_t stepsKnown() const { return history_.size(); }
  /// Makes the undone steps as if they had never been.
  void forgetRedo();
  void forgetHistory();
  bool canRedo() const { return done_ < history_.size(); }

  /// Oldest first.
  const std::vector<UntidyPlace>& untidyPlaces() const { return untidy_; }
  /// Makes them one, which is less work when nobody waits for the first lines.
  void joinUntidyPlaces();
  /// Adds the change to the last step of the history; the place is then tidy.
  void amend(const Change& change, std::uint64_t placeNumber);
  const Placement& placementOf(WordId id) const { return placements_.at(id); }
  void place(WordId id, const Placement& placement);
  std::uint64_t newLine() { return ++lastNumber_; }
  /// Where writing was crossed out in the last step; empty after any other.
  const Box& justCrossedOut() const { return crossedOut_; }
  void markCrossedOut(const Box& box) { crossedOut_ = box; }
  /// Of the word that was last read; large until there is one.
  double lastLetterHeight() const { return lastLetterHeight_; }

  /// Best first; null until the word has been read. Readings are not part of the history.
  const std::vector<WordReading>* readings(WordId id) const;
  std::shared_ptr<const std::vector<WordReading>> sharedReadings(WordId id) const;
  void setReadings(WordId id, std::vector<WordReading> readings);
  /// How the word was last read; all its defaults for one that came with its readings.
  WordFrame frameOf(WordId id) const;
  void setFrame(WordId id, const WordFrame& frame) { frames_[id] = frame; }
  /// The keyOfWord() of each word that is sure or corrected.
  std::vector<std::uint64_t> sureWords() const;
  /// For when the engine changes. Corrections stay.
  void forgetReadings();
  /// The same for the words that were read here, and of which the user has said nothing.
  void forgetUntouchedReadings();
  /// The correction, or else the best reading; null if there is neither.
  const WordReading* chosen(const Word& word) const;
  std::string textOf(const Word& word) const;
  bool isDoubtful(const Word& word) const;
  Transcript transcript() const;

 private:
  void insert(const SharedWord& word);
  void perform(const Change& change);
  /// perform(), and what follows from it for lines and reading.
  void step(const Change& change);
  void markUntidy(const Box& box, bool isOneStroke = false);
  void markUnreadLines();

  const Script* script_;
  PageLength length_;
  std::shared_ptr<const Photo> photo_;
  std::uint64_t revision_ = newStamp();
  /// By serial, where they are not the plain pen.
  std::unordered_map<std::uint64_t, Brush> brushes_;
  std::map<WordId, SharedWord> words_;
  std::unordered_map<WordId, std::shared_ptr<const std::vector<WordReading>>> readings_;
  std::unordered_map<WordId, Placement> placements_;
  std::unordered_map<WordId, WordFrame> frames_;
  mutable std::optional<std::vector<std::vector<SharedWord>>> lines_;
  std::vector<UntidyPlace> untidy_;
  Box crossedOut_;
  std::uint64_t lastNumber_ = 0;
  double lastLetterHeight_ = 1e300;
  std::vector<Change> history_;
  std::size_t done_ = 0;
  std::uint64_t nextSerial_ = 0;
};

}  // namespace olai
