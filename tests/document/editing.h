#pragma once

#include "core/document/gestures.h"
#include "core/document/notebook.h"
#include "core/document/tidy.h"
#include "core/formats/text_export.h"
#include "tests/support.h"

namespace olai::test {

/// A document that is read after every stroke, as in the window.
class Editing : public testing::Test {
 protected:
  void write(const Ink& ink) {
    for (const Stroke& stroke : ink) {
      pen(stroke);
      readAll();
    }
  }
  /// As a step of a note's history.
  void step(const std::function<void(Notebook&)>& action) {
    notebook.revise([&](NotePage& page) { page = document; });
    action(notebook);
    document = notebook.page();
  }
  PenStep pen(const Stroke& stroke, double rightEdge = kNoEdge) {
    PenStep done;
    step([&](Notebook& note) {
      note.edit([&](NotePage& page) { return (done = applyPen(page, stroke, rightEdge)).change; });
    });
    return done;
  }
  void undo() { step(&Notebook::undo); }
  void writeLines(const std::vector<std::string>& lines) {
    write(shifted(handFor().page(lines), 40, 90));
  }
  void readAll() { tidy(document, reader); }
  std::string text() {
    readAll();
    return exportText(document.transcript(), TextFormat::Plain, {});
  }
  SharedWord word(std::size_t index) const { return document.lines().at(0).at(index); }
  std::size_t groups() {
    readAll();
    return document.chosen(*word(0))->symbols.size();
  }

  NotePage document{tamil()};
  Notebook notebook{document};
  PageReader reader{recognizerFor()};
};

}  // namespace olai::test
