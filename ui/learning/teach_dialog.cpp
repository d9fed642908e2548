#include "ui/learning/teach_dialog.h"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>
#include <algorithm>
#include <utility>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/document/lesson.h"
#include "core/formats/unipen.h"
#include "core/language/word_list.h"
#include "core/page/align_page.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/learning/passages.h"
#include "ui/learning/teach_report.h"
#include "ui/pen/palm_guard.h"

namespace olai::ui {

TeachDialog::TeachDialog(Learner& learner, const Script& script, QWidget* parent)
    : QDialog(parent),
      learner_(learner),
      script_(script),
      profileBefore_(learner.profile(script)),
      prompt_(new QLabel),
      progress_(new QLabel),
      outcome_(new QLabel),
      box_(new WritingBox(*new PalmGuard(this))) {
  setWindowTitle(tr("Teach my handwriting"));
  resizeWithinScreen(*this, {1000, 520});
  QFont large = font();
  large.setPixelSize(34);
  prompt_->setFont(large);
  prompt_->setObjectName("prompt");
  outcome_->setObjectName("outcome");
  auto* layout = new QVBoxLayout(this);
  for (QLabel* label : {outcome_, progress_, prompt_}) {
    label->setWordWrap(true);
    label->setTextFormat(Qt::PlainText);
    label->setAlignment(Qt::AlignCenter);
    layout->addWidget(label);
  }
  layout->addWidget(box_, 1);
  QHBoxLayout* buttons = nullptr;
  const auto addButton = [&](const char* name, const QString& text, auto action) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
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
  // In rows, so that they fit an upright screen in any language.
  layout->addLayout(buttons = new QHBoxLayout);
  addButton("letters", tr("Letters"), [this] {
    std::vector<std::string> letters;
    for (Symbol symbol = 0; symbol < static_cast<Symbol>(script_.symbolCount()); ++symbol) {
      if (script_.form(symbol).latin == (&script_ == &english()))
        letters.push_back(script_.form(symbol).text);
    }
    prompt(letters, true);
  });
  addButton("words", tr("Word list…"), [this] {
    const QString list =
        askOpenPath(this, tr("Words to write"), {}, {tr("Text") + " (*.txt *.tsv *.csv)"});
    if (!list.isEmpty()) promptWordsOf(toPath(list));
  });
  layout->addLayout(buttons = new QHBoxLayout);
  addButton("save", tr("Save as UNIPEN…"), [this] { save(); });
  addButton("clear", tr("Clear"), [this] { box_->setInk({}); });
  layout->addLayout(buttons = new QHBoxLayout);
  addButton("back", tr("Back"), [this] { moveBy(-1); });
  addButton("next", tr("Next"), [this] { moveBy(1); })->setDefault(true);
  addButton("finish", tr("Finish"), [this] { finish(); });
  prompt(passageIn(script), false);
}

void TeachDialog::promptWordsOf(const Path& list) {
  std::vector<std::string> texts;
  for (const WeightedWord& word : loadWordList(list)) texts.push_back(word.text);
  prompt(texts, true);
}

void TeachDialog::prompt(const std::vector<std::string>& texts, bool areWords) {
  if (!prompts_.empty()) keep();
  std::vector<Taught> kept;
  for (std::size_t i = 0; i < prompts_.size(); ++i) {
    if (!prompts_[i].ink.empty()) kept.push_back(std::move(taught_[i]));
  }
  std::erase_if(prompts_, [](const Sample& sample) { return sample.ink.empty(); });
  current_ = prompts_.size();
  for (const std::string& text : texts) prompts_.push_back({text, {}, {}, areWords});
  taught_ = std::move(kept);
  taught_.resize(prompts_.size());
  box_->setInk({});
  moveBy(0);
}

const Recognizer& TeachDialog::aligner() {
  return aligner_ ? *aligner_ : aligner_.emplace(EngineOptions{.script = &script_});
}

void TeachDialog::keep() {
  Sample& sample = prompts_[current_];
  if (sample.ink == box_->ink()) return;
  sample.ink = box_->ink();
  const Taught old = std::exchange(taught_[current_], teach(sample.label, sample.ink, aligner()));
  const Taught& now = taught_[current_];
  learner_.update(script_, [&](Profile& profile) {
    profile.forget(old.lesson);
    profile.learn(now.lesson);
  });
  outcome_->setText(sample.ink.empty()   ? QString()
                    : now.missed.empty() ? tr("Learnt: %1").arg(toQt(sample.label))
                                         : tr("Not learnt, since the writing does not seem to say "
                                              "it: %1. Go back to write it again.")
                                               .arg(toQt(join(now.missed, " "))));
}

void TeachDialog::finish() {
  keep();
  if (std::ranges::any_of(prompts_, [](const Sample& sample) { return !sample.ink.empty(); }))
    TeachReport(taught_, aligner(), profileBefore_, learner_.profile(script_), this).exec();
  accept();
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
  try {
    keep();
  } catch (const Error& error) {
    showProblem(parentWidget(), error.what());
  }
  QDialog::done(result);
}

void TeachDialog::save() {
  keep();
  const QString path = askSavePath(this, tr("Save as UNIPEN…"), {}, {"UNIPEN (*.unp)"});
  if (path.isEmpty()) return;
  InkFile file;
  file.hasTime = file.hasPressure = true;
  const bool lines = std::ranges::any_of(
      prompts_, [](const Sample& sample) { return !sample.isOneWord && !sample.ink.empty(); });
  const bool words = std::any_of(prompts_.begin(), prompts_.end(), [&](const Sample& sample) {
    return !script_.find(sample.label) && !sample.ink.empty();
  });
  for (const Sample& sample : prompts_) {
    if (!sample.ink.empty())
      file.segments.push_back({lines   ? "LINE"
                               : words ? "WORD"
                                       : "CHARACTER",
                               sample.label, file.add(sample.ink)});
  }
  file.completeHierarchy();
  writeFileAtomically(toPath(path), writeUnipen(file));
}

}  // namespace olai::ui
