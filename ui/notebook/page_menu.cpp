#include "ui/notebook/page_menu.h"

#include <QInputDialog>
#include <QScrollBar>
#include <numbers>

#include "core/document/paper_edits.h"
#include "core/reading/photo_page.h"
#include "ui/common/actions.h"
#include "ui/notebook/corner_dialog.h"
#include "ui/page/canvas.h"
#include "ui/page/page_picture.h"
#include "ui/window/await_reading.h"

namespace olai::ui {

PageMenu::PageMenu(Session& session, Settings& settings, Canvas& canvas, QWidget* window)
    : QMenu(tr("&Page"), window), session_(session), settings_(settings), canvas_(canvas) {
  addCommand(this, "addPage", tr("Add a page"), QKeySequence("Ctrl+Return"), [this] {
    session_.editPages([&](Notebook& notebook) {
      notebook.splice(
          number() + 1, 0,
          {std::make_shared<Sheet>(NotePage(session_.script(), settings_.newPageLength()))});
    });
  });
  enableWhile(addCommand(this, "deletePage", tr("Delete the page"), {},
                         [this] {
                           session_.editPages(
                               [&](Notebook& notebook) { notebook.splice(number(), 1, {}); });
                         }),
              [this] { return !session_.notebook().isBlank(); });
  enableWhile(addCommand(this, "pageEarlier", tr("Move it earlier"), {},
                         [this] {
                           session_.editPages([&](Notebook& notebook) {
                             notebook.movePage(number(), number() - 1);
                           });
                         }),
              [this] { return number() > 0; });
  enableWhile(addCommand(this, "pageLater", tr("Move it later"), {},
                         [this] {
                           session_.editPages([&](Notebook& notebook) {
                             notebook.movePage(number(), number() + 1);
                           });
                         }),
              [this] { return number() + 1 < count(); });
  addLengths();
  addSeparator();
  addGoing();
  addSeparator();
  addCommand(this, "turnPage", tr("Turn the page to the right"), QKeySequence("Ctrl+R"),
             [this] { turn(); });
  enableWhile(addCommand(this, "corners", tr("Adjust the photo's corners…"), {},
                         [this] { adjustCorners(); }),
              [this] { return session_.page().photo() != nullptr; });
}

void PageMenu::enableWhile(QAction* action, std::function<bool()> condition) {
  action->setEnabled(condition());
  connect(&session_, &Session::selectionChanged, action,
          [action, condition = std::move(condition)] { action->setEnabled(condition()); });
}

void PageMenu::addLengths() {
  std::vector<Choice> choices;
  for (const auto& [name, text, length] : {std::tuple("a4", QString("A4"), PageLength::A4),
                                           {"endless", tr("Endless"), PageLength::Endless}})
    choices.push_back({name, text, [this, own = length] { return session_.page().length() == own; },
                       [this, own = length, setting = name] {
                         settings_.pageLength = setting;
                         settings_.save();
                         session_.editPages([&](Notebook& notebook) { notebook.setLength(own); });
                       }});
  QMenu* menu = addMenu(tr("Length"));
  addChoices(menu, choices);
  enableWhile(menu->menuAction(), [this] { return !session_.page().photo(); });
}

void PageMenu::addGoing() {
  enableWhile(addCommand(this, "previousPage", tr("Previous page"), QKeySequence("Ctrl+PgUp"),
                         [this] { session_.showPage(number() - 1); }),
              [this] { return number() > 0; });
  enableWhile(addCommand(this, "nextPage", tr("Next page"), QKeySequence("Ctrl+PgDown"),
                         [this] { session_.showPage(number() + 1); }),
              [this] { return number() + 1 < count(); });
  addCommand(this, "goToPage", tr("Go to page…"), QKeySequence("Ctrl+G"), [this] { askForPage(); });
  QMenu* scrolling = addMenu(tr("Scroll"));
  addCommand(scrolling, "screenUp", tr("Up a screen"), QKeySequence("PgUp"),
             [this] { canvas_.leaf(false); });
  addCommand(scrolling, "screenDown", tr("Down a screen"), QKeySequence("PgDown"),
             [this] { canvas_.leaf(true); });
  addCommand(scrolling, "start", tr("To the start"), QKeySequence("Ctrl+Home"), [this] {
    session_.showPage(0);
    canvas_.verticalScrollBar()->triggerAction(QAbstractSlider::SliderToMinimum);
  });
  addCommand(scrolling, "end", tr("To the end"), QKeySequence("Ctrl+End"), [this] {
    session_.showPage(count() - 1);
    const Box ink = session_.page().bounds();
    if (!ink.empty()) canvas_.reveal({ink.left, ink.bottom, ink.left, ink.bottom});
  });
}

void PageMenu::askForPage() {
  bool given = false;
  const int page =
      QInputDialog::getInt(parentWidget(), tr("Go to page…"), tr("Page"),
                           static_cast<int>(number()) + 1, 1, static_cast<int>(count()), 1, &given);
  if (given) session_.showPage(page - 1);
}

void PageMenu::turn() {
  if (session_.page().photo())
    return session_.editPages([](Notebook& notebook) { notebook.edit(turnPhoto); });
  session_.finishTyping();
  session_.edit([](NotePage& page) { return turnPage(page, std::numbers::pi / 2); });
}

void PageMenu::adjustCorners() {
  session_.finishTyping();
  const SharedSheet sheet = session_.notebook().sheet();
  NotePage page = session_.page();
  QImage picture;
  awaitWork(parentWidget(), tr("Reading the photo…"),
            [&] { picture = wholeImageOf(*page.photo()); });
  const std::optional<Quad> corners =
      picture.isNull() ? std::nullopt : askCorners(parentWidget(), picture, page.photo()->corners);
  if (!corners || !awaitErrand(session_, parentWidget(), tr("Reading the photo…"),
                               [&](Errands::Bench& bench, Headway&) {
                                 page = retraced(page, *corners, bench.recognizers);
                               }))
    return;
  session_.editPages([&](Notebook& notebook) {
    const Notebook::Sheets& sheets = notebook.sheets();
    const auto same = std::ranges::find(sheets, sheet->id(), &Sheet::id);
    if (same != sheets.end())
      notebook.splice(static_cast<std::size_t>(same - sheets.begin()), 1,
                      {std::make_shared<Sheet>(std::move(page), sheet->id())});
  });
}

}  // namespace olai::ui
