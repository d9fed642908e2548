#include "core/document/retyping.h"

#include <numbers>

#include "core/base/text.h"
#include "core/document/note_text.h"
#include "core/document/paper_edits.h"
#include "core/document/selection_edits.h"
#include "core/export/text_export.h"
#include "core/formats/document_file.h"
#include "core/formats/page_file.h"
#include "tests/document/editing.h"

namespace olai::test {
namespace {

class Retyped : public Editing {
 protected:
  void change(const std::function<void(Draft&)>& edit) {
    Retyping retyping{std::make_shared<const NotePage>(document), draft(), draft()};
    edit(retyping.typed);
    retype(document, retyping);
  }
  Draft draft() const { return draftOf(document, true); }
  std::string shown() {
    readAll();
    return textOf(draft());
  }
  std::string exported(TextFormat format) const {
    return exportText(NoteText{&tamil(), {shownPageOf(document).text}}, format,
                      {.joinLines = true});
  }
  /// The words of a page's text with their kinds of line, and with their ink if they have any.
  static auto contentOf(const NotePage& page, const Draft& lines) {
    const std::map<Anchor, SharedWord> links = linksOf(page);
    std::vector<std::tuple<Passage::Kind, std::string, std::vector<Ink>>> content;
    for (const DraftLine& line : lines) {
      std::vector<Ink> inks;
      for (const DraftSpan& span : line.spans) {
        if (span.link != 0) inks.push_back(links.at(span.link)->ink);
      }
      std::vector<std::string> words;
      const std::string text = line.text();
      for (std::string_view rest = text; !trim(rest).empty();) words.emplace_back(takeToken(rest));
      content.emplace_back(line.kind, join(words, " "), inks);
    }
    return content;
  }
};

TEST_F(Retyped, ChangedLettersAreACorrectionAndArrangeNothing) {
  writeLines({"கடல் மலை"});
  change([](Draft& lines) { lines[0].spans[2] = {"சிலை"}; });
  EXPECT_EQ(word(1)->correction.value().text, "சிலை");
  EXPECT_THAT(document.overlay().passages, IsEmpty());
}

TEST_F(Retyped, NeighboursWithoutTheirSpaceBecomeOneWord) {
  writeLines({"பல கலை"});
  change([](Draft& lines) { lines[0].spans[1].text.clear(); });
  EXPECT_EQ(shown(), "பலகலை");
  EXPECT_THAT(document.lines().at(0), SizeIs(1));
}

TEST_F(Retyped, LaterWritingFindsItsPlaceInAnEditedPage) {
  writeLines({"கடல் மலை"});
  change([](Draft& lines) {
    lines[0].spans[0].text.clear();
    lines[0].spans.push_back({" typed"});
    lines[0].kind = Passage::Kind::Heading;
  });
  write(shifted(written("மரம்"), document.bounds().right + 45, 90));
  write(shifted(written("அம்மா"), 40, 200));
  EXPECT_EQ(shown(), "மலை typed மரம்\nஅம்மா");
  EXPECT_EQ(exported(TextFormat::Markdown), "# மலை typed மரம்\n\nஅம்மா\n");
  for (const TextFormat format : {TextFormat::Csv, TextFormat::Json})
    EXPECT_THAT(exported(format), testing::AllOf(HasSubstr("typed"), Not(HasSubstr("கடல்"))));
  forgetArrangement(document);
  EXPECT_THAT(shown(), testing::StartsWith("கடல் மலை மரம்"));
}

TEST_F(Retyped, AnEditSurvivesNewReadingsSplitsJoinsAndTurns) {
  writeLines({"கடல் மலை மரம்"});
  change([](Draft& lines) {
    const std::vector<DraftSpan> was = lines[0].spans;
    lines[0].spans = {was[4], {" and "}, was[0]};
  });
  const std::string text = "மரம் and கடல்";
  for (std::size_t i = 0; i < 3; ++i) {
    readAnew(document, wholeWord(*word(i)));
    EXPECT_EQ(shown(), text);
  }
  turnPage(document, 0.01);
  EXPECT_EQ(shown(), text);
  splitWord(document, word(2)->id, 1);
  EXPECT_THAT(shown(), testing::EndsWith(" and கடல்"));
  joinWordWithNext(document, word(2)->id);
  EXPECT_EQ(shown(), text);
}

TEST_F(Retyped, AnEditSurvivesBeingReadOnItsSideAndUpsideDown) {
  writeLines({"கடல் மலை மரம்", "அம்மா வந்தார் இன்று", "பள்ளி திறந்தது நேற்று"});
  change([](Draft& lines) { lines[0].spans.insert(lines[0].spans.begin() + 1, {" NB"}); });
  const std::string text = shown();
  for (int quarter = 0; quarter < 4; ++quarter) {
    turnPage(document, std::numbers::pi / 2);
    readAll();
  }
  EXPECT_EQ(shown(), text);
}

TEST_F(Retyped, ACorrectionChangesNoOtherLine) {
  writeLines({"கடல் மலை மரம்", "கடல் மலை மரம்", "கடல் மலை மரம்", "கடல் மலை மரம்"});
  ASSERT_THAT(draft(), SizeIs(4));
  correct(document, word(0)->id, {"கடல்."});
  EXPECT_THAT(draft(), SizeIs(4));
  change([](Draft& lines) { restyle(lines, 1, 1, Passage::Kind::Paragraph); });
  EXPECT_THAT(draft(), SizeIs(1));
  change([](Draft& lines) { restyle(lines, 0, 0, Passage::Kind::Verse); });
  EXPECT_THAT(draft(), SizeIs(4));
  change([](Draft& lines) { restyle(lines, 2, 3, Passage::Kind::Numbered); });
  EXPECT_EQ(shown(), "கடல். மலை மரம்\nகடல் மலை மரம்\n1. கடல் மலை மரம்\n2. கடல் மலை மரம்");
}

TEST_F(Retyped, AStoredPageHasItsWordsMovedJoinedTypedDeletedAndAdded) {
  document = loadSheets(sampleFile("document-v3-edited.inkml")).at(0)->copy();
  EXPECT_EQ(exported(TextFormat::Markdown), "சுவடிஓலை புதியது  \nதட்டியது\n");
}

TEST_F(Retyped, AnyEditGivesJustWhatWasTypedAlsoOnceItIsStored) {
  writeLines({"கடல் மலை மரம்", "அம்மா வந்தார்", "பல கலை"});
  const NotePage start = document;
  forSeeds(30, [&](Random& random) {
    document = start;
    for (int step = 0; step < 12; ++step) {
      Draft lines = draft();
      const std::size_t row = random.below(lines.size());
      const auto at = [](auto& items, std::size_t i) {
        return items.begin() + static_cast<std::ptrdiff_t>(i);
      };
      std::vector<DraftSpan>& spans = lines[row].spans;
      const std::size_t place = random.below(spans.size() + 1);
      const bool isOnWord = place < spans.size() && spans[place].text != " ";
      const std::size_t deed = random.below(6);
      if (deed == 0) {
        spans.insert(at(spans, place), {" new" + std::to_string(step) + " "});
      } else if (deed == 1 && isOnWord) {
        spans[place].text += "x";
      } else if (deed <= 3 && isOnWord) {
        const DraftSpan taken = spans[place];
        spans.erase(at(spans, place));
        std::vector<DraftSpan>& other = lines[random.below(lines.size())].spans;
        if (deed == 3) other.insert(other.end(), {{" "}, taken});
      } else if (deed == 4) {
        const DraftLine rest{lines[row].kind, true, {at(spans, place), spans.end()}};
        spans.resize(place);
        lines.insert(at(lines, row + 1), rest);
      } else {
        restyle(lines, row, row + random.below(lines.size() - row),
                static_cast<Passage::Kind>(random.below(6)));
      }
      const auto wanted = contentOf(document, lines);
      change([&](Draft& typed) { typed = lines; });
      ASSERT_EQ(contentOf(document, draft()), wanted);
      ASSERT_EQ(document.ink(), start.ink());
      ASSERT_EQ(trim(exported(TextFormat::Plain)), trim(textOf(draft())));
    }
    const StoredPage stored = storedPageOf(document, "p1");
    EXPECT_EQ(draftOf(stored.parse(stored.text.bytes()), true), draft());
  });
}

}  // namespace
}  // namespace olai::test
