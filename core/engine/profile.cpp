#include "core/engine/profile.h"

#include <algorithm>

#include "core/ink/ink_hash.h"

namespace olai {
namespace {

std::uint64_t placeOfSample(const Profile::WordSample& sample) { return hashOf(sample.ink); }

}  // namespace

void Profile::learnLetter(LetterSample sample) {
  std::erase_if(letters, [&](const LetterSample& known) { return known.ink == sample.ink; });
  const auto sameForm = [&](const LetterSample& known) { return known.form == sample.form; };
  if (static_cast<std::size_t>(std::count_if(letters.begin(), letters.end(), sameForm)) >=
      kMostSamplesOfAForm) {
    letters.erase(std::find_if(letters.begin(), letters.end(), sameForm));
  }
  const auto place = std::ranges::upper_bound(letters, sample.form, {}, &LetterSample::form);
  letters.insert(place, std::move(sample));
}

void Profile::learnWord(WordSample sample) {
  const auto same = std::ranges::find(written, sample.ink, &WordSample::ink);
  if (same != written.end() && sample.guessed && !same->guessed) return;
  if (same != written.end()) written.erase(same);
  if (written.size() >= kMostWrittenWords) {
    // Any one makes room, since their ages would tell their order. So old ones fade by degrees.
    const auto any = written.begin() + static_cast<std::ptrdiff_t>(
                                           mixHash(placeOfSample(sample), 1) % written.size());
    auto guess = std::ranges::find(any, written.end(), true, &WordSample::guessed);
    if (guess == written.end()) guess = std::ranges::find(written, true, &WordSample::guessed);
    if (guess == written.end() && sample.guessed) return;
    written.erase(guess != written.end() ? guess : any);
  }
  const auto place = std::ranges::upper_bound(written, placeOfSample(sample), {}, placeOfSample);
  written.insert(place, std::move(sample));
}

void Profile::forgetNote(const std::string& note) {
  std::erase_if(written,
                [&](const WordSample& sample) { return sample.guessed && sample.note == note; });
}

void Profile::forgetOrder() {
  std::ranges::stable_sort(letters, {}, &LetterSample::form);
  std::ranges::stable_sort(written, {}, placeOfSample);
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
