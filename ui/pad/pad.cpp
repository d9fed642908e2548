#include "ui/pad/pad.h"

#include <QAction>
#include <QVBoxLayout>

#include "ui/common/dialogs.h"
#include "ui/common/icons.h"
#include "ui/page/candidate_bar.h"
#include "ui/page/canvas.h"
#include "ui/session/exports.h"

namespace olai::ui {

Pad::Pad(Learner& learner, const ReadingSetup& setup, const TextOptions& options)
    : QWidget(nullptr, Qt::Window | Qt::WindowStaysOnTopHint),
      session_(learner, setup),
      options_(options) {
  setWindowTitle(tr("Olai pad"));
  setAccessibleName(windowTitle());
  // It must not take the keyboard from the program that the text is for.
  setAttribute(Qt::WA_ShowWithoutActivating);
  resize(720, 230);
  auto* canvas = new Canvas(session_);
  canvas->setHint(tr("Write, then tap a candidate or Copy. The text goes to the clipboard."));
  canvas->setShowGroups(false);
  canvas->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  auto* bar = new CandidateBar(session_, false);
  const auto addCommand = [&](const char* name, const QString& text, QKeySequence::StandardKey key,
                              auto action) {
    auto* command = new QAction(drawnIcon(name), text, this);
    command->setObjectName(name);
    command->setShortcut(key);
    connect(command, &QAction::triggered, this, action);
    bar->addCommand(command);
  };
  addCommand("undo", tr("Undo"), QKeySequence::Undo, [this] { session_.undo(); });
  addCommand("delete", tr("Clear"), QKeySequence::Delete, [this] { clear(); });
  addCommand("copy", tr("Copy"), QKeySequence::Copy, [this] { copyAndClear(); });
  // With several words, a candidate corrects its word, as the others may need it too.
  connect(bar, &CandidateBar::chosen, this, [this] {
    if (session_.document().words().size() == 1) copyAndClear();
  });
  for (const auto signal : {&Session::failed, &Session::engineFailed}) {
    connect(&session_, signal, this,
            [this](const QString& message) { showProblem(this, message); });
  }
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(0);
  layout->addWidget(canvas, 1);
  layout->addWidget(bar);
}

void Pad::copyAndClear() {
  session_.whenSettled([this] {
    if (copyText(session_.document(), options_)) clear();
  });
}

void Pad::clear() {
  Selection all;
  for (const auto& entry : session_.document().words()) all.merge(wholeWord(*entry.second));
  session_.edit([&](Document& document) { return eraseStrokes(document, all); });
}

}  // namespace olai::ui
