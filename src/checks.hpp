/// @file
/// `<congest_apsp/checks.hpp>`: congest::checked_solve, the catalogue of statements, and the
/// congest::Oracle.
#pragma once

#include "check/catalogue.hpp"
#include "check/checked_solve.hpp"
#include "check/oracle/oracle.hpp"
