#include "ui/session/session.h"

#include <QTimer>

#include "core/document/gestures.h"
#include "core/engine/engine.h"
#include "core/formats/page_file.h"
#include "core/formats/profile_file.h"
#include "ui/session/setups.h"

namespace olai::ui {

Session::Session(Learner& learner, const ReadingSetup& setup, Kind kind)
    : learner_(learner),
      lessons_(learner, kind == Kind::Scratch),
      corrector_(*this, lessons_),
      chosen_(setup),
      setup_(setup),
      notebook_(NotePage(*setup.engine.script)),
      store_(notebook_, kind == Kind::Page),
      remarks_(notebook_),
      reading_(notebook_),
      otherPages_(*this, learner),
      learning_(*this, learner) {
  connect(&background_, &Background::failed, this, &Session::failed);
  connect(&remarks_, &Remarks::looksLike, this, &Session::looksLike);
  connect(&store_, &DocumentStore::failed, this, &Session::failed);
  connect(&learner, &Learner::changed, this, &Session::passProfile);
  connect(&remarks_, &Remarks::notice, this, &Session::notice);
  connect(&remarks_, &Remarks::illegible, this, [this] {
    // The ink of a photo must stay on it.
    if (!page().photo()) reading_.submit(TurnJob{page().ink(), notebook_.sheet()->id()}, false);
  });
  connect(&reading_, &LiveReading::done, &remarks_, &Remarks::onRead);
  connect(&reading_, &LiveReading::notice, this, &Session::notice);
  connect(&reading_, &LiveReading::engineFailed, this, &Session::engineFailed);
  connect(&reading_, &LiveReading::regrouped, this, &Session::followRegrouping);
  connect(&reading_, &LiveReading::startedAgain, this, [this] { emit changed({}); });
  connect(&reading_, &LiveReading::answered, this, &Session::receive);
  connect(&reading_, &LiveReading::reviewed, this, [this](const SharedWord& word) {
    store_.record(false);
    emit changed({word});
    if (word->id == selected_) emit selectionChanged();
  });
  connect(&otherPages_, &OtherPages::read, this,
          [this](const SharedSheet& old, const SharedSheet& fresh, bool isReadAnew) {
            notebook_.revise(old, fresh);
            isReadAnew ? keepNewReadings() : store_.record(false);
            if (reading_.isDone()) learning_.offerIfGrown();
          });
  connect(&learning_, &NoteLearning::wordsChanged, this, [this] {
    keepNewReadings();
    emit changed({});
  });
  restartReading();
}

void Session::adopt(Notebook notebook, FileWatch file) {
  learning_.leaveNote();
  notebook_ = std::move(notebook);
  store_.startOver(std::move(file));
  lessons_.forget();
  otherPages_.startOver();
  learning_.startNote();
  startPage();
  emit pagesChanged();
  emit adopted();
  emit pageShown();
}

void Session::startPage() {
  learning_.startPage();
  const bool sameScript = setup_.engine.script == &script();
  const ReadingSetup own = setupFor(script(), chosen_);
  // The choice follows the page unless it holds something that belongs to its script.
  if (setupFor(*chosen_.engine.script, own) == chosen_) chosen_ = own;
  setup_ = own;
  if (otherPages_.takeOutdated(*notebook_.sheet()))
    notebook_.revise([](NotePage& open) { open.forgetReadings(); });
  remarks_.startOver();
  if (!sameScript || reading_.isBroken()) restartReading();
  reading_.startOver();
  if (otherPages_.takeReadWithOldHand(*notebook_.sheet())) reading_.reread();
  const auto& words = page().words();
  const bool isImport =
      !page().photo() && !notebook_.hasEdited(*notebook_.sheet()) && !page().lines().empty() &&
      std::ranges::all_of(
          words, [](const auto& entry) { return entry.second->loose || entry.second->drawing; });
  if (isImport) reading_.submit(TurnJob{page().ink(), notebook_.sheet()->id()}, true);
  select(0);
  emit setupChanged();
  emit changed({});
  otherPages_.goOn();
}

Change Session::navigate(const std::function<Change(Notebook&)>& action) {
  const auto pageIds = [this] {
    std::vector<std::string> ids;
    for (const SharedSheet& sheet : notebook_.sheets()) ids.push_back(sheet->id());
    return ids;
  };
  finishTyping();
  writing_ = false;
  completions_.clear();
  const std::vector<std::string> ids = pageIds();
  const SharedSheet left = notebook_.sheet();
  const SharedPage was = left->page();
  Change change;
  try {
    change = action(notebook_);
  } catch (const Error& error) {
    emit failed(error.what());
  }
  const bool hasLeft = notebook_.sheet()->id() != left->id();
  const bool isAnother = hasLeft || page().photo() != was->photo() || &script() != &was->script() ||
                         page().length() != was->length();
  if (hasLeft) leave(left);
  if (isAnother) startPage();
  remarks_.onEdit(change);
  if (ids != pageIds()) emit pagesChanged();
  if (isAnother) emit pageShown();
  follow(change, isAnother ? notebook_.sheet() : left);
  keepSafe();
  emit selectionChanged();
  return change;
}

void Session::leave(const SharedSheet& sheet) {
  if (notebook_.hasEdited(*sheet)) return;
  if (sheet->stored()) return sheet->shrink();
  background_.run(
      this, false, [sheet](Errands::Bench&) { return ensureStored(*sheet); },
      [sheet](const std::optional<StoredPage>&) { sheet->shrink(); });
}

void Session::keepSafe() {
  store_.record(true);
  emit edited();
}

void Session::keepNewReadings() {
  notebook_.markReadAnew();
  store_.record(false);
  emit edited();
}

void Session::setPendingEdit(std::function<void(NotePage&)> edit) {
  notebook_.setPendingEdit(std::move(edit));
  keepSafe();
}

void Session::editPages(const std::function<void(Notebook&)>& action) {
  navigate([&](Notebook& notebook) {
    action(notebook);
    return Change();
  });
}

void Session::showPage(std::size_t number) {
  if (number != notebook_.pageNumber() && number < notebook_.sheets().size())
    editPages([&](Notebook& notebook) { notebook.open(number); });
}

void Session::close() {
  learning_.leaveNote();
  isClosed_ = true;
  reading_.stop();
  background_.stop();
  store_.close();
}

void Session::setUp(const ReadingSetup& setup) {
  finishTyping();
  chosen_ = setup_ = setup;
  if (setup.engine.script != &script()) {
    notebook_.changeScript(*setup.engine.script);
    lessons_.forget();
    remarks_.startOver();
  } else {
    notebook_.revise([](NotePage& open) { open.forgetReadings(); });
    otherPages_.outdateSpecialReadings();
  }
  keepSafe();
  restartReading();
  otherPages_.goOn();
  emit setupChanged();
  emit changed({});
}

void Session::readAgain() {
  notebook_.revise([](NotePage& open) { open.forgetReadings(); });
  restartReading();
  emit changed({});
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
    if (page().find(aligned->word->id)) corrector_.learnTypedLetters(*aligned);
  } else if (const auto* inspection = std::get_if<InspectJob>(&job)) {
    if (page().find(inspection->word->id)) emit inspected(inspection->word, inspection->answer);
  } else if (const auto* completing = std::get_if<CompleteJob>(&job)) {
    if (completing->word != selected_ || !writing_) return;
    completions_ = completing->answer;
    emit completionsChanged();
  } else if (const auto* turning = std::get_if<TurnJob>(&job);
             turning != nullptr && turning->answer != 0 &&
             turning->page == notebook_.sheet()->id()) {
    emit liesAtAnAngle(turning->answer);
  }
}

