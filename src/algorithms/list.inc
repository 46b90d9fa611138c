// Every algorithm, in the order in which users see them. CONGEST_ALGORITHM(x) stands for the
// constant x_algorithm, which its own file defines. See docs/extending.md.
CONGEST_ALGORITHM(paper)
CONGEST_ALGORITHM(randomized)
CONGEST_ALGORITHM(hitting_set)
CONGEST_ALGORITHM(tuned)
CONGEST_ALGORITHM(arkp18)
CONGEST_ALGORITHM(bellman_ford)
CONGEST_ALGORITHM(distance_vector)
CONGEST_ALGORITHM(auto)
