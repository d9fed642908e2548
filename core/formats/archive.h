#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace olai {

/// These throw Error, with the cause alone, for damage and for content past the size limits.
/// With `damage`, data that is merely cut off gives what there is, and the cause goes there.
std::string gunzip(std::string_view bytes, std::string* damage = nullptr);
std::string unzipEntry(std::string_view bytes, const std::string& name);

std::string gzip(std::string_view bytes);

/// Names and contents. The entries are stored, not compressed, as ODF demands of its first.
std::string zipOf(const std::vector<std::pair<std::string, std::string>>& entries);

}  // namespace olai
