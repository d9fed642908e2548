#pragma once

#include "core/classify/experts.h"
#include "core/engine/model_store.h"
#include "core/engine/papers/two_dpca.h"
#include "core/training/fit_svm.h"
#include "core/training/symbol_bank.h"

namespace olai {

/// The training ink of each form, already in the order that the models will record.
struct OrderedInk {
  OrderedInk(const SymbolBank& bank, TraceOrder traceOrder);

  const Script* script;
  TraceOrder order;
  Symbols forms;
  std::vector<std::string> names;
  /// [class][sample]
  std::vector<std::vector<Ink>> samples;

  /// Precondition: the form is among `forms`.
  const std::vector<Ink>& of(Symbol form) const;
};

/// `clusters` is the most means to fit on for each class; 0 fits on the samples themselves.
TraceSvmModel fitTraceSvm(const OrderedInk& ink, SvmSettings settings, std::size_t clusters,
                          bool search);

/// A check on a confused pair is kept only if it does no harm on `validation`.
TwoDpcaModel fitTwoDpca(const OrderedInk& ink, const SymbolBank& validation, std::size_t clusters);

LimitsModel fitLimits(const SymbolBank& bank, TraceOrder order);

}  // namespace olai
