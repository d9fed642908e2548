#include "ui/common/icons.h"

#include <QApplication>
#include <QPainter>
#include <QPalette>

namespace olai::ui {
namespace {

/// Lines of x, y pairs on a grid of 24. Three numbers are a circle's centre and radius.
using IconLines = std::vector<std::vector<double>>;

const std::map<QString, IconLines>& drawings() {
  static const std::map<QString, IconLines> all{
      {"new", {{6, 3, 14, 3, 19, 8, 19, 21, 6, 21, 6, 3}, {14, 3, 14, 8, 19, 8}}},
      {"open", {{3, 19, 3, 5, 9, 5, 11, 8, 19, 8, 19, 11}, {3, 19, 7, 11, 22, 11, 18, 19, 3, 19}}},
      {"save", {{12, 3, 12, 15}, {7, 10, 12, 15, 17, 10}, {4, 15, 4, 20, 20, 20, 20, 15}}},
      {"undo", {{8, 4, 3, 9, 8, 14}, {3,  9,    15, 9,    17,   9.4, 18.6, 10.5, 19.6, 12, 20,
                                      14, 19.6, 16, 18.6, 17.5, 17,  18.6, 15,   19,   10, 19}}},
      {"redo", {{16, 4, 21, 9, 16, 14}, {21, 9,   9,  9,   7,    9.4, 5.4,  10.5, 4.4, 12, 4,
                                         14, 4.4, 16, 5.4, 17.5, 7,   18.6, 9,    19,  14, 19}}},
      {"pen", {{4, 20, 5, 15, 16, 4, 20, 8, 9, 19, 4, 20}, {13, 7, 17, 11}}},
      {"eraser", {{8, 20, 3, 15, 14, 4, 21, 11, 12, 20}, {8, 20, 20, 20}, {8, 10, 15, 17}}},
      {"lasso",
       {{5, 14, 3.4, 12, 3,  10, 4,    7.4, 7,  5,  12, 4, 17,
         5, 20, 7.4, 21, 10, 20, 12.6, 17,  15, 12, 16, 9, 15.7},
        {7, 15.5, 2},
        {7, 17.5, 7, 19.5, 5, 22}}},
      {"room",
       {{3, 3, 21, 3},
        {3, 21, 21, 21},
        {12, 7, 12, 17},
        {9, 10, 12, 7, 15, 10},
        {9, 14, 12, 17, 15, 14}}},
      {"transcript", {{5, 7, 5, 4, 19, 4, 19, 7}, {12, 4, 12, 20}, {9, 20, 15, 20}}},
      {"pages", {{8, 7, 20, 7, 20, 22, 8, 22, 8, 7}, {4, 18, 4, 3, 16, 3}}},
      {"structure",
       {{4, 6, 0.7}, {4, 12, 0.7}, {4, 18, 0.7}, {9, 6, 21, 6}, {9, 12, 21, 12}, {9, 18, 21, 18}}},
      {"mainMenu", {{12, 5, 0.9}, {12, 12, 0.9}, {12, 19, 0.9}}},
      {"folder", {{3, 19, 3, 5, 9, 5, 11, 8, 21, 8, 21, 19, 3, 19}}},
      {"recent", {{12, 12, 9}, {12, 7, 12, 12, 16, 14}}},
      {"tick", {{5, 13, 10, 18, 19, 6}}},
      {"sort", {{4, 6, 20, 6}, {4, 12, 15, 12}, {4, 18, 10, 18}}},
      {"delete", {{4, 7, 20, 7}, {6, 7, 7, 21, 17, 21, 18, 7}, {9, 7, 9, 3, 15, 3, 15, 7}}},
      {"copy", {{9, 9, 20, 9, 20, 21, 9, 21, 9, 9}, {5, 15, 4, 15, 4, 3, 15, 3, 15, 5}}},
      {"type",
       {{2, 6, 22, 6, 22, 18, 2, 18, 2, 6},
        {8, 14, 16, 14},
        {6, 10, 7, 10},
        {11.5, 10, 12.5, 10},
        {17, 10, 18, 10}}},
      {"regroup", {{12, 3, 12, 21}, {8, 8, 4, 12, 8, 16}, {16, 8, 20, 12, 16, 16}}},
      {"backspace", {{8, 5, 22, 5, 22, 19, 8, 19, 2, 12, 8, 5}, {11, 9, 17, 15}, {17, 9, 11, 15}}},
      {"enter", {{20, 5, 20, 14, 4, 14}, {9, 9, 4, 14, 9, 19}}},
      {"space", {{3, 11, 3, 16, 21, 16, 21, 11}}},
      {"send", {{3, 4, 22, 12, 3, 20, 7, 12, 3, 4}, {7, 12, 14, 12}}},
      {"left", {{15, 6, 8, 12, 15, 18}}},
      {"right", {{9, 6, 16, 12, 9, 18}}},
      {"up", {{6, 15, 12, 8, 18, 15}}},
      {"down", {{6, 9, 12, 16, 18, 9}}},
      {"deleteWord", {{3, 5, 3, 19}, {12, 6, 6, 12, 12, 18}, {20, 6, 14, 12, 20, 18}}},
      {"fold", {{5, 17, 19, 17}}},
      {"close", {{6, 6, 18, 18}, {18, 6, 6, 18}}},
      {"menu", {{4, 7, 20, 7}, {4, 12, 20, 12}, {4, 17, 20, 17}}},
      {"highlighter",
       {{6, 14, 15, 3, 21, 8, 12, 19, 6, 14, 5, 18, 8, 20, 12, 19}, {13, 22, 22, 22}}},
      {"drawingPen", {{2, 21, 8, 10, 14, 21, 2, 21}, {16.5, 8, 5}}},
      {"cut",
       {{6, 3, 17, 17, 20, 18, 19, 21, 16, 21, 15, 17},
        {18, 3, 7, 17, 4, 18, 5, 21, 8, 21, 9, 17}}},
      {"paste", {{8, 5, 5, 5, 5, 21, 19, 21, 19, 5, 16, 5}, {8, 3, 16, 3, 16, 7, 8, 7, 8, 3}}},
      {"find", {{15, 15, 21, 21}, {10, 10, 7}}},
      {"notes", {{15, 5, 8, 12, 15, 19}}},
      {"addPhotos", {{2, 7, 7, 7, 9, 4, 15, 4, 17, 7, 22, 7, 22, 20, 2, 20, 2, 7}, {12, 13, 3.8}}},
      {"addPage", {{12, 5, 12, 19}, {5, 12, 19, 12}}},
      {"export", {{12, 15, 12, 3}, {7, 8, 12, 3, 17, 8}, {4, 14, 4, 20, 20, 20, 20, 14}}},
      {"previousPage", {{15, 6, 8, 12, 15, 18}}},
      {"nextPage", {{9, 6, 16, 12, 9, 18}}},
      {"pad", {{3, 5, 21, 5, 21, 19, 3, 19, 3, 5}, {7, 14, 10, 9, 12, 15, 15, 11, 17, 13}}}};
  return all;
}

class LineIcon final : public PaintedIcon {
 public:
  explicit LineIcon(const IconLines& drawing) : drawing_(drawing) {}

