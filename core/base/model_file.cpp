#include "core/base/model_file.h"

#include <fmt/core.h>
#include <zlib.h>

#include "core/base/limits.h"
#include "core/base/text.h"

namespace olai {
namespace {

constexpr std::string_view kModelMagic = "OLAIMODL";
constexpr std::size_t kModelHeaderSize = kModelMagic.size() + 4 * sizeof(std::uint32_t);

const Bytef* asBytes(std::string_view text) { return reinterpret_cast<const Bytef*>(text.data()); }

std::uint32_t checksumOf(std::string_view bytes) {
  return static_cast<std::uint32_t>(crc32_z(0, asBytes(bytes), bytes.size()));
}

}  // namespace

std::string ModelFile::pack() const {
  BinaryWriter content;
  content(kind, script, payload);
  const std::string& plain = content.bytes();
  uLongf size = compressBound(plain.size());
  std::string packed(size, '\0');
  if (compress(reinterpret_cast<Bytef*>(packed.data()), &size, asBytes(plain), plain.size()) !=
      Z_OK) {
    throw Error("not enough memory to pack the model");
  }
  packed.resize(size);
  BinaryWriter header;
  header(kVersion, static_cast<std::uint32_t>(size), static_cast<std::uint32_t>(plain.size()),
         checksumOf(packed));
  return std::string(kModelMagic) + header.bytes() + packed;
}

ModelFile ModelFile::unpack(std::string_view bytes) {
  requireIntact(bytes.starts_with(kModelMagic), "this is not an Olai model");
  requireIntact(bytes.size() >= kModelHeaderSize, "the model is cut off");
  std::uint32_t version = 0;
  std::uint32_t packedSize = 0;
  std::uint32_t plainSize = 0;
  std::uint32_t checksum = 0;
  BinaryReader(bytes.substr(kModelMagic.size()))(version, packedSize, plainSize, checksum);
  if (version != kVersion) {
    throw Error(fmt::format("the model has format version {}, and this Olai reads version {}",
                            version, kVersion));
  }
  const std::string_view packed = bytes.substr(kModelHeaderSize);
  requireIntact(packed.size() >= packedSize, "the model is cut off");
  requireIntact(checksumOf(packed) == checksum, "the model is damaged: its checksum is wrong");
  constexpr std::size_t kBestDeflateRatio = 1032;
  requireIntact(plainSize <= limits::kFileBytes && plainSize <= packed.size() * kBestDeflateRatio,
                "the model is damaged: it claims an impossible size");
  std::string plain(plainSize, '\0');
  uLongf size = plainSize;
  requireIntact(uncompress(reinterpret_cast<Bytef*>(plain.data()), &size, asBytes(packed),
                           packed.size()) == Z_OK &&
                    size == plainSize,
                "the model is damaged: it does not unpack");
  ModelFile file;
  BinaryReader{plain}(file.kind, file.script, file.payload);
  file.kind = printable(file.kind);
  file.script = printable(file.script);
  return file;
}

ModelFile ModelFile::read(const Path& path) {
  if (!std::filesystem::exists(path)) throw modelError(path, "the model is missing");
  const std::string bytes = readFile(path);
  try {
    return unpack(bytes);
  } catch (const Error& error) {
    throw modelError(path, error.what());
  }
}

Error modelError(const Path& path, const std::string& cause) {
  return {path, cause +
                    ". Reinstall Olai (in a checkout: git restore models), or name other models "
                    "with --model."};
}

}  // namespace olai
