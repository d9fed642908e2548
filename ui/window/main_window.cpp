#include "ui/window/main_window.h"

#include <QApplication>
#include <QCloseEvent>
#include <QDockWidget>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QPushButton>
#include <QStatusBar>
#include <QTimer>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

#include "ui/common/actions.h"
#include "ui/common/appearance.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/learning/profile_dialog.h"
#include "ui/learning/teach_dialog.h"
#include "ui/pad/pad.h"
#include "ui/page/candidate_bar.h"
#include "ui/page/canvas.h"
#include "ui/page/inspector.h"
#include "ui/page/transcript_view.h"
#include "ui/session/exports.h"
#include "ui/window/edit_menu.h"
#include "ui/window/file_menu.h"
#include "ui/window/reading_menu.h"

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
      theme_(new Theme(this)) {
  setAcceptDrops(true);
  setCentralWidget(new QWidget);
  auto* bar = new CandidateBar(session_, true);
  auto* layout = new QVBoxLayout(centralWidget());
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(0);
  layout->addWidget(canvas_, 1);
  layout->addWidget(bar);
  const auto addDock = [&](const char* name, QWidget* content) {
    auto* dock = new QDockWidget(content->accessibleName());
    dock->setObjectName(name);
    dock->setWidget(content);
    dock->toggleViewAction()->setObjectName(name);
    addDockWidget(Qt::RightDockWidgetArea, dock);
    return dock;
  };
  resizeDocks({addDock("transcript", transcript_)}, {340}, Qt::Horizontal);
  addDock("inspector", new Inspector(session_))->hide();
  addMenus();
  addToolBar();
  bar->addCommand(command("type"));
  bar->addCommand(findChild<EditMenu*>()->regrouping()->menuAction());

  auto* summary = new QLabel;
  summary->setObjectName("summary");
  summary->setTextFormat(Qt::PlainText);
  statusBar()->addPermanentWidget(summary);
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
    if (pad_ && pad_->session().setup() != session_.setup())
      pad_->session().setUp(session_.setup());
    showState();
  });
  connect(canvas_, &Canvas::zoomChanged, this, [this] { settings_.zoom = canvas_->zoom(); });
  connect(&session_, &Session::engineFailed, this, &MainWindow::engineFailed);
  connect(&session_, &Session::failed, this,
          [this](const QString& message) { showProblem(this, message); });
  connect(&learner, &Learner::failed, this,
          [this](const QString& message) { showProblem(this, message); });

  resize(1240, 780);
  restoreGeometry(settings.geometry);
  restoreState(settings.layout);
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

void MainWindow::addMenus() {
  fileMenu_ = new FileMenu(session_, settings_, this);
  auto* edit = new EditMenu(session_, *canvas_, this);
  readingMenu_ = new ReadingMenu(session_, this);
  connect(fileMenu_, &FileMenu::notice, this, &MainWindow::showNotice);
  connect(edit, &EditMenu::notice, this, &MainWindow::showNotice);
  addTextCommands(edit);
  menuBar()->addMenu(fileMenu_);
  menuBar()->addMenu(edit);
  addViewMenu();
  menuBar()->addMenu(readingMenu_);
  addLearningMenu();
  addCommand(menuBar()->addMenu(tr("&Help")), "about", tr("About Olai"), QKeySequence::HelpContents,
             [this] {
               ask(this,
                   "Olai " + QApplication::applicationVersion() + "\n\n" +
                       tr("Write a word and its text appears. Tap a word to see its candidates, "
                          "and tap it again for one symbol's "
                          "alternatives. Scribble over a word to delete it.") +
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
    session_.whenSettled([this] {
      showNotice(copyText(session_.document(), settings_.text) ? tr("The text is on the clipboard.")
                                                               : tr("There is no text yet."));
    });
  });
  // Left to itself, the transcript would take Ctrl+C even with nothing selected.
  transcript_->installEventFilter(this);
  addSetting(menu, "latin", tr("Text in Latin letters (ISO 15919)"), settings_.text.transliterate);
  addSetting(menu, "shri", tr("Write ஶ்ரீ for ஸ்ரீ"), settings_.text.shriWithSha);
}

bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
  return (watched == transcript_ && event->type() == QEvent::ShortcutOverride) ||
         QMainWindow::eventFilter(watched, event);
}

void MainWindow::addSetting(QMenu* menu, const char* name, const QString& text, bool& value) {
  addSwitch(
      menu, name, text, [&value] { return value; },
      [this, &value](bool on) {
        value = on;
        applySettings();
        settings_.save();
      });
}

