#include "ui/pad/pad_writer.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>
#include <QPointer>
#include <algorithm>
#include <utility>

#include "core/base/text.h"
#include "core/document/lesson.h"
#include "ui/common/qt_text.h"

namespace olai::ui {
namespace {

/// The clipboard deletes it when something else is copied.
QPointer<QMimeData>& copiedData() {
  static QPointer<QMimeData> data;
  return data;
}

}  // namespace

bool clipboardHoldsPadText() { return copiedData() && QApplication::clipboard()->ownsClipboard(); }

PadWriter::PadWriter(Session& session, Learner& learner, const Settings& settings, Sender& sender)
    : session_(session), learner_(learner), settings_(settings), sender_(sender) {
  pause_.setSingleShot(true);
  connect(&pause_, &QTimer::timeout, this,
          [this] { session_.whenSettled([this] { sendIfSure(); }); });
  connect(&sender, &Sender::cursorMayHaveMoved, this, [this] { offer({}); });
  // Someone who is picking at a symbol has not finished.
  connect(&session, &Session::selectionChanged, this, [this] {
    if (session_.selectedSymbol()) pause_.stop();
  });
}

void PadWriter::penDown() {
  penIsDown_ = true;
  pause_.stop();
  emit status({});
  if (session_.document().words().empty()) lookAtTarget();
}

void PadWriter::penUp() {
  penIsDown_ = false;
  if (settings_.padPause > 0 && !session_.selectedSymbol()) pause_.start(settings_.padPause);
}

void PadWriter::lookAtTarget() {
  sender_.run(&Courier::look, [this](const Courier::Receipt& receipt) { follow(receipt); });
}

void PadWriter::setUp() {
  ReadingSetup setup = settings_.reading;
  if (wantsDigits_) setup = {{.script = setup.engine.script}, {}, true};
  if (setup != session_.setup()) session_.setUp(setup);
}

void PadWriter::follow(const Courier::Receipt& receipt) {
  emit routeChanged(receipt.status == Courier::Status::NoRoute ? tr("Clipboard")
                                                               : toQt(receipt.route));
  session_.setPreviousWord(receipt.previousWord);
  if (std::exchange(wantsDigits_, receipt.field.kind == Field::Kind::Digits) !=
      (receipt.field.kind == Field::Kind::Digits))
    setUp();
}

std::string PadWriter::text() const {
  std::vector<std::string> lines;
  for (const TranscriptLine& line : session_.document().transcript().lines)
    lines.push_back(lineText(line, session_.script(), settings_.text));
  return std::string(trim(asPlainText(join(lines, " "))));
}

bool PadWriter::hasDoubts() const {
  const Document& document = session_.document();
  return std::ranges::any_of(document.words(), [&](const auto& entry) {
    return !entry.second->drawing && document.isDoubtful(*entry.second);
  });
}

void PadWriter::sendIfSure() {
  if (penIsDown_ || pause_.isActive() || text().empty()) return;
  if (!hasDoubts()) return dispatch({}, std::nullopt);
  if (const SharedWord word = session_.selectedWord();
      !word || !session_.document().isDoubtful(*word))
    session_.selectNeighbour(true, true);
  emit status(tr("Not sure. Tap the right word."));
}

void PadWriter::confirm() {
  pause_.stop();
  session_.whenSettled([this] { sendIfSure(); });
}

void PadWriter::send(const std::string& mark, std::optional<Key> key) {
  pause_.stop();
  if (key == Key::Backspace && !session_.document().words().empty()) return session_.undo();
  session_.whenSettled([this, mark, key] { dispatch(mark, key); });
}

Change PadWriter::takeWriting() {
  Selection all;
  for (const auto& entry : session_.document().words()) all.merge(wholeWord(*entry.second));
  return session_.edit([&](Document& document) { return eraseStrokes(document, all); });
}

void PadWriter::dispatch(const std::string& mark, std::optional<Key> key) {
  const Courier::Parcel parcel{text(), mark, key};
  if (parcel.text.empty() && mark.empty() && !key) return;
  const Document& document = session_.document();
  std::optional<LastWord> last;
  Profile lesson{session_.script().name()};
  for (const std::vector<SharedWord>& line : document.lines()) {
    for (const SharedWord& word : line) lesson.learn(session_.lessonOf(word->id));
  }
  if (!parcel.text.empty() && mark.empty() && !key) {
    const SharedWord word = document.lines().back().back();
    session_.select(word->id);
    last = {word, session_.candidates(), 0, session_.lessonOf(word->id)};
    last->current = std::ranges::find(last->readings, document.textOf(*word), &WordReading::text) -
                    last->readings.begin();
    if (last->current == last->readings.size()) last.reset();
  }
  // The writing leaves the pad at once, so that nothing can send it a second time.
  const Change taken = takeWriting();
  ++sending_;
  sender_.run(
      [parcel](Courier& courier) { return courier.send(parcel); },
      [this, parcel, taken, last, lesson](const Courier::Receipt& receipt) {
        --sending_;
        const bool copied = receipt.status == Courier::Status::NoRoute && !parcel.text.empty();
        if (copied)
          toClipboard(parcel.text + parcel.mark, tr("This desktop lets Olai type nowhere, so the "
                                                    "text is on the clipboard. Paste it."));
        if (receipt.textArrived || copied) {
          learn(receipt, {}, lesson);
          // Nothing that was sent can come back by undo, or stays in memory.
          if (session_.document().words().empty() && sending_ == 0)
            session_.adopt(Document(session_.script()), {});
        } else {
          session_.edit([&](Document& page) {
            page.apply(taken.reversed());
            return taken.reversed();
          });
        }
        offer(receipt.status == Courier::Status::Done && receipt.field.kind != Field::Kind::Password
                  ? last
                  : std::nullopt);
        follow(receipt);
        if (receipt.status == Courier::Status::Done) emit status({});
        if (receipt.status == Courier::Status::NoTarget)
          emit status(
              tr("No program is waiting for text, so it stays here. Click where it should go, then "
                 "tap Send."));
        if (receipt.status == Courier::Status::NeedsDigits)
          emit status(tr("This field takes only digits."));
        if (receipt.status == Courier::Status::Failed)
          emit status(tr("The input method has gone or does not answer, so the text stays here."));
        if (receipt.status == Courier::Status::NoRoute && !copied)
          emit status(tr("This desktop lets Olai press no keys."));
      });
}

void PadWriter::replaceLast(std::size_t reading) {
  if (!last_ || reading >= last_->readings.size() || reading == last_->current) return;
  LastWord next = *last_;
  next.current = reading;
  next.lesson =
      lessonFrom(session_.script(), next.word->ink, &next.readings.front(), next.readings[reading]);
  next.lesson.written =
      lessonFrom(session_.script(), {next.readings[reading].text, next.word->ink}).written;
  const auto textOf = [&](const LastWord& word) {
    return asPlainText(spelt(word.readings[word.current].text, session_.script(), settings_.text));
  };
  const LastWord before = *last_;
  offer({});
  sender_.run([old = textOf(before),
               word = textOf(next)](Courier& courier) { return courier.replace(old, word); },
              [this, before, next](const Courier::Receipt& receipt) {
                if (receipt.status != Courier::Status::Done) {
                  return emit status(
                      receipt.status == Courier::Status::Moved
                          ? tr("The cursor has moved, so the word was left as it is.")
                          : tr("This program's text cannot be changed safely. Use Backspace."));
                }
                learn(receipt, before.lesson, next.lesson);
                offer(next);
              });
}

void PadWriter::learn(const Courier::Receipt& receipt, const Profile& unlearnt,
                      const Profile& lesson) {
  const Field::Kind kind = receipt.field.kind;
  const bool safe =
      receipt.status == Courier::Status::NoRoute ||
      (kind == Field::Kind::Unknown ? settings_.padLearnsAnywhere : kind != Field::Kind::Password);
  if (!safe || !learner_.learnsFromCorrections ||
      (lesson.letters.empty() && lesson.words.empty() && lesson.written.empty()))
    return;
  learner_.update(Script::named(lesson.script), [&](Profile& profile) {
    profile.forget(unlearnt);
    profile.learn(lesson);
  });
}

void PadWriter::offer(std::optional<LastWord> last) {
  last_ = std::move(last);
  QStringList texts;
  for (std::size_t i = 0; last_ && i < last_->readings.size(); ++i)
    texts << toQt(last_->readings[i].text);
  emit replaceable(texts, last_ ? std::optional(last_->current) : std::nullopt);
}

void PadWriter::toClipboard(const std::string& text, const QString& message) {
  copiedData() = new QMimeData;
  copiedData()->setText(toQt(text));
  QApplication::clipboard()->setMimeData(copiedData());
  emit status(message);
}

void PadWriter::copy() {
  pause_.stop();
  session_.whenSettled([this] {
    if (text().empty()) return;
    toClipboard(text(), tr("The text is on the clipboard."));
    takeWriting();
  });
}

void PadWriter::clear() {
  pause_.stop();
  takeWriting();
  emit status({});
}

}  // namespace olai::ui
