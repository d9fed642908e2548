#include "ui/correcting/proof_walk.h"

#include <utility>

#include "core/base/error.h"

namespace olai::ui {
namespace {

/// A note with more pages is looked through only once the user sets out to check it.
constexpr std::size_t kMostPagesSurveyedUnasked = 30;
constexpr std::size_t kPagesSurveyedAtOnce = 8;

ProofSheet proofOfSheet(const Sheet& sheet) {
  try {
    return ProofSheet(*sheet.page());
  } catch (const Error&) {
    // A damaged page says so when it is opened.
    return ProofSheet(NotePage(tamil()));
  }
}

}  // namespace

ProofWalk::ProofWalk(Session& session) : session_(session) {
  connect(&session, &Session::selectionChanged, this, &ProofWalk::notePlace);
  connect(&session, &Session::adopted, this, [this] { hasStarted_ = false; });
  connect(&session, &Session::pageShown, this, [this] { place_.reset(); });
  for (const auto signal : {&Session::pageShown, &Session::pagesChanged})
    connect(&session, signal, this, &ProofWalk::survey);
  connect(&session.otherPages(), &OtherPages::read, this, &ProofWalk::survey);
  connect(&session.reading(), &LiveReading::done, this, &ProofWalk::countChanged);
}

void ProofWalk::notePlace() {
  const SharedWord word = session_.selectedWord();
  if (session_.isWriting()) place_.reset();
  if (!word || session_.isWriting()) return;
  const std::vector<SharedWord> words = wordsInOrder(session_.page());
  if (const auto found = std::ranges::find(words, word); found != words.end())
    place_ = found - words.begin();
}

const ProofSheet* ProofWalk::proofOf(const SharedSheet& sheet) const {
  const auto known = proofs_.find(sheet);
  return known != proofs_.end() ? &known->second : nullptr;
}

void ProofWalk::survey() {
  const Notebook& notebook = session_.notebook();
  emit countChanged();
  if (isSurveying_ || (!hasStarted_ && notebook.sheets().size() > kMostPagesSurveyedUnasked))
    return;
  std::erase_if(proofs_, [](const auto& entry) { return entry.first.expired(); });
  Notebook::Sheets unknown;
  for (const SharedSheet& sheet : notebook.sheets()) {
    if (sheet != notebook.sheet() && proofOf(sheet) == nullptr &&
        unknown.size() < kPagesSurveyedAtOnce)
      unknown.push_back(sheet);
  }
  if (unknown.empty()) return;
  isSurveying_ = true;
  session_.background().run(
      this, false,
      [unknown](Errands::Bench&) {
        std::vector<ProofSheet> proofs;
        for (const SharedSheet& sheet : unknown) proofs.push_back(proofOfSheet(*sheet));
        return proofs;
      },
      [this, unknown](const std::optional<std::vector<ProofSheet>>& proofs) {
        isSurveying_ = false;
        if (!proofs) return;
        for (std::size_t i = 0; i < unknown.size(); ++i) proofs_.emplace(unknown[i], (*proofs)[i]);
        survey();
      });
}

template <typename Count>
std::size_t ProofWalk::sumOf(const Count& count) const {
  std::size_t sum = count(ProofSheet(session_.page()));
  for (const SharedSheet& sheet : session_.notebook().sheets()) {
    if (const ProofSheet* proof = proofOf(sheet);
        proof != nullptr && sheet != session_.notebook().sheet())
      sum += count(*proof);
  }
  return sum;
}

std::size_t ProofWalk::wordsToCheck() const {
  return sumOf([](const ProofSheet& proof) { return proof.doubts(); });
}

std::size_t ProofWalk::wordsLike(const std::string& misread) const {
  return sumOf([&](const ProofSheet& proof) { return proof.countOf(misread); });
}

bool ProofWalk::next() { return step(true); }
bool ProofWalk::back() { return step(false); }

bool ProofWalk::step(bool forward) {
  if (!std::exchange(hasStarted_, true)) survey();
  const auto selectAmong = [&](std::size_t first, std::size_t end) {
    std::vector<SharedWord> words = wordsInOrder(session_.page());
    words.resize(std::min(end, words.size()));
    words.erase(words.begin(), words.begin() + std::min<std::ptrdiff_t>(first, std::ssize(words)));
    if (!forward) std::ranges::reverse(words);
    const auto stop = std::ranges::find_if(words, [&](const SharedWord& word) {
      return session_.page().isDoubtful(*word) || (!forward && word->correction);
    });
    if (stop != words.end()) session_.select((*stop)->id);
    return stop != words.end();
  };
  constexpr std::size_t kAll = -1;
  // The word after a deleted one has taken its place.
  const std::size_t after = !place_ ? 0 : *place_ + (session_.selectedWord() ? 1 : 0);
  if (forward ? selectAmong(after, kAll) : selectAmong(0, place_.value_or(kAll))) return true;
  const Notebook::Sheets sheets = session_.notebook().sheets();
  const std::size_t start = session_.notebook().pageNumber();
  for (std::size_t away = 1; away <= sheets.size(); ++away) {
    const std::size_t number = (start + (forward ? away : sheets.size() - away)) % sheets.size();
    const ProofSheet* known = proofOf(sheets[number]);
    const ProofSheet proof = known != nullptr ? *known : proofOfSheet(*sheets[number]);
    if (proof.doubts() == 0 && (forward || !proof.hasCorrections())) continue;
    session_.showPage(number);
    if (selectAmong(0, kAll)) return true;
  }
  return false;
}

void ProofWalk::correctWordsLike(const std::string& misread, const std::string& right) {
  const Notebook::Sheets sheets = session_.notebook().sheets();
  const std::size_t start = session_.notebook().pageNumber();
  const SharedWord selected = session_.selectedWord();
  const std::optional<std::size_t> place = place_;
  const std::size_t steps = session_.now().stepsDone;
  for (std::size_t number = 0; number < sheets.size(); ++number) {
    const ProofSheet* proof = proofOf(sheets[number]);
    if (number != start && (proof == nullptr || proof->countOf(misread) == 0)) continue;
    session_.showPage(number);
    session_.edit([&](NotePage& page) { return correctWordsReadAs(page, misread, right); });
  }
  session_.joinStepsAfter(steps);
  session_.showPage(start);
  const std::vector<SharedWord> words = wordsInOrder(session_.page());
  session_.select(selected && place && *place < words.size() ? words[*place]->id : 0);
  place_ = place;
}

}  // namespace olai::ui
