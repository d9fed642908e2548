#include "core/training/codes.h"

#include "tests/support.h"

namespace olai::test {
namespace {

TEST(Codes, AreWrittenLeftToRightWithInkForEverySymbol) {
  std::vector<Lessons::Source> sources{{SymbolBank(english())}};
  for (Symbol form = 0; form < english().formCount(); ++form)
    sources[0].bank.add({form, written("o", english())});
  const WordComposer composer(std::move(sources));
  forSeeds(60, [&](Random& random) {
    const WrittenWord word =
        composer.write(english().toSymbols("mail").value(), HandStyle::any(random), random);
    const WrittenWord code = writeCode(composer, {word}, random);
    EXPECT_THAT(english().toText(code.symbols), testing::ContainsRegex("[0-9@.:]"));
    ASSERT_THAT(code.strokes, SizeIs(code.symbols.size()));
    ASSERT_THAT(code.strokes, testing::Each(Not(IsEmpty())));
    EXPECT_LE(boundsOf(select(code.ink, code.strokes.front())).midX(),
              boundsOf(select(code.ink, code.strokes.back())).midX());
  });
}

}  // namespace
}  // namespace olai::test
