#include "core/engine/expert_reader.h"

#include <cmath>

namespace olai {

std::vector<WordReading> ExpertReader::read(const std::vector<Pin>& pins) {
  std::vector<WordReading> words = first_->read(pins);
  if (context_.inspection == nullptr || words.empty()) return words;
  for (const SymbolReading& symbol : words.front().symbols) {
    if (const auto opinion = experts_.reconsider(inkOf(ink_, symbol.parts), symbol.form))
      context_.inspection->opinions.push_back(*opinion);
  }
  return words;
}

}  // namespace olai
