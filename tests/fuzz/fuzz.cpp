// An Error is a proper refusal. Anything else, be it a crash, a hang or another exception, is a
// finding.

#include <cerrno>

#include <unistd.h>
#include <fstream>
#include <sstream>

#include "core/classify/network.h"
#include "core/classify/word_network.h"
#include "core/decode/layout.h"
#include "core/engine/model_store.h"
#include "core/engine/papers/bigrams.h"
#include "core/engine/papers/hmm_search.h"
#include "core/engine/papers/two_dpca.h"
#include "core/formats/document_file.h"
#include "core/formats/erasures.h"
#include "core/formats/inkml.h"
#include "core/formats/profile_file.h"
#include "core/formats/read_ink.h"
#include "core/formats/recovery.h"
#include "core/formats/svg.h"
#include "core/formats/text_export.h"
#include "core/formats/transcribe.h"
#include "core/formats/unipen.h"
#include "core/language/ngram.h"
#include "core/language/word_list.h"
#include "core/picture/picture_file.h"
#include "core/picture/tracing.h"
#include "core/script/glyphs.h"
#include "core/search/query.h"

namespace olai::test {
namespace {

void usePages(const Notebook::Sheets& sheets) {
  constexpr std::size_t kPagesUsed = 4;
  for (std::size_t page = 0; page < std::min(sheets.size(), kPagesUsed); ++page) {
    for (const TextFormat format : {TextFormat::Json, TextFormat::Markdown})
      exportText(sheets[page]->page()->transcript(), format, {.joinLines = true});
  }
}

void useInk(const std::string& bytes) {
  const InkFile file = parseInk(bytes, "/nonexistent/fuzz");
  linesOf(file);
  unreadInk(file);
  writeSvg(file);
  // What Olai writes, it must read back.
  try {
    for (const auto write : {writeInkMl, writeUnipen}) {
      if (parseInk(write(file), "/nonexistent/again").pointCount() != file.pointCount())
        std::abort();
    }
  } catch (const Error&) {
    std::abort();
  }
  usePages(isOlaiDocument(file) ? sheetsOf(file, "fuzz") : importedSheets(file, tamil(), 42));
}

/// With the digest that a document's table of contents needs, which would stop any mutation.
void useDocument(std::string bytes) {
  const std::string start = "<!-- olai-contents ";
  const std::size_t contents = bytes.rfind(start);
  if (contents == bytes.npos) return;
  const std::size_t digest = contents + start.size();
  bytes.replace(digest, bytes.find(' ', digest) - digest,
                std::to_string(OldDigest(std::string_view(bytes).substr(0, contents)).value()));
  std::istringstream file(bytes);
  forEachUntouchedSheet(file, "fuzz", [](const SharedSheet& sheet) { usePages({sheet}); });
}

void usePicture(const std::string& bytes) {
  const Path path = "picture-" + std::to_string(getpid());
  std::ofstream(path, std::ios::binary) << bytes;
  const PictureFile file(path);
  const Scan scan = file.scan(0);
  const TrueText text = file.text(0, scan.picture[0].box());
  if (soundnessOf(text) == Soundness::Sound && !text.empty()) coversTheWriting(text, scan.picture);
  // More would only take longer.
  constexpr double kMostPixelsPacked = 1e6;
  if (scan.pixels.x * scan.pixels.y < kMostPixelsPacked) file.packed(0);
}

/// The first byte is the picture's width.
void usePixels(const std::string& bytes) {
  const int width = 1 + static_cast<unsigned char>(bytes.front()) % 64;
  Plane plane(width, std::max(1, static_cast<int>(bytes.size()) / width));
  std::copy_n(bytes.begin(), std::min(bytes.size(), plane.values.size()), plane.values.begin());
  tracePicture({plane, plane, plane});
}

/// The first byte chooses the kind, and the rest is its payload: the checksum would stop any
/// mutation.
void useModel(const std::string& bytes) {
  const Ink ink{{{0, 0}, {0, 30}, {45, 30}}, {{20, -9}}};
  const Symbols word{11, 12};
  const std::string_view payload = std::string_view(bytes).substr(1);
  switch (bytes.front()) {
    case 'n':
      Network(parseModel<NetworkModel>(payload), tamil()).classify(ink, 0);
      break;
    case 'w': {
      const auto model = parseModel<WordModel>(payload);
      const GlyphTable table(tamil(), model.glyphs);
      const Ink pixels = framed(ink, poseOf(ink));
      const WordPicture picture = drawWord(pixels, pictureWidthFor(pixels));
      textScore(WordNetwork(model).columnsOf(picture), table.of(word));
      break;
    }
    case 's':
      TraceSvm(parseModel<TraceSvmModel>(payload), tamil()).classify(ink, 0);
      break;
    case '2':
      TwoDpca(parseModel<TwoDpcaModel>(payload), tamil()).classify(ink, 0);
      break;
    case 'e':
      Experts(parseModel<ExpertsModel>(payload), tamil()).reconsider(ink, 11);
      break;
    case 'h':
      HmmReader(parseModel<HmmModel>(payload), tamil())
          .readWord(ink, Lexicon(tamil(), {"க", "கங"}), 5);
      break;
    case 'g':
      Ngram(parseModel<NgramModel>(payload), tamil()).scoreWord(word);
      break;
    case 'b':
      PrefixTree(parseModel<CorpusCounts>(payload), tamil()).scoreWord(word);
      break;
    case 'l':
      parseModel<LimitsModel>(payload);
      break;
    case 'y':
      parseModel<LayoutModel>(payload);
      break;
    default:
      ModelFile::unpack(bytes);
  }
}

}  // namespace
}  // namespace olai::test

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) try {
  using namespace olai;
  const std::string bytes(reinterpret_cast<const char*>(data), size);
  const std::string_view target = program_invocation_short_name;
  if (target == "fuzz-model") {
    if (size > 0) test::useModel(bytes);
  } else if (target == "fuzz-profile") {
    writeProfile(parseProfile(bytes, "fuzz"));
  } else if (target == "fuzz-words") {
    const Path list = "words-" + std::to_string(getpid()) + ".csv";
    std::ofstream(list, std::ios::binary) << bytes;
    Lexicon::read(kannada(), list);
  } else if (target == "fuzz-journal") {
    writeInkMl(inkFileOf(Recovery::parse(bytes, "fuzz").notebook.sheets()));
  } else if (target == "fuzz-document") {
    test::useDocument(bytes);
  } else if (target == "fuzz-picture") {
    test::usePicture(bytes);
  } else if (target == "fuzz-pixels") {
    if (size > 0) test::usePixels(bytes);
  } else if (target == "fuzz-index") {
    parseSketch(bytes);
    Query("மரத்தில் " + bytes.substr(0, 12)).hitsIn(bytes);
    Query("மரத்தில்").hitsIn(bytes);
  } else {
    test::useInk(bytes);
  }
  return 0;
} catch (const olai::Error&) {
  return 0;
}
