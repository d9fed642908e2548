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

bool copyByQt(const std::string& text) {
  copiedData() = new QMimeData;
  copiedData()->setText(toQt(text));
  QApplication::clipboard()->setMimeData(copiedData());
  return QApplication::clipboard()->text() == toQt(text);
}

QString routeInPlainWords(const Courier::Receipt& receipt) {
  if (receipt.status == Courier::Status::NoRoute) return PadWriter::tr("By the clipboard");
  return receipt.byKeys ? PadWriter::tr("As key presses") : PadWriter::tr("As text");
}

QString explanationOf(Courier::Status status) {
  switch (status) {
    case Courier::Status::NoTarget:
      return PadWriter::tr(
          "No program is waiting for text, so it stays here. Click where it should go, then tap "
          "Send.");
    case Courier::Status::Elsewhere:
      return PadWriter::tr(
          "The cursor has moved since you began, so the text stays here. Tap Send to put it where "
          "the cursor is now.");
    case Courier::Status::OutOfReach:
      return PadWriter::tr(
          "Olai cannot reach a text field, so the text stays here. If the cursor is in one, tap "
          "Copy and paste it.");
    case Courier::Status::Secret:
      return PadWriter::tr(
          "This may be a password, so it goes only to the field that you wrote it for. Click there "
          "and tap Send, or tap Clear.");
    case Courier::Status::NotCopied:
      return PadWriter::tr(
          "The clipboard did not take the text, so it stays here. Under Wayland, Olai needs the "
          "package wl-clipboard to copy.");
    case Courier::Status::Grabbed:
      return PadWriter::tr("A menu is open or the screen is locked, so the text stays here.");
    case Courier::Status::KeyHeld:
      return PadWriter::tr(
          "A key such as Shift or Ctrl is held, so the text stays here. Let go, then tap Send.");
    case Courier::Status::OwnPage:
      return PadWriter::tr(
          "Olai's own page takes no typing, so the text stays here. Click in another program, then "
          "tap Send.");
    case Courier::Status::NeedsDigits:
      return PadWriter::tr("This field takes only digits.");
    case Courier::Status::Failed:
      return PadWriter::tr("The input method has gone or does not answer, so the text stays here.");
    case Courier::Status::NoRoute:
      return PadWriter::tr("This desktop lets Olai press no keys.");
    default:
      return {};
  }
}

}  // namespace

bool clipboardHoldsPadText() { return copiedData() && QApplication::clipboard()->ownsClipboard(); }

PadWriter::PadWriter(Session& session, Learner& learner, const Settings& settings, Sender& sender)
    : session_(session), learner_(learner), settings_(settings), sender_(sender) {
  pause_.setSingleShot(true);
  connect(&pause_, &QTimer::timeout, this,
          [this] { session_.reading().whenDone([this] { sendWhatIsSure(Cause::Pause); }); });
  connect(&sender, &Sender::cursorMayHaveMoved, this, [this] {
    offer({});
    sent_.reset();
    previousWord_.clear();
    showNextWords();
  });
  // Someone who is picking at a symbol has not finished.
  connect(&session, &Session::selectionChanged, this, [this] {
    if (session_.selectedSymbol()) pause_.stop();
  });
}

void PadWriter::penDown() {
  penIsDown_ = true;
  pause_.stop();
  if (!session_.page().words().empty()) return;
  emit status({});
  emit nextWords({});
  sender_.run(&Courier::look, [this](const Courier::Receipt& receipt) {
    writtenFor_ = receipt.place;
    isHeldBack_ = false;
    follow(receipt);
  });
}

void PadWriter::penUp() {
  penIsDown_ = false;
  if (wipeIsDue_) QTimer::singleShot(0, this, &PadWriter::wipeIfDue);
  if (settings_.padPause > 0 && !session_.selectedSymbol()) pause_.start(settings_.padPause);
}

void PadWriter::lookAtTarget() {
  sender_.run(&Courier::look, [this](const Courier::Receipt& receipt) { follow(receipt); });
}

void PadWriter::setUp() {
  sender_.setTrustsAnyField(settings_.padLearnsAnywhere);
  ReadingSetup setup = settings_.reading;
  if (wantsDigits_) setup = {{.script = setup.engine.script}, {}, true};
  if (setup != session_.setup()) session_.setUp(setup);
}

void PadWriter::setSpaceBefore(bool space) { chosenSpace_ = space; }

void PadWriter::follow(const Courier::Receipt& receipt) {
  emit routeChanged(routeInPlainWords(receipt), toQt(receipt.route));
  emit spaceChanged(chosenSpace_.value_or(receipt.spaceFollows),
                    chosenSpace_ || receipt.spaceIsGuess);
  session_.reading().setPreviousWord(previousWord_ = receipt.previousWord);
  showNextWords();
  if (std::exchange(wantsDigits_, receipt.field.kind == Field::Kind::Digits) !=
      (receipt.field.kind == Field::Kind::Digits))
    setUp();
}

