#include "ui/learning/teach_report.h"

#include <QLabel>
#include <QListWidget>
#include <QProgressBar>
#include <QPushButton>
#include <QVBoxLayout>

#include "core/base/text.h"
#include "core/formats/profile_file.h"
#include "core/reading/note_hand.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"

namespace olai::ui {

TeachReport::TeachReport(const std::vector<Taught>& taught, const Recognizer& recognizer,
                         const Profile& before, const Profile& after, QWidget* parent)
    : QDialog(parent),
      summary_(new QLabel(tr("Learning your handwriting…"))),
      progress_(new QProgressBar),
      details_(new QListWidget) {
  setWindowTitle(tr("What was taught"));
  resizeWithinScreen(*this, {640, 440});
  summary_->setObjectName("summary");
  summary_->setTextFormat(Qt::PlainText);
  summary_->setWordWrap(true);
  progress_->setRange(0, 0);
  progress_->setAccessibleName(summary_->text());
  details_->setAccessibleName(windowTitle());
  details_->setWordWrap(true);
  auto* close = new QPushButton(tr("Close"));
  close->setObjectName("close");
  close->setMinimumHeight(48);
  connect(close, &QPushButton::clicked, this, &QDialog::accept);
  auto* column = new QVBoxLayout(this);
  for (QWidget* widget : QWidgetList{summary_, progress_, details_, close})
    column->addWidget(widget);

  Profile lesson;
  for (const Taught& each : taught) {
    lesson.learn(each.lesson);
    if (!each.missed.empty())
      details_->addItem(tr("Not learnt, since the writing does not seem to say it: %1")
                            .arg(toQt(join(each.missed, " "))));
  }
  learning_ = std::jthread([this, recognizer, before, after, lesson](const std::stop_token& stop) {
    const auto giveUp = [&] { return stop.stop_requested(); };
    std::function<void()> finish;
    try {
      const PersonalLayer old = recognizer.personalise(before, nullptr, giveUp);
      const PersonalLayer now =
          layerFor(recognizer, after,
                   {handOfProfile(*recognizer.wordEngine(), after,
                                  usualProfilePath(recognizer.script()), giveUp)});
      if (giveUp()) return;
      finish = [this, readings = readBack(lesson, recognizer, old, now)] {
        showReadings(readings);
      };
    } catch (const std::exception& error) {
      finish = [this, message = QString(error.what())] { summary_->setText(message); };
    }
    QMetaObject::invokeMethod(
        this,
        [this, finish] {
          progress_->hide();
          finish();
        },
        Qt::QueuedConnection);
  });
}

void TeachReport::showReadings(const std::vector<Rereading>& readings) {
  int rightBefore = 0;
  int rightNow = 0;
  QStringList steady;
  for (const auto& [text, before, after] : readings) {
    rightBefore += before == text ? 1 : 0;
    rightNow += after == text ? 1 : 0;
    if (after != text) {
      details_->addItem(tr("%1 is learnt, but still reads as %2. Teach it once more.")
                            .arg(toQt(text), toQt(after)));
    } else if (before != text) {
      details_->addItem(tr("%1 read as %2, and now reads right.").arg(toQt(text), toQt(before)));
    } else {
      steady << toQt(text);
    }
  }
  if (!steady.empty())
    details_->addItem(tr("Learnt, and read right as before: %1").arg(steady.join(' ')));
  summary_->setText(tr("Words and letters learnt: %1. Read right before: %2. Read right now: %3.")
                        .arg(readings.size())
                        .arg(rightBefore)
                        .arg(rightNow));
}

}  // namespace olai::ui
