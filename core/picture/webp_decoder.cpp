#include <webp/decode.h>
#include <webp/demux.h>

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/picture/decoder.h"

namespace olai {

StoredPicture decodeWebp(std::string_view bytes, double mostPixels) {
  const WebPData data{unsignedBytes(bytes), bytes.size()};
  WebPDemuxState state{};
  const std::unique_ptr<WebPDemuxer, decltype(&WebPDemuxDelete)> file(
      WebPDemuxPartial(&data, &state), WebPDemuxDelete);
  WebPIterator frame{};
  WebPBitstreamFeatures features{};
  if (!file || WebPDemuxGetFrame(file.get(), 1, &frame) == 0 ||
      WebPGetFeatures(frame.fragment.bytes, frame.fragment.size, &features) != VP8_STATUS_OK)
    throw Error(kPictureIsDamaged);
  requirePixels(features.width, features.height, limits::kScanPixels);
  const int stride = 4 * features.width;
  std::vector<std::uint8_t> pixels(static_cast<std::size_t>(stride) * features.height);
  // This decoder keeps the rows that come before any damage.
  const std::unique_ptr<WebPIDecoder, decltype(&WebPIDelete)> decoder(
      WebPINewRGB(MODE_RGBA, pixels.data(), pixels.size(), stride), WebPIDelete);
  if (!decoder) throw std::bad_alloc();
  const bool isWhole =
      WebPIUpdate(decoder.get(), frame.fragment.bytes, frame.fragment.size) == VP8_STATUS_OK;
  int end = 0;
  if (WebPIDecGetRGB(decoder.get(), &end, nullptr, nullptr, nullptr) == nullptr || end == 0)
    throw Error(kPictureIsDamaged);
  PixelRows rows(features.width, features.height, kRgbaPixels);
  for (int y = 0; y < end; ++y) rows.set(y, &pixels[static_cast<std::size_t>(y) * stride]);
  StoredPicture stored = std::move(rows).finish(mostPixels);
  if (WebPChunkIterator exif{}; WebPDemuxGetChunk(file.get(), "EXIF", 1, &exif) != 0)
    stored.orientation =
        orientationInExif({reinterpret_cast<const char*>(exif.chunk.bytes), exif.chunk.size});
  if (frame.num_frames > 1) stored.loss = kOnlyFirstFrame;
  if (!isWhole) stored.loss = kPartIsLost;
  constexpr int kLosslessFormat = 2;
  stored.isLossy = features.format != kLosslessFormat;
  return stored;
}

}  // namespace olai
