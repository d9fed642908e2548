#include "ui/common/palette_keys.h"

#include <QCoreApplication>
#include <QGridLayout>
#include <QPushButton>
#include <utility>

#include "core/base/text.h"
#include "core/script/letters.h"
#include "ui/common/qt_text.h"

namespace olai::ui {
namespace {

/// Tamil's signs that a hand writes before their consonant.
const QStringList kSignsWrittenFirst{"ெ", "ே", "ை"};

/// Once a consonant has been tapped, the keys of the signs show it with each of them.
class Palette final : public QWidget {
 public:
  Palette(const Script& script, int columns, std::function<void(const QString&)> typed)
      : grid_(new QGridLayout(this)), columns_(columns), typed_(std::move(typed)) {
    constexpr int kSpaceColumns = 3;
    constexpr std::size_t kRowsThatStandApart = 3;
    grid_->setContentsMargins(0, 0, 0, 0);
    grid_->setSpacing(3);
    for (std::size_t row = 0; row < script.palette().size(); ++row) {
      if (row < kRowsThatStandApart) place_ += (columns_ - place_ % columns_) % columns_;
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

 private:
  QPushButton* add(const QString& name, const QString& label, int width,
                   const std::function<void()>& act) {
    constexpr QSize kSmallestKey(20, 30);
    auto* key = new QPushButton(literal(label));
    key->setObjectName(name);
    key->setAccessibleName(label);
    key->setMinimumSize(kSmallestKey);
    key->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QFont large = key->font();
    large.setPixelSize(17);
    key->setFont(large);
    key->setFocusPolicy(Qt::NoFocus);
    key->setAutoDefault(false);
    connect(key, &QPushButton::clicked, this, act);
    if (place_ % columns_ + width > columns_) place_ += columns_ - place_ % columns_;
    grid_->addWidget(key, place_ / columns_, place_ % columns_, 1, width);
    place_ += width;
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

  QGridLayout* grid_;
  int columns_;
  int place_ = 0;
  std::function<void(const QString&)> typed_;
  std::vector<std::pair<QPushButton*, QString>> signs_;
  std::vector<std::pair<QPushButton*, QString>> firsts_;
  /// The last key if that was a bare consonant, and a sign that waits for the next one.
  QString consonant_;
  QString waiting_;
};

}  // namespace

QWidget* paletteKeys(const Script& script, int columns,
                     const std::function<void(const QString&)>& typed) {
  return new Palette(script, columns, typed);
}

}  // namespace olai::ui
