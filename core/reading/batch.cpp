#include "core/reading/batch.h"

#include <fmt/core.h>

#include <atomic>
#include <deque>
#include <future>
#include <list>
#include <mutex>
#include <thread>

#include "core/base/digest.h"
#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/reading/kept_pages.h"

namespace olai {
namespace {

/// One input on its way to its outputs.
struct BatchJob {
  explicit BatchJob(const BatchFile& planned) : file(planned) {}

  const BatchFile& file;
  /// Each is a task of its own. 0 if the file is read as a whole.
  std::size_t pageCount = 0;
  /// The first page settles the next three, and the others wait for it. They get null if it fails.
  std::promise<const Script*> firstScript;
  std::shared_future<const Script*> script = firstScript.get_future();
  std::shared_ptr<const PictureFile> pictures;
  std::optional<KeptPages> kept;

  /// Guards the rest.
  std::mutex mutex;
  std::list<Exporter> exporters;
  /// Pages that are read before their turn.
  std::map<std::size_t, ReadScan> early;
  std::size_t pagesGiven = 0;
  std::size_t strokesGiven = 0;
  std::string failure;
  std::vector<std::string> losses;
  std::vector<BatchReport::PageDoubt> doubts;
};

/// What each thread has to itself.
struct BatchBench {
  BatchBench(const BatchOptions& options, std::function<Reader(const Script&)> reader)
      : readers(std::move(reader)), opener(options.opening, recognizers) {}

  Recognizers recognizers;
  Readers readers;
  FileOpener opener;
};

class Batch {
 public:
  Batch(const std::vector<BatchFile>& files, const BatchOptions& options)
      : options_(options), readers_(options.reader), mode_(options.reading.mode) {
    for (const BatchFile& file : files) {
      BatchJob& job = jobs_.emplace_back(file);
      attempt(job, [&] {
        if (options.reading.hands == Hands::Unlearnt && isPictureFile(file.input))
          job.pageCount = PictureFile(file.input).pageCount();
        for (std::size_t page = 0; page < std::max<std::size_t>(job.pageCount, 1); ++page)
          tasks_.emplace_back(&job, page);
      });
    }
  }

  BatchReport run() {
    const std::size_t cores =
        std::max(mode_.threads > 0 ? mode_.threads : std::thread::hardware_concurrency(), 1U);
    const std::size_t workers = std::clamp<std::size_t>(tasks_.size(), 1, cores);
    mode_.threads = static_cast<unsigned>(cores / workers);
    parallelFor(
        workers, [this](std::size_t) { work(); }, static_cast<unsigned>(workers));
    std::error_code notEmpty;
    std::filesystem::remove(options_.keptFolder, notEmpty);
    return report();
  }

 private:
  void attempt(BatchJob& job, const std::function<void()>& step) const {
    try {
      step();
    } catch (const std::exception& error) {
      const std::string name = utf8Of(job.file.input) + ": ";
      const std::lock_guard lock(job.mutex);
      job.exporters.clear();
      job.early.clear();
      if (!job.failure.empty()) return;
      job.failure = (std::string_view(error.what()).starts_with(name) ? "" : name) + error.what();
      options_.reading.tell(job.failure);
    }
  }

