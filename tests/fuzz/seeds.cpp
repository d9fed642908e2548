// Writes a small valid input of each kind into a folder for each fuzzer.

#include <zlib.h>

#include "core/classify/network_model.h"
#include "core/classify/word_model.h"
#include "core/engine/model_store.h"
#include "core/engine/papers/bigrams.h"
#include "core/engine/papers/hmm_model.h"
#include "core/engine/papers/two_dpca.h"
#include "core/formats/archive.h"
#include "core/ink/word_picture.h"
#include "core/picture/picture_file.h"
#include "core/training/fit_ngram.h"
#include "core/training/fit_svm.h"

namespace olai::test {
namespace {

constexpr const char* kInkMlSeed =
    R"(<ink><definitions><context xml:id="c"><inkSource><traceFormat><channel name="X"/>
<channel name="Y" orientation="-ve"/><intermittentChannels><channel name="F" max="9"/></intermittentChannels></traceFormat>
<channelProperties><channelProperty channel="X" name="resolution" value="2"/></channelProperties></inkSource></context>
<brush xml:id="b"><brushProperty name="color" value="#112233"/></brush></definitions><traceGroup xml:id="g" contextRef="#c">
<trace id="t" brushRef="#b" continuation="begin">1 2 3,'1'2,"1"1,* *</trace><trace priorRef="t" type="penUp">4 #A</trace></traceGroup>
<traceGroup><annotation type="truth">a</annotation><traceView traceDataRef="#g" from="1:2" to="2"/></traceGroup></ink>)";
constexpr const char* kUnipenSeed =
    ".VERSION 1.0\n.INCLUDE a\n.HIERARCHY LINE WORD\n.COORD X Y T P\n.START_SET\n.SEGMENT LINE 0-2 "
    "? \"a\\\"\"\n"
    ".SEGMENT CHARACTER 0:1-2:0,1\n.COMMENT PAGE 1\n.PEN_DOWN\n1 2 3 4\n5 6 7 8\n.PEN_UP\n1 1 1 "
    "1\n.SEGMENT WORD\n.PEN_DOWN\n9 9 9 9\n.PEN_UP\n";
constexpr const char* kXournalSeed =
    R"(<xournal><page width="9"><background type="pdf" pageno="1"/><layer><stroke tool="pen" color="#000000ff" width="2 1">0 0 3 4</stroke>
<stroke tool="highlighter">1 1 9 9</stroke></layer></page><page><layer><stroke>5 6</stroke></layer></page></xournal>)";

template <typename Model>
std::string payloadOf(char kind, const Model& model) {
  model.validate();
  BinaryWriter writer;
  writer(model);
  return kind + writer.bytes();
}

std::vector<std::string> modelSeeds() {
  const std::vector<std::string> classes{"க", "ங"};
  const auto machine = [](std::size_t size) {
    return fitSvm({{std::vector(size, 0.0F)}, {std::vector(size, 0.5F)}}, {});
  };
  const auto ones = [](std::size_t size) { return std::vector(size, 1.0F); };
  const Hmm hmm(2, {0.5F, {{1, ones(kHmmFeatures), ones(kHmmFeatures)}}});
  const ConvLayer first{4, 16, 1, 4, 0, 2, ones(64), ones(16)};
  const ConvLayer second{16, 16, 2, 1, 0, 1, ones(1024), ones(16)};
  const WordLayer top{
      kRasterChannels, 16, 1, 2, 2, 2, 0, 1, 0, ones(std::size_t{32} * kRasterChannels), ones(16)};
  const WordLayer whole{16,
                        16,
                        kWordPictureHeight / 2,
                        1,
                        1,
                        2,
                        0,
                        1,
                        0,
                        ones(std::size_t{128} * kWordPictureHeight),
                        ones(16)};
  const WordLayer along{16, 16, 1, 3, 1, 1, 0, 2, 1, ones(768), ones(16)};
  return {payloadOf('n', NetworkModel{classes, {first, second}, ones(48), ones(3)}),
          payloadOf('w', WordModel{{"", "க", "ங"}, {top, whole, along}, ones(48), ones(3)}),
          payloadOf('s', TraceSvmModel{{}, classes, machine(120)}),
          payloadOf(
              '2',
              TwoDpcaModel{
                  {}, classes, ones(120), ones(480), {0}, {{classes, {1, 9}, ones(20), ones(20)}}}),
          payloadOf('e', ExpertsModel{{}, {{classes, {1, 2}, machine(4)}}}),
          payloadOf('h', HmmModel{{}, classes, {hmm, hmm}, {hmm}}),
          payloadOf('g', fitNgram(tamil(), {{"கங"}})),
          payloadOf('b', CorpusCounts{1, ones(4), {{0, 0, 1}}}),
          payloadOf('l', LimitsModel{{}, classes, {{}, {}}}),
          ModelFile{"layout", "tamil", "abc"}.pack()};
}

