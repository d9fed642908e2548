#include "core/base/text.h"

#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/ucnv.h>
#include <unicode/unistr.h>
#include <unicode/ustring.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "core/base/error.h"

namespace olai {
namespace {

constexpr std::string_view kSpaces = " \t\r\n\v\f";

icu::UnicodeString toIcu(std::string_view utf8) {
  return icu::UnicodeString::fromUTF8({utf8.data(), static_cast<int32_t>(utf8.size())});
}

std::string fromIcu(const icu::UnicodeString& text) {
  std::string utf8;
  return text.toUTF8String(utf8);
}

std::string normalise(std::string_view utf8, const icu::Normalizer2* (*form)(UErrorCode&)) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::Normalizer2* normaliser = form(status);
  if (U_FAILURE(status)) throw Error("ICU", u_errorName(status));
  return fromIcu(normaliser->normalize(toIcu(utf8), status));
}

std::string cleaned(std::string_view utf8, std::u32string_view invisibleToKeep) {
  std::u32string points;
  for (const char32_t point : toCodePoints(utf8)) {
    const auto code = static_cast<UChar32>(point);
    if (u_charType(code) != U_FORMAT_CHAR || invisibleToKeep.find(point) != invisibleToKeep.npos)
      points += u_isUWhiteSpace(code) ? U' ' : point;
  }
  return nfc(trim(toUtf8(points)));
}

/// UTF-16 without a mark: spaces, digits and line ends put zero bytes on one side only.
const char* unmarkedEncoding(std::string_view bytes) {
  std::array<std::size_t, 2> zeros{};
  const std::size_t size = std::min<std::size_t>(bytes.size(), 4096);
  for (std::size_t i = 0; i < size; ++i) zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
  if (zeros[0] == 0 && zeros[1] * 100 > size) return "UTF-16LE";
  if (zeros[1] == 0 && zeros[0] * 100 > size) return "UTF-16BE";
  return nullptr;
}

}  // namespace

std::u32string toCodePoints(std::string_view utf8) {
  const icu::UnicodeString text = toIcu(utf8);
  std::u32string points;
  for (int32_t i = 0; i < text.length(); i = text.moveIndex32(i, 1)) {
    points += static_cast<char32_t>(text.char32At(i));
  }
  return points;
}

std::string toUtf8(std::u32string_view codePoints) {
  icu::UnicodeString text;
  for (const char32_t point : codePoints) text.append(static_cast<UChar32>(point));
  return fromIcu(text);
}

std::string nfc(std::string_view utf8) { return normalise(utf8, icu::Normalizer2::getNFCInstance); }
std::string nfd(std::string_view utf8) { return normalise(utf8, icu::Normalizer2::getNFDInstance); }

std::string cleanWord(std::string_view utf8) { return cleaned(utf8, U""); }

std::string cleanSpelling(std::string_view utf8) { return cleaned(utf8, U"\u200c\u200d"); }

std::string trimmedOfBlanks(std::string_view utf8) {
  constexpr std::string_view kWideBlanks[] = {"\u00a0", "\u200b", "\u202f", "\u3000",
                                              "\ufeff", "\u200e", "\u200f"};
  for (std::size_t size = utf8.size() + 1; utf8.size() < size;) {
    size = utf8.size();
    utf8 = trim(utf8);
    for (const std::string_view blank : kWideBlanks) {
      if (utf8.starts_with(blank)) utf8.remove_prefix(blank.size());
      if (utf8.ends_with(blank)) utf8.remove_suffix(blank.size());
    }
  }
  return std::string(utf8);
}

std::string decodeText(std::string bytes) {
  UErrorCode status = U_ZERO_ERROR;
  int32_t markSize = 0;
  const char* encoding = ucnv_detectUnicodeSignature(
      bytes.data(), static_cast<int32_t>(bytes.size()), &markSize, &status);
  if (encoding == nullptr) encoding = unmarkedEncoding(bytes);
  bytes.erase(0, markSize);
  if (encoding != nullptr && std::string_view(encoding) != "UTF-8") {
    bytes = fromIcu(icu::UnicodeString(bytes.data(), static_cast<int32_t>(bytes.size()), encoding));
  }
  if (bytes.ends_with('\x1a')) bytes.pop_back();  // The end-of-file mark of DOS tools.
  std::size_t kept = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (bytes[i] == '\r' && bytes[i + 1] == '\n') continue;
    bytes[kept++] = bytes[i] == '\r' ? '\n' : bytes[i];
  }
  bytes.resize(kept);
  return bytes;
}

bool isUtf8(std::string_view bytes) {
  UErrorCode status = U_ZERO_ERROR;
  u_strFromUTF8(nullptr, 0, nullptr, bytes.data(), static_cast<int32_t>(bytes.size()), &status);
  return status != U_INVALID_CHAR_FOUND;
}

std::string printable(std::string_view bytes) {
  // Nearly all text has nothing to replace. Whatever might need it starts with one of these bytes.
  const auto isSuspect = [](unsigned char byte) { return byte < ' ' || byte == 0xef; };
  if (std::ranges::none_of(bytes, isSuspect) && isUtf8(bytes)) return std::string(bytes);
  std::u32string points = toCodePoints(bytes);
  for (char32_t& point : points) {
    const bool control = point < U' ' && point != U'\t' && point != U'\n';
    if (control || point == 0xfffe || point == 0xffff) point = U'\ufffd';
  }
  return toUtf8(points);
}

std::string asciiLower(std::string text) {
  for (char& letter : text) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return text;
}

std::string_view trim(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(kSpaces), text.size()));
  return text.substr(0, text.find_last_not_of(kSpaces) + 1);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = 0; (end = text.find(separator)) != std::string_view::npos;) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

std::string_view takeToken(std::string_view& text) {
  const auto isSpace = [](char letter) { return letter == ' ' || (letter >= 9 && letter <= 13); };
  const auto* begin = std::find_if_not(text.begin(), text.end(), isSpace);
  const auto* end = std::find_if(begin, text.end(), isSpace);
  text = {end, text.end()};
  return {begin, end};
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (std::size_t i = 0; i < parts.size(); ++i) text.append(i > 0 ? separator : "") += parts[i];
  return text;
}

std::optional<double> parseNumber(std::string_view text) {
  if (text.starts_with('+')) text.remove_prefix(1);
  double value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  if (error != std::errc() || end != text.end() || !std::isfinite(value)) return std::nullopt;
  return value;
}

std::optional<std::size_t> parseIndex(std::string_view text) {
  std::size_t value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  if (error != std::errc() || end != text.end()) return std::nullopt;
  return value;
}

std::string formatNumber(double value) {
  std::array<char, 400> text;
  // Adding zero turns a negative zero into a plain one.
  return {text.data(),
          std::to_chars(text.begin(), text.end(), value + 0.0, std::chars_format::fixed).ptr};
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t kLength = 60;
  return "\"" + printable(text.substr(0, kLength)) + (text.size() > kLength ? "…\"" : "\"");
}

std::string counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

}  // namespace olai
