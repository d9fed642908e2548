#include <poppler-document.h>
#include <poppler-page-renderer.h>
#include <poppler-page.h>

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/picture/decoder.h"

namespace olai {
namespace {

class PdfDecoder final : public PictureDecoder {
 public:
  explicit PdfDecoder(const Path& path) : path_(path), pages_(open()->pages()) {
    if (pages_ < 1) throw Error("the PDF is damaged: it has no pages");
  }

  std::size_t pageCount() const override { return pages_; }

  Picture page(std::size_t index) const override {
    // In pixels, whatever the page's size: A4 at 300 to the inch. Scanning apps state any size.
    constexpr double kPixelsOfPage = 8.7e6;
    constexpr double kPointsInInch = 72;
    // Opened for each page, since a document keeps what it has drawn.
    const std::unique_ptr<poppler::document> document = open();
    const std::unique_ptr<poppler::page> page(document->create_page(static_cast<int>(index)));
    if (!page) throw Error("the PDF is damaged: a page is missing");
    const poppler::rectf size = page->page_rect();
    const double scale = std::sqrt(kPixelsOfPage / (size.width() * size.height()));
    requirePixels(size.width() * scale, size.height() * scale, limits::kScanPixels);
    poppler::page_renderer renderer;
    renderer.set_render_hints(poppler::page_renderer::antialiasing |
                              poppler::page_renderer::text_antialiasing);
    renderer.set_image_format(poppler::image::format_rgb24);
    const poppler::image image =
        renderer.render_page(page.get(), scale * kPointsInInch, scale * kPointsInInch);
    if (!image.is_valid()) throw Error("the PDF is damaged: a page cannot be drawn");
    return pictureOf({reinterpret_cast<const std::uint8_t*>(image.const_data()),
                      image.width(),
                      image.height(),
                      static_cast<std::size_t>(image.bytes_per_row()),
                      3,
                      {0, 1, 2}});
  }

 private:
  std::unique_ptr<poppler::document> open() const {
    poppler::set_debug_error_function([](const std::string&, void*) {}, nullptr);
    std::unique_ptr<poppler::document> document(poppler::document::load_from_file(path_));
    if (!document) throw Error("the PDF is damaged or cut short");
    if (document->is_locked())
      throw Error("the PDF is locked with a password; save a copy without one");
    return document;
  }

  Path path_;
  int pages_;
};

}  // namespace

std::unique_ptr<PictureDecoder> pdfDecoder(const Path& path) {
  return std::make_unique<PdfDecoder>(path);
}

}  // namespace olai
