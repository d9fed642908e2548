#include <fmt/format.h>

#include <array>

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/document/lesson.h"
#include "core/evaluation/folds.h"
#include "core/evaluation/measure_tables.h"
#include "core/evaluation/word_matching.h"
#include "core/ink/geometry.h"
#include "core/ink/variation.h"
#include "core/page/adapting.h"
#include "core/page/align_page.h"

namespace olai::tables {
namespace {

/// The pages of one writer, with a recognizer that has not seen them.
struct Writer {
  Recognizer recognizer;
  std::vector<LabelledPage> pages;

  bool isFluent() const { return pages.front().name == kFluentPage; }
  const WordEngine& engine() const { return *recognizer.wordEngine(); }
};

std::string writerOf(std::string page) {
  if (page.ends_with('b')) page.pop_back();
  return page >= "ta13" && page <= "ta16" ? "ta13" : page == "ta19" ? "ta06" : page;
}

std::vector<Writer> writersOf(const Script& script, const MeasureSettings& settings) {
  std::vector<Writer> writers;
  for (const Fold& fold : foldsOf(script, settings)) {
    std::map<std::string, std::vector<LabelledPage>> pages;
    for (const LabelledPage& page : fold.pages) pages[writerOf(page.name)].push_back(page);
    for (auto& [name, own] : pages) writers.push_back({fold.recognizer, std::move(own)});
  }
  return writers;
}

/// Those of the Kannada pages, and the fluent Tamil one.
std::vector<Writer> hardWriters(const MeasureSettings& settings) {
  std::vector<Writer> writers = writersOf(kannada(), settings);
  std::ranges::copy_if(writersOf(tamil(), settings), std::back_inserter(writers),
                       &Writer::isFluent);
  return writers;
}

template <typename Measure>
auto forEachWriter(const std::vector<Writer>& writers, const Measure& measure) {
  std::vector<decltype(measure(writers.front()))> results(writers.size());
  parallelFor(
      writers.size(), [&](std::size_t i) { results[i] = measure(writers[i]); }, 0);
  return results;
}

Evaluation readingOf(const Writer& writer, const EvaluationSettings& settings = {}) {
  Evaluation result;
  std::vector<Sample> misses;
  evaluatePages(writer.recognizer, writer.pages, settings, result, misses);
  return result;
}

Evaluation adaptedReadingOf(const Writer& writer) {
  const Profile none;
  return readingOf(writer, {.threads = 1, .adaptsWith = &none, .isOneHand = true});
}

std::vector<Sample> writtenLines(const Writer& writer) {
  std::vector<Sample> lines;
  double top = 0;
  for (const LabelledPage& page : writer.pages) {
    const std::vector<std::string_view> texts = split(trim(page.text), '\n');
    const std::vector<TranscriptLine> found =
        transcribe(page.sheets.front(), writer.recognizer, {}, {}).lines;
    for (std::size_t i = 0; i < std::min(texts.size(), found.size()); ++i) {
      lines.push_back({std::string(texts[i]), {}});
      for (const TranscriptWord& word : found[i].words)
        append(lines.back().ink, shifted(word.ink, 0, top));
    }
    top += boundsOf(page.sheets.front().ink).bottom;
  }
  return lines;
}

Profile taughtBy(const LabelledPage& page, const Recognizer& recognizer) {
  Profile profile{recognizer.script().name()};
  for (const Profile::WordSample& word : alignPage(page.sheets[0].ink, page.text, recognizer))
    profile.learn(lessonFrom(recognizer.script(), word));
  return profile;
}

std::size_t errorsIn(const Rate& rate) { return rate.tries - rate.hits; }

std::string errorsFewer(const Rate& before, const Rate& after) {
  return fmt::format("{:.0f}%", 100 * (1 - (100 - after.percent()) / (100 - before.percent())));
}

/// One row of the table on learning untaught.
struct Adapting {
  Rate before;
  Rate after;
  Rate sureBefore;
  Rate sureAfter;
  std::size_t mostLost = 0;