  void work() {
    BatchBench bench(options_, [this](const Script& script) {
      const std::lock_guard lock(mutex_);
      return readers_.of(script);
    });
    // It saves each thread loading the engine that judges scripts and turns.
    if (!tasks_.empty() && options_.opening.picksScript)
      bench.recognizers.offer(bench.readers.of(*options_.opening.script).recognizer());
    for (std::size_t task = next_++; task < tasks_.size(); task = next_++) {
      BatchJob& job = *tasks_[task].first;
      attempt(job, [&] {
        job.pageCount > 0 ? readPage(job, tasks_[task].second, bench) : readWhole(job, bench);
      });
      // The first page has failed before it could say, and the others must not wait for ever.
      if (tasks_[task].second == 0 &&
          job.script.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
        job.firstScript.set_value(nullptr);
      const std::lock_guard lock(mutex_);
      options_.progress(++done_, resumed_, tasks_.size());
    }
  }

  void readWhole(BatchJob& job, BatchBench& bench) const {
    Transcription::Options reading = options_.reading;
    reading.mode = mode_;
    // Else a file would be read by what the same thread had before.
    FileOpener opener(options_.opening, bench.recognizers);
    opener.keepSpreadsWhole();
    Transcription transcription(opener, bench.readers, reading,
                                [&](const ShownPage& page) { give(job, page); });
    job.losses = transcription.add(job.file.input).losses;
    transcription.finish();
    write(job);
  }

  void open(BatchJob& job) const {
    job.pictures = std::make_shared<const PictureFile>(job.file.input);
    if (job.pictures->pageCount() != job.pageCount) throw Error("it has changed meanwhile");
    if (job.pageCount == 1) return;
    const std::string name = utf8Of(std::filesystem::absolute(job.file.input).lexically_normal());
    job.kept.emplace(options_.keptFolder / fmt::format("{:016x}", Digest(name).value()),
                     fmt::format("{} {} {}", job.pictures->stamp(),
                                 std::filesystem::last_write_time(name).time_since_epoch().count(),
                                 options_.readingKey));
  }

  /// Each page starts from the script of the first, so that the result is the same on any number
  /// of cores.
  void readPage(BatchJob& job, std::size_t number, BatchBench& bench) {
    if (number == 0) open(job);
    const Script* before = number == 0 ? nullptr : std::shared_future(job.script).get();
    if (const std::lock_guard lock(job.mutex); !job.failure.empty()) return;
    std::optional<ReadScan> read = job.kept ? job.kept->find(number) : std::nullopt;
    if (read) {
      ++resumed_;
      if (number == 0) job.firstScript.set_value(read->script);
      return deliver(job, number, std::move(*read));
    }
    const FilePage page = bench.opener.pageOf(*job.pictures, number, before);
    if (number == 0) job.firstScript.set_value(page.script);
    const Reader& reader = bench.readers.of(*page.script);
    const auto& traced = std::get<PhotoPage>(page.content);
    read = {page.script, traced.photo, traced.ink,
            PageReading(page, reader.recognizer(), reader.context(), mode_).lines().lines,
            traced.loss};
    if (job.kept) job.kept->keep(number, *read);
    deliver(job, number, std::move(*read));
  }

  void deliver(BatchJob& job, std::size_t number, ReadScan read) const {
    const std::lock_guard lock(job.mutex);
    if (!job.failure.empty()) return;
    job.early.emplace(number, std::move(read));
    while (auto next = job.early.extract(job.pagesGiven)) {
      ReadScan& scan = next.mapped();
      for (TranscriptLine& line : scan.lines) {
        for (TranscriptWord& word : line.words) {
          for (std::size_t& stroke : word.strokes) stroke += job.strokesGiven;
        }
      }
      job.strokesGiven += scan.ink.size();
      if (!scan.loss.empty()) job.losses.push_back(scan.loss);
      ShownPage page = shownPageOf(*scan.script, std::move(scan.lines),
                                   strokesOf(PhotoPage{std::move(scan.ink)}), 0,
                                   std::make_shared<const Photo>(std::move(scan.photo)));
      page.text.source = utf8Of(job.file.input);
      page.text.number = job.pagesGiven;
      give(job, page);
    }
    if (job.pagesGiven < job.pageCount) return;
    write(job);
    job.pictures.reset();
    if (job.kept) job.kept->discard();
  }

  std::list<Exporter>& exportersOf(BatchJob& job) const {
    while (job.exporters.size() < job.file.outputs.size())
      job.exporters.emplace_back(options_.exporting(job.file.outputs[job.exporters.size()].format));
    return job.exporters;
  }

  void give(BatchJob& job, const ShownPage& page) const {
    for (Exporter& exporter : exportersOf(job)) exporter.add(page);
    ++job.pagesGiven;
    BatchReport::PageDoubt doubt{job.file.input, page.text.number};
    for (const TextLine& line : page.text.lines) {
      for (const TextWord& word : line) {
        const std::vector<WordReading>& readings = word.read->readings;
        ++doubt.words;
        doubt.doubtful +=
            word.read->corrected || (!readings.empty() && readings[0].isSure()) ? 0 : 1;
      }
    }
    if (doubt.doubtful > 0) job.doubts.push_back(std::move(doubt));
  }

  void write(BatchJob& job) const {
    auto output = job.file.outputs.begin();
    for (Exporter& exporter : exportersOf(job))
      writeStreamAtomically((output++)->path,
                            [&](const ByteSink& sink) { std::move(exporter).finish(sink); });
    job.exporters.clear();
  }

  BatchReport report() const {
    BatchReport all;
    all.resumed = resumed_;
    for (const BatchJob& job : jobs_) {
      if (!job.failure.empty()) {
        all.failures.push_back(job.failure);
        continue;
      }
      ++all.files;
      all.pages += job.pagesGiven;
      all.losses.insert(all.losses.end(), job.losses.begin(), job.losses.end());
      all.doubts.insert(all.doubts.end(), job.doubts.begin(), job.doubts.end());
    }
    // So that a page number alone, which is doubtful, does not head the list.
    constexpr double kWordsOfGrace = 20;
    std::ranges::stable_sort(all.doubts, std::greater(), [](const BatchReport::PageDoubt& page) {
      return static_cast<double>(page.doubtful) / (static_cast<double>(page.words) + kWordsOfGrace);
    });
    return all;
  }

  const BatchOptions& options_;
  /// Guards the next two.
  std::mutex mutex_;
  Readers readers_;
  std::size_t done_ = 0;
  ReadingMode mode_;
  std::deque<BatchJob> jobs_;
  /// A job and one of its pages.
  std::vector<std::pair<BatchJob*, std::size_t>> tasks_;
  std::atomic<std::size_t> next_ = 0;
  std::atomic<std::size_t> resumed_ = 0;
};

}  // namespace

BatchReport runBatch(const std::vector<BatchFile>& files, const BatchOptions& options) {
  return Batch(files, options).run();
}

}  // namespace olai
