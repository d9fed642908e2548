#pragma once

#include <string>
#include <string_view>

#include "core/base/binary.h"
#include "core/base/files.h"

namespace olai {

/// The envelope of every model: magic, version, lengths, checksum, then the deflated content.
struct ModelFile {
  static constexpr std::uint32_t kVersion = 1;

  std::string kind;
  std::string script;
  std::string payload;

  std::string pack() const;
  /// Throws Error with the cause alone; callers add the file's name.
  static ModelFile unpack(std::string_view bytes);
  static ModelFile read(const Path& path);
};

/// Names the file and says how to mend it.
Error modelError(const Path& path, const std::string& cause);

/// A model type has `kKind`, `fields` and a `validate()` that throws on what would be unsafe to
/// use.
template <typename Model>
Model parseModel(std::string_view payload) {
  Model model;
  BinaryReader reader(payload);
  reader(model);
  requireIntact(reader.atEnd(), "it has bytes left over");
  model.validate();
  return model;
}

template <typename Model>
Model loadModel(const Path& path, const std::string& script) {
  const ModelFile file = ModelFile::read(path);
  if (file.kind != Model::kKind || file.script != script) {
    throw modelError(path, "this is a " + file.script + " " + file.kind + " model, not a " +
                               script + " " + Model::kKind + " model");
  }
  try {
    return parseModel<Model>(file.payload);
  } catch (const Error& error) {
    throw modelError(path, std::string("the model is damaged: ") + error.what());
  }
}

template <typename Model>
Path modelPath(const Path& folder) {
  return folder / (std::string(Model::kKind) + ".olm");
}

template <typename Model>
void saveModel(const Model& model, const Path& folder, const std::string& script) {
  BinaryWriter writer;
  writer(model);
  std::filesystem::create_directories(folder);
  writeFileAtomically(modelPath<Model>(folder),
                      ModelFile{Model::kKind, script, writer.bytes()}.pack());
}

}  // namespace olai
