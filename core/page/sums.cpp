#include "core/page/sums.h"

#include "core/ink/geometry.h"

namespace olai {
namespace {

/// A bar's length, in letter heights, and its thickness and its path, as shares of that.
constexpr double kShortestBar = 0.4;
constexpr double kLongestBar = 2;
constexpr double kThickestBar = 0.25;
constexpr double kLongestPathOfBar = 1.15;
/// As a share of a bar's length: how far the middles of two bars lie from where they belong.
constexpr double kBarsOffCentre = 0.2;
/// In letter heights under the line's middle. Alone, a y looks like a v but for that.
constexpr double kLeastTail = 0.85;

bool isBar(const Stroke& stroke, double letterHeight) {
  const Box box = boundsOf(stroke);
  return box.extent() > kShortestBar * letterHeight && box.extent() < kLongestBar * letterHeight &&
         std::min(box.width(), box.height()) < kThickestBar * box.extent() &&
         lengthOf(stroke) < kLongestPathOfBar * box.extent();
}

/// Empty if the ink is no sign.
std::string signOf(const Ink& ink, double letterHeight) {
  if (ink.size() != 2 || !isBar(ink[0], letterHeight) || !isBar(ink[1], letterHeight)) return {};
  const Box first = boundsOf(ink[0]);
  const Box second = boundsOf(ink[1]);
  const double slack = kBarsOffCentre * std::min(first.extent(), second.extent());
  if (std::abs(first.midX() - second.midX()) > slack ||
      std::abs(first.extent() - second.extent()) > 2 * slack)
    return {};
  const int level =
      (first.width() > first.height() ? 1 : 0) + (second.width() > second.height() ? 1 : 0);
  if (level == 2) return first.overlapY(second) < 0 ? "=" : "";
  return level == 1 && std::abs(first.midY() - second.midY()) < slack ? "+" : "";
}

/// Empty if the ink reads as a digit, a word or one of the script's own letters.
Candidates asLatinLetter(const Ink& ink, double letterHeight, bool hasTail, SpanReader& reader) {
  const Script& script = reader.recognizer().script();
  const std::vector<WordReading> free = reader.read(ink, letterHeight);
  const auto isMark = [&](const SymbolReading& symbol) {
    return script.form(symbol.form).kind == FormKind::Punctuation;
  };
  if (free.empty()) return {};
  const std::vector<SymbolReading>& symbols = free.front().symbols;
  if (!std::ranges::all_of(symbols, isMark) &&
      (symbols.size() > 1 || !script.form(symbols[0].form).latin))
    return {};
  std::vector<std::string> letters;
  for (const char letter : std::string_view(hasTail ? "fgjpqy" : "abcdefghijklmnopqrstuvwxyz"))
    letters.emplace_back(1, letter);
  const Lexicon lexicon(script, letters);
  Candidates candidates =
      SpanReader(reader.recognizer(), {.lexicon = &lexicon}).candidatesOf(ink, {letterHeight});
  // Their ink is counted in clean strokes.
  for (WordReading& candidate : candidates) candidate.symbols.clear();
  return candidates;
}

}  // namespace

void readSums(const CleanPage& page, std::vector<DraftWord>& line, SpanReader& reader) {
  if (reader.context().lexicon != nullptr || reader.context().digitsOnly ||
      !reader.recognizer().readsWholeWords())
    return;
  const auto boxOf = [&](const DraftWord& word) {
    return boundsOf(select(page.page().ink, word.strokes));
  };
  // For each word, and one beyond each end: the middle of a sign beside it.
  std::vector<std::optional<double>> middles(line.size() + 2);
  for (std::size_t i = 0; i < line.size(); ++i) {
    DraftWord& word = line[i];
    if (word.held || word.strokes.size() != 2) continue;
    if (const std::string sign = signOf(word.inkOn(page), word.frame.letterHeight); !sign.empty()) {
      word.candidates = {{sign, 0, 1}};
      word.frame.spacing = 1;
      middles[i] = middles[i + 2] = boxOf(word).midY();
    }
  }
  for (std::size_t i = 0; i < line.size() && reader.recognizer().options().english; ++i) {
    DraftWord& word = line[i];
    const std::optional<double> middle = middles[i + 1];
    if (!middle || word.held || word.candidates) continue;
    const bool hasTail = boxOf(word).bottom - *middle > kLeastTail * word.frame.letterHeight;
    if (Candidates letters =
            asLatinLetter(word.inkOn(page), word.frame.letterHeight, hasTail, reader);
        !letters.empty()) {
      word.candidates = std::move(letters);
      word.isReadByRule = true;
    }
  }
}

}  // namespace olai
