#include "core/export/typeset.h"

#include <span>
#include <utility>

#include "core/base/text.h"

namespace olai {
namespace {

Typescript::Runs runsOf(std::span<const TextWord> words, const Script& page,
                        const TextOptions& options) {
  Typescript::Runs runs;
  const auto add = [&](const Script& script, const std::string& text) {
    if (runs.empty() || runs.back().script != &script) runs.push_back({&script, ""});
    runs.back().text += text;
  };
  for (const TextWord& word : words) {
    if (&word != words.data() && !word.joinsOn) add(page, " ");
    const Script* script = &scriptOf(word.text, page);
    for (const char32_t point : toCodePoints(word.text)) {
      const std::string letter = toUtf8({&point, 1});
      add(*(script = &scriptOf(letter, *script)), letter);
    }
  }
  for (Typescript::Run& run : runs) run.text = spelt(run.text, *run.script, options);
  return runs;
}

void continuePart(Typescript::Part& part, const Block& block, const Script& page,
                  const TextOptions& options) {
  Typescript::Runs& open = part.lines.back();
  open.push_back({&page, " "});
  for (Typescript::Run& run : runsOf(block.lines.front(), page, options))
    open.push_back(std::move(run));
  for (const TextLine& line : std::span(block.lines).subspan(1))
    part.lines.push_back(runsOf(line, page, options));
  if (part.lines.size() == 1 || part.kind == Block::Kind::Verse) return;
  // Only verse has several lines, and it has no mark.
  part.kind = Block::Kind::Verse;
  if (!part.mark.empty())
    part.lines[0].insert(part.lines[0].begin(), {&page, std::exchange(part.mark, {}) + " "});
}

}  // namespace

Typescript::Typescript(const std::vector<WrittenText>& pages, const Script& script,
                       const TextOptions& options)
    : script_(pages.empty() ? &script : pages.front().script),
      transliterates_(options.transliterate) {
  // The last part with text, and the page that it is from.
  std::size_t last = 0;
  const WrittenText* lastPage = nullptr;
  for (const WrittenText& page : pages) {
    for (Block& block : structureOf(page, options.joinLines)) {
      if (block.goesOn && lastPage != nullptr && lastPage->source == page.source) {
        continuePart(parts_[last], block, *page.script, options);
        continue;
      }
      if (!block.lines.empty()) {
        last = parts_.size();
        lastPage = &page;
      }
      Part& part = parts_.emplace_back(Part{
          block.kind, block.isItem() ? block.lines[0][0].text : "", {}, std::move(block.figure)});
      for (const TextLine& line : block.lines)
        part.lines.push_back(
            runsOf(std::span(line).subspan(block.isItem() ? 1 : 0), *page.script, options));
    }
  }
}

std::string Typescript::languageOf(const Script& script) const {
  return script.languageTag() + (isTransliterated(script) ? "-Latn" : "");
}

std::string Typescript::title() const {
  constexpr std::size_t kLongestTitle = 200;
  const auto first =
      std::ranges::find_if(parts_, [](const Part& part) { return !part.lines.empty(); });
  const std::string line = first != parts_.end() ? plainOf(first->lines.front()) : "Olai";
  return line.substr(0, line.find(' ', kLongestTitle));
}

bool Typescript::continuesList(std::size_t part) const {
  if (part == 0 || part >= parts_.size() || parts_[part].mark.empty() ||
      parts_[part].kind != parts_[part - 1].kind)
    return false;
  return parts_[part].kind != Block::Kind::Numbered ||
         (parts_[part].number() == parts_[part - 1].number() + 1 &&
          parts_[part].mark.back() == parts_[part - 1].mark.back());
}

const Script& scriptOf(const std::string& text, const Script& otherwise) {
  for (const char32_t point : toCodePoints(text)) {
    for (const Script* script : {&english(), &tamil(), &kannada()}) {
      const std::optional<Symbol> form = script->find(toUtf8({&point, 1}));
      if (form && script->form(*form).isAlphabetic()) return *script;
    }
  }
  return otherwise;
}

std::string fontFor(const Script& script) {
  return &script == &tamil()     ? "Noto Sans Tamil"
         : &script == &kannada() ? "Noto Sans Kannada"
                                 : "Noto Sans";
}

std::string plainOf(const Typescript::Runs& runs) {
  std::string text;
  for (const Typescript::Run& run : runs) text += run.text;
  return text;
}

std::string plainOf(const Typescript& text) {
  std::string plain;
  for (const Typescript::Part& part : text.parts()) {
    for (const Typescript::Runs& line : part.lines)
      plain += (part.mark.empty() ? "" : part.mark + " ") + plainOf(line) + "\n";
  }
  return plain;
}

}  // namespace olai
