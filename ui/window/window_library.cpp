#include <QDockWidget>
#include <QFileInfo>

#include "ui/common/qt_text.h"
#include "ui/correcting/proofreader.h"
#include "ui/find/find_bar.h"
#include "ui/library/library_view.h"
#include "ui/notebook/page_menu.h"
#include "ui/page/canvas.h"
#include "ui/window/file_menu.h"
#include "ui/window/main_window.h"
#include "ui/window/reading_menu.h"
#include "ui/window/top_bar.h"

namespace olai::ui {

void MainWindow::addLibrary() {
  libraryView_ = new LibraryView(session_, settings_, *library_, *keeper_, *this);
  connect(keeper_, &NoteKeeper::notice, this, &MainWindow::showNotice);
  connect(fileMenu_, &FileMenu::libraryWanted, this,
          [this] { showLibrary(libraryView_->isHidden()); });
  connect(libraryView_, &LibraryView::left, this, [this] { showLibrary(false); });
  connect(libraryView_, &LibraryView::found, this, &MainWindow::openHit);
  connect(libraryView_, &LibraryView::chosen, this, [this](const QString& path) {
    open(path);
    if (session_.store().file().watches(toPath(path))) showLibrary(false);
  });
  connect(findBar_, &FindBar::allNotesWanted, this, [this](const QString& query) {
    showLibrary(true);
    libraryView_->find(query);
  });
  connect(&session_, &Session::adopted, this,
          [this] { saver_->setFolderOfNewNote(libraryView_->folder()); });
  connect(opener_, &NoteOpener::opened, this, [this] { showLibrary(false); });
  opener_->isNoteHidden = [this] { return !libraryView_->isHidden(); };
}

void MainWindow::showLibrary(bool shown) {
  if (libraryView_->isHidden() != shown) return;
  if (shown) {
    saver_->saveQuietly();
    // So that an empty note leaves no card.
    if (session_.notebook().isBlank() && !session_.path().empty()) opener_->closeNote();
    findBar_->hide();
    proofreader_->closePanel();
  }
  libraryView_->setVisible(shown);
  offerPageCommands(!shown);
  canvas_->setVisible(!shown);
  (shown ? static_cast<QWidget*>(libraryView_) : canvas_)->setFocus();
}

/// Nothing may change a note that the library hides.
void MainWindow::offerPageCommands(bool offered) {
  for (QMenu* menu : std::initializer_list<QMenu*>{editMenu_, pageMenu_, readingMenu_}) {
    // Unlike a disabled one, a hidden command stays off whatever the selection does.
    for (QAction* action : menu->findChildren<QAction*>())
      action->setVisible(offered || action == menu->menuAction() || action == command("find"));
  }
  for (QAction* action : {pageMenu_->menuAction(), readingMenu_->menuAction(), command("readAgain"),
                          command("rename"), command("pages"), command("transcript")})
    action->setEnabled(offered);
  for (const QDockWidget* dock : findChildren<QDockWidget*>()) dock->widget()->setEnabled(offered);
  topBar_->setEnabled(offered);
}

void MainWindow::openHit(const NoteHit& found, const QString& query) {
  const std::string before = session_.noteId();
  open(toQt(found.file));
  if (session_.noteId() == before && !session_.store().file().watches(found.file)) return;
  showLibrary(false);
  session_.showPage(found.page);
  findBar_->findAt(query, found.hit.line);
}

void MainWindow::resume() {
  library_->updateSoon();
  if (settings_.opensLastNote && QFileInfo(settings_.lastNote).isFile() &&
      Presence::claim(Presence::nameOf(toPath(settings_.lastNote))))
    return open(settings_.lastNote);
  showLibrary(libraryView_->hasNotes());
}

}  // namespace olai::ui
