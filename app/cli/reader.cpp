#include "app/cli/reader.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/evaluation/page_evaluation.h"
#include "core/formats/profile_file.h"
#include "core/import/folders.h"
#include "core/picture/picture_file.h"

namespace olai::cli {
namespace {

EngineOptions engineOptions(const Arguments& arguments, const Script& script) {
  EngineOptions options = EngineOptions::preset(engineNames().at(arguments.engine), script);
  options.english = arguments.english;
  if (options.hmm && arguments.lexicon.empty() && !arguments.symbols)
    throw UsageError("--engine hmm needs --lexicon FILE");
  if (arguments.adapts && arguments.engine != "default")
    throw UsageError("--adapt needs the default engine");
  if (options.hmm &&
      (arguments.segmenter || arguments.classifier || arguments.experts.value_or(false))) {
    throw UsageError("--engine hmm has no segmenter, classifier or experts to choose");
  }
  if (arguments.segmenter) options.segmenter = segmenterNames().at(*arguments.segmenter);
  if (arguments.classifier) options.classifier = classifierNames().at(*arguments.classifier);
  if (arguments.language) options.language = languageNames().at(*arguments.language);
  options.experts = arguments.experts.value_or(options.experts);
  options.languageWeight = arguments.languageWeight;
  options.beam = arguments.beam.value_or(options.beam);
  options.models = arguments.models;
  if (arguments.symbols) {
    // Neither is used, so neither's models need be there.
    options.segmenter = SegmenterKind::Overlap;
    options.language = LanguageKind::None;
  }
  return options;
}

}  // namespace

void say(const std::string& message) {
  std::fputs(("olai-cli: " + printable(message) + "\n").c_str(), stderr);
}

void print(const std::string& text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw std::system_error(errno, std::generic_category(), "standard output");
  }
}

void Progress::show(std::size_t done, std::size_t total) {
  const std::lock_guard lock(mutex_);
  const auto now = std::chrono::steady_clock::now();
  if (now - last_ < std::chrono::seconds(3)) return;
  last_ = now;
  say(total > 0 ? fmt::format("read {} of {}", done, total) : fmt::format("read {}", done));
}

Reader readerFor(const Arguments& arguments, const Script& script) {
  Reader reader(
      ReadingSetup{engineOptions(arguments, script), arguments.lexicon, arguments.digitsOnly});
  std::ranges::for_each(reader.notes(), say);
  if (arguments.top) reader = reader.withCandidates(*arguments.top);
  if (!arguments.begins.empty()) reader = reader.withBeginning(arguments.begins);
  if (arguments.profile.empty()) return reader;
  if (!std::filesystem::exists(arguments.profile))
    throw Error(arguments.profile, "there is no such profile");
  return reader.withProfile(loadProfile(arguments.profile, script), arguments.profile);
}

Inputs::Inputs(const Arguments& arguments, const Recognizer* loaded, bool keepsPictures)
    : opener_(optionsOf(arguments, keepsPictures), recognizers_) {
  if (loaded == nullptr) return;
  if (loaded->readsWholeWords()) recognizers_.offer(*loaded);
  const EngineOptions& options = loaded->options();
  if (!options.hmm && options.classifier == ClassifierKind::Network &&
      options.segmenter == SegmenterKind::Lattice)
    judge_ = *loaded;
}

FileOpener::Options openingAskedBy(const Arguments& arguments, bool keepsPictures) {
  return {.script = &arguments.chosenScript(),
          // Word lists, profiles and models each belong to one script.
          .picksScript = !arguments.script && !arguments.namesFilesOfOneScript() &&
                         arguments.engine == "default",
          .keepsPictures = keepsPictures,
          .readsAgain = arguments.readsAgain,
          .prefersSegments = arguments.symbols,
          .yAxis = arguments.yAxis == "up"     ? YAxis::Up
                   : arguments.yAxis == "down" ? YAxis::Down
                                               : YAxis::Judged,
          .tell = say};
}

FileOpener::Options Inputs::optionsOf(const Arguments& arguments, bool keepsPictures) {
  FileOpener::Options options = openingAskedBy(arguments, keepsPictures);
  options.judge = [this, script = options.script]() -> const Recognizer& {
    if (!judge_) judge_.emplace(EngineOptions{.script = script, .language = LanguageKind::None});
    return *judge_;
  };
  options.traced = [this](std::size_t done, std::size_t count) {
    if (count > 1) progress_.show(done, count);
  };
  return options;
}

int forEachFile(const std::vector<Path>& paths, const std::function<void(const Path&)>& use) {
  int status = kDone;
  for (const Path& path : paths) {
    try {
      use(path);
    } catch (const Error& error) {
      say(error.what());
      status = kBadInput;
    }
  }
  return status;
}

std::vector<Path> filesUnder(const Path& path, const std::function<bool(const Path&)>& isExpected) {
  std::vector<PassedOver> passed;
  const auto name = [&] {
    for (const PassedOver& file : passed) {
      if (!isExpected || !isExpected(file.file)) say(file.sentence());
    }
  };
  try {
    std::vector<Path> files = writingFilesIn({path}, &passed);
    name();
    return files;
  } catch (const Error&) {
    name();
    throw;
  }
}

std::vector<Path> filesAmong(const std::vector<Path>& paths, int& status, bool needsLabels) {
  std::vector<Path> files;
  const auto isLabel = [&](const Path& file) { return needsLabels && extensionOf(file) == ".txt"; };
  status |= forEachFile(paths, [&](const Path& path) {
    const std::size_t before = files.size();
    for (const Path& file : filesUnder(path, isLabel)) {
      if (!needsLabels || file == path || !hasPictureExtension(file) || labelsBeside(file)) {
        files.push_back(file);
      } else {
        say(utf8Of(file) + ": passed over, since no .txt file beside it has its text");
      }
    }
    if (files.size() == before)
      throw Error(path, "no picture in this folder has its text in a .txt file beside it");
  });
  return files;
}

}  // namespace olai::cli
