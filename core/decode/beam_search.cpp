#include "core/decode/beam_search.h"

#include "core/decode/text_scorer.h"

namespace olai {
namespace {

/// In nats.
constexpr float kPathMargin = 16;
/// Slack fades, so that a long word may have several doubtful symbols.
constexpr float kSlackMemory = 0.7F;
/// A word is trusted no more than its worst symbol, softened since the context has a say too.
constexpr float kLegibilityPower = 0.15F;
constexpr float kShapePower = 0.03F;
constexpr std::size_t kPathsPerState = 5;
/// Paths times forms times edges. A larger lattice gets a narrower search, which bounds its time
/// and memory.
constexpr std::size_t kMostSteps = 120'000;
constexpr std::size_t kStepsWithList = 16;
constexpr std::size_t kLeastAlternatives = 8;
constexpr std::size_t kShownAlternatives = 6;

struct Hypothesis : TextState {
  /// How much worse than the lattice's best its shapes fit, at the very best.
  float slack = 0;
  LineFrame frame{};
  const Hypothesis* previous = nullptr;
  std::size_t group = 0;
  /// Empty for stray ink.
  std::optional<Symbol> form{};
};

class BeamSearch {
 public:
  BeamSearch(const Script& script, const Lattice& lattice, const std::vector<Scores>& scores,
             const SearchSettings& settings)
      : script_(script),
        lattice_(lattice),
        scores_(scores),
        settings_(settings),
        scorer_(script, settings),
        paths_(lattice.nodes.size()),
        best_(lattice.nodes.size(), kRuledOut / 100),
        ahead_(lattice.nodes.size(), kRuledOut),
        choices_(scores.size()),
        shown_(scores.size()) {
    std::size_t edges = 1;
    for (const std::vector<Lattice::Edge>& leaving : lattice.nodes) {
      for (const Lattice::Edge& edge : leaving)
        edges += scores[edge.group].logProbabilities.empty() ? 0 : 1;
    }
    // A word list rules out nearly every step at once.
    const std::size_t stepsForAnEdge =
        kMostSteps * (settings.lexicon != nullptr ? kStepsWithList : 1) / edges;
    const std::size_t alternatives = std::min(
        settings.alternatives, std::max(stepsForAnEdge / settings.beam, kLeastAlternatives));
    beam_ = std::clamp<std::size_t>(stepsForAnEdge / alternatives, 1, settings.beam);
    for (std::size_t i = 0; i < scores.size(); ++i) {
      if (scores[i].logProbabilities.empty()) continue;
      choices_[i] = scores[i].ranked(alternatives, settings.margin);
    }
    ahead_.back() = 0;
    for (std::size_t node = ahead_.size() - 1; node-- > 0;) {
      for (const Lattice::Edge& edge : lattice.nodes[node]) {
        const Symbols& forms = choices_[edge.group];
        const float fit =
            std::max(forms.empty() ? kRuledOut : scores[edge.group].logProbabilities[forms.front()],
                     -lattice.groups[edge.group].noiseCost.value_or(-kRuledOut));
        ahead_[node] = std::max(ahead_[node], ahead_[edge.to] + fit - edge.cost);
      }
    }
  }

  std::vector<WordReading> run() {
    paths_[0].push_back({scorer_.start()});
    for (std::size_t node = 0; node + 1 < paths_.size(); ++node) {
      prune(paths_[node], beam_, kPathsPerState);
      for (const Lattice::Edge& edge : lattice_.nodes[node]) {
        for (const Hypothesis& path : paths_[node]) extend(path, node, edge);
      }
    }
    prune(paths_.back(), 2 * settings_.results, 2 * settings_.results);
    std::vector<WordReading> words;
    for (const Hypothesis& path : paths_.back()) words.push_back(readingOf(path));
    return words;
  }

 private:
  /// What every reading says of a group.
  struct Shown {
    std::vector<Alternative> alternatives;
    float mostConfidence = 1;
  };

  const Shown& shownOf(std::size_t group) {
    if (shown_[group]) return *shown_[group];
    const Scores& scores = scores_[group];
    Shown shown{{}, std::pow(scores.legibility(), kLegibilityPower)};
    for (const Symbol form : scores.ranked(kShownAlternatives))
      shown.alternatives.push_back({form, std::exp(scores.logProbabilities[form])});
    return shown_[group].emplace(std::move(shown));
  }

