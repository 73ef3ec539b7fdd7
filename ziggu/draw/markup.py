"""Building SVG and HTML text, and writing a pose into it."""

import re
from collections.abc import Iterable, Mapping, Sequence
from html import escape

# What changes from state to state: {"part:attribute": value}, where elements carry
# data-p="part". None removes the attribute. "text", "html", "transform" (in CSS syntax) and
# "--variables" are special. The page's paint.js applies the same format to a live page.
Pose = dict[str, str | None]
Point = tuple[float, float]

_RAINBOW_NAMES = ("red", "orange", "yellow", "green", "blue", "purple")
_LATER_NAMES = ("pink", "teal", "brown", "lime", "white", "grey")
COLOUR_NAMES = (*_RAINBOW_NAMES, *_LATER_NAMES)
_COLOURS = (
    *("#fa5252", "#ff9a33", "#ffd43b", "#4fd07c", "#54a8ff", "#b98aff"),
    *("#ff9fd2", "#2fd6cf", "#c08f62", "#c3ec4b", "#f1eee4", "#9ea6b5"),
)

# Every toy sits on its own dark body, so one drawing serves light pages, dark pages and files.
BODY, RECESS, STEEL, INK, WHITE = "#322f4d", "#1e1c33", "#8d89b3", "#17152a", "#ffffff"
ALARM = "#ff2447"  # only for what a refused move hits
FONT = "ui-rounded,Inter,system-ui,sans-serif"


# One light, from above and a little to the left. Lay a shape filled with one of these over or under
# a part. They are gradients because filters would be painted afresh on every frame of a move.
SHEEN, GLOSS, SHADOW = "url(#sheen)", "url(#gloss)", "url(#shadow)"  # flat, round, and cast
LIGHT = (
    '<defs><linearGradient id="sheen" x2=".25" y2="1"><stop stop-color="#fff" stop-opacity=".3"/>'
    '<stop offset=".45" stop-color="#fff" stop-opacity="0"/><stop offset=".5" stop-opacity="0"/>'
    '<stop offset="1" stop-opacity=".2"/></linearGradient>'
    '<radialGradient id="gloss" cx=".38" cy=".28" r=".8">'
    '<stop stop-color="#fff" stop-opacity=".6"/>'
    '<stop offset=".45" stop-color="#fff" stop-opacity="0"/><stop offset=".5" stop-opacity="0"/>'
    '<stop offset="1" stop-opacity=".35"/></radialGradient>'
    '<radialGradient id="shadow"><stop offset=".6" stop-opacity=".5"/>'
    '<stop offset="1" stop-opacity="0"/></radialGradient></defs>'
)


def colour(piece: int) -> str:
    return _COLOURS[(piece - 1) % len(_COLOURS)]


def colour_class(piece: int) -> str:
    return f"c{(piece - 1) % len(_COLOURS) + 1}"


def _value(value: object) -> str:
    return f"{round(value, 2):g}" if isinstance(value, float) else escape(str(value))


def tag(name: str, /, *children: str, **attributes: object) -> str:
    """An element. Children are markup, so text must be escaped first; attributes are escaped."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{_value(value)}"'
        for key, value in attributes.items()
        if value is not None
    )
    end = "" if name == "input" else f"</{name}>"  # HTML gives it no end tag
    return f"<{name}{written}>{''.join(children)}{end}"


def box(x: float, y: float, w: float, h: float, radius: float, fill: str, **more: object) -> str:
    return tag("rect", x=x, y=y, width=w, height=h, rx=radius, fill=fill, **more)


def disc(x: float, y: float, radius: float, fill: str, **more: object) -> str:
    return tag("circle", cx=x, cy=y, r=radius, fill=fill, **more)


def path(*parts: str | float) -> str:
    return " ".join(map(_value, parts))


def polyline(points: Iterable[Point]) -> str:
    return "M" + "L".join(path(*point) for point in points)


def circle_path(x: float, y: float, radius: float) -> str:
    half = path("a", radius, radius, "0 0 0")
    return path("M", x - radius, y, half, 2 * radius, 0, half, -2 * radius, 0)


def line(d: str | None, stroke: str, width: float, **more: object) -> str:
    return tag("path", d=d, fill="none", stroke=stroke, stroke_width=width, **more)


def label(x: float, y: float, text: object, size: float, fill: str = INK, **more: object) -> str:
    return tag("text", escape(str(text)), x=x, y=y + size * 0.36, font_size=size, fill=fill, **more)


def at(x: float, y: float, *children: str, **more: object) -> str:
    return tag("g", *children, transform=f"translate({path(x, y)})", **more)


def moving(part: str, *children: str, later: bool = False, **more: object) -> str:
    """A group whose transform comes from the pose. If `later`, it waits until a drag has moved."""
    return tag("g", *children, class_="moves" + " later" * later, data_p=part, **more)


def dance(steps: Mapping[str, Sequence[str]]) -> str:
    """A `data-dance`: the transforms that parts go through, in step, when the first one moves.

    "from" and "to" are a part's own before and after. It runs backwards to reach its first step.
    """
    return "|".join(";".join((part, *transforms)) for part, transforms in steps.items())


def shift(x: float, y: float) -> str:
    return f"translate({_value(x)}px,{_value(y)}px)"


def turn(degrees: float) -> str:
    return f"rotate({_value(degrees)}deg)"


def canvas(width: float, height: float, /, *children: str, **more: object) -> str:
    return tag(
        "svg",
        *children,
        xmlns="http://www.w3.org/2000/svg",
        viewBox=path(0, 0, width, height),
        font_family=FONT,
        font_weight=700,
        text_anchor="middle",
        stroke_linecap="round",
        stroke_linejoin="round",
        **more,
    )


def figure(width: float, height: float, description: str, /, *children: str, **more: object) -> str:
    """A complete, described picture, fit for a file or a page."""
    title = tag("title", escape(description))
    return canvas(width, height, title, *children, role="img", **more)


def icon(name: str | None = None, **use: object) -> str:
    """One of the page's icons, by name or with `data_p` for the pose to choose."""
    shape = tag("use", href=name and f"#i-{name}", **use)
    return tag("svg", shape, class_="icon", aria_hidden="true")


def digit_chips(state: str) -> str:
    """A state with each digit in its piece's colour."""
    chips = (
        tag("b", escape(digit), class_=colour_class(len(state) - index))
        for index, digit in enumerate(state)
    )
    return "".join(chips)


def posed(markup: str, pose: Pose, keep_parts: bool = True) -> str:
    """`markup` as it would be once painted with `pose`."""
    parts: dict[str, dict[str, str]] = {}
    for key, value in pose.items():
        part, attribute = key.split(":")
        if value is not None and not attribute.startswith("--"):
            parts.setdefault(part, {})[attribute] = value

    def fill(match: re.Match[str]) -> str:
        values = dict(parts.get(match[1], {}))
        content = escape(values.pop("text", "")) + values.pop("html", "")
        if "transform" in values:
            values["transform"] = re.sub("px|deg", "", values["transform"])
        if keep_parts:
            values["data-p"] = match[1]
        written = "".join(f' {name}="{escape(value)}"' for name, value in values.items())
        return f"{written}{match[2]}>{content}"

    return re.sub(r' data-p="([\w-]+)"([^>]*)>', fill, markup)
