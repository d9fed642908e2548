#include "core/layout/bands.h"

#include <algorithm>
#include <cmath>

namespace olai {
namespace {

/// Lengths are in letter heights.
constexpr double kLeastGutterGap = 1.7;
/// A gutter is so many times as wide as the spaces beside it, and more if it is short: by this
/// much, shared among its rows, or by less if they stand apart and all start in one place.
constexpr double kGutterOverSpaces = 1.1;
constexpr double kDoubtOfShortGutter = 3.5;
constexpr double kDoubtOfStraightGutter = 1.7;
/// The rank of the usual space among the gaps, some of which are within words.
constexpr double kRankOfSpace = 0.65;
/// Lines that close a gutter are of the same passage if they are within so many pitches.
constexpr double kAttachedPitch = 1.25;
constexpr double kUsualSpace = 1;
constexpr double kLeastAlignedRows = 0.6;
/// No river of spaces is so long with so straight a bank.
constexpr std::size_t kRowsBeyondChance = 8;
constexpr double kAlignedBeyondChance = 0.75;
/// Short verse has rivers from top to bottom. So without rules or labels, a table has this much
/// white between some two columns.
constexpr double kLeastTableGap = 3.6;
constexpr double kLeastLevelRows = 0.7;
/// A strip that is no wider holds the marks of a list.
constexpr double kWidestListMarks = 2.6;
/// A note has at most these shares of the text's rows and width.
constexpr double kMostNoteRows = 0.6;
constexpr double kMostNoteWidth = 0.5;
constexpr std::size_t kLeastRowsBesideNote = 4;
/// White across both sides, of so many usual pitches, may end the columns.
constexpr double kPartingPitch = 1.45;
constexpr double kHeadingLetters = 1.45;
constexpr double kHalfALine = 1.2;
/// How far the middles of a line's words lie above and below its own, together.
constexpr double kStrayInLine = 0.4;

double usualSpaceAmong(std::vector<double> gaps) {
  if (gaps.size() < 3) return kUsualSpace;
  std::ranges::sort(gaps);
  return gaps[static_cast<std::size_t>(kRankOfSpace * static_cast<double>(gaps.size()))];
}

class BandJudge {
 public:
  BandJudge(const Gutter& gutter, const Clumps& clumps, const std::vector<RuleLine>& uprights,
            bool hasOrder)
      : gutter_(gutter), clumps_(clumps), uprights_(uprights), hasOrder_(hasOrder) {}

  std::optional<SideBySide> judge() {
    if (std::optional<SideBySide> note = asMarginNote()) return note;
    dropOuterPieces();
    const auto [left, right] = sides();
    if (left.clumps.empty() || right.clumps.empty()) return std::nullopt;
    const auto [top, bottom] = std::pair(std::max(topOf(left), topOf(right)) - kHalfALine,
                                         std::min(bottomOf(left), bottomOf(right)) + kHalfALine);
    const std::size_t first = firstUnder(top);
    const std::size_t end = firstUnder(bottom);
    if (end < first + 3) return std::nullopt;
    const std::vector<TextStrip> strips = partedStrips(first, end);
    if (strips.size() < 2) return std::nullopt;
    if (isTable(strips)) return asTable(strips, first, end);
    if (!areColumns(strips)) return std::nullopt;
    // What stands at the right a line above the left column, such as a date, is read before it.
    SideBySide columns{firstUnder(topOf(left) - pitchOf(right.rows)), gutter_.end};
    const std::vector<TextStrip> all = sharedOut(strips, columns.first, columns.end);
    for (const bool notes : {false, true}) {
      std::ranges::copy_if(all, std::back_inserter(columns.strips), [&](const TextStrip& strip) {
        return notes == std::ranges::any_of(
                            all, [&](const TextStrip& text) { return isSmallBeside(strip, text); });
      });
    }
    return columns;
  }

