#include <gif_lib.h>

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/picture/decoder.h"

namespace olai {
namespace {

int takeGifBytes(GifFileType* gif, GifByteType* to, int count) {
  auto& rest = *static_cast<std::string_view*>(gif->UserData);
  const std::size_t taken = rest.copy(reinterpret_cast<char*>(to), count);
  rest.remove_prefix(taken);
  return static_cast<int>(taken);
}

/// False if there is none. Notes the number of the colour that is transparent in it.
bool findGifFrame(GifFileType* gif, int& transparent) {
  for (GifRecordType type{}; DGifGetRecordType(gif, &type) == GIF_OK;) {
    if (type != EXTENSION_RECORD_TYPE) return type == IMAGE_DESC_RECORD_TYPE;
    int code = 0;
    GifByteType* block = nullptr;
    if (DGifGetExtension(gif, &code, &block) != GIF_OK) return false;
    if (GraphicsControlBlock control{}; code == GRAPHICS_EXT_FUNC_CODE && block != nullptr &&
                                        DGifExtensionToGCB(block[0], block + 1, &control) == GIF_OK)
      transparent = control.TransparentColor;
    while (block != nullptr) {
      if (DGifGetExtensionNext(gif, &block) != GIF_OK) return false;
    }
  }
  return false;
}

/// In the order in which the file has them.
std::vector<int> gifRowsOf(const GifImageDesc& frame) {
  using Passes = std::vector<std::pair<int, int>>;
  std::vector<int> rows;
  for (const auto& [first, step] :
       frame.Interlace ? Passes{{0, 8}, {4, 8}, {2, 4}, {1, 2}} : Passes{{0, 1}}) {
    for (int y = first; y < frame.Height; y += step) rows.push_back(y);
  }
  return rows;
}

}  // namespace

StoredPicture decodeGif(std::string_view bytes, double mostPixels) {
  const std::unique_ptr<GifFileType, void (*)(GifFileType*)> gif(
      DGifOpen(&bytes, takeGifBytes, nullptr),
      [](GifFileType* done) { DGifCloseFile(done, nullptr); });
  int transparent = NO_TRANSPARENT_COLOR;
  if (!gif || !findGifFrame(gif.get(), transparent) || DGifGetImageDesc(gif.get()) != GIF_OK)
    throw Error(kPictureIsDamaged);
  const GifImageDesc& frame = gif->Image;
  requirePixels(frame.Width, frame.Height, limits::kScanPixels);
  const ColorMapObject* colours = frame.ColorMap != nullptr ? frame.ColorMap : gif->SColorMap;
  if (colours == nullptr) throw Error(kPictureIsDamaged);
  PixelRows rows(frame.Width, frame.Height, kRgbPixels);
  std::vector<GifPixelType> numbers(frame.Width);
  std::vector<GifColorType> row(frame.Width);
  int rowsRead = 0;
  for (const int y : gifRowsOf(frame)) {
    if (DGifGetLine(gif.get(), numbers.data(), frame.Width) != GIF_OK) break;
    std::ranges::transform(numbers, row.begin(), [&](int number) {
      return number == transparent || number >= colours->ColorCount
                 ? GifColorType{kFullByte, kFullByte, kFullByte}
                 : colours->Colors[number];
    });
    rows.set(y, reinterpret_cast<const std::uint8_t*>(row.data()));
    ++rowsRead;
  }
  if (rowsRead == 0) throw Error(kPictureIsDamaged);
  StoredPicture stored = std::move(rows).finish(mostPixels);
  if (rowsRead < frame.Height) {
    stored.loss = kPartIsLost;
  } else if (findGifFrame(gif.get(), transparent)) {
    stored.loss = kOnlyFirstFrame;
  }
  return stored;
}

}  // namespace olai
