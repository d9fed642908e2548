#include "core/classify/classifier.h"

#include <Eigen/Core>

#include "core/base/error.h"
#include "core/base/text.h"

namespace olai {

Symbol Scores::best() const {
  const float most =
      Eigen::ArrayXf::Map(logProbabilities.data(), std::ssize(logProbabilities)).maxCoeff();
  const auto found = std::ranges::find(logProbabilities, most);
  return static_cast<Symbol>(found == logProbabilities.end() ? 0
                                                             : found - logProbabilities.begin());
}

Symbols Scores::ranked(std::size_t count, float margin) const {
  float floor = std::max(logProbabilities[best()] - margin, kImpossible);
  const auto valueOf = [&](Symbol form) { return logProbabilities[form]; };
  Symbols forms;
  for (std::size_t form = 0; count > 0 && form < logProbabilities.size(); ++form) {
    const float value = logProbabilities[form];
    if (!(value > floor)) continue;
    if (forms.size() == count) forms.pop_back();
    forms.insert(std::ranges::upper_bound(forms, value, std::greater(), valueOf),
                 static_cast<Symbol>(form));
    if (forms.size() == count) floor = valueOf(forms.back());
  }
  return forms;
}

float Scores::legibility() const {
  float total = 0;
  for (const float value : logProbabilities) {
    if (value > -12) total += std::exp(value);
  }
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