 private:
  static double topOf(const TextStrip& strip) {
    const Clump& first = *strip.clumps.front();
    double top = first.middle;
    for (const Clump* clump : strip.clumps)
      top = clump->solid ? std::min(top, clump->box.top) : top;
    return top;
  }
  static double bottomOf(const TextStrip& strip) {
    double bottom = strip.clumps.back()->middle;
    for (const Clump* clump : strip.clumps)
      bottom = clump->solid ? std::max(bottom, clump->box.bottom) : bottom;
    return bottom;
  }

  std::size_t firstUnder(double y) const {
    return std::clamp<std::size_t>(
        std::ranges::lower_bound(clumps_, y, {}, &Clump::middle) - clumps_.begin(), gutter_.first,
        gutter_.end);
  }
  Clumps between(std::size_t first, std::size_t end) const {
    return {clumps_.data() + first, clumps_.data() + end};
  }

  std::pair<TextStrip, TextStrip> sides() const {
    Clumps left;
    Clumps right;
    for (const Clump* clump : between(gutter_.first, gutter_.end))
      (gutter_.isAfter(*clump) ? left : right).push_back(clump);
    return {{std::move(left), gutter_}, {std::move(right), gutter_}};
  }

  static bool isSmallBeside(const TextStrip& note, const TextStrip& text) {
    return text.rows.size() >= kLeastRowsBesideNote && !note.rows.empty() &&
           static_cast<double>(note.rows.size()) <=
               kMostNoteRows * static_cast<double>(text.rows.size()) &&
           note.width() < kMostNoteWidth * text.width() && text.isProse();
  }

  std::optional<SideBySide> asMarginNote() const {
    auto [left, right] = sides();
    const bool isAtLeft = left.width() < right.width();
    TextStrip& note = isAtLeft ? left : right;
    TextStrip& text = isAtLeft ? right : left;
    if (!isSmallBeside(note, text) || note.width() < kWidestListMarks || note.isLabels())
      return std::nullopt;
    const Facing facing(left, right);
    const double space = usualSpaceAmong(text.spaces());
    bool isStacked = false;
    for (std::size_t i = 1; i < note.rows.size(); ++i)
      isStacked |=
          note.rows[i].middle - note.rows[i - 1].middle < kPartingPitch * pitchOf(text.rows);
    // A single word that is level with a line may be that line's first or last.
    const double ratio = isStacked || facing.levelShare == 0 ? 1.5 : isAtLeft ? 1e9 : 3;
    if (facing.gaps.empty() || (isAtLeft && text.alignedShare() < kLeastAlignedRows) ||
        medianOf(facing.gaps) < std::max(kLeastGutterGap, ratio * std::max(space, kUsualSpace)))
      return std::nullopt;
    return SideBySide{gutter_.first, gutter_.end, {std::move(text), std::move(note)}};
  }

