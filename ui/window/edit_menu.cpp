#include "ui/window/edit_menu.h"

#include "ui/common/actions.h"
#include "ui/common/icons.h"

namespace olai::ui {

EditMenu::EditMenu(Session& session, QWidget* window)
    : QMenu(tr("&Edit"), window), session_(session) {
  enableWhile(addCommand(this, "undo", tr("Undo"), QKeySequence::Undo, [this] { session_.undo(); }),
              [this] { return session_.notebook().canUndo(); });
  QAction* redo = addCommand(this, "redo", tr("Redo"), QKeySequence("Ctrl+Shift+Z"),
                             [this] { session_.redo(); });
  redo->setShortcuts({redo->shortcut(), QKeySequence("Ctrl+Y")});
  enableWhile(redo, [this] { return session_.notebook().canRedo(); });
  addSeparator();
  addCorrections();
}

void EditMenu::enableWhile(QAction* action, std::function<bool()> condition) {
  action->setEnabled(condition());
  connect(&session_, &Session::selectionChanged, action,
          [action, condition = std::move(condition)] { action->setEnabled(condition()); });
}

void EditMenu::addCorrections() {
  addCommand(this, "previousWord", tr("Previous word"), QKeySequence("Ctrl+Left"),
             [this] { session_.selectNeighbour(false); });
  addCommand(this, "nextWord", tr("Next word"), QKeySequence("Ctrl+Right"),
             [this] { session_.selectNeighbour(true); });
  regrouping_ = addMenu(drawnIcon("regroup"), tr("Split or join"));
  enableWhile(regrouping_->menuAction(), [this] { return session_.selectedWord() != nullptr; });
  addRegrouping("splitGroup", tr("Split the symbol in two"), "S", true,
                [this](NotePage& document, WordId word) {
                  return splitGroup(document, word, *session_.selectedSymbol());
                });
  addRegrouping("joinGroup", tr("Join the symbol with the next"), "J", true,
                [this](NotePage& document, WordId word) {
                  return joinGroupWithNext(document, word, *session_.selectedSymbol());
                });
  addRegrouping("splitWord", tr("Split the word (before the symbol, or at its widest gap)"),
                "Shift+S", false, [this](NotePage& document, WordId word) {
                  return splitWord(document, word, session_.selectedSymbol());
                });
  addRegrouping("joinWord", tr("Join the word with the next"), "Shift+J", false, joinWordWithNext);
}

void EditMenu::addRegrouping(const char* name, const QString& text, const char* key,
                             bool needsSymbol,
                             const std::function<Change(NotePage&, WordId)>& edit) {
  QAction* action = addCommand(regrouping_, name, text, QKeySequence(key), [this, edit] {
    const Change change = session_.edit(
        [&](NotePage& document) { return edit(document, session_.selectedWord()->id); });
    if (change.empty()) emit notice(tr("There is nothing to split or join here."));
  });
  enableWhile(action, [this, needsSymbol] {
    return needsSymbol ? session_.selectedSymbol().has_value() : session_.selectedWord() != nullptr;
  });
}

}  // namespace olai::ui
