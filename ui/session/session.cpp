#include "ui/session/session.h"

#include <QTimer>
#include <algorithm>
#include <utility>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/document/lesson.h"
#include "core/document/stems.h"
#include "core/engine/reader.h"
#include "core/formats/profile_file.h"
#include "core/formats/read_pages.h"
#include "ui/common/qt_text.h"

namespace olai::ui {

Session::Session(Learner& learner, const ReadingSetup& setup, Kind kind)
    : learner_(learner),
      lessons_(learner, kind == Kind::Scratch),
      setup_(setup),
      document_(*setup.engine.script),
      store_(document_, kind == Kind::Page),
      worker_(
          [this](Worker::Answer answer) {
            QMetaObject::invokeMethod(
                this, [this, answer = std::move(answer)] { receive(answer); },
                Qt::QueuedConnection);
          },
          [this](const std::string& message) {
            QMetaObject::invokeMethod(
                this,
                [this, message] {
                  broken_ = true;
                  tidying_ = false;
                  emit engineFailed(toQt(message));
                  tidyNext();
                },
                Qt::QueuedConnection);
          }) {
  connect(&store_, &DocumentStore::failed, this, &Session::failed);
  connect(&learner, &Learner::changed, this,
          [this] { worker_.setProfile(learner_.profile(script()), usualProfilePath(script())); });
  restartReading();
}

void Session::adopt(Document document, FileWatch file) {
  document_ = std::move(document);
  store_.startOver(std::move(file));
  const bool sameScript = std::exchange(setup_.engine.script, &script()) == &script();
  // Word lists and some engines belong to one script.
  if (!sameScript) setup_ = {{.script = &script(), .english = setup_.engine.english}};
  scriptWarning_ = ScriptWarning::None;
  tidying_ = false;
  sameScript && !broken_ ? tidyNext() : restartReading();
  select(0);
  emit setupChanged();
  emit changed({});
  emit adopted();
}

bool Session::save(const Path& path, bool replace) {
  if (!store_.save(path, replace)) return false;
  emit setupChanged();
  return true;
}

void Session::setUp(const ReadingSetup& setup) {
  setup_ = setup;
  if (setup.engine.script != &script()) {
    document_.changeScript(*setup.engine.script);
    store_.startOver(store_.file());
    lessons_.forget();
    scriptWarning_ = ScriptWarning::None;
  } else {
    document_.forgetReadings();
  }
  restartReading();
  emit setupChanged();
  emit changed({});
}

void Session::restartReading() {
  setupNumber_ = worker_.setUp(setup_);
  worker_.setProfile(learner_.profile(script()), usualProfilePath(script()));
  broken_ = tidying_ = false;
  tidyNext();
}

void Session::tidyNext() {
  // One place at a time, since each changes the words that the next would start from.
  while (!tidying_) {
    std::optional<Surroundings> around = surroundingsToTidy(document_);
    if (!around) return runSettledActions();
    around->previousWord = previousWord_;
    if (broken_) {
      LineReader byGaps(nullptr, {});
      adoptRegrouping(regroup(*around, byGaps));
    } else {
      tidying_ = true;
      worker_.submit({.around = std::move(around)}, true);
    }
  }
}

void Session::receive(const Worker::Answer& answer) {
  if (answer.setup != setupNumber_) return;
  if (!answer.notes.empty()) emit notice(toQt(join(answer.notes, "; ")));
  if (answer.job.around) {
    tidying_ = false;
    adoptRegrouping(answer.regrouping);
    return tidyNext();
  }
  const SharedWord& word = answer.job.word;
  if (!document_.find(word->id)) return;
  if (answer.job.inspect) return emit inspected(word, answer.inspection);
  if (!answer.job.knownText.empty()) return learnTypedLetters(answer);
  if (word->id != selected_ || !writing_) return;
  completions_ = answer.completions;
  emit completionsChanged();
}

void Session::adoptRegrouping(const Regrouping& regrouping) {
  const SharedWord selected = selectedWord();
  const std::optional<Change> change = olai::adopt(document_, regrouping);
  if (!change) return;
  if (!change->empty()) store_.record(*change);
  std::vector<SharedWord> touched = change->removed;
  std::vector<SharedWord> present = change->added;
  for (const Regrouping::Entry& entry : regrouping.words) {
    if (entry.kept) present.push_back(entry.kept);
    if (entry.kept && entry.readings) touched.push_back(entry.kept);
  }
  // The selection stays with the stroke that was written last, or else with its own.
  const std::uint64_t serial = writing_   ? document_.nextSerial() - 1
                               : selected ? selected->serials.front()
                                          : 0;
  for (const SharedWord& word : present) {
    if ((writing_ || selected) && std::ranges::count(word->serials, serial) > 0)
      selected_ = word->id;
  }
  touched.insert(touched.end(), change->added.begin(), change->added.end());
  noticeLostCorrections(*change);
  noticeScript(*change);
  if (!touched.empty()) emit changed(touched);
  emit selectionChanged();
  const WordReading* reading =
      writing_ && selectedWord() && isSettled() ? document_.chosen(*selectedWord()) : nullptr;
  if (reading == nullptr || reading->symbols.empty()) return;
  // The candidates are painted first, which matters where both threads share a core.
  QTimer::singleShot(kAfterPaintMs, this,
                     [this, word = selectedWord(), start = symbolsOf(script(), *reading)] {
                       if (document_.find(word->id) && isSettled())
                         worker_.submit({.word = word, .start = start}, false);
                     });
}

void Session::noticeLostCorrections(const Change& change) {
  for (const SharedWord& old : change.removed) {
    const WordReading* correction = old->correction ? &*old->correction
                                    : old->stem     ? &old->stem->correction
                                                    : nullptr;
    for (const SharedWord& word : change.added) {
      const bool heir =
          std::ranges::find_first_of(word->serials, old->serials) != word->serials.end();
      const bool lost = word->loose ? !word->correction && !word->stem
                                    : hasLostItsStem(*word, document_.textOf(*word));
      if (correction != nullptr && heir && lost)
        return emit notice(
            tr("The ink has changed, so your correction %1 was dropped. Undo brings it back.")
                .arg(toQt(correction->text)));
    }
  }
}

void Session::noticeScript(const Change& change) {
  constexpr std::size_t kWordsJudged = 8;
  constexpr std::size_t kLeastWordsJudged = 2;
  constexpr std::size_t kLeastWordsToCallIllegible = 5;
  if (scriptWarning_ == ScriptWarning::Named || change.added.empty() || setup_.digitsOnly ||
      !setup_.lexicon.empty())
    return;
  ScriptCheck check;
  std::size_t judged = 0;
  // The newest words, apart from the one that is still being written.
  for (auto word = document_.words().rbegin();
       word != document_.words().rend() && judged < kWordsJudged; ++word) {
    const WordReading* reading = document_.chosen(*word->second);
    if (reading == nullptr || (writing_ && word->first == selected_)) continue;
    check.add(*reading);
    ++judged;
  }
  if (const Script* other = judged >= kLeastWordsJudged ? check.likelierScript() : nullptr) {
    scriptWarning_ = ScriptWarning::Named;
    emit notice(
        tr("This looks like %1. Choose it in the Reading menu.").arg(toQt(other->ownName())));
  } else if (judged >= kLeastWordsToCallIllegible && check.isIllegible() &&
             scriptWarning_ == ScriptWarning::None) {
    scriptWarning_ = ScriptWarning::Illegible;
    emit notice(tr("Little of this is legible. It may be in a script that Olai does not know."));
  }
}

void Session::whenSettled(std::function<void()> action) {
  settledActions_.push_back(std::move(action));
  runSettledActions();
}

void Session::runSettledActions() {
  if (!isSettled()) return;
  for (const std::function<void()>& action : std::exchange(settledActions_, {})) action();
}

std::optional<std::size_t> Session::selectedSymbol() const {
  const SharedWord word = selectedWord();
  const WordReading* reading = word ? document_.chosen(*word) : nullptr;
  return reading != nullptr && symbol_ && *symbol_ < reading->symbols.size() ? symbol_
                                                                             : std::nullopt;
}

void Session::select(WordId word, std::optional<std::size_t> symbol) {
  selected_ = word;
  symbol_ = symbol;
  writing_ = false;
  completions_.clear();
  emit selectionChanged();
}

void Session::selectNeighbour(bool forward, bool doubtfulOnly) {
  std::vector<SharedWord> words;
  for (const std::vector<SharedWord>& line : document_.lines())
    words.insert(words.end(), line.begin(), line.end());
  if (!forward) std::reverse(words.begin(), words.end());
  const auto current = std::find(words.begin(), words.end(), selectedWord());
  if (current != words.end()) std::rotate(words.begin(), current + 1, words.end());
  const auto next = std::find_if(words.begin(), words.end(), [&](const SharedWord& word) {
    return !doubtfulOnly || document_.isDoubtful(*word);
  });
  if (next != words.end()) select((*next)->id);
}

std::vector<WordReading> Session::candidates() const {
  constexpr std::size_t kShown = 5;
  const SharedWord word = selectedWord();
  if (!word) return {};
  const std::vector<WordReading>* readings = document_.readings(word->id);
  std::vector<WordReading> shown = readings != nullptr ? *readings : std::vector<WordReading>();
  shown.resize(std::min(shown.size(), kShown));
  const auto isChosen = [&](const WordReading& reading) {
    return reading.text == word->correction->text;
  };
  if (word->correction && std::none_of(shown.begin(), shown.end(), isChosen)) {
    shown.resize(std::min(shown.size(), kShown - 1));
    shown.push_back(*word->correction);
  }
  return shown;
}

void Session::follow(const Change& change) {
  if (change.empty()) return;
  store_.record(change);
  for (const SharedWord& word : change.removed) worker_.cancel(word->id);
  // The selection follows the edit; the symbol stays only while the ink is the same. A new stroke
  // leaves the word in hand as it is until both have been read.
  const auto old = std::ranges::find(change.removed, selected_, &Word::id);
  if (old == change.removed.end() || change.added.empty() ||
      change.added.front()->serials != (*old)->serials)
    symbol_.reset();
  if (!change.added.empty() && !writing_) selected_ = change.added.front()->id;
  std::vector<SharedWord> touched = change.removed;
  touched.insert(touched.end(), change.added.begin(), change.added.end());
  tidyNext();
  emit changed(touched);
  emit selectionChanged();
}

Change Session::edit(const std::function<Change(Document&)>& action) {
  writing_ = false;
  completions_.clear();
  Change change = action(document_);
  noticeLostCorrections(change);
  follow(change);
  return change;
}

void Session::write(Stroke stroke, double rightEdge) {
  const PenStep step = applyPen(document_, std::move(stroke), rightEdge);
  writing_ = step.meaning == PenMeaning::Ink;
  if (!writing_) completions_.clear();
  noticeLostCorrections(step.change);
  follow(step.change);
}

void Session::undo() {
  if (!dropStrokeInHand || !dropStrokeInHand()) lessons_.follow(script(), edit(&Document::undo));
}

void Session::redo() { lessons_.follow(script(), edit(&Document::redo)); }

void Session::takeBackTo(std::size_t steps) {
  if (document_.stepsDone() <= steps) return;
  while (document_.stepsDone() > steps) lessons_.follow(script(), edit(&Document::undo));
  document_.forgetRedo();
  emit selectionChanged();
}

bool Session::complete(std::size_t completion) {
  const SharedWord word = selectedWord();
  if (!word || completion >= completions_.size()) return false;
  // The ink is only the word's start, and teaches nothing.
  const WordReading whole{completions_[completion]};
  lessons_.record(script(),
                  edit([&](Document& document) { return correct(document, word->id, whole); }),
                  lessonFrom(script(), word->ink, nullptr, whole));
  return true;
}

const WordReading* Session::engineReading(const Word& word) const {
  const std::vector<WordReading>* readings = document_.readings(word.id);
  return readings != nullptr && !readings->empty() ? &readings->front() : nullptr;
}

void Session::choose(std::size_t candidate) {
  const std::vector<WordReading> shown = candidates();
  if (candidate >= shown.size()) return;
  const SharedWord word = selectedWord();
  if (word->correction && word->correction->text == shown[candidate].text) return;
  Profile lesson = lessonFrom(script(), word->ink, engineReading(*word), shown[candidate]);
  if (!shown[candidate].symbols.empty())
    lesson.written = lessonFrom(script(), {shown[candidate].text, word->ink}).written;
  for (const Pin& pin : word->pins) {
    if (pin.form) lesson.learn(lessonFrom(script(), word->ink, pin.parts, *pin.form));
  }
  lessons_.record(script(), edit([&](Document& document) {
                    return correct(document, word->id, shown[candidate]);
                  }),
                  lesson);
}

void Session::type(const std::string& text) {
  const SharedWord word = selectedWord();
  const WordReading typed{nfc(printable(trim(text)))};
  if (!word || typed.text.empty()) return;
  const std::vector<WordReading> shown = candidates();
  const auto same = std::find_if(shown.begin(), shown.end(), [&](const WordReading& reading) {
    return reading.text == typed.text;
  });
  if (same != shown.end()) return choose(same - shown.begin());
  const Change change =
      edit([&](Document& document) { return correct(document, word->id, typed); });
  lessons_.record(script(), change, lessonFrom(script(), word->ink, nullptr, typed));
  worker_.submit({.word = change.added.front(), .knownText = typed.text}, true);
}

void Session::learnTypedLetters(const Worker::Answer& answer) {
  const Word& word = *answer.job.word;
  const WordReading* before = engineReading(word);
  // Typing may also mend a word that was miswritten, and then the ink shows nothing of the text.
  // The word network makes that check for itself when it learns.
  Profile letters{script().name()};
  if (!answer.readings.empty() && before != nullptr &&
      isPlausibleLabel(*before, answer.readings.front()))
    letters = lessonFrom(script(), word.ink, before, answer.readings.front());
  letters.written = lessonFrom(script(), {answer.job.knownText, word.ink}).written;
  letters.words.clear();
  lessons_.extend(script(), word.id, letters);
}

void Session::pin(Symbol form) {
  const std::optional<std::size_t> symbol = selectedSymbol();
  if (!symbol) return;
  const SharedWord word = selectedWord();
  Profile lesson = lessons_.of(word->id);
  lesson.words.clear();
  lesson.written.clear();
  lesson.learn(
      lessonFrom(script(), word->ink, document_.chosen(*word)->symbols[*symbol].parts, form));
  lessons_.record(script(), edit([&](Document& document) {
                    return pinSymbol(document, word->id, *symbol, form);
                  }),
                  lesson);
}

void Session::inspect() {
  if (const SharedWord word = selectedWord())
    worker_.submit({.word = word, .inspect = true}, false);
}

}  // namespace olai::ui
