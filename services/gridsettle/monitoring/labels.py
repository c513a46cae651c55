"""The `system` label. An LDS is known by a site's EAN, which must not reach Prometheus."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Mapping

_EAN_LIKE = re.compile(r"[0-9]{13,}")
_LONGEST_NAME = 60


def system_labels(systems: Iterable[str], names: Mapping[str, str]) -> dict[str, str]:
    """An operator's id stays. An LDS is `lds:<name>`, with `#<tag>` if it has no name or shares it."""
    labels = {system: system for system in systems}
    shown = {ean: _shown(names.get(ean, "")) for ean in labels if ean.isdigit()}
    uses = Counter(shown.values())
    for ean, name in shown.items():
        tag = "" if name and uses[name] == 1 else f"#{hashlib.sha256(ean.encode()).hexdigest()[:8]}"
        labels[ean] = f"lds:{name}{tag}"
    return labels


def _shown(name: str) -> str:
    # Without `#`, no name can pass for another system's tag.
    return " ".join(_EAN_LIKE.sub(" ", name).replace("#", " ").split())[:_LONGEST_NAME]
