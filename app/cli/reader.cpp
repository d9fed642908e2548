#include "app/cli/reader.h"

#include <fmt/core.h>

#include <atomic>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/evaluation/page_evaluation.h"
#include "core/formats/head_file.h"
#include "core/formats/profile_file.h"
#include "core/formats/read_ink.h"
#include "core/picture/picture_file.h"
#include "core/reading/open_file.h"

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

Reader::Reader(const Arguments& arguments, const Script& script)
    : recognizer_(engineOptions(arguments, script)) {
  if (!arguments.lexicon.empty()) {
    context_.lexicon = &lexicon_.emplace(Lexicon::read(script, arguments.lexicon));
    for (const std::string& note : lexicon_->notes()) say(note);
  }
  if (!arguments.profile.empty()) {
    if (!std::filesystem::exists(arguments.profile))
      throw Error(arguments.profile, "there is no such profile");
    profile_ = loadProfile(arguments.profile, script);
    context_.personal =
        &personal_.emplace(personaliseKeepingHead(recognizer_, profile_, arguments.profile));
  }
  context_.digitsOnly = arguments.digitsOnly;
  context_.candidates = arguments.top.value_or(context_.candidates);
}

InkLoader::InkLoader(const Arguments& arguments, const Recognizer* recognizer)
    : arguments_(arguments), pictures_(arguments, recognizer) {
  if (recognizer == nullptr) return;
  const EngineOptions& options = recognizer->options();
  if (!options.hmm && options.classifier == ClassifierKind::Network &&
      options.segmenter == SegmenterKind::Lattice)
    judge_ = *recognizer;
}

InkFile InkLoader::load(const Path& path) {
  if (isPictureFile(path)) return pictures_.inkOf(path);
  InkFile file = readInk(path);
  for (const std::string& warning : file.warnings) say(warning);
  if (arguments_.yAxis == "up") {
    file.turnUpright();
  } else if (arguments_.yAxis == "auto") {
    const auto judge = [&]() -> const Recognizer& {
      if (!judge_)
        judge_.emplace(
            EngineOptions{.script = &arguments_.chosenScript(), .language = LanguageKind::None});
      return *judge_;
    };
    if (turnUprightIfNeeded(file, judge))
      say(path.string() +
          ": y points up in this file, so it was turned over; --y-axis down leaves it");
  }
  return file;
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

std::vector<Path> filesAmong(const std::vector<Path>& paths, int& status, bool needsLabels) {
  std::vector<Path> files;
  status |= forEachFile(paths, [&](const Path& path) {
    const std::size_t before = files.size();
    for (const Path& file : writingFilesIn({path})) {
      if (!needsLabels || file == path || !hasPictureExtension(file) || labelsBeside(file))
        files.push_back(file);
    }
    if (files.size() == before)
      throw Error(path, "no picture in this folder has its text in a .txt file beside it");
  });
  return files;
}

}  // namespace olai::cli
