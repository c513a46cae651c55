"""What a person does on a page."""

from concurrent.futures import ThreadPoolExecutor

from playwright.sync_api import expect


def crowns(amount, lang="en", sign=""):
    english = f"{amount:{sign},.2f} Kč"
    return english if lang == "en" else english.replace(",", " ").replace(".", ",")


def follow(page, name, role="link"):
    """Returns once the next page stands in this one's place."""
    page.evaluate("document.querySelector('main').dataset.left = true")
    page.get_by_role(role, name=name, exact=True).first.click()
    page.wait_for_function(
        "() => document.querySelector('main:not([data-left])') && !document.querySelector('.htmx-settling')"
    )


def press(page, name):
    follow(page, name, "button")


def fill(page, values):
    for name, value in values.items():
        field = page.locator(f'[name="{name}"]')
        field.select_option(value) if field.evaluate("field => field.tagName") == "SELECT" else field.fill(value)


def fault_beside(page, name):
    expect(page.locator(f'[name="{name}"]')).to_have_attribute("aria-invalid", "true")
    return page.locator(f'[id="{name}-error"]')


def downloaded(page, name):
    with page.expect_download() as download:
        page.get_by_role("link", name=name).first.click()
    return download.value.path()


def aside(call, *arguments):
    """For what runs an event loop of its own, which Playwright's thread cannot."""
    with ThreadPoolExecutor(1) as thread:
        return thread.submit(call, *arguments).result()
