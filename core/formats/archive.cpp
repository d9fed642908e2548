#include "core/formats/archive.h"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/core.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <memory>

#include "core/base/binary.h"
#include "core/base/limits.h"

namespace olai {
namespace {

constexpr int kGzipWindow = 16 + MAX_WBITS;

using Chunk = std::array<char, 1 << 16>;

void requireSaneSize(std::size_t unpacked, std::size_t packed) {
  constexpr std::size_t kAlwaysAllowed = std::size_t{32} << 20;
  const std::size_t limit =
      std::clamp(packed * limits::kCompressionRatio, kAlwaysAllowed, limits::kFileBytes);
  if (unpacked > limit)
    throw Error(fmt::format("it unpacks to more than the limit of {} MiB", limit >> 20));
}

Error archiveError(archive* zip) {
  const char* cause = archive_error_string(zip);
  return Error(fmt::format("the ZIP archive is damaged or cut off ({})",
                           cause != nullptr ? cause : "no detail"));
}

}  // namespace

std::string gzip(std::string_view bytes) {
  constexpr int kMemoryLevel = 8;
  z_stream stream{};
  if (deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, kGzipWindow, kMemoryLevel,
                   Z_DEFAULT_STRATEGY) != Z_OK)
    throw Error("not enough memory to pack it");
  const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(&stream, deflateEnd);
  std::string packed(deflateBound(&stream, bytes.size()), '\0');
  stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
  stream.avail_in = static_cast<uInt>(bytes.size());
  stream.next_out = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_out = static_cast<uInt>(packed.size());
  if (deflate(&stream, Z_FINISH) != Z_STREAM_END) throw Error("it cannot be packed");
  packed.resize(stream.total_out);
  return packed;
}

std::string gunzip(std::string_view bytes, std::string* damage) {
  z_stream stream{};
  if (inflateInit2(&stream, kGzipWindow) != Z_OK) throw Error("not enough memory to unpack it");
  const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(&stream, inflateEnd);
  stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
  stream.avail_in = static_cast<uInt>(bytes.size());
  std::string plain;
  Chunk block;
  for (int status = Z_OK; status != Z_STREAM_END;) {
    stream.next_out = reinterpret_cast<Bytef*>(block.data());
    stream.avail_out = sizeof block;
    status = inflate(&stream, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END) {
      const std::string cause =
          fmt::format("byte {}: the gzip data is damaged or cut off", stream.total_in);
      // Only an early end leaves the bytes before it beyond doubt.
      if (damage == nullptr || status != Z_BUF_ERROR) throw Error(cause);
      *damage = cause;
      break;
    }
    plain.append(block.data(), sizeof block - stream.avail_out);
    requireSaneSize(plain.size(), bytes.size());
    // A gzip file may be several joined together.
    if (status == Z_STREAM_END && stream.avail_in > 0 && *stream.next_in == 0x1f)
      status = inflateReset(&stream);
  }
  return plain;
}

std::string unzipEntry(std::string_view bytes, const std::string& name) {
  const std::unique_ptr<archive, int (*)(archive*)> zip(archive_read_new(), archive_read_free);
  // By its directory, so that other entries are passed over and not unpacked.
  archive_read_support_format_zip_seekable(zip.get());
  if (archive_read_open_memory(zip.get(), bytes.data(), bytes.size()) != ARCHIVE_OK)
    throw archiveError(zip.get());
  for (archive_entry* entry = nullptr;;) {
    const int status = archive_read_next_header(zip.get(), &entry);
    if (status == ARCHIVE_EOF)
      throw Error("this ZIP archive has no " + name + ", so it is not a Xournal++ file");
    if (status < ARCHIVE_WARN) throw archiveError(zip.get());
    if (const char* path = archive_entry_pathname(entry); path != nullptr && path == name) break;
  }
  std::string plain;
  Chunk block;
  while (const la_ssize_t count = archive_read_data(zip.get(), block.data(), block.size())) {
    if (count < 0) throw archiveError(zip.get());
    plain.append(block.data(), count);
    requireSaneSize(plain.size(), bytes.size());
  }
  return plain;
}

/// Not by libarchive, which adds extra fields and trailing sizes that ODF forbids its first entry.
std::string zipOf(const std::vector<std::pair<std::string, std::string>>& entries) {
  const auto u16 = [](std::size_t value) { return static_cast<std::uint16_t>(value); };
  const auto u32 = [](std::size_t value) { return static_cast<std::uint32_t>(value); };
  constexpr std::size_t kVersion = 10;
  constexpr std::size_t kFirstDosDay = 0x21;
  std::string files;
  std::string directory;
  for (const auto& [name, content] : entries) {
    BinaryWriter header;
    header(u16(kVersion), u16(0), u16(0), u16(0), u16(kFirstDosDay),
           u32(crc32_z(0, reinterpret_cast<const Bytef*>(content.data()), content.size())),
           u32(content.size()), u32(content.size()), u16(name.size()), u16(0));
    BinaryWriter place;
    place(u16(0), u16(0), u16(0), u32(0), u32(files.size()));
    directory += std::string("PK\x01\x02\x0a\0", 6) + header.bytes() + place.bytes() + name;
    files += "PK\x03\x04" + header.bytes() + name + content;
  }
  BinaryWriter end;
  end(u16(0), u16(0), u16(entries.size()), u16(entries.size()), u32(directory.size()),
      u32(files.size()), u16(0));
  return files + directory + "PK\x05\x06" + end.bytes();
}

}  // namespace olai
