#include "ui/window/main_window.h"

#include <QActionGroup>
#include <QApplication>
#include <QCloseEvent>
#include <QDockWidget>
#include <QPushButton>
#include <QScreen>
#include <QStatusBar>
#include <QTimer>
#include <QVBoxLayout>
#include <utility>

#include "core/document/paper_edits.h"
#include "ui/common/appearance.h"
#include "ui/common/dialogs.h"
#include "ui/common/icons.h"
#include "ui/common/qt_text.h"
#include "ui/common/style.h"
#include "ui/common/toast.h"
#include "ui/correcting/proofreader.h"
#include "ui/delivery/desktop_state.h"
#include "ui/files/recoveries.h"
#include "ui/find/find_bar.h"
#include "ui/find/library.h"
#include "ui/library/library_view.h"
#include "ui/notebook/page_list.h"
#include "ui/notebook/page_menu.h"
#include "ui/page/candidate_bar.h"
#include "ui/page/canvas.h"
#include "ui/page/inspector.h"
#include "ui/page/transcript_view.h"
#include "ui/pen/palm_guard.h"
#include "ui/pen/pen_strips.h"
#include "ui/session/setups.h"
#include "ui/window/await_reading.h"
#include "ui/window/file_menu.h"
#include "ui/window/hint_bar.h"
#include "ui/window/page_overlays.h"
#include "ui/window/reading_menu.h"
#include "ui/window/top_bar.h"
#include "ui/window/window_fit.h"

namespace olai::ui {
namespace {

/// Earlier layouts had bars and floating panels that are no more.
constexpr int kLayoutVersion = 1;

}  // namespace

MainWindow::MainWindow(Settings& settings, Learner& learner)
    : settings_(settings),
      learner_(learner),
      session_(learner, settings.reading),
      canvas_(new Canvas(session_)),
      names_(session_, settings, *canvas_),
      transcript_(new TranscriptView(session_)),
      bar_(new CandidateBar(session_)),
      hints_(new HintBar),
      library_(new Library(session_, settings, this)),
      theme_(new Theme(this)),
      toast_(new Toast) {
  setAcceptDrops(true);
  setWindowRole(kPageWindowRole);
  setCentralWidget(new QWidget);
  auto* layout = new QVBoxLayout(centralWidget());
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(0);
  new PenStrips(session_, learner, settings, this);
  layout->addWidget(findBar_ = new FindBar(session_, *canvas_, this));
  canvas_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
  layout->addWidget(canvas_, 1);
  auto* guard = new PalmGuard(this);
  panel_ = new CorrectingPanel(session_, *canvas_, *guard);
  panel_->hide();
  // Only the status bar's place spans the transcript too.
  statusBar()->setSizeGripEnabled(false);
  statusBar()->addPermanentWidget(panel_, 1);
  statusBar()->hide();
  addDocks();
  addMenus();
  setMenuWidget(topBar_ = new TopBar(*this));
  addTranscriptHead();
  addHints();
  guardAgainstPalms(guard);
  followSession();
  addLibrary();
  settings.failed = [window = QPointer(this)](const QString& message) {
    showProblem(window, message);
  };

  constexpr QSize kUsualSize(1380, 820);
  const QSize room = screen()->availableSize();
  resize(room.height() > room.width() ? kUsualSize.transposed() : kUsualSize);
  restoreGeometry(settings.geometry);
  restoreState(settings.layout, kLayoutVersion);
  fit_->fitScreen();
  canvas_->setZoom(settings.zoom);
  canvas_->setFocus();
  applySettings();
  session_.adopt(NotePage(session_.script(), settings.newPageLength()), {});
}

MainWindow::~MainWindow() {
  // The widgets refer to the session, which as a member would otherwise go first.
  qDeleteAll(findChildren<QDockWidget*>());
  delete libraryView_;
  delete panel_;
  delete centralWidget();
}

void MainWindow::addDocks() {
  const auto addDock = [&](const char* name, QWidget* content, Qt::DockWidgetArea area) {
    auto* dock = new QDockWidget(content->accessibleName());
    dock->setObjectName(name);
    dock->setWidget(content);
    dock->setFeatures(QDockWidget::DockWidgetClosable);
    dock->setTitleBarWidget(new QWidget);
    dock->toggleViewAction()->setObjectName(name);
    dock->toggleViewAction()->setIcon(drawnIcon(name));
    addDockWidget(area, dock);
    return dock;
  };
  fit_ = new WindowFit(*this, *addDock("transcript", transcript_, Qt::RightDockWidgetArea), *panel_,
                       settings_);
  addDock("inspector", new Inspector(session_), Qt::RightDockWidgetArea)->hide();
  addDock("pages", new PageList(session_), Qt::LeftDockWidgetArea)->hide();
}

void MainWindow::guardAgainstPalms(PalmGuard* guard) {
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
}

void MainWindow::addHints() {
  auto* overlays = new PageOverlays(session_, *canvas_, *bar_, command("addPage"));
  const auto addButton = [&](const char* name, const QString& text) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    overlays->addToFoot(button, Qt::AlignHCenter);
    return button;
  };
  auto* learning = new QLabel(tr("Learning this hand…"));
  learning->setObjectName("learning");
  learning->setForegroundRole(QPalette::PlaceholderText);
  learning->setAttribute(Qt::WA_TransparentForMouseEvents);
  overlays->addToFoot(learning, Qt::AlignHCenter);
  overlays->addToFoot(toast_);
  connect(addButton("example", command("example")->text()), &QPushButton::clicked, opener_,
          &NoteOpener::openExample);
  QPushButton* conflict = addButton("conflict", tr("The file has changed…"));
  emphasise(*conflict, Emphasis::Main);
  connect(conflict, &QPushButton::clicked, saver_, &NoteSaver::resolveConflict);
  overlays->addToFoot(hints_);
  const auto advise = [this](const QString& message) { hints_->offer("advice", message); };
  connect(opener_, &NoteOpener::advice, this, advise);
  connect(saver_, &NoteSaver::advice, this, advise);
  connect(&session_, &Session::looksLike, this, [this](const Script* script) {
    const QString name = toQt(script->ownName());
    hints_->offer("script", tr("This looks like %1.").arg(name), tr("Read it as %1").arg(name),
                  [this, script] { command(script->name().c_str())->trigger(); });
  });
  connect(&session_, &Session::setupChanged, this, [this, script = &session_.script()]() mutable {
    if (std::exchange(script, &session_.script()) != script) hints_->withdraw("script");
  });
  connect(&session_, &Session::pageShown, this, [this] { hints_->withdraw("script"); });
  connect(&session_, &Session::adopted, this, [this] { hints_->withdraw("advice"); });
  connect(&session_, &Session::changed, this, [this] {
    // Once there is something to correct, and not where the pen is.
    constexpr std::size_t kWordsBeforeHint = 3;
    const NotePage& page = session_.page();
    if (!session_.isWriting()) return;
    if (page.bounds().bottom > canvas_->shownArea().center().y())
      return hints_->withdraw("gestures");
    if (settings_.hintedGestures || page.words().size() <= kWordsBeforeHint) return;
    settings_.hintedGestures = true;
    hints_->offer("gestures", tr("Cross a word out to delete it. Tap a word to correct it."),
                  tr("All gestures"), [this] { command("gestures")->trigger(); });
  });
}

