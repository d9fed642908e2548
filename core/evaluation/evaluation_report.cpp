#include "core/evaluation/evaluation_report.h"

#include <fmt/core.h>

#include "core/base/text.h"
#include "core/formats/svg.h"
#include "core/formats/word_json.h"
#include "core/formats/xml.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

constexpr std::size_t kShownConfusions = 10;
constexpr double kCellWidth = 380;
constexpr double kCellHeight = 130;

std::string cellOf(const Sample& sample, const TranscriptLine& line) {
  constexpr std::array kColours{"#c1272d", "#0063b1", "#1b7f3b", "#b36200", "#7b2fa3"};
  const Box box = boundsOf(sample.ink);
  const double scale = box.empty() ? 1
                                   : std::min(80 / std::max(box.height(), 1e-9),
                                              (kCellWidth - 30) / std::max(box.width(), 1e-9));
  std::string cell;
  const auto draw = [&](const Ink& ink, const char* colour) {
    for (Stroke stroke :
         transformed(ink, scale, scale, 10 - box.left * scale, 10 - box.top * scale)) {
      for (Point& point : stroke)
        point = {std::round(point.x * 10) / 10, std::round(point.y * 10) / 10};
      cell += fmt::format("<path stroke=\"{}\" d=\"{}\"/>", colour, svgPath(stroke));
    }
  };
  draw(sample.ink, "#bbbbbb");
  std::string read;
  std::size_t groups = 0;
  for (const TranscriptWord& word : line.words) {
    read += " " + word.text();
    if (word.readings.empty()) continue;
    for (const SymbolReading& symbol : word.readings.front().symbols)
      draw(inkOf(word.ink, symbol.parts), kColours[groups++ % kColours.size()]);
  }
  return cell + fmt::format(
                    "<text x=\"10\" y=\"114\" fill=\"#000000\">{} →<tspan "
                    "fill=\"#c1272d\">{}</tspan></text>",
                    escapeXml(sample.label), escapeXml(read));
}

}  // namespace

std::string proofreadingText(const Proofreading& result) {
  std::string text;
  for (const Proofreading::Mistake& mistake : result.mistakes)
    text += fmt::format("{} for {}: {}, {}\n", printable(mistake.read), printable(mistake.truth),
                        counted(mistake.letters, "letter"), counted(mistake.taps, "tap"));
  return text +
         fmt::format(
             "{:<24}{}\n{:<24}{:.1f}%\n{:<24}{:.1f}%\n{:<24}{:.2f}\n{:<24}{}\n{:<24}{:.0f} ms\n",
             "misread words", result.mistakes.size(), "among the twelve",
             result.withinLetters(0).percent(), "at most two letters",
             result.withinLetters(2).percent(), "taps for each", result.tapsForAWord(),
             "stray words", result.strayWords, "slowest answer",
             result.milliseconds.empty() ? 0 : result.milliseconds.back());
}

std::string proofreadingJson(const Proofreading& result) {
  Json mistakes = Json::array();
  for (const Proofreading::Mistake& mistake : result.mistakes)
    mistakes.push_back({{"truth", mistake.truth},
                        {"read", mistake.read},
                        {"letters", mistake.letters},
                        {"taps", mistake.taps}});
  return dumped(
             {{"misread", result.mistakes.size()},
              {"amongTwelve", result.withinLetters(0).percent()},
              {"withinTwoLetters", result.withinLetters(2).percent()},
              {"tapsForEach", result.tapsForAWord()},
              {"strayWords", result.strayWords},
              {"slowestMilliseconds", result.milliseconds.empty() ? 0 : result.milliseconds.back()},
              {"mistakes", mistakes}}) +
         "\n";
}