void MainWindow::addViewMenu() {
  QMenu* menu = menuBar()->addMenu(tr("&View"));
  addCommand(menu, "zoomIn", tr("Zoom in"), QKeySequence::ZoomIn, [this] {
    canvas_->setZoom(canvas_->zoom() * 1.25);
  })->setShortcuts({QKeySequence::ZoomIn, QKeySequence("Ctrl+=")});
  addCommand(menu, "zoomOut", tr("Zoom out"), QKeySequence::ZoomOut,
             [this] { canvas_->setZoom(canvas_->zoom() / 1.25); });
  addCommand(menu, "zoomReset", tr("Actual size"), QKeySequence("Ctrl+0"),
             [this] { canvas_->setZoom(1); });
  menu->addSeparator();
  addSetting(menu, "groups", tr("Colour and label the symbols"), settings_.showGroups);
  for (const QDockWidget* dock : findChildren<QDockWidget*>())
    menu->addAction(dock->toggleViewAction());
  addCommand(menu, "pad", tr("Pad"), QKeySequence("Ctrl+Shift+P"), [this] { showPad(); });
  menu->addSeparator();
  const auto choice = [this](QString& setting, const QString& group, const QString& value,
                             const QString& text) {
    return Choice{group + "-" + value, text, [&setting, value] { return setting == value; },
                  [this, &setting, value] {
                    setting = value;
                    applySettings();
                    settings_.save();
                    if (&setting == &settings_.language)
                      showNotice(tr("The language changes when Olai next starts."));
                  }};
  };
  QString& theme = settings_.theme;
  addChoices(menu->addMenu(tr("Theme")), {choice(theme, "theme", "system", tr("As the desktop")),
                                          choice(theme, "theme", "light", tr("Light")),
                                          choice(theme, "theme", "dark", tr("Dark"))});
  QString& language = settings_.language;
  addChoices(
      menu->addMenu("Language / மொழி"),
      {choice(language, "language", "system", tr("As the desktop")),
       choice(language, "language", "en", "English"), choice(language, "language", "ta", "தமிழ்")});
}

void MainWindow::addLearningMenu() {
  QMenu* menu = menuBar()->addMenu(tr("&Learning"));
  addCommand(menu, "teach", tr("Teach my handwriting…"), {},
             [this] { TeachDialog(learner_, session_.script(), this).exec(); });
  addCommand(menu, "profile", tr("What Olai has learnt…"), {},
             [this] { ProfileDialog(learner_, session_.script(), this).exec(); });
  addSetting(menu, "learns", tr("Learn from my corrections"), settings_.learns);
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
    tools->widgetForAction(command(name))->setMinimumWidth(56);
  }
}

void MainWindow::applySettings() {
  theme_->choose(settings_.theme);
  canvas_->setShowGroups(settings_.showGroups);
  transcript_->setOptions(settings_.text);
  learner_.learnsFromCorrections = settings_.learns;
  if (pad_) pad_->setOptions(settings_.text);
}

void MainWindow::showState() {
  // Qt takes "[*]" in a title for the place of its own mark.
  setWindowTitle(fileMenu_->documentName().replace("[*]", "[*][*]") + "[*] – Olai");
  setWindowModified(session_.document().isModified());
  statusBar()->findChild<QLabel*>("summary")->setText(readingMenu_->summary());
  const bool empty = session_.document().words().empty();
  canvas_->findChild<QPushButton*>("example")->setVisible(empty);
  if (empty)
    canvas_->setHint(
        tr("Write a word in %1 here with a pen, a finger or the mouse.\nLeave a gap between words.")
            .arg(toQt(session_.script().ownName())));
}

void MainWindow::showNotice(const QString& message) { statusBar()->showMessage(message, 6000); }

void MainWindow::engineFailed(const QString& message) {
  const ReadingSetup plain{{&session_.script()}};
  const bool canFallBack = session_.setup() != plain;
  showProblem(this, message + "\n\n" +
                        (canFallBack ? tr("Olai has gone back to its default way of reading.")
                                     : tr("You can write and save, but nothing will be read.")));
  if (canFallBack) session_.setUp(plain);
}

void MainWindow::showPad() {
  if (!pad_) pad_ = std::make_unique<Pad>(learner_, session_.setup(), settings_.text);
  pad_->show();
  pad_->raise();
}

void MainWindow::open(const QString& path) { fileMenu_->open(path); }

void MainWindow::recover() {
  for (Recovery& recovery : fileMenu_->offerRecoveries()) {
    MainWindow* window = this;
    if (!session_.document().words().empty()) {
      window = new MainWindow(settings_, learner_);
      window->setAttribute(Qt::WA_DeleteOnClose);
      window->show();
    }
    window->session_.adopt(std::move(recovery.document), recovery.origin);
    // The old journal goes only when the new one holds the page.
    if (window->session_.isJournalled()) recovery.discard();
  }
}

void MainWindow::closeEvent(QCloseEvent* event) {
  if (!fileMenu_->mayLeaveDocument()) return event->ignore();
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
