#include "core/classify/trace_svm.h"

#include "core/base/binary.h"
#include "core/ink/directions.h"
#include "core/ink/geometry.h"
#include "core/ink/preprocess.h"

namespace olai {
namespace {

float logOf(double probability) {
  return static_cast<float>(std::log(probability > 1e-8 ? probability : 1e-8));
}

}  // namespace

void TraceSvmModel::validate() const {
  machine.validate();
  requireIntact(machine.dimension == 2 * kSymbolPoints && machine.counts.size() == classes.size(),
                "the machine does not fit its classes");
}

Stroke tracePoints(const Ink& ink, TraceOrder order) {
  return concatenate(preprocessSymbol(order.apply(ink)));
}

std::vector<float> svmFeatures(const Ink& ordered, TraceOrder order) {
  return order.retraced == TraceOrder::kMapped
             ? directionMap(ordered)
             : concatenatedXy(concatenate(preprocessSymbol(ordered)));
}

TraceSvm::TraceSvm(const TraceSvmModel& model, const Script& script)
    : order_(model.order),
      forms_(formsNamed(script, model.classes)),
      formCount_(script.forms().size()),
      svm_(model.machine) {}

Scores TraceSvm::classify(const Ink& group, double /*minExtent*/) const {
  const std::vector<double> chances = svm_.probabilities(svmFeatures(order_.apply(group), order_));
  Scores scores{std::vector(formCount_, kImpossible)};
  for (std::size_t i = 0; i < forms_.size(); ++i)
    scores.logProbabilities[forms_[i]] = logOf(chances[i]);
  return scores;
}

GroupSvms::GroupSvms(const TraceSvmModel& model, const Script& script)
    : script_(&script), order_(model.order) {
  const Symbols forms = formsNamed(script, model.classes);
  std::map<int, Indices> members;
  for (std::size_t i = 0; i < forms.size(); ++i) members[script.form(forms[i]).group].push_back(i);
  for (const auto& [group, classes] : members) {
    if (classes.size() < 2) continue;
    Symbols own;
    for (const std::size_t index : classes) own.push_back(forms[index]);
    groups_.emplace(group, Group{own, Svm(model.machine.subset(classes))});
  }
}

std::vector<float> GroupSvms::withinGroups(const Ink& ink, const Symbols& forms) const {
  const std::vector<float> features = svmFeatures(order_.apply(ink), order_);
  std::map<int, std::vector<double>> asked;
  std::vector<float> results;
  for (const Symbol form : forms) {
    results.push_back(0);
    const auto group = groups_.find(script_->form(form).group);
    if (group == groups_.end()) continue;
    std::vector<double>& chances = asked[group->first];
    if (chances.empty()) chances = group->second.svm.probabilities(features);
    const Symbols& own = group->second.forms;
    const std::size_t index = std::find(own.begin(), own.end(), form) - own.begin();
    if (index < own.size()) results.back() = logOf(chances[index]);
  }
  return results;
}

}  // namespace olai
