#include "ui/page/candidate_bar.h"

#include <algorithm>

#include "ui/common/actions.h"
#include "ui/common/qt_text.h"

namespace olai::ui {

CandidateBar::CandidateBar(Session& session, QWidget* parent)
    : QFrame(parent),
      session_(session),
      upper_(new QHBoxLayout),
      lower_(new QHBoxLayout),
      words_(new ChoiceRow("candidate", tr("Candidate %1: %2"), 20, true)),
      symbols_(new ChoiceRow("symbol", tr("Symbol %1: %2"), 17)),
      alternatives_(new ChoiceRow("alternative", tr("Alternative %1: %2"), 17)),
      completions_(new ChoiceRow("completion", tr("Completion %1: %2"), 17)) {
  setAccessibleName(tr("Candidates"));
  auto* rows = new QVBoxLayout(this);
  rows->setContentsMargins(kSpacing, kSpacing, kSpacing, kSpacing);
  rows->setSpacing(2);
  upper_->addWidget(words_, 1);
  rows->addLayout(upper_);
  rows->addLayout(lower_);
  for (ChoiceRow* row : {symbols_, alternatives_, completions_}) lower_->addWidget(row, 1);

  connect(words_, &ChoiceRow::tapped, this, [this](std::size_t index) {
    if (!session_.selectedWord() && !standIns_.empty()) return emit standInChosen(index);
    if (reading() == nullptr) return;
    session_.corrector().choose(index);
    emit chosen();
  });
  connect(symbols_, &ChoiceRow::tapped, this, [this](std::size_t index) {
    if (reading() != nullptr)
      session_.select(session_.selectedWord()->id,
                      session_.selectedSymbol() == index ? std::nullopt : std::optional(index));
  });
  connect(alternatives_, &ChoiceRow::tapped, this, [this](std::size_t index) {
    if (index < alternatives().size()) session_.corrector().pin(alternatives()[index].form);
  });
  connect(completions_, &ChoiceRow::tapped, this, [this](std::size_t index) {
    if (!session_.selectedWord()) return emit nextWordChosen(index);
    if (session_.corrector().complete(index)) emit chosen();
  });
  for (const auto signal :
       {&Session::selectionChanged, &Session::setupChanged, &Session::completionsChanged})
    connect(&session, signal, this, &CandidateBar::refresh);
  refresh();
}

void CandidateBar::addCommand(QAction* action) { upper_->addWidget(buttonFor(action)); }

void CandidateBar::setLeftHanded(bool leftHanded) {
  upper_->setDirection(leftHanded ? QBoxLayout::RightToLeft : QBoxLayout::LeftToRight);
}

void CandidateBar::floatOver(QWidget& page) {
  floats_ = true;
  setParent(&page);
  setLayoutDirection(Qt::LeftToRight);
  makeCard(*this);
  layout()->setSizeConstraint(QLayout::SetNoConstraint);
  lower_->removeWidget(completions_);
  upper_->insertWidget(1, completions_);
  refresh();
}

void CandidateBar::showOnlyWords() {
  showsOnlyWords_ = true;
  for (ChoiceRow* row : {symbols_, alternatives_, completions_}) row->hide();
}

void CandidateBar::fitInto(int width) {
  constexpr int kWidest = 880;
  // The candidates keep this much, whatever completions there are.
  constexpr int kRoomOfWords = 380;
  constexpr int kRoomOfCompletions = 300;
  const int margins = 4 * kSpacing;
  int commands = margins;
  for (const QToolButton* button : findChildren<QToolButton*>())
    commands += button->sizeHint().width() + 2;
  const int room = std::min(width, kWidest) - commands;
  const int spare = room - std::min(words_->wantedWidth(), kRoomOfWords);
  const int completions = spare < kRoomOfCompletions / 2
                              ? 0
                              : std::min({completions_->wantedWidth(), kRoomOfCompletions, spare});
  const int words = std::min(words_->wantedWidth(), room - completions);
  completions_->setVisible(completions > 0);
  upper_->setStretchFactor(words_, words);
  upper_->setStretchFactor(completions_, completions);
  // Symbols and alternatives share their row evenly.
  const int rows = symbols_->isHidden() ? 0 : alternatives_->isEmpty() ? 1 : 2;
  const int lower =
      rows * std::max(symbols_->wantedWidth(), alternatives_->wantedWidth()) + margins;
  const int upper = words + completions + commands;
  resize(std::min(std::max(upper, lower), width), sizeHint().height());
}

void CandidateBar::setWanted(bool wanted) {
  isWanted_ = wanted;
  emit refreshed();
}

void CandidateBar::setStandIns(const QStringList& texts, std::optional<std::size_t> current) {
  standIns_ = texts;
  currentStandIn_ = current;
  refresh();
}

void CandidateBar::setNextWords(const QStringList& texts) {
  nextWords_ = texts;
  refresh();
}

const WordReading* CandidateBar::reading() const {
  const SharedWord word = session_.selectedWord();
  return word ? session_.page().chosen(*word) : nullptr;
}

std::vector<Alternative> CandidateBar::alternatives() const {
  const std::optional<std::size_t> symbol = session_.selectedSymbol();
  return symbol ? reading()->symbols[*symbol].alternatives : std::vector<Alternative>();
}

void CandidateBar::refresh() {
  // Until the new reading comes, the old buttons stay, so that the bar does not flicker.
  if (session_.selectedWord() && reading() == nullptr && !session_.isSettled()) return;
  QStringList texts = session_.selectedWord() ? QStringList() : standIns_;
  std::optional<std::size_t> current = session_.selectedWord() ? std::nullopt : currentStandIn_;
  for (const WordReading& candidate : session_.candidates()) {
    if (candidate.text == reading()->text) current = texts.size();
    texts << toQt(candidate.text);
  }
  words_->offer(texts, current);
  if (showsOnlyWords_) return;

  const auto textOf = [&](Symbol form) {
    return standalone(toQt(session_.script().form(form).text));
  };
  texts.clear();
  for (std::size_t i = 0; reading() != nullptr && i < reading()->symbols.size(); ++i)
    texts << textOf(reading()->symbols[i].form);
  symbols_->offer(texts, session_.selectedSymbol());
  texts.clear();
  current.reset();
  for (const Alternative& other : alternatives()) {
    if (other.form == reading()->symbols[*session_.selectedSymbol()].form) current = texts.size();
    texts << textOf(other.form);
  }
  alternatives_->offer(texts, current);
  texts.clear();
  for (const std::string& text : session_.completions()) texts << toQt(text);
  completions_->offer(session_.selectedWord() ? texts : nextWords_);
  // The symbols have the room until one of them is chosen, or the word is being written.
  alternatives_->setVisible(!alternatives_->isEmpty());
  if (!floats_) completions_->setVisible(session_.isWriting() || !completions_->isEmpty());
  symbols_->setVisible(floats_ ? !session_.isWriting()
                               : session_.selectedWord() || completions_->isEmpty());
  emit refreshed();
}

}  // namespace olai::ui
