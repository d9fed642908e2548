#include "ui/session/corrector.h"

#include "core/base/text.h"
#include "core/document/lesson.h"
#include "core/script/letters.h"
#include "ui/common/qt_text.h"
#include "ui/session/session.h"

namespace olai::ui {

bool Corrector::complete(std::size_t completion) {
  const SharedWord word = session_.selectedWord();
  if (!word || completion >= session_.completions().size()) return false;
  // The ink is only the word's start, and teaches nothing.
  const WordReading whole{session_.completions()[completion]};
  record(session_.edit([&](NotePage& document) { return correct(document, word->id, whole); }),
         lessonFrom(session_.script(), word->ink, nullptr, whole));
  return true;
}

const WordReading* Corrector::engineReading(const Word& word) const {
  const std::vector<WordReading>* readings = session_.page().readings(word.id);
  return readings != nullptr && !readings->empty() ? &readings->front() : nullptr;
}

void Corrector::choose(std::size_t candidate) {
  const std::vector<WordReading> shown = session_.candidates();
  if (candidate >= shown.size()) return;
  const SharedWord word = session_.selectedWord();
  if (word->correction && word->correction->text == shown[candidate].text) return;
  Profile lesson = lessonFrom(session_.script(), word->ink, engineReading(*word), shown[candidate]);
  if (!shown[candidate].symbols.empty())
    lesson.written = lessonFrom(session_.script(), {shown[candidate].text, word->ink}).written;
  for (const Pin& pin : word->pins) {
    if (pin.form) lesson.learn(lessonFrom(session_.script(), word->ink, pin.parts, *pin.form));
  }
  record(session_.edit(
             [&](NotePage& document) { return correct(document, word->id, shown[candidate]); }),
         lesson);
}

void Corrector::type(const std::string& text, bool takesNext) {
  const SharedWord word = session_.selectedWord();
  const WordReading typed{withSignsInOrder(printable(trim(text)))};
  if (!word || typed.text.empty()) return;
  const std::vector<WordReading> shown = session_.candidates();
  const auto same = std::find_if(shown.begin(), shown.end(), [&](const WordReading& reading) {
    return reading.text == typed.text;
  });
  if (same != shown.end() && !takesNext) return choose(same - shown.begin());
  const Change change = session_.edit([&](NotePage& page) {
    const NotePage before = page;
    const Change joining = takesNext ? joinWordWithNext(page, word->id) : Change();
    correct(page, joining.empty() ? word->id : joining.added.front()->id, typed);
    return page.changeFrom(before);
  });
  if (const std::string letter = illFormedLetterOf(typed.text); !letter.empty())
    emit session_.notice(
        Session::tr("%1 is no letter: its sign cannot stand so. Undo takes it back.")
            .arg(standalone(toQt(letter))));
  record(change, lessonFrom(session_.script(), word->ink, nullptr, typed));
  session_.reading().submit(AlignJob{change.added.front(), typed.text}, true);
}

void Corrector::learnTypedLetters(const AlignJob& job) {
  const Word& word = *job.word;
  const WordReading* before = engineReading(word);
  // Typing may also mend a word that was miswritten, and then the ink shows nothing of the text.
  // The word network makes that check for itself when it learns.
  Profile letters{session_.script().name()};
  if (job.answer && before != nullptr && isPlausibleLabel(*before, *job.answer))
    letters = lessonFrom(session_.script(), word.ink, before, *job.answer);
  letters.written = lessonFrom(session_.script(), {job.text, word.ink}).written;
  letters.words.clear();
  if (session_.learning().isInUsersHand(word)) lessons_.extend(session_.script(), word.id, letters);
}

void Corrector::pin(Symbol form) {
  const std::optional<std::size_t> symbol = session_.selectedSymbol();
  if (!symbol) return;
  const SharedWord word = session_.selectedWord();
  Profile lesson = lessons_.of(word->id);
  lesson.words.clear();
  lesson.written.clear();
  lesson.learn(lessonFrom(session_.script(), word->ink,
                          session_.page().chosen(*word)->symbols[*symbol].parts, form));
  record(session_.edit(
             [&](NotePage& document) { return pinSymbol(document, word->id, *symbol, form); }),
         lesson);
}

void Corrector::record(const Change& correction, Profile lesson) {
  // Someone else's ink would spoil the profile, though the word is still worth knowing.
  if (!correction.empty() && !session_.learning().isInUsersHand(*correction.added.front())) {
    lesson.letters.clear();
    lesson.written.clear();
  }
  lessons_.record(session_.script(), correction, std::move(lesson));
  if (correction.removed.size() != 1 || correction.added.empty()) return;
  const Word& word = *correction.added.front();
  if (const WordReading* misread = engineReading(word); misread != nullptr && word.correction)
    emit session_.corrected(std::string(misread->text), word.correction->text);
}

}  // namespace olai::ui
