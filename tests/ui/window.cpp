#include "tests/ui/window.h"

#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QProgressDialog>
#include <QTabletEvent>
#include <QTimer>

#include "ui/common/appearance.h"

#include "ui/page/transcript_view.h"

namespace olai::test {

Stylus::Stylus(QWidget* surface, QPointingDevice::PointerType end)
    : surface_(surface),
      device_("test stylus", 7, QInputDevice::DeviceType::Stylus, end,
              QInputDevice::Capability::Position | QInputDevice::Capability::Pressure, 1, 3) {}

bool Stylus::send(QEvent::Type type, QPointF position, Qt::MouseButton button,
                  Qt::MouseButtons held, double pressure) const {
  QTabletEvent event(type, &device_, position, surface_->mapToGlobal(position), pressure, 0, 0, 0,
                     0, 0, Qt::NoModifier, button, held);
  event.ignore();
  const bool proximity =
      type == QEvent::TabletEnterProximity || type == QEvent::TabletLeaveProximity;
  QApplication::sendEvent(proximity ? static_cast<QObject*>(qApp) : surface_, &event);
  return event.isAccepted();
}

void Stylus::comeNear(bool near) const {
  send(near ? QEvent::TabletEnterProximity : QEvent::TabletLeaveProximity, {}, Qt::NoButton,
       Qt::NoButton, 0);
}

void Stylus::draw(const Ink& ink) const {
  for (const Stroke& stroke : ink) {
    down(ui::toQt(stroke.front()));
    for (const Point& point : stroke) move(ui::toQt(point), point.pressure);
    up(ui::toQt(stroke.back()));
    QApplication::processEvents();
  }
}

Window::Window() {
  for (const char* folder :
       {"HOME", "XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"})
    qputenv(folder, (home / folder).c_str());
  restart();
  auto* poll = new QTimer(&timers_);
  QObject::connect(poll, &QTimer::timeout, [this] {
    QWidget* dialog = QApplication::activeModalWidget();
    if (dialog == nullptr || qobject_cast<QProgressDialog*>(dialog) != nullptr ||
        dialogActs_.empty() || dialog->property("handled").toBool())
      return;
    dialog->setProperty("handled", true);
    // From another timer, since this one does not fire again while an act waits in a dialog of its
    // own.
    QTimer::singleShot(0, dialog, [dialog, act = dialogActs_.front()] { act(*dialog); });
    dialogActs_.pop_front();
  });
  poll->start(2);
}

Window::~Window() {
  EXPECT_TRUE(dialogActs_.empty()) << "a dialog never opened";
  EXPECT_EQ(window->findChild<QMessageBox*>(), nullptr) << "unexpected message: " << takeProblem();
}

void Window::restart() {
  window.reset();
  settings = ui::Settings::load();
  // So that a place in the window is the same place on the page, and nothing covers it.
  settings.pageLength = "endless";
  settings.hintedGestures = true;
  settings.keepsNewNotes = keepsNewNotes;
  ui::prepareApplication(settings.language == "system" ? "en" : settings.language);
  learner = std::make_unique<ui::Learner>();
  window = std::make_unique<ui::MainWindow>(settings, *learner);
  window->resize(1240, 780);
  window->show();
  window->activateWindow();
  EXPECT_TRUE(QTest::qWaitForWindowActive(window.get()));
}

void Window::settle() const {
  EXPECT_TRUE(QTest::qWaitFor([&] { return session().isSettled() && !session().store().isBusy(); },
                              120'000));
  // The transcript follows a little later.
  QTest::qWait(2 * ui::Session::kAfterPaintMs);
  QApplication::processEvents();
}

void Window::writeLines(const std::vector<std::string>& lines) const {
  pen().draw(shifted(handFor(session().script()).page(lines), 40, 90));
  settle();
}

std::string Window::transcript() const {
  settle();
  return window->findChild<ui::TranscriptView*>()
      ->textOfPage(session().notebook().pageNumber())
      .toStdString();
}

void Window::trigger(const char* action) const {
  auto* found = window->findChild<QAction*>(action);
  ASSERT_TRUE(found != nullptr && found->isEnabled()) << action;
  found->trigger();
  settle();
}

void Window::click(const QWidget& parent, const QString& button) {
  auto* found = parent.findChild<QPushButton*>(button);
  ASSERT_TRUE(found != nullptr && found->isVisible()) << button.toStdString();
  QTest::mouseClick(found, Qt::LeftButton);
}

void Window::onDialog(std::function<void(QWidget&)> act) { dialogActs_.push_back(std::move(act)); }

void Window::answer(const QString& button) {
  onDialog([button](QWidget& dialog) {
    for (QPushButton* each : dialog.findChildren<QPushButton*>()) {
      if (each->text() == button) return each->click();
    }
    ADD_FAILURE() << "no button " << button.toStdString();
    dialog.close();
  });
}

void Window::chooseFile(const Path& path) {
  onDialog([path](QWidget& dialog) {
    dialog.findChild<QLineEdit*>("fileNameEdit")->setText(ui::toQt(path));
    static_cast<QDialog&>(dialog).accept();
  });
}

void Window::exportTo(const Path& path, const std::function<void(QWidget&)>& choose) {
  onDialog([choose](QWidget& dialog) {
    choose(dialog);
    static_cast<QDialog&>(dialog).accept();
  });
  chooseFile(path);
  window->findChild<QAction*>("export")->trigger();
}

void Window::drop(const std::vector<Path>& paths) const {
  QList<QUrl> urls;
  for (const Path& path : paths) urls << QUrl::fromLocalFile(ui::toQt(path));
  QMimeData data;
  data.setUrls(urls);
  QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
  QDropEvent event({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
  QApplication::sendEvent(window.get(), &enter);
  QApplication::sendEvent(window.get(), &event);
  QTest::qWait(5);
}

std::string Window::hint() const {
  const auto* bar = window->findChild<QWidget*>("hint");
  return bar->isVisible() ? bar->findChild<QLabel*>()->text().toStdString() : "";
}

std::string Window::notice() const {
  return canvas().findChild<QLabel*>("notice")->text().toStdString();
}

std::string Window::takeProblem() const {
  if (!QTest::qWaitFor([&] { return window->findChild<QMessageBox*>() != nullptr; }, 60'000))
    return {};
  const std::unique_ptr<QMessageBox> box(window->findChild<QMessageBox*>());
  window->activateWindow();
  return box->text().toStdString();
}

}  // namespace olai::test