void MainWindow::followSession() {
  connect(&session_, &Session::changed, this, &MainWindow::showState);
  connect(&session_, &Session::edited, this, &MainWindow::showState);
  connect(&session_, &Session::setupChanged, this, [this] {
    settings_.reading = session_.chosenSetup();
    settings_.save();
    showState();
  });
  connect(canvas_, &Canvas::zoomChanged, this, [this] { settings_.zoom = canvas_->zoom(); });
  connect(canvas_, &Canvas::scrolled, transcript_, &TranscriptView::scrollWithPage);
  connect(&session_, &Session::notice, this, &MainWindow::showNotice);
  connect(&session_.store(), &DocumentStore::fileStateChanged, this, &MainWindow::showState);
  connect(&session_.store(), &DocumentStore::wanted, this, [this] {
    setWindowState(windowState() & ~Qt::WindowMinimized);
    raise();
    activateWindow();
  });
  connect(&session_.learning(), &NoteLearning::startedOrStopped, this, &MainWindow::showState);
  connect(&session_.learning(), &NoteLearning::wordsChanged, this, [this](const auto& words) {
    // It would cover the word that is being corrected.
    if (!panel_->isHidden()) return;
    showNotice(tr("Olai has learnt more of this hand. Words that it now reads otherwise have a "
                  "green line: %1")
                   .arg(words.size()));
  });
  connect(&session_, &Session::liesAtAnAngle, this, &MainWindow::turnUpright);
  connect(&session_, &Session::engineFailed, this, &MainWindow::engineFailed);
  connect(&session_, &Session::failed, this,
          [this](const QString& message) { showProblem(this, message); });
  connect(&learner_, &Learner::failed, this,
          [this](const QString& message) { showProblem(this, message); });
  connect(&session_, &Session::pagesChanged, this, &MainWindow::showState);
  connect(transcript_, &TranscriptView::notice, this, &MainWindow::showNotice);
  connect(saver_, &NoteSaver::saved, this, &MainWindow::showState);
  connect(saver_, &NoteSaver::saved, library_, &Library::updateSoon);
}

