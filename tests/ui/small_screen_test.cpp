#include <QAbstractSpinBox>
#include <QAccessible>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QListView>
#include <QMenu>
#include <QScreen>
#include <QScrollArea>
#include <QToolButton>

#include "tests/ui/window.h"
#include "ui/common/dialogs.h"
#include "ui/common/style.h"

namespace olai::test {
namespace {

bool isControl(const QWidget& widget) {
  const bool isPart = qobject_cast<QAbstractSpinBox*>(widget.parentWidget()) != nullptr ||
                      qobject_cast<QComboBox*>(widget.parentWidget()) != nullptr;
  return !isPart && (widget.inherits("QAbstractButton") || widget.inherits("QLineEdit") ||
                     widget.inherits("QComboBox") || widget.inherits("QAbstractSpinBox"));
}

bool canBeScrolledTo(const QWidget& widget) {
  for (const QWidget* outer = widget.parentWidget(); outer != nullptr;
       outer = outer->parentWidget()) {
    if (qobject_cast<const QScrollArea*>(outer) != nullptr)
      return widget.geometry().right() < outer->width();
  }
  return false;
}

/// Empty if nothing is wrong with it.
std::string faultOf(QWidget& control) {
  const QRect screen = control.screen()->availableGeometry();
  if (QAccessible::queryAccessibleInterface(&control)->text(QAccessible::Name).isEmpty())
    return "has no name";
  if (std::min(control.width(), control.height()) < ui::kFingerSize) return "is too small";
  const auto* button = qobject_cast<QAbstractButton*>(&control);
  const auto* tool = qobject_cast<QToolButton*>(&control);
  const bool showsText = button != nullptr && (tool == nullptr || tool->icon().isNull() ||
                                               tool->toolButtonStyle() != Qt::ToolButtonIconOnly);
  if (showsText &&
      control.fontMetrics().size(Qt::TextShowMnemonic, button->text()).width() > control.width())
    return "has its text cut off";
  // A field with a validator holds only a number.
  if (const auto* field = qobject_cast<QLineEdit*>(&control);
      field != nullptr && field->validator() == nullptr && control.width() < 2 * ui::kFingerSize)
    return "is too narrow to be read";
  if (canBeScrolledTo(control)) return {};
  if (!screen.contains(QRect(control.mapToGlobal(QPoint()), control.size())))
    return "is off the screen";
  for (const QWidget* outer = &control; !outer->isWindow();) {
    outer = outer->parentWidget();
    if (!outer->rect().contains(QRect(control.mapTo(outer, QPoint()), control.size())))
      return "is clipped";
  }
  return {};
}

/// CTest runs it on each of the small screens.
class SmallScreen : public Window, public testing::WithParamInterface<const char*> {
 protected:
  void SetUp() override {
    if (!qEnvironmentVariableIsSet("OLAI_TEST_SCREEN")) GTEST_SKIP() << "needs OLAI_TEST_SCREEN";
    keepsNewNotes = true;
    settings.language = GetParam();
    settings.stylusSeen = true;
    settings.save();
    restart();
    window->setGeometry(window->screen()->availableGeometry());
    trigger("a4");
    for (const Stroke& stroke : shifted(handFor().page({"பழங்கள் வந்தன", "கடல் அலை"}), 60, 330))
      session().write(stroke);
    settle();
  }

  /// With OLAI_PICTURES, a picture of each view goes into that folder.
  static void inspect(QWidget& view, const QString& name) {
    QTest::qWait(30);
    if (const QString folder = qEnvironmentVariable("OLAI_PICTURES"); !folder.isEmpty())
      view.window()->grab().save(folder + "/" + GetParam() + "-" + name + ".png");
    std::size_t controls = 0;
    for (QWidget* widget : view.findChildren<QWidget*>()) {
      if (!widget->isVisible() || widget->window() != view.window() || !isControl(*widget))
        continue;
      ++controls;
      EXPECT_EQ(faultOf(*widget), "")
          << name.toStdString() << ": " << widget->metaObject()->className() << " "
          << (widget->objectName() + " " + widget->property("text").toString()).toStdString();
    }
    EXPECT_GT(controls, 0) << name.toStdString();
  }

