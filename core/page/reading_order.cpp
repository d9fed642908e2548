#include "core/page/reading_order.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/ink/geometry.h"

namespace olai {
namespace {

/// In letter heights: two stretches whose facing ends are this level are one line, as a printed
/// label is with what was written after it.
constexpr double kStretchDrop = 0.9;

class LineOrder {
 public:
  LineOrder(const std::vector<Indices>& lines, const PageMarks& page, double unit)
      : words_(page.writing), unit_(unit) {
    std::vector<std::pair<double, double>> slopes{{0, 1e-30}};
    for (const Indices& line : lines) {
      const WordPlace& first = words_[line.front()].place;
      const WordPlace& last = words_[line.back()].place;
      const double across = last.box.midX() - first.box.midX();
      if (across > 0) slopes.emplace_back((last.middle - first.middle) / across, across);
    }
    slope_ = weightedMedian(std::move(slopes));
  }

  std::vector<Indices> downward(std::vector<Indices> lines) const {
    std::vector<std::pair<double, Indices>> heights;
    for (Indices& line : lines) {
      double sum = 0;
      for (const std::size_t word : line) sum += heightOf(word);
      heights.emplace_back(sum / static_cast<double>(line.size()), std::move(line));
    }
    std::ranges::sort(heights);
    lines.clear();
    for (auto& [height, line] : heights) {
      if (!lines.empty() && goesOnIn(line, lines.back())) std::swap(line, lines.back());
      if (!lines.empty() && goesOnIn(lines.back(), line)) {
        lines.back().insert(lines.back().end(), line.begin(), line.end());
      } else {
        lines.push_back(std::move(line));
      }
    }
    return lines;
  }

 private:
  double heightOf(std::size_t word) const {
    return words_[word].place.middle - slope_ * words_[word].place.box.midX();
  }

  bool goesOnIn(const Indices& left, const Indices& right) const {
    return words_[left.back()].place.box.right < words_[right.front()].place.box.left &&
           std::abs(heightOf(left.back()) - heightOf(right.front())) < kStretchDrop * unit_;
  }

  const std::vector<PageMark>& words_;
  double unit_;
  double slope_ = 0;
};

std::vector<WordSeat> seatsIn(const PagePlan& plan, std::size_t words) {
  std::vector<WordSeat> seats(words);
  for (std::size_t region = 0; region < plan.regions.size(); ++region) {
    for (std::size_t cell = 0; cell < plan.regions[region].cells.size(); ++cell) {
      for (const std::size_t word : plan.regions[region].cells[cell].marks)
        seats[word] = {region, cell};
    }
  }
  for (const std::size_t word : plan.beforeBlanks) seats[word].isBeforeBlank = true;
  return seats;
}

using LinesByCell = std::map<std::pair<std::size_t, std::size_t>, std::vector<Indices>>;

/// A line stays whole between the passages of one text, and its words move to the first one's.
LinesByCell partedByCell(const std::vector<Indices>& lines, OrderedPage& page) {
  const auto zoneOf = [&](const WordSeat& seat) {
    return page.plan.regions[seat.region].cells[seat.cell].zone;
  };
  LinesByCell parts;
  for (const Indices& line : lines) {
    std::map<std::pair<std::size_t, std::size_t>, Indices> own;
    const WordSeat* before = nullptr;
    for (const std::size_t word : line) {
      WordSeat& seat = page.seats[word];
      if (before != nullptr && zoneOf(*before) == zoneOf(seat) &&
          page.plan.regions[seat.region].kind == Region::Kind::Text)
        seat.region = before->region;
      own[{seat.region, seat.cell}].push_back(word);
      before = &seat;
    }
    for (auto& [cell, words] : own) parts[cell].push_back(std::move(words));
  }
  return parts;
}

void joinBoxedWords(OrderedPage& page) {
  for (const Indices& boxed : page.plan.boxed) {
    const auto isBoxed = [&](std::size_t word) { return std::ranges::binary_search(boxed, word); };
    for (const Indices& line : page.lines) {
      for (std::size_t i = 1; i < line.size(); ++i)
        page.seats[line[i]].joinsOn |= isBoxed(line[i]) && isBoxed(line[i - 1]);
    }
  }
}

}  // namespace

OrderedPage inReadingOrder(const std::vector<Indices>& lines, const PageMarks& page) {
  OrderedPage ordered{.plan = planOf(page)};
  ordered.seats = seatsIn(ordered.plan, page.writing.size());
  const LineOrder order(lines, page, ordered.plan.unit);
  LinesByCell parts = partedByCell(lines, ordered);
  for (auto& [cell, own] : parts) own = order.downward(std::move(own));
  for (auto first = parts.begin(); first != parts.end();) {
    const PlanRegion& region = ordered.plan.regions[first->first.first];
    const auto end = std::find_if(std::next(first), parts.end(), [&](const auto& part) {
      return region.kind != Region::Kind::Table || part.first.first != first->first.first ||
             region.cells[part.first.second].row != region.cells[first->first.second].row;
    });
    const bool isOneLine =
        std::all_of(first, end, [](const auto& part) { return part.second.size() == 1; });
    if (isOneLine) ordered.lines.emplace_back();
    for (; first != end; ++first) {
      for (Indices& line : first->second) {
        if (!isOneLine) ordered.lines.emplace_back();
        ordered.lines.back().insert(ordered.lines.back().end(), line.begin(), line.end());
      }
    }
  }
  joinBoxedWords(ordered);
  return ordered;
}

}  // namespace olai
