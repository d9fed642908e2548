#pragma once

#include <QLineEdit>
#include <QToolButton>

namespace olai::ui {

/// What lets a field be written into: a strip, and a button that shows it. The caller places both.
struct FieldPen {
  QToolButton* button;
  QWidget* strip;
};

/// A window that can read handwriting has one of these among its children.
class FieldPens : public QObject {
  Q_OBJECT

 public:
  using QObject::QObject;

  /// `near` is that window, or anything that it owns. Without one, both widgets stay hidden.
  static FieldPen penFor(QLineEdit& field, const QWidget& near);
  static bool isStylusUsedIn(const QWidget& near);

 protected:
  /// Hidden at first.
  virtual QWidget* stripFor(QLineEdit& field) = 0;
  /// Whether the user writes more readily than types.
  virtual bool isStylusUsed() const = 0;

 private:
  static FieldPens* of(const QWidget& near);
};

}  // namespace olai::ui
