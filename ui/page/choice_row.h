#pragma once

#include <QPushButton>
#include <functional>
#include <optional>
#include <vector>

#include "ui/common/style.h"

namespace olai::ui {

/// A row of buttons, one for each text. Long texts get a smaller font, and what still does not fit
/// goes into a menu at the end, so the row never scrolls and never widens the window.
class ChoiceRow : public QWidget {
  Q_OBJECT

 public:
  /// Buttons are named `name` and their number. `description` takes that number and the text.
  ChoiceRow(QString name, QString description, int pixelSize, bool numbered = false);

  void offer(const QStringList& texts, std::optional<std::size_t> current = std::nullopt);
  /// Makes it a row of a grid: so many places of one width, numbered on from `first`.
  void fillWith(std::size_t first, std::size_t places) {
    first_ = first;
    places_ = places;
  }
  /// To show all its texts.
  int wantedWidth() const;
  bool isEmpty() const { return texts_.empty(); }

 signals:
  void tapped(std::size_t index);

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  void arrange();
  void showRest();

  QString name_;
  QString description_;
  int pixelSize_;
  bool numbered_;
  std::size_t first_ = 0;
  std::size_t places_ = 0;
  QStringList texts_;
  std::optional<std::size_t> current_;
  /// Made once and then shown or hidden, since they change at every pen-up.
  std::vector<QPushButton*> buttons_;
  std::size_t shown_ = 0;
  QPushButton* more_;
};

}  // namespace olai::ui
