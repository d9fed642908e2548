#include <fmt/core.h>

#include <array>

#include "core/base/parallel.h"
#include "core/evaluation/layout_stocks.h"
#include "core/evaluation/layout_trials.h"
#include "core/evaluation/measure_tables.h"

namespace olai::tables {
namespace {

enum class Medium { Ink, Photo, Print };

/// Even seeds are Tamil, and odd ones Kannada.
class LayoutBench {
 public:
  explicit LayoutBench(const Path& data) : data_(data) {
    for (const Script* script : {&tamil(), &kannada()})
      hands_.push_back(handsIn(data, recognizers_.emplace_back(EngineOptions{.script = script})));
  }

  bool laysOut(MadeLayout layout, std::uint64_t seed) const {
    Random random(seed);
    return isLaidOutRightly(makePage(layout, random.pick(hands_[seed % 2]), random), layout, true);
  }

  /// Of the page, and of its words laid out plainly.
  std::array<LayoutScore, 2> scoresOf(MadeLayout layout, Medium medium, std::uint64_t seed) const {
    Random random(seed);
    const Recognizer& recognizer = recognizers_[seed % 2];
    std::optional<PrintShop> shop;
    if (medium == Medium::Print) shop.emplace(data_, recognizer.script(), random);
    const MadePage page =
        makePage(layout, shop ? shop->stock : random.pick(hands_[seed % 2]), random);
    const auto scoreOfPage = [&](const MadePage& made) {
      // Both have the same camera.
      Random camera = random;
      return layoutScoreOf(
          made, medium == Medium::Ink
                    ? readAsInk(made, recognizer)
                    : readAsPhoto(photoOf(made, shop ? &shop->face : nullptr, camera), recognizer));
    };
    Random spaces(seed);
    return {scoreOfPage(page), scoreOfPage(plainCopyOf(page, spaces))};
  }

 private:
  Path data_;
  std::vector<Recognizer> recognizers_;
  std::vector<std::vector<WordStock>> hands_;
};

}  // namespace

std::string regions(const MeasureSettings& settings) {
  constexpr std::size_t kPages = 200;
  const LayoutBench bench(settings.data);
  Table table{"Layout", "Pages", "Laid out rightly"};
  for (const auto& [layout, name] : kMadeLayouts) {
    if (layout == MadeLayout::Spread) continue;
    Rate right;
    for (std::size_t page = 0; page < kPages; ++page)
      right.add(bench.laysOut(layout, kFirstReportedSeed + page));
    table.add({name, std::to_string(kPages), percent(right)});
  }
  return table.text();
}

std::string layouts(const MeasureSettings& settings) {
  const LayoutBench bench(settings.data);
  Table table{"Layout",
              "As",
              "Words",
              "Right and in order",
              "Laid out plainly",
              "Right rows and columns",
              "Cells right"};
  for (const auto& [kind, name] : kMadeLayouts) {
    for (const auto& [way, as] :
         {std::pair(Medium::Ink, "ink"), {Medium::Photo, "photo"}, {Medium::Print, "print"}}) {
      if (kind == MadeLayout::Plain || kind == MadeLayout::MarginNote ||
          (kind == MadeLayout::Spread && way == Medium::Ink))
        continue;
      std::vector<std::array<LayoutScore, 2>> scores(kPagesRead);
      parallelFor(kPagesRead, [&, layout = kind, medium = way](std::size_t page) {
        scores[page] = bench.scoresOf(layout, medium, kFirstReportedSeed + page);
      });
      LayoutScore own;
      LayoutScore plain;
      for (const auto& [first, second] : scores) {
        own.add(first);
        plain.add(second);
      }
      settings.report(fmt::format("{}, {}: {}", name, as, countOf(own.words)));
      table.add(
          {name, as, std::to_string(own.words.tries), percent(own.words), percent(plain.words),
           own.tables.tries > 0 ? fmt::format("{} of {}", own.tables.hits, own.tables.tries) : "",
           percent(own.cells)});
    }
  }
  return table.text();
}

}  // namespace olai::tables
