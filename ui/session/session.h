#pragma once

#include <QObject>
#include <set>

#include "core/document/gestures.h"
#include "ui/learning/correction_lessons.h"
#include "ui/session/background.h"
#include "ui/session/corrector.h"
#include "ui/session/document_store.h"
#include "ui/session/live_reading.h"
#include "ui/session/note_learning.h"
#include "ui/session/other_pages.h"
#include "ui/session/remarks.h"

namespace olai::ui {

/// One open note, its open page and its selection. It ties together the parts that store, read and
/// correct the document. The widgets show it and call it, and know nothing of each other.
class Session : public QObject {
  Q_OBJECT

 public:
  /// What can wait until a pen-up's candidates are painted waits this long.
  static constexpr int kAfterPaintMs = 4;

  /// A scratch session keeps no journal, and leaves its lessons to be fetched from its corrector.
  enum class Kind { Page, Scratch };

  Session(Learner& learner, const ReadingSetup& setup, Kind kind = Kind::Page);

  const Notebook& notebook() const { return notebook_; }
  /// The same from one save, and one run, to the next.
  const std::string& noteId() const { return notebook_.id(); }
  /// The open page.
  const NotePage& page() const { return notebook_.page(); }
  const Script& script() const { return page().script(); }
  /// Empty for a draft.
  const Path& path() const { return store_.file().path(); }
  DocumentStore& store() { return store_; }
  LiveReading& reading() { return reading_; }
  Corrector& corrector() { return corrector_; }
  Background& background() { return background_; }
  NoteLearning& learning() { return learning_; }
  const NoteLearning& learning() const { return learning_; }
  OtherPages& otherPages() { return otherPages_; }
  /// Drops the open note. The engine takes the script of whichever page is open.
  void adopt(Notebook notebook, FileWatch file);
  void showPage(std::size_t number);
  /// Runs something that changes which pages there are, or which one is open.
  void editPages(const std::function<void(Notebook&)>& action);
  /// The user is done with the window: what is unsaved is dropped, and all work stops for good.
  void close();
  bool isClosed() const { return isClosed_; }

  /// What the user chose last, and what that means for the open page's script.
  const ReadingSetup& chosenSetup() const { return chosen_; }
  const ReadingSetup& setup() const { return setup_; }
  /// Reads the page again. A new script keeps the ink, the corrected text and the history.
  void setUp(const ReadingSetup& setup);
  /// Reads every word anew. Corrections stay.
  void readAgain();
  bool isSettled() const { return reading_.isSettled(); }

  /// Null when there is none.
  SharedWord selectedWord() const { return page().find(selected_); }
  std::optional<std::size_t> selectedSymbol() const;
  /// Whether the selection is the word that the pen last added to.
  bool isWriting() const { return writing_; }
  void select(WordId word, std::optional<std::size_t> symbol = std::nullopt);
  /// Moves by one word in reading order.
  void selectNeighbour(bool forward);
  /// The selected word's five best, its correction among them.
  std::vector<WordReading> candidates() const;

  /// Words that the one being written may be the start of.
  const std::vector<std::string>& completions() const { return completions_; }

  /// See applyPen().
  void write(Stroke stroke, double rightEdge = kNoEdge, const Brush& brush = {});
  /// Runs one of the functions of edits.h.
  Change edit(const std::function<Change(NotePage&)>& action);
  /// While the pen is down, undo drops the stroke in hand. This does so, and says whether it did.
  std::function<bool()> dropStrokeInHand;
  /// What is being typed in the transcript becomes a correction now.
  void finishTyping() { emit typingMustEnd(); }
  /// Until then the file and the journal get the page as this would leave it.
  void setPendingEdit(std::function<void(NotePage&)> edit);
  /// See Notebook.
  void joinStepsAfter(std::size_t steps) { notebook_.joinStepsAfter(steps); }
  void undo();
  void redo();
  /// A place in the history, with the selection there.
  struct Moment {
    std::size_t stepsDone = 0;
    std::size_t stepsKnown = 0;
    WordId selected = 0;
    std::size_t page = 0;
  };
  Moment now() const;
  /// As if nothing had been done or undone since.
  void goBackTo(const Moment& moment);
  /// Asks for inspected() about the selected word.
  void inspect();

 signals:
  /// The ink or the look of these words changed; with none, the whole page did.
  void changed(const std::vector<olai::SharedWord>& words);
  /// The user has done something that may have to be saved.
  void edited();
  void adopted();
  /// Another page is open, of this note or another.
  void pageShown();
  /// Pages have come, gone or moved.
  void pagesChanged();
  void typingMustEnd();
  void corrected(const std::string& misread, const std::string& right);
  void looksLike(const olai::Script* script);
  void selectionChanged();
  void setupChanged();
  void completionsChanged();
  void notice(const QString& message);
  void inspected(const olai::SharedWord& word, const olai::Inspection& inspection);
  /// The page would be legible if it were turned clockwise by so many radians.
  void liesAtAnAngle(double turn);
  void failed(const QString& message);
  /// Nothing will be read until the next setUp().
  void engineFailed(const QString& message);

 private:
  /// For something that may both open another page and change its words.
  Change navigate(const std::function<Change(Notebook&)>& action);
  void retrace(Change (Notebook::*step)());
  void startPage();
  void leave(const SharedSheet& sheet);
  /// After anything that the user does to the note.
  void keepSafe();
  /// After a learnt hand has changed its text.
  void keepNewReadings();
  void follow(const Change& change, const SharedSheet& before);
  void followRegrouping(const Regrouping& regrouping, const Change& change);
  void restartReading();
  void passProfile();
  void receive(const Job& job);

  Learner& learner_;
  CorrectionLessons lessons_;
  Corrector corrector_;
  ReadingSetup chosen_;
  ReadingSetup setup_;
  Notebook notebook_;
  DocumentStore store_;
  Remarks remarks_;
  WordId selected_ = 0;
  std::optional<std::size_t> symbol_;
  bool isClosed_ = false;
  bool writing_ = false;
  std::vector<std::string> completions_;
  LiveReading reading_;
  OtherPages otherPages_;
  NoteLearning learning_;
  /// Last, so that its thread stops first.
  Background background_;
};

}  // namespace olai::ui
