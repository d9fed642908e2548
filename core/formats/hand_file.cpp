#include "core/formats/hand_file.h"

#include "core/base/model_file.h"
#include "core/ink/ink_hash.h"

namespace olai {
namespace {

struct KeptHand {
  static constexpr const char* kKind = "hand";

  /// Of the shipped network that it was learnt from.
  std::uint64_t origin = 0;
  std::uint32_t additions = 0;
  Syllabus syllabus{};
  WordModel model{};

  static void fields(auto& io, auto& self) {
    io(self.origin, self.additions, self.syllabus, self.model);
  }
  void validate() const {
    model.validate();
    for (const Syllabus::Keys* keys :
         {&syllabus.taught, &syllabus.corrected, &syllabus.guessed, &syllabus.doubted})
      requireIntact(std::ranges::is_sorted(*keys), "its lessons are out of order");
  }
};

std::uint64_t originOf(const WordEngine& engine) {
  std::uint64_t hash = 0;
  // The last layer stands for the model, since any training moves it.
  for (const float weight : engine.network().model().glyphWeights) hash = mixNumber(hash, weight);
  return hash;
}

}  // namespace

SharedHand loadHand(const Path& path, const WordEngine& engine) {
  try {
    KeptHand kept = loadModel<KeptHand>(path, engine.script().name());
    if (kept.origin != originOf(engine) || !kept.model.hasShapeOf(engine.network().model()))
      return nullptr;
    return std::make_shared<const LearntHand>(
        LearntHand{WordNetwork(std::move(kept.model)), std::move(kept.syllabus), kept.additions});
  } catch (const std::runtime_error&) {
    return nullptr;
  }
}

bool keepHand(const Path& path, const LearntHand& hand, const WordEngine& engine) {
  BinaryWriter writer;
  writer(KeptHand{originOf(engine), hand.additions, hand.syllabus, hand.network.model()});
  try {
    writeFileAtomically(path,
                        ModelFile{KeptHand::kKind, engine.script().name(), writer.bytes()}.pack());
    return true;
  } catch (const Error&) {
    return false;
  }
}

Path handPathOf(const Path& profilePath) {
  std::error_code unknown;
  const Path real = std::filesystem::canonical(profilePath, unknown);
  // The ending is that of earlier releases, whose files it replaces.
  return Path(unknown ? profilePath : real) += ".head";
}

void keepHandOfProfile(const Path& profilePath, const SharedHand& hand, const WordEngine& engine) {
  std::error_code ignored;
  const Path path = handPathOf(profilePath);
  const bool written = hand && std::filesystem::is_regular_file(profilePath, ignored) &&
                       keepHand(path, *hand, engine);
  // Looking again catches a profile that was erased meanwhile.
  const std::filesystem::file_status status = std::filesystem::status(profilePath, ignored);
  if (written && std::filesystem::exists(status)) {
    std::filesystem::permissions(path, status.permissions() | std::filesystem::perms::owner_write,
                                 ignored);
  } else if (std::filesystem::is_regular_file(path, ignored)) {
    std::filesystem::remove(path, ignored);
  }
}

void eraseProfile(const Path& path) {
  for (const Path& file : {path, handPathOf(path)}) {
    std::error_code error;
    std::filesystem::remove(file, error);
    if (error) throw Error(file, error.message());
  }
}

}  // namespace olai
