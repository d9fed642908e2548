#include "core/engine/lattice_reader.h"

namespace olai {
namespace {

/// A symbol read with this probability is not cut.
constexpr float kClearlyRead = 0.6F;
constexpr std::size_t kMostPartsToCut = 40;

/// Only the network can tell a wrong slice from a symbol, or a stray mark from a dot.
bool knowsNonSymbols(const ShapeModels& shapes) {
  return shapes.options.classifier == ClassifierKind::Network;
}

}  // namespace

std::vector<WordReading> LatticeReader::readPieces(const Parts& whole, std::vector<Piece> pieces,
                                                   const std::vector<Pin>& pins) {
  for (Piece& piece : piecesOf(ink_, whole, groups_.unit())) pieces.push_back(std::move(piece));
  for (Piece& piece : pinnedPieces(ink_, pins)) pieces.push_back(std::move(piece));
  Lattice& lattice = lattices_.emplace_back(buildLattice(std::move(pieces), groups_.unit()));
  if (!knowsNonSymbols(shapes_)) {
    for (Lattice::Group& group : lattice.groups) group.noiseCost.reset();
  }
  return groups_.search(lattice, pins);
}

std::vector<WordReading> LatticeReader::readWholeStrokes(const std::vector<Pin>& pins) {
  lattices_.clear();
  return readPieces(without(freeParts(ink_, pins), groups_.rules()), {}, pins);
}

std::vector<WordReading> LatticeReader::read(const std::vector<Pin>& pins) {
  std::vector<WordReading> words = readWholeStrokes(pins);
  if (!knowsNonSymbols(shapes_)) return words;

  // Joined letters read badly as whole strokes, so only what read badly is cut and read again.
  const Parts free = without(freeParts(ink_, pins), groups_.rules());
  Parts doubtful = free;
  if (!words.empty()) {
    for (const SymbolReading& symbol : words.front().symbols) {
      if (symbol.confidence >= kClearlyRead) doubtful = without(doubtful, symbol.parts);
    }
  }
  if (doubtful.empty() || doubtful.size() > kMostPartsToCut) return words;
  std::vector<Piece> slices = slice(ink_, doubtful, groups_.unit());
  if (std::all_of(slices.begin(), slices.end(),
                  [](const Piece& piece) { return piece.parts.front().isWhole(); }))
    return words;
  for (WordReading& word : readPieces(without(free, doubtful), std::move(slices), pins))
    words.push_back(std::move(word));
  sortByScore(words);
  return words;
}

std::vector<WordReading> LatticeReader::rescore(const std::vector<std::string>& texts,
                                                const std::vector<Pin>& pins) {
  const Lexicon only(*shapes_.options.script, texts);
  std::vector<WordReading> words;
  for (const Lattice& lattice : lattices_) {
    for (WordReading& word :
         groups_.search(lattice, pins, {.lexicon = &only, .candidates = texts.size()}))
      words.push_back(std::move(word));
  }
  sortByScore(words);
  return words;
}

}  // namespace olai
