"""The steel that is worked out for a built model, by its members' names."""

from ifccheck.facts import reinforcement
from ifccheck.facts.scope import Survey
from ifccheck.ifc.read import read_model
from ifccheck.project.model import Project
from ifccheck.project.schedule import read_schedules
from ifccheck.structure.members import Beam, Column
from ifccheck.structure.understand import understand

PROJECT = Project(zone="IV")


def site_of(builder, folder, **style):
    return understand(read_model([builder.write(folder / "model.ifc", **style)]), PROJECT)


def survey_of(site, *schedules):
    return Survey(site, PROJECT, {}, read_schedules(schedules))


def steel(survey, name):
    (scope,) = survey.scopes
    (member,) = (it for it in scope.building.members.values() if it.parts[0].element.name == name)
    of = {Beam: reinforcement.beam_steel, Column: reinforcement.column_steel}
    return of.get(type(member), reinforcement.wall_steel)(scope, member)
