/// @file
/// What a signal that ends the process does to files under way.
#pragma once

namespace congest::io {

/// Catches each signal that would end the process, unless it is ignored or has a handler.
void catch_fatal_signals();

/// Has such a signal remove the file `name`. The text must stay until it is passed to spare().
void remove_on_signal(const char* name);
/// Undoes remove_on_signal().
void spare(const char* name);
/// Removes those files now, for a process that is about to end without unwinding.
void remove_unfinished_files();

/// While one exists, in any thread, such a signal waits. Only a crash cannot.
class SignalsHeld {
 public:
  /// Never returns if a signal is ending the process already.
  SignalsHeld();
  SignalsHeld(const SignalsHeld&) = delete;
  SignalsHeld& operator=(const SignalsHeld&) = delete;
  /// The last one acts on a signal that has come.
  ~SignalsHeld();
};

}  // namespace congest::io
