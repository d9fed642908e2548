#pragma once

#include <QApplication>
#include <QPointingDevice>
#include <QPushButton>
#include <QTest>

#include "tests/support.h"
#include "ui/common/qt_text.h"
#include "ui/page/canvas.h"
#include "ui/window/main_window.h"

namespace olai::test {

/// A stylus held over a widget. Positions are in the widget.
class Stylus {
 public:
  explicit Stylus(QWidget* surface,
                  QPointingDevice::PointerType end = QPointingDevice::PointerType::Pen);

  /// Returns whether the event was accepted.
  bool send(QEvent::Type type, QPointF position, Qt::MouseButton button, Qt::MouseButtons held,
            double pressure = 0.5) const;
  void down(QPointF at) const { send(QEvent::TabletPress, at, Qt::LeftButton, Qt::LeftButton); }
  void move(QPointF to, double pressure = 0.5) const {
    send(QEvent::TabletMove, to, Qt::NoButton, Qt::LeftButton, pressure);
  }
  void up(QPointF at) const { send(QEvent::TabletRelease, at, Qt::LeftButton, Qt::NoButton, 0); }
  void comeNear(bool near) const;
  void draw(const Ink& ink) const;
  void tap(QPointF at) const { draw({{{at.x(), at.y()}}}); }
  const QPointingDevice& device() const { return device_; }

 private:
  QWidget* surface_;
  QPointingDevice device_;
};

/// The real window, with empty user folders of its own.
class Window : public testing::Test {
 protected:
  Window();
  ~Window() override;

  /// Ends the window without asking, as a crash would, and starts another.
  void restart();
  ui::Session& session() const { return window->session(); }
  ui::Canvas& canvas() const {
    return *window->centralWidget()->findChild<ui::Canvas*>(QString(), Qt::FindDirectChildrenOnly);
  }
  Stylus pen() const { return Stylus(canvas().viewport()); }
  void settle() const;
  /// Writes with tablet events, from the page's first rule on.
  void writeLines(const std::vector<std::string>& lines) const;
  std::string transcript() const;
  SharedWord word(std::size_t index) const { return session().page().lines().at(0).at(index); }
  void trigger(const char* action) const;
  static void click(const QWidget& parent, const QString& button);

  /// Each of these deals with the next modal dialog that opens.
  void onDialog(std::function<void(QWidget&)> act);
  void answer(const QString& button);
  void chooseFile(const Path& path);
  /// `choose` may change the Export dialog first.
  void exportTo(
      const Path& path, const std::function<void(QWidget&)>& choose = [](QWidget&) {});
  void drop(const std::vector<Path>& paths) const;
  /// Empty if none is showing.
  std::string hint() const;
  std::string notice() const;
  /// Closes the message that is showing, and returns its text.
  std::string takeProblem() const;

  static bool soon(const std::function<bool()>& holds) { return QTest::qWaitFor(holds, 20'000); }

  /// Most tests are of drafts, or name their notes themselves.
  bool keepsNewNotes = false;
  TempFolder home;
  ui::Settings settings;
  std::unique_ptr<ui::Learner> learner;
  std::unique_ptr<ui::MainWindow> window;

 private:
  std::deque<std::function<void(QWidget&)>> dialogActs_;
  QObject timers_;
};

}  // namespace olai::test
