#pragma once

#include <optional>

#include "core/classify/trace_svm.h"

namespace olai {

/// A run of the 60 trace points.
struct TraceRegion {
  std::uint32_t begin = 0;
  std::uint32_t length = 0;

  Stroke of(const Stroke& points) const {
    return {points.data() + begin, points.data() + begin + length};
  }
  void validate() const;
  static void fields(auto& io, auto& self) { io(self.begin, self.length); }
};

struct ExpertsModel {
  static constexpr const char* kKind = "experts";

  struct Expert {
    /// The two symbols that it tells apart.
    std::vector<std::string> classes;
    TraceRegion region;
    SvmModel machine;

    static void fields(auto& io, auto& self) { io(self.classes, self.region, self.machine); }
  };

  TraceOrder order;
  std::vector<Expert> experts;

  static void fields(auto& io, auto& self) { io(self.order, self.experts); }
  void validate() const;
};

struct ExpertOpinion {
  Symbol asked = 0;
  Symbol rival = 0;
  Symbol verdict = 0;
  double probability = 0;
  /// What the expert looked at, where the ink is.
  Stroke region;
};

/// Looks again at symbols that are often confused, in just the stretch where they differ.
class Experts {
 public:
  Experts(const ExpertsModel& model, const Script& script);
  /// The surest opinion among the experts for `form`; nothing if it has none.
  std::optional<ExpertOpinion> reconsider(const Ink& ink, Symbol form) const;

  /// Moves probability between the likeliest form and its rival, as far as their expert is sure.
  void weighIn(const Ink& ink, Scores& scores) const;

 private:
  struct Expert {
    Symbols forms;
    TraceRegion region;
    Svm svm;
  };
  TraceOrder order_;
  std::vector<Expert> experts_;
};

}  // namespace olai
