"""How the running page answers: taps, drags, autosolve's frame rate, and memory."""

from statistics import fmean, quantiles

from playwright.sync_api import Browser, CDPSession, Page

import ziggu
from tools import chromium
from tools.hosting import address, hosted
from ziggu.game.level_design import DIFFICULTIES
from ziggu.site.build import site
from ziggu.site.serve import Server

from .release import RELEASE, released_site
from .report import heading, result

TAPS, TURNS = 200, 4
# From the touch reaching the page until the new board is styled and laid out.
TAP_TIMER = """() => {
  window.taps = [];
  let began;
  addEventListener("touchend", () => { began = performance.now() }, true);
  addEventListener("touchend", () => {
    document.body.getBoundingClientRect();
    taps.push(performance.now() - began);
  });
}"""
FRAME_RATE = """() => new Promise((done) => {
  const times = [];
  const frame = (now) => times.push(now) && now - times[0] < 5000
    ? requestAnimationFrame(frame) : done(((times.length - 1) * 1000) / (now - times[0]));
  requestAnimationFrame(frame);
})"""
DRAGS = 10
# What is held, and how far it goes there and back, in px. Each stroke makes one to three moves.
STROKES = (
    ("a ball, three notches", "zigguhooked", '[data-p="ball1"]', -70, 0),
    ("a plate, three notches", "zigguflat", '.piece[data-piece="1"] .face', 70, 0),
    ("a nub, three notches", "zigguflat", '[data-p="nub1"]', -70, 0),
    ("a ring", "chinese-rings", '.piece[data-piece="1"] .face', 0, 50),
    ("a disc", "hanoi", '.piece[data-piece="1"]', 220, 0),
)
# The length of each frame while a finger is down.
DRAG_TIMER = """() => {
  window.frameTimes = [];
  let [down, last] = [false, 0];
  addEventListener("pointerdown", () => { down = true }, true);
  addEventListener("pointerup", () => { down = false }, true);
  const frame = (now) => {
    if (down && last) frameTimes.push(now - last);
    last = down && now;
    requestAnimationFrame(frame);
  };
  requestAnimationFrame(frame);
}"""
MADE = 15
ANOTHER_TIMER = """async (difficulty) => {
  const { send } = await import(document.getElementById("main-script").src);
  const [play, began] = [document.getElementById("play"), performance.now()];
  const before = play.dataset.level;
  send("another.make", difficulty);
  while (play.dataset.level === before && performance.now() < began + 5000) {
    await new Promise(requestAnimationFrame);
  }
  return performance.now() - began;
}"""
PYTHON_MEMORY = """async () => {
  const main = document.getElementById("main-script").src;
  const python = await (await import(main)).loadPyodide();
  const objects = python.runPython("import gc; gc.collect(); len(gc.get_objects())");
  return [python._module.HEAP8.length, objects];
}"""


def begin(page: Page, state: str) -> None:
    page.evaluate("state => { localStorage.clear(); location.hash = `state=${state}` }", state)
    page.wait_for_selector(f'#board[data-state="{state}"]')
    page.evaluate("scrollTo(0, 0)")


