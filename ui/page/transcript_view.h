#pragma once

#include <QPlainTextEdit>

#include "core/document/structure.h"
#include "core/export/text_options.h"
#include "ui/session/session.h"

namespace olai::ui {

/// The open page's text, as it will be copied and exported. Tapping a word selects it. Typing
/// corrects it, and Enter and Backspace add and remove breaks.
class TranscriptView : public QPlainTextEdit {
  Q_OBJECT

 public:
  explicit TranscriptView(Session& session, QWidget* parent = nullptr);

  void setOptions(const TextOptions& options);

 signals:
  void notice(const QString& message);

 protected:
  bool event(QEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void focusOutEvent(QFocusEvent* event) override;
  void changeEvent(QEvent* event) override;

 private:
  struct ShownWord {
    WordId id;
    QString text;
    bool doubtful;
    /// Within its line.
    int start;

    int end() const { return start + static_cast<int>(text.size()); }
    bool operator==(const ShownWord&) const = default;
  };
  struct ShownLine {
    std::vector<ShownWord> words;
    bool isHeading = false;

    QString text() const;
    bool operator==(const ShownLine&) const = default;
  };

  std::vector<ShownLine> linesNow() const;
  /// Lays out again only the lines that differ.
  void refresh();
  void rebuild();
  void insertLine(QTextCursor& cursor, const ShownLine& line) const;
  void follow();
  void markSelection();
  /// Turns what has been typed into corrections.
  void finishTyping();
  /// False if the typing fits no words.
  bool correctLine(const ShownLine& line, const QString& typed);
  /// Whether the key was one for breaks.
  bool changeBreak(int key);

  Session& session_;
  TextOptions options_;
  std::vector<ShownLine> lines_;
  bool stale_ = false;
  bool refreshDue_ = false;
};

}  // namespace olai::ui
