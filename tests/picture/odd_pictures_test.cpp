#include <leptonica/allheaders.h>
#include <zlib.h>

#include "core/import/folders.h"
#include "core/pdf/pdf_writer.h"
#include "core/picture/picture_file.h"
#include "tests/support.h"

namespace olai::test {
namespace {

using namespace std::string_literals;

class OddPictures : public testing::Test {
 protected:
  static constexpr int kWidth = 160;
  static constexpr int kHeight = 96;

  /// Black and white squares, which differ under every turn and mirroring.
  static Plane squares() {
    Plane plane(kWidth, kHeight, kFullByte);
    for (int y = 0; y < kHeight; ++y) {
      for (int x = 0; x < kWidth; ++x) {
        if ((x / 16 * (x / 16) + 3 * (y / 16)) % 5 < 2) plane.row(y)[x] = 0;
      }
    }
    return plane;
  }
  /// As Leptonica writes it, with so many bits to a pixel.
  std::string coded(int format, int bits = 32) const {
    Pix* grey = pixCreate(kWidth, kHeight, 8);
    for (int y = 0; y < kHeight; ++y) {
      for (int x = 0; x < kWidth; ++x) pixSetPixel(grey, x, y, plane.row(y)[x]);
    }
    Pix* pix = bits == 1   ? pixConvertTo1(grey, 128)
               : bits == 8 ? pixCopy(nullptr, grey)
                           : pixConvertTo32(grey);
    pixWrite((folder / "coded").c_str(), pix, format);
    pixDestroy(&pix);
    pixDestroy(&grey);
    return readFile(folder / "coded");
  }
  /// The TIFF after one of libtiff's programs.
  std::string tiffAfter(const std::string& command, int bits = 32) const {
    folder.write("in.tif", coded(IFF_TIFF, bits));
    const CommandResult result = runCommand("cd " + shellWord(folder.path()) + " && " + command);
    EXPECT_EQ(result.status, 0) << result.err;
    return readFile(folder / "out.tif");
  }
  static std::string number(std::size_t value, int bytes, bool isLowestFirst = true) {
    std::string text;
    for (int i = 0; i < bytes; ++i) text += static_cast<char>(value >> 8 * i);
    return isLowestFirst ? text : std::string(text.rbegin(), text.rend());
  }
  static std::string withChunk(std::string png, const std::string& typeAndContent) {
    const uLong sum = crc32(0, reinterpret_cast<const Bytef*>(typeAndContent.data()),
                            static_cast<uInt>(typeAndContent.size()));
    return png.insert(png.find("IDAT") - 4, number(typeAndContent.size() - 4, 4, false) +
                                                typeAndContent + number(sum, 4, false));
  }
  /// Black and white, in runs of both kinds.
  std::string bmpOfRuns() const {
    std::string runs;
    for (int y = kHeight; y-- > 0; runs += "\0\0"s) {
      for (int x = 0; x < kWidth; x += 16) {
        const char colour = plane.row(y)[x] == 0 ? '\0' : '\1';
        runs += "\x0d"s + colour + "\0\3"s + std::string(3, colour) + '\0';
      }
    }
    return "BM" + number(0, 8) + number(62, 4) + number(40, 4) + number(kWidth, 4) +
           number(kHeight, 4) + number(1, 2) + number(8, 2) + number(1, 4) + std::string(24, '\0') +
           number(0xffffff, 4) + runs;
  }
  std::string pgm() const {
    return "P5\n# scanned\n160 96\n255\n" + std::string(plane.values.begin(), plane.values.end());
  }
  std::map<std::string, std::string> everyFormat() const {
    return {{"jpeg", coded(IFF_JFIF_JPEG)},
            {"png", coded(IFF_PNG, 1)},
            {"webp", coded(IFF_WEBP)},
            {"jp2", coded(IFF_JP2, 8)},
            {"gif", coded(IFF_GIF, 8)},
            {"bmp", coded(IFF_BMP)},
            {"bmp of bits", coded(IFF_BMP, 1)},
            {"bmp of runs", bmpOfRuns()},
            {"pbm", coded(IFF_PNM, 1)},
            {"pgm", pgm()},
            {"fax", coded(IFF_TIFF_G4, 1)},
            {"tiles", tiffAfter("tiffcp -t -w 64 -l 64 -c lzw in.tif out.tif")},
            {"planes", tiffAfter("tiffcp -p separate -r 7 -c zip in.tif out.tif")},
            {"jpeg in tiff", tiffAfter("tiffcp -c jpeg -r 16 in.tif out.tif")},
            {"bigtiff", tiffAfter("tiffcp -8 -B in.tif out.tif")}};
  }

  /// It also checks that no library prints anything.
  Scan scanOf(const std::string& bytes) const {
    testing::internal::CaptureStderr();
    Scan scan;
    const std::string error =
        errorOf([&] { scan = PictureFile(folder.write("odd", bytes)).scan(0); });
    EXPECT_EQ(testing::internal::GetCapturedStderr(), "");
    if (!error.empty()) scan.loss = error;
    return scan;
  }
  static double shareWrong(const Plane& read, const Plane& wanted) {
    if (read.box() != wanted.box()) return 1;
    const Plane wrong = combined(read, wanted, [](int a, int b) { return std::abs(a - b) > 100; });
    return static_cast<double>(std::ranges::count(wrong.values, 1)) / kWidth / kHeight;
  }
  void expectWhole(const std::string& bytes, const std::string& name) const {
    const Scan scan = scanOf(bytes);
    EXPECT_EQ(scan.loss, "") << name;
    EXPECT_LT(shareWrong(scan.picture[1], plane), 0.01) << name;
  }

