#include "ui/candidate_bar.h"

#include <QHBoxLayout>
#include <QPushButton>
#include <QScrollArea>
#include <QToolButton>

#include "ui/qt_text.h"

namespace olai::ui {
namespace {

constexpr int kFingerSize = 48;

/// A row that scrolls sideways, so that a long word never widens the window.
QHBoxLayout* addStrip(QHBoxLayout* parent, int stretch) {
  auto* area = new QScrollArea;
  area->setWidget(new QWidget);
  area->setWidgetResizable(true);
  area->setFrameShape(QFrame::NoFrame);
  area->setFocusPolicy(Qt::NoFocus);
  area->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  area->setFixedHeight(kFingerSize + 14);
  parent->addWidget(area, stretch);
  auto* layout = new QHBoxLayout(area->widget());
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(4);
  layout->addStretch();
  return layout;
}

}  // namespace

CandidateBar::CandidateBar(Session& session, bool withSymbols, QWidget* parent)
    : QWidget(parent), session_(session), commands_(new QHBoxLayout) {
  setAccessibleName(tr("Candidates"));
  auto* rows = new QVBoxLayout(this);
  rows->setContentsMargins(8, 4, 8, 0);
  rows->setSpacing(0);
  rows->addLayout(commands_);
  words_ = {addStrip(commands_, 1), "candidate", 20, [this](std::size_t index) {
              session_.choose(index);
              emit chosen();
            }};
  if (withSymbols) {
    auto* lower = new QHBoxLayout;
    rows->addLayout(lower);
    symbols_ = {addStrip(lower, 3), "symbol", 17, [this](std::size_t index) {
                  session_.select(session_.selectedWord()->id, session_.selectedSymbol() == index
                                                                   ? std::nullopt
                                                                   : std::optional(index));
                }};
    alternatives_ = {addStrip(lower, 2), "alternative", 17,
                     [this](std::size_t index) { session_.pin(alternatives().at(index).form); }};
  }
  connect(&session, &Session::selectionChanged, this, &CandidateBar::refresh);
  connect(&session, &Session::setupChanged, this, &CandidateBar::refresh);
}

void CandidateBar::addCommand(QAction* action) {
  auto* button = new QToolButton;
  button->setDefaultAction(action);
  button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
  button->setPopupMode(QToolButton::InstantPopup);
  button->setMinimumSize(kFingerSize, kFingerSize);
  commands_->addWidget(button);
}

std::vector<Alternative> CandidateBar::alternatives() const {
  const std::optional<std::size_t> symbol = session_.selectedSymbol();
  return symbol
             ? session_.document().chosen(*session_.selectedWord())->symbols[*symbol].alternatives
             : std::vector<Alternative>();
}

void CandidateBar::refresh() {
  const SharedWord word = session_.selectedWord();
  const WordReading* reading = word ? session_.document().chosen(*word) : nullptr;
  // Until the new reading comes, the old buttons stay, so that the bar does not flicker.
  const bool awaited = word && reading == nullptr && !session_.isSettled();
  setAttribute(Qt::WA_TransparentForMouseEvents, awaited);
  if (awaited) return;

  QStringList texts;
  std::optional<std::size_t> current;
  for (const WordReading& candidate : session_.candidates()) {
    if (candidate.text == reading->text) current = texts.size();
    texts << toQt(candidate.text);
  }
  fill(words_, texts, current);
  if (symbols_.layout == nullptr) return;

  const auto textOf = [&](Symbol form) {
    return standalone(toQt(session_.script().form(form).text));
  };
  texts.clear();
  for (std::size_t i = 0; reading != nullptr && i < reading->symbols.size(); ++i)
    texts << textOf(reading->symbols[i].form);
  fill(symbols_, texts, session_.selectedSymbol());

  texts.clear();
  current.reset();
  for (const Alternative& other : alternatives()) {
    if (other.form == reading->symbols[*session_.selectedSymbol()].form) current = texts.size();
    texts << textOf(other.form);
  }
  fill(alternatives_, texts, current);
}

void CandidateBar::fill(Row& row, const QStringList& texts, std::optional<std::size_t> current) {
  const auto count = static_cast<std::size_t>(texts.size());
  while (row.buttons.size() < count) {
    const std::size_t index = row.buttons.size();
    auto* button = row.buttons.emplace_back(new QPushButton);
    button->setObjectName(row.name + QString::number(index + 1));
    button->setCheckable(true);
    button->setFixedHeight(kFingerSize);
    QFont large = font();
    large.setPixelSize(row.pixelSize);
    button->setFont(large);
    row.layout->insertWidget(static_cast<int>(index), button);
    connect(button, &QPushButton::clicked, this, [this, &row, index] {
      if (session_.selectedWord() &&
          session_.document().chosen(*session_.selectedWord()) != nullptr)
        row.tapped(index);
      refresh();
    });
  }
  for (std::size_t i = 0; i < row.buttons.size(); ++i) {
    QPushButton& button = *row.buttons[i];
    button.setVisible(i < count);
    if (i >= count) continue;
    const QString& text = texts[static_cast<qsizetype>(i)];
    const bool numbered = &row == &words_;
    // The digit is the key that chooses it.
    button.setText(literal(numbered ? QString::number(i + 1) + " · " + text : text));
    button.setFixedWidth(
        std::max(kFingerSize, button.fontMetrics().horizontalAdvance(button.text()) + 20));
    button.setChecked(current == i);
    button.setAccessibleName((numbered            ? tr("Candidate %1: %2")
                              : &row == &symbols_ ? tr("Symbol %1: %2")
                                                  : tr("Alternative %1: %2"))
                                 .arg(QString::number(i + 1), text));
  }
}

}  // namespace olai::ui