void PadWriter::showNextWords() {
  constexpr std::size_t kNextWords = 3;
  nextWords_.clear();
  if (!penIsDown_ && session_.page().words().empty() && !previousWord_.empty())
    nextWords_ = Learner::phrases().after(previousWord_, kNextWords);
  QStringList texts;
  for (const std::string& word : nextWords_) texts << toQt(word);
  emit nextWords(texts);
}

PadWriter::Words PadWriter::writing() const {
  Words words;
  for (const Words& line : session_.page().lines())
    words.insert(words.end(), line.begin(), line.end());
  return words;
}

std::string PadWriter::textOf(const Words& words) const {
  std::vector<std::string> texts;
  for (const SharedWord& word : words)
    texts.push_back(spelt(session_.page().textOf(*word), session_.script(), settings_.text));
  return std::string(trim(asPlainText(join(texts, " "))));
}

void PadWriter::readLoneMark() {
  const NotePage& document = session_.page();
  if (!sent_ || document.words().size() != 1 || document.words().begin()->second->correction)
    return;
  if (const std::optional<std::string> mark = sent_->markOf(document.bounds()))
    session_.edit(
        [&](NotePage& page) { return correct(page, page.words().begin()->first, {*mark}); });
}

void PadWriter::sendWhatIsSure(Cause cause) {
  if (penIsDown_ || pause_.isActive()) return;
  readLoneMark();
  Words words = writing();
  const auto doubt = std::ranges::find_if(
      words, [&](const SharedWord& word) { return session_.page().isDoubtful(*word); });
  const SharedWord doubtful = doubt != words.end() ? *doubt : nullptr;
  words.erase(doubt, words.end());
  if (!textOf(words).empty() && !(isHeldBack_ && cause == Cause::Pause)) dispatch(words, {}, cause);
  if (!doubtful) return;
  session_.select(doubtful->id);
  emit status(tr("Not sure. Tap the right word."));
}

void PadWriter::confirm() {
  pause_.stop();
  session_.reading().whenDone([this] { sendWhatIsSure(Cause::Tap); });
}

void PadWriter::send(const std::string& mark, std::optional<Key> key) {
  pause_.stop();
  const bool hasWriting = !session_.page().words().empty();
  if (key == Key::Backspace && hasWriting) return session_.undo();
  if (key == Key::DeleteWord && hasWriting) return clear();
  session_.reading().whenDone([this, mark, key] {
    readLoneMark();
    dispatch(writing(), {.mark = mark, .key = key}, Cause::Tap);
  });
}

void PadWriter::sendNextWord(std::size_t index) {
  if (index < nextWords_.size()) deliver({.parcel = {nextWords_[index]}});
}

void PadWriter::dispatch(const Words& words, Courier::Parcel parcel, Cause cause) {
  parcel.text = textOf(words);
  if (parcel.text.empty() && parcel.mark.empty() && !parcel.key) return;
  const NotePage& document = session_.page();
  const bool isAll = words.size() == writing().size();
  Delivery delivery{.parcel = parcel, .lesson = {session_.script().name()}};
  Selection taken;
  for (const auto& [id, word] : document.words()) {
    if (!isAll && std::ranges::count(words, word) == 0) continue;
    taken.merge(wholeWord(*word));
    delivery.lesson.learn(session_.corrector().lessonOf(id));
  }
  if (!parcel.text.empty()) {
    delivery.parcel.writtenFor = writtenFor_;
    // Writing that began with nowhere to go may go wherever a tap sends it.
    delivery.parcel.goesAnywhere =
        cause == Cause::Tap && (isHeldBack_ || writtenFor_.field.empty());
    delivery.parcel.space =
        sent_ && sent_->isContinuedBy(words.front()->place.box) ? false : chosenSpace_;
  }
  if (!parcel.text.empty() && parcel.mark.empty() && !parcel.key && isAll) {
    const SharedWord& word = words.back();
    const std::string text = document.textOf(*word);
    session_.select(word->id);
    LastWord last{word, session_.candidates(), 0, session_.corrector().lessonOf(word->id)};
    last.current =
        std::ranges::find(last.readings, text, &WordReading::text) - last.readings.begin();
    if (last.current < last.readings.size()) delivery.last = std::move(last);
    const bool isMark = sent_ && sent_->markOf(word->place.box);
    delivery.sent =
        isMark ? sent_ : SentInk(word->place, session_.script().toSymbols(text + "்").has_value());
  }
  // The writing leaves the pad at once, so that nothing can send it a second time.
  delivery.taken = session_.edit([&](NotePage& page) { return eraseStrokes(page, taken); });
  cause == Cause::Copy ? toClipboard(delivery, tr("The text is on the clipboard."))
                       : deliver(delivery);
}

void PadWriter::deliver(const Delivery& delivery) {
  ++sending_;
  sender_.run([parcel = delivery.parcel](Courier& courier) { return courier.send(parcel); },
              [this, delivery](const Courier::Receipt& receipt) {
                --sending_;
                onArrival(delivery, receipt);
              });
}

