#include "core/formats/inkml_trace.h"

#include <fmt/core.h>

#include <array>
#include <charconv>

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/text.h"

namespace olai {
namespace {

/// Values need no space between them when a sign or a second point shows where the next begins.
double takeInkMlNumber(std::string_view& text) {
  const std::string_view whole = text;
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text = trim(text.substr(1));
  double value = 0;
  std::from_chars_result result{text.begin(), std::errc::invalid_argument};
  if (text.starts_with('#')) {
    std::uint64_t bits = 0;
    result = std::from_chars(text.begin() + 1, text.end(), bits, 16);
    value = static_cast<double>(bits);
  } else if (!text.starts_with('-')) {
    result = std::from_chars(text.begin(), text.end(), value);
  }
  if (result.ec != std::errc() || !std::isfinite(value))
    throw Error(excerpt(whole) + " is not a finite number");
  text = {result.ptr, text.end()};
  return negative ? -value : value;
}

/// Sums of decimal differences would otherwise drift from the decimals that they stand for.
double withoutDrift(double sum) {
  const double decimal = std::round(sum * 1e6) / 1e6;
  return std::abs(decimal - sum) < 1e-9 ? decimal : sum;
}

void takeValue(std::string_view& text, InkMlChannel& channel) {
  if (const std::size_t order = std::string_view("!'\"").find(text.front()); order != text.npos) {
    channel.order = static_cast<int>(order);
    text = trim(text.substr(1));
    if (text.empty()) throw Error("a value is missing after a difference mark");
  }
  if (channel.order > 0 && !channel.started) throw Error("a trace cannot begin with a difference");
  const char first = text.front();
  const bool mark = first == '*' || first == '?' || first == 'T' || first == 'F';
  if (mark) text.remove_prefix(1);
  if (mark && first != '*' && (channel.target == &Point::x || channel.target == &Point::y)) {
    throw Error("a coordinate is not a number");
  }
  if (first == '?') return;
  // A star repeats the last value, velocity or acceleration, whichever the channel is giving.
  const std::array last{channel.value, channel.velocity, channel.acceleration};
  const double given = first == '*' ? last[channel.order]
                       : mark       ? (first == 'T' ? 1 : 0)
                                    : takeInkMlNumber(text);
  const double velocity = channel.order == 2   ? withoutDrift(channel.velocity + given)
                          : channel.order == 1 ? given
                          : channel.started    ? given - channel.value
                                               : 0;
  channel.acceleration = velocity - channel.velocity;
  channel.velocity = velocity;
  channel.value = channel.order == 0 ? given : withoutDrift(channel.value + velocity);
  channel.started = true;
}

}  // namespace

InkMlPoints parseInkMlTrace(std::string_view text, std::vector<InkMlChannel>& channels) {
  constexpr std::size_t kMostLeftOver = 3;
  InkMlPoints read;
  std::size_t firstLeftOver = 0;
  for (text = trim(text); !text.empty();) {
    std::string_view values = text.substr(0, text.find(','));
    text = trim(text.substr(std::min(values.size() + 1, text.size())));
    try {
      Point point;
      bool touching = true;
      for (InkMlChannel& channel : channels) {
        values = trim(values);
        if (values.empty() && (channel.target == &Point::x || channel.target == &Point::y) &&
            !channel.intermittent)
          throw Error("it has fewer values than the trace format has channels");
        read.valuesMissing |= values.empty() && !channel.intermittent;
        if (!values.empty()) takeValue(values, channel);
        if (!channel.started && !channel.intermittent) continue;
        if (channel.target != nullptr) point.*channel.target = channel.value * channel.scale;
        if (channel.tipSwitch && channel.started) touching = channel.value != 0;
      }
      // A channel that was not declared is in every point; anything else is a lost comma.
      std::size_t leftOver = 0;
      for (InkMlChannel unknown{.started = true}; !(values = trim(values)).empty(); ++leftOver)
        takeValue(values, unknown);
      if (read.points.empty()) firstLeftOver = leftOver;
      if (leftOver != firstLeftOver || leftOver > kMostLeftOver)
        throw Error("it has more values than the trace format has channels");
      read.valuesLeftOver = leftOver > 0;
      if (read.points.size() == limits::kPoints)
        throw Error("there are more points than the limit");
      read.points.push_back(point);
      read.touching.push_back(touching);
    } catch (const Error& error) {
      throw Error(fmt::format("point {} of the trace", read.points.size() + 1), error.what());
    }
  }
  return read;
}

}  // namespace olai
