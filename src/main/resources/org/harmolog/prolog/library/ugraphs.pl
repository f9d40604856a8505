% Directed graphs, as sorted lists of Vertex-Neighbours.

vertices_edges_to_ugraph(Vertices, Edges, Graph) :-
    pairs_keys_values(Edges, Sources, Targets),
    ord_union([Vertices, Sources, Targets], All),
    maplist(vertex_entry_(Edges), All, Graph).

vertex_entry_(Edges, Vertex, Vertex-Neighbours) :-
    findall(Target, member(Vertex-Target, Edges), Targets),
    sort(Targets, Neighbours).

vertices(Graph, Vertices) :- pairs_keys(Graph, Vertices).

edges(Graph, Edges) :-
    findall(Source-Target, ( member(Source-Targets, Graph), member(Target, Targets) ), Edges).

add_vertices(Graph, Added, Larger) :- enlarged_graph_(Graph, Added, [], Larger).

add_edges(Graph, Added, Larger) :- enlarged_graph_(Graph, [], Added, Larger).

enlarged_graph_(Graph, NewVertices, NewEdges, Larger) :-
    vertices(Graph, Vertices),
    edges(Graph, Edges),
    append(Vertices, NewVertices, AllVertices),
    append(Edges, NewEdges, AllEdges),
    vertices_edges_to_ugraph(AllVertices, AllEdges, Larger).

neighbours(Vertex, Graph, Neighbours) :- memberchk(Vertex-Neighbours, Graph).

neighbors(Vertex, Graph, Neighbours) :- neighbours(Vertex, Graph, Neighbours).

transpose_ugraph(Graph, Transposed) :-
    vertices(Graph, Vertices),
    edges(Graph, Edges),
    transpose_pairs(Edges, Reversed),
    vertices_edges_to_ugraph(Vertices, Reversed, Transposed).

reachable(Vertex, Graph, Reached) :- reached_from_([Vertex], Graph, [Vertex], Reached).

reached_from_([], _, Reached, Reached).
reached_from_([Vertex|Open], Graph, Seen, Reached) :-
    neighbours(Vertex, Graph, Neighbours),
    ord_union(Seen, Neighbours, More, New),
    append(Open, New, Next),
    reached_from_(Next, Graph, More, Reached).

transitive_closure(Graph, Closure) :- maplist(closed_entry_(Graph), Graph, Closure).

closed_entry_(Graph, Vertex-Neighbours, Vertex-Reached) :-
    reached_from_(Neighbours, Graph, Neighbours, Reached).

top_sort([], []).
top_sort([Entry|Entries], [Vertex|Order]) :-
    select(Vertex-_, [Entry|Entries], Rest),
    \+ ( member(_-Targets, [Entry|Entries]),
         memberchk(Vertex, Targets)
       ),
    !,
    top_sort(Rest, Order).
