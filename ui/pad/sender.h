#pragma once

#include <QProcess>
#include <QRect>
#include <QThread>
#include <functional>

#include "ui/delivery/courier.h"
#include "ui/delivery/input_watch.h"

namespace olai::ui {

/// Runs a Courier on a thread of its own, so that a slow program never holds up the pen, and tells
/// it when the user types or clicks elsewhere.
class Sender : public QObject {
  Q_OBJECT

 public:
  using Errand = std::function<Courier::Receipt(Courier&)>;
  using Then = std::function<void(const Courier::Receipt&)>;

  /// Clicks on `window` and its menus move no cursor.
  explicit Sender(const QWidget& window);
  ~Sender() override;

  /// Errands run in order. `then` is called on this object's thread.
  void run(Errand errand, Then then);
  void setTrustsAnyField(bool trusts);

  /// Starts a small process that waits for this one to end and, if that was a crash, runs
  /// `program --restore-input` to put the user's input method and keys back.
  void guardAgainstCrashes(const QString& program);

 signals:
  void cursorMayHaveMoved();

 private:
  void checkInput();

  const QWidget& window_;
  InputWatch watch_;
  std::size_t running_ = 0;
  QThread thread_;
  /// Lives on that thread, as does the courier.
  QObject runner_;
  std::optional<Courier> courier_;
  QProcess guard_;
};

}  // namespace olai::ui
