#pragma once

#include <QToolButton>
#include <vector>

namespace olai::ui {

/// The window's one bar. Where it is narrow, the commands that matter least are left to the menu.
class TopBar : public QWidget {
  Q_OBJECT

 public:
  /// Finds the commands among the window's, by their names.
  explicit TopBar(const QWidget& window);

  void setTitle(const QString& title);

 protected:
  void resizeEvent(QResizeEvent* event) override;
  void paintEvent(QPaintEvent* event) override;

 private:
  void showTitle();

  QToolButton* title_ = nullptr;
  QWidget* tools_;
  QString titleText_;
  /// The most needed first.
  std::vector<QToolButton*> buttons_;
};

}  // namespace olai::ui
