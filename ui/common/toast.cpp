#include "ui/common/toast.h"

#include "ui/common/style.h"

namespace olai::ui {

Toast::Toast() {
  setObjectName("notice");
  setTextFormat(Qt::PlainText);
  setWordWrap(true);
  setAlignment(Qt::AlignCenter);
  setMargin(2 * kSpacing);
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  setAttribute(Qt::WA_TransparentForMouseEvents);
  makeCard(*this);
  fading_.setSingleShot(true);
  connect(&fading_, &QTimer::timeout, this, &QWidget::hide);
  hide();
}

void Toast::say(const QString& message) {
  constexpr int kLeastMs = 3000;
  constexpr int kMsForALetter = 60;
  setText(message);
  show();
  fading_.start(kLeastMs + kMsForALetter * static_cast<int>(message.size()));
}

}  // namespace olai::ui
