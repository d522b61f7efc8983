"""Reads the files that files_test.go wrote with NetworkX, igraph and pandas."""

import inspect
import json
import os
import sys

import igraph
import networkx
import pandas

os.chdir(sys.argv[1])


def node_link(name):
    # NetworkX renamed this parameter in version 3.4.
    parameter = "edges" if "edges" in inspect.signature(networkx.node_link_graph).parameters else "link"
    with open(name) as file:
        return networkx.node_link_graph(json.load(file), **{parameter: "edges"})


for graph in node_link("g.json"), networkx.read_graphml("g.graphml"), networkx.read_graphml("answer.graphml"):
    assert type(graph) is networkx.Graph
    assert networkx.shortest_path_length(graph, "Ash", "Cedar", weight="cost") == 2
    assert graph.nodes["Ash"]["penalty"] == 10 and graph.graph["root"] == "Ash"
assert type(node_link("parallel.json")) is networkx.MultiGraph

graph = igraph.Graph.Read_GraphML("g.graphml")
assert graph.es["cost"] == [0, 2] and graph.vs["penalty"] == [10, 0, 8]

edges, vertices = pandas.read_csv("edges.csv"), pandas.read_csv("vertices.csv")
assert list(edges.cost) == [0, 2] and list(vertices.penalty) == [10, 0, 8] and list(vertices.id[vertices.root]) == ["Ash"]

with open("moats.json") as file:
    result = json.load(file)
graph = networkx.read_graphml("moats.graphml")
assert {v for v, held in graph.nodes(data="in_tree") if held} == set(result["tree"]) != set(graph)
assert {frozenset((u, v)) for u, v, used in graph.edges(data="in_tree") if used} == set(map(frozenset, result["edges"]))
graph = igraph.Graph.Read_GraphML("moats.graphml")
assert set(graph.vs.select(in_tree=True)["id"]) == set(result["tree"])
assert len(graph.es.select(in_tree=True)) == len(result["edges"])
