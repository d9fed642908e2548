#include "ui/correcting/word_inquiry.h"

#include <utility>

#include "core/base/text.h"
#include "core/document/proofreading.h"
#include "core/script/beginning.h"
#include "core/script/letters.h"

namespace olai::ui {

WordInquiry::WordInquiry(Session& session) : session_(session) {
  connect(&session, &Session::selectionChanged, this, &WordInquiry::followSelection);
  connect(&session, &Session::changed, this, &WordInquiry::followSelection);
  connect(&session.reading(), &LiveReading::answered, this, &WordInquiry::receive);
  connect(&session, &Session::setupChanged, this, [this] {
    word_.reset();
    followSelection();
  });
}

void WordInquiry::setActive(bool active) {
  isActive_ = active;
  followSelection();
}

void WordInquiry::followSelection() {
  SharedWord word = isActive_ ? session_.selectedWord() : nullptr;
  if (word && (word->drawing || session_.page().chosen(*word) == nullptr)) word.reset();
  const std::string text = word ? session_.page().textOf(*word) : "";
  // Learning may read it otherwise meanwhile, but what the user has begun to mend stays.
  const bool isReadAnew = std::exchange(present_, text) != text && !wrong_ && clues_ == Clues();
  if (std::exchange(word_, word) == word && !isReadAnew) return;
  proposals_.clear();
  awaited_ = {};
  if (word_) proposals_ = {{text}};
  fix({}, {});
}

std::vector<std::string> WordInquiry::letters() const {
  return lettersOf(proposals_.empty() ? "" : proposals_.front().text);
}

std::string WordInquiry::lettersFrom(std::size_t first, std::size_t end) const {
  const std::vector<std::string> all = letters();
  std::string text;
  for (std::size_t i = first; i < std::min(end, all.size()); ++i) text += all[i];
  return text;
}

void WordInquiry::ask(ProposeJob::Wanted wanted, const Clues& clues, const std::string& after) {
  if (word_ && !session_.reading().isBroken()) {
    const std::uint64_t number = awaited_.at(wanted != ProposeJob::Wanted::Words) = newStamp();
    session_.reading().submit(
        ProposeJob{word_->id, wordToCorrect(session_.page(), *word_), clues, wanted, after, number},
        true);
  }
  emit changed();
}

void WordInquiry::fix(const std::string& letters, std::string spelt, bool endsThere) {
  clues_ = {letters};
  spelt_ = std::move(spelt);
  endsThere_ = endsThere;
  wrong_.reset();
  standIns_.clear();
  awaited_[1] = 0;
  emit cluesCleared();
  ask(ProposeJob::Wanted::Words, clues_);
}

void WordInquiry::tapLetter(std::size_t index) {
  wrong_ = wrong_ == index ? std::nullopt : std::optional(index);
  isInserting_ = false;
  standIns_.clear();
  awaited_ = {};
  clues_ = {lettersFrom(0, wrong_.value_or(0))};
  emit cluesCleared();
  if (!wrong_) return emit changed();
  ask(ProposeJob::Wanted::LettersInstead, clues_, lettersFrom(index, index + 1));
}

void WordInquiry::putLetter(const std::string& letter) {
  if (!wrong_) return;
  const std::string start = lettersFrom(0, *wrong_) + letter;
  fix(isInserting_ ? start + lettersFrom(*wrong_, *wrong_ + 1) : start,
      start + lettersFrom(*wrong_ + (isInserting_ || letter == " " ? 0 : 1), -1));
}

void WordInquiry::dropLetter() {
  if (!wrong_) return;
  const std::string start = lettersFrom(0, *wrong_);
  const std::string next = lettersFrom(*wrong_ + 1, *wrong_ + 2);
  fix(start + next, start + lettersFrom(*wrong_ + 1, -1), next.empty());
}

void WordInquiry::askWhatIsMissing() {
  if (!wrong_) return;
  isInserting_ = true;
  ask(ProposeJob::Wanted::LettersMissing, {lettersFrom(0, *wrong_)}, lettersFrom(*wrong_, -1));
}

void WordInquiry::setTyped(const std::string& typed) {
  clues_ = {clues_.fixed, withSignsInOrder(printable(typed))};
  const bool isBySound = isLatinWord(typed) && &session_.script() != &english();
  spelt_ = typed.empty() || isBySound ? "" : nfc(clues_.fixed + clues_.typed);
  wrong_.reset();
  standIns_.clear();
  // Whole words before a space are as good as fixed.
  const std::size_t end = clues_.typed.rfind(' ') + 1;
  ask(ProposeJob::Wanted::Words,
      {clues_.fixed + clues_.typed.substr(0, end), clues_.typed.substr(end)});
}

void WordInquiry::setSecondInk(Ink ink) {
  clues_ = {.again = std::move(ink)};
  spelt_.clear();
  wrong_.reset();
  standIns_.clear();
  ask(ProposeJob::Wanted::Words, clues_);
}

void WordInquiry::receive(const Job& job) {
  const auto* answered = std::get_if<ProposeJob>(&job);
  if (answered == nullptr) return;
  const bool isOfLetters = answered->wanted != ProposeJob::Wanted::Words;
  if (answered->number != awaited_.at(isOfLetters)) return;
  awaited_.at(isOfLetters) = 0;
  (isOfLetters ? standIns_ : proposals_) = answered->answer;
  if (isOfLetters) return emit changed();

  const auto putAt = [&](std::size_t place, const std::string& text) {
    std::erase_if(proposals_, [&](const Proposal& other) { return other == Proposal{text}; });
    proposals_.insert(proposals_.begin() + std::min<std::ptrdiff_t>(place, std::ssize(proposals_)),
                      {text});
  };
  if (clues_ == Clues() && spelt_.empty()) {
    // The page's own readings have had a second opinion.
    const std::vector<WordReading> shown = session_.candidates();
    if (answered->answer.empty()) {
      for (const WordReading& reading : shown) proposals_.push_back({reading.text});
    }
    putAt(0, session_.page().textOf(*word_));
  } else if (const std::string spelt = trimmedOfBlanks(spelt_); !spelt.empty()) {
    // The ink would only bring back the last letter that the user has just dropped.
    const bool endsThere = endsThere_ && clues_.typed.empty();
    if (endsThere || std::ranges::count(proposals_, Proposal{spelt}) == 0)
      putAt(endsThere ? 0 : Proposer::kWords - 1, spelt);
  }
  proposals_.resize(std::min(proposals_.size(), Proposer::kWords));
  emit changed();
}

void WordInquiry::choose(const Proposal& proposal) {
  if (!word_ || session_.selectedWord() != word_) return;
  // Correcting replaces the list that it may be in.
  const Proposal own = proposal;
  session_.corrector().type(own.text, own.takesNext);
  emit chosen();
}

void WordInquiry::confirm() {
  if (!proposals_.empty()) choose(proposals_.front());
}

void WordInquiry::takeTyped() {
  if (clues_.typed.empty()) return confirm();
  if (!spelt_.empty()) return choose({spelt_});
  if (!isWaiting())
    choose(proposals_.empty() ? Proposal{clues_.fixed + clues_.typed} : proposals_.front());
}

}  // namespace olai::ui
