#pragma once

#include <QMenu>

#include "ui/session/session.h"

namespace olai::ui {

/// History and corrections. Each command is enabled only while it has something to act on.
class EditMenu : public QMenu {
  Q_OBJECT

 public:
  EditMenu(Session& session, QWidget* window);

  /// Splitting and joining, for a button beside the candidates.
  QMenu* regrouping() const { return regrouping_; }

 signals:
  void notice(const QString& message);

 private:
  void addCorrections();
  void addRegrouping(const char* name, const QString& text, const char* key, bool needsSymbol,
                     const std::function<Change(NotePage&, WordId)>& edit);
  void enableWhile(QAction* action, std::function<bool()> condition);

  Session& session_;
  QMenu* regrouping_ = nullptr;
};

}  // namespace olai::ui
