#pragma once

#include <QAction>
#include <QActionGroup>
#include <QMenu>
#include <QToolButton>
#include <functional>

namespace olai::ui {

/// `name` is the action's object name, and that of its icon if it has one.
QAction* addCommand(QMenu* menu, const QString& name, const QString& text, const QKeySequence& key,
                    std::function<void()> run);

/// A button for an action, large enough for a finger, with the action's text as its name.
QToolButton* buttonFor(QAction* action);

/// A ticked action. It asks `isOn` whenever its menu opens, so it cannot fall out of step.
QAction* addSwitch(QMenu* menu, const QString& name, const QString& text,
                   std::function<bool()> isOn, std::function<void(bool)> set);

struct Choice {
  QString name;
  QString text;
  std::function<bool()> isChosen;
  std::function<void()> choose;
};
/// Switches of which at most one is on.
void addChoices(QMenu* menu, const std::vector<Choice>& choices);

}  // namespace olai::ui
