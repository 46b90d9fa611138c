// model-cases KIND COUNT SEED: prints random questions, each followed by the C++'s answer.
#include <iostream>
#include <map>
#include <string>
#include <vector>

#include "tools/model/cases.hpp"

int main(int argc, char** argv) {
  using namespace congest::model;
  const std::map<std::string, Case (*)(Rng&)> kinds = {{"verdicts", verdicts_case}};
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  if (arguments.size() != 3 || !kinds.contains(arguments[0])) {
    std::cerr << "usage: model-cases verdicts COUNT SEED\n";
    return 2;
  }
  Rng rng(std::stoull(arguments[2]));
  for (auto left = std::stoull(arguments[1]); left > 0; --left) {
    const Case next = kinds.at(arguments[0])(rng);
    std::cout << next.question << '\n' << next.answer << '\n';
  }
  return std::cout.flush() ? 0 : 2;
}
