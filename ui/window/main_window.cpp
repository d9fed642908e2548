#include "ui/window/main_window.h"

#include <QActionGroup>
#include <QApplication>
#include <QCloseEvent>
#include <QDockWidget>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QStatusBar>
#include <QTimer>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>
#include <utility>

#include "ui/common/actions.h"
#include "ui/common/appearance.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/delivery/desktop_state.h"
#include "ui/learning/profile_dialog.h"
#include "ui/learning/teach_dialog.h"
#include "ui/pad/pad.h"
#include "ui/page/candidate_bar.h"
#include "ui/page/canvas.h"
#include "ui/page/inspector.h"
#include "ui/page/transcript_view.h"
#include "ui/pen/palm_guard.h"
#include "ui/session/exports.h"
#include "ui/window/await_reading.h"
#include "ui/window/edit_menu.h"
#include "ui/window/file_menu.h"
#include "ui/window/reading_menu.h"
#include "ui/window/view_menu.h"
#include "ui/window/window_fit.h"

namespace olai::ui {
namespace {

QString droppedFile(const QDropEvent& event) {
  return event.mimeData()->urls().value(0).toLocalFile();
}

}  // namespace

MainWindow::MainWindow(Settings& settings, Learner& learner)
    : settings_(settings),
      learner_(learner),
      session_(learner, settings.reading),
      canvas_(new Canvas(session_)),
      transcript_(new TranscriptView(session_)),
      bar_(new CandidateBar(session_)),
      theme_(new Theme(this)) {
  setAcceptDrops(true);
  setWindowRole(kPageWindowRole);
  setCentralWidget(new QWidget);
  auto* layout = new QVBoxLayout(centralWidget());
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(0);
  layout->addWidget(canvas_, 1);
  layout->addWidget(bar_);
  const auto addDock = [&](const char* name, QWidget* content) {
    auto* dock = new QDockWidget(content->accessibleName());
    dock->setObjectName(name);
    dock->setWidget(content);
    dock->toggleViewAction()->setObjectName(name);
    addDockWidget(Qt::RightDockWidgetArea, dock);
    return dock;
  };
  fit_ = new WindowFit(*this, *addDock("transcript", transcript_));
  addDock("inspector", new Inspector(session_))->hide();
  addMenus();
  addToolBar();
  bar_->addCommand(command("type"));
  bar_->addCommand(findChild<EditMenu*>()->regrouping()->menuAction());

  addStatusBar();
  connect(fit_, &WindowFit::compactChanged, this, [this](bool compact) {
    findChild<QToolBar*>("tools")->setToolButtonStyle(compact ? Qt::ToolButtonIconOnly
                                                              : Qt::ToolButtonTextUnderIcon);
    bar_->setCompact(compact);
  });
  auto* guard = new PalmGuard(this);
  canvas_->guardWith(*guard);
  connect(guard, &PalmGuard::penArrived, this, [this] {
    if (!std::exchange(settings_.stylusSeen, true)) applySettings();
  });

  auto toolBeforeTouch = std::make_shared<QAction*>();
  connect(guard, &PalmGuard::touchBegan, this, [this, toolBeforeTouch] {
    *toolBeforeTouch = command("pen")->actionGroup()->checkedAction();
  });
  connect(guard, &PalmGuard::takeBack, this, [toolBeforeTouch] {
    if (!(*toolBeforeTouch)->isChecked()) (*toolBeforeTouch)->trigger();
  });

  auto* example = new QPushButton(command("example")->text(), canvas_);
  example->setObjectName("example");
  example->setMinimumHeight(44);
  // At the foot of the page, out of the way of the first stroke.
  auto* foot = new QVBoxLayout(canvas_);
  foot->setContentsMargins(0, 0, 0, 32);
  foot->addWidget(example, 0, Qt::AlignHCenter | Qt::AlignBottom);
  connect(example, &QPushButton::clicked, fileMenu_, &FileMenu::openExample);

  connect(&session_, &Session::changed, this, &MainWindow::showState);
  connect(&session_, &Session::setupChanged, this, [this] {
    settings_.reading = session_.setup();
    settings_.save();
    showState();
  });
  connect(canvas_, &Canvas::zoomChanged, this, [this] { settings_.zoom = canvas_->zoom(); });
  connect(&session_, &Session::notice, this, &MainWindow::showNotice);
  connect(&session_.store(), &DocumentStore::fileStateChanged, this, &MainWindow::showState);
  connect(&session_.store(), &DocumentStore::wanted, this, [this] {
    setWindowState(windowState() & ~Qt::WindowMinimized);
    raise();
    activateWindow();
  });
  settings.failed = [window = QPointer(this)](const QString& message) {
    showProblem(window, message);
  };
  connect(&session_, &Session::liesAtAnAngle, this, &MainWindow::turnUpright);
  connect(&session_, &Session::engineFailed, this, &MainWindow::engineFailed);
  connect(&session_, &Session::failed, this,
          [this](const QString& message) { showProblem(this, message); });
  connect(&learner, &Learner::failed, this,
          [this](const QString& message) { showProblem(this, message); });

  constexpr QSize kUsualSize(1240, 780);
  const QSize room = screen()->availableSize();
  resize(room.height() > room.width() ? kUsualSize.transposed() : kUsualSize);
  restoreGeometry(settings.geometry);
  restoreState(settings.layout);
  fit_->fitScreen();
  canvas_->setZoom(settings.zoom);
  canvas_->setFocus();
  applySettings();
  showState();
}

MainWindow::~MainWindow() {
  // The widgets refer to the session, which as a member would otherwise go first.
  qDeleteAll(findChildren<QDockWidget*>());
  delete centralWidget();
}

void MainWindow::addStatusBar() {
  auto* conflict = new QPushButton(tr("The file has changed…"));
  conflict->setObjectName("conflict");
  connect(conflict, &QPushButton::clicked, fileMenu_, &FileMenu::resolveConflict);
  auto* summary = new QLabel;
  summary->setObjectName("summary");
  summary->setTextFormat(Qt::PlainText);
  // The bar must not grow when the button shows, or the page would shift under the pen.
  summary->setMinimumHeight(conflict->sizeHint().height());
  statusBar()->addPermanentWidget(conflict);
  statusBar()->addPermanentWidget(summary);
}

void MainWindow::addMenus() {
  fileMenu_ = new FileMenu(session_, settings_, this);
  auto* edit = new EditMenu(session_, *canvas_, this);
  readingMenu_ = new ReadingMenu(session_, this);
  connect(fileMenu_, &FileMenu::notice, this, &MainWindow::showNotice);
  connect(edit, &EditMenu::notice, this, &MainWindow::showNotice);
  viewMenu_ = new ViewMenu(settings_, *canvas_, this);
  connect(viewMenu_, &ViewMenu::notice, this, &MainWindow::showNotice);
  connect(viewMenu_, &ViewMenu::settingsChanged, this, &MainWindow::applySettings);
  connect(viewMenu_, &ViewMenu::padWanted, this, &MainWindow::padWanted);
  addTextCommands(edit);
  menuBar()->addMenu(fileMenu_);
  menuBar()->addMenu(edit);
  menuBar()->addMenu(viewMenu_);
  menuBar()->addMenu(readingMenu_);
  addLearningMenu();
  addCommand(menuBar()->addMenu(tr("&Help")), "about", tr("About Olai"), QKeySequence::HelpContents,
             [this] {
               ask(this,
                   "Olai " + QApplication::applicationVersion() + "\n\n" +
                       tr("Write a word and its text appears. Tap a word to see its candidates, "
                          "and tap it again for one symbol's "
                          "alternatives. Cross a word out to delete it.") +
                       "\n\n" +
                       tr("Olai works offline. Its code is under the MIT licence; its models are "
                          "for research use only. "
                          "The Tamil translation of this interface is model-written."),
                   {tr("Close")});
             });
}

void MainWindow::addTextCommands(QMenu* menu) {
  addCommand(menu, "copy", tr("Copy text"), QKeySequence::Copy, [this] {
    if (transcript_->hasFocus() && transcript_->textCursor().hasSelection())
      return transcript_->copy();
    if (!awaitReading(session_, this)) return;
    showNotice(copyText(session_.document(), settings_.text) ? tr("The text is on the clipboard.")
                                                             : tr("There is no text yet."));
  });
  // Left to itself, the transcript would take Ctrl+C even with nothing selected.
  transcript_->installEventFilter(this);
  viewMenu_->addSetting(menu, "joinLines", tr("Join the lines of a paragraph"),
                        settings_.text.joinLines);
  viewMenu_->addSetting(menu, "latin", tr("Text in Latin letters (ISO 15919)"),
                        settings_.text.transliterate);
  viewMenu_->addSetting(menu, "shri", tr("Write ஶ்ரீ for ஸ்ரீ"), settings_.text.shriWithSha);
}

bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
  return (watched == transcript_ && event->type() == QEvent::ShortcutOverride) ||
         QMainWindow::eventFilter(watched, event);
}

