#pragma once

#include <functional>

#include "core/base/stash.h"
#include "core/document/note_page.h"

namespace olai {

/// A page as a file holds it, to be laid out only when it is needed.
struct StoredPage {
  Stash text;
  /// Throws Error.
  std::function<NotePage(std::string_view)> parse;
  /// Whether all its words have their readings.
  bool isRead = false;
  bool isReadSpecially = false;
};

using SharedPage = std::shared_ptr<const NotePage>;

/// A page of a note at one moment. It never changes, so a pointer to it says whether something is
/// stale, and any thread may use it. It holds the page laid out, as stored, or both.
class Sheet {
 public:
  /// Without an id it gets a new one.
  explicit Sheet(NotePage page, std::string id = {});
  Sheet(StoredPage stored, std::string id);

  /// Letters and digits, which stay the same through edits and saves.
  const std::string& id() const { return id_; }
  static std::string newId();
  bool isRead() const { return isRead_; }
  /// See NotePage.
  bool isReadSpecially() const { return isReadSpecially_; }

  /// Laid out if need be, and the same one for as long as anybody holds it. Throws Error if it is
  /// damaged.
  SharedPage page() const;
  NotePage copy() const { return *page(); }
  /// Null unless it is laid out now.
  SharedPage laidOut() const;
  std::optional<StoredPage> stored() const;

  /// Precondition: it holds the same page.
  void keep(StoredPage stored) const;
  /// Frees the layout, unless it is the only copy or somebody holds it.
  void shrink() const;

 private:
  std::string id_;
  bool isRead_;
  bool isReadSpecially_;
  mutable std::mutex mutex_;
  mutable SharedPage held_;
  mutable std::weak_ptr<const NotePage> laidOut_;
  mutable std::optional<StoredPage> stored_;
};
using SharedSheet = std::shared_ptr<const Sheet>;

}  // namespace olai