def tap_times(page: Page) -> list[float]:
    order = ziggu.shortest(6)
    begin(page, order[0])
    page.evaluate("taps.length = 0")
    for move in list(order.changes())[: TAPS // TURNS]:
        page.tap(f'[data-move="{move:+}"]')
    page.wait_for_selector(f'#board[data-state="{order[TAPS // TURNS]}"]')
    return list(page.evaluate("taps"))


def drag_frames(
    page: Page, device: CDPSession, puzzle: str, held: str, dx: int, dy: int
) -> list[float]:
    page.evaluate("id => { localStorage.clear(); location.hash = `puzzle=${id}` }", puzzle)
    page.wait_for_selector(f'#board[data-puzzle="{puzzle}"]')
    page.evaluate("scrollTo(0, 0); frameTimes.length = 0")
    for stroke in range(DRAGS):
        page.wait_for_timeout(400)
        box, way = page.locator(f"#board {held}").first.bounding_box(), (-1) ** stroke
        assert box
        gesture = {
            "x": box["x"] + box["width"] / 2,
            "y": box["y"] + box["height"] / 2,
            "xDistance": dx * way,
            "yDistance": dy * way,
            "speed": abs(dx + dy),
            "gestureSourceType": "touch",
        }
        device.send("Input.synthesizeScrollGesture", gesture)
    assert int(page.inner_text("#moves")) >= DRAGS, f"the drags did not move {puzzle}"
    return list(page.evaluate("frameTimes"))


def drags(page: Page, device: CDPSession) -> None:
    heading(f"Dragging with the CPU slowed 4×, {DRAGS} strokes of a second each")
    page.evaluate(DRAG_TIMER)
    device.send("Emulation.setCPUThrottlingRate", {"rate": 4})
    for what, puzzle, held, dx, dy in STROKES:
        frames = drag_frames(page, device, puzzle, held, dx, dy)
        rate = 1000 / fmean(frames)
        figure = f"{rate:.1f} frames a second, longest {max(frames):.0f} ms"
        result(what, figure, "60, to within 1", rate >= 59)
    device.send("Emulation.setCPUThrottlingRate", {"rate": 1})


def autosolve(page: Page, digits: int, speed: int) -> None:
    begin(page, "0" * digits)
    page.select_option("#speed", str(speed), force=True)
    page.tap("#autosolve")


def memory(page: Page, device: CDPSession) -> dict[str, int]:
    device.send("HeapProfiler.collectGarbage")
    wasm, objects = page.evaluate(PYTHON_MEMORY)
    return {
        "DOM elements": page.evaluate("document.querySelectorAll('*').length"),
        "Python objects": objects,
        "WebAssembly memory, kB": wasm // 1000,
        "JavaScript heap, kB": int(device.send("Runtime.getHeapUsage")["usedSize"]) // 1000,
    }


def opened(browser: Browser, server: Server) -> tuple[Page, CDPSession]:
    page = browser.new_page(viewport={"width": 360, "height": 740}, has_touch=True)
    page.goto(address(server))
    page.wait_for_selector('[data-status="ready"]')
    page.wait_for_timeout(8000)  # until the snapshot is made
    page.evaluate(TAP_TIMER)
    return page, page.context.new_cdp_session(page)


def taps(browser: Browser, page: Page, device: CDPSession) -> None:
    heading(
        f"From tap to updated board with the CPU slowed 4×, {TAPS} taps in turns with {RELEASE}"
    )
    with hosted(released_site()) as server:
        released = opened(browser, server)
        times: list[list[float]] = [[], []]
        for _ in range(TURNS):
            for taken, (each, its_device) in zip(times, ((page, device), released), strict=True):
                its_device.send("Emulation.setCPUThrottlingRate", {"rate": 4})
                taken += tap_times(each)
                its_device.send("Emulation.setCPUThrottlingRate", {"rate": 1})
        released[0].context.close()
    now, then = (quantiles(taken, n=20)[18] for taken in times)
    figure = f"{now:.1f} ms against {then:.1f} ms: {now / then:.2f}×"
    result("95th percentile", figure, "0.6×", now <= then * 0.6)


def another(page: Page) -> None:
    heading(f"Another, from the tap until the level is on the board, slowest of {MADE}")
    for difficulty in DIFFICULTIES:
        slowest = max(page.evaluate(ANOTHER_TIMER, difficulty) for _ in range(MADE))
        result(difficulty, f"{slowest:.0f} ms", "1,000 ms", slowest <= 1000)


def run() -> None:
    with chromium.launched() as browser, hosted(site()) as server:
        page, device = opened(browser, server)
        taps(browser, page, device)
        another(page)

        heading("Autosolve, over five seconds")
        for digits, speed in ((6, 4), (6, 60), (10, 500), (32, 4), (32, 500)):
            autosolve(page, digits, speed)
            rate = page.evaluate(FRAME_RATE)
            what = f"{digits} digits, {speed} moves a second"
            result(what, f"{rate:.1f} frames a second", "60, to within 1", rate >= 59)

        heading("Memory after 10,000 moves of autosolve at 15 digits, and 100,000 moves later")
        autosolve(page, 15, 500)
        readings = []
        for moves in (10_000, 110_000):
            left = ziggu.distance("0" * 15) - moves
            done = "left => document.getElementById('to-go').dataset.value <= left"
            page.wait_for_function(done, arg=left, polling=500, timeout=600_000)
            readings.append(memory(page, device))
        for name, before in readings[0].items():
            after = readings[1][name]
            result(name, f"{before:,} then {after:,}", "within 5%", after <= 1.05 * before)

        drags(page, device)
