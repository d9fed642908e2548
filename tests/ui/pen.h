#pragma once

#include <QApplication>
#include <QMouseEvent>
#include <QTest>

#include "tests/ui/window.h"

namespace olai::test {

class Pen : public Window {
 protected:
  Ink ink() const { return session().page().ink(); }

  void mouse(QEvent::Type type, QPointF at,
             const QPointingDevice* device = QPointingDevice::primaryPointingDevice()) const {
    QMouseEvent event(type, at, at, type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                      type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton,
                      Qt::NoModifier, device);
    QApplication::sendEvent(canvas().viewport(), &event);
  }

  auto finger(QWidget* on = nullptr) const {
    static QPointingDevice* screen = QTest::createTouchDevice();
    return QTest::touchEvent(on != nullptr ? on : canvas().viewport(), screen);
  }
};

}  // namespace olai::test
