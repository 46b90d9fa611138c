#include "cli/run_program.hpp"
#include "congest/memory/counted_new.hpp"

int main(int argc, char** argv) { return congest::run_program(argc, argv); }
