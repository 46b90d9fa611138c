/// @file
/// `<congest_apsp/graph.hpp>`: congest::Weight, congest::Label, congest::Graph, congest::Table and
/// congest::generate.
#pragma once

#include "graph/generators.hpp"
#include "graph/graph.hpp"
#include "graph/table.hpp"
