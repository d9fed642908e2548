#pragma once

#include "ui/common/field_pen.h"
#include "ui/session/session.h"
#include "ui/session/settings.h"

namespace olai::ui {

/// Strips that read what is written on them into a field, at first in the open note's script.
class PenStrips final : public FieldPens {
  Q_OBJECT

 public:
  PenStrips(const Session& note, Learner& learner, const Settings& settings, QWidget* window)
      : FieldPens(window), note_(note), learner_(learner), settings_(settings) {}

 protected:
  QWidget* stripFor(QLineEdit& field) override;
  bool isStylusUsed() const override { return settings_.stylusSeen; }

 private:
  const Session& note_;
  Learner& learner_;
  const Settings& settings_;
};

}  // namespace olai::ui
