#pragma once

#include <functional>
#include <optional>
#include <set>

#include "core/base/files.h"
#include "core/script/script.h"

namespace olai {

using Report = std::function<void(const std::string& message)>;

struct TrainingPlan {
  const Script* script = &tamil();
  /// Model kinds. Empty is every kind that the inputs allow.
  std::set<std::string> kinds{};
  std::vector<Path> symbols{};
  /// Where the confusions are found; without it there are no experts.
  std::vector<Path> validation{};
  std::vector<Path> words{};
  /// For the n-gram alone.
  std::vector<Path> names{};
  /// Counts of words and of pairs of words in running text, for the n-gram alone.
  std::vector<Path> prose{};
  std::vector<Path> pairs{};
  Path out{};
  bool penOrder = false;
  /// The most cluster means of each class to fit the SVM on; 0 uses the samples.
  std::size_t clusters = 0;
  /// Distorted copies of each sample, to fill the clusters.
  std::size_t copies = 0;
  std::optional<double> cost{};
  std::optional<double> gamma{};
  bool search = false;
  std::size_t gaussians = 2;
};

const std::set<std::string>& trainableKinds();

/// Fits every model but the network, and writes each to plan.out as soon as it is ready.
void trainModels(const TrainingPlan& plan, const Report& report);

}  // namespace olai
