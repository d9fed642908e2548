#pragma once

#include "core/document/structure.h"
#include "core/export/text_options.h"

namespace olai {

/// The structure of some pages, with its words spelt as the options ask.
class Typescript {
 public:
  /// Its language is the first page's or, with no page, `script`'s.
  Typescript(const std::vector<WrittenText>& pages, const Script& script,
             const TextOptions& options);

  /// A stretch of text in one language.
  struct Run {
    const Script* script;
    std::string text;
  };
  using Runs = std::vector<Run>;
  struct Part {
    Block::Kind kind;
    /// An item's, as it was written; it is in none of the lines.
    std::string mark;
    std::vector<Runs> lines;
    Drawing figure;

    int number() const { return std::stoi(mark); }
  };

  const std::vector<Part>& parts() const { return parts_; }
  const Script& script() const { return *script_; }
  bool isTransliterated(const Script& script) const {
    return transliterates_ && &script != &english();
  }
  /// Such as "ta" or "kn-Latn".
  std::string languageOf(const Script& script) const;
  /// The start of its first line.
  std::string title() const;
  /// Whether the part carries on the list of the one before it.
  bool continuesList(std::size_t part) const;

 private:
  std::vector<Part> parts_;
  const Script* script_;
  bool transliterates_;
};

/// The script of the first letter that belongs to one; for other text, `otherwise`.
const Script& scriptOf(const std::string& text, const Script& otherwise);
/// A family that shows the script.
std::string fontFor(const Script& script);
std::string plainOf(const Typescript::Runs& runs);

/// Each gives the bytes of a file.
std::string plainOf(const Typescript& text);
std::string htmlOf(const Typescript& text);
std::string markdownOf(const Typescript& text);
std::string odtOf(const Typescript& text);
std::string docxOf(const Typescript& text);

}  // namespace olai
