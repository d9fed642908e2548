// Times Olai beside Zinnia and libsvm's svm-predict on the same symbols, each as a whole program,
// and has Tesseract read the photos and the printed layouts.

#include <fmt/core.h>

#include <chrono>

#include "core/base/text.h"
#include "core/evaluation/layout_stocks.h"
#include "core/evaluation/page_evaluation.h"
#include "core/evaluation/word_matching.h"
#include "core/formats/read_ink.h"
#include "core/formats/unipen.h"
#include "core/import/folders.h"
#include "core/ink/preprocess.h"
#include "core/picture/picture_file.h"
#include "tests/support.h"

namespace olai::test {
namespace {

std::string zinniaLine(const Sample& sample) {
  constexpr double kSide = 1000;
  const Box box = boundsOf(sample.ink);
  const double scale = kSide / std::max(box.extent(), 1.0);
  std::string line = fmt::format("(character (value {}) (width {}) (height {}) (strokes ",
                                 sample.label, kSide, kSide);
  for (const Stroke& stroke : transformed(sample.ink, scale, scale, kSide / 2 - box.midX() * scale,
                                          kSide / 2 - box.midY() * scale)) {
    line += "(";
    for (const Point& point : stroke)
      line += fmt::format("({:.0f} {:.0f})", std::abs(point.x), std::abs(point.y));
    line += ")";
  }
  return line + "))\n";
}

std::string libsvmLine(const Sample& sample) {
  std::string line = std::to_string(symbolNamed(sample.label));
  int index = 0;
  for (const float value : concatenatedXy(concatenate(preprocessSymbol(sample.ink))))
    line += fmt::format(" {}:{:.4f}", ++index, value);
  return line + "\n";
}

void writeForAll(const std::string& name, const std::vector<Sample>& samples) {
  std::string zinnia;
  std::string libsvm;
  for (const Sample& sample : samples) {
    zinnia += zinniaLine(sample);
    libsvm += libsvmLine(sample);
  }
  writeFileAtomically(name + ".s", zinnia);
  writeFileAtomically(name + ".svm", libsvm);
  writeFileAtomically(name + ".unp", writeUnipen(fileOf(samples)));
}

/// The milliseconds that a command takes, and what it prints.
std::pair<double, std::string> timed(const std::string& command) {
  const auto start = std::chrono::steady_clock::now();
  CommandResult result = runCommand(command);
  if (result.status != 0) throw Error(command, result.err);
  return {
      std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count(),
      std::move(result.out)};
}

/// In `command`, $set stands for the name of the samples' files.
void report(const std::string& name, const std::string& command, const std::vector<Sample>& samples,
            bool numbered, int runs) {
  std::pair<double, std::string> all(1e9, "");
  for (int run = 0; run < runs; ++run)
    all = std::min(all, timed("set=test; taskset -c 0 " + command));
  const std::vector<std::string_view> answers = split(all.second, '\n');
  double right = 0;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    right += answers.at(i) ==
                     (numbered ? std::to_string(symbolNamed(samples[i].label)) : samples[i].label)
                 ? 1
                 : 0;
  }
  const auto count = static_cast<double>(samples.size());
  fmt::print("| {} | {:.1f}% | {:.2f} |\n", name, 100 * right / count, all.first / 1000);
}

void readPhotosWithTesseract() {
  fmt::print("\n| Photos | Words | Right by Tesseract |\n|---|---|---|\n");
  for (const auto& [script, language] : {std::pair("tamil", "tam"), {"kannada", "kan"}}) {
    Rate right;
    for (const Path& photo : writingFilesIn({corpusPath("data") / script / "photos"})) {
      const std::string text =
          timed("OMP_THREAD_LIMIT=1 tesseract " + shellWord(photo) + " - --psm 6 -l " + language)
              .second;
      const WordMatch match =
          matchWords(wordsIn(readFile(labelsBeside(photo).value())), wordsIn(nfc(text)));
      right.add({match.right, match.counted});
    }
    fmt::print("| {} | {} | {:.1f}% |\n", script, right.tries, right.percent());
  }
}

/// The same pages as in the figures' table of layouts.
void readLayoutsWithTesseract() {
  fmt::print("\n| Printed layout | Words | Right and in order by Tesseract |\n|---|---|---|\n");
  const TempFolder folder;
  for (const auto& [layout, name] : kMadeLayouts) {
    if (layout == MadeLayout::Plain || layout == MadeLayout::MarginNote) continue;
    Rate right;
    for (std::uint64_t seed = kFirstReportedSeed; seed < kFirstReportedSeed + kPagesRead; ++seed) {
      Random random(seed);
      const PrintShop shop(corpusPath("data"), seed % 2 == 0 ? tamil() : kannada(), random);
      const MadePage page = makePage(layout, shop.stock, random);
      const Path photo = folder.write("page.jpg", jpegOf(photoOf(page, &shop.face, random), 100));
      std::vector<std::string> labels;
      for (const MadePage::Word& placed : page.words) labels.push_back(placed.word->text);
      const std::string text = timed("OMP_THREAD_LIMIT=1 tesseract " + shellWord(photo) + " - -l " +
                                     (seed % 2 == 0 ? "tam" : "kan"))
                                   .second;
      const WordMatch match = matchWords(labels, wordsIn(nfc(text)));
      right.add({match.right, match.counted});
    }
    fmt::print("| {} | {} | {:.1f}% |\n", name, right.tries, right.percent());
  }
}

void compare() {
  const Path work = Path(OLAI_BINARY_DIR) / "peers";
  std::filesystem::create_directories(work);
  std::filesystem::current_path(work);
  std::vector<Sample> training;
  for (const Path& path : inkFilesIn({corpusPath("data/tamil/symbols/train")})) {
    for (Sample& sample : readLabelledSamples(path)) training.push_back(std::move(sample));
  }
  const std::vector<Sample> samples =
      readLabelledSamples(corpusPath("data/tamil/symbols/test.unp"));
  writeForAll("train", training);
  writeForAll("test", samples);

  if (!std::filesystem::exists("zinnia.model"))
    timed("zinnia_learn train.s draft && mv draft zinnia.model");
  if (!std::filesystem::exists("libsvm.model"))
    timed("svm-train -q -c 5 -g 0.2 train.svm draft && mv draft libsvm.model");
  fmt::print("| Program | Top-1 | Seconds, the best run |\n|---|---|---|\n");
  const std::string olai = "../olai-cli recognize --symbols --threads 1 --y-axis down $set.unp";
  report("Olai", olai, samples, false, 3);
  report("Olai, without AVX-512", "env OLAI_NO_AVX512=1 " + olai, samples, false, 3);
  report("Zinnia", "zinnia -n 1 -m zinnia.model $set.s | grep -v '^Answer' | cut -d ' ' -f 1",
         samples, false, 3);
  report("libsvm", "svm-predict -q $set.svm libsvm.model answers && cat answers", samples, true, 1);
}

}  // namespace
}  // namespace olai::test

/// With the argument "layouts", it measures only those.
int main(int argc, char** argv) try {
  olai::test::readLayoutsWithTesseract();
  if (argc > 1 && std::string_view(argv[1]) == "layouts") return 0;
  olai::test::compare();
  olai::test::readPhotosWithTesseract();
  return 0;
} catch (const std::exception& error) {
  fmt::print(stderr, "olai-peers: {}\n", error.what());
  return 1;
}
