#include "ui/learning/teach_dialog.h"

#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QVBoxLayout>

#include "core/base/error.h"
#include "core/document/lesson.h"
#include "core/formats/unipen.h"
#include "core/language/word_list.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/page/ink_painting.h"
#include "ui/pen/pen_input.h"

namespace olai::ui {

WritingBox::WritingBox() {
  setAccessibleName(tr("Writing box"));
  setMinimumSize(640, 240);
  setCursor(Qt::CrossCursor);
  connect(new PenInput(this), &PenInput::pen, this, [this](const PenEvent& event) {
    if (event.phase == PenEvent::Phase::Down) ink_.emplace_back();
    if (event.eraser) ink_.clear();
    if (!ink_.empty() && event.phase == PenEvent::Phase::Cancel) ink_.pop_back();
    if (!ink_.empty() &&
        (event.phase == PenEvent::Phase::Down || event.phase == PenEvent::Phase::Move)) {
      ink_.back().push_back({event.position.x(), event.position.y(), event.time, event.pressure});
    }
    update();
  });
}

void WritingBox::setInk(Ink ink) {
  ink_ = std::move(ink);
  update();
}

void WritingBox::paintEvent(QPaintEvent* /*event*/) {
  const PageColours colours(palette());
  QPainter painter(this);
  painter.fillRect(rect(), colours.paper);
  painter.setPen(colours.rule);
  painter.drawLine(0, height() * 2 / 3, width(), height() * 2 / 3);
  painter.setRenderHint(QPainter::Antialiasing);
  paintInk(painter, ink_, colours.ink);
}

TeachDialog::TeachDialog(Learner& learner, const Script& script, QWidget* parent)
    : QDialog(parent),
      learner_(learner),
      script_(script),
      prompt_(new QLabel),
      progress_(new QLabel),
      box_(new WritingBox) {
  setWindowTitle(tr("Teach my handwriting"));
  for (std::size_t i = 0; i < script.symbolCount(); ++i)
    prompts_.push_back({script.forms()[i].text, {}});
  lessons_.resize(prompts_.size());
  QFont large = font();
  large.setPixelSize(48);
  prompt_->setFont(large);
  prompt_->setObjectName("prompt");
  auto* layout = new QVBoxLayout(this);
  for (QLabel* label : {progress_, prompt_}) {
    label->setTextFormat(Qt::PlainText);
    label->setAlignment(Qt::AlignCenter);
    layout->addWidget(label);
  }
  layout->addWidget(box_, 1);
  auto* buttons = new QHBoxLayout;
  layout->addLayout(buttons);
  const auto addButton = [&](const char* name, const QString& text, auto action) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setMinimumHeight(48);
    connect(button, &QPushButton::clicked, this, [this, action] {
      try {
        action();
      } catch (const Error& error) {
        showProblem(this, error.what());
      }
    });
    buttons->addWidget(button);
    return button;
  };
  addButton("words", tr("Word list…"), [this] {
    const QString list =
        askOpenPath(this, tr("Words to write"), {}, {tr("Text") + " (*.txt *.tsv)"});
    if (!list.isEmpty()) promptWordsOf(toPath(list));
  });
  addButton("save", tr("Save as UNIPEN…"), [this] { save(); });
  addButton("clear", tr("Clear"), [this] { box_->setInk({}); });
  addButton("back", tr("Back"), [this] { moveBy(-1); });
  addButton("next", tr("Next"), [this] { moveBy(1); })->setDefault(true);
  addButton("finish", tr("Finish"), [this] { accept(); });
  moveBy(0);
}

void TeachDialog::promptWordsOf(const Path& list) {
  const std::vector<WeightedWord> words = readWordList(list);
  if (!aligner_)
    aligner_.emplace(EngineOptions{.script = &script_, .language = LanguageKind::None});
  keep();
  // What has been written stays, to be saved with the rest.
  std::erase_if(prompts_, [](const Sample& sample) { return sample.ink.empty(); });
  current_ = prompts_.size();
  for (const WeightedWord& word : words) prompts_.push_back({word.text, {}});
  lessons_.assign(prompts_.size(), {});
  box_->setInk({});
  moveBy(0);
}

Profile TeachDialog::lessonOf(const Sample& sample) {
  if (sample.ink.empty()) return {};
  if (script_.find(sample.label)) return {script_.name(), {{sample.label, sample.ink}}};
  const std::optional<WordReading> aligned = aligner_->align(sample.ink, sample.label);
  return lessonFrom(script_, sample.ink, nullptr, aligned.value_or(WordReading{sample.label}));
}

void TeachDialog::keep() {
  Sample& sample = prompts_[current_];
  if (sample.ink == box_->ink()) return;
  sample.ink = box_->ink();
  const Profile old = std::exchange(lessons_[current_], lessonOf(sample));
  learner_.update(script_, [&](Profile& profile) {
    profile.forget(old);
    profile.learn(lessons_[current_]);
  });
}

void TeachDialog::moveBy(int step) {
  keep();
  current_ = (current_ + prompts_.size() + step) % prompts_.size();
  box_->setInk(prompts_[current_].ink);
  prompt_->setText(standalone(toQt(prompts_[current_].label)));
  progress_->setText(tr("%1 of %2. Write it as you usually do, or leave the box empty to skip it.")
                         .arg(current_ + 1)
                         .arg(prompts_.size()));
}

void TeachDialog::done(int result) {
  keep();
  QDialog::done(result);
}

void TeachDialog::save() {
  keep();
  const QString path = askSavePath(this, tr("Save as UNIPEN…"), {}, {"UNIPEN (*.unp)"});
  if (path.isEmpty()) return;
  InkFile file;
  file.hasTime = file.hasPressure = true;
  const bool words = std::any_of(prompts_.begin(), prompts_.end(),
                                 [&](const Sample& sample) { return !script_.find(sample.label); });
  for (const Sample& sample : prompts_) {
    if (!sample.ink.empty())
      file.segments.push_back({words ? "WORD" : "CHARACTER", sample.label, file.add(sample.ink)});
  }
  file.completeHierarchy();
  writeFileAtomically(toPath(path), writeUnipen(file));
}

}  // namespace olai::ui
