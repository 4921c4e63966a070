"""The colours that people give to text, as six hexadecimal digits."""

import re

_NAMES = (
    "black 000000 white ffffff gray 808080 grey 808080 silver c0c0c0 lightgray d3d3d3 lightgrey d3d3d3 red ff0000 "
    "darkred 8b0000 crimson dc143c firebrick b22222 maroon 800000 tomato ff6347 salmon fa8072 lightcoral f08080 "
    "pink ffc0cb lightpink ffb6c1 orange ffa500 darkorange ff8c00 gold ffd700 yellow ffff00 lightyellow ffffe0 "
    "brown a52a2a olive 808000 green 008000 darkgreen 006400 forestgreen 228b22 lime 00ff00 limegreen 32cd32 "
    "lightgreen 90ee90 palegreen 98fb98 teal 008080 cyan 00ffff blue 0000ff darkblue 00008b navy 000080 "
    "royalblue 4169e1 steelblue 4682b4 lightblue add8e6 skyblue 87ceeb purple 800080 violet ee82ee magenta ff00ff"
)
_NAMED = dict(re.findall(r"(\w+) (\w{6})", _NAMES))


def read(colour: str) -> str:
    """Empty for one that is not known."""
    colour = colour.strip().lower()
    if match := re.fullmatch(r"#([0-9a-f]{3}|[0-9a-f]{6})", colour):
        return match[1] if len(match[1]) == 6 else "".join(2 * digit for digit in match[1])
    if match := re.fullmatch(r"rgb\( *(\d{1,3})[ ,]+(\d{1,3})[ ,]+(\d{1,3}) *\)", colour):
        return "".join(f"{min(int(part), 255):02x}" for part in match.groups())
    return _NAMED.get(colour, "")


def ink(colour: str) -> str:
    """As ``read``, but empty too for a colour that would not show on white paper."""
    digits = read(colour)
    return digits if digits and min(bytes.fromhex(digits)) < 200 else ""
