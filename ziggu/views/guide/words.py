"""Words for an owner, whose toy may not have the drawing's colours."""

import re

from ...draw.markup import COLOUR_NAMES

_BY_COLOUR = re.compile(rf"\bthe ({'|'.join(COLOUR_NAMES)}) (\w+)")


def numbered(text: str) -> str:
    """With "dial 1 (red)" for "the red dial". The colour also keeps two numbers apart in speech."""
    return _BY_COLOUR.sub(
        lambda name: f"{name[2]}\u00a0{COLOUR_NAMES.index(name[1]) + 1} ({name[1]})", text
    )
