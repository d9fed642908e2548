#pragma once

#include <QObject>
#include <set>

#include "core/document/edits.h"
#include "core/formats/journal.h"
#include "ui/learning/correction_lessons.h"
#include "ui/session/worker.h"

namespace olai::ui {

/// The height of the letters that the page is ruled for, in page units (pixels at zoom 1).
constexpr double kUsualLetterHeight = 42;

Path recoveryFolder();

/// One open document with its selection, its journal and its reading. The widgets show it and call
/// it, and know nothing of each other.
class Session : public QObject {
  Q_OBJECT

 public:
  Session(Learner& learner, const ReadingSetup& setup, QObject* parent = nullptr);
  /// Leaves the journal behind if there is unsaved work; see discardChanges().
  ~Session() override;

  const Document& document() const { return document_; }
  const Script& script() const { return document_.script(); }
  /// Empty for a draft.
  const Path& path() const { return path_; }
  /// Drops the open document. The engine takes the new one's script.
  void adopt(Document document, Path path);
  /// Throws Error, and then nothing has changed.
  void save(const Path& path);
  /// The user has chosen to lose what is unsaved.
  void discardChanges();
  /// Whether the journal holds everything.
  bool isJournalled() const { return journal_.has_value(); }

  const ReadingSetup& setup() const { return setup_; }
  /// Reads the page again. A new script keeps the ink and the corrected text.
  void setUp(const ReadingSetup& setup);
  bool isSettled() const { return waiting_.empty() || broken_; }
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

  /// A scratch-out deletes what it covers instead.
  void write(Stroke stroke);
  /// Runs one of the functions of edits.h.
  Change edit(const std::function<Change(Document&)>& action);
  void undo();
  void redo();
  void choose(std::size_t candidate);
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
  void inspected(const olai::SharedWord& word, const olai::Inspection& inspection);
  void failed(const QString& message);
  /// Nothing will be read until the next setUp().
  void engineFailed(const QString& message);

 private:
  void follow(const Change& change);
  void journal(const Change& change);
  void restartReading();
  void requestReadings(bool urgent);
  void receive(const Worker::Answer& answer);
  void learnTypedLetters(const Worker::Answer& answer);
  void runSettledActions();
  const WordReading* engineReading(const Word& word) const;

  Learner& learner_;
  CorrectionLessons lessons_;
  ReadingSetup setup_;
  Document document_;
  Path path_;
  std::optional<Journal> journal_;
  bool journalWarned_ = false;
  WordId selected_ = 0;
  std::optional<std::size_t> symbol_;
  bool writing_ = false;
  std::uint64_t setupNumber_ = 0;
  bool broken_ = false;
  std::set<WordId> waiting_;
  std::vector<std::function<void()>> settledActions_;
  /// Last, so that its thread stops before anything that it reports to is gone.
  Worker worker_;
};

}  // namespace olai::ui