  static void prune(std::vector<Hypothesis>& paths, std::size_t count, std::size_t perState) {
    std::stable_sort(paths.begin(), paths.end(),
                     [](const auto& a, const auto& b) { return a.score > b.score; });
    std::vector<Hypothesis> kept;
    for (const Hypothesis& path : paths) {
      if (kept.size() == count || path.score < paths.front().score - kPathMargin) break;
      std::size_t rivals = 0;
      for (const Hypothesis& other : kept) {
        if (other.textHash == path.textHash) rivals = perState;
        if (other.language.context == path.language.context && other.grammar == path.grammar &&
            other.token == path.token) {
          ++rivals;
        }
      }
      if (rivals < perState) kept.push_back(path);
    }
    paths = std::move(kept);
  }

  void extend(const Hypothesis& path, std::size_t node, const Lattice::Edge& edge) {
    const Lattice::Group& group = lattice_.groups[edge.group];
    const auto hopeless = [&](float score) { return score < best_[edge.to] - kPathMargin; };
    const auto keep = [&](Hypothesis next) {
      next.previous = &path;
      next.group = edge.group;
      if (next.slack > settings_.slack || (edge.to + 1 == paths_.size() && !scorer_.finish(next)))
        return;
      if (hopeless(next.score)) return;
      best_[edge.to] = std::max(best_[edge.to], next.score);
      paths_[edge.to].push_back(next);
    };
    Hypothesis base = path;
    base.score -= edge.cost;
    base.slack = kSlackMemory * path.slack + ahead_[node] - ahead_[edge.to] + edge.cost;
    for (const Symbol form : choices_[edge.group]) {
      Hypothesis next = base;
      next.score += scores_[edge.group].logProbabilities[form];
      next.slack -= scores_[edge.group].logProbabilities[form];
      // The end of a known word can win back more than any other step.
      if (next.slack > settings_.slack || hopeless(next.score + TextScorer::kOwnWordBonus)) break;
      const Symbols& symbols = script_.form(form).symbols;
      if (!std::all_of(symbols.begin(), symbols.end(),
                       [&](Symbol s) { return scorer_.read(next, s); }))
        continue;
      if (settings_.layout != nullptr)
        next.score -= settings_.layout->advance(next.frame, form, group.box);
      next.form = form;
      keep(next);
    }
    if (group.noiseCost) {
      base.score -= *group.noiseCost;
      base.slack += *group.noiseCost;
      base.form.reset();
      keep(base);
    }
  }

  WordReading readingOf(const Hypothesis& last) {
    WordReading word{{}, last.score, 1, scorer_.isUnfinished(last)};
    for (const Hypothesis* path = &last; path->previous != nullptr; path = path->previous) {
      const Lattice::Group& group = lattice_.groups[path->group];
      if (!path->form) {
        // Passing over a tap costs little trust, and passing over a letter's worth of ink all of
        // it.
        word.confidence = std::min(word.confidence, std::exp((6 - *group.noiseCost) / 12));
        continue;
      }
      const Scores& scores = scores_[path->group];
      SymbolReading symbol{*path->form, group.parts,
                           std::exp(scores.logProbabilities[*path->form])};
      const Shown& shown = shownOf(path->group);
      symbol.alternatives = shown.alternatives;
      word.confidence = std::min(
          {word.confidence, shown.mostConfidence, std::pow(symbol.confidence, kShapePower)});
      word.symbols.push_back(std::move(symbol));
    }
    std::reverse(word.symbols.begin(), word.symbols.end());
    Symbols symbols;
    for (const SymbolReading& symbol : word.symbols) {
      const Symbols& spelt = script_.form(symbol.form).symbols;
      symbols.insert(symbols.end(), spelt.begin(), spelt.end());
    }
    word.text = scorer_.textOf(last, symbols);
    return word;
  }

  const Script& script_;
  const Lattice& lattice_;
  const std::vector<Scores>& scores_;
  const SearchSettings& settings_;
  TextScorer scorer_;
  /// For each node. A node's paths stop changing before any later path points to them.
  std::vector<std::vector<Hypothesis>> paths_;
  std::vector<float> best_;
  /// The best score by shape and geometry alone from each node to the end.
  std::vector<float> ahead_;
  std::vector<Symbols> choices_;
  std::vector<std::optional<Shown>> shown_;
  std::size_t beam_ = 1;
};

}  // namespace

std::vector<WordReading> searchLattice(const Script& script, const Lattice& lattice,
                                       const std::vector<Scores>& scores,
                                       const SearchSettings& settings) {
  if (lattice.groups.empty()) return {};
  return BeamSearch(script, lattice, scores, settings).run();
}

}  // namespace olai