  /// A heading or a closing line may leave the gutter open by chance.
  void dropOuterPieces() {
    const std::pair<TextStrip, TextStrip> both = sides();
    const TextStrip& left = both.first;
    const TextStrip& right = both.second;
    if (left.rows.size() < 2 || right.rows.size() < 2) return;
    const double pitch = std::min(pitchOf(left.rows), pitchOf(right.rows));
    const double usualGap = medianOf(Facing(left, right).gaps);
    const double edge = medianOf(right.starts);
    const double space = std::min(usualSpaceAmong(left.spaces()), usualSpaceAmong(right.spaces()));
    std::vector<double> sizes;
    for (const Clump* clump : right.clumps) sizes.push_back(clump->size);
    const double size = medianOf(std::move(sizes));
    // What the rows between these heights are; a row that keeps to the columns says most.
    enum class Rows { OneSided, RunningAcross, InColumns };
    const auto rowsBetween = [&](double top, double bottom) {
      Rows found = Rows::OneSided;
      for (std::size_t i = 0; i < right.rows.size(); ++i) {
        const ClumpRow& row = right.rows[i];
        const std::optional<std::size_t> beside = left.rowNear(row.middle, 0.7 * pitch);
        if (row.middle < top || row.middle > bottom || !beside) continue;
        const double gap = right.starts[i] - left.ends[*beside];
        const bool isAligned = std::abs(right.starts[i] - edge) < 1 &&
                               row.clumps.front()->size < kHeadingLetters * size;
        if (gap > (isAligned ? std::max(1.4 * space, 0.4 * usualGap)
                             : std::max(0.6 * usualGap, kLeastTableGap)))
          return Rows::InColumns;
        found = Rows::RunningAcross;
      }
      return found;
    };
    const double lastOfBoth = std::min(bottomOf(left), bottomOf(right));
    for (std::size_t i = gutter_.first + 1; i < gutter_.end; ++i) {
      const double above = clumps_[i - 1]->middle;
      const double below = clumps_[i]->middle;
      const double white = below - above + kStrayInLine;
      if (white < kAttachedPitch * pitch || clumps_[i - 1]->solid || clumps_[i]->solid) continue;
      const auto isApart = [&](Rows rows) {
        return rows == Rows::RunningAcross ||
               (rows == Rows::OneSided && white > kPartingPitch * pitch);
      };
      if (isApart(rowsBetween(-1e300, above + 1e-6))) {
        gutter_.first = i;
      } else if (isApart(rowsBetween(below - 1e-6, 1e300)) && above < lastOfBoth + 1.5 * pitch) {
        gutter_.end = i;
      }
    }
  }

  bool isRuledBetween(const TextStrip& left, const TextStrip& right) const {
    const Box box = boundsOf(right.clumps);
    return std::ranges::any_of(uprights_, [&](const RuleLine& rule) {
      const double x = rule.acrossAt(box.midY()) - gutter_.lean * box.midY();
      return rule.box().overlapY(box) > box.height() / 2 && x > left.right - 1 &&
             x < right.left + 1;
    });
  }

  bool isParted(const TextStrip& left, const TextStrip& right, double space,
                bool isInPassage) const {
    if (left.rows.empty() || right.rows.empty()) return false;
    const Facing facing(left, right);
    if (facing.gaps.empty()) return false;
    if (isRuledBetween(left, right)) return true;
    const double gap = medianOf(facing.gaps);
    const std::size_t rows = facing.gaps.size();
    const double aligned = right.alignedShare();
    if (gap < kLeastGutterGap) return false;
    if (left.isLabels() || (rows >= kRowsBeyondChance && aligned >= kAlignedBeyondChance))
      return true;
    const double doubt =
        aligned == 1 && !isInPassage ? kDoubtOfStraightGutter : kDoubtOfShortGutter;
    const double needed = space * (kGutterOverSpaces + doubt / static_cast<double>(rows));
    return gap >= (aligned >= kLeastAlignedRows ? needed : 1.6 * needed);
  }

  /// The spaces of the lines that go on from the clumps [first, end) at their own pitch. A river in
  /// a passage is no wider than those.
  std::vector<double> spacesAround(std::size_t first, std::size_t end) const {
    const std::vector<ClumpRow> rows = rowsOf(between(first, end));
    const double reach = kAttachedPitch * pitchOf(rows);
    Clumps around;
    for (std::size_t i = first; i > 0 && clumps_[i - 1]->middle > clumps_[first]->middle - reach;
         --i)
      around.insert(around.begin(), clumps_[i - 1]);
    for (std::size_t i = end;
         i < clumps_.size() && clumps_[i]->middle < clumps_[end - 1]->middle + reach; ++i)
      around.push_back(clumps_[i]);
    const std::vector<ClumpRow> lines = rowsOf(around);
    around.clear();
    for (const ClumpRow& line : lines) {
      if (std::ranges::any_of(line.clumps, [&](const Clump* clump) {
            return gutter_.leftOf(*clump) < gutter_.offset + 1 &&
                   gutter_.rightOf(*clump) > gutter_.offset - 1;
          }))
        around.insert(around.end(), line.clumps.begin(), line.clumps.end());
    }
    std::ranges::sort(around, {}, &Clump::middle);
    return TextStrip(std::move(around), gutter_).spaces();
  }

