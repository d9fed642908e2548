#include <fmt/core.h>

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/evaluation/folds.h"
#include "core/evaluation/measure_tables.h"
#include "core/evaluation/word_matching.h"
#include "core/import/folders.h"
#include "core/ink/geometry.h"
#include "core/picture/picture_file.h"
#include "core/reading/photo_page.h"

namespace olai::tables {
namespace {

struct PhotoScore {
  Rate traced;
  Rate photo;
  /// Words read beyond the label's number, of the label's words.
  Rate added;
  Rate script;

  void add(const PhotoScore& other) {
    traced.add(other.traced);
    photo.add(other.photo);
    added.add(other.added);
    script.add(other.script);
  }
};

std::size_t countOfWords(const std::vector<std::string>& words) {
  return std::ranges::count_if(words,
                               [](const std::string& word) { return !bareWord(word).empty(); });
}

PhotoScore scoreOf(const Path& path, const Fold& fold) {
  const Script& script = fold.recognizer.script();
  Recognizers recognizers;
  recognizers.offer(fold.recognizer);
  const PhotoPage page =
      photoPageOf(PictureFile(path).page(0), {.keepsPicture = false}, recognizers);
  const LabelledPage labelled{utf8Of(path.stem()),
                              {{page.ink, allIndices(page.ink.size()), true}},
                              readFile(labelsBeside(path).value())};
  std::vector<std::string> read;
  for (const TranscriptLine& line : transcribe(labelled.sheets[0], fold.recognizer, {}, {}).lines) {
    for (const TranscriptWord& word : line.words) read.push_back(word.text());
  }
  PhotoScore score;
  score.script.add(page.script == &script);
  score.photo = wordsRight(fold.recognizer, labelled);
  const std::size_t written = countOfWords(wordsIn(labelled.text));
  score.added = {std::max(countOfWords(read), written) - written, written};
  for (const LabelledPage& traced : fold.pages) {
    // A long page was traced in two parts.
    if (traced.name.starts_with(labelled.name))
      score.traced.add(wordsRight(fold.recognizer, traced));
  }
  return score;
}

}  // namespace

std::string photos(const MeasureSettings& settings) {
  Table table{"Photos",
              "Words",
              "Right in the traced pages",
              "Right in the whole photos",
              "Added words",
              "Script chosen rightly"};
  for (const Script* script : {&tamil(), &kannada()}) {
    const std::vector<Fold> folds = foldsOf(*script, settings);
    const std::vector<Path> files = writingFilesIn({settings.data / script->name() / "photos"});
    std::vector<std::pair<bool, PhotoScore>> scores(files.size());
    parallelFor(files.size(), [&](std::size_t i) {
      for (const Fold& fold : folds) {
        if (std::ranges::count(fold.pages, utf8Of(files[i].stem()), &LabelledPage::name) > 0)
          scores[i] = {&fold == folds.data(), scoreOf(files[i], fold)};
      }
      const PhotoScore& own = scores[i].second;
      settings.report(fmt::format("{}: traced {}, photo {}, added {}", utf8Of(files[i].stem()),
                                  countOf(own.traced), countOf(own.photo), own.added.hits));
    });
    for (const bool tuned : {false, true}) {
      PhotoScore total;
      for (const auto& [isFirstFold, score] : scores) {
        if (isFirstFold == tuned) total.add(score);
      }
      table.add({fmt::format("{}, {}", script == &tamil() ? "Tamil" : "Kannada",
                             tuned ? "tracing tuned on them" : "other writers"),
                 std::to_string(total.photo.tries), percent(total.traced), percent(total.photo),
                 percent(total.added),
                 fmt::format("{} of {}", total.script.hits, total.script.tries)});
    }
  }
  return table.text();
}

}  // namespace olai::tables
