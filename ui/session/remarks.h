#pragma once

#include <QObject>

#include "core/document/document.h"

namespace olai::ui {

/// Tells the user what they might miss: that a correction is gone, or that the writing is in
/// another script.
class Remarks : public QObject {
  Q_OBJECT

 public:
  /// The document must outlive it.
  explicit Remarks(const Document& document) : document_(document) {}

  void onEdit(const Change& change);
  /// `beingWritten` is left out, and may be 0.
  void onReading(WordId beingWritten);
  void startOver() { scriptWarning_ = ScriptWarning::None; }

 signals:
  void notice(const QString& message);
  void illegible();

 private:
  const Document& document_;
  enum class ScriptWarning { None, Illegible, Named } scriptWarning_ = ScriptWarning::None;
};

}  // namespace olai::ui