  /// Those that more than a river parts.
  std::vector<TextStrip> partedStrips(std::size_t first, std::size_t end) const {
    std::vector<TextStrip> strips = stripsOf(between(first, end), gutter_, uprights_);
    std::vector<double> around = spacesAround(first, end);
    if (!around.empty()) around.resize(std::max<std::size_t>(around.size(), 3), around.back());
    const double outer = around.empty() ? 0 : usualSpaceAmong(std::move(around));
    // Each river that is found adds to the spaces by which the rest are judged.
    for (std::size_t before = 0; strips.size() > 1 && strips.size() != before;) {
      before = strips.size();
      strips = withoutRivers(std::move(strips), outer);
    }
    return strips;
  }

  std::vector<TextStrip> withoutRivers(std::vector<TextStrip> all, double leastSpace) const {
    std::vector<double> spaces;
    for (const TextStrip& strip : all)
      std::ranges::copy(strip.spaces(), std::back_inserter(spaces));
    const double space = std::max(usualSpaceAmong(std::move(spaces)), leastSpace);
    std::vector<TextStrip> strips;
    const auto joinToLast = [&](const TextStrip& strip) {
      Clumps both;
      std::ranges::merge(strips.back().clumps, strip.clumps, std::back_inserter(both), {},
                         &Clump::middle, &Clump::middle);
      strips.back() = {std::move(both), gutter_};
    };
    for (std::size_t i = 0; i < all.size(); ++i) {
      const bool followsMarks = i > 0 && strips.back().width() < kWidestListMarks &&
                                (all.size() == 2 || all[i].isProse() || all[i].isLabels()) &&
                                (all.size() == 2 || !isRuledBetween(strips.back(), all[i]));
      if (i == 0 || (!followsMarks && isParted(strips.back(), all[i], space, leastSpace > 0))) {
        strips.push_back(std::move(all[i]));
      } else {
        joinToLast(all[i]);
      }
    }
    return strips;
  }

  /// Whether the pen wrote all of the left one, from the top, before the right one.
  bool areWrittenInTurn(const std::vector<TextStrip>& strips) const {
    if (!hasOrder_ || strips.size() != 2 || strips[0].rows.size() < 2 || strips[1].rows.size() < 2)
      return false;
    std::vector<std::uint64_t> serials;
    for (const TextStrip& strip : strips) {
      for (const ClumpRow& row : strip.rows) serials.push_back(row.clumps.front()->serial);
    }
    return std::ranges::is_sorted(serials);
  }

  bool isTable(const std::vector<TextStrip>& strips) const {
    const bool isForm = strips.front().isLabels();
    const auto isCells = [&](const TextStrip& strip) {
      return !strip.isProse() && std::ranges::none_of(strips, [&](const TextStrip& text) {
        return isSmallBeside(strip, text);
      });
    };
    if (std::ranges::any_of(strips, [](const TextStrip& strip) {
          return std::ranges::any_of(strip.clumps,
                                     [](const Clump* own) { return own->solid.has_value(); });
        }))
      return false;
    if (!isForm && (std::ranges::none_of(strips, isCells) || areWrittenInTurn(strips)))
      return false;
    bool isPlain = isForm;
    std::size_t rows = 0;
    double level = 0;
    for (std::size_t i = 1; i < strips.size(); ++i) {
      const Facing facing(strips[i - 1], strips[i]);
      isPlain |= medianOf(facing.gaps) > kLeastTableGap || isRuledBetween(strips[i - 1], strips[i]);
      rows = std::max(rows, Facing(strips[0], strips[i]).gaps.size());
      level += facing.levelShare / static_cast<double>(strips.size() - 1);
    }
    return isPlain && rows >= (isForm ? 2 : 3) && (isForm || level >= kLeastLevelRows);
  }

