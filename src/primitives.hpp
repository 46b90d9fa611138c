/// @file
/// `<congest_apsp/primitives.hpp>`: congest::build_leader_tree, congest::broadcast,
/// congest::convergecast and congest::bellman_ford.
#pragma once

#include "primitives/bellman_ford.hpp"
#include "primitives/broadcast.hpp"
#include "primitives/convergecast.hpp"
#include "primitives/leader_tree.hpp"
