#include "core/document/teaching.h"

#include "core/base/text.h"
#include "core/document/lesson.h"
#include "core/engine/hand_training.h"
#include "core/page/align_page.h"

namespace olai {

Taught teach(const std::string& prompt, const Ink& ink, const Recognizer& recognizer) {
  const Script& script = recognizer.script();
  Taught taught{prompt, {script.name()}};
  if (ink.empty()) return taught;
  if (script.find(prompt) && !isAllLatin(script)) {
    taught.lesson.letters = {{prompt, ink}};
    return taught;
  }
  std::string_view rest = prompt;
  for (std::string_view word; !(word = takeToken(rest)).empty();) taught.missed.emplace_back(word);
  const bool isOneWord = taught.missed.size() == 1;
  for (const Profile::WordSample& word :
       isOneWord ? std::vector<Profile::WordSample>{{taught.missed.front(), ink}}
                 : alignPage(ink, prompt, recognizer)) {
    const Profile lesson = lessonFrom(script, word);
    if (lesson.written.empty() || !canLearn(*recognizer.wordEngine(), lesson.written.front()))
      continue;
    taught.lesson.learn(lesson);
    const auto found = std::ranges::find(taught.missed, cleanWord(word.text), cleanWord);
    if (found != taught.missed.end()) taught.missed.erase(found);
  }
  // A passage's words are ours, not the user's own.
  if (!isOneWord) taught.lesson.words.clear();
  return taught;
}

std::vector<Rereading> readBack(const Profile& lesson, const Recognizer& recognizer,
                                const PersonalLayer& before, const PersonalLayer& after) {
  const auto bestOf = [](const std::vector<WordReading>& readings) {
    return readings.empty() ? std::string() : readings.front().text;
  };
  std::vector<Rereading> all;
  for (const Profile::LetterSample& letter : lesson.letters)
    all.push_back({letter.form,
                   bestOf(recognizer.recognizeSymbol(letter.ink, {.personal = &before})),
                   bestOf(recognizer.recognizeSymbol(letter.ink, {.personal = &after}))});
  for (const Profile::WordSample& word : lesson.written) {
    const auto readWith = [&](const PersonalLayer& layer) {
      return bestOf(
          recognizer.recognize(word.ink, {.letterHeight = word.letterHeight, .personal = &layer}));
    };
    all.push_back({word.text, readWith(before), readWith(after)});
  }
  return all;
}

}  // namespace olai
