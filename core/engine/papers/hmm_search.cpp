#include "core/engine/papers/hmm_search.h"

#include <map>
#include <utility>

#include "core/classify/classifier.h"
#include "core/ink/geometry.h"
#include "core/segment/overlap.h"

namespace olai {
namespace {

/// In nats.
constexpr float kHmmBeam = 260;
constexpr float kTouchingCost = 25;
constexpr std::size_t kMostActive = 900;
/// About fifty symbols. Anything longer is no word of a list.
constexpr std::size_t kMostFrames = 5000;
/// Frames are far from independent, so their scores overstate the odds about this many times.
constexpr float kOverconfidence = 20;

}  // namespace

class HmmReader::Search {
 public:
  struct HmmToken {
    float score = kNoPath;
    /// Index of the last finished symbol's Link, or -1.
    int link = -1;
  };

  struct Link {
    Lexicon::Node node;
    Symbol symbol;
    std::size_t endFrame;
    HmmToken before;
  };

  Search(const HmmReader& reader, const Lexicon& lexicon, const std::vector<Frame>& frames)
      : reader_(reader),
        lexicon_(lexicon),
        frames_(frames),
        slots_(lexicon.nodeCount(), -1),
        emissions_(reader.states_.size()) {}

  /// The links that end a word at the last frame, best first.
  std::vector<int> run() {
    enter(Lexicon::kRoot, {0, -1});
    std::vector<int> waiting;
    std::vector<int> ended;
    for (std::size_t t = 0; t < frames_.size(); ++t) {
      const bool lifts = t > 0 && frames_[t].penUp() && !frames_[t - 1].penUp();
      const bool lands = t > 0 && !frames_[t].penUp() && frames_[t - 1].penUp();
      // A pen-up model fits only a whole lift, so the eight are tried once and not for each branch.
      if (lifts) waiting = ended;
      if (lands) enterAfter(waiting, penUpScore(t - kPenUpFrames));
      if (!frames_[t].penUp() && !lands) enterAfter(ended, -kTouchingCost);
      ended = advance(t);
    }
    std::erase_if(ended, [&](int link) { return lexicon_.wordAt(links_[link].node) == nullptr; });
    std::sort(ended.begin(), ended.end(),
              [&](int a, int b) { return links_[a].before.score > links_[b].before.score; });
    return ended;
  }

  const Link& link(int index) const { return links_[index]; }

 private:
  struct Active {
    Lexicon::Branch branch;
    HmmToken entry;
    std::vector<HmmToken> tokens;
    float best = kNoPath;
  };

  float penUpScore(std::size_t first) const {
    float best = reader_.penUps_.empty() ? 0 : kNoPath;
    for (const auto& model : reader_.penUps_) {
      best = std::max(best, viterbiScore(model, std::span(frames_).subspan(first, kPenUpFrames)));
    }
    return best;
  }

  void enterAfter(const std::vector<int>& ended, float step) {
    for (const int link : ended) {
      const float score = links_[link].before.score + step;
      if (score > floor_) enter(links_[link].node, {score, link});
    }
  }

  void enter(Lexicon::Node node, const HmmToken& token) {
    for (const Lexicon::Branch& branch : lexicon_.branches(node)) {
      const std::size_t states = reader_.spans_[branch.symbol].second;
      if (states == 0) continue;
      int& slot = slots_[branch.node];
      if (slot < 0) {
        slot = static_cast<int>(active_.size());
        active_.push_back({branch, {}, std::vector<HmmToken>(states)});
      }
      if (token.score > active_[slot].entry.score) active_[slot].entry = token;
    }
  }

  /// Takes in one frame, and returns the links of the symbols that may end with it.
  std::vector<int> advance(std::size_t t) {
    std::fill(emissions_.begin(), emissions_.end(), kNoPath);
    std::vector<float> bests;
    for (Active& active : active_) {
      const std::size_t first = reader_.spans_[active.branch.symbol].first;
      active.best = kNoPath;
      for (std::size_t s = active.tokens.size(); s-- > 0;) {
        const StateScorer& state = reader_.states_[first + s];
        HmmToken& token = active.tokens[s];
        HmmToken arriving = s > 0 ? active.tokens[s - 1] : std::exchange(active.entry, {});
        if (s > 0) arriving.score += reader_.states_[first + s - 1].logLeave();
        token.score += state.logStay();
        if (arriving.score > token.score) token = arriving;
        if (token.score < floor_ - kTouchingCost) {
          token = {};
          continue;
        }
        float& emission = emissions_[first + s];
        if (emission == kNoPath) emission = state.emission(frames_[t]);
        token.score += emission;
        active.best = std::max(active.best, token.score);
      }
      bests.push_back(active.best);
    }
    if (!bests.empty())
      floor_ = std::max(*std::max_element(bests.begin(), bests.end()) - kHmmBeam, kNoPath / 2);
    if (bests.size() > kMostActive) {
      std::nth_element(bests.begin(), bests.begin() + kMostActive, bests.end(), std::greater<>());
      floor_ = std::max(floor_, bests[kMostActive]);
    }
    for (const Active& active : active_) slots_[active.branch.node] = -1;
    std::erase_if(active_, [&](const Active& active) { return active.best < floor_; });

    std::vector<int> ended;
    for (std::size_t i = 0; i < active_.size(); ++i) {
      const Lexicon::Branch& branch = active_[i].branch;
      slots_[branch.node] = static_cast<int>(i);
      HmmToken last = active_[i].tokens.back();
      if (last.score < floor_ || frames_[t].penUp()) continue;
      const auto [first, count] = reader_.spans_[branch.symbol];
      last.score += reader_.states_[first + count - 1].logLeave();
      ended.push_back(static_cast<int>(links_.size()));
      links_.push_back({branch.node, branch.symbol, t, last});
    }
    return ended;
  }

