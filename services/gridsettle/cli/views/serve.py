"""What `serve` prints."""

import threading
import webbrowser

from gridsettle.cli.terminal import tell
from gridsettle_contracts.sentences.sentence import Sentence


def announce(address: str, *, in_browser: bool) -> None:
    print(address, flush=True)
    tell([Sentence("console:serving")])
    if in_browser:  # with some browsers the call returns only when the page is closed
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
