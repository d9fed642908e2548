#include <fmt/format.h>

#include "core/base/text.h"
#include "core/document/lesson.h"
#include "core/evaluation/folds.h"
#include "core/evaluation/measure_tables.h"
#include "core/ink/geometry.h"
#include "core/page/align_page.h"
#include "core/reading/page_reading.h"

namespace olai::tables {
namespace {

/// The lines of a page and of its continuation, each with its text.
std::vector<Sample> writtenLines(const Fold& fold, const std::string& name) {
  std::vector<Sample> lines;
  double top = 0;
  for (const LabelledPage& page : fold.pages) {
    if (page.name != name && page.name != name + "b") continue;
    const std::vector<std::string_view> texts = split(trim(page.text), '\n');
    const std::vector<TranscriptLine> found =
        transcribe(page.sheets.front(), fold.recognizer, {}, {}).lines;
    for (std::size_t i = 0; i < std::min(texts.size(), found.size()); ++i) {
      lines.push_back({std::string(texts[i]), {}});
      for (const TranscriptWord& word : found[i].words)
        append(lines.back().ink, shifted(word.ink, 0, top));
    }
    top += boundsOf(page.sheets.front().ink).bottom;
  }
  return lines;
}

PersonalLayer taughtBy(const LabelledPage& page, const Recognizer& recognizer) {
  Profile profile{recognizer.script().name()};
  for (const Profile::WordSample& word : alignPage(page.sheets[0].ink, page.text, recognizer))
    profile.learn(lessonFrom(recognizer.script(), word));
  return recognizer.personalise(profile);
}

std::string errorsFewer(const Rate& before, const Rate& after) {
  return fmt::format("{:.0f}%", 100 * (1 - (100 - after.percent()) / (100 - before.percent())));
}

}  // namespace

std::string teaching(const MeasureSettings& settings) {
  constexpr std::size_t kFluentLesson = 4;
  Table table{"Taught", "Words in the rest", "Right before", "Right after", "Errors fewer by"};
  const auto row = [&](const char* name, const Script& script, bool fluent) {
    Rate before;
    Rate after;
    for (const Fold& fold : foldsOf(script, settings)) {
      for (const LabelledPage& page : fold.pages) {
        if (page.name.ends_with('b') || (page.name == kFluentPage) != fluent) continue;
        const std::vector<Sample> lines = writtenLines(fold, page.name);
        const std::size_t taught =
            std::min(lines.size(), fluent ? kFluentLesson : lines.size() / 2);
        const LabelledPage lesson = pageOfLines(std::span(lines).first(taught));
        const LabelledPage rest = pageOfLines(std::span(lines).subspan(taught));
        const PersonalLayer layer = taughtBy(lesson, fold.recognizer);
        before.add(wordsRight(fold.recognizer, rest));
        after.add(wordsRight(fold.recognizer, rest, {.personal = &layer}));
      }
    }
    table.add({name, std::to_string(before.tries), percent(before), percent(after),
               errorsFewer(before, after)});
  };
  row("The upper half of each Kannada page", kannada(), false);
  row("Four lines of `ta05`", tamil(), true);
  return table.text();
}

std::string adapting(const MeasureSettings& settings) {
  Table table{"Pages",          "Words",           "Right",
              "With `--adapt`", "Errors fewer by", "Most words lost on a page"};
  Rate allBefore;
  Rate allAfter;
  for (const Script* script : {&tamil(), &kannada()}) {
    Evaluation before;
    Evaluation after;
    std::vector<Sample> misses;
    const Profile none;
    for (const Fold& fold : foldsOf(*script, settings)) {
      evaluatePages(fold.recognizer, fold.pages, {}, before, misses);
      evaluatePages(fold.recognizer, fold.pages, {.adaptsWith = &none}, after, misses);
    }
    std::size_t lost = 0;
    for (std::size_t i = 0; i < before.pages.size(); ++i)
      lost = std::max(lost + after.pages[i].words.hits, before.pages[i].words.hits) -
             after.pages[i].words.hits;
    table.add({"`" + script->name() + "/pages`", std::to_string(before.words.tries),
               percent(before.words), percent(after.words), errorsFewer(before.words, after.words),
               std::to_string(lost)});
    allBefore.add(before.words);
    allAfter.add(after.words);
  }
  table.add({"Both", std::to_string(allBefore.tries), percent(allBefore), percent(allAfter),
             errorsFewer(allBefore, allAfter), ""});
  return table.text();
}

std::string borrowing(const MeasureSettings& settings) {
  Rate plain;
  Rate borrowed;
  for (const Fold& fold : foldsOf(kannada(), settings)) {
    const LabelledPage& teacher = *std::ranges::find_if(
        fold.pages, [](const LabelledPage& page) { return page.name.ends_with('b'); });
    const PersonalLayer layer = taughtBy(teacher, fold.recognizer);
    for (const LabelledPage& page : fold.pages) {
      if (teacher.name.starts_with(page.name)) continue;
      plain.add(wordsRight(fold.recognizer, page));
      borrowed.add(wordsRight(fold.recognizer, page, {.personal = &layer}));
    }
  }
  Table table{"Words", "Right with no profile", "With another writer's"};
  table.add({std::to_string(plain.tries), percent(plain), percent(borrowed)});
  return table.text();
}

}  // namespace olai::tables
