#include "ui/correcting/correcting_panel.h"

#include <QKeyEvent>
#include <QPushButton>
#include <utility>

#include "ui/common/actions.h"
#include "ui/common/icons.h"
#include "ui/common/palette_keys.h"
#include "ui/common/qt_text.h"
#include "ui/page/canvas.h"
#include "ui/page/choice_row.h"
#include "ui/pen/writing_box.h"

namespace olai::ui {
namespace {

constexpr std::size_t kCandidatesInRow = 4;
/// In pixels.
constexpr int kWordPictureRoom = 50;
constexpr int kStripHeight = 78;
constexpr int kPaletteHeight = 5 * kFingerSize;
constexpr int kNarrowestInTwoColumns = 720;

QString shownLetter(const std::string& letter) {
  return letter == " " ? QString("␣") : standalone(toQt(letter));
}

}  // namespace

CorrectingPanel::CorrectingPanel(Session& session, const Canvas& canvas, const PalmGuard& guard)
    : session_(session),
      canvas_(canvas),
      inquiry_(session),
      columns_(new QBoxLayout(QBoxLayout::LeftToRight)),
      steps_(new QHBoxLayout),
      commands_(new QHBoxLayout),
      picture_(quietLabel({})),
      heading_(quietLabel({})),
      letters_(new ChoiceRow("letter", tr("Letter %1: %2"), 20)),
      standIns_(new ChoiceRow("standIn", tr("In its place, %1: %2"), 20)),
      mending_(new QStackedWidget),
      field_(new QLineEdit),
      ways_(new QStackedWidget) {
  setObjectName("correcting");
  setAccessibleName(tr("Correcting a word"));
  makeCard(*this);
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  auto* rows = new QVBoxLayout(this);
  rows->setContentsMargins(kSpacing, kSpacing, kSpacing, kSpacing);
  rows->setSpacing(2);
  rows->addLayout(columns_);
  columns_->addLayout(letterColumn(), 2);
  columns_->addSpacing(8);
  columns_->addLayout(candidateColumn(), 3);
  rows->addLayout(clueRow(guard));
  rows->addWidget(ways_);
  connect(&inquiry_, &WordInquiry::changed, this, &CorrectingPanel::refresh);
  connect(&inquiry_, &WordInquiry::cluesCleared, this, [this] {
    const QSignalBlocker quiet(field_);
    field_->clear();
    strip_->setInk({});
  });
  connect(&canvas, &Canvas::photoImproved, this, &CorrectingPanel::showWord);
  connect(&session, &Session::setupChanged, this, [this] {
    if (palette_ != nullptr) togglePalette(*palette_);
  });
}

QPushButton* CorrectingPanel::addButton(QLayout* row, const char* name, const QString& text,
                                        const std::function<void()>& act) {
  auto* button = new QPushButton(text);
  button->setObjectName(name);
  button->setAccessibleName(text);
  button->setMinimumSize(kFingerSize, kFingerSize);
  button->setFocusPolicy(Qt::TabFocus);
  connect(button, &QPushButton::clicked, this, act);
  row->addWidget(button);
  return button;
}

QLayout* CorrectingPanel::letterColumn() {
  picture_->setObjectName("wordPicture");
  picture_->setAccessibleName(tr("The word as it was written"));
  picture_->setMinimumHeight(kWordPictureRoom);
  auto* choices = new QWidget;
  auto* both = new QVBoxLayout(choices);
  both->setContentsMargins(0, 0, 0, 0);
  both->setSpacing(2);
  both->addWidget(standIns_);
  auto* others = new QHBoxLayout;
  both->addLayout(others);
  addButton(others, "noneHere", tr("None here"), [this] { inquiry_.dropLetter(); });
  addButton(others, "oneMissing", tr("One is missing"), [this] { inquiry_.askWhatIsMissing(); });
  mending_->addWidget(quietLabel(tr("Tap the first wrong letter. The rest is then read again.")));
  mending_->addWidget(choices);
  mending_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  connect(letters_, &ChoiceRow::tapped, &inquiry_, &WordInquiry::tapLetter);
  connect(standIns_, &ChoiceRow::tapped, this, [this](std::size_t index) {
    if (index < inquiry_.standIns().size())
      inquiry_.putLetter(std::string(inquiry_.standIns()[index].text));
  });
  auto* column = new QVBoxLayout;
  column->addWidget(picture_, 1);
  column->addWidget(letters_);
  column->addWidget(mending_);
  return column;
}

QLayout* CorrectingPanel::candidateColumn() {
  heading_->setObjectName("toCheck");
  auto* top = new QHBoxLayout;
  top->addWidget(heading_, 1);
  top->addLayout(steps_);
  QPushButton* close = addButton(top, "closePanel", {}, [this] { emit dismissed(); });
  close->setIcon(drawnIcon("close"));
  close->setAccessibleName(tr("Close"));
  close->setFlat(true);
  auto* column = new QVBoxLayout;
  column->addLayout(top, 1);
  for (std::size_t first = 0; first < Proposer::kWords; first += kCandidatesInRow) {
    auto* row =
        candidates_.emplace_back(new ChoiceRow("proposal", tr("Candidate %1: %2"), 20, true));
    row->fillWith(first, kCandidatesInRow);
    connect(row, &ChoiceRow::tapped, this,
            [this, first](std::size_t index) { chooseCandidate(first + index); });
    column->addWidget(row);
  }
  return column;
}

QLayout* CorrectingPanel::clueRow(const PalmGuard& guard) {
  strip_ = new WritingBox(guard);
  strip_->setObjectName("strip");
  strip_->setMinimumSize(kFingerSize, kStripHeight);
  strip_->setHint(tr("Write its first letters again here, or all of it"));
  connect(strip_, &WritingBox::written, this, [this] {
    const QSignalBlocker quiet(field_);
    field_->clear();
    inquiry_.setSecondInk(strip_->ink());
  });
  ways_->addWidget(strip_);
  ways_->setFixedHeight(kStripHeight);
  field_->setObjectName("firstLetters");
  field_->setPlaceholderText(tr("Or type them: vanakk, nuzh…"));
  field_->setAccessibleName(tr("Its first letters, in its script or by their sound"));
  field_->setMinimumSize(2 * kFingerSize, kFingerSize);
  QFont large = field_->font();
  large.setPixelSize(18);
  field_->setFont(large);
  connect(field_, &QLineEdit::textChanged, this, [this](const QString& text) {
    strip_->setInk({});
    inquiry_.setTyped(text.toStdString());
  });
  connect(field_, &QLineEdit::returnPressed, &inquiry_, &WordInquiry::takeTyped);
  auto* row = new QHBoxLayout;
  row->addWidget(field_, 1);
  QPushButton* back = addButton(row, "takeBack", {}, [this] {
    if (!field_->text().isEmpty()) return field_->backspace();
    Ink ink = strip_->ink();
    if (!ink.empty()) ink.pop_back();
    strip_->setInk(ink);
    inquiry_.setSecondInk(std::move(ink));
  });
  back->setIcon(drawnIcon("backspace"));
  back->setAccessibleName(tr("Take back a letter or a stroke"));
  QPushButton* letters =
      addButton(row, "palette", {}, [this] { togglePalette(session_.script()); });
  letters->setIcon(drawnIcon("type"));
  letters->setAccessibleName(tr("Letters"));
  addButton(row, "latinPalette", "abc", [this] {
    togglePalette(english());
  })->setAccessibleName(tr("Latin letters"));
  row->addLayout(commands_);
  return row;
}

void CorrectingPanel::addStep(QAction* action) { steps_->addWidget(buttonFor(action)); }

void CorrectingPanel::addCommand(QAction* action) { commands_->addWidget(buttonFor(action)); }

void CorrectingPanel::togglePalette(const Script& script) {
  delete ways_->widget(1);
  palette_ = palette_ == &script ? nullptr : &script;
  fitWidth();
  if (palette_ == nullptr) return;
  ways_->setCurrentIndex(
      ways_->addWidget(paletteKeys(script, [this](const QString& text) { field_->insert(text); })));
}

void CorrectingPanel::chooseCandidate(std::size_t index) {
  if (index < inquiry_.proposals().size()) inquiry_.choose(inquiry_.proposals()[index]);
}

void CorrectingPanel::showWord() {
  const SharedWord& word = inquiry_.word();
  pictured_ = word ? word->id : 0;
  if (!word) return picture_->setText(tr("Tap a word to correct it."));
  picture_->setPixmap(canvas_.pictureOf(*word, picture_->size()));
}

void CorrectingPanel::refresh() {
  if (!inquiry_.word() || inquiry_.word()->id != pictured_) showWord();
  QStringList texts;
  for (const std::string& letter : inquiry_.letters()) texts << shownLetter(letter);
  if (!texts.empty()) texts << "+";
  letters_->offer(texts, inquiry_.wrongLetter());
  texts.clear();
  for (const Proposal& letter : inquiry_.standIns()) texts << shownLetter(letter.text);
  standIns_->offer(texts);
  mending_->setCurrentIndex(inquiry_.wrongLetter() ? 1 : 0);
  texts.clear();
  for (const Proposal& proposal : inquiry_.proposals())
    texts << toQt(proposal.text) + (proposal.takesNext ? " ⇥" : "");
  for (qsizetype first = 0; ChoiceRow * row : candidates_) {
    row->offer(texts.mid(first, kCandidatesInRow),
               first == 0 ? std::optional<std::size_t>(0) : std::nullopt);
    first += kCandidatesInRow;
  }
}

void CorrectingPanel::showEvent(QShowEvent* /*event*/) {
  fitWidth();
  inquiry_.setActive(true);
  showWord();
}

void CorrectingPanel::hideEvent(QHideEvent* /*event*/) { inquiry_.setActive(false); }

void CorrectingPanel::fitWidth() {
  const bool isNarrow = window()->width() < kNarrowestInTwoColumns;
  columns_->setDirection(isNarrow ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
  ways_->setFixedHeight(palette_ != nullptr ? kPaletteHeight : kStripHeight);
  // In one column, the palette takes the room of the word's letters.
  for (QWidget* part : std::initializer_list<QWidget*>{letters_, mending_})
    part->setVisible(!isNarrow || palette_ == nullptr);
}

void CorrectingPanel::resizeEvent(QResizeEvent* /*event*/) {
  fitWidth();
  showWord();
}

void CorrectingPanel::keyPressEvent(QKeyEvent* event) {
  if (event->key() != Qt::Key_Escape) return QFrame::keyPressEvent(event);
  emit dismissed();
}

}  // namespace olai::ui