void PadWriter::toClipboard(const Delivery& delivery, const QString& message) {
  if (delivery.parcel.writtenFor && delivery.parcel.writtenFor->isSecret) {
    emit status(explanationOf(Courier::Status::Secret));
    return settle(delivery, false);
  }
  const std::string text = delivery.parcel.text + delivery.parcel.mark;
  ++sending_;
  sender_.run([text](const Courier& courier) { return courier.copy(text); },
              [this, delivery, text, message](const Courier::Receipt& receipt) {
                --sending_;
                const bool copied = receipt.status == Courier::Status::NoRoute
                                        ? copyByQt(text)
                                        : receipt.status == Courier::Status::Copied;
                emit status(copied ? message : explanationOf(Courier::Status::NotCopied));
                settle(delivery, copied);
                offer({});
              });
}

void PadWriter::onArrival(const Delivery& delivery, const Courier::Receipt& receipt) {
  const Courier::Parcel& parcel = delivery.parcel;
  if (receipt.status == Courier::Status::NoRoute && !parcel.text.empty()) {
    follow(receipt);
    return toClipboard(
        delivery,
        tr("This desktop lets Olai type nowhere, so the text is on the clipboard. Paste it."));
  }
  if (receipt.status != Courier::Status::Done || session_.page().words().empty())
    emit status(explanationOf(receipt.status));
  const bool mayKeep =
      receipt.textArrived && receipt.place.mayBeKept &&
      (!parcel.writtenFor || parcel.writtenFor->mayBeKept || parcel.writtenFor->field.empty());
  if (mayKeep) {
    learn({}, delivery.lesson);
    if (learner_.learnsFromCorrections && parcel.space != false)
      learner_.changePhrases(
          [&](Phrases& phrases) { phrases.learn(receipt.wordBefore, parcel.text); });
  }
  // What is left of a password stays one, wherever a key has taken the focus.
  if (receipt.textArrived && !writtenFor_.isSecret) writtenFor_ = receipt.place;
  if (receipt.textArrived) sent_ = delivery.sent;
  settle(delivery, receipt.textArrived);
  offer(receipt.status == Courier::Status::Done && mayKeep && receipt.canBeReplaced ? delivery.last
                                                                                    : std::nullopt);
  follow(receipt);
}

void PadWriter::settle(const Delivery& delivery, bool hasLeft) {
  isHeldBack_ = !hasLeft;
  if (hasLeft) {
    chosenSpace_.reset();
    wipeIsDue_ = true;
  } else {
    session_.edit([&](NotePage& page) {
      page.apply(delivery.taken.reversed());
      return delivery.taken.reversed();
    });
  }
  wipeIfDue();
}

void PadWriter::wipeIfDue() {
  // A new page would drop the stroke in hand, and what is on its way may yet come back.
  if (penIsDown_ || sending_ > 0 || !std::exchange(wipeIsDue_, false)) return;
  NotePage rest(session_.script());
  const SharedWord selected = session_.selectedWord();
  WordId stillSelected = 0;
  for (const auto& [id, word] : session_.page().words()) {
    const WordId kept = rest.restore(*word)->id;
    if (const auto* readings = session_.page().readings(id)) rest.setReadings(kept, *readings);
    if (word == selected || !selected) stillSelected = kept;
  }
  rest.arrange();
  session_.adopt(std::move(rest), {});
  session_.select(stillSelected);
}

void PadWriter::replaceLast(std::size_t reading) {
  if (!last_ || reading >= last_->readings.size() || reading == last_->current) return;
  LastWord next = *last_;
  next.current = reading;
  next.lesson =
      lessonFrom(session_.script(), next.word->ink, &next.readings.front(), next.readings[reading]);
  next.lesson.written =
      lessonFrom(session_.script(), {next.readings[reading].text, next.word->ink}).written;
  const auto shown = [&](const LastWord& word) {
    return asPlainText(spelt(word.readings[word.current].text, session_.script(), settings_.text));
  };
  const LastWord before = *last_;
  offer({});
  sender_.run([old = shown(before),
               word = shown(next)](Courier& courier) { return courier.replace(old, word); },
              [this, before, next](const Courier::Receipt& receipt) {
                if (receipt.status != Courier::Status::Done) {
                  return emit status(
                      receipt.status == Courier::Status::Moved
                          ? tr("The cursor has moved, so the word was left as it is.")
                          : tr("This program's text cannot be changed safely. Use Backspace."));
                }
                learn(before.lesson, next.lesson);
                offer(next);
              });
}

void PadWriter::learn(const Profile& unlearnt, const Profile& lesson) {
  if (!learner_.learnsFromCorrections ||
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

void PadWriter::copy() {
  pause_.stop();
  session_.reading().whenDone([this] { dispatch(writing(), {}, Cause::Copy); });
}

void PadWriter::clear() {
  pause_.stop();
  session_.adopt(NotePage(session_.script()), {});
  emit status({});
}

}  // namespace olai::ui
