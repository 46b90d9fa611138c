# A program of its own, since it replaces `new` and `delete`.
congest_test(memory congest_algorithms Threads::Threads)
