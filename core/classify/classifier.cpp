#include "core/classify/classifier.h"

#include "core/base/error.h"
#include "core/base/text.h"

namespace olai {

Symbol Scores::best() const {
  return static_cast<Symbol>(std::max_element(logProbabilities.begin(), logProbabilities.end()) -
                             logProbabilities.begin());
}

Symbols Scores::ranked(std::size_t count, float margin) const {
  const float floor = std::max(logProbabilities[best()] - margin, kImpossible);
  Symbols forms;
  for (std::size_t form = 0; form < logProbabilities.size(); ++form) {
    if (logProbabilities[form] > floor) forms.push_back(static_cast<Symbol>(form));
  }
  count = std::min(count, forms.size());
  std::partial_sort(forms.data(), forms.data() + count, forms.data() + forms.size(),
                    [&](Symbol a, Symbol b) {
                      return std::pair(logProbabilities[a], b) > std::pair(logProbabilities[b], a);
                    });
  forms.resize(count);
  return forms;
}

float Scores::legibility() const {
  float total = 0;
  for (const float value : logProbabilities) total += value > -12 ? std::exp(value) : 0;
  return std::min(total, 1.0F);
}

Symbols formsNamed(const Script& script, const std::vector<std::string>& names) {
  Symbols forms;
  for (const std::string& name : names) {
    const std::optional<Symbol> form = script.find(name);
    if (!form) throw Error(excerpt(name) + " is not a " + script.name() + " symbol");
    forms.push_back(*form);
  }
  return forms;
}

void addLookalikes(const Script& script, Scores& scores) {
  for (const Lookalike& pair : script.lookalikes()) {
    float& meant = scores.logProbabilities[pair.meant];
    meant = std::max(meant, scores.logProbabilities[pair.written] - pair.cost);
  }
}

}  // namespace olai
