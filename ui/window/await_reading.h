#pragma once

#include <QString>
#include <atomic>
#include <functional>

#include "core/reading/errands.h"

class QWidget;

namespace olai::ui {

class Session;

/// Each of these lets nothing else happen to the note until it returns, and shows a dialog with
/// Cancel if that takes a while.

/// Returns once every word of the open page, or of all pages, has been read. False if the user
/// would not wait.
bool awaitReading(Session& session, QWidget* window, bool allPages = false);

/// How far an errand has come. Both threads use it.
struct Headway {
  std::atomic<int> done = 0;
  std::atomic<int> total = 0;
  /// The errand is to end soon.
  std::atomic<bool> cancelled = false;
};
/// Returns once the errand has ended, so it may use the caller's variables. False if it failed,
/// which the session reports, or was cancelled.
bool awaitErrand(Session& session, QWidget* window, const QString& label,
                 const std::function<void(Errands::Bench&, Headway&)>& work);

/// These two cannot be cancelled. The second runs `work` on a thread of its own, ahead of any
/// errand, and throws what that throws.
void awaitUntil(QWidget* window, const QString& label, const std::function<bool()>& isOver);
void awaitWork(QWidget* window, const QString& label, const std::function<void()>& work);

/// Whether the widget is behind a dialog, or one of these is waiting. Timers still fire then, and
/// must leave the note alone.
bool isOccupied(const QWidget& widget);

}  // namespace olai::ui
