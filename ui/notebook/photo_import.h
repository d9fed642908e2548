#pragma once

#include <QCoreApplication>
#include <QImage>

#include "core/reading/photo_page.h"
#include "ui/session/session.h"

namespace olai::ui {

/// Pages traced from pictures, and what there is to say of them.
class PhotoImport {
  Q_DECLARE_TR_FUNCTIONS(PhotoImport)

 public:
  /// A page for each picture, in the order of their names. If the user cancels, it has those that
  /// were done.
  static PhotoImport ofFiles(Session& session, QWidget* window, std::vector<Path> files);
  static PhotoImport ofImage(Session& session, QWidget* window, const QImage& image);

  /// Which script they were read as, and how to take better ones.
  QString report() const;
  bool hasAdvice() const { return !advice_.empty() || isCancelled_; }

  Notebook::Sheets sheets;
  /// Why files could not be read, or not all of them.
  QStringList problems;

 private:
  void add(const PhotoPage& page);

  bool isCancelled_ = false;
  /// As far as the files were opened.
  int pagesAsked_ = 0;
  std::set<const Script*> scripts_;
  std::map<PhotoAdvice, QStringList> advice_;
};

}  // namespace olai::ui
