#include "core/formats/hand_file.h"

#include "core/base/model_file.h"
#include "core/engine/hand_training.h"

namespace olai {
namespace {

/// Whole floats, so that a kept head reads exactly as a freshly learnt one.
struct KeptHead {
  static constexpr const char* kKind = "head";

  std::uint64_t sources = 0;
  std::vector<std::vector<float>> layerWeights{};
  std::vector<float> glyphWeights{};

  static void fields(auto& io, auto& self) {
    io(self.sources, self.layerWeights, self.glyphWeights);
  }
  /// Only the model that it is for can tell; see readHead().
  void validate() const {}
};

std::shared_ptr<const WordHead> readHead(const Path& path, const Recognizer& recognizer,
                                         std::uint64_t sources) {
  try {
    KeptHead kept = loadModel<KeptHead>(path, recognizer.script().name());
    WordModel model = recognizer.wordEngine()->head().model();
    if (kept.sources != sources || kept.layerWeights.size() != model.layers.size()) return nullptr;
    const auto replace = [](std::vector<float>& shipped, std::vector<float>& own) {
      requireIntact(own.size() == shipped.size(), "a layer's sizes do not fit");
      shipped = std::move(own);
    };
    for (std::size_t i = 0; i < model.layers.size(); ++i)
      replace(model.layers[i].weights, kept.layerWeights[i]);
    replace(model.glyphWeights, kept.glyphWeights);
    return std::make_shared<const WordHead>(std::move(model));
  } catch (const std::runtime_error&) {
    return nullptr;
  }
}

bool writeHead(const Path& path, const WordHead& head, const Script& script,
               std::uint64_t sources) {
  KeptHead kept{.sources = sources, .glyphWeights = head.model().glyphWeights};
  for (const WordLayer& layer : head.model().layers) kept.layerWeights.push_back(layer.weights);
  BinaryWriter writer;
  writer(kept);
  try {
    writeFileAtomically(path, ModelFile{KeptHead::kKind, script.name(), writer.bytes()}.pack());
    return true;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

Path headPathOf(const Path& profilePath) {
  std::error_code unknown;
  const Path real = std::filesystem::canonical(profilePath, unknown);
  return Path(unknown ? profilePath : real) += ".head";
}

PersonalLayer personaliseKeepingHead(const Recognizer& recognizer, const Profile& profile,
                                     const Path& profilePath, const std::function<bool()>& giveUp,
                                     HandTrainer* trainer) {
  std::error_code ignored;
  if (!recognizer.readsWholeWords() || !std::filesystem::is_regular_file(profilePath, ignored))
    return recognizer.personalise(profile, nullptr, giveUp);
  const WordEngine& words = *recognizer.wordEngine();
  const std::uint64_t sources = sourcesOfHead(words, profile);
  const Path path = headPathOf(profilePath);
  PersonalLayer layer = recognizer.personalise(profile, nullptr, [] { return true; });
  layer.head = readHead(path, recognizer, sources);
  if (layer.head) return layer;

  layer.head = trainer != nullptr ? trainer->learn(profile.written, giveUp)
                                  : HandTrainer(words).learn(profile.written, giveUp);
  if (giveUp && giveUp()) return layer;
  const bool written = layer.head && writeHead(path, *layer.head, recognizer.script(), sources);
  // Looking only now catches a profile that was erased at any moment of the learning.
  const std::filesystem::file_status status = std::filesystem::status(profilePath, ignored);
  if (written && std::filesystem::exists(status)) {
    std::filesystem::permissions(path, status.permissions() | std::filesystem::perms::owner_write,
                                 ignored);
  } else {
    std::filesystem::remove(path, ignored);
  }
  return layer;
}

void eraseProfile(const Path& path) {
  for (const Path& file : {path, headPathOf(path)}) {
    std::error_code error;
    std::filesystem::remove(file, error);
    if (error) throw Error(file, error.message());
  }
}

}  // namespace olai
