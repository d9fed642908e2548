#include "ui/correcting/proofreader.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QTimer>

#include "core/engine/confidence.h"
#include "core/script/letters.h"
#include "ui/common/actions.h"
#include "ui/common/icons.h"
#include "ui/common/qt_text.h"
#include "ui/page/candidate_bar.h"
#include "ui/page/canvas.h"
#include "ui/window/hint_bar.h"

namespace olai::ui {

Proofreader::Proofreader(Session& session, Canvas& canvas, CandidateBar& bar,
                         CorrectingPanel& panel, HintBar& hints, QMenu& menu)
    : QObject(&panel),
      session_(session),
      canvas_(canvas),
      bar_(bar),
      panel_(panel),
      hints_(hints),
      walk_(session) {
  addCommands(menu);
  canvas.installEventFilter(this);
  connect(&walk_, &ProofWalk::countChanged, this, &Proofreader::showCount);
  connect(&panel, &CorrectingPanel::dismissed, this, &Proofreader::closePanel);
  connect(&panel.inquiry(), &WordInquiry::chosen, this,
          [this] { isWalking_ ? go(true) : closePanel(); });
  connect(&session, &Session::corrected, this, &Proofreader::offerForLikeWords);
  connect(&session, &Session::edited, this, [this] {
    if (session_.notebook().canRedo()) hints_.withdraw("likeWords");
  });
  connect(&session, &Session::adopted, this, [this] {
    closePanel();
    hints_.withdraw("likeWords");
  });
  connect(&session, &Session::selectionChanged, this, [this] {
    if (panel_.isHidden()) return;
    // Someone who writes on wants the page back.
    session_.isWriting() ? closePanel() : revealWord();
    showCount();
  });
  showCount();
}

bool Proofreader::eventFilter(QObject* /*canvas*/, QEvent* event) {
  if ((event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress) ||
      panel_.isHidden())
    return false;
  auto* key = static_cast<QKeyEvent*>(event);
  const bool isLetter = !key->text().isEmpty() && key->text().front().isLetter() &&
                        !key->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier);
  const bool closes = key->key() == Qt::Key_Escape;
  if (!isLetter && !closes && !key->matches(QKeySequence::Paste)) return false;
  event->accept();
  if (event->type() == QEvent::ShortcutOverride) return true;
  if (closes) {
    closePanel();
  } else {
    panel_.startTyping();
    QCoreApplication::sendEvent(panel_.focusWidget(), event);
  }
  return true;
}

void Proofreader::addCommands(QMenu& menu) {
  QMenu* candidates = menu.addMenu(tr("Choose a candidate"));
  for (int number = 1; number <= 9; ++number) {
    const QString digit = QString::number(number);
    addCommand(candidates, "choose" + digit, digit, QKeySequence(digit), [this, number] {
      panel_.isHidden() ? session_.corrector().choose(number - 1)
                        : panel_.chooseCandidate(number - 1);
    });
  }
  QAction* correct = addCommand(&menu, "type", tr("Correct…"), QKeySequence("F2"), [this] {
    openPanel();
    panel_.startTyping();
  });
  check_ = addCommand(&menu, "check", {}, QKeySequence("F7"), [this] { go(true); });
  QAction* next = addCommand(&menu, "nextDoubt", tr("Next doubtful word"), QKeySequence("F8"),
                             [this] { go(true); });
  QAction* back = addCommand(&menu, "previousDoubt", tr("Back to the word before"),
                             QKeySequence("Shift+F8"), [this] { go(false); });
  QAction* right = addCommand(&menu, "isRight", tr("It is right"), QKeySequence("F9"), [this] {
    if (!panel_.isHidden()) return panel_.inquiry().confirm();
    if (const SharedWord word = session_.selectedWord())
      session_.corrector().type(session_.page().textOf(*word));
  });
  next->setIcon(drawnIcon("right"));
  back->setIcon(drawnIcon("left"));
  next->setIconText(tr("Next"));
  back->setIconText(tr("Back"));
  for (QAction* step : {back, right, next}) panel_.addStep(step);
  bar_.addCommand(correct);
  const auto enable = [this, correct, right] {
    for (QAction* action : {correct, right}) action->setEnabled(session_.selectedWord() != nullptr);
  };
  connect(&session_, &Session::selectionChanged, this, enable);
  enable();
}

void Proofreader::showCount() {
  const std::size_t count = walk_.wordsToCheck();
  const QString text = count == 0 ? tr("Nothing to check") : tr("To check: %1").arg(count);
  check_->setText(text);
  check_->setEnabled(count > 0);
  panel_.setHeading(text);
}

void Proofreader::openPanel() {
  bar_.setWanted(false);
  panel_.show();
  revealWord();
}

void Proofreader::closePanel() {
  isWalking_ = false;
  if (panel_.isHidden()) return;
  canvas_.setFocus();
  panel_.hide();
  bar_.setWanted(true);
  if (!session_.isWriting()) revealWord();
}

void Proofreader::noteDeletion() {
  if (isWalking_ && !session_.selectedWord()) go(true);
}

void Proofreader::revealWord() {
  // Once the page has its new size.
  QTimer::singleShot(0, this, [this] {
    if (const SharedWord word = session_.selectedWord(); word && !canvas_.isPenDown())
      canvas_.reveal(word->place.box);
  });
}

void Proofreader::markWhatIsPassed(bool hasStop) {
  const Notebook& notebook = session_.notebook();
  for (std::size_t page = 0; page < (hasStop ? notebook.pageNumber() : notebook.sheets().size());
       ++page) {
    if (notebook.sheets()[page]->isRead())
      session_.reading().markProofread(*notebook.sheets()[page]);
  }
  const auto& lines = session_.page().lines();
  for (std::size_t line = 0; hasStop && line < lines.size(); ++line) {
    if (std::ranges::count(lines[line], session_.selectedWord()) > 0)
      session_.reading().markProofread(*notebook.sheet(), line + 1);
  }
}

void Proofreader::go(bool forward) {
  const bool hasStop = forward ? walk_.next() : walk_.back();
  markWhatIsPassed(hasStop);
  if (hasStop) {
    isWalking_ = true;
    // In the panel's field a digit would be a clue, and choose no candidate.
    canvas_.setFocus();
    return openPanel();
  }
  closePanel();
  showCount();
  emit notice(session_.otherPages().unread() > 0
                  ? tr("No word is left to check so far. Some pages are still being read.")
                  : tr("No word is left to check."));
}

void Proofreader::offerForLikeWords(const std::string& misread, const std::string& right) {
  hints_.withdraw("likeWords");
  // A lone letter or mark that was misread says little of the next one.
  if (coreOf(misread) == coreOf(right) || lettersOf(coreOf(misread)).size() < 2) return;
  const std::size_t count = walk_.wordsLike(misread);
  if (count == 0) return;
  hints_.offer("likeWords",
               tr("Other words that are read as %1: %2")
                   .arg(toQt(std::string(coreOf(misread))), QString::number(count)),
               tr("Make them %1").arg(toQt(std::string(coreOf(right)))),
               [this, misread, right] { walk_.correctWordsLike(misread, right); });
}

}  // namespace olai::ui
