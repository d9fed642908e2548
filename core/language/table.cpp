#include "core/language/table.h"

#include <fmt/format.h>
#include <unicode/uchar.h>

#include <algorithm>

#include "core/base/error.h"
#include "core/base/text.h"

namespace olai {
namespace {

constexpr std::size_t kSampledLines = 2000;
constexpr char kNoSeparator = '\n';

/// Takes one row off the text. A quote counts only at the start of a cell, and if it is closed
/// at the end of one.
std::vector<std::string> takeRow(std::string_view& text, char separator) {
  constexpr std::size_t kLongestQuoted = 2000;
  const std::string ends{separator, '\n'};
  std::vector<std::string> cells;
  for (bool more = true; more;) {
    while (text.starts_with(' ') || text.starts_with("=\"")) text.remove_prefix(1);
    std::size_t end = std::min(text.find_first_of(ends), text.size());
    std::string cell(text.substr(0, end));
    std::string inside;
    for (std::size_t i = 1; text.starts_with('"') && i < std::min(text.size(), kLongestQuoted);
         ++i) {
      if (text[i] != '"' || text.substr(i, 2) == "\"\"") {
        inside += text[i] == '\n' ? ' ' : text[i];
        i += text[i] == '"' ? 1 : 0;
        continue;
      }
      const std::size_t after = std::min(text.find_first_of(ends, i), text.size());
      if (trim(text.substr(i + 1, after - i - 1)).empty())
        std::tie(cell, end) = std::pair(inside, after);
      break;
    }
    cells.push_back(trimmedOfBlanks(cell));
    more = end < text.size() && text[end] != '\n';
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return cells;
}

char separatorOf(std::string_view text, bool namedCsv) {
  char best = kNoSeparator;
  std::size_t most = 0;
  for (const char separator : {'\t', ';', '|', ',', ':', ' '}) {
    std::size_t rows = 0;
    std::size_t parted = 0;
    std::string_view rest = text;
    for (std::size_t line = 0; line < kSampledLines && !rest.empty(); ++line) {
      const std::vector<std::string> cells = takeRow(rest, separator);
      if (cells.size() == 1 && cells[0].empty()) continue;
      ++rows;
      // 1,200 and 10:30 are entries, and so is a name of two words.
      const bool oneNumber = (separator == ',' || separator == ':') &&
                             std::ranges::all_of(cells, [](const std::string& cell) {
                               return parseCount(cell).has_value();
                             });
      const bool counted =
          cells.size() == 2 && parseCount(cells[0]).has_value() != parseCount(cells[1]).has_value();
      if (cells.size() > 1 && !oneNumber && (separator != ' ' || counted)) ++parted;
    }
    const bool expected = separator == '\t' || (namedCsv && (separator == ',' || separator == ';'));
    const bool common =
        separator == ' ' ? rows > 1 && parted == rows && most == 0 : 2 * parted >= rows;
    if ((expected || common) && parted > most + most / 2)
      std::tie(best, most) = std::pair(separator, parted);
  }
  return best;
}

}  // namespace

TextTable TextTable::read(const Path& path) {
  const std::string whole = decodeText(readFile(path));
  if (whole.starts_with("PK\x03\x04"))
    throw Error(path, "this is a spreadsheet's own file; save it as CSV in UTF-8");
  std::size_t line = 1;
  std::string_view text = whole;
  char separator = kNoSeparator;
  if (text.size() > 5 && asciiLower(whole.substr(0, 4)) == "sep=" && text[5] == '\n') {
    separator = text[4];
    text.remove_prefix(6);
    ++line;
  } else {
    separator = separatorOf(text, extensionOf(path) == ".csv");
  }
  TextTable table;
  while (!text.empty()) {
    const std::string_view before = text;
    Row row{line, takeRow(text, separator)};
    const std::string_view raw = before.substr(0, before.size() - text.size());
    if (!isUtf8(raw) || raw.find('\0') != raw.npos)
      throw Error(path,
                  fmt::format("line {}: this is not Unicode text; save the list as UTF-8", line));
    line += std::ranges::count(raw, '\n');
    while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
    if (row.cells.empty() || raw.starts_with("# ")) continue;
    table.columns = std::max(table.columns, row.cells.size());
    table.rows.push_back(std::move(row));
  }
  return table;
}

std::optional<double> parseCount(std::string_view cell) {
  if (const std::optional<double> plain = parseNumber(cell)) return plain;
  std::string digits;
  for (const char32_t point : toCodePoints(cell)) {
    const auto code = static_cast<UChar32>(point);
    if (u_isdigit(code) != 0) {
      digits += static_cast<char>('0' + u_charDigitValue(code));
    } else if (point == U',' || point == U'.' || point == U'E' || point == U'+' || point == U'-') {
      digits += static_cast<char>(point);
    } else if (u_isUWhiteSpace(code) == 0 && point != U'\'' && point != U'%') {
      return std::nullopt;
    }
  }
  // The last mark is the decimal one, unless it repeats or is a lone comma before three digits.
  const std::size_t last = digits.find_last_of(",.");
  const bool decimal = last != digits.npos && digits.find(digits[last]) == last &&
                       (digits.size() - last != 4 || digits.find('.') != digits.npos);
  std::string number;
  for (std::size_t i = 0; i < digits.size(); ++i) {
    if (digits[i] != ',' && digits[i] != '.') number += digits[i];
    if (decimal && i == last) number += '.';
  }
  return parseNumber(number);
}

}  // namespace olai