  static void inspectMenu(QMenu& menu) {
    menu.popup({});
    const std::string name = menu.title().toStdString();
    // Qt lets the frame of a menu that scrolls pass the edge.
    EXPECT_TRUE(menu.screen()->availableGeometry().adjusted(0, 0, 0, 1).contains(menu.geometry()))
        << name;
    EXPECT_LE(menu.sizeHint().width(), menu.screen()->availableSize().width()) << name;
    for (QAction* action : menu.actions()) {
      if (action->isSeparator() || !action->isVisible()) continue;
      EXPECT_GE(menu.actionGeometry(action).height(), ui::kFingerSize) << name;
      EXPECT_NE(action->text(), "") << name;
    }
    menu.hide();
    for (const QAction* action : menu.actions()) {
      if (action->menu() != nullptr) inspectMenu(*action->menu());
    }
  }

  void inspectNextDialog(const QString& name, bool goesOn = false) {
    onDialog([name, goesOn](QWidget& dialog) {
      inspect(dialog, name);
      static_cast<QDialog&>(dialog).done(goesOn ? QDialog::Accepted : QDialog::Rejected);
    });
  }
};

TEST_P(SmallScreen, ThePaperHasMostOfTheHeight) {
  EXPECT_EQ(window->size(), window->screen()->availableSize());
  EXPECT_GE(canvas().viewport()->height(), 0.85 * window->height());
  EXPECT_TRUE(window->findChild<QToolButton*>("export")->isVisible());
}

TEST_P(SmallScreen, HoldsEveryView) {
  inspect(*window, "writing");
  session().select(word(0)->id, 1);
  inspect(*window, "symbols");
  canvas().hold(wholeWord(*word(0)));
  inspect(*window, "lasso");
  canvas().hold({});
  for (const char* command : {"transcript", "pages", "find"}) {
    trigger(command);
    inspect(*window, command);
    if (command != std::string("find")) trigger(command);
  }
  trigger("queryPen");
  inspect(*window, "findByPen");
  window->findChild<QWidget*>("findBar")->hide();
  trigger("type");
  ASSERT_TRUE(soon([&] { return window->findChild<QWidget*>("proposal9") != nullptr; }));
  for (const char* button : {"letter2", "palette"}) {
    click(*window, button);
    QTest::qWait(300);
    inspect(*window, button);
  }
  trigger("notes");
  QWidget& library = *window->findChild<QWidget*>("library");
  QTest::qWait(300);
  inspect(library, "library");
  trigger("queryOfAllPen");
  library.findChild<QLineEdit*>("queryOfAll")->setText("கடல்");
  QTest::qWait(300);
  inspect(library, "findInAll");
  EXPECT_EQ(window->size(), window->screen()->availableSize());
}

TEST_P(SmallScreen, HoldsEveryMenu) {
  inspectMenu(*window->findChild<QAction*>("mainMenu")->menu());
}

TEST_P(SmallScreen, HoldsEveryDialog) {
  for (const char* command : {"open", "addPhotos", "saveAs", "rename", "export", "goToPage",
                              "teach", "profile", "about", "lexicon"}) {
    inspectNextDialog(command);
    trigger(command);
  }
  inspectNextDialog("export", true);
  inspectNextDialog("exportName");
  trigger("export");
  onDialog([](QWidget& dialog) { click(dialog, "print"); });
  inspectNextDialog("preview");
  trigger("print");
  for (const char* command : {"gestures", "guide"}) {
    trigger(command);
    const std::unique_ptr<QDialog> help(window->findChild<QDialog*>("help"));
    inspect(*help, command);
  }
  inspectNextDialog("question");
  ui::ask(window.get(), QString("A long question. ").repeated(9),
          {"Save a copy", "Read it again", "Replace the file", "Cancel"});
  trigger("examplePhoto");
  inspectNextDialog("corners");
  trigger("corners");
}

INSTANTIATE_TEST_SUITE_P(In, SmallScreen, testing::Values("en", "ta"));

}  // namespace
}  // namespace olai::test
