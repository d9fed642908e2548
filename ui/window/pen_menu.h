#pragma once

#include <QMenu>

#include "ui/session/settings.h"

namespace olai::ui {

class Canvas;

/// The tools, and the colour and width of those that leave ink.
class PenMenu : public QMenu {
  Q_OBJECT

 public:
  PenMenu(Settings& settings, Canvas& canvas, QWidget* window);

  /// Its icon shows the colour in hand.
  QMenu* looks() const { return looks_; }

  struct Colour {
    const char* name;
    QString text;
    /// As in Brush.
    QString value;
  };
  static std::vector<Colour> colours();
  static QIcon swatchOf(const Brush& brush);

 private:
  void apply();
  QString& colourInHand() const {
    return kind_ == Brush::Kind::Highlighter ? settings_.highlightColour : settings_.penColour;
  }

  Settings& settings_;
  Canvas& canvas_;
  Brush::Kind kind_ = Brush::Kind::Writing;
  QMenu* looks_ = nullptr;
};

}  // namespace olai::ui
