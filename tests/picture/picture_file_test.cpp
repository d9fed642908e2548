#include <leptonica/allheaders.h>
#include <libheif/heif_cxx.h>

#include "core/import/folders.h"
#include "core/pdf/pdf_writer.h"
#include "core/picture/picture_file.h"
#include "tests/photos.h"
#include "tests/support.h"

namespace olai::test {
namespace {

using namespace std::string_literals;

class PictureFiles : public testing::Test {
 protected:
  using OwnedPix = std::unique_ptr<Pix, void (*)(Pix*)>;
  static OwnedPix owned(Pix* pix) {
    return {pix, [](Pix* done) { pixDestroy(&done); }};
  }

  /// White, with a black square in its upper left corner.
  static Picture marked() { return paperWith({}, {0, 0, 120, 80}, {.paper = 0xffffff}); }
  PictureFiles() {
    for (Plane& plane : picture) {
      for (int y = 0; y < 30; ++y) std::fill_n(plane.row(y), 30, 0);
    }
    jpeg = jpegOf(picture);
  }
  OwnedPix pix() const { return owned(pixRead(folder.write("source.jpg", jpeg).c_str())); }
  /// The name says nothing of the content.
  Path saved(const OwnedPix& image, int format) const {
    pixWrite((folder / "picture.dat").c_str(), image.get(), format);
    return folder / "picture.dat";
  }
  /// Which corner is dark, clockwise from the upper left; -1 for none.
  static int darkCornerOf(const Picture& read) {
    const Plane& plane = read[1];
    const Quad corners = quadOf(plane.box().grown(-0.1 * plane.extent()));
    for (int corner = 0; corner < 4; ++corner) {
      if (plane.row(static_cast<int>(corners[corner].y))[static_cast<int>(corners[corner].x)] < 100)
        return corner;
    }
    return -1;
  }

