#pragma once

#include <QPlainTextEdit>
#include <QTimer>

#include "core/document/retyping.h"
#include "core/export/text_options.h"
#include "ui/page/transcript_text.h"
#include "ui/session/session.h"

namespace olai::ui {

/// An editor for the text of the whole note, as it will be copied and exported. Tapping a word
/// selects its ink. Typing goes on in one page at a time, and becomes one step when it ends.
class TranscriptView : public QPlainTextEdit {
  Q_OBJECT

 public:
  explicit TranscriptView(Session& session, QWidget* parent = nullptr);

  void setOptions(const TextOptions& options);
  /// It stays along the foot.
  void setBar(QWidget* bar);
  /// Scrolls so that this share of the open page's text lies above the view.
  void scrollWithPage(double share);
  /// What it shows of a page.
  QString textOfPage(std::size_t page) const;

  /// These act on the selection, or else on the cursor's line.
  void cutText();
  void deleteText();
  void breakLine();
  void joinLine();
  void restyleLines(Passage::Kind kind);
  Passage::Kind lineStyle() const;
  /// Whether the cursor's page continues the last line of the one before.
  bool goesOn() const;
  void setGoesOn(bool continues);
  /// The cursor's page gets its text from its ink again.
  void restorePage();

 signals:
  void notice(const QString& message);
  void menuWanted(const QPoint& globalPlace);

 protected:
  bool event(QEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  bool focusNextPrevChild(bool next) override;
  void inputMethodEvent(QInputMethodEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void contextMenuEvent(QContextMenuEvent* event) override;
  void dropEvent(QDropEvent* event) override;
  void focusOutEvent(QFocusEvent* event) override;
  void changeEvent(QEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  QMimeData* createMimeDataFromSelection() const override;
  bool canInsertFromMimeData(const QMimeData* source) const override;
  void insertFromMimeData(const QMimeData* source) override;

 private:
  using Spot = TranscriptText::Spot;

  /// What is being typed, always in the open page.
  struct Typing {
    std::size_t page = 0;
    SharedPage base;
    std::size_t stepsDone = 0;
  };
  /// A place that outlasts a change in the spaces around it.
  struct Bookmark {
    std::size_t page = 0;
    int line = 0;
    int letters = 0;
    bool isAfterSpace = false;
  };

  static Draft shownDraftOf(const NotePage& page, const TextOptions& options);
  void follow();
  void followPage();
  /// Brings the open page up to date at once, and then those in sight one by one.
  void refresh();
  void rebuild();
  void fill(std::size_t page);
  std::optional<std::size_t> stalePageInSight() const;
  Bookmark bookmarkAt(int position) const;
  int positionOf(const Bookmark& bookmark) const;
  Spot cursorSpot() const { return text_.spotAt(textCursor().position()); }
  void placeCursor(const Spot& from, const Spot& to);
  void markSelection();

  /// Opens the page and brings its text up to date. False if that cannot be edited.
  bool openForEditing(std::size_t page);
  /// Deletes the selection, and lets the user type in its place. False if they may not.
  bool beginTyping();
  bool beginTypingAt(const Spot& from, const Spot& to);
  void typeLines(const Draft& lines);
  void startLine();
  void joinLines(bool withNext);
  Retyping typed() const;
  /// Lets the file and the journal have it meanwhile.
  void keepTyping();
  void finishTyping();
  void commit(const Retyping& retyping);
  /// Changes the page's draft as one step.
  void changeDraft(std::size_t page, const std::function<void(Draft&)>& change);

  /// Whether the cursor is in a table, with nothing selected.
  bool isInRow() const;
  /// Past the last cell it adds a row. False before the first, and past an empty last row.
  bool goToCell(bool next);
  /// Of a row that stays, it only empties the cells.
  void removeSelection();
  /// Each line goes into a row, and each tab leads to the next cell. The first starts at the
  /// cursor, and the others in `laterColumn`. Rows are added where those below have text in the
  /// way.
  void typeCells(const Draft& lines, int laterColumn, bool above);
  /// `isOwn` if the lines are from a transcript, and so run on from row to row as they did there.
  void pasteInRow(Draft lines, bool isOwn);
  /// Steps over the borders of cells that the key would delete.
  void deleteInRow(QKeyEvent& key, bool back);
  /// In an empty last row, it ends the table instead.
  void addRow();
  /// In the place of joining a row with another line. Precondition: the page has that line.
  void crossEdgeOfRow(bool ahead);

  Session& session_;
  TextOptions options_;
  TranscriptText text_;
  QWidget* bar_ = nullptr;
  std::optional<Typing> typing_;
  QTimer refreshing_;
  /// The word that the view last scrolled to.
  WordId marked_ = 0;
};

}  // namespace olai::ui
