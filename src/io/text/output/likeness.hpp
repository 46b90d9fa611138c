/// @file
/// Whether a new file can stand for an earlier one.
#pragma once

#include "descriptor.hpp"

namespace congest::io {

/// Gives `fresh` the owner, group, permissions, ACL and other extended attributes of `earlier`.
/// False if that is not allowed, or if `earlier` has hard links, which a new file would not share.
bool make_alike(const Descriptor& fresh, const Descriptor& earlier);

}  // namespace congest::io
