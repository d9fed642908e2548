#include "core/document/sheet.h"

#include <fmt/core.h>
#include <random>

namespace olai {

Sheet::Sheet(NotePage page, std::string id)
    : id_(id.empty() ? newId() : std::move(id)), opened_(std::move(page)) {}

Sheet::Sheet(StoredPage stored, std::string id)
    : id_(std::move(id)), stored_(std::move(stored)), storedRevision_(newStamp()) {}

std::string Sheet::newId() {
  std::random_device entropy;
  return fmt::format("p{:08x}{:04x}", entropy(), entropy() & 0xffff);
}

std::uint64_t Sheet::revision() const {
  return opened_ && opened_->revision() != unchangedRevision_ ? opened_->revision()
                                                              : storedRevision_;
}

NotePage& Sheet::open() {
  if (!opened_) {
    replace(copy());
    unchangedRevision_ = opened_->revision();
  }
  return *opened_;
}

void Sheet::replace(NotePage page) {
  opened_ = std::move(page);
  generation_ = newStamp();
}

void Sheet::keep(StoredPage stored) {
  storedRevision_ = revision();
  stored_ = std::move(stored);
  if (opened_) unchangedRevision_ = opened_->revision();
}

void Sheet::close() {
  if (opened_ && stored() != nullptr && opened_->stepsKnown() == 0) opened_.reset();
}

}  // namespace olai
