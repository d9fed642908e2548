#include <iostream>

#include "core/formats/read_ink.h"
#include "core/page/page_reader.h"

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  olai::PageReader reader(olai::Recognizer({.models = {MODELS}}));
  for (const auto& line : reader.read({olai::readInk(argv[1]).writing().front()}).lines) {
    for (const olai::PageWord& word : line) {
      if (!word.readings.empty()) std::cout << word.readings.front().text << '\n';
    }
  }
}