std::string evaluationText(const Evaluation& result) {
  std::string text;
  for (const Evaluation::Page& page : result.pages) {
    text += fmt::format("{}: {} of {} words right, {} lines found for {}\n", printable(page.name),
                        page.words.hits, page.words.tries, page.linesFound, page.linesWritten);
  }
  text += fmt::format("{:<24}{}\n", "samples", result.top1.tries);
  const auto row = [&](const char* name, const Rate& rate) {
    if (rate.tries > 0)
      text +=
          fmt::format("{:<24}{:.2f}%  ({} of {})\n", name, rate.percent(), rate.hits, rate.tries);
  };
  row("top-1", result.top1);
  row("top-5", result.top5);
  row("words right", result.words);
  if (result.wordsCaseAside.hits != result.words.hits)
    row("letter case aside", result.wordsCaseAside);
  row("words grouped exactly", result.wordsFound);
  row("symbol accuracy", result.symbols);
  row("segmentation, symbols", result.groups);
  row("segmentation, words", result.wholeWordsGrouped);
  row("shown as sure", result.sure);
  row("right when sure", result.sureAndRight);
  row("sure when right", result.rightAndSure);
  text += fmt::format("{:<24}{:.2f} ms mean, {:.2f} ms at the 95th percentile, on one core\n",
                      "time per sample", result.meanMilliseconds(), result.millisecondsAt(0.95));
  for (std::size_t i = 0; i < std::min(result.confusions.size(), kShownConfusions); ++i) {
    const auto& [count, pair] = result.confusions[i];
    text += fmt::format("{:<24}{} read as {}, {} times\n", i == 0 ? "commonest confusions" : "",
                        pair.first, pair.second, count);
  }
  return text;
}

std::string evaluationJson(const Evaluation& result) {
  const auto percent = [](const Rate& rate) {
    return rate.tries > 0 ? Json(std::round(rate.percent() * 100) / 100) : Json();
  };
  Json confusions = Json::array();
  for (std::size_t i = 0; i < std::min(result.confusions.size(), kShownConfusions); ++i) {
    const auto& [count, pair] = result.confusions[i];
    confusions.push_back({{"truth", pair.first}, {"read", pair.second}, {"count", count}});
  }
  Json pages = Json::array();
  for (const Evaluation::Page& page : result.pages) {
    pages.push_back({{"file", page.name},
                     {"words", page.words.tries},
                     {"wordsRight", page.words.hits},
                     {"lines", page.linesWritten},
                     {"linesFound", page.linesFound}});
  }
  return dumped({{"samples", result.top1.tries},
                 {"top1", percent(result.top1)},
                 {"top5", percent(result.top5)},
                 {"symbolAccuracy", percent(result.symbols)},
                 {"segmentationAccuracy", percent(result.groups)},
                 {"wordSegmentationAccuracy", percent(result.wholeWordsGrouped)},
                 {"sure", percent(result.sure)},
                 {"rightWhenSure", percent(result.sureAndRight)},
                 {"meanMilliseconds", result.meanMilliseconds()},
                 {"p95Milliseconds", result.millisecondsAt(0.95)},
                 {"confusions", confusions},
                 {"wordAccuracy", percent(result.words)},
                 {"wordAccuracyCaseAside", percent(result.wordsCaseAside)},
                 {"wordsGroupedExactly", percent(result.wordsFound)},
                 {"sureWhenRight", percent(result.rightAndSure)},
                 {"pages", pages}}) +
         "\n";
}

std::string errorSheetSvg(const Evaluation& result, const std::vector<Sample>& samples) {
  constexpr std::size_t kColumns = 5;
  const std::size_t rows = result.misses.size() / kColumns + 1;
  std::string svg = fmt::format(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}\" height=\"{}\" fill=\"none\" "
      "stroke-width=\"2\" stroke-linecap=\"round\" "
      "font-family=\"sans-serif\" font-size=\"15\">\n<rect width=\"100%\" height=\"100%\" "
      "fill=\"#ffffff\"/>\n",
      kCellWidth * kColumns, kCellHeight * static_cast<double>(rows));
  for (std::size_t i = 0; i < result.misses.size(); ++i) {
    const std::size_t row = i / kColumns;
    svg += fmt::format("<g transform=\"translate({} {})\">{}</g>\n",
                       kCellWidth * static_cast<double>(i % kColumns),
                       kCellHeight * static_cast<double>(row),
                       cellOf(samples[result.misses[i].sample], result.misses[i].read));
  }
  return svg + "</svg>\n";
}

}  // namespace olai
