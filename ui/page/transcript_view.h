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

  /// What typing has made of a word, or of it and the next.
  struct TypedWord {
    WordId id;
    std::string text;
    bool joinsNext = false;
  };
  struct Typing {
    std::vector<TypedWord> words;
    /// False if some of it fits no words.
    bool fits = true;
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
  /// Lets the file and the journal have it meanwhile.
  void keepTyping();
  Typing typing() const;
  /// False if the typing fits no words.
  static bool findTyped(const ShownLine& line, const QString& typed, std::vector<TypedWord>& found);
  /// Whether the key was one for breaks.
  bool changeBreak(int key);

  Session& session_;
  TextOptions options_;
  std::vector<ShownLine> lines_;
  /// What they are of.
  std::weak_ptr<const Sheet> shown_;
  /// The text is being changed, and not by the user.
  bool isFilling_ = false;
  bool refreshDue_ = false;
};

}  // namespace olai::ui
