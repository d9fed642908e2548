#include "ui/common/palette_keys.h"

#include <QCoreApplication>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QScroller>
#include <utility>

#include "core/base/text.h"
#include "core/script/letters.h"
#include "ui/common/qt_text.h"
#include "ui/common/style.h"

namespace olai::ui {
namespace {

/// Tamil's signs that a hand writes before their consonant.
const QStringList kSignsWrittenFirst{"ெ", "ே", "ை"};

/// Once a consonant has been tapped, the keys of the signs show it with each of them.
class Palette final : public QScrollArea {
 public:
  Palette(const Script& script, std::function<void(const QString&)> typed)
      : typed_(std::move(typed)) {
    constexpr int kSpaceColumns = 3;
    constexpr std::size_t kRowsThatStandApart = 3;
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::NoFocus);
    setWidget(new QWidget);
    QScroller::grabGesture(viewport(), QScroller::TouchGesture);
    for (std::size_t row = 0; row < script.palette().size(); ++row) {
      if (row < kRowsThatStandApart) rowStarts_.push_back(keys_.size());
      for (const std::string& letter : script.palette()[row]) {
        const QString text = toQt(letter);
        QPushButton* key = add("key" + text, standalone(text), 1, [this, text] { tap(text); });
        if (text.front().isMark()) signs_.emplace_back(key, text);
      }
      if (std::ranges::count(script.palette()[row], "ெ") > 0) addSignsWrittenFirst();
    }
    add("key ", QCoreApplication::translate("Dialogs", "Space"), kSpaceColumns,
        [this] { tap(" "); });
  }

 protected:
  void resizeEvent(QResizeEvent* event) override {
    const int room = width() - verticalScrollBar()->sizeHint().width();
    const int columns = std::max(room / kFingerSize, 1);
    int place = 0;
    for (std::size_t i = 0; i < keys_.size(); ++i) {
      const auto [key, span] = keys_[i];
      if (std::ranges::count(rowStarts_, i) > 0 || place % columns + span > columns)
        place += (columns - place % columns) % columns;
      key->setGeometry(place % columns * (room / columns), place / columns * kFingerSize,
                       span * (room / columns), kFingerSize);
      place += span;
    }
    widget()->resize(room, (place + columns - 1) / columns * kFingerSize);
    QScrollArea::resizeEvent(event);
  }

 private:
  QPushButton* add(const QString& name, const QString& label, int span,
                   const std::function<void()>& act) {
    auto* key = new QPushButton(literal(label), widget());
    key->setObjectName(name);
    key->setAccessibleName(label);
    QFont large = key->font();
    large.setPixelSize(17);
    key->setFont(large);
    key->setFocusPolicy(Qt::NoFocus);
    key->setAutoDefault(false);
    connect(key, &QPushButton::clicked, this, act);
    keys_.emplace_back(key, span);
    return key;
  }

  void addSignsWrittenFirst() {
    for (const QString& sign : kSignsWrittenFirst) {
      QPushButton* key = add("first" + sign, standalone(sign) + "…", 1,
                             [this, sign] { expect({}, waiting_ == sign ? QString() : sign); });
      key->setCheckable(true);
      key->setToolTip(
          QCoreApplication::translate("Dialogs", "Before its consonant, as it is written"));
      firsts_.emplace_back(key, sign);
    }
  }

  void tap(const QString& text) {
    if (consonant_.isEmpty() && kSignsWrittenFirst.contains(text)) return expect({}, text);
    const bool isConsonant = block::isConsonant(text.back().unicode());
    const QString sign = isConsonant ? waiting_ : QString();
    expect(isConsonant && sign.isEmpty() ? text : QString(), {});
    typed_(text + sign);
  }

  void expect(const QString& consonant, const QString& waiting) {
    consonant_ = consonant;
    waiting_ = waiting;
    for (const auto& [key, sign] : signs_) key->setText(standalone(consonant_ + sign));
    for (const auto& [key, sign] : firsts_) key->setChecked(sign == waiting_);
  }

  /// Each with the columns that it takes.
  std::vector<std::pair<QPushButton*, int>> keys_;
  std::vector<std::size_t> rowStarts_;
  std::function<void(const QString&)> typed_;
  std::vector<std::pair<QPushButton*, QString>> signs_;
  std::vector<std::pair<QPushButton*, QString>> firsts_;
  /// The last key if that was a bare consonant, and a sign that waits for the next one.
  QString consonant_;
  QString waiting_;
};

}  // namespace

QWidget* paletteKeys(const Script& script, const std::function<void(const QString&)>& typed) {
  return new Palette(script, typed);
}

}  // namespace olai::ui