  TempFolder folder;
  Plane plane = squares();
};

TEST_F(OddPictures, EveryFormatGivesTheSamePixels) {
  for (const auto& [name, bytes] : everyFormat()) expectWhole(bytes, name);
}

TEST_F(OddPictures, AJpegIsWholeDespiteWhatLibjpegWarnsOf) {
  const std::string jpeg = coded(IFF_JFIF_JPEG);
  const std::size_t scan = jpeg.find("\xff\xda");
  const std::string oddScan = std::string(jpeg).replace(scan + 11, 3, 3, '\0');
  expectWhole(oddScan, "a scan's header of zeros");
  expectWhole(std::string(jpeg).insert(scan, 2, '\0'), "padding");
  expectWhole(jpeg.substr(0, jpeg.size() - 2), "no end mark");
  PdfWriter pdf;
  pdf.add({kWidth, kHeight, {{oddScan, kWidth, kHeight}, plane.box()}});
  const Scan inPdf = scanOf("\xef\xbb\xbf\r\n" + std::move(pdf).finish("ta"));
  EXPECT_EQ(inPdf.loss, "");
  EXPECT_LT(
      shareWrong(warped(inPdf.picture[1], quadOf(inPdf.picture[1].box()), kWidth, kHeight), plane),
      0.02);
}

TEST_F(OddPictures, OneThatHasLostContentSaysSo) {
  for (const auto& [name, bytes] : everyFormat())
    EXPECT_THAT(scanOf(bytes.substr(0, bytes.size() * 3 / 4)).loss, HasSubstr("damaged")) << name;
  const Scan half = scanOf(pgm().substr(0, pgm().size() / 2));
  EXPECT_TRUE(std::equal(plane.row(0), plane.row(kHeight / 3), half.picture[0].row(0)));
  EXPECT_THAT(scanOf(coded(IFF_TIFF_G4, 1).replace(60, 20, 20, '\1')).loss,
              HasSubstr("odd: the picture is damaged"));
}

TEST_F(OddPictures, DamageNeverCrashesOrPrints) {
  for (const auto& format : everyFormat()) {
    forSeeds(6, [&](Random& random) {
      std::string bytes = format.second;
      for (int i = 0; i < 3; ++i)
        bytes[32 + static_cast<std::size_t>(random.uniform(
                       0, std::min(400.0, static_cast<double>(bytes.size()) - 33)))] ^= 0x15;
      const Scan scan = scanOf(bytes);
      EXPECT_TRUE(scan.picture[0].width > 0 || !scan.loss.empty()) << format.first;
    });
  }
}

TEST_F(OddPictures, MirroringIsUndoneInPngAndTiff) {
  const std::string png = withChunk(
      coded(IFF_PNG), "eXIfMM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\2\0\0\0\0\0\0"s);
  const std::string tiff = tiffAfter("tiffcp -r 10 in.tif out.tif && tiffset -s 274 4 out.tif");
  for (int y = 0; y < kHeight; ++y) std::reverse(plane.row(y), plane.row(y) + kWidth);
  expectWhole(png, "from left to right");
  std::ranges::reverse(plane.values);
  expectWhole(tiff, "from top to bottom");
}

TEST_F(OddPictures, AColourThatIsNamedAsTransparentIsWhite) {
  const Scan scan = scanOf(withChunk(coded(IFF_PNG), "tRNS" + std::string(6, '\0')));
  EXPECT_EQ(quantileOf(scan.picture[0], 0), kFullByte);
}

TEST_F(OddPictures, AFaxsPixelsAreMadeSquare) {
  const Scan scan = scanOf(tiffAfter(
      "tiffcp -c g3 in.tif out.tif && tiffset -s 282 200 out.tif && tiffset -s 283 100 out.tif",
      1));
  EXPECT_EQ(scan.picture[0].box(), (Box{0, 0, kWidth, 2 * kHeight}));
  EXPECT_EQ(scan.pixels, (Point{kWidth, kHeight}));
}

TEST_F(OddPictures, AFolderNamesWhatItPassesOver) {
  const TempFolder shelf;
  for (const char* name : {"a.jfif", "b", "c.jpg"}) shelf.write(name, coded(IFF_JFIF_JPEG));
  shelf.write("c.inkml", "<ink/>");
  shelf.write("d.docx", "PK");
  shelf.write("e.pdf", PdfWriter().finish("ta"));
  std::vector<PassedOver> passed;
  EXPECT_THAT(writingFilesIn({shelf.path()}, &passed),
              ElementsAre(shelf / "a.jfif", shelf / "b", shelf / "c.inkml"));
  ASSERT_THAT(passed, SizeIs(3));
  EXPECT_THAT(passed[0].sentence(), HasSubstr("c.jpg: passed over, since ink of the same name"));
  EXPECT_THAT(passed[1].sentence(), HasSubstr("d.docx: passed over, since it is neither"));
  EXPECT_THAT(passed[2].sentence(), HasSubstr("e.pdf: passed over, since Olai made"));
}

}  // namespace
}  // namespace olai::test
