"""How people write one move. These patterns know no rules: `moves.formats` applies them."""

import re
from collections.abc import Iterable, Mapping

# Punctuation, but no sign and no arrow that points back: to skip those would change the meaning.
_MARK = r"[^\w+<←⇐⟵−-]|_|-(?![0-9])|(?<=[\w-])-"
_INNER_MARK = rf"(?![\])}}])(?:{_MARK})"
GAP = re.compile(rf"(?:{_MARK}|\b(?:then|and)\b)*+", re.I)
DIGIT = re.compile(r"[0-9](?![0-9]{0,8}+[^\s0-9-])")
SENTENCE = re.compile(r"[^\W\d][^.,;\"|]*+")

_PEG_NOUNS = "peg|rod|tower|pole|pin|post|stack|needle|pillar|column|spindle|branch|track"
_VERBS = "moved|moves|move|moving|transfer|shift|take|put|place|slide|goes|is|the|topmost|top"
_ROLES = {
    "start": "source|src|start|origin",
    "spare": "auxiliary|aux|spare|helper|temporary|temp|via",
    "goal": "destination|dest|dst|target|goal|end",
}
_PLACES = ("a|x|l|left|pocket|first", "b|y|m|middle|mid|centre|center|second", "c|z|r|right|third")


def _filler(mark: str, words: str, chinese: str) -> str:
    return rf"(?:{mark}|(?:{words})(?![a-z])|[{chinese}])*+"


def peg_names(start: int) -> dict[str, int]:
    """Letters, places and roles, for a tower that begins on peg `start` and ends on the last."""
    roles = zip(_ROLES.values(), (start, 1 - start, 2), strict=True)
    groups = (*zip(_PLACES, range(3), strict=True), *roles)
    return {name: peg for names, peg in groups for name in names.split("|")}


def peg_move(names: Iterable[str], bare_disc: bool | None) -> re.Pattern[str]:
    """With groups `disc`, `source` (or `late_source`) and `target`.

    `bare_disc` says whether a number with no word before it names the disc; None if it may.
    """
    peg = "|".join(sorted(names, key=len, reverse=True))
    mark = _MARK if bare_disc is None else _INNER_MARK
    role = rf"(?:{'|'.join(_ROLES.values())})(?=\W+(?:[abc]|[0-9])\b)"
    common = rf"{_VERBS}|{_PEG_NOUNS}|{role}"
    lead = _filler(mark, _VERBS, "把将將移动動第")
    before = _filler(mark, rf"from|{common}", "从從由号號个盘盤圆子柱塔")
    between = _filler(mark, rf"to|onto|into|on|and|it|{common}", "移动動到至向号號柱子塔杆")
    noun = (
        r"(?:(?:dis[ck]|tile|ring|plate|piece|圆?盘子?)(?: (?:of size|number|no))?[\s#:=.\"'(\[]*+)"
    )
    number = r"(?P<disc>[0-9]{1,9})(?![0-9])"
    disc = {
        True: rf"{noun}?{number}",
        False: rf"(?:{noun}(?:{number}|(?=from)))?",
        None: rf"{noun}?(?:{number})?",
    }[bare_disc]
    after = rf"(?: (?:{_PEG_NOUNS})\b(?! *[0-9a-c]\b)|[号號]?[柱塔杆]子?上?)?"
    source = rf"(?P<source>{peg})" if bare_disc else rf"(?:(?P<source>{peg})|(?=(?:on)?to\b))"
    return re.compile(
        rf"(?![0-9]+[.)]){lead}{disc}{before}{source}{between}(?P<target>{peg})(?![a-z0-9]){after}"
        rf"(?(source)|(?: from\b{before}(?P<late_source>{peg})(?![a-z0-9]){after})?)",
        re.I,
    )


_ON = "upright|on|up|out|replace|add|raise|u|上"
_OFF = "flat|off|down|in|remove|drop|lower|d|下"
_NUMERALS: Mapping[int, str] = {
    **{ord(numeral): str(value) for value, numeral in enumerate("一二三四五六七八九", 1)},
    ord("⑿"): "12",
}
_PIECE = r"(?:(?:the )?(?:ring|rod|dial|key|piece|pin|switch)s? *#?|第)?"
_ONE = r"(?:[0-9]{1,9}+|[一二三四五六七八九]{1,2}+|⑿)"
_WHICH = rf"{_PIECE}(?P<NAME>1 *(?:and|&|\+|,(?=2 ?o)) *{_PIECE}2(?![0-9])|{_ONE})[环環]?"
SWITCH = re.compile(
    r"(?:(?:take|put|turn|slide|pull|push|move) +)?"
    rf"(?:(?P<way>{_ON}|{_OFF})[\s:,\"']*+{_WHICH.replace('NAME', 'piece')}"
    rf"|{_WHICH.replace('NAME', 'first')}[\s:,\"'-]*+(?P<then>{_ON}|{_OFF})(?![a-z])"
    r"(?: the (?:loop|bar|handle))?)",
    re.I,
)


def switch(found: re.Match[str], pieces: int) -> tuple[tuple[int, ...], int]:
    """The pieces and the sign in a match of SWITCH. "12" is 1 and 2, unless there is a 12th."""
    numbers = re.findall("[0-9]+", (found["piece"] or found["first"]).translate(_NUMERALS))
    sign = 1 if (found["way"] or found["then"]).lower() in _ON.split("|") else -1
    return ((1, 2) if numbers == ["12"] and pieces < 12 else tuple(map(int, numbers))), sign


def gist(sentence: str) -> str:
    """A sentence without its case, spacing and articles, and in one spelling."""
    sentence = sentence.casefold().replace("disk", "disc").replace("gray", "grey")
    sentence = re.sub("(?:counter|anti)-?", "anti", sentence)
    return " ".join(word for word in re.findall(r"\w+", sentence) if word != "the")
