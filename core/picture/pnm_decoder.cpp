#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/picture/decoder.h"

namespace olai {
namespace {

/// Takes the next number of a header, past any comments; 0 if there is none.
double takePnmNumber(std::string_view& rest) {
  std::string_view token = takeToken(rest);
  for (; token.starts_with('#'); token = takeToken(rest))
    rest.remove_prefix(std::min(rest.find('\n'), rest.size()));
  return static_cast<double>(parseIndex(token).value_or(0));
}

}  // namespace

StoredPicture decodePnm(std::string_view bytes, double mostPixels) {
  const std::string_view kind = takeToken(bytes);
  const double width = takePnmNumber(bytes);
  const double height = takePnmNumber(bytes);
  requirePixels(width, height, limits::kScanPixels);
  const bool isBilevel = kind == "P4";
  const double full = isBilevel ? 1 : takePnmNumber(bytes);
  const PixelLayout layout = kind == "P6" ? kRgbPixels : kGreyPixels;
  std::vector<std::uint8_t> row(static_cast<std::size_t>(width) * layout.bytesInPixel);
  const std::size_t size = full > kFullByte ? 2 : 1;
  const std::size_t stride = isBilevel ? (row.size() + 7) / 8 : row.size() * size;
  if (full < 1 || bytes.size() <= stride) throw Error(kPictureIsDamaged);
  bytes.remove_prefix(1);
  PixelRows rows(static_cast<int>(width), static_cast<int>(height), layout);
  int y = 0;
  for (; y < height && bytes.size() >= stride; bytes.remove_prefix(stride)) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::uint32_t value = isBilevel ? ~bigEndianAt(bytes, i / 8, 1) >> (7 - i % 8) & 1
                                            : bigEndianAt(bytes, i * size, size);
      row[i] = toByte(1.0 * value * kFullByte / full);
    }
    rows.set(y++, row.data());
  }
  StoredPicture stored = std::move(rows).finish(mostPixels);
  if (y < height) stored.loss = kPartIsLost;
  return stored;
}

}  // namespace olai
