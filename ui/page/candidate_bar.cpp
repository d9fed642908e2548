#include "ui/page/candidate_bar.h"

#include <QHBoxLayout>
#include <QPainter>
#include <QPushButton>
#include <QScrollArea>
#include <QToolButton>

#include "ui/common/qt_text.h"

namespace olai::ui {
namespace {

constexpr int kFingerSize = 48;

/// Outlined when it is the current choice, with the key that chooses it in its corner.
class ChoiceButton final : public QPushButton {
 public:
  explicit ChoiceButton(QString key) : key_(std::move(key)) {}

 protected:
  void paintEvent(QPaintEvent* event) override {
    QPushButton::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QFont small = font();
    small.setPixelSize(10);
    painter.setFont(small);
    painter.drawText(rect().adjusted(5, 2, 0, 0), key_);
    if (!isChecked()) return;
    painter.setPen(QPen(palette().color(QPalette::Highlight), 2));
    painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 3, 3);
  }

 private:
  QString key_;
};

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
  auto* upper = withSymbols ? new QHBoxLayout : commands_;
  rows->addLayout(upper);
  words_ = {addStrip(upper, 1), "candidate", 20, [this](std::size_t index) {
              session_.choose(index);
              emit chosen();
            }};
  if (withSymbols) {
    rows->addLayout(commands_);
    symbols_ = {addStrip(commands_, 1), "symbol", 17, [this](std::size_t index) {
                  session_.select(session_.selectedWord()->id, session_.selectedSymbol() == index
                                                                   ? std::nullopt
                                                                   : std::optional(index));
                }};
    alternatives_ = {addStrip(commands_, 1), "alternative", 17,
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
  // The symbols have the room until one of them is chosen.
  commands_->itemAt(1)->widget()->setVisible(!texts.empty());
}

void CandidateBar::fill(Row& row, const QStringList& texts, std::optional<std::size_t> current) {
  const auto count = static_cast<std::size_t>(texts.size());
  const bool numbered = &row == &words_;
  while (row.buttons.size() < count) {
    const std::size_t index = row.buttons.size();
    auto* button = row.buttons.emplace_back(
        new ChoiceButton(numbered ? QString::number(index + 1) : QString()));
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
    button.setText(literal(text));
    button.setFixedWidth(
        std::max(kFingerSize, button.fontMetrics().horizontalAdvance(button.text()) + 24));
    button.setChecked(current == i);
    button.setAccessibleName((numbered            ? tr("Candidate %1: %2")
                              : &row == &symbols_ ? tr("Symbol %1: %2")
                                                  : tr("Alternative %1: %2"))
                                 .arg(QString::number(i + 1), text));
  }
}

}  // namespace olai::ui
