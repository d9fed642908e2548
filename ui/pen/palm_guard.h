#pragma once

#include <QAbstractButton>
#include <QDeadlineTimer>
#include <QElapsedTimer>
#include <QPointer>
#include <functional>
#include <optional>

namespace olai::ui {

/// Keeps the writing hand from doing anything in a window. While a stylus is near, and for a moment
/// after, no touch reaches any of its widgets.
class PalmGuard : public QObject {
  Q_OBJECT

 public:
  explicit PalmGuard(QWidget* window);

  /// Whether the touch that is going on is the hand's. It stays so until it lifts.
  bool touchIsPalm() const { return palm_; }

  /// For what cannot be taken back. If a finger has just asked for it where a stylus is in use, it
  /// waits until the stylus can no longer show that finger to be the palm.
  void unlessPalm(const std::function<void()>& action);

 signals:
  /// For noting the state that takeBack() returns to.
  void touchBegan();
  /// The stylus came so soon after that touch began that it was the hand's as well.
  void takeBack();
  /// The stylus has come near, or has been heard of again after a while.
  void penArrived();

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  bool isOurs(const QObject* watched) const;
  void noticePen();
  /// Both return whether the event is to be dropped.
  bool noticeTouch(const QEvent& event);
  bool noticeTouchAsMouse(QWidget* watched, const QEvent& event);
  void undoTouch();

  QWidget* window_;
  /// Empty until the tablet has said; many never do.
  std::optional<bool> inProximity_;
  bool penSeen_ = false;
  QDeadlineTimer penNear_{0};
  bool touching_ = false;
  bool palm_ = false;
  /// Valid while the last touch can still be taken back.
  QElapsedTimer sinceTouchBegan_;
  /// What the touch is pressing, and the menu and the dialog that were open before it.
  QPointer<QWidget> pressed_;
  QPointer<QWidget> popupBefore_;
  QPointer<QWidget> dialogBefore_;
  std::uint64_t takenBack_ = 0;
};

}  // namespace olai::ui
