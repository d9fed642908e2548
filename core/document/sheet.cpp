#include "core/document/sheet.h"

#include <fmt/core.h>
#include <random>

namespace olai {

Sheet::Sheet(NotePage page, std::string id)
    : id_(id.empty() ? newId() : std::move(id)),
      isRead_(page.untidyPlaces().empty()),
      isReadSpecially_(page.isReadSpecially()),
      held_(std::make_shared<const NotePage>(std::move(page))),
      laidOut_(held_) {}

Sheet::Sheet(StoredPage stored, std::string id)
    : id_(std::move(id)),
      isRead_(stored.isRead),
      isReadSpecially_(stored.isReadSpecially),
      stored_(std::move(stored)) {}

std::string Sheet::newId() {
  std::random_device entropy;
  return fmt::format("p{:08x}{:04x}", entropy(), entropy() & 0xffff);
}

SharedPage Sheet::laidOut() const {
  const std::lock_guard lock(mutex_);
  return laidOut_.lock();
}

std::optional<StoredPage> Sheet::stored() const {
  const std::lock_guard lock(mutex_);
  return stored_;
}

SharedPage Sheet::page() const {
  if (SharedPage known = laidOut()) return known;
  // Outside the lock, so that the window never waits for a slower thread.
  const StoredPage own = stored().value();
  SharedPage parsed = std::make_shared<const NotePage>(own.parse(own.text.bytes()));
  const std::lock_guard lock(mutex_);
  if (SharedPage known = laidOut_.lock()) return known;
  laidOut_ = parsed;
  return parsed;
}

void Sheet::keep(StoredPage stored) const {
  const std::lock_guard lock(mutex_);
  if (!stored_) stored_ = std::move(stored);
}

void Sheet::shrink() const {
  const std::lock_guard lock(mutex_);
  if (stored_) held_.reset();
}

}  // namespace olai
