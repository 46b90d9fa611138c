Creator "us"
graph
[ directed 1
node [ id 4 label "a" lon 1 lat 2 ]
node [ id 9 graphics [ x 3 y 4 ] ]
edge [ source 4 target 9 dist 1.5E2 ] ]
