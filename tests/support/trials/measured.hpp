// What the test of an erratum has measured, for `./run erratum`.
#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <iostream>
#include <utility>

namespace congest::test {

template <class... Values>
void say_measured(fmt::format_string<Values...> sentence, Values&&... values) {
  std::cout << "measured: " << fmt::format(sentence, std::forward<Values>(values)...) << '\n';
}

}  // namespace congest::test
