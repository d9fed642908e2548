#include "core/evaluation/page_evaluation.h"
#include "core/formats/read_ink.h"
#include "tests/support.h"

namespace olai::test {
namespace {

/// The shipped networks have learnt from these pages, so this is a floor against faults, and no
/// figure.
double percentOfWordsRead(const Script& script, bool live) {
  std::vector<LabelledPage> pages;
  for (const auto& entry :
       std::filesystem::directory_iterator(corpusPath("data/" + script.name() + "/pages"))) {
    if (const Path& ink = entry.path(); ink.extension() == ".inkml" && labelsBeside(ink))
      pages.push_back(labelledPage(readInk(ink), ink, labelsBeside(ink).value()));
  }
  std::ranges::sort(pages, {}, &LabelledPage::name);
  // Stroke by stroke, a few take as long as all of them at once.
  if (live) pages.resize(2);
  EvaluationSettings settings;
  settings.live = live;
  Evaluation result;
  std::vector<Sample> misread;
  evaluatePages(recognizerFor(script), pages, settings, result, misread);
  return result.words.percent();
}

TEST(RealPages, StayAboveTheirFloor) {
  SKIP_WITHOUT_CORPUS("data/tamil/pages");
  SKIP_WITHOUT_CORPUS("data/kannada/pages");
  for (const bool live : {false, true}) {
    EXPECT_GT(percentOfWordsRead(tamil(), live), 88) << live;
    EXPECT_GT(percentOfWordsRead(kannada(), live), 90) << live;
  }
}

}  // namespace
}  // namespace olai::test