  TempFolder folder;
  Picture picture = marked();
  std::string jpeg;
};

TEST_F(PictureFiles, AreToldApartByContent) {
  for (const auto& [format, name] : {std::pair(IFF_JFIF_JPEG, "jpeg"),
                                     {IFF_PNG, "png"},
                                     {IFF_WEBP, "webp"},
                                     {IFF_TIFF_ZIP, "tiff"}}) {
    const PictureFile file(saved(pix(), format));
    EXPECT_EQ(std::pair(file.format(), darkCornerOf(file.page(0))),
              std::pair(std::string(name), 0));
  }
}

TEST_F(PictureFiles, AJpegIsTurnedAsItsExifSaysAndKeptWithoutIt) {
  for (const auto& [orientation, corner] :
       {std::pair(1, 0), {2, 1}, {3, 2}, {4, 3}, {5, 0}, {6, 1}, {7, 2}, {8, 3}}) {
    const std::string exif =
        "\xff\xe1\0\x22"
        "Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0"s +
        static_cast<char>(orientation) + std::string(6, '\0');
    const Picture read =
        PictureFile(folder.write("a.jpg", jpeg.substr(0, 2) + exif + jpeg.substr(2))).page(0);
    EXPECT_EQ(std::pair(darkCornerOf(read), read[0].width),
              std::pair(corner, orientation < 5 ? 120 : 80))
        << orientation;
    EXPECT_THAT(jpegOf(read), Not(HasSubstr("Exif")));
  }
}

TEST_F(PictureFiles, TransparencyIsWhiteAndSixteenBitsAreRead) {
  const OwnedPix grey = owned(pixConvertTo8(pix().get(), 0));
  EXPECT_EQ(
      darkCornerOf(PictureFile(saved(owned(pixConvert8To16(grey.get(), 8)), IFF_PNG)).page(0)), 0);
  const OwnedPix black = owned(pixCreate(120, 80, 32));
  pixSetRGBComponent(black.get(), owned(pixInvert(nullptr, grey.get())).get(), L_ALPHA_CHANNEL);
  const Picture read = PictureFile(saved(black, IFF_PNG)).page(0);
  EXPECT_EQ(darkCornerOf(read), 0);
  EXPECT_GT(read[0].values.back(), 240);
}

TEST_F(PictureFiles, TiffsAndPdfsHaveManyPages) {
  pixWriteTiff((folder / "a.tif").c_str(), pix().get(), IFF_TIFF_ZIP, "w");
  pixWriteTiff((folder / "a.tif").c_str(), owned(pixRotate180(nullptr, pix().get())).get(),
               IFF_TIFF_ZIP, "a");
  PdfWriter pdf;
  for (const std::string& page : {jpeg, jpegOf(PictureFile(folder / "a.tif").page(1))})
    pdf.add({120, 80, {{page, 120, 80}, {0, 0, 120, 80}}});
  for (const Path& path : {folder / "a.tif", folder.write("a.pdf", std::move(pdf).finish("ta"))}) {
    const PictureFile file(path);
    ASSERT_EQ(file.pageCount(), 2);
    EXPECT_EQ(std::pair(darkCornerOf(file.page(0)), darkCornerOf(file.page(1))), std::pair(0, 2))
        << path;
  }
}

TEST_F(PictureFiles, HeicIsReadAndWhiteWhereItIsTransparent) {
  if (heif_have_encoder_for_format(heif_compression_HEVC) == 0)
    GTEST_SKIP() << "libheif has no HEVC encoder";
  heif::Image image;
  image.create(120, 80, heif_colorspace_RGB, heif_chroma_interleaved_RGBA);
  image.add_plane(heif_channel_interleaved, 120, 80, 8);
  int stride = 0;
  std::uint8_t* rows = image.get_plane(heif_channel_interleaved, &stride);
  // All black, and opaque only where the picture is.
  for (int y = 0; y < 80; ++y) {
    for (int i = 0; i < 4 * 120; ++i)
      rows[y * stride + i] = toByte(i % 4 == 3 ? kFullByte - picture[0].row(y)[i / 4] : 0);
  }
  heif::Context context;
  heif::Encoder encoder(heif_compression_HEVC);
  context.encode_image(image, encoder);
  context.write_to_file(folder / "a.heic");
  const Picture read = PictureFile(folder / "a.heic").page(0);
  EXPECT_EQ(darkCornerOf(read), 0);
  EXPECT_GT(read[0].values.back(), 240);
}

TEST_F(PictureFiles, DamagedHugeAndLockedOnesAreRefusedByNameAndCause) {
  const auto errorIn = [&](const std::string& bytes) {
    return errorOf([&] { PictureFile(folder.write("bad", bytes)).page(0); });
  };
  const std::string png = readFile(saved(pix(), IFF_PNG));
  for (const std::string& bytes : {jpeg.substr(0, 100), png.substr(0, png.size() / 2),
                                   "%PDF-1.4 nothing"s, "II*\0rubbish..."s})
    EXPECT_THAT(errorIn(bytes), testing::AllOf(HasSubstr("bad: "), HasSubstr("damaged")));
  EXPECT_THAT(errorIn(std::string(png).replace(16, 8, "\0\0\x75\x30\0\0\x75\x30"s)),
              HasSubstr("limit"));
  folder.write("open.pdf", PdfWriter().finish("ta"));
  runCommand("cd " + shellWord(folder.path()) +
             " && mutool clean -E aes-128 -U secret -O secret open.pdf locked.pdf");
  EXPECT_THAT(errorIn(readFile(folder / "locked.pdf")), HasSubstr("password"));
}

TEST_F(PictureFiles, AFoldersPagesComeInTheOrderInWhichPeopleCount) {
  for (const char* name : {"page10.jpg", "Page2.JPG", "page1.jpg", ".hidden.jpg"})
    folder.write(name, jpeg);
  folder.write("export.pdf", PdfWriter().finish("ta"));
  EXPECT_THAT(writingFilesIn({folder.path()}),
              ElementsAre(folder / "page1.jpg", folder / "Page2.JPG", folder / "page10.jpg"));
}

}  // namespace
}  // namespace olai::test