  const HmmReader& reader_;
  const Lexicon& lexicon_;
  const std::vector<Frame>& frames_;
  std::vector<Active> active_;
  /// For each trie node, its place in active_, or -1.
  std::vector<int> slots_;
  std::vector<float> emissions_;
  std::vector<Link> links_;
  float floor_ = kNoPath / 2;
};

HmmReader::HmmReader(const HmmModel& model, const Script& script)
    : order_(model.order), spans_(script.forms().size()) {
  const Symbols forms = formsNamed(script, model.classes);
  for (std::size_t i = 0; i < forms.size(); ++i) {
    spans_[forms[i]] = {states_.size(), model.symbols[i].size()};
    for (const HmmState& state : model.symbols[i]) states_.emplace_back(state);
  }
  for (std::size_t form = 0; form < spans_.size(); ++form)
    spans_[form] = spans_[script.forms()[form].drawnAs];
  for (const Hmm& penUp : model.penUps) penUps_.emplace_back(penUp.begin(), penUp.end());
}

std::vector<WordReading> HmmReader::readWord(const Ink& ink, const Lexicon& lexicon,
                                             std::size_t count) const {
  // Retracing needs clusters to work on; they do not bind the search, which may end a symbol
  // anywhere.
  const Indices order = order_.retraced != 0 ? leftToRight(ink) : allIndices(ink.size());
  const Ink ordered = select(ink, order);
  const StrokeGroups clusters = groupByOverlap(ordered, 0.3);
  std::vector<Ink> groups;
  for (const StrokeGroup& cluster : clusters) groups.push_back(select(ordered, cluster.strokes));
  const std::vector<Frame> frames = framesOf(groups, order_);
  if (frames.size() > kMostFrames) return {};

  Search search(*this, lexicon, frames);
  std::vector<WordReading> words;
  for (const int last : search.run()) {
    if (words.size() == count) break;
    WordReading word{*lexicon.wordAt(search.link(last).node),
                     search.link(last).before.score / kOverconfidence, 1};
    std::map<std::size_t, SymbolReading> byEnd;
    for (int at = last; at >= 0; at = search.link(at).before.link) {
      byEnd[search.link(at).endFrame] = {search.link(at).symbol, {}, 1};
    }
    // Each stroke goes to the symbol whose frames pass nearest to its centre.
    for (std::size_t group = 0; group < clusters.size(); ++group) {
      for (const std::size_t stroke : clusters[group].strokes) {
        const Point centre = centroidOf(ordered[stroke]);
        const auto remoteness = [&](const Frame& frame) {
          return std::pair(frame.group != group || frame.penUp(), distance(frame.place, centre));
        };
        const auto nearest = std::min_element(
            frames.begin(), frames.end(),
            [&](const Frame& a, const Frame& b) { return remoteness(a) < remoteness(b); });
        byEnd.lower_bound(nearest - frames.begin())->second.parts.push_back({order[stroke]});
      }
    }
    for (auto& entry : byEnd) word.symbols.push_back(std::move(entry.second));
    words.push_back(std::move(word));
  }
  return words;
}

std::vector<std::pair<float, Symbol>> HmmReader::readSymbol(const Ink& ink) const {
  std::vector<Frame> frames = framesOf({ink}, order_);
  frames.resize(std::min(frames.size(), kMostFrames));
  std::vector<std::pair<float, Symbol>> ranked;
  for (std::size_t form = 0; form < spans_.size(); ++form) {
    const auto [first, count] = spans_[form];
    if (count == 0) continue;
    ranked.emplace_back(
        viterbiScore(States(states_).subspan(first, count), frames) / kOverconfidence, form);
  }
  std::stable_sort(ranked.begin(), ranked.end(), [](auto a, auto b) { return a.first > b.first; });
  return ranked;
}

}  // namespace olai
