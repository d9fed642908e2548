#pragma once

#include <QMenu>

#include "ui/session/session.h"

namespace olai::ui {

/// The script, the engine and its stages, and the limits for filling in forms.
class ReadingMenu : public QMenu {
  Q_OBJECT

 public:
  ReadingMenu(Session& session, QWidget* parent);

  /// Engines, and whatever else few users need.
  QMenu* advanced() const { return advanced_; }
  /// What limits the reading, in a few words; empty if nothing does.
  QString summary() const;

 private:
  void change(const std::function<void(ReadingSetup&)>& edit);
  /// False if the user gives none.
  bool chooseLexicon(ReadingSetup& setup);
  EngineOptions presetOf(EngineKind kind) const;
  void addScripts();
  void addEngines();
  template <typename Kind>
  void addStage(QMenu* menu, const QString& title, Kind EngineOptions::*stage,
                const std::map<std::string, Kind>& names, const QStringList& texts);

  Session& session_;
  QMenu* advanced_ = nullptr;
};

}  // namespace olai::ui
