#include "core/language/word_list.h"

#include <fmt/core.h>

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

}  // namespace

std::vector<WeightedWord> readWordList(const Path& path) {
  const std::string text = decodeText(readFile(path));
  std::vector<WeightedWord> words;
  std::size_t number = 0;
  for (const std::string_view line : split(text, '\n')) {
    ++number;
    const auto refusal = [&](const std::string& cause) {
      return Error(path, fmt::format("line {}: {}", number, cause));
    };
    if (!isUtf8(line) || line.find('\0') != line.npos) {
      throw refusal("this is not Unicode text; save the list as UTF-8");
    }
    const std::vector<std::string_view> cells = split(trim(line), '\t');
    WeightedWord word{cleanWord(unquoted(cells[0]))};
    if (const std::string second = cells.size() > 1 ? cleanWord(unquoted(cells[1])) : "";
        second.find_first_of("-+.0123456789") == 0) {
      word.weight = parseNumber(second).value_or(-1);
      if (word.weight < 0) {
        throw refusal(excerpt(second) + " is not a weight; write a plain number such as 1200.5");
      }
    }
    if (!word.text.empty()) words.push_back(std::move(word));
  }
  if (words.empty()) throw Error(path, "has no words; it needs one word a line");
  return words;
}

}  // namespace olai
