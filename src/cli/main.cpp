#include "cli/run_program.hpp"

int main(int argc, char** argv) { return congest::run_program(argc, argv); }
