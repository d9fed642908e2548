#include "core/formats/archive.h"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/core.h>
#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>
#include <memory>

#include "core/base/error.h"
#include "core/base/limits.h"

namespace olai {
namespace {

using Block = std::array<char, 1 << 16>;

void requireSaneSize(std::size_t unpacked, std::size_t packed) {
  constexpr std::size_t kAlwaysAllowed = std::size_t{32} << 20;
  const std::size_t limit = std::clamp(packed * limits::kCompressionRatio, kAlwaysAllowed, limits::kFileBytes);
  if (unpacked > limit) throw Error(fmt::format("it unpacks to more than the limit of {} MiB", limit >> 20));
}

Error archiveError(archive* zip) {
  const char* cause = archive_error_string(zip);
  return Error(fmt::format("the ZIP archive is damaged or cut off ({})", cause != nullptr ? cause : "no detail"));
}

}  // namespace

std::string gunzip(std::string_view bytes) {
  z_stream stream{};
  constexpr int kGzipWindow = 16 + MAX_WBITS;
  if (inflateInit2(&stream, kGzipWindow) != Z_OK) throw Error("not enough memory to unpack it");
  const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(&stream, inflateEnd);
  stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
  stream.avail_in = static_cast<uInt>(bytes.size());
  std::string plain;
  Block block;
  for (int status = Z_OK; status != Z_STREAM_END;) {
    stream.next_out = reinterpret_cast<Bytef*>(block.data());
    stream.avail_out = sizeof block;
    status = inflate(&stream, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END) {
      throw Error(fmt::format("byte {}: the gzip data is damaged or cut off", stream.total_in));
    }
    plain.append(block.data(), sizeof block - stream.avail_out);
    requireSaneSize(plain.size(), bytes.size());
    // A gzip file may be several joined together.
    if (status == Z_STREAM_END && stream.avail_in > 0 && *stream.next_in == 0x1f) status = inflateReset(&stream);
  }
  return plain;
}

std::string unzipEntry(std::string_view bytes, const std::string& name) {
  const std::unique_ptr<archive, int (*)(archive*)> zip(archive_read_new(), archive_read_free);
  // By its directory, so that other entries are passed over and not unpacked.
  archive_read_support_format_zip_seekable(zip.get());
  if (archive_read_open_memory(zip.get(), bytes.data(), bytes.size()) != ARCHIVE_OK) throw archiveError(zip.get());
  for (archive_entry* entry = nullptr;;) {
    const int status = archive_read_next_header(zip.get(), &entry);
    if (status == ARCHIVE_EOF) throw Error("this ZIP archive has no " + name + ", so it is not a Xournal++ file");
    if (status < ARCHIVE_WARN) throw archiveError(zip.get());
    if (const char* path = archive_entry_pathname(entry); path != nullptr && path == name) break;
  }
  std::string plain;
  Block block;
  while (const la_ssize_t count = archive_read_data(zip.get(), block.data(), block.size())) {
    if (count < 0) throw archiveError(zip.get());
    plain.append(block.data(), count);
    requireSaneSize(plain.size(), bytes.size());
  }
  return plain;
}

std::string zipOf(const std::vector<std::pair<std::string, std::string>>& entries) {
  std::string bytes;
  const std::unique_ptr<archive, int (*)(archive*)> zip(archive_write_new(), archive_write_free);
  archive_write_set_format_zip(zip.get());
  archive_write_zip_set_compression_store(zip.get());
  archive_write_set_bytes_in_last_block(zip.get(), 1);
  const auto collect = [](archive*, void* target, const void* data, std::size_t size) {
    static_cast<std::string*>(target)->append(static_cast<const char*>(data), size);
    return static_cast<la_ssize_t>(size);
  };
  archive_write_open(zip.get(), &bytes, nullptr, collect, nullptr);
  for (const auto& [name, content] : entries) {
    const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(), archive_entry_free);
    archive_entry_set_pathname(entry.get(), name.c_str());
    archive_entry_set_mode(entry.get(), AE_IFREG | 0644);
    archive_entry_set_size(entry.get(), std::ssize(content));
    if (archive_write_header(zip.get(), entry.get()) != ARCHIVE_OK ||
        archive_write_data(zip.get(), content.data(), content.size()) < 0) {
      throw archiveError(zip.get());
    }
  }
  archive_write_close(zip.get());
  return bytes;
}

}  // namespace olai
