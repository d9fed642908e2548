#pragma once

#include <nlohmann/json.hpp>

#include "core/base/text.h"
#include "core/pdf/pdf_writer.h"
#include "core/picture/picture_file.h"
#include "tests/cli/cli.h"
#include "tests/photos.h"

namespace olai::test {

/// The real program, with one.jpg and with book.pdf, whose two pages are scans.
class CliScans : public Cli {
 protected:
  void SetUp() override {
    folder.write("one.jpg", jpegOf(first()));
    writeBook("book.pdf", {scanOf(first()), scanOf(second())});
  }

  static const Picture& first() {
    static const Picture picture = paperSaying({"அம்மா வந்தார்", "மரத்தில் பறவை"});
    return picture;
  }
  static const Picture& second() {
    static const Picture picture = paperSaying({"கடல் மலை"});
    return picture;
  }
  /// With a point for every two pixels.
  static PrintedPage scanOf(const Picture& picture) {
    const Box box{0, 0, picture[0].width / 2.0, picture[0].height / 2.0};
    return {box.right, box.bottom, {{jpegOf(picture), picture[0].width, picture[0].height}, box}};
  }
  /// qpdf writes it again, so that it is not Olai's own.
  void writeBook(const std::string& name, const std::vector<PrintedPage>& pages) const {
    PdfWriter pdf;
    pdf.add(pages);
    folder.write(".draft.pdf", std::move(pdf).finish("ta"));
    shell("qpdf .draft.pdf " + shellWord(name));
  }
  /// What another program prints.
  std::string shell(const std::string& command) const {
    const CommandResult result = runCommand("cd " + shellWord(folder.path()) + " && " + command);
    EXPECT_EQ(result.status, 0) << command << result.err;
    return result.out;
  }
  std::string textIn(const std::string& pdf) const {
    return shell("pdftotext -raw -nopgbrk " + shellWord(pdf) + " -");
  }
  std::string looksOf(const std::string& pdf) const {
    return shell("pdftoppm -r 40 -gray " + pdf + " | cksum");
  }
  void succeed(const std::string& arguments) const {
    const CommandResult result = run(arguments);
    EXPECT_EQ(result.status, 0) << arguments << result.err;
  }

  const std::string firstText = "அம்மா வந்தார்\nமரத்தில் பறவை\n";
  const std::string bookText = firstText + "கடல் மலை\n";
};

}  // namespace olai::test
