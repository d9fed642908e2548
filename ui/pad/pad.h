#pragma once

#include <QWidget>

#include "core/formats/text_export.h"
#include "ui/session/session.h"

namespace olai::ui {

/// A small window above all others, for writing into any program by way of the clipboard.
class Pad : public QWidget {
  Q_OBJECT

 public:
  Pad(Learner& learner, const ReadingSetup& setup, const TextOptions& options);

  Session& session() { return session_; }
  void setOptions(const TextOptions& options) { options_ = options; }

 private:
  void copyAndClear();
  void clear();

  Session session_;
  TextOptions options_;
};

}  // namespace olai::ui
