#include <poppler-document.h>
#include <poppler-page-renderer.h>
#include <poppler-page.h>
#include <mutex>
#include <qpdf/QPDF.hh>
#include <qpdf/QPDFPageObjectHelper.hh>
#include <utility>

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/picture/decoder.h"

namespace olai {
namespace {

constexpr double kPdfPointsInInch = 72;
/// In pixels, whatever the page's size: A4 at 300 to the inch. Scanning apps state any size.
constexpr double kPixelsOfPdfPage = 8.7e6;
/// A scan is drawn at its own size, if it has at most so many pixels. With fewer than the first
/// number it may be the background of finer things, and must be alone on its page.
constexpr double kFewestScanPixels = 2e6;
constexpr double kMostScanPixels = 11e6;

thread_local bool popplerHasLostPixels = false;

void notePopplerMessage(const std::string& message, void* /*unused*/) {
  const std::string text = asciiLower(message);
  for (const char* decoder : {"ccitt", "jbig2", "jpx", "jpeg", "dct", "flate", "lzw", "xobject"})
    popplerHasLostPixels |= text.find(decoder) != text.npos;
}

/// Looks for anything that shows and is no picture.
class PaintWatch : public QPDFObjectHandle::TokenFilter {
 public:
  void handleToken(const QPDFTokenizer::Token& token) override {
    const std::string& value = token.getValue();
    if (token.getType() == QPDFTokenizer::tt_word) {
      if (value == "Tr") isTextHidden_ = last_ == "3";
      for (const char* painting : {"S", "s", "f", "F", "f*", "B", "B*", "b", "b*", "sh", "BI"})
        sawPaint |= value == painting;
      sawPaint |= !isTextHidden_ && (value == "Tj" || value == "TJ" || value == "'");
    }
    if (token.getType() == QPDFTokenizer::tt_integer) last_ = value;
  }

  bool sawPaint = false;

 private:
  std::string last_;
  bool isTextHidden_ = false;
};

bool showsOnlyPictures(QPDFPageObjectHelper& page) {
  PaintWatch watch;
  page.filterContents(&watch);
  page.forEachFormXObject(true, [&](QPDFObjectHandle& form, QPDFObjectHandle&, const std::string&) {
    QPDFPageObjectHelper(form).filterContents(&watch);
  });
  return !watch.sawPaint && page.getAnnotations().size() == page.getAnnotations("/Link").size();
}

struct PdfScan {
  /// As it shows.
  Point pixels;
  bool isDrawnSo;
};

/// Its page is valid for as long as it lasts.
struct OpenPdfPage {
  std::unique_ptr<poppler::document> document;
  std::unique_ptr<poppler::page> page;

  /// In points, as it shows.
  Point size() const {
    const poppler::rectf box = page->page_rect();
    const bool isOnItsSide = page->orientation() == poppler::page::landscape ||
                             page->orientation() == poppler::page::seascape;
    return isOnItsSide ? Point{box.height(), box.width()} : Point{box.width(), box.height()};
  }
};

class PdfDecoder final : public PictureDecoder {
 public:
  explicit PdfDecoder(Path path) : path_(std::move(path)), pages_(open()->pages()) {
    if (pages_ < 1) throw Error("the PDF is damaged: it has no pages");
  }

  std::size_t pageCount() const override { return pages_; }

  StoredPicture page(std::size_t index, double mostPixels) const override {
    const OpenPdfPage opened = open(index);
    const Point size = opened.size();
    const std::optional<PdfScan> scan = scanOn(index, size);
    const double scale = std::sqrt(kPixelsOfPdfPage / (size.x * size.y));
    const Point drawn = scan && scan->isDrawnSo
                            ? scan->pixels
                            : Point{std::round(size.x * scale), std::round(size.y * scale)};
    requirePixels(drawn.x, drawn.y, limits::kScanPixels);
    popplerHasLostPixels = false;
    const JpegWatch watch;
    StoredPicture stored = draw(*opened.page, size, drawn).finish(mostPixels);
    if (popplerHasLostPixels || watch.sawLoss())
      stored.loss = "the PDF is damaged, so some of this page is lost";
    stored.isLossy = true;
    constexpr double kUsualScale = 300 / kPdfPointsInInch;
    const Point own = scan ? scan->pixels : Point{size.x * kUsualScale, size.y * kUsualScale};
    stored.width = static_cast<int>(std::lround(std::clamp(own.x, 1.0, limits::kCoordinate)));
    stored.height = static_cast<int>(std::lround(std::clamp(own.y, 1.0, limits::kCoordinate)));
    stored.pixelsInInch = {stored.width * kPdfPointsInInch / size.x,
                           stored.height * kPdfPointsInInch / size.y};
    return stored;
  }

