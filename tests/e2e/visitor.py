"""Someone using the page, who notices every console error and outside request."""

import json
from contextlib import contextmanager
from urllib.parse import urldefrag, urlsplit

from playwright.sync_api import expect

PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True, "is_mobile": True}
DESKTOP = {"viewport": {"width": 1280, "height": 800}}
SUB_PATH = "some/sub-path/"
LOOPBACK = ("127.0.0.1", "localhost", "home.test", None)
# One round trip, and no frame need be drawn for the game that only clears the way.
OPEN = """async (fragment) => {
  const frame = () => new Promise(requestAnimationFrame);
  async function visit(address) {
    const deadline = performance.now() + 30000;
    location.hash = address;
    while (!history.state?.ziggu) {
      if (performance.now() > deadline) throw new Error(`The page did not open ${address}`);
      await new Promise((later) => setTimeout(later, 2));
    }
  }
  await visit("state=2&fresh");
  localStorage.clear();
  await visit(fragment);
  await frame();
  scrollTo(0, 0);
  document.activeElement.blur();
  const gliding = () => document.getAnimations().filter((each) => each instanceof CSSTransition);
  do {
    for (const each of gliding()) each.finish();
    await frame();
  } while (gliding().length);
}"""
# Null for what is not shown yet, and for selectors that only Playwright knows.
BOX = """(selector) => {
  const element = CSS.supports(`selector(${selector})`) && document.querySelector(selector);
  if (!element || !element.getClientRects().length) return null;
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x, y, width, height };
}"""

expect.set_options(timeout=30_000)


class Visitor:
    def __init__(self, context, url):
        self.context, self.url, self.page = context, url, context.new_page()
        self.errors, self.requests = [], []
        self.page.on("console", lambda m: m.type == "error" and self.errors.append(m.text))
        self.page.on("pageerror", lambda error: self.errors.append(str(error)))
        self.page.on("request", lambda request: self.requests.append(request.url))

    def __call__(self, selector):
        return self.page.locator(selector)

    def arrive(self, fragment="", wait=True):
        if urldefrag(self.page.url).url == urldefrag(self.url + fragment).url:
            self.page.goto("about:blank")  # or only the fragment would change
        self.page.goto(self.url + fragment)
        return self.ready() if wait else self

    def hold_python(self, pattern="**/runtime-*/**"):
        """Keeps Python away until the function returned is called."""
        self.page.route(pattern, lambda _: None)

        def release():
            self.page.wait_for_timeout(50)
            self.page.unroute(pattern)  # which lets the held requests go
            return self.ready()

        return release

    def reload(self):
        self.page.reload()
        return self.ready()

    def ready(self):
        expect(self("html")).to_have_attribute("data-status", "ready")
        return self

    def edit_address(self, fragment):
        """As in the address bar. The page marks the new entry once it has dealt with it."""
        self.page.evaluate("fragment => { location.hash = fragment }", fragment)
        self.page.wait_for_function("() => history.state?.ziggu")
        return self

    def open(self, fragment):
        """A fresh game on a page that is already running."""
        self.page.keyboard.press("Escape")
        self.page.evaluate(OPEN, fragment)
        return self

    def still(self):
        """For tests that are not about motion: each frame costs, and a tap waits for rest."""
        self.page.emulate_media(reduced_motion="reduce")
        return self

    @contextmanager
    def hurried(self):
        """The page sees how soon a click on one control really follows a click on another."""
        self.page.evaluate("() => { window.isHurried = true }")
        try:
            yield self
        finally:
            self.page.evaluate("() => { window.isHurried = false }")

    def settle(self):
        self.page.wait_for_function(
            "() => !document.getAnimations().some((each) => each instanceof CSSTransition)"
        )
        return self

    @property
    def state(self):
        return self("#board").get_attribute("data-state")

    @property
    def to_go(self):
        return int(self("#to-go").get_attribute("data-value"))

    def shows(self, state, puzzle=None):
        expect(self("#board")).to_have_attribute("data-state", state)
        if puzzle:
            expect(self("#board")).to_have_attribute("data-puzzle", puzzle)

    def says(self, selector, text):
        expect(self(selector)).to_contain_text(text)

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    @contextmanager
    def sheet(self, name):
        self(f"#open-{name}").click()
        yield self
        self.page.keyboard.press("Escape")

    def choose(self, sheet, field, *value, **label):
        with self.sheet(sheet):
            self(f"dialog[open] {field}").select_option(*value, **label)
        return self

    def centre(self, selector):
        box = self.page.evaluate(BOX, selector) or self(selector).first.bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def move(self, *moves):
        for move in moves:
            self(f'[data-move="{move}"]').click()

    def touch(self, *moves, board="#board"):
        for move in moves:
            self.page.touchscreen.tap(*self.centre(f'{board} [data-key="{move}"]'))

    def swipe(self, start, dx, dy):
        (x, y), device = start, self.context.new_cdp_session(self.page)
        points = [[{"x": x + dx * n / 10, "y": y + dy * n / 10}] for n in range(11)]
        kinds = ["touchStart", *["touchMove"] * 10, "touchEnd"]
        for kind, touches in zip(kinds, [*points, []], strict=True):
            if kind == "touchEnd":
                self.page.wait_for_timeout(120)  # a finger at rest starts no fling
            device.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": touches})
        device.detach()

    def copied(self):
        return self.page.evaluate("() => navigator.clipboard.readText()")

    def download(self, name):
        with self.page.expect_download() as download:
            self.button(name).click()
        return download.value.path().read_bytes()

    def storage(self):
        return json.loads(self.page.evaluate("() => JSON.stringify(localStorage)"))

    def saved(self, state):
        self.page.wait_for_function("s => JSON.stringify(localStorage).includes(s)", arg=state)

    def complaints(self):
        outside = [url for url in self.requests if urlsplit(url).hostname not in LOOPBACK]
        found, self.errors, self.requests = self.errors + outside, [], []
        return found