  void add(const Evaluation& cold, const Evaluation& learnt) {
    before.add(cold.words);
    after.add(learnt.words);
    sureBefore.add(cold.sureAndRight);
    sureAfter.add(learnt.sureAndRight);
    mostLost = std::max(mostLost + learnt.words.hits, cold.words.hits) - learnt.words.hits;
  }
  void addTo(Table& table, const std::string& name) const {
    table.add({name, std::to_string(before.tries), percent(before), percent(after),
               errorsFewer(before, after), std::to_string(mostLost), percent(sureBefore),
               percent(sureAfter)});
  }
};

/// The same writing on another day: narrower or wider, and leaning a little otherwise.
Ink writtenAgain(const Ink& ink, Random& random) {
  return slantAndTilt(transformed(ink, random.uniform(0.9, 1.1), 1, 0, 0), random.within(0.08), 0);
}

Rate wordsRightIn(const PageText& text, const std::string& label) {
  std::vector<std::string> read;
  for (const std::vector<PageWord>& line : text.lines) {
    for (const PageWord& word : line)
      read.push_back(word.readings.empty() ? "" : word.readings.front().text);
  }
  const WordMatch match = matchWords(wordsIn(label), read);
  return {match.right, match.counted};
}

}  // namespace

std::string adapting(const MeasureSettings& settings) {
  Table table{"Hands",
              "Words",
              "Right, cold",
              "After learning",
              "Errors fewer by",
              "Most words lost by a hand",
              "Sure words right, cold",
              "After learning"};
  const auto both = [](const Writer& writer) {
    return std::pair(readingOf(writer, {.threads = 1}), adaptedReadingOf(writer));
  };
  std::array<Adapting, 4> rows;
  for (const Script* script : {&kannada(), &tamil()}) {
    const std::vector<Writer> writers = writersOf(*script, settings);
    for (std::size_t i = 0; const auto& [cold, learnt] : forEachWriter(writers, both)) {
      rows.at(script == &kannada() ? 0 : writers[i].isFluent() ? 1 : 2).add(cold, learnt);
      ++i;
    }
  }
  std::vector<Writer> mixed;
  for (const Fold& fold : foldsOf(kannada(), settings))
    mixed.push_back({fold.recognizer, fold.pages});
  for (const auto& [cold, learnt] : forEachWriter(mixed, both)) rows[3].add(cold, learnt);
  rows[0].addTo(table, "Kannada");
  rows[1].addTo(table, "`ta05`, fluent Tamil");
  rows[2].addTo(table, "The other Tamil ones");
  rows[3].addTo(table, "Kannada, four to six hands taken for one");
  return table.text();
}

std::string teaching(const MeasureSettings& settings) {
  const std::vector<Writer> writers = hardWriters(settings);
  const auto results = forEachWriter(writers, [](const Writer& writer) {
    const std::vector<Sample> lines = writtenLines(writer);
    const std::size_t taught = (lines.size() + 1) / 3;
    const Writer rest{writer.recognizer, {pageOfLines(std::span(lines).subspan(taught))}};
    const Profile profile = taughtBy(pageOfLines(std::span(lines).first(taught)), rest.recognizer);
    const PersonalLayer layer = rest.recognizer.personalise(profile);
    const Context own{.personal = &layer};
    return std::array{readingOf(rest).words, readingOf(rest, {own}).words,
                      readingOf(rest, {.context = own, .adaptsWith = &profile}).words};
  });
  Table table{"Hands",           "Words in the rest",  "Right, cold",    "With the profile",
              "Errors fewer by", "With `--adapt` too", "Errors fewer by"};
  for (const bool fluent : {false, true}) {
    std::array<Rate, 3> sums;
    for (std::size_t i = 0; i < writers.size(); ++i) {
      for (std::size_t way = 0; way < sums.size() && writers[i].isFluent() == fluent; ++way)
        sums[way].add(results[i][way]);
    }
    table.add({fluent ? "`ta05`" : "Kannada", std::to_string(sums[0].tries), percent(sums[0]),
               percent(sums[1]), errorsFewer(sums[0], sums[1]), percent(sums[2]),
               errorsFewer(sums[0], sums[2])});
  }
  return table.text();
}

std::string borrowing(const MeasureSettings& settings) {
  Rate plain;
  Rate borrowed;
  for (const Fold& fold : foldsOf(kannada(), settings)) {
    const LabelledPage& teacher = *std::ranges::find_if(
        fold.pages, [](const LabelledPage& page) { return page.name.ends_with('b'); });
    const PersonalLayer layer = fold.recognizer.personalise(taughtBy(teacher, fold.recognizer));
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

std::string rewriting(const MeasureSettings& settings) {
  constexpr double kNarrower = 0.93;
  Rate all;
  for (const Rate& rate : forEachWriter(hardWriters(settings), [](const Writer& writer) {
         const LabelledPage& page = writer.pages.front();
         const Recognizer& recognizer = writer.recognizer;
         const auto isRight = [&](const Profile::WordSample& word, const PersonalLayer* layer) {
           const std::vector<WordReading> readings = recognizer.recognize(
               word.ink, {.letterHeight = word.letterHeight, .personal = layer, .careful = true});
           return !readings.empty() && bareWord(readings.front().text) == bareWord(word.text);
         };
         std::vector<Profile::WordSample> misread =
             alignPage(page.sheets[0].ink, page.text, recognizer);
         std::erase_if(misread, [&](const auto& word) { return isRight(word, nullptr); });
         Profile profile{recognizer.script().name()};
         for (const Profile::WordSample& word : misread)
           profile.learn(lessonFrom(recognizer.script(), word));
         const PersonalLayer layer = recognizer.personalise(profile);
         Rate rate;
         for (Profile::WordSample& word : misread) {
           word.ink = transformed(word.ink, kNarrower, 1, 0, 0);
           rate.add(isRight(word, &layer));
         }
         return rate;
       }))
    all.add(rate);
  Table table{"Misread words, corrected once", "Right when given again, 7% narrower"};
  table.add({std::to_string(all.tries), percent(all)});
  return table.text();
}

std::string drifting(const MeasureSettings& settings) {
  constexpr std::size_t kPages = 10;
  std::vector<Writer> writers = hardWriters(settings);
  std::erase_if(writers, [](const Writer& writer) {
    return !writer.isFluent() && writer.pages.front().name != "kn02";
  });
  Table table{"Hand", "Errors on pages 1 to 5: cold", "Learning", "On pages 6 to 10: cold",
              "Learning"};
  const auto results = forEachWriter(writers, [](const Writer& writer) {
    const LabelledPage& page = writer.pages.front();
    Random random(1);
    std::array<Rate, 4> rates;
    PersonalLayer layer{{}, Lexicon(writer.recognizer.script(), {})};
    std::vector<Profile::WordSample> words;
    for (std::size_t number = 0; number < kPages; ++number) {
      const Page again{.ink = writtenAgain(page.sheets[0].ink, random), .isTraced = true};
      const PageText text =
          PageReader(writer.recognizer, {.personal = &layer}).read(again, {.weighsHand = false});
      const std::size_t half = 2 * number / kPages;
      rates.at(2 * half).add(wordsRightIn(PageReader(writer.recognizer).read(again), page.text));
      rates.at(2 * half + 1).add(wordsRightIn(text, page.text));
      std::ranges::move(samplesOf(again.ink, text), std::back_inserter(words));
      layer = withHand(layer, learnHand(writer.engine(), {{}, lessonsAmong(words)}, layer.head),
                       writer.engine());
    }
    return rates;
  });
  for (std::size_t i = 0; i < writers.size(); ++i) {
    const auto errors = [&](std::size_t part) {
      return std::to_string(errorsIn(results[i][part]));
    };
    table.add(
        {"`" + writers[i].pages.front().name + "`", errors(0), errors(1), errors(2), errors(3)});
  }
  return table.text();
}

}  // namespace olai::tables