  TrueText text(std::size_t index) const override {
    const OpenPdfPage opened = open(index);
    const Point size = opened.size();
    TrueText words;
    bool goesOn = false;
    for (const poppler::text_box& word : opened.page->text_list()) {
      const poppler::byte_array bytes = word.text().to_utf8();
      const poppler::rectf at = word.bbox();
      const Box box{at.left() / size.x, at.top() / size.y, at.right() / size.x,
                    at.bottom() / size.y};
      if (box.empty() || !box.meets({0, 0, 1, 1})) continue;
      const bool isInLine = !words.empty() && words.back().box.overlapY(box) > box.height() / 2 &&
                            words.back().box.left < box.right;
      // Poppler ends a word where its font changes.
      if (!(goesOn && isInLine && words.back().box.overlapX(box) > -box.height() / 10)) {
        if (isInLine) words.back().endsLine = false;
        words.push_back({"", {}, true});
      }
      words.back().text.append(bytes.begin(), bytes.end());
      words.back().box.add(box);
      goesOn = !word.has_space_after();
    }
    return words;
  }

 private:
  std::unique_ptr<poppler::document> open() const {
    static std::once_flag once;
    std::call_once(once, [] { poppler::set_debug_error_function(notePopplerMessage, nullptr); });
    std::unique_ptr<poppler::document> document(poppler::document::load_from_file(utf8Of(path_)));
    if (!document) throw Error("the PDF is damaged or cut short");
    if (document->is_locked())
      throw Error("the PDF is locked with a password; save a copy without one");
    return document;
  }

  /// Anew for each page, since a document keeps what it has drawn.
  OpenPdfPage open(std::size_t index) const {
    OpenPdfPage opened{open(), nullptr};
    opened.page.reset(opened.document->create_page(static_cast<int>(index)));
    if (!opened.page) throw Error("the PDF is damaged: a page is missing");
    return opened;
  }

  static PixelRows draw(const poppler::page& page, const Point& size, const Point& pixels) {
    poppler::page_renderer renderer;
    renderer.set_render_hints(poppler::page_renderer::antialiasing |
                              poppler::page_renderer::text_antialiasing);
    renderer.set_image_format(poppler::image::format_rgb24);
    // Poppler gives a picture one more pixel where it ends exactly on one, and would resample it.
    constexpr double kShortOfPixel = 0.01;
    const poppler::image image =
        renderer.render_page(&page, (pixels.x - kShortOfPixel) * kPdfPointsInInch / size.x,
                             (pixels.y - kShortOfPixel) * kPdfPointsInInch / size.y);
    if (!image.is_valid()) throw Error("the PDF is damaged: a page cannot be drawn");
    PixelRows rows(image.width(), image.height(), kRgbPixels);
    for (int y = 0; y < image.height(); ++y)
      rows.set(y, reinterpret_cast<const std::uint8_t*>(image.const_data()) +
                      std::ptrdiff_t{y} * image.bytes_per_row());
    return rows;
  }

  /// The page's largest picture, if that has the page's shape.
  std::optional<PdfScan> scanOn(std::size_t index, const Point& size) const try {
    const std::lock_guard lock(mutex_);
    if (!std::exchange(isOutlineTried_, true)) {
      auto outline = std::make_unique<QPDF>();
      outline->setSuppressWarnings(true);
      outline->processFile(utf8Of(path_).c_str());
      outline_ = std::move(outline);
    }
    if (!outline_) return std::nullopt;
    Point largest;
    std::size_t pictures = 0;
    const auto weigh = [&](QPDFObjectHandle& image, QPDFObjectHandle&, const std::string&) {
      const Point own{image.getDict().getKey("/Width").getNumericValue(),
                      image.getDict().getKey("/Height").getNumericValue()};
      if (own.x * own.y > largest.x * largest.y) largest = own;
      ++pictures;
    };
    const auto isPicture = [](QPDFObjectHandle object) { return object.isImage(false); };
    QPDFPageObjectHelper page(outline_->getAllPages().at(index));
    page.forEachXObject(true, weigh, isPicture);
    const double pixels = largest.x * largest.y;
    constexpr double kMostMisfit = 0.01;
    for (const Point& turned : {largest, Point{largest.y, largest.x}}) {
      if (turned.y > 0 && std::abs(turned.x * size.y / (turned.y * size.x) - 1) < kMostMisfit)
        return PdfScan{turned,
                       pixels <= kMostScanPixels && (pixels >= kFewestScanPixels ||
                                                     (pictures == 1 && showsOnlyPictures(page)))};
    }
    return std::nullopt;
  } catch (const std::exception&) {
    return std::nullopt;
  }

  Path path_;
  int pages_;
  mutable std::mutex mutex_;
  mutable bool isOutlineTried_ = false;
  /// Null if qpdf cannot read what Poppler can.
  mutable std::unique_ptr<QPDF> outline_;
};

}  // namespace

std::unique_ptr<PictureDecoder> pdfDecoder(const Path& path) {
  return std::make_unique<PdfDecoder>(path);
}

}  // namespace olai