void MainWindow::addLearningMenu() {
  QMenu* menu = menuBar()->addMenu(tr("&Learning"));
  addCommand(menu, "teach", tr("Teach my handwriting…"), {}, [this] {
    TeachDialog dialog(learner_, session_.script(), this);
    dialog.exec();
    if (dialog.hasTaught()) session_.readAgain();
  });
  addCommand(menu, "profile", tr("What Olai has learnt…"), {},
             [this] { ProfileDialog(learner_, session_.script(), this).exec(); });
  addCommand(menu, "readAgain", tr("Read the page again"), QKeySequence::Refresh,
             [this] { session_.readAgain(); });
  viewMenu_->addSetting(menu, "learnsUnasked", tr("Learn my hand as I write"),
                        settings_.learnsUnasked);
  viewMenu_->addSetting(menu, "learns", tr("Learn from my corrections"), settings_.learns);
}

void MainWindow::addToolBar() {
  QToolBar* tools = QMainWindow::addToolBar(tr("Tools"));
  tools->setObjectName("tools");
  tools->setAccessibleName(tools->windowTitle());
  tools->setMovable(false);
  tools->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
  for (const char* name : {"new", "open", "save", "", "undo", "redo", "", "pen", "eraser", "lasso",
                           "delete", "", "copy", "pad"}) {
    if (*name == '\0') {
      tools->addSeparator();
      continue;
    }
    tools->addAction(command(name));
    tools->widgetForAction(command(name))->setMinimumSize(50, 40);
  }
}

