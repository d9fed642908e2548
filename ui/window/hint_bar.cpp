#include "ui/window/hint_bar.h"

#include <QHBoxLayout>

#include "ui/common/icons.h"
#include "ui/common/qt_text.h"
#include "ui/common/style.h"

namespace olai::ui {

HintBar::HintBar() : text_(new QLabel), answer_(new QPushButton) {
  setObjectName("hint");
  setAccessibleName(tr("Hint"));
  makeCard(*this);
  text_->setTextFormat(Qt::PlainText);
  text_->setWordWrap(true);
  answer_->setObjectName("answerHint");
  auto* close = new QPushButton(drawnIcon("close"), {});
  close->setObjectName("closeHint");
  close->setAccessibleName(tr("Dismiss"));
  close->setFlat(true);
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(12, 2, 2, 2);
  row->addWidget(text_, 1);
  for (QPushButton* button : {answer_, close}) {
    button->setMinimumSize(kFingerSize, kFingerSize);
    row->addWidget(button);
    connect(button, &QPushButton::clicked, this, [this, button] {
      const Hint hint = hints_.back();
      withdraw(hint.name);
      if (button == answer_) hint.act();
    });
  }
  hide();
}

void HintBar::offer(const QString& name, const QString& text, const QString& answer,
                    std::function<void()> act) {
  withdraw(name);
  hints_.push_back({name, text, answer, std::move(act)});
  showNewest();
}

void HintBar::withdraw(const QString& name) {
  if (std::erase_if(hints_, [&](const Hint& hint) { return hint.name == name; }) > 0) showNewest();
}

void HintBar::showNewest() {
  setVisible(!hints_.empty());
  if (hints_.empty()) return;
  text_->setText(hints_.back().text);
  answer_->setText(literal(hints_.back().answer));
  answer_->setVisible(!hints_.back().answer.isEmpty());
}

}  // namespace olai::ui
