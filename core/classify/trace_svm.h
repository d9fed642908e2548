#pragma once

#include <map>

#include "core/classify/classifier.h"
#include "core/classify/svm.h"
#include "core/ink/retrace.h"

namespace olai {

struct TraceSvmModel {
  static constexpr const char* kKind = "svm";

  TraceOrder order;
  std::vector<std::string> classes;
  SvmModel machine;

  static void fields(auto& io, auto& self) { io(self.order, self.classes, self.machine); }
  void validate() const;
};

/// The 60 points that the papers' classifiers and experts read.
Stroke tracePoints(const Ink& ink, TraceOrder order);

/// What the SVM reads of ink that `order` has been applied to.
std::vector<float> svmFeatures(const Ink& ordered, TraceOrder order);

/// The papers' primary classifier: an SVM on the x and y of 60 points.
class TraceSvm final : public Classifier {
 public:
  TraceSvm(const TraceSvmModel& model, const Script& script);
  Scores classify(const Ink& group, double minExtent) const override;

 private:
  TraceOrder order_;
  Symbols forms_;
  std::size_t formCount_;
  Svm svm_;
};

/// One SVM for each group of the biclass model.
class GroupSvms {
 public:
  GroupSvms(const TraceSvmModel& model, const Script& script);
  /// For each of `forms`, the log probability that the ink is that form, given its group.
  std::vector<float> withinGroups(const Ink& ink, const Symbols& forms) const;

 private:
  struct Group {
    Symbols forms;
    Svm svm;
  };
  const Script* script_;
  TraceOrder order_;
  std::map<int, Group> groups_;
};

}  // namespace olai
