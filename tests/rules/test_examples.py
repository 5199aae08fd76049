"""Every built-in rule's own examples, in every edition."""

import pytest

from ifccheck.engine.packs import builtin_folder, pack_folders, read_builtin
from ifccheck.engine.trials import try_packs
from ifccheck.facts.catalogue import KINDS

FOLDERS = pack_folders(builtin_folder())
each_pack = pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)


@each_pack
def test_every_rule_has_examples_that_hold(folder):
    trials = list(try_packs(folder, KINDS, {}))
    faults = [trial.fault for trial in trials if trial.fault]
    assert not faults, "\n".join(faults)
    assert {trial.rule for trial in trials} == set(read_builtin(folder).drafts) != set()


@each_pack
def test_rules_are_named_after_their_pack_and_state_their_standing(folder):
    source = read_builtin(folder)
    assert [id for id in source.drafts if not id.startswith(f"{source.pack.name}.")] == []
    assert [id for id, draft in source.drafts.items() if "message" not in draft.origins] == []
    if source.pack.edition:
        assert [
            id for id, draft in source.drafts.items() if not {"source", "clause"} <= set(draft.origins)
        ] == []


@each_pack
def test_covering_rules_exist_in_some_edition(folder):
    ids = {id for each in FOLDERS for id in read_builtin(each).drafts}
    covering = {id for draft in read_builtin(folder).drafts.values() for id in draft.entry.covered_by}
    assert covering <= ids
