#include "ui/learning/passages.h"

#include <map>

namespace olai::ui {

std::vector<std::string> passageIn(const Script& script) {
  static const std::map<std::string, std::vector<std::string>> passages{
      {"tamil",
       {"எங்கள் ஊர் ஆற்றின் அருகே", "இன்று காலை மழை பெய்தது", "சிறுவர்கள் பள்ளிக்கு ஓடினார்கள்",
        "அம்மா ஐந்து பூக்கள் வாங்கினாள்", "ஒரு மஞ்சள் கிளி பறந்து போனது", "உழவர் நீர் கொண்டு வருவார்",
        "ஏழு மணிக்கு மீண்டும் எழுதுவேன்"}},
      {"kannada",
       {"ನಮ್ಮ ಊರು ನದಿಯ ಹತ್ತಿರ ಇದೆ", "ಇಂದು ಬೆಳಿಗ್ಗೆ ಜೋರಾಗಿ ಮಳೆ ಬಂತು", "ಮಕ್ಕಳು ಶಾಲೆಗೆ ಓಡಿ ಹೋದರು",
        "ಅವರು ಪ್ರತಿ ವರ್ಷ ಕೃಷಿ ಮಾಡುತ್ತಾರೆ", "ಆ ಸಣ್ಣ ಪುಸ್ತಕವನ್ನು ನೀವೇ ಕೊಡಿ", "ಎಲ್ಲರಿಗೂ ಭಾಷೆ ಮುಖ್ಯ ಸಾಧನ",
        "ಈ ರೈತ ಒಳ್ಳೆಯ ಊಟ ಮಾಡಿದ್ದಾನೆ"}},
      {"english",
       {"Our village is by the river", "Heavy rain fell this morning",
        "Six children quickly jumped", "Mother bought a dozen flowers",
        "We will meet again at 10"}}};
  return passages.at(script.name());
}

}  // namespace olai::ui
