import pytest
from playwright.sync_api import sync_playwright

from tests.e2e.visitor import DESKTOP, PHONE, SUB_PATH, Visitor
from tools import chromium
from tools.hosting import address, hosted

CLIPBOARD = ["clipboard-read", "clipboard-write"]
# The snapshot and the offline cache take seconds to make, so only their own tests have them.
NO_NEXT_VISIT = "window.requestIdleCallback = () => {}"
# Optimising WebAssembly is a third of the cost of a start-up, and a short visit never repays it.
# Nor does it repay optimising JavaScript, or collecting garbage often and on spare threads.
NO_OPTIMISER = "--js-flags=--liftoff-only --max-opt=1 --min-semi-space-size=32 --single-threaded-gc"
# Nobody finds another control as fast as a test does, so each press is dated a second later, or it
# would pass for half of a double tap.
UNHURRIED = """{
  let late = 0;
  for (const type of ["pointerdown", "click"]) {
    addEventListener(type, (event) => {
      if (type === "pointerdown" && !window.isHurried) late += 1000;
      Object.defineProperty(event, "timeStamp", { value: event.timeStamp + late });
    }, true);
  }
}"""


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as running:
        yield running


@pytest.fixture(scope="session")
def browser(playwright):
    return chromium.launch(playwright, NO_OPTIMISER, shell=True)


@pytest.fixture
def full_browser(playwright):
    """For what is the browser's work and not the engine's: icons, the manifest and installing."""
    with chromium.launch(playwright, NO_OPTIMISER) as launched:
        yield launched


@pytest.fixture(scope="session")
def server(site_files):
    with hosted({SUB_PATH + name: content for name, content in site_files.items()}) as running:
        yield running


@pytest.fixture(scope="session")
def url(server):
    return address(server) + SUB_PATH


def new_context(browser, device, next_visit=False, **options):
    context = browser.new_context(**device, permissions=CLIPBOARD, **options)
    context.add_init_script(UNHURRIED)
    if not next_visit:
        context.add_init_script(NO_NEXT_VISIT)
    return context


@pytest.fixture
def newcomer(browser, url):
    """Makes visitors who have not yet loaded the page. Pass `beside` for another tab."""
    visitors = []

    def make(device=PHONE, beside=None, at=url, browser=browser, **options):
        context = beside.context if beside else new_context(browser, device, **options)
        visitors.append(Visitor(context, at))
        return visitors[-1]

    yield make
    complaints = [complaint for visitor in visitors for complaint in visitor.complaints()]
    for visitor in visitors:
        visitor.context.close()
    assert complaints == []


@pytest.fixture(scope="session")
def running_phone(browser, url):
    return Visitor(new_context(browser, PHONE), url).arrive()


@pytest.fixture(scope="session")
def running_desktop(browser, url):
    return Visitor(new_context(browser, DESKTOP), url).arrive()


def lent(visitor, device):
    yield visitor
    visitor.page.set_viewport_size(device["viewport"])
    visitor.page.emulate_media(media="screen", color_scheme="light", reduced_motion="no-preference")
    # A page that has overflowed leaves a phone zoomed, and the next test's touches would miss.
    tools = visitor.context.new_cdp_session(visitor.page)
    visitor.page.evaluate("() => new Promise(requestAnimationFrame)")
    tools.send("Emulation.setPageScaleFactor", {"pageScaleFactor": 1})
    tools.detach()
    assert visitor.complaints() == []


@pytest.fixture
def phone(running_phone):
    yield from lent(running_phone, PHONE)


@pytest.fixture
def desktop(running_desktop):
    yield from lent(running_desktop, DESKTOP)
