#include "core/base/base64.h"

#include <array>

namespace olai {
namespace {

constexpr std::string_view kBase64Letters =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

}  // namespace

std::string toBase64(std::string_view bytes) {
  std::string text;
  unsigned held = 0;
  int bits = 0;
  for (const char byte : bytes) {
    held = held << 8 | static_cast<unsigned char>(byte);
    for (bits += 8; bits >= 6;) text += kBase64Letters[held >> (bits -= 6) & 63];
  }
  if (bits > 0) text += kBase64Letters[held << (6 - bits) & 63];
  return text.append((4 - text.size() % 4) % 4, '=');
}

std::string fromBase64(std::string_view text) {
  std::array<int, 256> values{};
  values.fill(-1);
  for (int value = 0; value < 64; ++value) values[kBase64Letters[value]] = value;
  std::string bytes;
  unsigned held = 0;
  int bits = 0;
  for (const char letter : text) {
    const int value = values[static_cast<unsigned char>(letter)];
    if (value < 0) continue;
    held = held << 6 | static_cast<unsigned>(value);
    if ((bits += 6) >= 8) bytes += static_cast<char>(held >> (bits -= 8));
  }
  return bytes;
}

}  // namespace olai
