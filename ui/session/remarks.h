#pragma once

#include <QObject>

#include "core/document/notebook.h"

namespace olai::ui {

/// Tells the user what they might miss: that a correction is gone, that writing went unread, or
/// that it is in another script.
class Remarks : public QObject {
  Q_OBJECT

 public:
  /// The notebook must outlive it.
  explicit Remarks(const Notebook& notebook) : notebook_(notebook) {}

  void onEdit(const Change& change);
  /// `beingWritten` is left out, and may be 0.
  void onReading(WordId beingWritten);
  /// The page has been read through.
  void onRead();
  void startOver() {
    scriptWarning_ = ScriptWarning::None;
    unread_ = 0;
  }

 signals:
  void notice(const QString& message);
  void illegible();
  void looksLike(const olai::Script* script);

 private:
  const Notebook& notebook_;
  std::ptrdiff_t unread_ = 0;
  enum class ScriptWarning { None, Illegible, Named } scriptWarning_ = ScriptWarning::None;
};

}  // namespace olai::ui
