#include "core/evaluation/page_evaluation.h"

#include <algorithm>

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/evaluation/word_matching.h"
#include "core/reading/one_hand.h"

namespace olai {
namespace {

/// The words that would be right if the user tapped the right candidate wherever there is one.
std::size_t offeredRight(const Script& script, const std::vector<std::string>& labels,
                         const std::vector<const TranscriptWord*>& words,
                         std::vector<std::string> read) {
  const WordMatch match = matchWords(labels, read);
  std::size_t first = 0;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (match.labelOf[i]) {
      first = *match.labelOf[i] + 1;
      continue;
    }
    const auto next =
        std::find_if(match.labelOf.begin() + static_cast<std::ptrdiff_t>(i), match.labelOf.end(),
                     [](const auto& label) { return label.has_value(); });
    const std::size_t end = next != match.labelOf.end() ? next->value_or(0) : labels.size();
    for (const WordReading& candidate : words[i]->readings) {
      const std::string text = bareWord(folded(script, candidate.text));
      for (std::size_t label = first; label < end; ++label) {
        if (bareWord(labels[label]) == text) read[i] = text;
      }
    }
  }
  return matchWords(labels, read).right;
}

void judgePage(const Script& script, const LabelledPage& page,
               const std::vector<TranscriptLine>& lines, Evaluation& result,
               std::vector<Sample>& samples) {
  std::vector<std::string> labels = wordsIn(page.text);
  for (std::string& label : labels) label = folded(script, label);
  std::vector<const TranscriptWord*> words;
  std::vector<std::string> read;
  for (const TranscriptLine& line : lines) {
    for (const TranscriptWord& word : line.words) {
      for (const std::string& part : wordsIn(folded(script, word.text()))) {
        if (bareWord(part).empty()) continue;
        words.push_back(&word);
        read.push_back(part);
      }
    }
  }
  const WordMatch match = matchWords(labels, read);
  const std::vector<std::string_view> written = split(page.text, '\n');
  const Evaluation::Page& row = result.pages.emplace_back(
      Evaluation::Page{page.name,
                       {match.right, match.counted},
                       lines.size(),
                       static_cast<std::size_t>(std::ranges::count_if(
                           written, [](std::string_view line) { return !trim(line).empty(); }))});
  for (Rate* rate : {&result.top1, &result.words}) rate->add(row.words);
  result.wordsCaseAside.add({matchWords(labels, read, true).right, match.counted});
  result.top5.add({offeredRight(script, labels, words, read), match.counted});
  std::size_t nextLabel = 0;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::optional<std::size_t> label = match.labelOf[i];
    const std::size_t likely = label.value_or(nextLabel);
    nextLabel = likely + 1;
    if (label && labels[*label].starts_with('?')) continue;
    const bool sure = !words[i]->readings.empty() && words[i]->readings.front().isSure();
    result.sure.add(sure);
    if (sure) result.sureAndRight.add(label.has_value());
    if (label) {
      result.rightAndSure.add(sure);
      continue;
    }
    result.misses.push_back({samples.size(), {{*words[i]}}});
    samples.push_back({likely < labels.size() ? labels[likely] : "", words[i]->ink});
  }
}

}  // namespace

std::optional<Path> labelsBeside(const Path& ink) {
  const Path labels = Path(ink).replace_extension(".txt");
  std::error_code unknown;
  return labels != ink && std::filesystem::is_regular_file(labels, unknown) ? std::optional(labels)
                                                                            : std::nullopt;
}

LabelledPage labelledPage(const InkFile& file, const Path& ink, const Path& labels) {
  const std::string text = decodeText(readFile(labels));
  if (!isUtf8(text)) throw Error(labels, "this is not Unicode text; save it as UTF-8");
  if (trim(text).empty()) throw Error(labels, "has no text");
  return {utf8Of(ink), pagesOf(file), text};
}

void evaluatePages(const Recognizer& recognizer, const std::vector<LabelledPage>& pages,
                   const EvaluationSettings& settings, Evaluation& result,
                   std::vector<Sample>& samples) {
  std::vector<std::vector<TranscriptLine>> read(pages.size());
  std::vector<double> milliseconds(pages.size());
  const std::size_t together = settings.isOneHand ? std::max<std::size_t>(pages.size(), 1) : 1;
  parallelFor(
      pages.size() / together,
      [&](std::size_t group) {
        const double start = threadMilliseconds();
        const ReadingMode mode{.live = settings.live, .careful = settings.careful};
        std::vector<FilePage> sheets;
        for (std::size_t i = group * together; i < (group + 1) * together; ++i) {
          for (const PageInk& sheet : pages[i].sheets)
            sheets.push_back({.content = InkPage{sheet}, .number = i});
        }
        const auto take = [&](const PageReading& reading) {
          std::ranges::move(reading.lines().lines, std::back_inserter(read[reading.page().number]));
        };
        if (settings.adaptsWith != nullptr) {
          const Reader reader(recognizer, settings.context, *settings.adaptsWith);
          std::ranges::for_each(readInOneHand(std::move(sheets), reader, mode), take);
        } else {
          for (FilePage& sheet : sheets)
            take({std::move(sheet), recognizer, settings.context, mode});
        }
        std::fill_n(&milliseconds[group * together], together,
                    (threadMilliseconds() - start) / static_cast<double>(together));
      },
      settings.threads);
  for (std::size_t i = 0; i < pages.size(); ++i) {
    judgePage(recognizer.script(), pages[i], read[i], result, samples);
    const std::size_t words = wordsIn(pages[i].text).size();
    result.milliseconds.insert(result.milliseconds.end(), words,
                               milliseconds[i] / static_cast<double>(words));
  }
  std::ranges::sort(result.milliseconds);
}

}  // namespace olai
