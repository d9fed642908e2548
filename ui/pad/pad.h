#pragma once

#include <QLabel>
#include <QStackedWidget>
#include <QToolButton>

#include "ui/pad/pad_writer.h"
#include "ui/session/presence.h"

namespace olai::ui {

class CandidateBar;
class Canvas;
class CorrectingPanel;
class PadFrame;
class PalmGuard;

/// A handwriting keyboard: a small window above all others that never takes the focus, and types
/// what is written on it into the program that has.
class Pad : public QWidget {
  Q_OBJECT

 public:
  /// The settings and the learner must outlive it. A call of `presence` shows or hides it.
  Pad(Settings& settings, Learner& learner, std::unique_ptr<Presence> presence);
  ~Pad() override;
  /// There is one pad to a display.
  static std::string presenceName();

  Session& session() { return session_; }
  Sender& textSender() { return sender_; }
  void applySettings();

 signals:
  void closed();

 protected:
  void showEvent(QShowEvent* event) override;
  void closeEvent(QCloseEvent* event) override;
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void addPanel();
  void showPanel(bool shown);
  void fitPanel();
  QLayout* topRow();
  QLayout* keyRow();
  QToolButton* addButton(QLayout* row, const QString& name, const QString& text,
                         const std::function<void()>& act);
  void togglePalette(const Script& script);
  void showSpace(bool space, bool guessed);
  void nextScript();

  Settings& settings_;
  Learner& learner_;
  std::unique_ptr<Presence> presence_;
  Session session_;
  Sender sender_;
  PadWriter writer_;
  PalmGuard* guard_;
  Canvas* canvas_;
  CandidateBar* bar_;
  CorrectingPanel* panel_ = nullptr;
  QStackedWidget* pages_;
  QLabel* route_;
  QLabel* status_;
  QToolButton* script_ = nullptr;
  QToolButton* space_ = nullptr;
  /// Whose keys are shown in the place of the writing, if any.
  const Script* palette_ = nullptr;
  PadFrame* frame_ = nullptr;
};

}  // namespace olai::ui
