#include "core/engine/options.h"

namespace olai {

const std::map<std::string, EngineKind>& engineNames() {
  static const std::map<std::string, EngineKind> names{
      {"default", EngineKind::Default}, {"paper", EngineKind::Paper}, {"hmm", EngineKind::Hmm}};
  return names;
}

const std::map<std::string, SegmenterKind>& segmenterNames() {
  static const std::map<std::string, SegmenterKind> names{{"lattice", SegmenterKind::Lattice},
                                                          {"overlap", SegmenterKind::Overlap},
                                                          {"afs", SegmenterKind::Feedback}};
  return names;
}

const std::map<std::string, ClassifierKind>& classifierNames() {
  static const std::map<std::string, ClassifierKind> names{{"net", ClassifierKind::Network},
                                                           {"svm", ClassifierKind::Svm},
                                                           {"2dpca", ClassifierKind::TwoDpca}};
  return names;
}

const std::map<std::string, LanguageKind>& languageNames() {
  static const std::map<std::string, LanguageKind> names{
      {"ngram", LanguageKind::Ngram},     {"none", LanguageKind::None},
      {"unigram", LanguageKind::Unigram}, {"biclass", LanguageKind::Biclass},
      {"bigram", LanguageKind::Bigram},   {"prefix-tree", LanguageKind::PrefixTree}};
  return names;
}

EngineOptions EngineOptions::preset(EngineKind engine, const Script& script) {
  EngineOptions options{&script, engine == EngineKind::Hmm};
  if (engine == EngineKind::Paper) {
    options.segmenter = SegmenterKind::Feedback;
    options.classifier = ClassifierKind::Svm;
    options.language = languageNames().at(script.paper().languageModel);
    options.experts = script.paper().experts;
    // Our SVM is weaker than the paper's, so deciding each symbol at once spreads too many errors.
    options.beam = 16;
  }
  return options;
}

}  // namespace olai
