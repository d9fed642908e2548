#pragma once

#include <functional>

#include "core/document/note_page.h"

namespace olai {

/// A page as a file holds it, to be laid out only when it is needed.
struct StoredPage {
  std::shared_ptr<const std::string> text;
  /// Throws Error.
  std::function<NotePage(std::string_view)> parse;
  /// Whether all its words have their readings.
  bool isRead = false;
};

/// One page of a notebook. A copy shares nothing that changes, so another thread can work on it.
class Sheet {
 public:
  /// Without an id it gets a new one.
  explicit Sheet(NotePage page, std::string id = {});
  Sheet(StoredPage stored, std::string id);

  /// Letters and digits, which stay the same from one save to the next.
  const std::string& id() const { return id_; }
  static std::string newId();
  /// Another after each change to its ink or its readings.
  std::uint64_t revision() const;
  /// Another whenever its words get new ids without a step of the history.
  std::uint64_t generation() const { return generation_; }
  bool isRead() const { return opened_ ? opened_->untidyPlaces().empty() : stored_->isRead; }

  /// Lays the page out if need be, and keeps it so.
  NotePage& open();
  /// Null unless it is laid out.
  const NotePage* opened() const { return opened_ ? &*opened_ : nullptr; }
  NotePage copy() const { return opened_ ? *opened_ : stored_->parse(*stored_->text); }
  /// Null if the page has changed since it was stored.
  const StoredPage* stored() const { return revision() == storedRevision_ ? &*stored_ : nullptr; }

  void replace(NotePage page);
  /// Precondition: it holds what the page holds now.
  void keep(StoredPage stored);
  /// Frees the layout, unless it has a history or is the only copy.
  void close();

 private:
  std::string id_;
  std::optional<NotePage> opened_;
  std::optional<StoredPage> stored_;
  std::uint64_t storedRevision_ = 0;
  /// The layout's own revision while it is as stored.
  std::uint64_t unchangedRevision_ = 0;
  std::uint64_t generation_ = newStamp();
};
using SharedSheet = std::shared_ptr<Sheet>;

}  // namespace olai
