#pragma once

#include "core/classify/classifier.h"
#include "core/classify/experts.h"

namespace olai {

struct TwoDpcaModel {
  static constexpr const char* kKind = "2dpca";
  static constexpr std::size_t kAxes = 8;

  /// A second look at two classes that the first stage confuses.
  struct PairCheck {
    /// For the ி/ீ rule, the one with ி first.
    std::vector<std::string> classes;
    TraceRegion region;
    /// Fourier descriptors of the region, for each class; both empty for the ி/ீ rule.
    std::vector<float> firsts;
    std::vector<float> seconds;

    /// Which of the two, 0 or 1, the ink is. It has been put in the model's order.
    std::size_t decide(const Ink& ordered) const;
    static void fields(auto& io, auto& self) {
      io(self.classes, self.region);
      io.halves(self.firsts);
      io.halves(self.seconds);
    }
  };

  TraceOrder order;
  std::vector<std::string> classes;
  /// [axis][feature]
  std::vector<float> axes;
  /// [neighbour][axis][point]
  std::vector<float> neighbours;
  std::vector<std::uint16_t> neighbourClasses;
  std::vector<PairCheck> checks;

  /// A character feature matrix on the axes: [axis][point].
  std::vector<float> project(const std::vector<float>& features) const;

  static void fields(auto& io, auto& self) {
    io(self.order, self.classes, self.axes, self.neighbourClasses, self.checks);
    io.halves(self.neighbours);
  }
  void validate() const;
};

/// Two-dimensional PCA with the nearest neighbour, then the checks on confused pairs.
class TwoDpca final : public Classifier {
 public:
  TwoDpca(TwoDpcaModel model, const Script& script);
  Scores classify(const Ink& group, double minExtent) const override;

 private:
  TwoDpcaModel model_;
  Symbols forms_;
  std::vector<Symbols> checkForms_;
  std::size_t formCount_;
};

}  // namespace olai