  bool areColumns(const std::vector<TextStrip>& strips) const {
    const auto prose = std::ranges::count_if(strips, &TextStrip::isProse);
    std::size_t rows = 0;
    bool areLevel = true;
    for (std::size_t i = 1; i < strips.size(); ++i) {
      const Facing facing(strips[i - 1], strips[i]);
      rows = std::max(rows, facing.gaps.size());
      areLevel = areLevel && facing.levelShare >= kLeastLevelRows;
    }
    if (areWrittenInTurn(strips))
      return rows >= 3 || medianOf(Facing(strips[0], strips[1]).gaps) > kLeastTableGap;
    return rows >= 3 && (prose >= 2 || (prose == 1 && !areLevel));
  }

  /// The same strips with the clumps [first, end).
  std::vector<TextStrip> sharedOut(const std::vector<TextStrip>& strips, std::size_t first,
                                   std::size_t end) const {
    std::vector<Clumps> parts(strips.size());
    for (const Clump* clump : between(first, end)) {
      const double start = std::min(gutter_.leftOf(*clump) + 1, gutter_.rightOf(*clump));
      std::size_t strip = 0;
      while (strip + 1 < strips.size() &&
             start > std::min((strips[strip].right + strips[strip + 1].left) / 2,
                              strips[strip + 1].left))
        ++strip;
      parts[strip].push_back(clump);
    }
    std::vector<TextStrip> shared;
    for (Clumps& part : parts) {
      if (!part.empty()) shared.emplace_back(std::move(part), gutter_);
    }
    return shared;
  }

  /// Rows above and below join it if they keep to its columns, though one side is empty.
  SideBySide asTable(const std::vector<TextStrip>& strips, std::size_t first,
                     std::size_t end) const {
    const double reach = kPartingPitch * pitchOf(rowsOf(between(first, end)));
    const auto belongs = [&](const ClumpRow& row, double neighbour, bool isBelow) {
      std::size_t filled = 0;
      std::size_t inside = 0;
      for (const TextStrip& strip : strips) {
        const auto count = std::ranges::count_if(row.clumps, [&](const Clump* clump) {
          return gutter_.leftOf(*clump) > strip.left - 2 &&
                 gutter_.rightOf(*clump) < strip.right + 2;
        });
        filled += count > 0 ? 1 : 0;
        inside += count;
      }
      const bool isLabel = strips[0].isLabels() && row.clumps.back()->endsLabel;
      const bool goesOn = isBelow && gutter_.leftOf(*row.clumps.front()) > strips[0].right;
      return std::abs(row.middle - neighbour) < reach &&
             (isLabel || (inside >= row.clumps.size() && (filled > 1 || goesOn)));
    };
    const auto hasSolid = [&](std::size_t from, std::size_t to) {
      return std::ranges::any_of(between(from, to),
                                 [](const Clump* clump) { return clump->solid.has_value(); });
    };
    for (const ClumpRow& row : rowsOf(between(end, gutter_.end))) {
      if (!belongs(row, clumps_[end - 1]->middle, true) || hasSolid(end, end + row.clumps.size()))
        break;
      end += row.clumps.size();
    }
    const std::vector<ClumpRow> above = rowsOf(between(gutter_.first, first));
    for (auto row = above.rbegin();
         row != above.rend() && belongs(*row, clumps_[first]->middle, false) &&
         !hasSolid(first - row->clumps.size(), first);
         ++row)
      first -= row->clumps.size();
    return {first, end, sharedOut(strips, first, end), true};
  }

  Gutter gutter_;
  const Clumps& clumps_;
  const std::vector<RuleLine>& uprights_;
  bool hasOrder_;
};

}  // namespace

std::optional<SideBySide> sideBySideAlong(const Gutter& gutter, const Clumps& clumps,
                                          const std::vector<RuleLine>& uprights, bool hasOrder) {
  std::optional<SideBySide> found = BandJudge(gutter, clumps, uprights, hasOrder).judge();
  return found && found->strips.size() > 1 ? found : std::nullopt;
}

}  // namespace olai
