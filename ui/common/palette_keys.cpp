#include "ui/common/palette_keys.h"

#include <QCoreApplication>
#include <QGridLayout>
#include <QPushButton>

#include "ui/common/qt_text.h"

namespace olai::ui {

QWidget* paletteKeys(const Script& script, int columns,
                     const std::function<void(const QString&)>& typed) {
  constexpr QSize kSmallestKey(34, 30);
  constexpr int kSpaceColumns = 3;
  auto* keys = new QWidget;
  auto* grid = new QGridLayout(keys);
  grid->setContentsMargins(0, 0, 0, 0);
  grid->setSpacing(3);
  int place = 0;
  const auto add = [&](const QString& text, const QString& label, int width) {
    auto* key = new QPushButton(literal(label));
    key->setObjectName("key" + text);
    key->setAccessibleName(label);
    key->setMinimumSize(kSmallestKey);
    key->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QFont large = key->font();
    large.setPixelSize(17);
    key->setFont(large);
    key->setFocusPolicy(Qt::NoFocus);
    key->setAutoDefault(false);
    QObject::connect(key, &QPushButton::clicked, keys, [typed, text] { typed(text); });
    if (place % columns + width > columns) place += columns - place % columns;
    grid->addWidget(key, place / columns, place % columns, 1, width);
    place += width;
  };
  for (const std::vector<std::string>& row : script.palette()) {
    for (const std::string& letter : row) add(toQt(letter), standalone(toQt(letter)), 1);
  }
  add(" ", QCoreApplication::translate("Dialogs", "Space"), kSpaceColumns);
  return keys;
}

}  // namespace olai::ui
