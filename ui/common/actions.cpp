#include "ui/common/actions.h"

#include "ui/common/icons.h"
#include "ui/common/style.h"

namespace olai::ui {

QAction* addCommand(QMenu* menu, const QString& name, const QString& text, const QKeySequence& key,
                    std::function<void()> run) {
  QAction* action = menu->addAction(drawnIcon(name), text);
  action->setObjectName(name);
  action->setShortcut(key);
  if (!key.isEmpty())
    action->setToolTip(action->iconText() + " (" + key.toString(QKeySequence::NativeText) + ")");
  QObject::connect(action, &QAction::triggered, menu, std::move(run));
  return action;
}

QToolButton* buttonFor(QAction* action) {
  auto* button = new QToolButton;
  button->setDefaultAction(action);
  button->setAccessibleName(action->iconText());
  button->setAutoRaise(true);
  button->setPopupMode(QToolButton::InstantPopup);
  button->setMinimumSize(kFingerSize, kFingerSize);
  button->setIconSize({kIconSize, kIconSize});
  return button;
}

QAction* addSwitch(QMenu* menu, const QString& name, const QString& text,
                   std::function<bool()> isOn, std::function<void(bool)> set) {
  QAction* action =
      addCommand(menu, name, text, {}, [isOn, set = std::move(set)] { set(!isOn()); });
  action->setCheckable(true);
  action->setChecked(isOn());
  QObject::connect(menu, &QMenu::aboutToShow, action,
                   [action, isOn = std::move(isOn)] { action->setChecked(isOn()); });
  return action;
}

void addChoices(QMenu* menu, const std::vector<Choice>& choices) {
  auto* group = new QActionGroup(menu);
  for (const Choice& choice : choices) {
    group->addAction(addSwitch(menu, choice.name, choice.text, choice.isChosen,
                               [choose = choice.choose](bool) { choose(); }));
  }
}

}  // namespace olai::ui