void Session::followRegrouping(const Regrouping& regrouping, const Change& change) {
  // The journal has the stroke already, and its readings can wait until they are painted.
  writing_ ? QTimer::singleShot(kAfterPaintMs, this, [this] { store_.record(false); })
           : store_.record(false);
  std::vector<SharedWord> touched = change.removed;
  std::vector<SharedWord> present = change.added;
  for (const Regrouping::Entry& entry : regrouping.words) {
    if (entry.kept) present.push_back(entry.kept);
    if (entry.kept && entry.readings) touched.push_back(entry.kept);
  }
  // The selection stays with the stroke that was written last, or else with its own.
  const auto replaced = std::ranges::find(change.removed, selected_, &Word::id);
  if (writing_ || replaced != change.removed.end()) {
    const std::uint64_t serial = writing_ ? page().nextSerial() - 1 : (*replaced)->serials.front();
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
  otherPages_.goOn();

  const WordReading* reading =
      writing_ && selectedWord() && isSettled() ? page().chosen(*selectedWord()) : nullptr;
  if (reading == nullptr || reading->symbols.empty()) return;
  // The candidates are painted first, which matters where both threads share a core.
  QTimer::singleShot(kAfterPaintMs, this,
                     [this, word = selected_, start = symbolsOf(script(), *reading)] {
                       if (page().find(word) && isSettled())
                         reading_.submit(CompleteJob{word, start}, false);
                     });
}

void Session::follow(const Change& change, const SharedSheet& before) {
  if (change.empty() && before == notebook_.sheet()) return;
  // The selection follows the edit; the symbol stays only while the ink is the same. A new stroke
  // leaves the word in hand as it is until both have been read.
  const auto old = std::ranges::find(change.removed, selected_, &Word::id);
  if (old == change.removed.end() || change.added.empty() ||
      change.added.front()->serials != (*old)->serials)
    symbol_.reset();
  if (!change.added.empty() && !writing_ && !change.added.front()->isFigure())
    selected_ = change.added.front()->id;
  std::vector<SharedWord> touched = change.removed;
  touched.insert(touched.end(), change.added.begin(), change.added.end());
  reading_.follow(change);
  emit changed(touched);
  emit selectionChanged();
}

Change Session::edit(const std::function<Change(NotePage&)>& action) {
  writing_ = false;
  completions_.clear();
  const SharedSheet before = notebook_.sheet();
  Change change = notebook_.edit(action);
  keepSafe();
  remarks_.onEdit(change);
  follow(change, before);
  return change;
}

void Session::write(Stroke stroke, double rightEdge, const Brush& brush) {
  const SharedSheet before = notebook_.sheet();
  PenMeaning meaning{};
  const Change change = notebook_.edit([&](NotePage& page) {
    const PenStep step = applyPen(page, std::move(stroke), rightEdge, brush);
    meaning = step.meaning;
    return step.change;
  });
  writing_ = meaning == PenMeaning::Ink && brush.kind == Brush::Kind::Writing;
  if (!writing_) completions_.clear();
  keepSafe();
  remarks_.onEdit(change);
  follow(change, before);
}

void Session::retrace(Change (Notebook::*step)()) {
  finishTyping();
  std::size_t before = 0;
  // A damaged page stops it.
  do {
    before = notebook_.stepsDone();
    const Change change = navigate(step);
    lessons_.follow(script(), change);
  } while (notebook_.isMidway() && notebook_.stepsDone() != before);
}

void Session::undo() {
  if (!dropStrokeInHand || !dropStrokeInHand()) retrace(&Notebook::undo);
}

void Session::redo() { retrace(&Notebook::redo); }

Session::Moment Session::now() const {
  return {notebook_.stepsDone(), notebook_.stepsKnown(), selected_, notebook_.pageNumber()};
}

void Session::goBackTo(const Moment& moment) {
  while (notebook_.stepsDone() > moment.stepsDone) retrace(&Notebook::undo);
  while (notebook_.stepsDone() < moment.stepsDone && notebook_.canRedo()) redo();
  if (notebook_.stepsKnown() != moment.stepsKnown) notebook_.forgetRedo();
  showPage(moment.page);
  if (selected_ != moment.selected) select(moment.selected);
  emit selectionChanged();
}

void Session::inspect() {
  if (const SharedWord word = selectedWord()) reading_.submit(InspectJob{word}, false);
}

}  // namespace olai::ui
