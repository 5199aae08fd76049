"""A model as the facts see it, for tests of one stage."""

from ifccheck.engine.rulebook import load_rulebook
from ifccheck.facts.catalogue import KINDS
from ifccheck.facts.scope import Survey
from ifccheck.ifc.read import read_model
from ifccheck.project.load import as_project
from ifccheck.structure.understand import understand


def survey_of(path, **settings):
    """Keywords are the project file's keys. The zone is IV unless given."""
    project = as_project({"zone": "IV", **settings})
    tables = load_rulebook(KINDS, project.codes.model_dump()).tables
    return Survey(understand(read_model([path]), project), project, tables)
