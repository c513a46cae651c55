"""What the distributors' words and codes say of a value."""

from gridsettle.readers.meters.layouts import Quality
from gridsettle.typed_input.text import key_of

_QUALITIES: dict[Quality, tuple[str, ...]] = {
    "measured": ("", "measured", "naměřená data OK", "naměřená data, výpadek napětí", "W", "IU012"),
    # In SAP's list the IU codes are: estimated, entered by hand, extrapolated, interpolated, changed elsewhere.
    "estimated": ("estimated", "V", "B", "E", "M", "N", "IU013", "IU015", "IU020", "IU021", "IU022"),
    "temporary": ("G",),
    # These come with a value of 0. The IU codes are: not available, missing, implausible, out of its period.
    "missing": ("neznámá hodnota", "neplatná data", "F", "IU010", "IU011", "IU014", "IU023"),
}
STATUSES = {key_of(text): quality for quality, texts in _QUALITIES.items() for text in texts}
"""ČEZ Distribuce's words and EG.D's codes."""
