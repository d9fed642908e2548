#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace olai {

std::u32string toCodePoints(std::string_view utf8);
std::string toUtf8(std::u32string_view codePoints);
std::string nfc(std::string_view utf8);
std::string nfd(std::string_view utf8);

/// NFC without joiners, other invisible marks or outer spaces: the form in which words compare.
std::string cleanWord(std::string_view utf8);
/// The same, but with the joiners, which choose between the shapes of letters.
std::string cleanSpelling(std::string_view utf8);
/// Without spaces of any kind, or byte-order marks, at either end.
std::string trimmedOfBlanks(std::string_view utf8);

/// A file's bytes as UTF-8 with LF line ends; UTF-16 and UTF-32 are detected and converted.
/// Bytes that are not valid UTF-8 are left for the caller to judge.
std::string decodeText(std::string bytes);
bool isUtf8(std::string_view bytes);
/// Replaces bytes that are not UTF-8, and control characters other than tab and line feed.
std::string printable(std::string_view bytes);

std::string asciiLower(std::string text);
std::string_view trim(std::string_view text);
/// Keeps empty parts.
std::vector<std::string_view> split(std::string_view text, char separator);
/// Removes the first run of non-space characters from `text` and returns it.
std::string_view takeToken(std::string_view& text);
std::string join(const std::vector<std::string>& parts, std::string_view separator);

/// A finite number with a decimal point, whatever the locale.
std::optional<double> parseNumber(std::string_view text);
std::optional<std::size_t> parseIndex(std::string_view text);
/// The shortest text without an exponent that reads back as the same number.
std::string formatNumber(double value);
/// Quoted and cut short, for error messages.
std::string excerpt(std::string_view text);

/// Such as "1 stroke" or "2 strokes".
std::string counted(std::size_t count, const std::string& noun);

}  // namespace olai
