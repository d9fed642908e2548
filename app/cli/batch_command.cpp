#include <fmt/core.h>

#include <chrono>

#include "app/cli/reader.h"
#include "app/cli/text_output.h"
#include "core/base/error.h"
#include "core/base/file_watch.h"
#include "core/base/text.h"
#include "core/reading/batch.h"

namespace olai::cli {
namespace {

bool liesWithin(const Path& path, const Path& folder) {
  std::error_code unknown;
  const Path way = std::filesystem::relative(path, folder, unknown);
  return !way.empty() && *way.begin() != ".." && way != ".";
}

std::vector<BatchPlan::Input> batchInputsOf(const Arguments& arguments,
                                            std::vector<std::string>& failures) {
  std::vector<BatchPlan::Input> inputs;
  for (const Path& path : arguments.inputs) {
    // An earlier run's outputs are no inputs.
    const Path own = liesWithin(arguments.outFolder, path) ? arguments.outFolder : Path();
    const auto isOutput = [&](const Path& file) { return !own.empty() && liesWithin(file, own); };
    try {
      for (const Path& file : filesUnder(path, isOutput)) {
        if (!isOutput(file)) inputs.push_back({file, file == path ? Path() : path});
      }
    } catch (const Error& error) {
      say(failures.emplace_back(error.what()));
    }
  }
  return inputs;
}

std::string readingKeyOf(const Arguments& given) {
  std::string key = fmt::format(
      "{} {} {} {} {} {} {} {} {} {} {} {} {} {} {} {} {}", OLAI_VERSION, given.script.value_or(""),
      given.english, given.engine, given.segmenter.value_or(""), given.classifier.value_or(""),
      given.language.value_or(""), given.experts ? 1 + int{*given.experts} : 0,
      given.languageWeight.value_or(-1), given.beam.value_or(0), given.digitsOnly, given.symbols,
      given.live, given.quick, given.readsAgain, given.top.value_or(0), given.begins);
  std::vector<Path> files = given.models;
  files.insert(files.end(), {given.lexicon, given.profile});
  for (const Path& file : files) key += " " + (file.empty() ? "" : fileStampOf(file));
  return key;
}

std::string roughTimeOf(double seconds) {
  const auto whole = [](double value) { return static_cast<std::size_t>(std::ceil(value)); };
  constexpr double kMostOfAUnit = 100;
  if (seconds < kMostOfAUnit) return counted(whole(seconds), "second");
  if (seconds / 60 < kMostOfAUnit) return counted(whole(seconds / 60), "minute");
  return fmt::format("{:.1f} hours", seconds / 3600);
}

class BatchProgress {
 public:
  void operator()(std::size_t done, std::size_t resumed, std::size_t total) {
    const auto now = std::chrono::steady_clock::now();
    if (now - last_ < std::chrono::seconds(3) || done <= resumed || done == total) return;
    last_ = now;
    const double pace =
        std::chrono::duration<double>(now - start_).count() / static_cast<double>(done - resumed);
    say(fmt::format("read {} of {} pages; about {} left", done, total,
                    roughTimeOf(pace * static_cast<double>(total - done))));
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::chrono::steady_clock::time_point last_ = start_;
};

void sumUp(const BatchPlan& plan, const BatchReport& report) {
  constexpr std::size_t kPagesNamed = 5;
  say(fmt::format("done: {} of {}{}", counted(report.pages, "page"), counted(report.files, "file"),
                  report.resumed > 0 ? fmt::format(", with {} from an earlier run",
                                                   counted(report.resumed, "page"))
                                     : ""));
  if (plan.finished > 0)
    say(fmt::format("passed over: {} finished already; --force reads again",
                    counted(plan.finished, "file")));
  for (std::size_t i = 0; i < std::min(report.doubts.size(), kPagesNamed); ++i) {
    const BatchReport::PageDoubt& page = report.doubts[i];
    say(fmt::format("most doubt: {}: page {}: {} of {}", utf8Of(page.file), page.page + 1,
                    page.doubtful, counted(page.words, "word")));
  }
  for (const std::string& loss : report.losses) say("not whole: " + loss);
  for (const std::string& failure : report.failures) say("failed: " + failure);
}

}  // namespace

int recognizeIntoFolder(const Arguments& arguments) {
  std::vector<std::string> formats = arguments.formats;
  if (formats.empty()) formats = {arguments.json ? "json" : "txt"};
  const Reader first = readerFor(arguments, arguments.chosenScript());
  std::vector<std::string> failures;
  const BatchPlan plan(batchInputsOf(arguments, failures), arguments.outFolder, formats,
                       arguments.force);
  for (const Path& path : plan.refused)
    say(failures.emplace_back(utf8Of(path) +
                              ": this file holds ink or a picture, and writing there would destroy "
                              "it. Name another folder, or add --force."));
  const auto exporting = [&](const std::string& format) {
    return exportAskedBy(arguments, format, false);
  };
  const bool keepsPictures = std::ranges::any_of(formats, [&](const std::string& format) {
    return Exporter(exporting(format)).needsPictures();
  });
  BatchReport report = runBatch(
      plan.files, {openingAskedBy(arguments, keepsPictures), readingAskedBy(arguments),
                   [&](const Script& script) {
                     return &script == &first.script() ? first : readerFor(arguments, script);
                   },
                   exporting, arguments.outFolder / ".olai-unfinished",
                   readingKeyOf(arguments) + (keepsPictures ? " pictures" : ""), BatchProgress()});
  report.failures.insert(report.failures.begin(), failures.begin(), failures.end());
  sumUp(plan, report);
  return !plan.refused.empty() ? kBadUsage : report.failures.empty() ? kDone : kBadInput;
}

}  // namespace olai::cli