void MainWindow::applySettings() {
  theme_->choose(settings_.theme);
  canvas_->apply(settings_);
  bar_->setLeftHanded(settings_.leftHanded);
  fit_->placeTranscript();
  transcript_->setOptions(settings_.text);
  learner_.learnsFromCorrections = settings_.learns;
  session_.learning().setLearnsUnasked(settings_.learnsUnasked);

  settings_.save();
}

void MainWindow::showState() {
  // Qt takes "[*]" in a title for the place of its own mark.
  setWindowTitle(names_.title().replace("[*]", "[*][*]") + "[*] – Olai");
  setWindowModified(session_.notebook().isModified());
  topBar_->setTitle(session_.path().empty() ? names_.title() : toQt(session_.path().stem()));
  canvas_->findChild<QLabel*>("learning")->setVisible(session_.learning().hand().isLearning);
  canvas_->findChild<QPushButton*>("conflict")
      ->setVisible(session_.store().fileState() == FileWatch::State::Changed);
  const bool empty = session_.notebook().isBlank();
  canvas_->findChild<QPushButton*>("example")->setVisible(empty);
  if (empty)
    canvas_->setHint(
        tr("Write in %1 here with a pen, a finger or the mouse, or drop photos of paper.")
            .arg(toQt(session_.script().ownName())));
}

void MainWindow::showNotice(const QString& message) {
  libraryView_ != nullptr && libraryView_->isVisible() ? libraryView_->say(message)
                                                       : toast_->say(message);
}

void MainWindow::engineFailed(const QString& message) {
  const ReadingSetup plain = plainSetup(session_.script(), session_.setup());
  const bool canFallBack = session_.setup() != plain;
  showProblem(this, message + "\n\n" +
                        (canFallBack ? tr("Olai has gone back to its default way of reading.")
                                     : tr("You can write and save, but nothing will be read.")));
  if (canFallBack) session_.setUp(plain);
}

void MainWindow::turnUpright(double turn) {
  const auto turnIt = [this, turn] {
    session_.edit([&](NotePage& document) { return turnPage(document, turn); });
    showNotice(tr("The page lay at an angle, so it was turned upright. Undo turns it back."));
  };
  // A page that has just been opened is turned at once, but never one under the pen.
  if (!session_.notebook().hasEdited(*session_.notebook().sheet())) return turnIt();
  showProblem(this, tr("This writing lies at an angle, and cannot be read so."),
              tr("Turn it upright"), turnIt);
}

void MainWindow::open(const QStringList& paths) { opener_->open(paths); }

void MainWindow::recover() {
  for (Recovery& recovery : offerRecoveries(this)) {
    MainWindow* window = this;
    const bool sameFile = session_.store().file().watches(recovery.origin.path()) &&
                          !session_.notebook().isModified();
    if (!sameFile && (!session_.notebook().isBlank() || !session_.path().empty())) {
      window = new MainWindow(settings_, learner_);
      window->setAttribute(Qt::WA_DeleteOnClose);
      connect(window, &MainWindow::padWanted, this, &MainWindow::padWanted);
      window->show();
    }
    window->showLibrary(false);
    window->names_.sources.clear();
    window->session_.adopt(std::move(recovery.notebook), recovery.origin);
    // The old journal goes only when the new one holds the page.
    const JournalKeeper& journal = window->session_.store().journal();
    awaitUntil(window, tr("Recovering the note…"), [&] { return !journal.isBusy(); });
    if (journal.isWhole()) recovery.discard();
  }
}

void MainWindow::closeEvent(QCloseEvent* event) {
  if (session_.isClosed()) return;
  if (!saver_->mayLeaveNote()) return event->ignore();
  session_.close();
  settings_.geometry = saveGeometry();
  settings_.layout = saveState(kLayoutVersion);
  settings_.save();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
  if (!localFilesIn(*event->mimeData()).empty() || event->mimeData()->hasImage())
    event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
  // Later, so that a question about saving does not hold up the program that it came from.
  QTimer::singleShot(0, this,
                     [this, paths = localFilesIn(*event->mimeData()),
                      picture = qvariant_cast<QImage>(event->mimeData()->imageData())] {
                       paths.empty() ? opener_->addPicture(picture) : opener_->add(paths);
                     });
  event->acceptProposedAction();
}

}  // namespace olai::ui
