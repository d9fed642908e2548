#include "core/language/word_list.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/base/error.h"
#include "core/base/text.h"

namespace olai {
namespace {

/// Spreadsheets quote their cells.
std::string_view unquoted(std::string_view cell) {
  cell = trim(cell);
  const bool quoted = cell.size() > 1 && cell.front() == '"' && cell.back() == '"';
  return quoted ? cell.substr(1, cell.size() - 2) : cell;
}

std::vector<std::string> cellsOf(std::string_view line, char separator) {
  std::vector<std::string> cells;
  for (const std::string_view cell : split(trim(line), separator))
    cells.push_back(cleanWord(unquoted(cell)));
  cells.resize(std::max<std::size_t>(cells.size(), 2));
  return cells;
}

bool startsLikeANumber(std::string_view cell) { return cell.find_first_of("-+.0123456789") == 0; }

/// A heading such as "word", or an entry such as the 1 of 1,200.
bool isAscii(std::string_view cell) {
  return std::all_of(cell.begin(), cell.end(), [](unsigned char byte) { return byte < 0x80; });
}

char separatorOf(const std::vector<std::string_view>& lines) {
  for (const char separator : {';', ','}) {
    bool seen = false;
    const auto fits = [&](std::string_view line) {
      if (isAscii(line)) return true;
      const std::vector<std::string> cells = cellsOf(line, separator);
      seen = true;
      return line.find('\t') == line.npos && !isAscii(cells[0]) && startsLikeANumber(cells[1]);
    };
    if (std::all_of(lines.begin(), lines.end(), fits) && seen) return separator;
  }
  return '\t';
}

}  // namespace

std::vector<WeightedWord> readWordList(const Path& path) {
  const std::string text = decodeText(readFile(path));
  const std::vector<std::string_view> lines = split(text, '\n');
  const char separator = separatorOf(lines);
  const bool weighted = std::any_of(lines.begin(), lines.end(), [&](std::string_view line) {
    return startsLikeANumber(cellsOf(line, separator)[1]);
  });
  std::vector<WeightedWord> words;
  std::size_t number = 0;
  for (const std::string_view line : lines) {
    ++number;
    const auto refusal = [&](const std::string& cause) {
      return Error(path, fmt::format("line {}: {}", number, cause));
    };
    if (!isUtf8(line) || line.find('\0') != line.npos) {
      throw refusal("this is not Unicode text; save the list as UTF-8");
    }
    const std::vector<std::string> cells = cellsOf(line, separator);
    WeightedWord word{cells[0]};
    if (weighted && !cells[1].empty()) {
      word.weight = parseNumber(cells[1]).value_or(-1);
      if (word.weight < 0 && words.empty() && isAscii(cells[0])) continue;  // a heading
      if (word.weight < 0) {
        throw refusal(excerpt(cells[1]) + " is not a weight; write a plain number such as 1200.5");
      }
    }
    if (!word.text.empty()) words.push_back(std::move(word));
  }
  if (words.empty()) throw Error(path, "has no words; it needs one word a line");
  return words;
}

}  // namespace olai