std::vector<std::string> pictureSeeds() {
  using namespace std::string_literals;
  const Plane grey(9, 7, 200);
  const auto bmp = [](char bits, char coding) {
    return "BM\0\0\0\0\0\0\0\0\x46\0\0\0\x28\0\0\0\5\0\0\0\2\0\0\0\1\0"s + bits + '\0' + coding +
           std::string(23, '\0') + std::string(16, '\x70') + "\2\1\0\3\1\2\3\0\0\0\0\2\1\0\0\1"s +
           std::string(32, '\1');
  };
  return {jpegOf({grey, grey, grey}),
          bmp(8, 1),
          bmp(4, 2),
          bmp(16, 3),
          bmp(24, 0),
          "P4 9 2\nabcd",
          "P6\n# a\n1 2 999\nabcdefghijkl",
          "GIF89a\1\0\1\0\x80\0\0\0\0\0\xff\xff\xff!\xf9\4\1\0\0\0\0,\0\0\0\0\1\0\1\0\0\2\2D\1\0;"s,
          "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1\0\0\0\1\x08\0\0\0\0crc.\0\0\0\nIDATx\x9c"
          "c`\0\0\0\2\0\1crc."s,
          "II*\0\x08\0\0\0\4\0\0\1\3\0\1\0\0\0\x08\0\0\0\1\1\3\0\1\0\0\0\2\0\0\0"
          "\6\1\3\0\1\0\0\0\0\0\0\0\x11\1\4\0\1\0\0\0\x3e\0\0\0\0\0\0\0ab"s};
}

}  // namespace
}  // namespace olai::test

int main(int argc, char** argv) {
  using namespace olai;
  if (argc != 2) return 2;
  const auto sample = [](const char* name) {
    return readFile(Path(OLAI_SOURCE_DIR) / "tests/samples" / name);
  };
  const std::map<std::string, std::vector<std::string>> seeds{
      {"inkml", {test::kInkMlSeed, sample("document-v1.inkml"), sample("document-v2.inkml")}},
      {"unipen", {test::kUnipenSeed}},
      {"xournal", {test::kXournalSeed}},
      {"archive", {zipOf({{"content.xml", test::kXournalSeed}})}},
      {"model", test::modelSeeds()},
      {"profile", {sample("profile-v1.json"), sample("profile-v2.json")}},
      {"words", {"name;count\n\"ಮರ\";1,5\nರಾಜ್ ಕುಮಾರ್;\n", "ಮರ\t3\n"}},
      {"journal",
       {sample("recovery-v1.journal"), sample("recovery-v2.journal"),
        sample("recovery-v3.journal")}},
      {"document", {sample("document-v2.inkml"), sample("document-v3.inkml")}},
      {"picture", test::pictureSeeds()},
      {"pixels", {std::string(900, '\xf0').replace(400, 150, 150, '\x10')}},
      {"index",
       {std::string("\1\0a\1\0a\0\0\x28\0", 10) + std::string(32, '\xff') +
        std::string(28, '\2')}}};
  for (const auto& [target, inputs] : seeds) {
    std::filesystem::create_directories(Path(argv[1]) / target);
    for (std::size_t i = 0; i < inputs.size(); ++i)
      writeFileAtomically(Path(argv[1]) / target / std::to_string(i), inputs[i]);
  }
  gzFile packed = gzopen((Path(argv[1]) / "archive/gzip").c_str(), "wb");
  gzputs(packed, test::kXournalSeed);
  return gzclose(packed);
}