void MainWindow::applySettings() {
  theme_->choose(settings_.theme);
  canvas_->apply(settings_);
  bar_->setLeftHanded(settings_.leftHanded);
  fit_->setLeftHanded(settings_.leftHanded);
  transcript_->setOptions(settings_.text);
  learner_.learnsFromCorrections = settings_.learns;
  session_.setLearnsUnasked(settings_.learnsUnasked);

  settings_.save();
}

void MainWindow::showState() {
  // Qt takes "[*]" in a title for the place of its own mark.
  setWindowTitle(fileMenu_->documentName().replace("[*]", "[*][*]") + "[*] – Olai");
  setWindowModified(session_.document().isModified());
  statusBar()->findChild<QLabel*>("summary")->setText(readingMenu_->summary());
  statusBar()
      ->findChild<QPushButton*>("conflict")
      ->setVisible(session_.store().fileState() == FileWatch::State::Changed);
  const bool empty = session_.document().words().empty();
  canvas_->findChild<QPushButton*>("example")->setVisible(empty);
  if (empty)
    canvas_->setHint(tr("Write in %1 here with a pen, a finger or the mouse.")
                         .arg(toQt(session_.script().ownName())));
}

void MainWindow::showNotice(const QString& message) { statusBar()->showMessage(message, 10'000); }

void MainWindow::engineFailed(const QString& message) {
  const ReadingSetup plain{
      {.script = &session_.script(), .english = session_.setup().engine.english}};
  const bool canFallBack = session_.setup() != plain;
  showProblem(this, message + "\n\n" +
                        (canFallBack ? tr("Olai has gone back to its default way of reading.")
                                     : tr("You can write and save, but nothing will be read.")));
  if (canFallBack) session_.setUp(plain);
}

void MainWindow::turnUpright(double turn) {
  const auto turnIt = [this, turn] {
    session_.edit([&](Document& document) { return turnPage(document, turn); });
    showNotice(tr("The page lay at an angle, so it was turned upright. Undo turns it back."));
  };
  // A page that has just been opened is turned at once, but never one under the pen.
  if (!session_.document().canUndo()) return turnIt();
  showProblem(this, tr("This writing lies at an angle, and cannot be read so."),
              tr("Turn it upright"), turnIt);
}

void MainWindow::open(const QString& path) { fileMenu_->open(path); }

void MainWindow::recover() {
  for (Recovery& recovery : fileMenu_->offerRecoveries()) {
    MainWindow* window = this;
    const bool sameFile = session_.store().file().watches(recovery.origin.path()) &&
                          !session_.document().isModified();
    if (!sameFile && (!session_.document().words().empty() || !session_.path().empty())) {
      window = new MainWindow(settings_, learner_);
      window->setAttribute(Qt::WA_DeleteOnClose);
      connect(window, &MainWindow::padWanted, this, &MainWindow::padWanted);
      window->show();
    }
    window->session_.adopt(std::move(recovery.document), recovery.origin);
    // The old journal goes only when the new one holds the page.
    if (window->session_.store().isJournalled()) recovery.discard();
  }
}

void MainWindow::closeEvent(QCloseEvent* event) {
  if (!fileMenu_->mayLeaveDocument()) return event->ignore();
  session_.keepHand();
  session_.discardChanges();
  settings_.geometry = saveGeometry();
  settings_.layout = saveState();
  settings_.save();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
  if (!droppedFile(*event).isEmpty()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
  // Later, so that a question about saving does not hold up the program that it came from.
  QTimer::singleShot(0, this, [this, path = droppedFile(*event)] { open(path); });
  event->acceptProposedAction();
}

}  // namespace olai::ui
