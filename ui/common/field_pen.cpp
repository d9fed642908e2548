#include "ui/common/field_pen.h"

#include <QDialog>

#include "ui/common/actions.h"
#include "ui/common/icons.h"

namespace olai::ui {

FieldPens* FieldPens::of(const QWidget& near) {
  FieldPens* pens = nullptr;
  for (const QWidget* owner = &near; owner != nullptr && pens == nullptr;
       owner = owner->parentWidget())
    pens = owner->findChild<FieldPens*>(QString(), Qt::FindDirectChildrenOnly);
  return pens;
}

bool FieldPens::isStylusUsedIn(const QWidget& near) {
  return of(near) != nullptr && of(near)->isStylusUsed();
}

FieldPen FieldPens::penFor(QLineEdit& field, const QWidget& near) {
  FieldPens* pens = of(near);
  QWidget* strip = pens != nullptr ? pens->stripFor(field) : new QWidget;
  auto* toggle = new QAction(drawnIcon("pen"), tr("Write it with the pen"), strip);
  toggle->setObjectName(field.objectName() + "Pen");
  toggle->setCheckable(true);
  connect(toggle, &QAction::toggled, strip, &QWidget::setVisible);
  QToolButton* button = buttonFor(toggle);
  button->setFocusPolicy(Qt::TabFocus);
  if (pens == nullptr) {
    button->hide();
    strip->hide();
  } else if (pens->isStylusUsed() && qobject_cast<const QDialog*>(&near) != nullptr) {
    strip->setParent(field.window());
    toggle->setChecked(true);
  }
  return {button, strip};
}

}  // namespace olai::ui
