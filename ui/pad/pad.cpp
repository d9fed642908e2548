#include "ui/pad/pad.h"

#include <QApplication>
#include <QBoxLayout>
#include <algorithm>
#include <utility>

#include "ui/common/icons.h"
#include "ui/common/palette_keys.h"
#include "ui/common/qt_text.h"
#include "ui/correcting/correcting_panel.h"
#include "ui/pad/pad_frame.h"
#include "ui/pad/pad_menu.h"
#include "ui/page/candidate_bar.h"
#include "ui/page/canvas.h"
#include "ui/pen/palm_guard.h"

namespace olai::ui {
namespace {

/// In pixels.
constexpr QSize kPadButton(30, kFingerSize);

/// Unmanaged, since Wayland compositors focus any window that they manage, and an X11 window
/// manager holds back its clicks while it digests the keys that XTEST has borrowed.
constexpr Qt::WindowFlags kPadFlags = Qt::Tool | Qt::FramelessWindowHint |
                                      Qt::WindowStaysOnTopHint | Qt::WindowDoesNotAcceptFocus |
                                      Qt::X11BypassWindowManagerHint;

QLabel* plainLabel(const char* name) {
  auto* label = new QLabel;
  label->setObjectName(name);
  label->setTextFormat(Qt::PlainText);
  return label;
}

}  // namespace

std::string Pad::presenceName() {
  return "pad " + qgetenv("DISPLAY").toStdString() + qgetenv("WAYLAND_DISPLAY").toStdString();
}

Pad::Pad(Settings& settings, Learner& learner, std::unique_ptr<Presence> presence)
    : QWidget(nullptr, kPadFlags),
      settings_(settings),
      learner_(learner),
      presence_(std::move(presence)),
      session_(learner, settings.reading, Session::Kind::Scratch),
      sender_(*this),
      writer_(session_, learner, settings, sender_),
      guard_(new PalmGuard(this)),
      canvas_(new Canvas(session_)),
      bar_(new CandidateBar(session_)),
      pages_(new QStackedWidget),
      route_(plainLabel("route")),
      status_(plainLabel("status")) {
  setWindowTitle(tr("Olai pad"));
  setAccessibleName(windowTitle());
  setAttribute(Qt::WA_ShowWithoutActivating);
  setAttribute(Qt::WA_AlwaysShowToolTips);
  canvas_->setHint(tr("Write here, and the text goes where the cursor is."));
  canvas_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  canvas_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  status_->setWordWrap(true);
  status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

  auto* writing = new QWidget;
  auto* column = new QVBoxLayout(writing);
  column->setContentsMargins(0, 0, 0, 0);
  column->setSpacing(0);
  column->addWidget(canvas_, 1);
  column->addWidget(bar_);
  pages_->addWidget(writing);
  addPanel();
  auto* open = new QFrame;
  open->setFrameShape(QFrame::StyledPanel);
  column = new QVBoxLayout(open);
  column->setContentsMargins(2, 2, 2, 2);
  column->setSpacing(2);
  column->addLayout(topRow());
  column->addWidget(pages_, 1);
  column->addLayout(keyRow());
  auto* folded = new QLabel;
  folded->setObjectName("unfold");
  folded->setAccessibleName(windowTitle());
  folded->setPixmap(windowIcon().pixmap(44));
  folded->setAlignment(Qt::AlignCenter);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->addWidget(open);
  layout->addWidget(folded);
  frame_ = new PadFrame(*this, *open, *folded, *status_, settings);

  canvas_->guardWith(*guard_);
  connect(guard_, &PalmGuard::penArrived, this, [this] {
    if (!std::exchange(settings_.stylusSeen, true)) applySettings();
  });
  connect(canvas_, &Canvas::penDown, &writer_, &PadWriter::penDown);
  connect(canvas_, &Canvas::penUp, &writer_, &PadWriter::penUp);
  // What has been typed into another program cannot be taken back.
  connect(bar_, &CandidateBar::chosen, this,
          [this] { guard_->unlessPalm([this] { writer_.confirm(); }); });
  connect(bar_, &CandidateBar::standInChosen, this, [this](std::size_t index) {
    guard_->unlessPalm([this, index] { writer_.replaceLast(index); });
  });
  connect(bar_, &CandidateBar::nextWordChosen, this, [this](std::size_t index) {
    guard_->unlessPalm([this, index] { writer_.sendNextWord(index); });
  });
  connect(&writer_, &PadWriter::nextWords, bar_, &CandidateBar::setNextWords);
  connect(&writer_, &PadWriter::spaceChanged, this, &Pad::showSpace);
  connect(&writer_, &PadWriter::replaceable, bar_, &CandidateBar::setStandIns);
  connect(
      &writer_, &PadWriter::routeChanged, this, [this](const QString& route, const QString& name) {
        route_->setText(route);
        route_->setToolTip(tr("How the text is delivered") + (name.isEmpty() ? "" : ": " + name));
      });
  // A dialog would take the focus, so all is said in one line.
  const auto say = [this](const QString& message) { status_->setText(message.simplified()); };
  connect(&writer_, &PadWriter::status, this, say);
  connect(&learner, &Learner::failed, this, say);
  for (const auto signal : {&Session::failed, &Session::engineFailed, &Session::notice})
    connect(&session_, signal, this, say);
  if (!settings.failed)
    settings.failed = [label = QPointer(status_)](const QString& message) {
      if (label) label->setText(message.simplified());
    };
  connect(presence_.get(), &Presence::called, this, [this] { setVisible(!isVisible()); });
  applySettings();
}

void Pad::addPanel() {
  panel_ = new CorrectingPanel(session_, *canvas_, *guard_);
  panel_->hide();
  pages_->widget(0)->layout()->addWidget(panel_);
  panel_->installEventFilter(this);
  auto* correct = new QAction(drawnIcon("type"), tr("Correct…"), this);
  correct->setObjectName("correct");
  correct->setEnabled(false);
  bar_->addCommand(correct);
  connect(correct, &QAction::triggered, this, [this] { showPanel(true); });
  connect(panel_, &CorrectingPanel::dismissed, this, [this] { showPanel(false); });
  connect(&panel_->inquiry(), &WordInquiry::chosen, this, [this] {
    showPanel(false);
    guard_->unlessPalm([this] { writer_.confirm(); });
  });
  connect(&session_, &Session::selectionChanged, this, [this, correct] {
    correct->setEnabled(session_.selectedWord() != nullptr);
    if (!session_.selectedWord()) showPanel(false);
  });
}

void Pad::showPanel(bool shown) {
  if (panel_->isHidden() != shown) return;
  // Nothing is sent while the user is still correcting it.
  shown ? writer_.penDown() : writer_.penUp();
  canvas_->setVisible(!shown);
  bar_->setVisible(!shown);
  panel_->setVisible(shown);
  fitPanel();
}

void Pad::fitPanel() {
  constexpr int kRowsAroundPanel = 2 * kPadButton.height() + 14;
  frame_->setLeastHeight(panel_->isHidden() ? 0 : panel_->sizeHint().height() + kRowsAroundPanel);
}

bool Pad::eventFilter(QObject* watched, QEvent* event) {
  if (event->type() == QEvent::LayoutRequest && !panel_->isHidden()) fitPanel();
  return QWidget::eventFilter(watched, event);
}

Pad::~Pad() {
  // The widgets refer to the session, which as a member would otherwise go first.
  delete pages_;
}

QToolButton* Pad::addButton(QLayout* row, const QString& name, const QString& text,
                            const std::function<void()>& act) {
  auto* action = new QAction(drawnIcon(name), literal(text), this);
  action->setObjectName(name);
  connect(action, &QAction::triggered, this, [this, act] { guard_->unlessPalm(act); });
  auto* button = new QToolButton;
  button->setObjectName(name);
  button->setDefaultAction(action);
  button->setMinimumSize(kPadButton);
  button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
  button->setIconSize({kIconSize, kIconSize});
  button->setFocusPolicy(Qt::NoFocus);
  row->addWidget(button);
  return button;
}

QLayout* Pad::topRow() {
  auto* row = new QHBoxLayout;
  script_ = addButton(row, "script", tr("Script"), [this] { nextScript(); });
  row->addWidget(status_, 1);
  space_ = addButton(row, "spaceBefore", {}, [this] {
    writer_.setSpaceBefore(space_->isChecked());
    showSpace(space_->isChecked(), true);
  });
  space_->defaultAction()->setCheckable(true);
  space_->hide();
  emphasise(*space_, Emphasis::Soft);
  route_->setMargin(kSpacing);
  route_->setForegroundRole(QPalette::PlaceholderText);
  row->addWidget(route_);
  auto* menu = new PadMenu(settings_, this);
  connect(menu, &PadMenu::settingsChanged, this, &Pad::applySettings);
  connect(menu, &PadMenu::failed, status_, &QLabel::setText);
  addButton(row, "menu", menu->title(), [menu] { menu->popup(QCursor::pos()); });
  addButton(row, "fold", tr("Fold"), [this] { frame_->fold(true); });
  addButton(row, "close", tr("Close"), [this] { close(); });
  for (int i = 0; i < row->count(); ++i) {
    if (auto* button = qobject_cast<QToolButton*>(row->itemAt(i)->widget()))
      button->setAutoRaise(true);
  }
  return row;
}

QLayout* Pad::keyRow() {
  auto* row = new QHBoxLayout;
  row->setSpacing(0);
  addButton(row, "type", tr("Letters"), [this] { togglePalette(session_.script()); });
  addButton(row, "latin", "abc", [this] {
    togglePalette(english());
  })->setAccessibleName(tr("Latin letters"));
  addButton(row, "delete", tr("Clear"), [this] { writer_.clear(); });
  addButton(row, "copy", tr("Copy"), [this] { writer_.copy(); });
  for (const char* mark : {".", ",", "?", "!", "-"})
    addButton(row, QString("mark") + mark, mark, [this, mark] { writer_.send(mark); });
  addButton(row, "space", tr("Space"), [this] {
    writer_.send(" ");
  })->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
  const std::tuple<const char*, QString, Key> keys[] = {
      {"left", tr("Left"), Key::Left},
      {"up", tr("Up"), Key::Up},
      {"down", tr("Down"), Key::Down},
      {"right", tr("Right"), Key::Right},
      {"deleteWord", tr("Delete a word"), Key::DeleteWord}};
  for (const auto& [name, text, key] : keys)
    addButton(row, name, text, [this, pressed = key] {
      writer_.send({}, pressed);
    })->setAutoRepeat(key != Key::DeleteWord);
  addButton(row, "backspace", tr("Backspace"), [this] {
    writer_.send({}, Key::Backspace);
  })->setAutoRepeat(true);
  addButton(row, "enter", tr("Enter"), [this] { writer_.send({}, Key::Enter); });
  emphasise(*addButton(row, "send", tr("Send"), [this] { writer_.send(); }), Emphasis::Main);
  return row;
}

void Pad::togglePalette(const Script& script) {
  delete pages_->widget(1);
  palette_ = palette_ == &script ? nullptr : &script;
  if (palette_ == nullptr) return;
  pages_->setCurrentIndex(pages_->addWidget(paletteKeys(script, [this](const QString& text) {
    guard_->unlessPalm([this, text] { writer_.send(text.toStdString()); });
  })));
}

void Pad::showSpace(bool space, bool guessed) {
  space_->defaultAction()->setChecked(space);
  space_->defaultAction()->setText(space ? tr("Space first") : tr("No space first"));
  space_->setVisible(guessed);
}

void Pad::nextScript() {
  const std::vector<const Script*>& scripts = Script::all();
  const auto next = std::ranges::find(scripts, &session_.script()) + 1;
  settings_.reading = {{.script = next != scripts.end() ? *next : scripts.front(),
                        .english = settings_.reading.engine.english}};
  applySettings();
  if (palette_ != nullptr && palette_ != &english()) togglePalette(session_.script());
}

void Pad::applySettings() {
  learner_.learnsFromCorrections = settings_.learns;
  writer_.setUp();
  Settings look = settings_;
  look.ruling = 120;
  look.labelsAllWords = true;
  canvas_->apply(look);
  bar_->setLeftHanded(settings_.leftHanded);
  script_->defaultAction()->setText(toQt(session_.script().ownName()));
  frame_->place();
  settings_.save();
}

void Pad::showEvent(QShowEvent* /*event*/) { writer_.lookAtTarget(); }

void Pad::closeEvent(QCloseEvent* /*event*/) { emit closed(); }

}  // namespace olai::ui
