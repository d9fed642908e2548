#include "core/evaluation/folds.h"

#include "core/evaluation/word_matching.h"
#include "core/formats/read_ink.h"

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

}  // namespace olai
