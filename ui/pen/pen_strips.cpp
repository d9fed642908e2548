#include "ui/pen/pen_strips.h"

#include <QAction>
#include <QVBoxLayout>

#include "ui/common/icons.h"
#include "ui/common/qt_text.h"
#include "ui/page/candidate_bar.h"
#include "ui/page/canvas.h"
#include "ui/pen/palm_guard.h"
#include "ui/window/exports.h"

namespace olai::ui {
namespace {

/// The writing takes the place of the field's selection, or else follows its text.
class PenStrip final : public QWidget {
 public:
  PenStrip(QLineEdit& field, const Session& note, Learner& learner, const Settings& settings)
      : field_(field), note_(note), learner_(learner), settings_(settings) {
    constexpr int kStripPixels = 100 + kFingerSize + 2 * kSpacing;
    setObjectName(field.objectName() + "Strip");
    setFixedHeight(kStripPixels);
    hide();
    connect(&field, &QLineEdit::textChanged, this, [this] {
      if (!isReporting_ && session_) startOver(session_->script());
    });
  }
  // They refer to the session, which as a member would otherwise go first.
  ~PenStrip() override {
    delete bar_;
    delete canvas_;
  }

 protected:
  void showEvent(QShowEvent* /*event*/) override {
    if (!session_) setUp();
    startOver(note_.script());
  }

 private:
  /// Only when it is wanted, since a session starts threads.
  void setUp() {
    session_ = std::make_unique<Session>(learner_, ReadingSetup{{.script = &note_.script()}},
                                         Session::Kind::Scratch);
    canvas_ = new Canvas(*session_);
    // The field keeps its selection.
    canvas_->setFocusProxy(&field_);
    canvas_->setFrameShape(QFrame::StyledPanel);
    canvas_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    canvas_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    canvas_->setHint(PenStrips::tr("Write here."));
    const auto* guard = window()->findChild<PalmGuard*>(QString(), Qt::FindDirectChildrenOnly);
    canvas_->guardWith(guard != nullptr ? *guard : *new PalmGuard(window()));
    bar_ = new CandidateBar(*session_);
    bar_->showOnlyWords();
    auto* clear = new QAction(drawnIcon("delete"), PenStrips::tr("Clear"), this);
    connect(clear, &QAction::triggered, &field_, &QLineEdit::clear);
    script_ = new QAction(this);
    connect(script_, &QAction::triggered, this, [this] {
      const std::vector<const Script*>& all = Script::all();
      const auto next = std::ranges::find(all, &session_->script()) + 1;
      session_->setUp({{.script = next != all.end() ? *next : all.front()}});
    });
    connect(session_.get(), &Session::setupChanged, this,
            [this] { script_->setText(toQt(session_->script().ownName())); });
    for (QAction* action : {script_, clear}) bar_->addCommand(action);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(canvas_, 1);
    column->addWidget(bar_);
    connect(canvas_, &Canvas::penDown, this, [this] {
      if (!around_) around_ = aroundSelection();
    });
    connect(session_.get(), &Session::selectionChanged, this, [this] { report(); });
  }

  std::pair<QString, QString> aroundSelection() const {
    const QString text = field_.text();
    if (field_.hasSelectedText())
      return {text.left(field_.selectionStart()), text.mid(field_.selectionEnd())};
    return {text.isEmpty() || text.endsWith(' ') ? text : text + ' ', {}};
  }

  void startOver(const Script& script) {
    around_.reset();
    session_->adopt(NotePage(script), {});
    canvas_->apply(settings_);
  }

  void report() {
    if (!around_ || !session_->isSettled()) return;
    const QString read =
        plainTextOf({writtenTextOf(session_->page())}, {}).remove(QChar(0x25cc)).simplified();
    isReporting_ = true;
    field_.setText(around_->first + read + around_->second);
    isReporting_ = false;
  }

  QLineEdit& field_;
  const Session& note_;
  Learner& learner_;
  const Settings& settings_;
  std::unique_ptr<Session> session_;
  Canvas* canvas_ = nullptr;
  CandidateBar* bar_ = nullptr;
  QAction* script_ = nullptr;
  /// What stays of the field's text; unset until the first stroke.
  std::optional<std::pair<QString, QString>> around_;
  bool isReporting_ = false;
};

}  // namespace

QWidget* PenStrips::stripFor(QLineEdit& field) {
  return new PenStrip(field, note_, learner_, settings_);
}

}  // namespace olai::ui
