"""The graph of a whole site, as GraphML."""

from collections.abc import Callable
from io import BytesIO

import networkx as nx

from ifccheck.structure.building import GROUND, Site
from ifccheck.structure.members import centre

FORMAT = 1


def graphml(site: Site, clean: Callable[[str], str]) -> bytes:
    """Nodes are named "building/member", in the file's coordinates. `clean` makes a name fit for XML."""
    graph = nx.DiGraph(format=FORMAT)
    graph.add_node(GROUND, role=GROUND)
    for building in site.buildings:
        names = {node: node if node == GROUND else f"{building.index + 1}/{node}" for node in building.graph}
        for floor in building.floors:
            node = names[f"floor {floor.number}"]
            graph.add_node(node, role="floor", name=clean(floor.name), storey=floor.number, z=floor.elevation)
        for member in building.members.values():
            x, y, z = building.axes.to_file(centre(member)).round(3).tolist()
            labels = {"name": clean(member.parts[0].element.name), "guids": clean(" ".join(member.guids))}
            graph.add_node(
                names[member.id], role=member.role.value, storey=member.storey, x=x, y=y, z=z, **labels
            )
        for upper, lower in building.graph.edges:
            graph.add_edge(names[upper], names[lower], load_path=building.load_paths.get(upper) == lower)
    out = BytesIO()
    nx.write_graphml(graph, out)
    return out.getvalue()
