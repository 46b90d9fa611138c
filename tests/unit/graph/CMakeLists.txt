congest_test(graph congest_graph)
