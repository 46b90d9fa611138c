/// @file
/// `<congest_apsp/readers.hpp>`: congest::read_graph and congest::parse_graph, with
/// congest::DistanceFormat and congest::write_table for the way back to text.
#pragma once

#include "io/graphs/read_graph.hpp"
#include "io/tables/write_table.hpp"
#include "io/text/number.hpp"
