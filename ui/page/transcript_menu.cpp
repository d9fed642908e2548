#include "ui/page/transcript_menu.h"

#include <QApplication>
#include <QHBoxLayout>

#include "ui/common/actions.h"
#include "ui/common/icons.h"
#include "ui/page/transcript_view.h"

namespace olai::ui {

TranscriptMenu::TranscriptMenu(TranscriptView& view) : QMenu(tr("Structure"), &view) {
  const auto style = [&view](const char* name, const QString& text, Passage::Kind kind) {
    return Choice{name, text, [&view, kind] { return view.lineStyle() == kind; },
                  [&view, kind] { view.restyleLines(kind); }};
  };
  addChoices(this, {style("makeParagraph", tr("Paragraph"), Passage::Kind::Paragraph),
                    style("makeHeading", tr("Heading"), Passage::Kind::Heading),
                    style("makeVerse", tr("Verse"), Passage::Kind::Verse),
                    style("makeBullets", tr("List"), Passage::Kind::Bullet),
                    style("makeNumbers", tr("Numbered list"), Passage::Kind::Numbered),
                    style("makeTasks", tr("List to tick off"), Passage::Kind::Task)});
  addSeparator();
  addCommand(this, "breakLine", tr("Start a new line here"), {}, [&view] { view.breakLine(); });
  addCommand(this, "joinLine", tr("Join with the line before"), {}, [&view] { view.joinLine(); });
  addSwitch(
      this, "goesOn", tr("Go on from the page before"), [&view] { return view.goesOn(); },
      [&view](bool continues) { view.setGoesOn(continues); });
  addSeparator();
  addCommand(this, "restoreText", tr("Take the page's text from its ink again"), {},
             [&view] { view.restorePage(); });
  addBar(view);
}

void TranscriptMenu::addBar(TranscriptView& view) {
  auto* all = new QMenu(&view);
  auto* bar = new QWidget;
  bar->setObjectName("transcriptBar");
  bar->setAutoFillBackground(true);
  bar->setFont(QApplication::font());
  setFont(bar->font());
  all->setFont(bar->font());
  auto* row = new QHBoxLayout(bar);
  row->setContentsMargins(2, 2, 2, 2);
  row->setSpacing(0);
  const auto addButton = [&](QAction* action) {
    QToolButton* button = buttonFor(action);
    // The cursor stays in the text.
    button->setFocusPolicy(Qt::NoFocus);
    row->addWidget(button);
    return button;
  };
  const auto addEdit = [&](const QString& name, const QString& text, bool needsSelection,
                           std::function<void()> run) {
    QAction* action = addCommand(all, name + "Text", text, {}, std::move(run));
    action->setIcon(drawnIcon(name));
    action->setEnabled(!needsSelection);
    if (needsSelection)
      connect(&view, &QPlainTextEdit::copyAvailable, action, &QAction::setEnabled);
    addButton(action);
  };
  addEdit("cut", tr("Cut the text"), true, [&view] { view.cutText(); });
  addEdit("copy", tr("Copy the text"), true, [&view] { view.copy(); });
  addEdit("paste", tr("Paste text"), false, [&view] { view.paste(); });
  addEdit("delete", tr("Delete the text, and keep its ink"), true, [&view] { view.deleteText(); });
  addCommand(all, "selectText", tr("Select all"), {}, [&view] { view.selectAll(); });
  all->addMenu(this);
  row->addStretch(1);
  setIcon(drawnIcon("structure"));
  addButton(menuAction());
  view.setBar(bar);
  connect(&view, &TranscriptView::menuWanted, all,
          [all](const QPoint& place) { all->popup(place); });
}

}  // namespace olai::ui
