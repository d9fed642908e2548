#include "core/base/system_fonts.h"

#include <fontconfig/fontconfig.h>

#include <algorithm>

#include "core/base/owned.h"

namespace olai {
namespace {

using FontPattern = Owned<FcPattern, FcPatternDestroy>;

FontPattern patternOf(const std::string& query) {
  return FontPattern(FcNameParse(reinterpret_cast<const FcChar8*>(query.c_str())));
}

FontFile fileOf(const FcPattern* font) {
  const auto text = [&](const char* property) {
    FcChar8* value = nullptr;
    FcPatternGetString(font, property, 0, &value);
    return std::string(value != nullptr ? reinterpret_cast<char*>(value) : "");
  };
  const auto has = [&](const char* property, int expected) {
    int value = 0;
    return FcPatternGetInteger(font, property, 0, &value) == FcResultMatch && value == expected;
  };
  return {text(FC_FAMILY), text(FC_FILE),
          has(FC_WEIGHT, FC_WEIGHT_REGULAR) && has(FC_SLANT, FC_SLANT_ROMAN) &&
              has(FC_WIDTH, FC_WIDTH_NORMAL)};
}

}  // namespace

struct SystemFonts::Catalogue {
  // Fontconfig's global configuration is never freed.
  Owned<FcConfig, FcConfigDestroy> config{FcInitLoadConfigAndFonts()};
};

SystemFonts::SystemFonts() : catalogue_(std::make_unique<Catalogue>()) {}
SystemFonts::~SystemFonts() = default;

std::optional<FontFile> SystemFonts::nearest(const std::string& family, bool bold,
                                             char32_t letter) const {
  const FontPattern pattern =
      patternOf(family + (bold ? ":bold" : "") + ":outline=true:color=false:fontformat=TrueType");
  const Owned<FcCharSet, FcCharSetDestroy> letters(FcCharSetCreate());
  FcCharSetAddChar(letters.get(), letter);
  FcPatternAddCharSet(pattern.get(), FC_CHARSET, letters.get());
  FcConfigSubstitute(catalogue_->config.get(), pattern.get(), FcMatchPattern);
  FcDefaultSubstitute(pattern.get());
  FcResult result{};
  const FontPattern match(FcFontMatch(catalogue_->config.get(), pattern.get(), &result));
  return match ? std::optional(fileOf(match.get())) : std::nullopt;
}

std::vector<FontFile> SystemFonts::covering(const std::string& language) const {
  const Owned<FcObjectSet, FcObjectSetDestroy> wanted(
      FcObjectSetBuild(FC_FAMILY, FC_FILE, FC_WEIGHT, FC_SLANT, FC_WIDTH, nullptr));
  const Owned<FcFontSet, FcFontSetDestroy> listed(FcFontList(
      catalogue_->config.get(), patternOf(":outline=true:lang=" + language).get(), wanted.get()));
  std::vector<FontFile> fonts;
  for (int i = 0; listed && i < listed->nfont; ++i) fonts.push_back(fileOf(listed->fonts[i]));
  // Some packages hold each font again for browsers, or in Type 1.
  std::erase_if(fonts, [](const FontFile& font) {
    return font.file.extension() != ".ttf" && font.file.extension() != ".otf";
  });
  std::ranges::sort(fonts, {}, [](const FontFile& font) { return utf8Of(font.file); });
  return fonts;
}

}  // namespace olai
