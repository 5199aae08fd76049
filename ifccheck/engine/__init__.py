"""Loads rule packs, evaluates their expressions and groups findings."""
