#include "ui/session/session.h"

#include <QTimer>

#include "core/document/gestures.h"
#include "core/engine/engine.h"
#include "core/formats/profile_file.h"

namespace olai::ui {

Session::Session(Learner& learner, const ReadingSetup& setup, Kind kind)
    : learner_(learner),
      lessons_(learner, kind == Kind::Scratch),
      corrector_(*this, lessons_),
      setup_(setup),
      document_(*setup.engine.script),
      store_(document_, kind == Kind::Page),
      remarks_(document_),
      reading_(document_) {
  connect(&store_, &DocumentStore::failed, this, &Session::failed);
  connect(&learner, &Learner::changed, this, &Session::passProfile);
  connect(&remarks_, &Remarks::notice, this, &Session::notice);
  connect(&remarks_, &Remarks::illegible, this,
          [this] { reading_.submit(TurnJob{document_.ink()}, false); });
  connect(&reading_, &LiveReading::notice, this, &Session::notice);
  connect(&reading_, &LiveReading::engineFailed, this, &Session::engineFailed);
  connect(&reading_, &LiveReading::regrouped, this, &Session::followRegrouping);
  connect(&reading_, &LiveReading::startedAgain, this, [this] { emit changed({}); });
  connect(&reading_, &LiveReading::answered, this, &Session::receive);
  connect(&reading_, &LiveReading::reviewed, this, [this](const SharedWord& word) {
    emit changed({word});
    if (word->id == selected_) emit selectionChanged();
  });
  restartReading();
}

void Session::adopt(Document document, FileWatch file) {
  keepHand();
  document_ = std::move(document);
  firstOwnSerial_ = document_.nextSerial();
  store_.startOver(std::move(file));
  const bool sameScript = std::exchange(setup_.engine.script, &script()) == &script();
  // Word lists and some engines belong to one script.
  if (!sameScript) setup_ = {{.script = &script(), .english = setup_.engine.english}};
  lessons_.forget();
  remarks_.startOver();
  if (!sameScript || reading_.isBroken()) restartReading();
  reading_.startOver();
  select(0);
  emit setupChanged();
  emit changed({});
  emit adopted();
}

bool Session::save(const Path& path, bool replace) {
  if (!store_.save(path, replace)) return false;
  keepHand();
  emit setupChanged();
  return true;
}

void Session::setUp(const ReadingSetup& setup) {
  setup_ = setup;
  if (setup.engine.script != &script()) {
    document_.changeScript(*setup.engine.script);
    store_.followScript();
    lessons_.forget();
    remarks_.startOver();
  } else {
    document_.forgetReadings();
  }
  restartReading();
  emit setupChanged();
  emit changed({});
}

void Session::readAgain() {
  document_.forgetReadings();
  restartReading();
  emit changed({});
}

void Session::setLearnsUnasked(bool learns) {
  learnsUnasked_ = learns;
  reading_.setHand(learns ? LiveReading::Hand::Learnt : LiveReading::Hand::Judged);
}

void Session::keepHand() {
  // A profile of nothing but guesses has no owner yet.
  const bool isOwned =
      !std::ranges::all_of(learner_.profile(script()).written, &Profile::WordSample::guessed);
  if (!learnsUnasked_ || (isOwned && reading_.isProfilesHand() == false)) return;
  const Profile lesson = guessesOf(document_, firstOwnSerial_);
  if (!lesson.written.empty())
    learner_.update(script(), [&](Profile& profile) { profile.learn(lesson); });
}

bool Session::isInUsersHand(const Word& word) const {
  return reading_.isProfilesHand().value_or(word.serials.front() >= firstOwnSerial_ ||
                                            !path().empty());
}

void Session::passProfile() {
  reading_.setProfile(learner_.profile(script()), usualProfilePath(script()));
}

void Session::restartReading() {
  reading_.setUp(setup_);
  passProfile();
}

void Session::receive(const Job& job) {
  if (const auto* aligned = std::get_if<AlignJob>(&job)) {
    if (document_.find(aligned->word->id)) corrector_.learnTypedLetters(*aligned);
  } else if (const auto* inspection = std::get_if<InspectJob>(&job)) {
    if (document_.find(inspection->word->id)) emit inspected(inspection->word, inspection->answer);
  } else if (const auto* completing = std::get_if<CompleteJob>(&job)) {
    if (completing->word != selected_ || !writing_) return;
    completions_ = completing->answer;
    emit completionsChanged();
  } else if (const auto* turning = std::get_if<TurnJob>(&job);
             turning != nullptr && turning->answer != 0) {
    emit liesAtAnAngle(turning->answer);
  }
}

void Session::followRegrouping(const Regrouping& regrouping, const Change& change) {
  if (!change.empty()) store_.record(change);
  std::vector<SharedWord> touched = change.removed;
  std::vector<SharedWord> present = change.added;
  for (const Regrouping::Entry& entry : regrouping.words) {
    if (entry.kept) present.push_back(entry.kept);
    if (entry.kept && entry.readings) touched.push_back(entry.kept);
  }
  // The selection stays with the stroke that was written last, or else with its own.
  const auto replaced = std::ranges::find(change.removed, selected_, &Word::id);
  if (writing_ || replaced != change.removed.end()) {
    const std::uint64_t serial =
        writing_ ? document_.nextSerial() - 1 : (*replaced)->serials.front();
    for (const SharedWord& word : present) {
      if (std::ranges::count(word->serials, serial) > 0) selected_ = word->id;
    }
  }
  touched.insert(touched.end(), change.added.begin(), change.added.end());
  remarks_.onEdit(change);
  if (!change.added.empty() && !setup_.digitsOnly && setup_.lexicon.empty())
    remarks_.onReading(writing_ ? selected_ : 0);
  if (!touched.empty()) emit changed(touched);
  emit selectionChanged();

  const WordReading* reading =
      writing_ && selectedWord() && isSettled() ? document_.chosen(*selectedWord()) : nullptr;
  if (reading == nullptr || reading->symbols.empty()) return;
  // The candidates are painted first, which matters where both threads share a core.
  QTimer::singleShot(kAfterPaintMs, this,
                     [this, word = selected_, start = symbolsOf(script(), *reading)] {
                       if (document_.find(word) && isSettled())
                         reading_.submit(CompleteJob{word, start}, false);
                     });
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
  // The selection follows the edit; the symbol stays only while the ink is the same. A new stroke
  // leaves the word in hand as it is until both have been read.
  const auto old = std::ranges::find(change.removed, selected_, &Word::id);
  if (old == change.removed.end() || change.added.empty() ||
      change.added.front()->serials != (*old)->serials)
    symbol_.reset();
  if (!change.added.empty() && !writing_) selected_ = change.added.front()->id;
  std::vector<SharedWord> touched = change.removed;
  touched.insert(touched.end(), change.added.begin(), change.added.end());
  reading_.follow(change);
  emit changed(touched);
  emit selectionChanged();
}

Change Session::edit(const std::function<Change(Document&)>& action) {
  writing_ = false;
  completions_.clear();
  Change change = action(document_);
  remarks_.onEdit(change);
  follow(change);
  return change;
}

void Session::write(Stroke stroke, double rightEdge) {
  const PenStep step = applyPen(document_, std::move(stroke), rightEdge);
  writing_ = step.meaning == PenMeaning::Ink;
  if (!writing_) completions_.clear();
  remarks_.onEdit(step.change);
  follow(step.change);
}

void Session::undo() {
  if (!dropStrokeInHand || !dropStrokeInHand()) lessons_.follow(script(), edit(&Document::undo));
}

void Session::redo() { lessons_.follow(script(), edit(&Document::redo)); }

Session::Moment Session::now() const {
  return {document_.stepsDone(), document_.stepsKnown(), selected_};
}

void Session::goBackTo(const Moment& moment) {
  while (document_.stepsDone() > moment.stepsDone) lessons_.follow(script(), edit(&Document::undo));
  while (document_.stepsDone() < moment.stepsDone && document_.canRedo()) redo();
  if (document_.stepsKnown() != moment.stepsKnown) document_.forgetRedo();
  if (selected_ != moment.selected) select(moment.selected);
  emit selectionChanged();
}

void Session::inspect() {
  if (const SharedWord word = selectedWord()) reading_.submit(InspectJob{word}, false);
}

}  // namespace olai::ui
