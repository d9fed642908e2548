#pragma once

#include "core/classify/svm.h"
#include "core/training/clusters.h"

namespace olai {

struct SvmSettings {
  double cost = 5;
  double gamma = 0.2;
};

/// Trains libsvm on each pair of classes, on all cores. Every class needs a vector.
SvmModel fitSvm(const std::vector<Vectors>& classes, const SvmSettings& settings);

/// The settings with the best five-fold cross-validated accuracy, among those given.
SvmSettings searchSvmSettings(const std::vector<Vectors>& classes, const std::vector<double>& costs,
                              const std::vector<double>& gammas);

}  // namespace olai
