#include "core/page/other_scripts.h"

#include <algorithm>
#include <span>

#include "core/ink/geometry.h"

namespace olai {
namespace {

/// Each is the mean confidence in a line's words, by the length of their ink. A line under the
/// first is suspect, and the page's own script must have some line over the second.
constexpr double kSuspectLine = 0.35;
constexpr double kLegibleLine = 0.6;
/// Another script must reach this, and beat the page's own by so much.
constexpr double kLegibleForeignLine = 0.45;
constexpr double kLeastGainByScript = 0.3;
/// Fewer letters may be anything, and more words tell no more.
constexpr std::size_t kLeastLettersForAScript = 8;
constexpr std::size_t kWordsTriedInAScript = 5;

struct ScriptTrial {
  double confidence = 0;
  double length = 1e-300;
  std::size_t letters = 0;

  void add(const Ink& ink, const WordReading* best) {
    const double own = lengthOf(ink);
    length += own;
    // Any shape is some letter or other, so only whole words are witnesses.
    if (best == nullptr || best->symbols.size() < 2) return;
    confidence += best->confidence * own;
    letters += best->symbols.size();
  }
  double share() const { return confidence / length; }
};

ScriptTrial trialAsRead(const LineAsRead& line) {
  ScriptTrial trial;
  for (const LineAsRead::Entry& word : line.words) trial.add(word.ink, word.best);
  return trial;
}

ScriptTrial trialWith(SpanReader& reader, const LineAsRead& line) {
  ScriptTrial trial;
  for (const LineAsRead::Entry& word :
       std::span(line.words).first(std::min(line.words.size(), kWordsTriedInAScript))) {
    if (word.ink.size() > kMostStrokesInWord) continue;
    const std::vector<WordReading> readings = reader.read(word.ink, word.letterHeight);
    // Latin letters and digits are read in every script, and speak for none.
    const bool isOwn = !readings.empty() && std::ranges::any_of(readings[0].text, [](char byte) {
      return static_cast<unsigned char>(byte) > 127;
    });
    trial.add(word.ink, isOwn ? readings.data() : nullptr);
  }
  return trial;
}

}  // namespace

bool mayReadOtherScripts(const SpanReader& reader) {
  return reader.recognizer().readsWholeWords() && reader.context().lexicon == nullptr &&
         !reader.context().digitsOnly;
}

std::vector<Region> foreignPassagesAmong(const std::vector<LineAsRead>& lines, SpanReader& reader) {
  std::vector<ScriptTrial> own;
  std::ranges::transform(lines, std::back_inserter(own), trialAsRead);
  if (std::ranges::none_of(own, [](const ScriptTrial& line) {
        return line.share() > kLegibleLine && line.letters >= kLeastLettersForAScript;
      }))
    return {};
  std::vector<const Script*> scripts(lines.size());
  for (std::size_t i = 0; i < lines.size(); ++i) {
    double letters = 0;
    for (const LineAsRead::Entry& word : lines[i].words)
      letters += boundsOf(word.ink).width() / (word.letterHeight + 1e-300);
    if (own[i].share() > kSuspectLine || letters < kLeastLettersForAScript) continue;
    double best = std::max(kLegibleForeignLine, own[i].share() + kLeastGainByScript);
    for (const Script* script : {&tamil(), &kannada()}) {
      if (script == &reader.recognizer().script()) continue;
      const ScriptTrial trial = trialWith(reader.inScript(script), lines[i]);
      if (trial.share() < best || trial.letters < kLeastLettersForAScript) continue;
      best = trial.share();
      scripts[i] = script;
    }
  }
  // A line that is legible in neither goes with its neighbour.
  const auto spread = [&](std::size_t to, std::size_t from) {
    if (scripts[to] == nullptr && own[to].share() < kSuspectLine && !lines[to].words.empty() &&
        lines[to].box.gapTo(lines[from].box) < lines[from].box.height())
      scripts[to] = scripts[from];
  };
  for (std::size_t i = 1; i < lines.size(); ++i) spread(i, i - 1);
  for (std::size_t i = lines.size(); i-- > 1;) spread(i - 1, i);
  std::vector<Region> passages;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (scripts[i] != nullptr) passages.push_back({lines[i].box, Region::Kind::Text, scripts[i]});
  }
  return passages;
}

const Script* scriptAt(const Box& box, const std::vector<Region>& regions) {
  const Region* smallest = nullptr;
  const auto sizeOfArea = [](const Region& region) {
    return region.area.width() * region.area.height();
  };
  for (const Region& region : regions) {
    if (region.area.contains({box.midX(), box.midY()}) &&
        (smallest == nullptr || sizeOfArea(region) < sizeOfArea(*smallest)))
      smallest = &region;
  }
  return smallest != nullptr ? smallest->script : nullptr;
}

std::vector<WordReading> asForeignText(std::vector<WordReading> readings) {
  for (WordReading& reading : readings) {
    reading.symbols.clear();
    reading.unfinished = false;
  }
  return readings;
}

}  // namespace olai
