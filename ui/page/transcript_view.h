#pragma once

#include <QPlainTextEdit>

#include "core/formats/text_export.h"
#include "ui/session/session.h"

namespace olai::ui {

/// The page's text as it will be copied. Tapping a word selects it.
class TranscriptView : public QPlainTextEdit {
  Q_OBJECT

 public:
  explicit TranscriptView(Session& session, QWidget* parent = nullptr);

  void setOptions(const TextOptions& options);

 protected:
  void mouseReleaseEvent(QMouseEvent* event) override;
  void changeEvent(QEvent* event) override;

 private:
  struct ShownWord {
    WordId id;
    std::string text;
    bool doubtful;

    bool operator==(const ShownWord&) const = default;
  };
  using ShownLine = std::vector<ShownWord>;

  /// Lays out again only the lines that differ.
  void refresh();
  void rebuild();
  void insertLine(QTextCursor& cursor, const ShownLine& line) const;
  void follow();
  void markSelection();
  QString shownText(const ShownWord& word) const;

  Session& session_;
  TextOptions options_;
  std::vector<ShownLine> lines_;
  bool stale_ = false;
  bool refreshDue_ = false;
};

}  // namespace olai::ui
