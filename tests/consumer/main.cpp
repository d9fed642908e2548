#include <core/engine/recognizer.h>
#include <core/formats/read_ink.h>

#include <iostream>

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  const olai::Recognizer recognizer({.models = {MODELS}});
  const olai::Ink word = olai::readInk(argv[1]).writing().front();
  for (const olai::WordReading& reading : recognizer.recognize(word, {.candidates = 1})) {
    std::cout << reading.text << '\n';
  }
}
