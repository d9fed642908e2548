#include "core/pdf/print_scans.h"

#include <numbers>
#include <set>
#include <utility>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/document/arrangement.h"
#include "core/ink/geometry.h"
#include "core/pdf/grafting.h"
#include "core/pdf/placing.h"
#include "core/pdf/print_ink.h"
#include "core/picture/decoder.h"
#include "core/picture/straightening.h"

namespace olai {
namespace {

/// By how many the whole picture must be turned clockwise for the writing to stand upright.
int quartersToUpright(const Photo& photo) {
  const Quad& corners = photo.corners;
  const double heading = std::atan2(corners[1].y - corners[0].y, corners[1].x - corners[0].x);
  return static_cast<int>(4 - std::lround(heading / (std::numbers::pi / 2))) % 4;
}

/// From the page to the whole picture, turned by so many quarters and stretched to that size.
Perspective ontoPicture(const Photo& photo, int quarters, const Point& size) {
  Quad sheet = photo.cornersWithin({1, 1});
  for (Point& corner : sheet) {
    corner = turnedInSquare(corner, quarters);
    corner = {corner.x * size.x, corner.y * size.y};
  }
  return {quadOf(photo.place), sheet};
}

bool hasInkBesidePicture(const ShownPage& page) {
  const Perspective onto = ontoPicture(*page.photo, 0, {1, 1});
  return std::ranges::any_of(page.strokes, [&](const DrawnStroke& stroke) {
    const Box box = boundsOf(stroke.points);
    return !stroke.brush.isTraced && !Box{0, 0, 1, 1}.contains(onto({box.midX(), box.midY()}));
  });
}

Point fittedToA4(const Point& size) {
  const double scale = std::min(PrintedPage::kA4Width / std::min(size.x, size.y),
                                PrintedPage::kA4Height / std::max(size.x, size.y));
  return {size.x * scale, size.y * scale};
}

bool isBlackAndWhite(const Picture& picture) {
  // Resampling greys the edges of the letters, and no more.
  constexpr double kLeastPureShare = 0.9;
  const auto pure =
      std::ranges::count_if(picture[1].values, [](int value) { return value % kFullByte == 0; });
  return picture[0].values == picture[2].values && quantileOf(picture[1], 0) == 0 &&
         static_cast<double>(pure) > kLeastPureShare * picture[1].width * picture[1].height;
}

/// False once the user has corrected or deleted one of the original's words.
bool hasAllOf(const TrueText& own, const std::vector<TextWord>& words) {
  std::multiset<std::string> wanted;
  for (const TrueWord& word : own) wanted.insert(nfc(printable(word.text)));
  for (const TextWord& word : words) wanted.extract(word.text);
  return wanted.empty();
}

bool liesOnAny(const TrueText& own, const std::vector<TextWord>& words, const Perspective& onto) {
  return std::ranges::any_of(words, [&](const TextWord& word) {
    const Point middle = onto({word.box.midX(), word.box.midY()});
    return std::ranges::any_of(own, [&](const TrueWord& old) { return old.box.contains(middle); });
  });
}

}  // namespace

bool ScanPrinter::findOriginal(const Photo& photo) {
  const Original& original = photo.original;
  if (options_.isForPrinter || original.file.empty() || !photo.knowsOriginal()) return false;
  if (original.file != asked_.file || original.stamp != asked_.stamp) {
    asked_ = original;
    file_.reset();
    pdf_.reset();
    try {
      if (isPictureFile(original.file)) file_ = std::make_unique<PictureFile>(original.file);
      if (file_ && file_->stamp() != original.stamp) file_.reset();
      if (file_ && file_->format() == "pdf") pdf_ = openForGrafting(original.file);
      if (pdf_ && pdf_->getAllPages().size() != file_->pageCount()) pdf_.reset();
    } catch (const Error&) {
      // A PDF that only Poppler can read is drawn anew.
    }
    if (!file_ && options_.missed) options_.missed(original.file);
  }
  return file_ && original.page < file_->pageCount();
}

PrintedPage ScanPrinter::sheetUnder(const Photo& photo) const {
  const Original& original = photo.original;
  const int quarters = quartersToUpright(photo);
  PrintedPage sheet;
  Point size = fittedToA4(original.pixels);
  if (pdf_) {
    sheet.original = {original.file, original.page, quarters};
  } else {
    PackedScan scan = file_->packed(original.page);
    size = scan.hasSize ? scan.size : fittedToA4(scan.size);
    sheet.backdrop = {std::move(scan.picture), {}, quarters};
  }
  std::tie(sheet.width, sheet.height) =
      quarters % 2 == 0 ? std::pair(size.x, size.y) : std::pair(size.y, size.x);
  sheet.backdrop.box = {0, 0, sheet.width, sheet.height};
  return sheet;
}

bool ScanPrinter::replacesText(const ShownPage& page, const TrueText& own) const {
  const Original& original = page.photo->original;
  if (original.text == Original::Text::Replaced) return true;
  std::vector<TextWord> written;
  for (const TextLine& line : editedLines(page.text))
    std::ranges::copy_if(line, std::back_inserter(written), std::not_fn(&TextWord::isTyped));
  if (original.text == Original::Text::Kept) return !hasAllOf(own, written);
  // An earlier reading of a part of the page would stand in the place of ours.
  return liesOnAny(own, written, ontoPicture(*page.photo, 0, {1, 1})) &&
         hasHiddenText(pdf_->getAllPages()[original.page]);
}

bool ScanPrinter::liesOnWaitingSheet(const Photo& photo) const {
  if (!waiting_ || waitingPhoto_->original.file != photo.original.file ||
      waitingPhoto_->original.page != photo.original.page)
    return false;
  // Else it is the same page a second time.
  const Quad earlier = waitingPhoto_->cornersWithin({1, 1});
  return !boundsOf(Stroke(earlier.begin(), earlier.end()))
              .contains(ontoPicture(photo, 0, {1, 1})({photo.place.midX(), photo.place.midY()}));
}

PackedPicture ScanPrinter::cleanedPictureOf(const Photo& photo) {
  const bool hasOriginal = findOriginal(photo);
  const Picture whole = hasOriginal ? file_->page(photo.original.page) : pictureOfJpeg(photo.jpeg);
  const Picture sheet = straightened(
      whole, hasOriginal ? photo.cornersWithin({1.0 * whole[0].width, 1.0 * whole[0].height})
                         : photo.corners);
  if (hasOriginal && isBlackAndWhite(whole)) return packedAsFax(sheet[1]);
  return {jpegOf(whitened(sheet)), sheet[0].width, sheet[0].height};
}

std::vector<PrintedPage> ScanPrinter::add(const ShownPage& page) {
  const Photo* photo = page.photo.get();
  if (photo == nullptr || options_.cleans || !findOriginal(*photo) || hasInkBesidePicture(page)) {
    std::vector<PrintedPage> sheets = finish();
    const PackedPicture cleaned =
        photo != nullptr && options_.cleans ? cleanedPictureOf(*photo) : PackedPicture();
    std::ranges::move(printedInk(page, options_.text, cleaned), std::back_inserter(sheets));
    return sheets;
  }
  std::vector<PrintedPage> done;
  if (!liesOnWaitingSheet(*photo)) {
    done = finish();
    waiting_ = sheetUnder(*photo);
    waitingPhoto_ = page.photo;
  }
  PrintedPage& sheet = *waiting_;
  const int quarters = quartersToUpright(*waitingPhoto_);
  // The text that the page keeps must not be there twice.
  std::vector<Box> taken;
  if (sheet.original) {
    const TrueText own = file_->text(photo->original.page, {0, 0, 1, 1});
    sheet.original->replacesText |= replacesText(page, own);
    for (const TrueWord& word : sheet.original->replacesText ? TrueText() : own) {
      Box& box = taken.emplace_back();
      for (const Point& corner : quadOf(word.box)) {
        const Point share = turnedInSquare(corner, quarters);
        box.add(Point{share.x * sheet.width, share.y * sheet.height});
      }
    }
  }
  printOver(page, options_.text, ontoPicture(*photo, quarters, {sheet.width, sheet.height}), taken,
            sheet);
  return done;
}

std::vector<PrintedPage> ScanPrinter::finish() {
  std::vector<PrintedPage> sheets;
  if (std::optional<PrintedPage> sheet = std::exchange(waiting_, {}))
    sheets.push_back(std::move(*sheet));
  return sheets;
}

}  // namespace olai
