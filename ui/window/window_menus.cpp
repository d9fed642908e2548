#include <QDockWidget>
#include <QGridLayout>
#include <QLabel>
#include <QShortcut>

#include "ui/common/actions.h"
#include "ui/common/icons.h"
#include "ui/common/qt_text.h"
#include "ui/common/style.h"
#include "ui/correcting/proofreader.h"
#include "ui/find/find_bar.h"
#include "ui/learning/profile_dialog.h"
#include "ui/learning/teach_dialog.h"
#include "ui/library/library_view.h"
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
  keeper_ = new NoteKeeper(session_, settings_, names_, *saver_, *opener_, this);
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
  viewMenu_->addSetting(habits, "keepsNewNotes", tr("New notes go into the library"),
                        settings_.keepsNewNotes);
  viewMenu_->addSetting(habits, "savesItself", tr("Named notes save themselves"),
                        settings_.savesItself);
  viewMenu_->addSetting(habits, "opensLastNote", tr("Start with the last note"),
                        settings_.opensLastNote);
  readingMenu_->advanced()->addAction(findChild<QDockWidget*>("inspector")->toggleViewAction());
  addCommand(readingMenu_->advanced(), "exportUnipen", tr("Export as UNIPEN…"), {},
             [this] { exporter_->exportAs({"UNIPEN (*.unp)"}); });
  connect(fileMenu_, &FileMenu::renamingWanted, keeper_, &NoteKeeper::renameOpenNote);
  addEditMenu();
  addMainMenu({fileMenu_, editMenu_, penMenu_, pageMenu_, viewMenu_, readingMenu_, learningMenu(),
               new HelpMenu(this)});
}

void MainWindow::addMainMenu(std::initializer_list<QMenu*> menus) {
  auto* all = new QMenu(tr("Menu"), this);
  all->setIcon(drawnIcon("mainMenu"));
  all->menuAction()->setObjectName("mainMenu");
  // So that the keys of its commands work, whichever view is showing.
  addAction(all->menuAction());
  const auto openBy = [this](const QKeySequence& key, QMenu* menu) {
    connect(new QShortcut(key, this), &QShortcut::activated, menu, [this, menu] {
      if (menu->menuAction()->isEnabled())
        menu->popup(mapToGlobal(QPoint(width() - menu->sizeHint().width(), kFingerSize)));
    });
  };
  openBy(Qt::Key_F10, all);
  for (QMenu* menu : menus) {
    all->addMenu(menu);
    openBy(QKeySequence::mnemonic(menu->title()), menu);
  }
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
  addCommand(menu, "find", tr("Find"), QKeySequence::Find,
             [this] { libraryView_->isVisible() ? libraryView_->find({}) : findBar_->start(); });
  addCommand(menu, "copyNote", tr("Copy the text of all pages"), QKeySequence("Ctrl+Shift+C"),
             [this] { exporter_->copyNoteText(); });
  menu->addMenu(new TranscriptMenu(*transcript_));
  QMenu* text = menu->addMenu(tr("Text"));
  viewMenu_->addSetting(text, "joinLines", tr("Join the lines of a paragraph"),
                        settings_.text.joinLines);
  viewMenu_->addSetting(text, "latin", tr("Text in Latin letters (ISO 15919)"),
                        settings_.text.transliterate);
  viewMenu_->addSetting(text, "shri", tr("Write ஶ்ரீ for ஸ்ரீ"), settings_.text.shriWithSha);
  bar_->addCommand(menu->regrouping()->menuAction());
  panel_->addCommand(menu->regrouping()->menuAction());
  panel_->addCommand(command("delete"));
  connect(command("delete"), &QAction::triggered, proofreader_, &Proofreader::noteDeletion);
}

void MainWindow::copyPageText() {
  if (transcript_->hasFocus() && transcript_->textCursor().hasSelection())
    return transcript_->copy();
  if (!awaitReading(session_, this)) return;
  showNotice(CopiedText({writtenTextOf(session_.page())}, settings_.text).putOnClipboard()
                 ? tr("The text is on the clipboard.")
                 : tr("There is no text yet."));
}

QMenu* MainWindow::learningMenu() {
  auto* menu = new QMenu(tr("&Learning"), this);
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
  return menu;
}

void MainWindow::addTranscriptHead() {
  auto* head = new QWidget;
  QToolButton* check = buttonFor(command("check"));
  emphasise(*check, Emphasis::Warning);
  auto* script = new QPushButton;
  script->setObjectName("scriptSwitch");
  script->setAccessibleName(tr("Script"));
  script->setFlat(true);
  auto* scripts = new QMenu(script);
  for (const Script* each : Script::all()) scripts->addAction(command(each->name().c_str()));
  connect(scripts, &QMenu::aboutToShow, readingMenu_, &QMenu::aboutToShow);
  script->setMenu(scripts);
  QLabel* limits = quietLabel();
  limits->setObjectName("summary");
  limits->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  auto* grid = new QGridLayout(head);
  grid->setContentsMargins(2 * kSpacing, kSpacing, kSpacing, 0);
  grid->addWidget(check, 0, 0, Qt::AlignLeft);
  grid->addWidget(script, 0, 1, Qt::AlignRight);
  grid->addWidget(limits, 1, 0, 1, 2);
  const auto follow = [this, check, script, limits] {
    check->setVisible(command("check")->isEnabled());
    script->setText(toQt(session_.script().ownName()) + " ▾");
    limits->setText(readingMenu_->summary());
    limits->setVisible(!limits->text().isEmpty());
  };
  connect(&session_, &Session::setupChanged, head, follow);
  connect(command("check"), &QAction::enabledChanged, head, follow);
  auto* panel = new QWidget;
  auto* column = new QVBoxLayout(panel);
  column->setContentsMargins(0, 0, 0, 0);
  column->setSpacing(0);
  column->addWidget(head);
  column->addWidget(transcript_, 1);
  findChild<QDockWidget*>("transcript")->setWidget(panel);
  transcript_->show();
}

}  // namespace olai::ui
