#pragma once

#include <QFrame>
#include <QLabel>
#include <QPushButton>
#include <functional>

namespace olai::ui {

/// Remarks that stay over the foot of the page until they are answered, the newest first.
class HintBar : public QFrame {
  Q_OBJECT

 public:
  HintBar();

  /// It takes the place of any hint of the same name. `answer` may be empty.
  void offer(const QString& name, const QString& text, const QString& answer = {},
             std::function<void()> act = {});
  void withdraw(const QString& name);

 private:
  struct Hint {
    QString name;
    QString text;
    QString answer;
    std::function<void()> act;
  };

  void showNewest();

  std::vector<Hint> hints_;
  QLabel* text_;
  QPushButton* answer_;
};

}  // namespace olai::ui
