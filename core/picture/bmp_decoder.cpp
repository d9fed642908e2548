#include <bit>

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/picture/decoder.h"

namespace olai {
namespace {

enum BmpCoding { kBmpPlain, kBmpRunsOfBytes, kBmpRunsOfNibbles, kBmpMasks, kBmpMasksWithAlpha = 6 };

class BmpFile {
 public:
  explicit BmpFile(std::string_view bytes) : bytes_(bytes) {
    constexpr std::size_t kFileHeader = 14;
    constexpr std::size_t kOs2Header = 12;
    const std::size_t header = at(kFileHeader, 4);
    const bool isOld = header == kOs2Header;
    const double width = isOld ? at(18, 2) : 1.0 * static_cast<std::int32_t>(at(18, 4));
    const double height = isOld ? at(20, 2) : 1.0 * static_cast<std::int32_t>(at(22, 4));
    requirePixels(width, std::abs(height), limits::kScanPixels);
    width_ = static_cast<int>(width);
    height_ = static_cast<int>(std::abs(height));
    isBottomUp_ = height > 0;
    bits_ = at(isOld ? 24 : 28, 2);
    coding_ = isOld ? 0 : at(30, 4);
    if (!isOld) pixelsInInch_ = {at(38, 4) * 0.0254, at(42, 4) * 0.0254};
    const bool hasMasks = coding_ == kBmpMasks || coding_ == kBmpMasksWithAlpha;
    if ((coding_ > kBmpMasks && !hasMasks) || bits_ > 32 ||
        (bits_ != 24 && !std::has_single_bit(bits_)))
      throw Error("this kind of BMP cannot be read");
    for (std::size_t i = 0; i < colours_.size(); ++i)
      colours_[i] = at(kFileHeader + header + i * (isOld ? 3 : 4), 3);
    if (bits_ == 16) masks_ = {0x7c00, 0x3e0, 0x1f, 0};
    constexpr std::size_t kHeaderWithAlpha = 56;
    const bool hasAlpha = header >= kHeaderWithAlpha || coding_ == kBmpMasksWithAlpha;
    if (hasMasks && bits_ > 8) masks_ = {at(54, 4), at(58, 4), at(62, 4), hasAlpha ? at(66, 4) : 0};
  }

  StoredPicture decode(double mostPixels) const {
    PixelRows rows(width_, height_, kRgbaPixels);
    const bool hasRuns = coding_ == kBmpRunsOfBytes || coding_ == kBmpRunsOfNibbles;
    const int count = hasRuns ? readRuns(rows) : readPlain(rows);
    if (count == 0) throw Error(kPictureIsDamaged);
    StoredPicture stored = std::move(rows).finish(mostPixels);
    stored.pixelsInInch = pixelsInInch_;
    if (count < height_) stored.loss = kPartIsLost;
    return stored;
  }

 private:
  static constexpr std::uint32_t kWhite = 0xffffff;

  /// The lowest byte comes first. 0 past the end.
  std::uint32_t at(std::size_t place, std::size_t count) const {
    std::uint32_t value = 0;
    for (std::size_t i = 0; place + count <= bytes_.size() && i < count; ++i)
      value |= std::uint32_t{static_cast<std::uint8_t>(bytes_[place + i])} << 8 * i;
    return value;
  }

  /// Of the pixel with this number, in a stretch that starts there.
  std::uint32_t pixelAt(std::size_t start, std::size_t number, std::size_t bits) const {
    if (bits > 8) return at(start + number * bits / 8, bits / 8);
    const std::size_t shift = 8 - bits - number * bits % 8;
    return colours_[at(start + number * bits / 8, 1) >> shift & ((1U << bits) - 1)];
  }

  void put(int row, const std::vector<std::uint32_t>& pixels, PixelRows& rows) const {
    std::vector<std::uint8_t> bytes(masks_.size() * pixels.size(), kFullByte);
    for (std::size_t channel = 0; channel < masks_.size(); ++channel) {
      const std::uint64_t mask = masks_[channel];
      for (std::size_t x = 0; mask != 0 && x < pixels.size(); ++x)
        bytes[4 * x + channel] = toByte((pixels[x] & mask) * kFullByte / mask);
    }
    rows.set(isBottomUp_ ? height_ - 1 - row : row, bytes.data());
  }

  /// Both return how many rows the file has.
  int readPlain(PixelRows& rows) const {
    const std::size_t used = (width_ * bits_ + 7) / 8;
    std::vector<std::uint32_t> pixels(width_);
    int row = 0;
    for (std::size_t start = at(10, 4); row < height_ && start + used <= bytes_.size();
         start += (used + 3) / 4 * 4) {
      for (std::size_t x = 0; x < pixels.size(); ++x) pixels[x] = pixelAt(start, x, bits_);
      put(row++, pixels, rows);
    }
    return row;
  }

  int readRuns(PixelRows& rows) const {
    enum Escape { kEndOfRow, kEndOfPicture, kJump };
    const std::size_t bits = coding_ == kBmpRunsOfBytes ? 8 : 4;
    std::vector<std::uint32_t> pixels(width_, kWhite);
    std::size_t x = 0;
    int row = 0;
    const auto moveOn = [&](std::uint32_t down) {
      if (down == 0) return;
      put(row, pixels, rows);
      std::ranges::fill(pixels, kWhite);
      row += static_cast<int>(down);
    };
    for (std::size_t place = at(10, 4); row < height_ && place + 2 <= bytes_.size(); place += 2) {
      const std::size_t run = at(place, 1);
      const std::size_t next = at(place + 1, 1);
      if (run > 0) {
        for (std::size_t i = 0; i < run && x < pixels.size(); ++i)
          pixels[x++] = pixelAt(place + 1, i % (8 / bits), bits);
      } else if (next == kEndOfRow || next == kEndOfPicture) {
        moveOn(next == kEndOfRow ? 1 : height_);
        x = 0;
      } else if (next == kJump) {
        place += 2;
        x += at(place, 1);
        moveOn(at(place + 1, 1));
      } else {
        for (std::size_t i = 0; i < next && x < pixels.size(); ++i)
          pixels[x++] = pixelAt(place + 2, i, bits);
        place += (next * bits + 15) / 16 * 2;
      }
    }
    return row;
  }

  std::string_view bytes_;
  int width_;
  int height_;
  bool isBottomUp_;
  std::size_t bits_;
  std::uint32_t coding_;
  Point pixelsInInch_;
  std::array<std::uint32_t, 256> colours_{};
  /// Of red, green, blue and opacity.
  std::array<std::uint32_t, 4> masks_{0xff0000, 0xff00, 0xff, 0};
};

}  // namespace

StoredPicture decodeBmp(std::string_view bytes, double mostPixels) {
  return BmpFile(bytes).decode(mostPixels);
}

}  // namespace olai
