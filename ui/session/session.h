#pragma once

#include <QObject>
#include <set>

#include "core/document/gestures.h"
#include "ui/learning/correction_lessons.h"
#include "ui/session/document_store.h"
#include "ui/session/worker.h"

namespace olai::ui {

/// One open document with its selection, its journal and its reading. The widgets show it and call
/// it, and know nothing of each other.
class Session : public QObject {
  Q_OBJECT

 public:
  /// What can wait until a pen-up's candidates are painted waits this long.
  static constexpr int kAfterPaintMs = 4;

  /// A scratch session keeps no journal, and leaves its lessons to be fetched with lessonOf().
  enum class Kind { Page, Scratch };

  Session(Learner& learner, const ReadingSetup& setup, Kind kind = Kind::Page);

  const Document& document() const { return document_; }
  const Script& script() const { return document_.script(); }
  /// Empty for a draft.
  const Path& path() const { return store_.file().path(); }
  DocumentStore& store() { return store_; }
  /// Drops the open document. The engine takes the new one's script.
  void adopt(Document document, FileWatch file);
  /// See DocumentStore.
  bool save(const Path& path, bool replace = false);
  void discardChanges() { store_.discardChanges(); }

  const ReadingSetup& setup() const { return setup_; }
  /// Reads the page again. A new script keeps the ink, the corrected text and the history.
  void setUp(const ReadingSetup& setup);
  /// What the writing follows on, if it is to go into other text.
  void setPreviousWord(std::string word) { previousWord_ = std::move(word); }
  bool isSettled() const { return document_.untidyPlaces().empty(); }
  /// Runs `action` as soon as every word has its reading.
  void whenSettled(std::function<void()> action);

  /// Null when there is none.
  SharedWord selectedWord() const { return document_.find(selected_); }
  std::optional<std::size_t> selectedSymbol() const;
  /// Whether the selection is the word that the pen last added to.
  bool isWriting() const { return writing_; }
  void select(WordId word, std::optional<std::size_t> symbol = std::nullopt);
  /// Moves by one word in reading order, or to the next doubtful one.
  void selectNeighbour(bool forward, bool doubtfulOnly = false);
  /// The selected word's five best, its correction among them.
  std::vector<WordReading> candidates() const;

  /// Words that the one being written may be the start of.
  const std::vector<std::string>& completions() const { return completions_; }
  /// What correcting the word has taught.
  Profile lessonOf(WordId word) const { return lessons_.of(word); }

  /// See applyPen().
  void write(Stroke stroke, double rightEdge = 1e300);
  /// Runs one of the functions of edits.h.
  Change edit(const std::function<Change(Document&)>& action);
  /// While the pen is down, undo drops the stroke in hand. This does so, and says whether it did.
  std::function<bool()> dropStrokeInHand;
  void undo();
  /// Undoes all but the first `steps` of the history, for good.
  void takeBackTo(std::size_t steps);
  void redo();
  void choose(std::size_t candidate);
  /// False if there is no such completion.
  bool complete(std::size_t completion);
  void type(const std::string& text);
  void pin(Symbol form);
  /// Asks for inspected() about the selected word.
  void inspect();

 signals:
  /// The ink or the look of these words changed; with none, the whole page did.
  void changed(const std::vector<olai::SharedWord>& words);
  /// Another document has taken the page.
  void adopted();
  void selectionChanged();
  void setupChanged();
  void completionsChanged();
  void notice(const QString& message);
  void inspected(const olai::SharedWord& word, const olai::Inspection& inspection);
  void failed(const QString& message);
  /// Nothing will be read until the next setUp().
  void engineFailed(const QString& message);

 private:
  void follow(const Change& change);
  void noticeLostCorrections(const Change& change);
  void noticeScript(const Change& change);
  void restartReading();
  void tidyNext();
  void receive(const Worker::Answer& answer);
  void adoptRegrouping(const Regrouping& regrouping);
  void learnTypedLetters(const Worker::Answer& answer);
  void runSettledActions();
  const WordReading* engineReading(const Word& word) const;

  Learner& learner_;
  CorrectionLessons lessons_;
  ReadingSetup setup_;
  Document document_;
  DocumentStore store_;
  std::string previousWord_;
  WordId selected_ = 0;
  std::optional<std::size_t> symbol_;
  bool writing_ = false;
  std::uint64_t setupNumber_ = 0;
  bool broken_ = false;
  bool tidying_ = false;
  std::vector<std::string> completions_;
  enum class ScriptWarning { None, Illegible, Named } scriptWarning_ = ScriptWarning::None;
  std::vector<std::function<void()>> settledActions_;
  /// Last, so that its thread stops before anything that it reports to is gone.
  Worker worker_;
};

}  // namespace olai::ui
