#include "core/evaluation/folds.h"

#include "core/evaluation/word_matching.h"
#include "core/formats/read_ink.h"
#include "core/ink/geometry.h"

namespace olai {

std::vector<Fold> foldsOf(const Script& script, const MeasureSettings& settings) {
  std::vector<Fold> folds;
  for (int number = 1;; ++number) {
    const Path folder = settings.folds / script.name() / std::to_string(number);
    if (number > 1 && !std::filesystem::exists(folder)) return folds;
    const std::string names = readFile(folder / "unseen-pages.txt");
    folds.push_back({Recognizer({.script = &script, .models = {folder / "words.olm"}}), {}});
    for (const std::string& name : wordsIn(names)) {
      const Path ink = settings.data / script.name() / "pages" / (name + ".inkml");
      folds.back().pages.push_back(
          labelledPage(readInk(ink), name, Path(ink).replace_extension(".txt")));
    }
  }
}

Rate wordsRight(const Recognizer& recognizer, const LabelledPage& page, const Context& context) {
  Evaluation result;
  std::vector<Sample> misses;
  evaluatePages(recognizer, {page}, {context}, result, misses);
  return result.words;
}

LabelledPage pageOfLines(std::span<const Sample> lines) {
  LabelledPage page{{}, {{}}, {}};
  for (const Sample& line : lines) {
    append(page.sheets[0].ink, line.ink);
    page.text += line.label + '\n';
  }
  page.sheets[0].traces = allIndices(page.sheets[0].ink.size());
  return page;
}

}  // namespace olai
