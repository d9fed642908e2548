#include "ui/page/choice_row.h"

#include <QMenu>
#include <QPainter>

#include "ui/common/qt_text.h"

namespace olai::ui {
namespace {

/// In pixels.
constexpr int kChoiceSpacing = 2;
constexpr int kChoicePadding = 20;
constexpr int kSmallestChoiceFont = 15;

/// With the key that chooses it in its corner.
class ChoiceButton final : public QPushButton {
 public:
  ChoiceButton(QString key, QWidget* parent) : QPushButton(parent), key_(std::move(key)) {}

 protected:
  void paintEvent(QPaintEvent* event) override {
    QPushButton::paintEvent(event);
    QPainter painter(this);
    painter.setPen(isChecked() ? palette().highlightedText().color()
                               : palette().placeholderText().color());
    QFont small = font();
    small.setPixelSize(10);
    painter.setFont(small);
    painter.drawText(rect().adjusted(6, 3, 0, 0), key_);
  }

 private:
  QString key_;
};

}  // namespace

ChoiceRow::ChoiceRow(QString name, QString description, int pixelSize, bool numbered)
    : name_(std::move(name)),
      description_(std::move(description)),
      pixelSize_(pixelSize),
      numbered_(numbered),
      more_(new QPushButton("…", this)) {
  setFixedHeight(kFingerSize);
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  more_->setObjectName(name_ + "More");
  more_->setAccessibleName(tr("More"));
  more_->hide();
  connect(more_, &QPushButton::clicked, this, &ChoiceRow::showRest);
}

void ChoiceRow::offer(const QStringList& texts, std::optional<std::size_t> current) {
  if (texts == texts_ && current == current_) return;
  texts_ = texts;
  current_ = current;
  while (std::ssize(buttons_) < texts.size()) {
    const std::size_t index = buttons_.size();
    auto* button = buttons_.emplace_back(new ChoiceButton(
        numbered_ && first_ + index < 9 ? QString::number(first_ + index + 1) : QString(), this));
    button->setObjectName(name_ + QString::number(first_ + index + 1));
    button->setCheckable(true);
    connect(button, &QPushButton::clicked, this, [this, button, index] {
      button->setChecked(current_ == index);
      emit tapped(index);
    });
  }
  arrange();
}

int ChoiceRow::wantedWidth() const {
  QFont large = font();
  large.setPixelSize(pixelSize_);
  int total = 0;
  for (const QString& text : texts_)
    total += std::max(kFingerSize, QFontMetrics(large).horizontalAdvance(text) + kChoicePadding) +
             kChoiceSpacing;
  return total;
}

void ChoiceRow::resizeEvent(QResizeEvent* /*event*/) { arrange(); }

void ChoiceRow::arrange() {
  QFont large = font();
  large.setPixelSize(pixelSize_);
  std::vector<int> advances;
  for (const QString& text : texts_)
    advances.push_back(QFontMetrics(large).horizontalAdvance(text));
  int size = pixelSize_;
  int least = places_ > 0 ? width() / static_cast<int>(places_) - kChoiceSpacing : kFingerSize;
  const auto widthOf = [&](std::size_t i) {
    return std::max(least, advances[i] * size / pixelSize_ + kChoicePadding);
  };
  const auto widthOfFirst = [&](std::size_t count) {
    int total = 0;
    for (std::size_t i = 0; i < count; ++i) total += widthOf(i) + kChoiceSpacing;
    return total;
  };
  shown_ = advances.size();
  while (least > kFingerSize && widthOfFirst(shown_) > width()) --least;
  while (size > kSmallestChoiceFont && widthOfFirst(shown_) > width()) --size;
  while (shown_ > 1 &&
         widthOfFirst(shown_) + (shown_ < advances.size() ? kFingerSize : 0) > width())
    --shown_;
  large.setPixelSize(size);
  for (std::size_t i = 0; i < buttons_.size(); ++i) {
    QPushButton& button = *buttons_[i];
    button.setVisible(i < shown_);
    if (i >= shown_) continue;
    const QString& text = texts_[static_cast<qsizetype>(i)];
    if (button.font().pixelSize() != size) button.setFont(large);
    button.setText(literal(text));
    button.setGeometry(widthOfFirst(i), 0, widthOf(i), kFingerSize);
    button.setChecked(current_ == i);
    button.setAccessibleName(description_.arg(QString::number(first_ + i + 1), text));
  }
  more_->setVisible(shown_ < advances.size());
  more_->setGeometry(std::min(widthOfFirst(shown_), width() - kFingerSize), 0, kFingerSize,
                     kFingerSize);
}

void ChoiceRow::showRest() {
  auto* menu = new QMenu(this);
  menu->setAttribute(Qt::WA_DeleteOnClose);
  QFont large = font();
  large.setPixelSize(pixelSize_);
  menu->setFont(large);
  for (auto i = static_cast<qsizetype>(shown_); i < texts_.size(); ++i) {
    menu->addAction(literal(texts_[i]), this, [this, i, offered = texts_] {
      if (offered == texts_) emit tapped(i);
    });
  }
  menu->popup(more_->mapToGlobal(QPoint(0, -menu->sizeHint().height())));
}

}  // namespace olai::ui
