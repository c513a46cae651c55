import pytest
from playwright.sync_api import expect

from devtools.console import chromium

# It only ends a test that would hang.
TIMEOUT_MS = 90_000
expect.set_options(timeout=TIMEOUT_MS)


@pytest.fixture(scope="module")
def browser():
    """Playwright keeps an event loop running in this thread, so it must be gone before another module's tests."""
    with chromium() as started:
        yield started


@pytest.fixture
def page(browser):
    """A test fails if a script fails, if the content policy blocks anything, or if a page asks another host."""
    faults = []
    with browser.new_context(viewport={"width": 1280, "height": 800}, locale="en-GB") as context:
        context.set_default_timeout(TIMEOUT_MS)
        opened = context.new_page()
        opened.on("pageerror", lambda error: faults.append(error.message))
        opened.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
        opened.on("request", lambda request: "//127.0.0.1:" in request.url or faults.append(request.url))
        opened.on("response", lambda response: response.status == 500 and faults.append(response.url))
        yield opened
    assert faults == []
