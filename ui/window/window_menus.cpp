#include <QDockWidget>
#include <QLabel>
#include <QMenuBar>
#include <QStatusBar>
#include <QToolBar>

#include "ui/common/actions.h"
#include "ui/common/qt_text.h"
#include "ui/correcting/proofreader.h"
#include "ui/find/all_notes_dialog.h"
#include "ui/find/find_bar.h"
#include "ui/learning/profile_dialog.h"
#include "ui/learning/teach_dialog.h"
#include "ui/notebook/page_menu.h"
#include "ui/page/candidate_bar.h"
#include "ui/page/transcript_menu.h"
#include "ui/page/transcript_view.h"
#include "ui/regions/region_menu.h"
#include "ui/window/await_reading.h"
#include "ui/window/edit_menu.h"
#include "ui/window/exports.h"
#include "ui/window/file_menu.h"
#include "ui/window/help_menu.h"
#include "ui/window/main_window.h"
#include "ui/window/pen_menu.h"
#include "ui/window/reading_menu.h"
#include "ui/window/selection_menu.h"
#include "ui/window/view_menu.h"

namespace olai::ui {

void MainWindow::addMenus() {
  saver_ = new NoteSaver(session_, settings_, names_, *canvas_);
  opener_ = new NoteOpener(session_, settings_, names_, *saver_, *canvas_);
  exporter_ = new NoteExporter(session_, settings_, names_, this);
  fileMenu_ = new FileMenu(settings_, names_, *opener_, *saver_, *exporter_, this);
  viewMenu_ = new ViewMenu(settings_, *canvas_, this);
  penMenu_ = new PenMenu(settings_, *canvas_, this);
  pageMenu_ = new PageMenu(session_, settings_, *canvas_, this);
  readingMenu_ = new ReadingMenu(session_, this);
  auto* regions = new RegionMenu(session_, *canvas_, this);
  pageMenu_->addSeparator();
  pageMenu_->addMenu(regions);
  connect(regions, &RegionMenu::notice, this, &MainWindow::showNotice);
  connect(saver_, &NoteSaver::notice, this, &MainWindow::showNotice);
  connect(opener_, &NoteOpener::notice, this, &MainWindow::showNotice);
  connect(exporter_, &NoteExporter::notice, this, &MainWindow::showNotice);
  connect(viewMenu_, &ViewMenu::notice, this, &MainWindow::showNotice);
  connect(viewMenu_, &ViewMenu::settingsChanged, this, &MainWindow::applySettings);
  connect(viewMenu_, &ViewMenu::padWanted, this, &MainWindow::padWanted);
  QMenu* habits = fileMenu_->addMenu(tr("Options"));
  fileMenu_->insertMenu(command("quit"), habits);
  viewMenu_->addSetting(habits, "savesItself", tr("Named notes save themselves"),
                        settings_.savesItself);
  viewMenu_->addSetting(habits, "opensLastNote", tr("Start with the last note"),
                        settings_.opensLastNote);
  readingMenu_->advanced()->addAction(findChild<QDockWidget*>("inspector")->toggleViewAction());
  addCommand(readingMenu_->advanced(), "exportUnipen", tr("Export as UNIPEN…"), {},
             [this] { exporter_->exportAs({"UNIPEN (*.unp)"}); });
  menuBar()->addMenu(fileMenu_);
  addEditMenu();
  for (QMenu* menu : std::initializer_list<QMenu*>{penMenu_, pageMenu_, viewMenu_, readingMenu_})
    menuBar()->addMenu(menu);
  addLearningMenu();
  menuBar()->addMenu(new HelpMenu(this));
}

void MainWindow::addEditMenu() {
  auto* menu = new EditMenu(session_, this);
  editMenu_ = menu;
  proofreader_ = new Proofreader(session_, *canvas_, *bar_, *panel_, *hints_, *menu);
  connect(proofreader_, &Proofreader::notice, this, &MainWindow::showNotice);
  menu->addSeparator();
  auto* selection = new SelectionMenu(session_, settings_, *canvas_, *menu);
  connect(menu, &EditMenu::notice, this, &MainWindow::showNotice);
  connect(selection, &SelectionMenu::notice, this, &MainWindow::showNotice);
  connect(selection, &SelectionMenu::textWanted, this, &MainWindow::copyPageText);
  connect(selection, &SelectionMenu::picturePasted, opener_, &NoteOpener::addPicture);
  connect(selection, &SelectionMenu::filesPasted, opener_, &NoteOpener::add);
  menu->addSeparator();
  addCommand(menu, "find", tr("Find"), QKeySequence::Find, [this] { findBar_->start(); });
  connect(findBar_, &FindBar::allNotesWanted, this, &MainWindow::findInAllNotes);
  addCommand(menu, "copyNote", tr("Copy the text of all pages"), QKeySequence("Ctrl+Shift+C"),
             [this] { exporter_->copyNoteText(); });
  menu->addMenu(new TranscriptMenu(*transcript_));
  QMenu* text = menu->addMenu(tr("Text"));
  viewMenu_->addSetting(text, "joinLines", tr("Join the lines of a paragraph"),
                        settings_.text.joinLines);
  viewMenu_->addSetting(text, "latin", tr("Text in Latin letters (ISO 15919)"),
                        settings_.text.transliterate);
  viewMenu_->addSetting(text, "shri", tr("Write ஶ்ரீ for ஸ்ரீ"), settings_.text.shriWithSha);
  menuBar()->addMenu(menu);
  bar_->addCommand(menu->regrouping()->menuAction());
  panel_->addCommand(menu->regrouping()->menuAction());
  panel_->addCommand(command("delete"));
}

void MainWindow::copyPageText() {
  if (transcript_->hasFocus() && transcript_->textCursor().hasSelection())
    return transcript_->copy();
  if (!awaitReading(session_, this)) return;
  showNotice(CopiedText({writtenTextOf(session_.page())}, settings_.text).putOnClipboard()
                 ? tr("The text is on the clipboard.")
                 : tr("There is no text yet."));
}

void MainWindow::findInAllNotes(const QString& query) {
  saver_->saveQuietly();
  AllNotesDialog dialog(session_, settings_, *library_, query, this);
  if (dialog.exec() != QDialog::Accepted) return;
  const NoteHit found = dialog.chosen();
  const std::string before = session_.noteId();
  open(toQt(found.file));
  if (session_.noteId() == before && !session_.store().file().watches(found.file)) return;
  session_.showPage(found.page);
  findBar_->findAt(dialog.query(), found.hit.line);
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
  for (const char* name :
       {"notes",      "",          "undo",   "redo",  "",       "pen", "highlighter",
        "drawingPen", "looks",     "eraser", "lasso", "delete", "",    "find",
        "copy",       "addPhotos", "export", "save",  "",       "pad"}) {
    if (*name == '\0') {
      tools->addSeparator();
      continue;
    }
    tools->addAction(command(name));
    auto* button = static_cast<QToolButton*>(tools->widgetForAction(command(name)));
    button->setAccessibleName(command(name)->iconText());
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMinimumSize(44, 40);
  }
}

void MainWindow::addStatusBar() {
  auto* conflict = new QPushButton(tr("The file has changed…"));
  conflict->setObjectName("conflict");
  connect(conflict, &QPushButton::clicked, saver_, &NoteSaver::resolveConflict);
  auto* summary = new QLabel;
  summary->setObjectName("summary");
  summary->setTextFormat(Qt::PlainText);
  // The bar must not grow when the button shows, or the page would shift under the pen.
  summary->setMinimumHeight(conflict->sizeHint().height());
  auto* learning = new QLabel(tr("Learning this hand…"));
  learning->setObjectName("learning");
  learning->setForegroundRole(QPalette::PlaceholderText);
  statusBar()->addPermanentWidget(learning);
  statusBar()->addPermanentWidget(conflict);
  statusBar()->addPermanentWidget(summary);
  statusBar()->addPermanentWidget(
      pageMenu_->makeNavigator(findChild<QDockWidget*>("pages")->toggleViewAction()));
  statusBar()->setSizeGripEnabled(false);
}

}  // namespace olai::ui
