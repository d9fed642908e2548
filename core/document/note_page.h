#pragma once

#include <mutex>

#include "core/document/overlay.h"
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

  bool operator==(const Placement&) const = default;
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

struct PageOrder;

/// A number that no other call gives, in any note or thread.
std::uint64_t newStamp();

/// A page of ink with its readings and corrections; edits.h makes the changes. It is a value, and a
/// copy costs two pointers for each word. Any number of threads may share one that none changes.
class NotePage {
 public:
  /// In the order of their ids, which is that of their age.
  using Words = std::vector<std::pair<WordId, SharedWord>>;
  using Lines = std::vector<std::vector<SharedWord>>;
  using SharedReadings = std::shared_ptr<const std::vector<WordReading>>;

  explicit NotePage(const Script& script, PageLength length = PageLength::Endless)
      : script_(&script), length_(length) {}

  const Script& script() const { return *script_; }
  PageLength length() const { return length_; }
  void setLength(PageLength length) { length_ = length; }
  /// Null for a page that was not traced.
  const std::shared_ptr<const Photo>& photo() const { return photo_; }
  void setPhoto(std::shared_ptr<const Photo> photo) { photo_ = std::move(photo); }
  /// Empty for an endless page.
  Box paper() const;
  /// Copies of the page share it until it is set.
  const Overlay& overlay() const;
  void setOverlay(Overlay overlay);

  const Words& words() const { return words_; }
  /// Null when it is no longer on the page.
  SharedWord find(WordId id) const;
  /// In reading order, without the drawings. The reference lasts until the next change.
  const Lines& lines() const;
  /// The regions that those lines are in; see page_order.h. It lasts as long.
  const PageOrder& order() const;
  Box bounds() const;
  /// In the order in which it was written.
  Ink ink() const;
  Drawing strokes() const;
  std::uint64_t nextSerial() const { return nextSerial_; }
  /// What makes this page's words of the other's.
  Change changeFrom(const NotePage& other) const;

  /// Reads the same ink as another script from now on. Corrected text stays.
  void changeScript(const Script& script);
  /// For a page that undo brings back: takes from the one that it replaces what is no step of the
  /// history, which is the script, the length and the readings. False if it had all of that.
  bool keepUpWith(const NotePage& later);

  /// Gives the word its id and its place. Precondition: it has ink.
  SharedWord make(Word word);
  /// For what the user does. The places that it touches become untidy.
  void apply(const Change& change);
  /// Adds a word that was there when the note was opened.
  SharedWord restore(Word word);
  /// After the last restore(): finds the words' lines, and calls markUnreadLines().
  void arrange();
  void markUnreadLines();

  /// Oldest first.
  const std::vector<UntidyPlace>& untidyPlaces() const { return untidy_; }
  /// Makes them one, which is less work when nobody waits for the first lines.
  void joinUntidyPlaces();
  /// For what reading does. The place is then tidy.
  void amend(const Change& change, std::uint64_t placeNumber);
  Placement placementOf(WordId id) const { return stateOf(id).placement.value_or(Placement()); }
  void place(WordId id, const Placement& placement);
  std::uint64_t newLine() { return ++lastLine_; }
  /// Where writing was crossed out in the last step; empty after any other.
  const Box& justCrossedOut() const { return crossedOut_; }
  void markCrossedOut(const Box& box) { crossedOut_ = box; }
  /// Of the word that was last read; large until there is one.
  double lastLetterHeight() const { return lastLetterHeight_; }

  /// Best first; null until the word has been read.
  const std::vector<WordReading>* readings(WordId id) const { return stateOf(id).readings.get(); }
  SharedReadings sharedReadings(WordId id) const { return stateOf(id).readings; }
  void setReadings(WordId id, std::vector<WordReading> readings);
  /// How the word was last read; all its defaults for one that came with its readings.
  WordFrame frameOf(WordId id) const { return stateOf(id).frame.value_or(WordFrame()); }
  void setFrame(WordId id, const WordFrame& frame) { newStateOf(id).frame = frame; }
  /// Whether some of it was read as digits only, from a word list or by another engine.
  bool isReadSpecially() const { return isReadSpecially_; }
  void markReadSpecially() { isReadSpecially_ = true; }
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
  /// What reading has found of a word.
  struct State {
    SharedReadings readings{};
    std::optional<Placement> placement{};
    std::optional<WordFrame> frame{};
  };
  struct FoundLines {
    std::once_flag once;
    Lines lines;
    std::shared_ptr<const PageOrder> order;
  };

  const State& stateOf(WordId id) const;
  /// A copy of it that no other page shares.
  State& newStateOf(WordId id);
  void findOrder() const;
  void perform(const Change& change);
  void placeAdded(const Change& change);
  void noteLiftedInk(const Change& change);
  void markUntidy(const Box& box, bool isOneStroke = false);

  const Script* script_;
  PageLength length_;
  std::shared_ptr<const Photo> photo_;
  std::shared_ptr<const Overlay> overlay_;
  Words words_;
  std::vector<std::pair<WordId, std::shared_ptr<const State>>> states_;
  std::shared_ptr<FoundLines> lines_ = std::make_shared<FoundLines>();
  std::vector<UntidyPlace> untidy_;
  Box crossedOut_;
  std::uint64_t lastLine_ = 0;
  double lastLetterHeight_ = 1e300;
  std::uint64_t nextSerial_ = 0;
  /// Another whenever all readings are forgotten.
  std::uint64_t readingRound_ = 0;
  bool isReadSpecially_ = false;
};

}  // namespace olai
