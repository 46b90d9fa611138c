/// @file
/// `<congest_apsp/network.hpp>`: congest::Network, to run protocols of your own, and
/// congest::inspect, to check them.
#pragma once

#include "congest/inspection.hpp"
#include "congest/network.hpp"
