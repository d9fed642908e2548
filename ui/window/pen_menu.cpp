#include "ui/window/pen_menu.h"

#include <QApplication>
#include <QPainter>
#include <QPainterPath>

#include "ui/common/actions.h"
#include "ui/common/icons.h"
#include "ui/page/canvas.h"

namespace olai::ui {
namespace {

class Swatch final : public PaintedIcon {
 public:
  /// As a line, it shows the width too.
  Swatch(Brush brush, bool isLine) : brush_(std::move(brush)), isLine_(isLine) {}

  QIconEngine* clone() const override { return new Swatch(brush_, isLine_); }
  void paint(QPainter* painter, const QRect& rect, QIcon::Mode /*mode*/,
             QIcon::State /*state*/) override {
    const PageColours colours(QApplication::palette());
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->translate(rect.topLeft());
    painter->scale(rect.width() / 24.0, rect.height() / 24.0);
    if (isLine_) {
      QPainterPath wave({3, 16});
      wave.cubicTo(10, -6, 12, 30, 21, 8);
      painter->strokePath(wave, QPen(colours.of(brush_), std::min(brush_.lineWidth(), 7.0),
                                     Qt::SolidLine, Qt::RoundCap));
    } else {
      painter->setPen(Qt::NoPen);
      painter->setBrush(colours.of(brush_));
      painter->drawEllipse(QPointF(12, 12), 9, 9);
    }
    painter->restore();
  }

 private:
  Brush brush_;
  bool isLine_;
};

}  // namespace

std::vector<PenMenu::Colour> PenMenu::colours() {
  return {{"plain", tr("Plain"), ""},          {"blue", tr("Blue"), "#1d5fd0"},
          {"red", tr("Red"), "#d02b2b"},       {"green", tr("Green"), "#178a45"},
          {"orange", tr("Orange"), "#d9730d"}, {"violet", tr("Violet"), "#8438c9"}};
}

QIcon PenMenu::swatchOf(const Brush& brush) { return QIcon(new Swatch(brush, false)); }

PenMenu::PenMenu(Settings& settings, Canvas& canvas, QWidget* window)
    : QMenu(tr("&Tools"), window), settings_(settings), canvas_(canvas) {
  using Kind = Brush::Kind;
  auto* tools = new QActionGroup(this);
  const std::tuple<const char*, QString, const char*, PageTool, Kind> all[] = {
      {"pen", tr("Pen"), "P", PageTool::Pen, Kind::Writing},
      {"highlighter", tr("Highlighter"), "H", PageTool::Pen, Kind::Highlighter},
      {"drawingPen", tr("Drawing"), "D", PageTool::Pen, Kind::Drawing},
      {"eraser", tr("Eraser"), "E", PageTool::Eraser, Kind::Writing},
      {"lasso", tr("Lasso"), "L", PageTool::Lasso, Kind::Writing},
      {"room", tr("Make room"), "R", PageTool::Room, Kind::Writing}};
  for (const auto& [name, text, key, tool, kind] : all) {
    tools
        ->addAction(addCommand(this, name, text, QKeySequence(key),
                               [this, chosen = tool, ink = kind] {
                                 kind_ = ink;
                                 canvas_.setTool(chosen);
                                 apply();
                               }))
        ->setCheckable(true);
  }
  tools->actions().front()->setChecked(true);
  looks_ = addMenu(tr("Colour and width"));
  looks_->menuAction()->setObjectName("looks");
  std::vector<Choice> choices;
  for (const Colour& colour : colours())
    choices.push_back({QString("colour-") + colour.name, colour.text,
                       [this, colour] { return colourInHand() == colour.value; },
                       [this, colour] {
                         colourInHand() = colour.value;
                         apply();
                       }});
  addChoices(looks_, choices);
  for (int i = 0; i < std::ssize(choices); ++i)
    looks_->actions()[i]->setIcon(swatchOf({.colour = colours()[i].value.toStdString()}));
  looks_->addSeparator();
  choices.clear();
  for (const auto& [name, text, width] : {std::tuple("width-fine", tr("Fine"), 1.6),
                                          {"width-medium", tr("Medium"), 0.0},
                                          {"width-broad", tr("Broad"), 4.5}})
    choices.push_back({name, text, [this, own = width] { return settings_.penWidth == own; },
                       [this, own = width] {
                         settings_.penWidth = own;
                         apply();
                       }});
  addChoices(looks_, choices);
  apply();
}

void PenMenu::apply() {
  const Brush brush{kind_, colourInHand().toStdString(),
                    kind_ == Brush::Kind::Highlighter ? 0 : settings_.penWidth};
  canvas_.setBrush(brush);
  looks_->setIcon(QIcon(new Swatch(brush, true)));
  // Some of its choices are on the bar too, which must follow.
  emit looks_->aboutToShow();
  settings_.save();
}

}  // namespace olai::ui
