#include "twin/comparison.hpp"
bool congest::test::compare_bounds() { return false; }