  QIconEngine* clone() const override { return new LineIcon(drawing_); }

  void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode,
             QIcon::State /*state*/) override {
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->translate(rect.topLeft());
    painter->scale(rect.width() / 24.0, rect.height() / 24.0);
    const QColor colour = QApplication::palette().color(
        mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
        mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::ButtonText);
    painter->setBrush(Qt::NoBrush);
    painter->setPen(QPen(colour, 1.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    for (const std::vector<double>& line : drawing_) {
      if (line.size() == 3) {
        painter->drawEllipse(QPointF(line[0], line[1]), line[2], line[2]);
        continue;
      }
      QPolygonF points;
      for (std::size_t i = 0; i < line.size(); i += 2) points << QPointF(line[i], line[i + 1]);
      painter->drawPolyline(points);
    }
    painter->restore();
  }

 private:
  const IconLines& drawing_;
};

}  // namespace

QPixmap PaintedIcon::pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) {
  QPixmap picture(size);
  picture.fill(Qt::transparent);
  QPainter painter(&picture);
  paint(&painter, picture.rect(), mode, state);
  return picture;
}

QIcon drawnIcon(const QString& name) {
  const auto found = drawings().find(name);
  return found != drawings().end() ? QIcon(new LineIcon(found->second)) : QIcon();
}

}  // namespace olai::ui
