#pragma once

#include <QWidget>

#include "ui/session/session.h"

class QHBoxLayout;
class QPushButton;

namespace olai::ui {

/// The selected word's best readings and, under them, its symbols and one symbol's alternatives.
class CandidateBar : public QWidget {
  Q_OBJECT

 public:
  CandidateBar(Session& session, bool withSymbols, QWidget* parent = nullptr);

  /// A button at the end of the row of words.
  void addCommand(QAction* action);

 signals:
  void chosen();

 private:
  /// Buttons that are made once and then shown or hidden, since they change at every pen-up.
  struct Row {
    QHBoxLayout* layout = nullptr;
    QString name;
    int pixelSize = 0;
    std::function<void(std::size_t)> tapped;
    std::vector<QPushButton*> buttons{};
  };

  void refresh();
  void fill(Row& row, const QStringList& texts, std::optional<std::size_t> current);
  std::vector<Alternative> alternatives() const;

  Session& session_;
  QHBoxLayout* commands_;
  Row words_;
  Row symbols_;
  Row alternatives_;
};

}  // namespace olai::ui
