"""The manual's generated pages. Run `python -m tests.support.references` to write them again."""

from pathlib import Path

from ifccheck.engine.reference import facts_page, rules_page
from ifccheck.facts.catalogue import KINDS

DOCS = Path(__file__).parents[2] / "docs"


def pages():
    return {DOCS / "rules.md": rules_page(), DOCS / "facts.md": facts_page(KINDS)}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, "utf-8", newline="\n")
        print(f"Wrote {path}.")
