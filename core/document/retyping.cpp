#include "core/document/retyping.h"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

#include "core/base/text.h"
#include "core/document/edits.h"
#include "core/document/structure.h"

namespace olai {
namespace {

/// A word of a draft.
struct RetypedWord {
  std::string text;
  Anchor link = 0;
  bool joinsOn = false;
  std::size_t line = 0;
  std::size_t cell = 0;
};
using DraftWords = std::vector<RetypedWord>;
using Links = std::map<Anchor, SharedWord>;

/// Typed letters belong to the written word that they touch, and a space that was typed inside one
/// does not end it.
void addDraftWords(const DraftLine& line, std::size_t number, DraftWords& words) {
  DraftWords parts;
  bool isAfterSpace = true;
  std::size_t cell = 0;
  for (const DraftSpan& span : line.spans) {
    for (const char byte : span.text) {
      if (byte == ' ' || byte == '\t' || byte == '\n') {
        isAfterSpace = true;
        cell += byte == '\t' && line.kind == Passage::Kind::Table ? 1 : 0;
        continue;
      }
      if (isAfterSpace ||
          (span.link != 0 && parts.back().link != 0 && parts.back().link != span.link))
        parts.push_back({"", 0, !isAfterSpace, number, cell});
      isAfterSpace = false;
      parts.back().text += byte;
      if (span.link != 0) parts.back().link = span.link;
    }
  }
  for (RetypedWord& part : parts) {
    if (&part != parts.data() && part.link != 0 && part.link == words.back().link &&
        part.cell == words.back().cell) {
      words.back().text += " " + part.text;
    } else {
      words.push_back(std::move(part));
    }
  }
}

/// No two have the same link.
DraftWords draftWordsOf(const Draft& draft, const Links& links) {
  DraftWords words;
  for (std::size_t line = 0; line < draft.size(); ++line) addDraftWords(draft[line], line, words);
  std::set<Anchor> seen;
  for (RetypedWord& word : words) {
    word.text = nfc(printable(word.text));
    if (!links.contains(word.link) || !seen.insert(word.link).second) word.link = 0;
  }
  return words;
}

/// One typed word in the very place of one written word is that word, spelt anew.
void linkRespeltWords(const DraftWords& shown, DraftWords& typed) {
  std::set<Anchor> present{0};
  for (const RetypedWord& word : typed) present.insert(word.link);
  // The index before the first word wraps round, and so lies beyond the words too.
  const auto areAlike = [&](std::size_t was, std::size_t is) {
    if (was >= shown.size() || is >= typed.size()) return was >= shown.size() && is >= typed.size();
    return shown[was].link == typed[is].link &&
           (typed[is].link != 0 || shown[was].text == typed[is].text);
  };
  for (std::size_t was = 0; was < shown.size(); ++was) {
    for (std::size_t is = 0; is < typed.size() && !present.contains(shown[was].link); ++is) {
      if (typed[is].link == 0 && typed[is].line == shown[was].line && !itemKindOf(typed[is].text) &&
          areAlike(was - 1, is - 1) && areAlike(was + 1, is + 1))
        present.insert(typed[is].link = shown[was].link);
    }
  }
}

std::vector<Passage> passagesOf(const Draft& draft, const DraftWords& words) {
  std::vector<Passage> passages;
  auto word = words.begin();
  for (std::size_t row = 0; row < draft.size(); ++row) {
    const DraftLine& line = draft[row];
    const bool isRow = line.kind == Passage::Kind::Table;
    if (row > 0 && line.continues && (isRow || line.kind == Passage::Kind::Verse) &&
        passages.back().kind == line.kind) {
      passages.back().pieces.push_back(Passage::Piece::lineEnd());
    } else {
      passages.push_back({line.kind, {}, row == 0 && line.continues});
    }
    std::size_t cell = 0;
    const auto goOnTo = [&](std::size_t later) {
      for (; cell < later; ++cell) passages.back().pieces.push_back(Passage::Piece::cellEnd());
    };
    for (; word != words.end() && word->line == row; ++word) {
      goOnTo(word->cell);
      if (word->joinsOn) passages.back().pieces.push_back(Passage::Piece::noSpace());
      passages.back().pieces.push_back({word->link, word->link != 0 ? "" : word->text});
    }
    if (isRow) goOnTo(std::ranges::count(line.text(), '\t'));
  }
  return passages;
}

/// By link, the new text of each word that has one.
std::map<Anchor, std::string> changedTexts(const DraftWords& shown, const DraftWords& typed,
                                           const NotePage& base, const Links& links) {
  std::map<Anchor, std::string> known;
  for (const auto& [link, word] : links) known[link] = nfc(base.textOf(*word));
  for (const RetypedWord& word : shown) known[word.link] = word.text;
  std::map<Anchor, std::string> changed;
  for (const RetypedWord& word : typed) {
    if (word.link == 0 || word.text == known[word.link]) continue;
    std::string& text = changed[word.link] = word.text;
    if (const std::size_t dots = text.find(kNotYetRead);
        dots != text.npos && known[word.link] == kNotYetRead)
      text.erase(dots, kNotYetRead.size());
  }
  return changed;
}

/// Gives each word the link of its ink as its anchor. One that is left out of the text is sealed,
/// so that no reading merges it with one that is in.
void anchorWords(NotePage& page, const Links& links, const DraftWords& typed) {
  std::unordered_map<std::uint64_t, Anchor> bySerial;
  for (const auto& [link, word] : links) {
    for (const std::uint64_t serial : word->serials) bySerial[serial] = link;
  }
  std::set<Anchor> kept{0};
  for (const RetypedWord& word : typed) kept.insert(word.link);
  Change change;
  for (const auto& [id, old] : page.words()) {
    const auto link = bySerial.find(old->serials.front());
    const Anchor anchor = link != bySerial.end() ? link->second : 0;
    const bool sealed = old->sealed || !kept.contains(anchor);
    if (anchor == old->anchor && sealed == old->sealed) continue;
    Word word = *old;
    word.anchor = anchor;
    word.sealed = sealed;
    change.removed.push_back(old);
    const WordId fresh = change.added.emplace_back(page.make(std::move(word)))->id;
    page.place(fresh, page.placementOf(id));
    if (const auto readings = page.sharedReadings(id)) page.setReadings(fresh, *readings);
    if (page.frameOf(id).letterHeight > 0) page.setFrame(fresh, page.frameOf(id));
  }
  // The ink is the same, so no place becomes untidy, or tidy.
  page.amend(change, 0);
}

SharedWord wordWithAnchor(const NotePage& page, Anchor anchor) {
  for (const auto& [id, word] : page.words()) {
    if (word->anchor == anchor) return word;
  }
  return nullptr;
}

/// Null unless the two words stand side by side in a written line.
SharedWord firstOfNeighbours(const NotePage& page, Anchor first, Anchor second) {
  for (const std::vector<SharedWord>& line : page.lines()) {
    for (std::size_t i = 0; first != 0 && second != 0 && i + 1 < line.size(); ++i) {
      if (line[i]->anchor == first && line[i + 1]->anchor == second) return line[i];
    }
  }
  return nullptr;
}

/// Neighbours that have lost the space between them are one word, in the ink too.
void joinNeighbours(NotePage& page, DraftWords& words, std::map<Anchor, std::string>& changed) {
  DraftWords joined;
  for (RetypedWord& word : words) {
    const SharedWord first =
        word.joinsOn ? firstOfNeighbours(page, joined.back().link, word.link) : nullptr;
    if (!first) {
      joined.push_back(std::move(word));
      continue;
    }
    joinWordWithNext(page, first->id);
    changed.erase(word.link);
    changed[first->anchor] = joined.back().text += word.text;
  }
  words = std::move(joined);
}

void setPassages(NotePage& page, std::vector<Passage> passages) {
  Overlay overlay = page.overlay();
  overlay.passages = std::move(passages);
  if (page.lines().empty() && overlay.passages == std::vector<Passage>(1)) overlay.passages.clear();
  page.setOverlay(std::move(overlay));
}

}  // namespace

Rearrangement rearrange(NotePage& page, const Retyping& retyping) {
  const NotePage before = page;
  const Links links = linksOf(*retyping.base);
  const DraftWords shown = draftWordsOf(retyping.shown, links);
  DraftWords typed = draftWordsOf(retyping.typed, links);
  linkRespeltWords(shown, typed);
  std::map<Anchor, std::string> changed = changedTexts(shown, typed, *retyping.base, links);

  const auto hasGone = [&](const auto& entry) { return !page.find(links.at(entry.first)->id); };
  // Reading has regrouped a word while it was being typed in. The user's words count.
  if (std::ranges::any_of(changed, hasGone) && page.ink() == retyping.base->ink())
    page = *retyping.base;
  // The pen has changed it, so what was typed stands for itself.
  for (RetypedWord& word : typed) {
    if (const auto text = changed.find(word.link); text != changed.end() && hasGone(*text)) {
      changed.erase(text);
      word.link = 0;
    }
  }

  const bool isRearranged = passagesOf(retyping.typed, typed) != passagesOf(retyping.shown, shown);
  if (isRearranged) {
    anchorWords(page, links, typed);
    joinNeighbours(page, typed, changed);
    setPassages(page, passagesOf(retyping.typed, typed));
  }
  Rearrangement result{page.changeFrom(before), {}};
  for (auto& [link, text] : changed) {
    if (const SharedWord word = isRearranged ? wordWithAnchor(page, link) : links.at(link))
      result.corrections.emplace_back(word->id, std::move(text));
  }
  return result;
}

void retype(NotePage& page, const Retyping& retyping) {
  for (const auto& [word, text] : rearrange(page, retyping).corrections)
    correct(page, word, {text});
}

void forgetArrangement(NotePage& page) { setPassages(page, {}); }

}  // namespace olai
