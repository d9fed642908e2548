#include "core/engine/profile.h"

namespace olai {

void Profile::learnLetter(LetterSample sample) {
  std::erase_if(letters, [&](const LetterSample& known) { return known.ink == sample.ink; });
  const auto sameForm = [&](const LetterSample& known) { return known.form == sample.form; };
  if (static_cast<std::size_t>(std::count_if(letters.begin(), letters.end(), sameForm)) >=
      kMostSamplesOfAForm) {
    letters.erase(std::find_if(letters.begin(), letters.end(), sameForm));
  }
  letters.push_back(std::move(sample));
}

void Profile::learnWord(WordSample sample) {
  const auto same = std::ranges::find(written, sample.ink, &WordSample::ink);
  if (same != written.end() && sample.guessed && !same->guessed) return;
  if (same != written.end()) written.erase(same);
  if (written.size() >= kMostWrittenWords) {
    const auto guess = std::ranges::find(written, true, &WordSample::guessed);
    if (guess == written.end() && sample.guessed) return;
    written.erase(guess != written.end() ? guess : written.begin());
  }
  written.push_back(std::move(sample));
}

void Profile::learn(const Profile& lesson) {
  for (const WordSample& sample : lesson.written) learnWord(sample);
  for (const LetterSample& sample : lesson.letters) learnLetter(sample);
  for (const auto& [word, count] : lesson.words) words[word] += count;
}

void Profile::forget(const Profile& lesson) {
  for (const WordSample& sample : lesson.written) std::erase(written, sample);
  for (const LetterSample& sample : lesson.letters) std::erase(letters, sample);
  for (const auto& [word, count] : lesson.words) {
    if ((words[word] -= count) <= 0) words.erase(word);
  }
}

}  // namespace olai
