#include <fmt/format.h>

#include <algorithm>

#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "app/cli/reader.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/document/lesson.h"
#include "core/evaluation/page_evaluation.h"
#include "core/evaluation/word_matching.h"
#include "core/formats/document_file.h"
#include "core/formats/profile_file.h"
#include "core/formats/read_ink.h"
#include "core/formats/unipen.h"
#include "core/ink/geometry.h"
#include "core/picture/picture_file.h"
#include "core/training/real_words.h"

namespace olai::cli {
namespace {

/// A file's sheets one under another, since its text runs through them all.
Ink stacked(const std::vector<PageInk>& sheets) {
  Ink ink;
  for (const PageInk& sheet : sheets) {
    if (sheet.ink.empty()) continue;
    append(ink, shifted(sheet.ink, 0,
                        ink.empty() ? 0
                                    : boundsOf(ink).bottom + 4 * letterHeight(ink) -
                                          boundsOf(sheet.ink).top));
  }
  return ink;
}

/// The ink and the text of a page with a text file beside it, or of each labelled segment.
std::vector<Sample> labelledInk(const InkFile& file, const Path& path) {
  if (const std::optional<Path> labels = labelsBeside(path)) {
    const LabelledPage page = labelledPage(file, path, *labels);
    return {{page.text, stacked(page.sheets), {}, false}};
  }
  // A document's labels are mostly Olai's own readings.
  std::vector<Sample> samples =
      isOlaiDocument(file) ? std::vector<Sample>() : labelledSamplesOf(file, path);
  if (samples.empty())
    throw Error(path,
                "has no labels; put its text in " + utf8Of(Path(path).replace_extension(".txt")));
  return samples;
}

const Script& scriptOfFirstPicture(const std::vector<Path>& files, Arguments arguments) {
  arguments.profile.clear();
  Inputs inputs(arguments, nullptr);
  try {
    if (!files.empty() && isPictureFile(files.front())) inputs.opener().inkOf(files.front());
  } catch (const Error&) {
    return tamil();  // Learning from it reports the fault.
  }
  return inputs.opener().pictureScript();
}

}  // namespace

int learn(const Arguments& arguments) {
  std::error_code unknown;
  const bool exists = std::filesystem::exists(arguments.profile, unknown);
  int status = kDone;
  const std::vector<Path> files = filesAmong(arguments.inputs, status, true);
  Arguments settled = arguments;
  if (!arguments.script)
    settled.script = exists ? parseProfile(readFile(arguments.profile), arguments.profile).script
                            : scriptOfFirstPicture(files, arguments).name();
  const Script& script = settled.chosenScript();
  loadProfile(arguments.profile, script);
  const Recognizer recognizer({.script = &script, .models = arguments.models});
  Inputs inputs(settled, &recognizer);
  Profile lesson{script.name()};
  status |= forEachFile(files, [&](const Path& path) {
    std::size_t labelled = 0;
    std::size_t found = 0;
    for (const Sample& sample : labelledInk(inputs.opener().inkOf(path), path)) {
      labelled += matchWords(wordsIn(sample.label), {}).counted;
      for (const Profile::WordSample& word :
           sample.isOneWord ? std::vector<Profile::WordSample>{{sample.label, sample.ink}}
                            : alignPage(sample.ink, sample.label, recognizer)) {
        if (word.ink.empty() || bareWord(word.text).empty()) continue;
        lesson.learn(lessonFrom(script, word));
        ++found;
      }
    }
    if (found == 0)
      throw Error(path, "none of its labelled words was found in its ink; are they in " +
                            script.name() + "?");
    say(fmt::format("{}: learnt {} of {}", utf8Of(path), found, counted(labelled, "word")));
  });
  if (!lesson.written.empty())
    updateProfile(arguments.profile, script, [&](Profile& profile) { profile.learn(lesson); });
  return status;
}

int cutWords(const Arguments& arguments) {
  const Recognizer recognizer({.script = &arguments.chosenScript(), .models = arguments.models});
  std::vector<Sample> words;
  const int status = forEachFile(arguments.inputs, [&](const Path& path) {
    for (const Sample& page :
         labelledInk(isPictureFile(path) ? Inputs(arguments, &recognizer).opener().inkOf(path)
                                         : readInk(path),
                     path))
      std::ranges::move(olai::cutWords(page.ink, page.label, recognizer),
                        std::back_inserter(words));
  });
  writeInk(fileOf(words), writeUnipen, "cut-words", arguments, Labels::Read);
  say(fmt::format("{}: {}", utf8Of(arguments.output), counted(words.size(), "word")));
  return status;
}

}  // namespace olai::cli
