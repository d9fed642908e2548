#include "core/reading/scan_page.h"

#include <map>
#include <utility>

#include "core/base/text.h"
#include "core/export/typeset.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

/// English only if it has no other letters, since the other two take English words.
const Script& scriptOfTrueText(const TrueText& text) {
  std::map<const Script*, std::size_t> words;
  for (const TrueWord& word : text) ++words[&scriptOf(word.text, english())];
  if (words[&tamil()] + words[&kannada()] == 0) return english();
  return words[&kannada()] > words[&tamil()] ? kannada() : tamil();
}

/// Each word takes the strokes that lie in its box, and the rest is left to the picture.
void giveText(const TrueText& text, PhotoPage& page) {
  const Perspective toPage(page.photo.cornersWithin(page.photo.original.pixels),
                           quadOf(page.photo.place));
  Ink loose = std::exchange(page.ink, {});
  std::vector<Point> middles;
  for (const Stroke& stroke : loose)
    middles.push_back({boundsOf(stroke).midX(), boundsOf(stroke).midY()});
  for (const TrueWord& word : text) {
    const Box box = boundsOf(
        Stroke{toPage({word.box.left, word.box.top}), toPage({word.box.right, word.box.bottom})});
    GivenWord& given =
        page.given.emplace_back(GivenWord{nfc(printable(word.text)), {}, word.endsLine});
    const auto take = [&](Stroke stroke) {
      given.strokes.push_back(page.ink.size());
      page.ink.push_back(std::move(stroke));
    };
    for (std::size_t i = 0; i < loose.size(); ++i) {
      if (box.contains(middles[i]) && !loose[i].empty()) take(std::exchange(loose[i], {}));
    }
    // Too faint or too small to be traced, but a word needs ink.
    if (given.strokes.empty()) take({{box.left, box.midY()}, {box.right, box.midY()}});
  }
  page.advice = PhotoAdvice::None;
}

}  // namespace

PhotoPage scanPageOf(const PictureFile& file, std::size_t number, const PhotoOptions& options,
                     bool readsAgain, Recognizers& recognizers) {
  const Scan scan = file.scan(number);
  const TrueText text = file.text(number, scan.picture[0].box());
  const Soundness soundness = soundnessOf(text);
  const bool isWhole = !text.empty() && coversTheWriting(text, scan.picture);
  bool isKept = isWhole && !readsAgain && soundness != Soundness::Garbled;
  PhotoPage page;
  if (!isKept || soundness == Soundness::Suspect) {
    page = photoPageOf(scan.picture, options, recognizers);
    // Only the shapes tell a formula from an old font's Tamil.
    isKept = isKept && (page.ink.empty() || page.script == &english());
  }
  page.loss = scan.loss;
  if (page.facing) return page;
  if (isKept)
    page = levelPageOf(scan.picture, options.picksScript ? scriptOfTrueText(text) : *options.script,
                       options.keepsPicture);
  Original& original = page.photo.original;
  original.pixels = scan.pixels;
  if (isKept) giveText(file.text(number, {0, 0, scan.pixels.x, scan.pixels.y}), page);
  std::error_code unknown;
  original.file = utf8Of(std::filesystem::absolute(file.path(), unknown).lexically_normal());
  original.stamp = file.stamp();
  original.page = number;
  original.text = isKept                                     ? Original::Text::Kept
                  : isWhole || (readsAgain && !text.empty()) ? Original::Text::Replaced
                                                             : Original::Text::Lacking;
  page.loss = scan.loss;
  return page;
}

}  // namespace olai
