// paint-example INK OUT: paints the example photo, a sheet with that ink on a desk.

#include <cstdio>

#include "core/formats/read_ink.h"
#include "core/picture/picture_file.h"
#include "tests/photos.h"
#include "tests/support.h"

int main(int argc, char** argv) try {
  using namespace olai;
  if (argc != 3) return 2;
  const Ink ink = shifted(readInk(argv[1]).writing().front(), 50, 30);
  const Box sheet{0, 0, boundsOf(ink).right + 70, boundsOf(ink).bottom + 130};
  const Picture paper = test::paperWith(ink, sheet, {.pixels = 1.6, .ruled = true});
  writeFileAtomically(
      argv[2],
      jpegOf(test::onDesk(paper, {{{150, 80}, {1180, 130}, {1240, 900}, {60, 850}}}, 1300, 980)));
  return 0;
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
