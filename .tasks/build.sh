# shellcheck shell=bash
# build the program, build/congest-apsp

build_program
