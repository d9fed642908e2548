#include "ui/session/session.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/document/lesson.h"
#include "core/formats/document_file.h"
#include "core/formats/profile_file.h"
#include "ui/common/qt_text.h"

namespace olai::ui {

Path recoveryFolder() { return userFolder("XDG_STATE_HOME", ".local/state") / "recovery"; }

Session::Session(Learner& learner, const ReadingSetup& setup, QObject* parent)
    : QObject(parent),
      learner_(learner),
      lessons_(learner),
      setup_(setup),
      document_(*setup.engine.script),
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
                  emit engineFailed(toQt(message));
                  runSettledActions();
                },
                Qt::QueuedConnection);
          }) {
  connect(&learner, &Learner::changed, this,
          [this] { worker_.setProfile(learner_.profile(script())); });
  restartReading();
}

Session::~Session() {
  if (journal_ && !document_.isModified()) journal_->discard();
}

void Session::adopt(Document document, Path path) {
  discardChanges();
  document_ = std::move(document);
  path_ = std::move(path);
  setup_.engine.script = &script();
  if (document_.isModified()) journal({});
  restartReading();
  select(0);
  emit setupChanged();
  emit changed({});
  emit adopted();
}

void Session::save(const Path& path) {
  saveDocument(document_, path);
  path_ = path;
  document_.markSaved();
  try {
    if (journal_) journal_->recordSaved(path);
  } catch (const Error&) {
    // Everything is in the file now, and the next change starts a new journal.
    discardChanges();
  }
  emit setupChanged();
}

void Session::discardChanges() {
  if (journal_) journal_->discard();
  journal_.reset();
}

void Session::journal(const Change& change) {
  try {
    if (journal_) {
      journal_->record(change);
    } else {
      journal_.emplace(recoveryFolder(), document_, path_);
    }
    journalWarned_ = false;
  } catch (const Error& error) {
    if (!std::exchange(journalWarned_, true)) {
      emit failed(tr("Your writing cannot be kept safe against a crash. Save it soon.") + "\n\n" +
                  error.what());
    }
  }
}

void Session::setUp(const ReadingSetup& setup) {
  setup_ = setup;
  if (setup.engine.script != &script())
    return adopt(document_.inScript(*setup.engine.script), path_);
  document_.forgetReadings();
  restartReading();
  emit setupChanged();
  emit changed({});
}

void Session::restartReading() {
  setupNumber_ = worker_.setUp(setup_);
  worker_.setProfile(learner_.profile(script()));
  broken_ = false;
  waiting_.clear();
  requestReadings(false);
}

void Session::requestReadings(bool urgent) {
  for (const std::vector<SharedWord>& line : document_.lines()) {
    for (std::size_t i = 0; i < line.size(); ++i) {
      if (document_.readings(line[i]->id) != nullptr || !waiting_.insert(line[i]->id).second)
        continue;
      worker_.submit({line[i], i > 0 ? document_.textOf(*line[i - 1]) : "",
                      i > 0 ? line[i - 1]->place.unit : kUsualLetterHeight},
                     urgent);
    }
  }
  runSettledActions();
}

void Session::receive(const Worker::Answer& answer) {
  const SharedWord& word = answer.job.word;
  if (answer.setup != setupNumber_ || !document_.find(word->id)) return;
  broken_ = false;
  if (answer.job.inspect) return emit inspected(word, answer.inspection);
  if (!answer.job.knownText.empty()) return learnTypedLetters(answer);
  waiting_.erase(word->id);
  document_.setReadings(word->id, answer.readings);
  emit changed({word});
  if (word->id == selected_) emit selectionChanged();
  runSettledActions();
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
  journal(change);
  for (const SharedWord& word : change.removed) {
    if (waiting_.erase(word->id) > 0) worker_.cancel(word->id);
  }
  // The selection follows the edit; the symbol stays only while the ink is the same.
  const auto old = std::find_if(change.removed.begin(), change.removed.end(),
                                [&](const auto& word) { return word->id == selected_; });
  if (old == change.removed.end() || change.added.empty() ||
      change.added.front()->serials != (*old)->serials)
    symbol_.reset();
  if (!change.added.empty()) selected_ = change.added.front()->id;
  std::vector<SharedWord> touched = change.removed;
  touched.insert(touched.end(), change.added.begin(), change.added.end());
  requestReadings(change.added.size() <= 2);
  emit changed(touched);
  emit selectionChanged();
}

Change Session::edit(const std::function<Change(Document&)>& action) {
  writing_ = false;
  Change change = action(document_);
  follow(change);
  return change;
}

void Session::write(Stroke stroke) {
  const Selection scratched = strokesScratched(document_, stroke);
  edit([&](Document& document) {
    return scratched.empty() ? addStroke(document, std::move(stroke), kUsualLetterHeight)
                             : eraseStrokes(document, scratched);
  });
  writing_ = true;
}

void Session::undo() { lessons_.follow(script(), edit(&Document::undo)); }
void Session::redo() { lessons_.follow(script(), edit(&Document::redo)); }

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
  if (answer.readings.empty() || before == nullptr ||
      !isPlausibleLabel(*before, answer.readings.front()))
    return;
  Profile letters = lessonFrom(script(), word.ink, before, answer.readings.front());
  letters.words.clear();
  lessons_.extend(script(), word.id, letters);
}

void Session::pin(Symbol form) {
  const std::optional<std::size_t> symbol = selectedSymbol();
  if (!symbol) return;
  const SharedWord word = selectedWord();
  Profile lesson = lessons_.of(word->id);
  lesson.words.clear();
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
