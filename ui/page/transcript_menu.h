#pragma once

#include <QMenu>

namespace olai::ui {

class TranscriptView;

/// The commands for the structure of the transcript's text. It also gives the transcript a bar and
/// a context menu, so that a pen can do all but type.
class TranscriptMenu : public QMenu {
  Q_OBJECT

 public:
  explicit TranscriptMenu(TranscriptView& view);

 private:
  void addBar(TranscriptView& view);
};

}  // namespace olai::ui
